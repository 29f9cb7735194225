"""Separate delimited text into its titles and comments, its row of headings, and its data.

The text is a table that a user imports, such as the amplitude and phase (the *weight*) of each
element of an array. It may come from any program, so its layout has to be guessed.

*Delimited* text is a CSV file or a pasted spreadsheet. Each line becomes a `TextRow`, which has
either `cells` or, if the line is commented out, a `comment` and no cells. The *preamble* is the
titles and comments above the data. It is kept because it may state a column's unit.

A heading is *recognised* if it names a *quantity* that the lab knows, such as amplitude or length.
A *main* heading names a weight or a position, as "Phase" and "x" do.
"""

from collections.abc import Iterator
from typing import NamedTuple

from ...words import Phrase
from ..errors import InputError
from . import delimited, headings
from .cell_values import KNOWN_UNITS, counts_up, is_number
from .text_rows import TextRow

#: The most columns that a table may have, when it has one row for each element.
MOST_COLUMNS = 64
#: Only this many rows are examined to find the headings, so that a long table is read quickly.
_ROWS_EXAMINED = 50
#: The preamble keeps only this many characters of each line.
_LONGEST_TITLE = 200


class Sheet(NamedTuple):
    """The parts of a CSV file or of a pasted spreadsheet."""

    preamble: str  # the titles and comments above the data, one on each line
    heading_row: TextRow | None
    data_rows: list[TextRow]
    delimiter: str


def read_sheet(text: str, delimiter: str | None = None) -> Sheet:
    """Split text into rows, and find its headings. The delimiter is guessed unless it is given."""
    rows, delimiter = delimited.split_rows(text, delimiter)
    data_start = _index_of_first_data_row(rows)
    rows_above = rows[:data_start]
    data_rows = [row for row in rows[data_start:] if row.cells]
    if not data_rows:
        raise InputError(Phrase("error.no-weights"))
    heading_row = _find_heading_row(rows_above, data_rows, delimiter)

    if heading_row:
        has_one_column = len(heading_row.cells) == 1
    else:
        has_one_column = any(len(row.cells) == 1 for row in data_rows)
    if has_one_column and delimiter == ",":
        # A single column needs no delimiter, so any commas are decimal commas, as in "0,5". Read
        # the text again with tabs as the delimiter, which leaves each line whole.
        return read_sheet(text, "\t")

    if heading_row:
        # Include any rows of words below the headings. They are bad data, which must be reported.
        data_rows = [row for row in rows if row.cells and row.line_number > heading_row.line_number]
        rows_above = [row for row in rows_above if row.line_number != heading_row.line_number]
        if len(data_rows) > 1 and _is_row_of_units(data_rows[0]):
            heading_row = _with_units(heading_row, data_rows.pop(0))
    titles = (row.comment or " ".join(row.cells) for row in rows_above)
    preamble = "\n".join(title[:_LONGEST_TITLE] for title in titles)
    return Sheet(preamble, heading_row, data_rows, delimiter)


def has_main_heading(cells: list[str]) -> bool:
    """Say whether any cell is a heading for a weight or a position, such as "Phase" or "x"."""
    columns = map(headings.read_heading, cells[:MOST_COLUMNS])
    return any(column.quantity in headings.MAIN_QUANTITIES for column in columns)


def _has_number(cells: list[str]) -> bool:
    """Say whether any of the cells holds a number."""
    return any(map(is_number, cells[:MOST_COLUMNS]))


def _index_of_first_data_row(rows: list[TextRow]) -> int:
    """Find where the data starts, or return the number of rows if there is no data.

    The data starts at the first row with a number. However, a title such as "Frequency,300" also
    has a number. If there is a row of headings, the data must therefore be below it.
    """
    top_rows = rows[:_ROWS_EXAMINED]
    numeric_indices = [index for index, row in enumerate(top_rows) if _has_number(row.cells)]
    for index, row in enumerate(top_rows):
        if index not in numeric_indices and has_main_heading(row.cells):
            numeric_rows_below = (numeric for numeric in numeric_indices if numeric > index)
            return next(numeric_rows_below, index + 1)
    return numeric_indices[0] if numeric_indices else len(rows)


