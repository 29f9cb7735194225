"""Turn text into a table of cells with one row for each element, whichever way it was written.

The text may have a row for each element, a column for each element, or, for a planar array, a
matrix with a cell for each element. The cells stay as text, and their meaning is decided later.
A `Phrase` is a message for the user, which has not yet been put into a language.

An *element* is one antenna of the array, and its *weight* is its amplitude and phase. The text
comes in one of two forms. A *sheet* is delimited text, such as a CSV file or cells pasted from a
spreadsheet. *Variables* are vectors or matrices from code or a console, such as "amp = [1 2 1]".
"""

import re
from typing import NamedTuple

from ...words import Phrase, quoted
from .. import encoding
from ..settings import MOST_IN_A_PLANE
from . import consoles, headings
from .cell_values import counts_up, is_number
from .sheet import MOST_COLUMNS, has_main_heading, read_sheet
from .table_file import check_is_not_nec_deck
from .text_rows import TextRow, row_error, too_large_error

#: Without headings, a table of weights has at most four columns: the element's number, its
#: amplitude, its phase, and whether it is switched on.
MOST_UNHEADED_COLUMNS = 4
#: This allows 16 columns for the largest planar array, which has `MOST_IN_A_PLANE` elements.
_MOST_CELLS = 16 * MOST_IN_A_PLANE

#: A comma that cannot be separating thousands: it follows a lone 0, as in 0,500, or the digits
#: after it are not a group of three, as in 12,5.
_CERTAIN_DECIMAL_COMMA = re.compile(r"(?<![0-9.,])(0,[0-9]|[0-9]+,([0-9]{1,2}|[0-9]{4,})(?![0-9]))")

#: A last row with one of these labels is a spreadsheet's sum, which must not become an element.
_SUMMARY_LABELS = {"total", "sum", "mean", "average", "รวม"}


class PlanarSize(NamedTuple):
    """The numbers of elements along the two sides of a planar array."""

    nx: int
    ny: int


class TableCell(NamedTuple):
    """The text of one cell, and the line of the user's text that an error in it should name."""

    line_number: int
    text: str


CellRows = list[list[TableCell]]


class CellTable(NamedTuple):
    """A table with one row for each element. Every row has one cell for each heading."""

    headings: list[str]  # "" for a column that has no heading
    rows: CellRows
    first_line: int  # the line of the user's text on which the table starts
    rearrangement: Phrase | None = None  # tells the user that it was transposed or was a matrix
    preamble: str = ""  # the titles and comments above the table, one on each line
    delimiter: str = " "  # what separates the cells in the user's text

    @property
    def has_headings(self) -> bool:
        """Whether at least one column has a heading."""
        return any(self.headings)

    def column_texts(self, index: int) -> list[str]:
        """Return the text of each cell in one column, from the top down."""
        return [row[index].text for row in self.rows]


def read_table(
    text: str, planar_size: PlanarSize | None = None, *, transpose: bool = False
) -> CellTable:
    """Read a table from a file's text, a pasted spreadsheet, code or a console's output.

    A matrix is recognised only if it has the `planar_size`. If a table has no headings, its
    orientation is guessed, and `transpose` chooses the opposite of that guess.

    >>> table = read_table("amp = [1 2 1]\\nphase = [0 45 90]")
    >>> table.headings, table.column_texts(1)
    (['amp', 'phase'], ['0', '45', '90'])
    """
    encoding.check_size(text)
    check_is_not_nec_deck(text)
    if variables := consoles.find_variables(text):
        table = _table_from_variables(variables, planar_size, transpose)
    else:
        table = _table_from_sheet(text, planar_size, transpose)
    if len(table.rows) > MOST_IN_A_PLANE:
        raise too_large_error(table.rows[MOST_IN_A_PLANE][0].line_number)
    if len(table.headings) > MOST_COLUMNS or not table.rows:
        raise row_error("error.row.headings", table.first_line, names="")
    last_label = table.rows[-1][0]
    if len(table.rows) > 2 and last_label.text.casefold().rstrip(":") in _SUMMARY_LABELS:
        raise row_error("error.row.summary", last_label.line_number, name=quoted(last_label.text))
    return table


