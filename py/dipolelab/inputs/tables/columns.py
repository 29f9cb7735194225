"""Decide which quantity each column of a table holds, and in which unit.

The user imports a table that has one row for each element of an array. It gives the elements'
weights, their positions, or both.

Either the user chooses the meaning of every column, or the meanings are guessed from the headings
and the values. Deciding and checking are separate functions, so that the page can show the columns
of a table that it then rejects, and the user can correct them.

A column's *meaning* is its quantity and its unit, such as "phase_rad". The *preamble* is the titles
and comments above the table. Weights come in three *forms*: amplitude and phase, real and imaginary
parts, or complex numbers.

Four values of a `Column`'s quantity need explaining:

- "element" is the elements' numbers or names;
- "on" says whether each element is switched on;
- "ignore" marks a column that is deliberately not used;
- "" marks a column that was not recognised, which may be a reason to reject the table.
"""

import re
from collections.abc import Sequence

from ...words import Phrase, listed, quoted
from ..errors import InputError
from ..kinds import LENGTH, PLAIN
from .cell_table import MOST_UNHEADED_COLUMNS, CellTable
from .cell_values import as_complex, counts_up, is_number
from .headings import (
    COORDINATES,
    DISTANCES,
    MEANINGS,
    UNRECOGNISED,
    WEIGHT_FORMS,
    WEIGHT_QUANTITIES,
    Column,
    read_heading,
    says_linear,
    unit_in_heading,
    unit_symbol,
)
from .text_rows import row_error

#: The units that a user is offered for a table's positions and lengths. The first is the default.
LENGTH_UNITS = ("λ", "m", "cm", "mm", "ft", "in")

#: The order of the columns in a table without headings.
_USUAL_ORDER = ("element", "amplitude", "phase", "on")
_USUAL_ORDER_WITH_POSITIONS = ("x", "y", "z", "amplitude", "phase")

#: For each quantity, a pattern that finds its unit in a title or a comment above the table, such
#: as "Phases in radians" or "# unit: meters".
_UNIT_IN_PREAMBLE = {
    "phase": r"\b(rad)(?:ians?)?\b",
    "amplitude": r"\bin (db)\b",
    **dict.fromkeys(
        [*COORDINATES, "length"],  # a diameter is seldom in the same unit as these
        r"\b(?:units?\W{1,3}|in )((?:milli|centi)?met(?:er|re)s?|[cm]?m)\b",
    ),
}


def guess_columns(table: CellTable, *, use_positions: bool) -> list[Column]:
    """Return the most likely meaning of each column. `check_guessed` says if that is safe to use.

    `use_positions` says that the user wants to take the elements' positions from the table.
    """
    if table.has_headings:
        columns = [read_heading(heading) for heading in table.headings]
        # The pandas library exports its row numbers as a first column that has no heading.
        starts_with_pandas_index = not table.headings[0] and counts_up(table.column_texts(0))
        if starts_with_pandas_index:
            columns[0] = Column("element", evidence="contents")
        columns = _with_compass_letters(table.headings, columns)
    else:
        columns = _columns_in_usual_order(table, use_positions)
    refined = [
        _refined_by_contents(column, table.column_texts(index), table.preamble)
        for index, column in enumerate(_with_i_as_real_part(columns))
    ]
    return _without_conflicts(refined)


def _columns_in_usual_order(table: CellTable, use_positions: bool) -> list[Column]:
    """Guess the columns of a table without headings, mainly from how many there are."""
    width = len(table.headings)
    quantities: Sequence[str]
    has_names = width > 1 and not any(map(is_number, table.column_texts(0)))
    name_column = ["element"] if has_names else []
    value_column_count = width - len(name_column)
    if use_positions and value_column_count == 1:
        quantities = [*name_column, "z"]
    elif use_positions and value_column_count <= len(_USUAL_ORDER_WITH_POSITIONS):
        quantities = [*name_column, *_USUAL_ORDER_WITH_POSITIONS]
    elif width > MOST_UNHEADED_COLUMNS:
        return [UNRECOGNISED] * width
    elif _first_column_identifies_elements(table):
        quantities = _USUAL_ORDER
    else:
        quantities = ["amplitude", "phase"]
    return [Column(quantity) for quantity in quantities[:width]]


