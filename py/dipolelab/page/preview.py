"""Show how a table of weights is read, before it is applied."""

from binascii import a2b_base64
from typing import Any

from ..files import importing
from ..inputs import encoding
from ..inputs import link as links
from ..inputs.checking import read
from ..inputs.errors import InputError
from ..inputs.tables import weights
from ..inputs.tables.headings import MEANINGS, Column
from ..inputs.tables.weights import Choices
from ..words import Words, fixed, quoted, short

_SHOWN = 5  # rows


def _column(heading: str, column: Column, words: Words) -> dict[str, Any]:
    options = {meaning: words(f"meaning.{meaning}") for meaning in MEANINGS}
    options.setdefault(column.meaning, column.meaning)  # a rarer unit, such as x_mm
    return {"heading": quoted(heading, 24), "meaning": column.meaning, "options": options}


def preview(request: dict[str, Any]) -> dict[str, Any]:
    """The request has pasted `text` or a `file` in base64, and the student's choices so far.

    The reply has `edits` if the table can be used, and otherwise the `error`.
    """
    texts, words = links.split(request["link"]), Words(request["lang"])
    choices = Choices(request["columns"], request["swap"], request["reverse"])
    reply: dict[str, Any] = {"columns": [], "rows": [], "results": [], "notes": [], "turns": False}
    try:
        text = encoding.decode(a2b_base64(request["file"])) if request["file"] else request["text"]
        table, meanings = weights.laid_out(text, read(texts).settings, choices)
        reply["turns"] = not any(table.headings)
        reply["columns"] = [
            _column(*pair, words) for pair in zip(table.headings, meanings, strict=True)
        ]
        reply["rows"] = [[quoted(cell.text, 24) for cell in row] for row in table.rows[:_SHOWN]]
        found = importing.from_table(table, meanings, texts, choices)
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
