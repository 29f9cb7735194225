"""Split delimited text, such as a CSV file or a pasted spreadsheet, into rows of cells."""

import csv
import re

from .complex_notation import join_complex_parts
from .text_rows import TextRow, row_error, split_lines

#: In order of preference. Commas and spaces come last, because they also occur inside cells.
DELIMITERS = ("\t", ";", "|", ",", " ")

#: The start of a comment line: #, %, // or !. The last two parts exclude data that looks like one.
_COMMENT_MARK = re.compile(
    r'\s*"?(?:#++|%++|//|!)'
    r'(?![0-9,;|\t"])'  # "#3" is the name of a port, and "#," starts a row of headings
    r"(?!N/A|[A-Z/0_]{2,12}[!?])"  # "#N/A" and "#DIV/0!" are a spreadsheet's errors
)
#: Lines that tools write around a table, and that say nothing about its values.
_DECORATION = re.compile(
    r"\s*(?:```"  # Markdown's code fence
    r'|"?sep='  # Excel's note of the delimiter
    r"|(?:Name: .*)?dtype: "  # the last line of a pandas series
    r"|[-=|:+ ]{5,}$)",  # a horizontal rule
    re.IGNORECASE,
)
#: A line of only these is blank. Old programs end a file with \x1a, or pad it with \0.
_BLANK_CHARACTERS = ' \t;,|"\x1a\0\u00a0'
#: The end of a number, any short unit, spaces, and the start of another number: "0.5V -90".
_SPACE_BETWEEN_NUMBERS = re.compile(r"[0-9][^\s,;]{0,9} +[-+−.(0-9]")
#: A space that separates a unit from its heading or its number, and not one cell from the next.
_SPACE_BEFORE_UNIT = re.compile(
    r"(?<=\S) (?=[(\[][^\d.+-])"  # "Phase (deg)"
    r"|(?<=\S) (?=in )|(?<= in) "  # both of the spaces in "Phase in degrees"
    r"|(?<=\S) (?=deg|rad|°|dB|[mk]?[VAW]\b|[cm]m\b)"  # "500 mV"
)
_NO_BREAK_SPACE = "\u00a0"


def split_line(line: str, delimiter: str, line_number: int) -> list[str]:
    """Split one line into cells, and drop any empty cells at its end.

    >>> split_line('1, "0,5", 90,,', ",", line_number=1)
    ['1', '0,5', '90']
    """
    if delimiter == " ":
        # Protect the spaces that are inside a cell, as in "1 + 2j" and "500 mV".
        line = _SPACE_BEFORE_UNIT.sub(_NO_BREAK_SPACE, join_complex_parts(line))
    try:
        (cells,) = csv.reader([line], delimiter=delimiter, skipinitialspace=True)
    except csv.Error:
        raise row_error("error.row.unreadable", line_number) from None
    cells = [cell.strip() for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def _guess_delimiter(lines: list[str]) -> str:
    """Choose the delimiter from the last few lines, since the first lines may be titles.

    The first of tab, ";", "|" and "," that is in most of those lines is chosen. But if spaces
    separate the numbers on every line, commas are taken to be decimal commas, and a space is used.
    """
    sample_size = min(max(len(lines) // 2, 1), 5)
    # The spaces inside a complex number, as in "1 + 2j", are removed so that they do not count.
    sample = [join_complex_parts(line.strip()[:2000]) for line in lines[-sample_size:]]
    spaces_separate_numbers = all(
        _SPACE_BETWEEN_NUMBERS.search(_SPACE_BEFORE_UNIT.sub("", line)) for line in sample
    )
    for delimiter in ("\t", ";", "|", ","):
        is_in_most_lines = sum(delimiter in line for line in sample) > len(sample) / 2
        if is_in_most_lines:
            commas_are_decimal = delimiter == "," and spaces_separate_numbers  # as in "0,5 90"
            return " " if commas_are_decimal else delimiter
    # Otherwise there may be only one column, and splitting at tabs leaves its cells whole.
    return " " if spaces_separate_numbers else "\t"


def _without_left_margin(rows: list[TextRow]) -> list[TextRow]:
    """Remove the empty columns to the left of a table that does not start in column A."""
    first_filled_columns = (
        next(index for index, cell in enumerate(row.cells) if cell) for row in rows if row.cells
    )
    margin = min(first_filled_columns, default=0)
    return [row._replace(cells=row.cells[margin:]) for row in rows]


def split_rows(text: str, delimiter: str | None = None) -> tuple[list[TextRow], str]:
    """Return the rows that hold cells or a comment, and the delimiter that separates the cells.

    The delimiter is guessed unless it is given.
    """
    lines = {
        line_number: line
        for line_number, line in enumerate(split_lines(text), 1)
        if line.strip(_BLANK_CHARACTERS) and not _DECORATION.match(line)
    }
    if delimiter is None:
        uncommented = [line for line in lines.values() if not _COMMENT_MARK.match(line)]
        delimiter = _guess_delimiter(uncommented)
    rows = []
    for line_number, line in lines.items():
        if mark := _COMMENT_MARK.match(line):
            rows.append(TextRow(line_number, [], comment=line[mark.end() :].strip()))
        else:
            rows.append(TextRow(line_number, split_line(line, delimiter, line_number)))
    return [row for row in _without_left_margin(rows) if row.cells or row.comment], delimiter
