"""Convert the cells of a table's columns to values, and report a cell that cannot be converted."""

from collections.abc import Callable
from functools import cache
from typing import TypeVar

from ...words import Phrase, quoted
from ..errors import InputError
from .cell_table import CellTable, TableCell
from .headings import Column
from .text_rows import row_error

T = TypeVar("T")


class ColumnReader:
    """Gives access to a table's columns by the quantity that each holds, such as "phase"."""

    def __init__(self, table: CellTable, columns: list[Column]) -> None:
        self.row_count = len(table.rows)
        self._rows = table.rows
        self._columns = columns
        self._index_of = {column.quantity: index for index, column in enumerate(columns)}

    def has(self, quantity: str) -> bool:
        """Say whether the table has a column for the quantity."""
        return quantity in self._index_of

    def column(self, quantity: str) -> Column:
        """Return the column for a quantity. One that the table lacks is given with no unit."""
        return self._columns[self._index_of[quantity]] if self.has(quantity) else Column(quantity)

    def cells(self, quantity: str) -> list[TableCell]:
        """Return the cells of a column that the table has, from the top down."""
        index = self._index_of[quantity]
        return [row[index] for row in self._rows]

    def values(self, quantity: str, read_cell: Callable[[str, str], T], default: T) -> list[T]:
        """Return a quantity's value in each row, or `default` in each if it has no column.

        `read_cell` is given the text of a cell and the unit of the column.
        """
        if not self.has(quantity):
            return [default] * self.row_count
        unit = self.column(quantity).unit
        read_cell = cache(read_cell)  # a large table usually repeats its values many times
        values = []
        for cell in self.cells(quantity):
            try:
                values.append(read_cell(cell.text, unit))
            except InputError as error:
                raise cell_error(quantity, cell, error.cause) from None
        return values


def cell_error(quantity: str, cell: TableCell, cause: Phrase) -> InputError:
    """Make the error that rejects a table because of one cell, naming its line and its column."""
    column = Phrase(f"column.{quantity}")
    value = quoted(cell.text)
    return row_error("error.row.cell", cell.line_number, column=column, value=value, cause=cause)