def _table_from_variables(
    variables: list[consoles.Variable], planar_size: PlanarSize | None, transpose: bool
) -> CellTable:
    """Put vectors and matrices side by side in one table. A vector's name becomes its heading."""
    parts = [
        _table_without_headings(_cell_rows(variable.rows), planar_size, transpose)
        for variable in variables
    ]
    size = len(parts[0].rows)
    names: list[str] = []
    rows: CellRows = [[] for _ in range(size)]
    for variable, part in zip(variables, parts, strict=True):
        if len(part.rows) != size:
            raise row_error("error.row.unequal", part.first_line, given=len(part.rows), size=size)
        # A lone vector may be called anything, so a name such as "x" or "ans" says nothing. Its
        # name counts only if it is a word for a weight or a position, such as "phase".
        name_is_meaningful = len(variables) > 1 or (
            len(variable.name) > 1 and has_main_heading([variable.name])
        )
        is_vector = len(part.headings) == 1
        names += [variable.name] if is_vector and name_is_meaningful else part.headings
        for row, cells in zip(rows, part.rows, strict=True):
            row.extend(cells)
    return parts[0]._replace(headings=names, rows=rows)


def _table_from_sheet(text: str, planar_size: PlanarSize | None, transpose: bool) -> CellTable:
    """Read delimited text, whose headings may be on top, down the first column, or absent."""
    preamble, heading_row, data_rows, delimiter = read_sheet(text)
    # A "main" heading is one that names a weight or a position.
    has_headings_on_top = heading_row is not None and has_main_heading(heading_row.cells)
    if _has_headings_down_first_column(data_rows, has_headings_on_top):
        first_column, *rows = _transposed(_cell_rows(data_rows, delimiter))
        names = [cell.text for cell in first_column]
        table = CellTable(names, rows, data_rows[0].line_number, Phrase("table.side"))
    elif heading_row and (
        # Unrecognised words above a matrix only label its columns, and are not headings.
        has_headings_on_top or not _is_matrix(_cell_rows(data_rows, delimiter), planar_size)
    ):
        rows = _cell_rows(data_rows, delimiter, width=len(heading_row.cells))
        table = CellTable(heading_row.cells, rows, heading_row.line_number)
    else:
        table = _table_without_headings(_cell_rows(data_rows, delimiter), planar_size, transpose)
    return table._replace(preamble=preamble, delimiter=delimiter)


def _has_headings_down_first_column(data_rows: list[TextRow], has_headings_on_top: bool) -> bool:
    """Say whether the rows start with headings, such as "Amplitude" and then "Phase".

    Rows that all name the same quantity, such as "weight 1" and "weight 2", are elements instead.
    So are rows called "North" and "East": those words can name coordinates, but they often name
    elements. If just one row names a quantity, it is a heading only if there are none on top.
    """
    first_cells = (row.cells[0] for row in data_rows[:MOST_COLUMNS])
    named = [
        headings.read_heading(cell).quantity
        for cell in first_cells
        if headings.SURVEYING_NAMES.isdisjoint(headings.words_of(cell))
    ]
    quantities = [quantity for quantity in named if quantity in headings.MAIN_QUANTITIES]
    if len(quantities) == 1:
        return not has_headings_on_top
    return len(set(quantities)) > 1