def _first_column_identifies_elements(table: CellTable) -> bool:
    """Guess whether a table without headings starts with the elements' numbers or names.

    Weights need at most two columns, so a wider table is assumed to start with them. Two columns
    are usually amplitude and phase. The exceptions are a first column of names, and a first column
    that counts 1, 2, 3, … beside a column of complex weights.
    """
    width = len(table.headings)
    if width != 2:
        return width > 2
    first, second = table.column_texts(0), table.column_texts(1)
    holds_names = not any(map(is_number, first))
    return holds_names or (_has_complex_value(second) and counts_up(first))


def _refined_by_contents(column: Column, texts: list[str], preamble: str) -> Column:
    """Add to a column what its own values, or the text above the table, reveal about it."""
    if column.quantity in ("amplitude", "") and _has_complex_value(texts):
        return column._replace(quantity="complex", unit="", is_negated=False)
    if column.unit:
        return column
    if column.quantity == "amplitude" and _looks_like_decibels(texts):
        return column._replace(unit="db")
    return column._replace(unit=_unit_in_preamble(column.quantity, preamble))


def _unit_in_preamble(quantity: str, preamble: str) -> str:
    """Return the unit that a title or a comment gives for a quantity, or "" if none does."""
    pattern = _UNIT_IN_PREAMBLE.get(quantity)
    match = re.search(pattern, preamble.casefold()) if pattern else None
    return unit_symbol(match[1]) if match else ""


def _with_compass_letters(headings: list[str], columns: list[Column]) -> list[Column]:
    """Read the headings E, N and U (east, north and up) as x, y and z, if all three are present.

    Otherwise nothing changes, because a heading N usually means the element's number.
    """
    axis_of = {"e": "x", "n": "y", "u": "z"}
    letters = [re.split(r"[\W_]", heading.casefold())[0] for heading in headings]
    if not set(axis_of) <= set(letters):
        return columns
    return [
        Column(axis_of[letter], unit_in_heading(heading, "x")) if letter in axis_of else column
        for letter, heading, column in zip(letters, headings, columns, strict=True)
    ]


def _has_complex_value(texts: list[str]) -> bool:
    """Say whether any of a column's cells is written as a complex number."""
    return any(as_complex(text) is not None for text in set(texts))


def _looks_like_decibels(texts: list[str]) -> bool:
    """Say whether bare numbers vary but are never positive, like levels below a peak of 0 dB."""
    distinct = [PLAIN.parse(text) for text in set(texts)]
    return len(distinct) > 1 and all(
        number.values and number.values[0] <= 0 and not number.unit for number in distinct
    )


def _with_i_as_real_part(columns: list[Column]) -> list[Column]:
    """Read a column "I" as the real part, if the table has an imaginary part but no real part.

    The headings I and Q mean in-phase and quadrature. Alone, I means a current's amplitude.
    """
    quantities = {column.quantity for column in columns}
    if "imag" not in quantities or "real" in quantities:
        return columns
    headed_i = read_heading("I")
    return [Column("real") if column == headed_i else column for column in columns]


def _without_conflicts(columns: list[Column]) -> list[Column]:
    """Mark as ignored the columns that repeat a quantity, or give the weights in a second form.

    Of the columns with one quantity, the one with the clearest heading is kept. Of the forms of
    weight, the most complete is kept: real and imaginary parts are preferred to an amplitude alone.
    """
    best_index: dict[str, int] = {}  # of the column to keep, by its quantity
    # `doubt` is lowest for the clearest heading. The name "amplitude" beats the symbol "a".
    for index in sorted(range(len(columns)), key=lambda index: columns[index].doubt):
        best_index.setdefault(columns[index].quantity, index)

    def completeness(form: set[str]) -> float:
        """Return the fraction of a form's quantities that the table has."""
        return len(form & best_index.keys()) / len(form)

    best_form = max(WEIGHT_FORMS, key=completeness)
    in_other_forms = WEIGHT_QUANTITIES - best_form

    resolved = []
    for index, column in enumerate(columns):
        is_repeat = bool(column.quantity) and index != best_index[column.quantity]
        is_ignored = is_repeat or column.quantity in in_other_forms
        resolved.append(Column("ignore") if is_ignored else column)
    return resolved


def check_guessed(table: CellTable, columns: list[Column], *, use_positions: bool) -> None:
    """Reject a table whose guessed columns give nothing to use, or could mean something else."""
    quantities = {column.quantity for column in columns}
    # Beside an amplitude, for example, unrecognised numbers may be the phases under another name.
    weights_are_complete = any(form <= quantities for form in WEIGHT_FORMS)
    if not weights_are_complete and _has_unrecognised_numbers(table, columns):
        raise _unrecognised_columns_error(table, columns)

    if not use_positions and quantities.isdisjoint(WEIGHT_QUANTITIES):
        if quantities.intersection(COORDINATES):  # the message suggests using the positions
            raise InputError(Phrase("error.columns.places"))
        raise _unrecognised_columns_error(table, columns)

    is_bare_pair = not table.has_headings and quantities == {"amplitude", "phase"}
    if is_bare_pair and (_may_be_numbered_list(table) or _may_be_split_at_decimal_commas(table)):
        raise row_error("error.row.ambiguous", table.first_line)