def _one_word_headings(row: TextRow) -> list[str]:
    """Try to read each word of a row as a heading, for a table whose delimiter is a space.

    The row's cells may be wrong in such a table, because a unit was kept in one cell with the word
    before it. That is right for "Amplitude dB", which is one heading. But "mag deg" is two
    headings, since "deg" stands for the phase.

    So return the separate words if each names a different quantity, or else an empty list.
    """
    words = (row.comment or " ".join(row.cells)).split()[:MOST_COLUMNS]
    quantities = {headings.read_heading(word).quantity for word in words} - {""}
    return words if len(quantities) == len(words) else []


def _possible_headings(row: TextRow, delimiter: str) -> Iterator[list[str]]:
    """Yield each way in which a row could be split into headings.

    Headings may be commented out, as in "# amp, phase". Most comments are sentences, though, so a
    comment is offered only if it looks like a list of headings.
    """
    if row.cells:
        yield row.cells
        return
    # numpy.savetxt writes its header as it was given, so its delimiter may not be the data's.
    for separator in (delimiter, *delimited.DELIMITERS):
        names = delimited.split_line(row.comment, separator, row.line_number)[:MOST_COLUMNS]
        recognised = [column for column in map(headings.read_heading, names) if column.quantity]
        is_list_of_single_words = (
            separator != " " and len(names) > 1 and not any(" " in name for name in names)
        )
        enough_are_recognised = len(recognised) >= min(len(names), 2)
        names_a_unit = any(column.unit for column in recognised)
        if is_list_of_single_words or enough_are_recognised or names_a_unit:
            yield names


def _find_heading_row(
    rows_above: list[TextRow], data_rows: list[TextRow], delimiter: str
) -> TextRow | None:
    """Choose the row of headings from the rows above the data, or return None if there is none.

    The best choice is the lowest row that names a weight or a position. Failing that, the row just
    above the data is chosen if it has a word for each column. The user is then told that those
    headings are not recognised. Ignoring the row would have the columns guessed, perhaps wrongly.
    """
    width = max(len(row.cells) for row in data_rows[:_ROWS_EXAMINED])
    first_column = [row.cells[0] for row in data_rows[:_ROWS_EXAMINED]]
    unrecognised_row = None
    for row in reversed(rows_above):
        # Where spaces separate the columns, first try one word for each column.
        words = _one_word_headings(row) if delimiter == " " else []
        if len(words) == width and has_main_heading(words):
            return TextRow(row.line_number, words)
        for names in _possible_headings(row, delimiter):
            has_name_for_each_column = len(names) == width
            if not has_main_heading(names):
                # Remember a possible row of unknown headings, but look higher for a better row.
                is_just_above_data = row is rows_above[-1]
                fits_data = has_name_for_each_column and width > 1 and not _has_number(names)
                if is_just_above_data and fits_data:
                    unrecognised_row = TextRow(row.line_number, names)
                continue

            # pandas prints the numbers of its rows as a first column that has no heading.
            if len(names) == width - 1 and delimiter == " " and counts_up(first_column):
                return TextRow(row.line_number, ["element", *names])
            # A row of several cells is accepted even if it is wider or narrower than the data.
            has_several_cells = len(row.cells) > 1  # a comment has none
            if has_name_for_each_column or has_several_cells:
                return TextRow(row.line_number, names)
            # What remains is a comment, or a single cell above wider data. "Taylor weights" is a
            # title. A bare "Amplitude" heads one column, which was split at its decimal commas.
            is_comment = not row.cells
            is_title = is_comment or headings.read_heading(names[0]).has_other_words
            if not is_title and _has_number(first_column):
                return TextRow(row.line_number, names)
    return unrecognised_row


def _is_row_of_units(row: TextRow) -> bool:
    """Say whether a row holds nothing but units, as in "[dB], [deg]"."""
    words = (cell.strip("[]()-").casefold() for cell in row.cells[:MOST_COLUMNS])
    units = [headings.unit_symbol(word) for word in words]
    return any(units) and KNOWN_UNITS.issuperset(units)


def _with_units(heading_row: TextRow, unit_row: TextRow) -> TextRow:
    """Append to each heading the unit that stands below it, to give "Phase [deg]" and the like."""
    names = heading_row.cells
    units = unit_row.cells + [""] * len(names)  # the last columns may have no unit
    joined = [f"{name} {unit}".strip() for name, unit in zip(names, units, strict=False)]
    return heading_row._replace(cells=joined)
