"""Show how a table of weights is read, before it is applied."""

from binascii import a2b_base64
from functools import partial

from ..files import importing
from ..inputs import InputError, check_design, encoding
from ..inputs.tables import weights
from ..inputs.tables.headings import MEANINGS, PLACES, WEIGHTS, Column
from ..inputs.tables.weights import Choices
from ..words import Words, fixed, quoted, short
from .protocol import Preview, PreviewColumn, PreviewRequest

_SHOWN = 5  # rows


def _column(words: Words, heading: str, column: Column) -> PreviewColumn:
    options = {meaning: words(f"meaning.{meaning}") for meaning in MEANINGS}
    options |= {f"{axis}_m": f"{axis} (m)" for axis in PLACES}
    options.setdefault(column.meaning, "{} ({})".format(*column.meaning.partition("_")[::2]))
    return {"heading": quoted(heading, 24), "meaning": column.meaning, "options": options}


def preview(request: PreviewRequest) -> Preview:
    design, words = check_design(request["link"]), Words(request["lang"])
    choices = Choices(
        request["columns"], request["swap"], request["reverse"], bool(request["place"])
    )
    reply = Preview(notes=[])
    try:
        text = encoding.decode(a2b_base64(request["file"])) if request["file"] else request["text"]
        table, meanings = weights.laid_out(text, design.settings, choices)
        found_in = {column.quantity for column in meanings}
        has_places = not found_in.isdisjoint(PLACES)
        if has_places and request["place"] is None:
            choices = choices._replace(
                place=design.settings.array == "custom" or not found_in & WEIGHTS
            )
        reply["places"] = choices.place or has_places or not any(table.headings)
        reply["placed"] = choices.place
        reply["turns"] = not any(table.headings)
        reply["columns"] = list(map(partial(_column, words), table.headings, meanings))
        reply["rows"] = [[quoted(cell.text, 24) for cell in row] for row in table.rows[:_SHOWN]]
        found = importing.from_table(table, meanings, design, choices)
    except InputError as error:
        return reply | {"error": words(error.phrase)}
    reply["results"] = [
        f"{element + 1}: {short(feed.amplitude)} ∠ {fixed(feed.phase)}°"
        if feed.on
        else f"{element + 1}: {words('array.off')}"
        for element, feed in zip(found.elements[:_SHOWN], found.feeds, strict=False)
    ]
    reply["notes"] = [words("table.count", count=len(found.feeds)), *map(words, found.notes)]
    return reply | {"edits": found.edits}
