"""Part a sheet's titles, comments and headings from its data."""

from collections.abc import Iterator
from typing import NamedTuple

from ...words import Phrase
from .. import numbers
from ..errors import InputError
from . import cells, headings, sheets
from .sheets import Row

TOP = 50  # rows in which the headings are looked for
WIDEST = 64  # columns of a table that has a row for each element


class Sheet(NamedTuple):
    remarks: str  # the titles and comments above the data
    heading: Row | None
    data: list[Row]
    delimiter: str


def names_weights(texts: list[str]) -> bool:
    """Or, for a table of elements, positions."""
    telling = headings.WEIGHTS | headings.PLACES
    return any(headings.read(text).quantity in telling for text in texts[:WIDEST])


def counts_up(texts: list[str]) -> bool:
    """Whether these are the numbers of the elements, from 0 or from 1."""
    values = [numbers.read(text)[0] for text in texts]
    return any(values == [[first + i] for i in range(len(texts))] for first in (0, 1))


def _has_number(texts: list[str]) -> bool:
    return any(map(cells.is_number, texts[:WIDEST]))


def _first_numbers(rows: list[Row]) -> int:
    """A title may hold a number, but headings never stand below the data."""
    top = rows[:TOP]
    numeric = [i for i, row in enumerate(top) if _has_number(row.cells)]
    worded = (i for i, row in enumerate(top) if i not in numeric and names_weights(row.cells))
    headed = next(worded, -1)
    return next((i for i in numeric if i > headed), headed + 1 if headed >= 0 else len(rows))


def _readings(row: Row, delimiter: str) -> Iterator[list[str]]:
    """The ways to take a line as headings. A comment is often prose, so it has more to prove."""
    if row.cells:
        yield row.cells
        return
    # numpy.savetxt writes its header as it was given, whatever the data's delimiter.
    for mark in delimiter + sheets.DELIMITERS:
        names = sheets.split(row.comment, mark, row.number)[:WIDEST]
        known = [column for column in map(headings.read, names) if column.quantity]
        listed = mark != " " and len(names) > 1 and not any(" " in name for name in names)
        if listed or len(known) >= min(len(names), 2) or any(column.unit for column in known):
            yield names


def _heading(above: list[Row], data: list[Row], delimiter: str) -> Row | None:
    """The last line that names the weights' columns; failing that, one with a word for each."""
    width = max(len(row.cells) for row in data[:TOP])
    firsts = [row.cells[0] for row in data[:TOP]]
    unknown = None
    for row in reversed(above):
        for names in _readings(row, delimiter):
            if not names_weights(names):
                if len(names) == width > 1 and row is above[-1] and not _has_number(names):
                    unknown = Row(row.number, names)
            elif len(names) == width - 1 and delimiter == " " and counts_up(firsts):
                return Row(row.number, ["element", *names])  # as pandas prints its index
            elif len(names) == width or len(row.cells) > 1:
                return Row(row.number, names)
            elif row.cells and headings.read(names[0]).is_plain and _has_number(firsts):
                return Row(row.number, names)  # one column, whose commas have split it
    return unknown


def _with_units(heading: Row, below: Row) -> Row | None:
    """The headings joined to the row below them, if that holds nothing but units."""
    units = [headings.unit_named(text.strip("[]()-").casefold()) for text in below.cells[:WIDEST]]
    if not any(units) or not set(units) <= cells.UNITS:
        return None
    pairs = zip(heading.cells, below.cells + [""] * len(heading.cells), strict=False)
    return heading._replace(cells=[f"{name} {unit}".strip() for name, unit in pairs])


def sheet_in(text: str, delimiter: str | None = None) -> Sheet:
    rows, delimiter = sheets.rows(text, delimiter)
    start = _first_numbers(rows)
    above, data = rows[:start], [row for row in rows[start:] if row.cells]
    if not data:
        raise InputError(Phrase("error.no-weights"))
    heading = _heading(above, data, delimiter)
    if delimiter == "," and any(len(row.cells) == 1 for row in ([heading] if heading else data)):
        return sheet_in(text, "\t")  # one column, so its commas are decimal
    if heading:
        data = [row for row in rows if row.cells and row.number > heading.number]
        if len(data) > 1 and (joined := _with_units(heading, data[0])):
            heading, data = joined, data[1:]
    titles = (row for row in above if not heading or row.number != heading.number)
    remarks = " ".join((row.comment or " ".join(row.cells))[:200] for row in titles)
    return Sheet(remarks, heading, data, delimiter)
