"""Rows of cells from delimited text, however a spreadsheet or a program wrote it."""

import csv
import re
from typing import NamedTuple

from ...words import Phrase
from ..errors import InputError
from ..settings import MOST_IN_A_PLANE
from .cells import close_up

DELIMITERS = "\t;|, "
#: Not comments: "#3", a port; "#,", a heading; "#DIV/0!" and its kin, a spreadsheet's errors.
_COMMENT = re.compile(r'\s*"?(?:#++|%++|//|!)(?![0-9,;|\t"]|N/A|[A-Z/0_]{2,12}[!?])')
_MOST_LINES = 3 * MOST_IN_A_PLANE  # that hold anything: two columns of a console's, with labels
_NOISE = re.compile(r'\s*(?:```|"?sep=|(?:Name: .*)?dtype: |[-=|:+ ]{5,}$)', re.IGNORECASE)
_SPACED = re.compile(r"[0-9][^\s,;]{0,9} +[-+−.(0-9]")
#: In a line split at spaces, a unit belongs to the word or the number before it.
_UNIT = re.compile(r"(?<=\S) (?=[(\[][^\d.+-]|in |(?:deg|rad|°|dB|[mk]?[VAW]\b|[cm]m\b))|(?<= in) ")


class Row(NamedTuple):
    number: int  # of its line in the file
    cells: list[str]
    comment: str = ""  # the text of a line that is commented out, which has no cells


def refusal(name: str, row: int, **parameters: object) -> InputError:
    return InputError(Phrase(f"error.row.{name}", row=row, **parameters))


def lines(text: str) -> list[str]:
    found = text.replace("\ufeff", "").replace("\r\n", "\n").replace("\r", "\n").split("\n")
    if len(found) - found.count("") > _MOST_LINES:
        raise refusal("many", _MOST_LINES, limit=MOST_IN_A_PLANE)
    return found


def split(line: str, delimiter: str, number: int) -> list[str]:
    """A line's cells, without the empty ones at its end."""
    if delimiter == " ":
        line = _UNIT.sub("\u00a0", close_up(line))
    try:
        (cells,) = csv.reader([line], delimiter=delimiter, skipinitialspace=True)
    except csv.Error:
        raise refusal("unreadable", number) from None
    cells = [cell.strip() for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def _delimiter(data: list[str]) -> str:
    # Most of the last lines are data, whatever titles stand above them.
    tail = [close_up(line.strip()[:2000]) for line in data[-5:][-max(len(data) // 2, 1) :]]
    spaced = all(_SPACED.search(_UNIT.sub("", line)) for line in tail)
    for mark in DELIMITERS[:-1]:
        if 2 * sum(mark in line for line in tail) > len(tail):
            return " " if spaced and mark == "," else mark
    return " " if spaced else "\t"


def rows(text: str, delimiter: str | None = None) -> tuple[list[Row], str]:
    """The rows that hold anything, without empty columns at the sides; and the delimiter."""
    kept = [
        (number, line, _COMMENT.match(line))
        for number, line in enumerate(lines(text), 1)
        if line.strip(' \t;,|"\x1a\0\u00a0') and not _NOISE.match(line)
    ]
    delimiter = delimiter or _delimiter([line for _, line, comment in kept if not comment])
    found = [
        Row(number, [], line[comment.end() :].strip())
        if comment
        else Row(number, split(line, delimiter, number))
        for number, line, comment in kept
    ]
    starts = (next(i for i, cell in enumerate(row.cells) if cell) for row in found if row.cells)
    margin = min(starts, default=0)
    found = [row._replace(cells=row.cells[margin:]) for row in found]
    return [row for row in found if row.cells or row.comment], delimiter
