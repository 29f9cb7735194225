"""Lay a table out with one row for each element, whichever way it was written."""

import re
from typing import NamedTuple

from ...words import Phrase
from ..settings import MOST_IN_A_PLANE
from . import consoles, headings
from .header import WIDEST, counts_up, names_weights, sheet_in
from .sheets import Row, refusal

_DECIMAL_COMMA = re.compile(r"(?<![0-9.,])(0,[0-9]|[0-9]+,([0-9]{1,2}|[0-9]{4,})(?![0-9]))")

_TELLING = headings.WEIGHTS | headings.PLACES

Grid = tuple[int, int] | None  # a planar array's nx and ny


class Cell(NamedTuple):
    row: int  # its line in the file
    text: str


class Table(NamedTuple):
    """Every row is as wide as `headings`, which are empty where the file gives none."""

    headings: list[str]
    rows: list[list[Cell]]
    first_row: int  # the line on which it starts
    shape: Phrase | None = None  # what to say, if it had to be turned or unrolled
    remarks: str = ""
    delimiter: str = " "


def _cells(data: list[Row], delimiter: str = " ", width: int = 0) -> list[list[Cell]]:
    """Rows of equal width: that given, or else the widest's."""
    width = width or max(len(row.cells) for row in data)
    if width * len(data) > MOST_IN_A_PLANE * WIDEST // 4:
        raise refusal("many", data[-1].number, limit=MOST_IN_A_PLANE)
    for row in data:
        if len(row.cells) > width:
            raise refusal("wide", row.number, given=len(row.cells), width=width)
    # One plain decimal comma in the file settles what "1,000" means in it.
    texts = (text[:80] for row in data for text in row.cells if "," in text)
    decimal = delimiter == ";" or any(map(_DECIMAL_COMMA.search, texts))
    return [
        [
            Cell(row.number, text.replace(",", ".") if decimal and "." not in text else text)
            for text in row.cells + [""] * (width - len(row.cells))
        ]
        for row in data
    ]


def _turned(rows: list[list[Cell]]) -> list[list[Cell]]:
    return [list(column) for column in zip(*rows, strict=True)]


def _is_matrix(rows: list[list[Cell]], grid: Grid) -> bool:
    return grid is not None and min(grid) > 1 and sorted(grid) == sorted((len(rows), len(rows[0])))


def _unheaded(rows: list[list[Cell]], grid: Grid, swap: bool) -> Table:
    """A list, a matrix for a planar array, or a row or a column for each element."""
    if len(rows) > 1 and len(rows[0]) > 1 and not rows[0][0].text:
        inner = [row[1:] for row in rows[1:]]  # pandas labels the rows and the columns
        if _is_matrix(inner, grid) or counts_up([cell.text for cell in rows[0][1:]]):
            rows = inner
    height, width, first = len(rows), len(rows[0]), rows[0][0].row
    if grid and _is_matrix(rows, grid):
        along_x = not swap if width == height else width == grid[0]
        flat = [[cell] for row in (rows if along_x else _turned(rows)) for cell in row]
        return Table([""], flat, first, Phrase("table.matrix", axis="x" if along_x else "y"))
    numbered_down = counts_up([row[0].text for row in rows])
    numbered_across = height <= 4 < width and counts_up([cell.text for cell in rows[0]])
    two_rows = height == 2 and (width > 4 or (width > 2 and not numbered_down))
    if swap == (height == 1 or two_rows or numbered_across):
        return Table([""] * width, rows, first)
    return Table([""] * height, _turned(rows), first, Phrase("table.side") if height > 1 else None)


def _from_code(blocks: list[consoles.Block], grid: Grid, swap: bool) -> Table:
    """One variable is a table without headings. Several are its columns, headed by their names."""
    tables = [_unheaded(_cells(rows), grid, swap) for _, rows in blocks]
    names: list[str] = []
    for (name, _), table in zip(blocks, tables, strict=True):
        if len(table.rows) != len(tables[0].rows):
            sizes = {"given": len(table.rows), "size": len(tables[0].rows)}
            raise refusal("unequal", table.first_row, **sizes)
        telling = len(blocks) > 1 or (len(name) > 1 and names_weights([name]))
        names += [name] if telling and len(table.headings) == 1 else table.headings
    parts = zip(*(table.rows for table in tables), strict=True)
    rows = [[cell for part in row for cell in part] for row in parts]
    return tables[0]._replace(headings=names, rows=rows)


def _from_sheet(text: str, grid: Grid, swap: bool) -> Table:
    remarks, heading, data, delimiter = sheet_in(text)
    labels = [row.cells[0] for row in data[:WIDEST]]
    claims = [q for label in labels if (q := headings.read(label).quantity) in _TELLING]
    headed = heading and names_weights(heading.cells)
    # Rows called "weight 1" and "weight 2" are elements, and not headings.
    if len(set(claims)) > 1 or (len(claims) == 1 and not headed):
        names, *rows = _turned(_cells(data, delimiter))
        table = Table([name.text for name in names], rows, data[0].number, Phrase("table.side"))
    elif heading and (headed or not _is_matrix(_cells(data, delimiter), grid)):
        table = Table(heading.cells, _cells(data, delimiter, len(heading.cells)), heading.number)
    else:
        table = _unheaded(_cells(data, delimiter), grid, swap)
    return table._replace(remarks=remarks, delimiter=delimiter)


def table_in(text: str, grid: Grid, *, swap: bool = False) -> Table:
    """`swap` takes the rows of a table without headings for columns, or the other way about."""
    blocks = consoles.blocks(text)
    table = _from_code(blocks, grid, swap) if blocks else _from_sheet(text, grid, swap)
    if len(table.rows) > MOST_IN_A_PLANE:
        raise refusal("many", table.rows[MOST_IN_A_PLANE][0].row, limit=MOST_IN_A_PLANE)
    if len(table.headings) > WIDEST or not table.rows:
        raise refusal("headings", table.first_row, names="")
    return table
