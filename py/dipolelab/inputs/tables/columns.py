"""Decide what each column of a table means: as the user says, as it is headed, or by its place."""

import re
from collections.abc import Sequence

from ...words import Phrase, listed, quoted
from .. import numbers
from ..errors import InputError
from . import cells, headings
from .header import counts_up
from .headings import MEANINGS, PLACES, WEIGHTS, Column
from .layout import Table
from .sheets import refusal

#: Units that a title or a comment may give, such as "# unit: meters" or "Phases in radians".
_REMARKS = {
    "phase": r"\b(rad)(?:ians?)?\b",
    "amplitude": r"\bin (db)\b",
    **dict.fromkeys(
        [*PLACES, "length"], r"\b(?:units?\W{1,3}|in )((?:milli|centi)?met(?:er|re)s?|[cm]?m)\b"
    ),
}


def _texts(table: Table, index: int) -> list[str]:
    return [row[index].text for row in table.rows]


def _is_complex(table: Table, index: int) -> bool:
    return any(cells.as_complex(text) is not None for text in set(_texts(table, index)))


def _never_positive(table: Table, index: int) -> bool:
    """Levels under a peak of 0 dB look so. Amplitudes hardly ever do."""
    texts = set(_texts(table, index))
    readings = [numbers.read(text) for text in texts]
    return len(texts) > 1 and all(
        values and values[0] <= 0 and not unit for values, unit in readings
    )


def _by_place(table: Table, place: bool) -> list[Column]:
    width = len(table.headings)
    if place and width <= 5:
        return [
            Column(name)
            for name in (["z"] if width == 1 else ["x", "y", "z", "amplitude", "phase"][:width])
        ]
    named = width > 1 and not any(map(cells.is_number, _texts(table, 0)))
    if width > 4:
        return [Column()] * width
    if width > 2 or named or (width == 2 and _is_complex(table, 1) and counts_up(_texts(table, 0))):
        return [Column(name) for name in ("element", "amplitude", "phase", "on")[:width]]
    return [Column(name) for name in ("amplitude", "phase")[:width]]


def guessed(table: Table, *, place: bool) -> list[Column]:
    """The likeliest meanings. `check_guess` says whether they can be relied on."""
    if not any(table.headings):
        columns = _by_place(table, place)
    else:
        columns = [headings.read(heading) for heading in table.headings]
        if not table.headings[0] and counts_up(_texts(table, 0)):
            columns[0] = Column("element", doubt=9)  # as pandas writes its index
    for index, column in enumerate(columns):
        if column.quantity in ("amplitude", "") and _is_complex(table, index):
            columns[index] = Column("complex", doubt=column.doubt)
        elif column.quantity == "amplitude" and not column.unit and _never_positive(table, index):
            columns[index] = column._replace(unit="db")
        elif not column.unit and (pattern := _REMARKS.get(column.quantity)):
            said = re.search(pattern, table.remarks.casefold())
            columns[index] = column._replace(unit=headings.unit_named(said[1]) if said else "")
    return headings.settled(columns)


def check_guess(table: Table, columns: list[Column], *, place: bool) -> None:
    """Refuse a table that could mean something else."""
    found = {column.quantity for column in columns}
    whole = found >= {"amplitude", "phase"} or found >= {"real", "imag"} or "complex" in found
    # An unknown heading may be the missing half of the weights, under another name.
    unknown = (_texts(table, i) for i, column in enumerate(columns) if not column.quantity)
    in_doubt = not whole and any(cells.is_number(text) for texts in unknown for text in texts)
    if not (in_doubt or place or found & WEIGHTS or found.isdisjoint(PLACES)):
        raise InputError(Phrase("error.columns.places"))
    if in_doubt or not (place or found & WEIGHTS):
        names = [
            quoted(name, 20)
            for name, c in zip(table.headings, columns, strict=True)
            if name and not c.quantity
        ]
        raise refusal("headings", table.first_row, names=f" ({listed(names, 4)})" if names else "")
    if not any(table.headings) and found == {"amplitude", "phase"}:
        first, lines = _texts(table, 0), (f"{a.text},{b.text}" for a, b in table.rows)
        one_column = table.delimiter == "," and not table.shape
        numbered = counts_up(first) and len(first) > (2 if first[0] == "0" else 1)
        if numbered or (one_column and all(re.fullmatch(r"-?\d+,\d+", line) for line in lines)):
            raise refusal("ambiguous", table.first_row)


def chosen(table: Table, names: Sequence[str]) -> list[Column]:
    """The meanings that the user gave, each written as a heading."""
    if len(names) != len(table.headings):
        raise InputError(Phrase("error.columns.count", given=len(names), width=len(table.headings)))
    columns = [headings.read(name.strip(" -_") or "ignore") for name in names]
    for name, column in zip(names, columns, strict=True):
        if not column.quantity:
            known = ", ".join(MEANINGS)
            raise InputError(Phrase("error.columns.unknown", name=quoted(name), known=known))
    return columns


def check_choice(columns: list[Column], *, place: bool) -> None:
    used = [column.quantity for column in columns if column.quantity != "ignore"]
    weights = WEIGHTS.intersection(used)
    one_way = (weights or place) and any(weights <= way for way in headings.WAYS)
    if len(set(used)) < len(used) or not one_way:
        raise InputError(Phrase("error.columns.weights"))
