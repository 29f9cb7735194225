"""Show the user how a table is understood, before it is applied to the design.

The user imports a table by pasting it or by choosing a file. The table holds either the array's
elements (their *weights*, which are amplitudes and phases, or their positions) or a radiation
pattern, such as a measurement. The page asks for a new preview whenever the user changes an option:

- "columns" gives the meaning of each column. If it is None, the meanings are guessed.
- "place" says whether to move the elements to the table's positions. If it is None, Python decides.
- "swap" transposes the table, and "reverse" changes the sign of every phase.
- "unit" is the unit of any positions and lengths that have none in the table.

A *link* is the lab's state, such as "n=8&d=0.5". *Edits* map each of its keys that is to change to
the new text, or to None to remove the key. A column's *meaning* is its quantity and unit, such as
"phase_deg". `words` writes a message in the user's language. A `Phrase` is a message that has not
yet been put into a language.

The `_read_` functions fill in the reply as they go, so that it keeps what was read before an error.
"""

from binascii import a2b_base64

from ..files import importing
from ..inputs import Edits, InputError, Settings, check_design, own_pattern
from ..inputs.kinds import List
from ..inputs.tables import pattern_table, table_file
from ..inputs.tables.cell_table import CellTable
from ..inputs.tables.columns import LENGTH_UNITS, with_length_unit
from ..inputs.tables.headings import COORDINATES, DISTANCES, MEANINGS, WEIGHT_QUANTITIES, Column
from ..inputs.tables.weight_settings import ElementWeight
from ..inputs.tables.weights import ImportOptions, read_cells_and_columns
from ..words import Phrase, Words, fixed, quoted, short
from .protocol import Preview, PreviewColumn, PreviewRequest

_ROWS_SHOWN = 5
_CHARACTERS_SHOWN = 24  # of a cell or a heading


def preview(request: PreviewRequest) -> Preview:
    """Read a pasted table or a file, and return its first rows and the edits that would apply it.

    If the table is rejected, the reply has the error and as much as could be read. The user can
    then correct the meanings of the columns.
    """
    words, reply = Words(request["lang"]), Preview(notes=[])
    read = _read_pattern if request.get("subject") == "pattern" else _read_elements
    try:
        text, file_notes = request["text"], list[Phrase]()
        if request["file"]:
            text, file_notes = table_file.text_of(a2b_base64(request["file"]))
        notes = read(text, request, words, reply)
    except InputError as error:
        return reply | {"error": words(error.phrase)}
    return reply | {"notes": [words(note) for note in notes + file_notes]}


def _read_elements(
    text: str, request: PreviewRequest, words: Words, reply: Preview
) -> list[Phrase]:
    """Read a table as weights. If that fails for a table without headings, try positions."""
    try:
        return _read_weights(text, request, words, reply)
    except InputError as error:
        # Positions are only a second guess, so they never override the user or the headings.
        user_has_chosen = request["place"] is not None or request["columns"] is not None
        # "turns" is the offer to transpose the table, which is made only if it has no headings.
        has_headings = not reply.get("turns")
        # A single column is far more likely to be amplitudes for another number of elements.
        if user_has_chosen or has_headings or len(reply["columns"]) == 1:
            raise
        as_positions = Preview()
        try:
            notes = _read_weights(text, request | {"place": True}, words, as_positions)
        except InputError:
            raise error from None
        reply |= as_positions
        return [Phrase("table.not-weights"), *notes]


def _read_weights(text: str, request: PreviewRequest, words: Words, reply: Preview) -> list[Phrase]:
    """Fill in the reply for a table of weights or positions, and return the notes on it."""
    link = check_design(request["link"])
    options = ImportOptions(
        column_meanings=_chosen_meanings(request),
        transpose=request["swap"],
        reverse_phases=request["reverse"],
        use_positions=bool(request["place"]),
    )
    table, columns = read_cells_and_columns(text, link.settings, options)
    user_has_not_chosen = request["place"] is None
    if user_has_not_chosen and _uses_positions_by_default(columns, link.settings):
        options = options._replace(use_positions=True)
    reply |= _describe_table(table, columns, options, words)

    default_unit = LENGTH_UNITS[0]
    if request.get("unit", default_unit) != default_unit:
        columns = with_length_unit(columns, request["unit"])
    imported = importing.from_table(table, columns, link, options)
    # Beside each of the first rows, show what it gives its element, as in "3: 0.5 ∠ 90.0°".
    shows_weights = not options.use_positions or _has_weights(columns)
    reply["results"] = []
    shown_elements = imported.row_elements[:_ROWS_SHOWN]  # the element that each row describes
    for element, weight in zip(shown_elements, imported.row_weights, strict=False):
        parts = [_describe_position(element, imported.edits)] if options.use_positions else []
        if shows_weights or not weight.is_on:
            parts.append(_describe_weight(weight, words))
        reply["results"].append(f"{element + 1}: {'; '.join(parts)}")
    reply["edits"] = imported.edits
    return [Phrase("table.count", count=len(imported.row_weights)), *imported.notes]