def _table_without_headings(
    rows: CellRows, planar_size: PlanarSize | None, transpose: bool
) -> CellTable:
    """Arrange bare values with one row for each element, judging by their shape."""
    rows = _without_pandas_labels(rows, planar_size)
    first_line = rows[0][0].line_number
    height, width = len(rows), len(rows[0])

    if planar_size and _is_matrix(rows, planar_size):
        # The shape shows whether x runs along the matrix's rows or down its columns. A square
        # matrix could be either, so x is taken to run along its rows unless `transpose` is set.
        x_is_along_rows = not transpose if width == height else width == planar_size.nx
        rows_along_x = rows if x_is_along_rows else _transposed(rows)
        one_column = [[cell] for row in rows_along_x for cell in row]
        note = Phrase("table.matrix", axis="x" if x_is_along_rows else "y")
        return CellTable([""], one_column, first_line, note)

    has_column_per_element = _seems_to_have_column_per_element(rows)
    if transpose:
        has_column_per_element = not has_column_per_element
    if not has_column_per_element:
        return CellTable([""] * width, rows, first_line)
    is_plain_list = height == 1  # there is only one way to read it, so it needs no note
    rearrangement = None if is_plain_list else Phrase("table.side")
    return CellTable([""] * height, _transposed(rows), first_line, rearrangement)


def _seems_to_have_column_per_element(rows: CellRows) -> bool:
    """Guess whether the elements run across a table without headings, instead of down it."""
    height, width = len(rows), len(rows[0])
    if height == 1:
        return True
    is_too_wide_for_row_per_element = width > MOST_UNHEADED_COLUMNS
    if height == 2:
        # Two rows are usually amplitudes above phases. But they are two elements if they have no
        # more than two columns, or if they are short and begin with labels, such as 1 and 2.
        labels = [row[0].text for row in rows]
        rows_are_labelled = counts_up(labels) or not any(map(is_number, labels))
        return is_too_wide_for_row_per_element or (width > 2 and not rows_are_labelled)
    if is_too_wide_for_row_per_element and height <= MOST_UNHEADED_COLUMNS:
        # A few long rows have a column for each element if the first row numbers them: 1, 2, 3, …
        return counts_up([cell.text for cell in rows[0]])
    return False


def _without_pandas_labels(rows: CellRows, planar_size: PlanarSize | None) -> CellRows:
    """Remove the labels that pandas writes above and beside its values, around an empty corner."""
    has_empty_corner = len(rows) > 1 and len(rows[0]) > 1 and not rows[0][0].text
    if not has_empty_corner:
        return rows
    values = [row[1:] for row in rows[1:]]
    column_labels = [cell.text for cell in rows[0][1:]]
    return values if _is_matrix(values, planar_size) or counts_up(column_labels) else rows


def _is_matrix(rows: CellRows, planar_size: PlanarSize | None) -> bool:
    """Say whether the cells have the shape of the planar array, either way round."""
    if planar_size is None or min(planar_size) <= 1:
        return False
    return sorted(planar_size) == sorted((len(rows), len(rows[0])))


def _transposed(rows: CellRows) -> CellRows:
    """Exchange the rows and the columns."""
    return [list(column) for column in zip(*rows, strict=True)]


def _cell_rows(rows: list[TextRow], delimiter: str = " ", width: int = 0) -> CellRows:
    """Make cells from rows of text, padding each row to `width` or else to the widest row.

    If the table is known to use decimal commas, they become points. That settles the meaning of
    a cell such as "1,000", which would otherwise be ambiguous.
    """
    width = width or max(len(row.cells) for row in rows)
    if width * len(rows) > _MOST_CELLS:
        raise too_large_error(rows[-1].line_number)
    for row in rows:
        if len(row.cells) > width:
            raise row_error("error.row.wide", row.line_number, given=len(row.cells), width=width)

    # Spreadsheets separate cells with semicolons in countries where the decimal mark is a comma.
    with_commas = (text[:80] for row in rows for text in row.cells if "," in text)
    commas_are_decimal = delimiter == ";" or any(map(_CERTAIN_DECIMAL_COMMA.search, with_commas))
    cell_rows = []
    for row in rows:
        texts = row.cells + [""] * (width - len(row.cells))
        if commas_are_decimal:
            texts = [text if "." in text else text.replace(",", ".") for text in texts]
        cell_rows.append([TableCell(row.line_number, text) for text in texts])
    return cell_rows