def _has_unrecognised_numbers(table: CellTable, columns: list[Column]) -> bool:
    """Say whether any unrecognised column holds numbers, and not just remarks."""
    unrecognised = (index for index, column in enumerate(columns) if not column.quantity)
    return any(is_number(text) for index in unrecognised for text in table.column_texts(index))


def _unrecognised_columns_error(table: CellTable, columns: list[Column]) -> InputError:
    """Make the error that lists the first few headings that were not recognised."""
    names = [
        quoted(heading, 20)
        for heading, column in zip(table.headings, columns, strict=True)
        if heading and not column.quantity
    ]
    in_brackets = f" ({listed(names, 4)})" if names else ""
    return row_error("error.row.headings", table.first_line, names=in_brackets)


def _may_be_numbered_list(table: CellTable) -> bool:
    """Say whether the first column could be the elements' numbers as well as their amplitudes."""
    texts = table.column_texts(0)
    # A lone 1, or a 0 and a 1, are too common as amplitudes to be taken for numbering.
    fewest_rows = 3 if texts[0] == "0" else 2
    return len(texts) >= fewest_rows and counts_up(texts)


def _may_be_split_at_decimal_commas(table: CellTable) -> bool:
    """Say whether two columns could be one: the line "0,5" may be 0 and 5, or one half."""
    # If the table was transposed or was a matrix, its rows are not the lines of the user's text.
    if table.delimiter != "," or table.rearrangement:
        return False
    lines = (f"{first.text},{second.text}" for first, second in table.rows)
    return all(re.fullmatch(r"-?\d+,\d+", line) for line in lines)


def chosen_columns(table: CellTable, meanings: Sequence[str]) -> list[Column]:
    """Return the columns as the user describes them, with a meaning such as "phase_rad" for each.

    Any recognised heading will do as a meaning. An empty text or a dash means "ignore". If a
    meaning has no unit, the table's own applies; "amplitude_linear" overrules a heading's dB.
    """
    width = len(table.headings)
    if len(meanings) != width:
        raise InputError(Phrase("error.columns.count", given=len(meanings), width=width))
    columns = []
    for meaning, heading in zip(meanings, table.headings, strict=True):
        column = read_heading(meaning.strip(" -_") or "ignore")
        if not column.quantity:
            known = ", ".join(MEANINGS)
            raise InputError(Phrase("error.columns.unknown", name=quoted(meaning), known=known))
        if not column.unit and not says_linear(meaning):
            unit = unit_in_heading(heading, column.quantity)
            column = column._replace(
                unit=unit or _unit_in_preamble(column.quantity, table.preamble)
            )
        columns.append(column)
    return columns


def with_length_unit(columns: list[Column], unit: str) -> list[Column]:
    """Give a unit, such as "m", to each column of positions or lengths that has none."""
    # `unit_symbol` gives "" for "in", as in the heading "Phase in degrees". Here "in" means inches.
    word = unit.strip().casefold()
    symbol = "inch" if word == "in" else unit_symbol(word)
    if not symbol or symbol not in LENGTH.sizes:
        raise InputError(
            Phrase("error.length-unit", unit=quoted(unit), units=", ".join(LENGTH_UNITS))
        )
    return [
        column._replace(unit=symbol) if column.quantity in DISTANCES and not column.unit else column
        for column in columns
    ]


def check_chosen(columns: list[Column], *, use_positions: bool) -> None:
    """Reject a user's choice of columns that does not give the weights in exactly one way.

    A table that is used for its positions need not have weights.
    """
    quantities = [column.quantity for column in columns if column.quantity != "ignore"]
    weight_quantities = WEIGHT_QUANTITIES.intersection(quantities)
    repeats_a_quantity = len(set(quantities)) < len(quantities)
    mixes_forms = not any(weight_quantities <= form for form in WEIGHT_FORMS)
    lacks_weights = not weight_quantities and not use_positions
    if repeats_a_quantity or mixes_forms or lacks_weights:
        raise InputError(Phrase("error.columns.weights"))