def _chosen_meanings(request: PreviewRequest) -> list[str] | None:
    """Return the meanings that the user chose for the columns, or None if they chose none.

    The menu offers dB separately, so its plain "Amplitude" means linear, whatever the heading says.
    """
    meanings = request["columns"]
    if meanings is None:
        return None
    return ["amplitude_linear" if meaning == "amplitude" else meaning for meaning in meanings]


def _read_pattern(text: str, request: PreviewRequest, words: Words, reply: Preview) -> list[Phrase]:
    """Fill in the reply for a table of angle and level, and return the notes on it."""
    table = pattern_table.read_cells(text)
    meanings, notes = pattern_table.guess_meanings(table)
    if request["columns"] is not None:
        meanings, notes = request["columns"], []
    menu = {meaning: words(f"meaning.{meaning}") for meaning in pattern_table.MEANINGS}
    reply["columns"] = [
        {"heading": quoted(heading, _CHARACTERS_SHOWN), "meaning": meaning, "options": menu}
        for heading, meaning in zip(table.headings, meanings, strict=False)
    ]
    reply["rows"] = _first_rows(table)

    pattern = pattern_table.read_pattern(table, meanings)
    first_points = zip(pattern.angle_deg[:_ROWS_SHOWN], pattern.level_db, strict=False)
    reply["results"] = [f"{short(angle)}°: {fixed(level)} dB" for angle, level in first_points]
    reply["edits"] = {"pattern": own_pattern.to_text(pattern)}
    return [Phrase("table.pattern.count", count=len(table.rows)), *notes]


def _first_rows(table: CellTable) -> list[list[str]]:
    """Return the texts of the cells that the preview shows."""
    return [
        [quoted(cell.text, _CHARACTERS_SHOWN) for cell in row] for row in table.rows[:_ROWS_SHOWN]
    ]


def _has_positions(columns: list[Column]) -> bool:
    """Say whether any column holds a coordinate."""
    return any(column.quantity in COORDINATES for column in columns)


def _has_weights(columns: list[Column]) -> bool:
    """Say whether any column holds weights, or a part of them such as their phases."""
    return any(column.quantity in WEIGHT_QUANTITIES for column in columns)


def _uses_positions_by_default(columns: list[Column], settings: Settings) -> bool:
    """Say whether to use a table's positions if the user has not said.

    They are used if the array is already a custom one, or if the table has no weights.
    """
    return _has_positions(columns) and (settings.array == "custom" or not _has_weights(columns))


def _describe_table(
    table: CellTable, columns: list[Column], options: ImportOptions, words: Words
) -> Preview:
    """Return the part of the reply that shows the table, and says which options to offer."""
    may_have_positions = _has_positions(columns) or not table.has_headings
    lacks_a_unit = any(column.quantity in DISTANCES and not column.unit for column in columns)
    return Preview(
        places=options.use_positions or may_have_positions,  # offer to use the positions
        placed=options.use_positions,
        turns=not table.has_headings,  # offer to transpose the table
        columns=[
            _describe_column(heading, column, words)
            for heading, column in zip(table.headings, columns, strict=True)
        ],
        rows=_first_rows(table),
        units=list(LENGTH_UNITS) if lacks_a_unit else [],
    )


def _describe_column(heading: str, column: Column, words: Words) -> PreviewColumn:
    """Return a column's heading and its meaning, with a menu of the meanings it could be given."""
    menu = {meaning: words(f"meaning.{meaning}") for meaning in MEANINGS}
    menu |= {f"{axis}_m": f"{axis} (m)" for axis in COORDINATES}
    if column.meaning not in menu:  # a less usual one, such as "x_mm"
        name, _, unit = column.meaning.partition("_")
        menu[column.meaning] = f"{name} ({unit})"
    shown = quoted(heading, _CHARACTERS_SHOWN)
    return {"heading": shown, "meaning": column.meaning, "options": menu}


def _describe_position(element_index: int, edits: Edits) -> str:
    """Write where the edits put one element, as in "(0.5 m, −1 m, 0)"."""
    coordinates = []
    for axis in COORDINATES:
        texts = List.parts(edits[axis] or "")
        text = texts[element_index] if texts else "0"
        value = float(text.removesuffix("m"))
        unit = "m" if text.endswith("m") else "λ"
        coordinates.append(f"{short(value)} {unit}" if value else "0")
    return f"({', '.join(coordinates)})"


def _describe_weight(weight: ElementWeight, words: Words) -> str:
    """Write what one element will be fed, as in "0.5 ∠ 90.0°"."""
    if not weight.is_on:
        return words("array.off")
    return f"{short(weight.amplitude)} ∠ {fixed(weight.phase)}°"
