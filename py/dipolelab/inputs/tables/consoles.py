"""Split vectors and matrices into rows of cells, as they are typed in code or printed by a console.

This lets a student paste numbers, such as an array's weights, straight from another program. Each
`_from_…` function reads one form of text, and returns an empty list if the text has another form.
A *cell* is the text of one value. It is not converted to a number here.

The forms of MATLAB, Octave, Python, R, Julia, Mathematica, Fortran and JSON are recognised by
their patterns. The text is never run as code. A *literal* is a vector or a matrix written in
brackets, such as [1 2 3], array([[1, 2], [3, 4]]) or c(1, 2).
"""

import re
from typing import NamedTuple

from ..settings import MOST_IN_A_PLANE
from .complex_notation import join_complex_parts
from .text_rows import TextRow, row_error, split_lines, too_large_error

#: What gives a literal its name: `w = `, R's `w <- ` or JSON's `"w": `, after any prompt.
_ASSIGNMENT = r"[ \t{>]{0,9}\"?(?P<name>[^\W\d]\w{0,40})\"?[ \t]{0,9}(?:=|<-|:)[ \t]{0,9}"
#: The start of a literal, at the start of a line, such as `w = np.array([0`.
_LITERAL_START = re.compile(
    rf"^(?:{_ASSIGNMENT})?[ \t]{{0,80}}"
    r"(?:[\w.]{1,20}(?=\())?"  # a function, such as np.array
    r"(?P<brackets>[\[({][\[({\s]{0,80}[-+−]?(?:[.0-9π]|pi\b))",  # brackets, and then a number
    re.MULTILINE,
)
#: What may follow a literal on its line: a transpose, punctuation and a comment.
_AFTER_LITERAL = re.compile(r"(?:\.T)?[\s;,.'}]*(?:[%#].*)?")
#: The brackets of 1/(2*pi) belong to a single value, and do not enclose a row.
_BRACKETS_AROUND_PI = r"\([\w.*/+-]{0,40}(?:pi|π)[\w.*/+-]{0,40}\)"
#: An innermost pair of brackets, and the values between them.
_BRACKETED_ROW = re.compile(r"[\[({]((?:[^\[\](){}]++|" + _BRACKETS_AROUND_PI + r")*+)[\])}]")
#: More literals than this are not separate variables, but probably the rows of one table.
_MOST_LITERALS = 7
#: A line with this many characters was probably broken by a console, and not by its author.
_WRAPPED_LINE_LENGTH = 48

#: Python prints a single number as np.float64(0.5) or as (1+2j).
_WRAPPED_NUMBER = re.compile(r"(?:np\.\w{1,12})\(([^()]{1,80})\)|\(([^(),]{0,80}j)\)")
#: What a console prints in place of the values that it leaves out of a long vector.
_OMISSION_MARKS = {"...", "…", "⋮"}

# The lines that MATLAB, Octave and Julia print around the values of a variable.
#: "w =", or Julia's "3-element Vector{Float64}:".
_VARIABLE_TITLE = re.compile(
    r"\s*(?:(?P<name>\w{1,40}) ?=|\d+(?:-element|×\d+) (?:Vector|Matrix).*:)\s*"
)
#: "Columns 1 through 7".
_COLUMNS_TITLE = re.compile(r"\s*Columns? \d+.*")
#: "1.0e+02 *", a factor that multiplies all the values below it.
_COMMON_FACTOR = re.compile(r"\s*(1\.0+e[-+]\d{1,2}) \*\s*")
#: A prompt, a description such as "1×3 double", or a blank line.
_LINE_WITHOUT_VALUES = re.compile(r"\s*(?:>>.*|\d+[×x]\d+ .*(?:double|single).*)?\s*")


class Variable(NamedTuple):
    """One vector or matrix. Its name is "" if the text gives it none."""

    name: str
    rows: list[TextRow]


def find_variables(text: str) -> list[Variable]:
    """Return the vectors and matrices in text, or none if it is not code or a console's output.

    >>> (variable,) = find_variables("w = [1 2; 3 4];")
    >>> variable.name, [row.cells for row in variable.rows]
    ('w', [['1', '2'], ['3', '4']])
    """
    text = re.sub(r'\], ?(?="\w+":)', "]\n", text)  # JSON may have all its lists on one line
    lines = [
        _WRAPPED_NUMBER.sub(lambda match: match[1] or match[2], line) for line in split_lines(text)
    ]
    variables = (
        _from_r_output(lines)
        or _from_literals("\n".join(lines))
        or _from_bracketed_lines(lines)
        or _from_matlab_output(lines)
    )
    for variable in variables:
        for row in variable.rows:
            if _OMISSION_MARKS.intersection(row.cells):
                raise row_error("error.row.elided", row.line_number)
    return variables


def _split_values(line_number: int, values: str) -> TextRow:
    """Make a row from values that are separated by spaces or commas."""
    # No array has more than MOST_IN_A_PLANE elements. A value such as 1 + 2i takes three words.
    if len(values.split()) > 3 * MOST_IN_A_PLANE:
        raise too_large_error(line_number)
    return TextRow(line_number, re.findall(r"[^\s,]+", join_complex_parts(values)))


def _from_r_output(lines: list[str]) -> list[Variable]:
    """Read a vector as R prints it: each line starts with an index, as in "[1] 0.5 1.0"."""
    values = []
    for line in filter(str.strip, lines):
        match = re.match(r"\s*\[\d+\] +(\S.*)", line)
        if not match:
            return []
        values.append(match[1])
    return [Variable("", [_split_values(1, " ".join(values))])] if values else []


def _from_bracketed_lines(lines: list[str]) -> list[Variable]:
    """Read a table with each line in brackets, such as the "(0.5,90)" of Fortran and C++."""
    contents = {}
    for line_number, line in enumerate(lines, 1):
        if match := re.fullmatch(r"\s*[(\[](.*)[)\]],?\s*", line):
            contents[line_number] = match[1]
        elif line.strip():
            return []
    if len(contents) < 2:
        return []
    rows = [_split_values(line_number, values) for line_number, values in contents.items()]
    return [Variable("", rows)]


def _from_literals(text: str) -> list[Variable]:
    """Read literals such as "amp = [1 2 1]", each as one variable.

    Each literal after the first must have a name. Otherwise they are probably the rows of one
    table, which `_from_bracketed_lines` reads.
    """
    variables: list[Variable] = []
    search_from = 0
    while match := _LITERAL_START.search(text, search_from):
        start = match.start("brackets")
        end = _end_of_brackets(text, start)
        if end is None:
            return []
        rest_of_line = text[end : end + 80].partition("\n")[0]
        if not _AFTER_LITERAL.fullmatch(rest_of_line):
            return []  # the brackets enclose only the first cell of a delimited row
        literal = text[start:end]
        line_number = text.count("\n", 0, start) + 1
        # In MATLAB, ' conjugates as well as transposing. The user may not have meant that.
        if rest_of_line.startswith("'") and re.search("[0-9.][ij]", literal):
            raise row_error("error.row.conjugated", line_number)
        variables.append(Variable(match["name"] or "", _rows_of_literal(literal, line_number)))
        search_from = end
        if len(variables) > _MOST_LITERALS:
            return []
    return variables if all(variable.name for variable in variables[1:]) else []


def _end_of_brackets(text: str, start: int) -> int | None:
    """Return the index after the bracket that closes the one at `start`, or None if none does."""
    depth = 0
    for bracket in re.finditer(r"[\[\](){}]", text[start:]):
        depth += 1 if bracket[0] in "[({" else -1
        if depth == 0:
            return start + bracket.end()
    return None


def _rows_of_literal(literal: str, first_line: int) -> list[TextRow]:
    """Split a literal into rows, whether or not each row has brackets of its own."""
    bracketed_rows = list(_BRACKETED_ROW.finditer(literal))
    has_numbers_outside_rows = re.search(r"\b\d", _BRACKETED_ROW.sub("", literal))
    if has_numbers_outside_rows:
        # The inner brackets are then part of a value, as in [1, sqrt(2), 1], and are not a row.
        return _rows_in_one_bracket(literal[1:-1], first_line)
    if len(bracketed_rows) == 1:
        return _rows_in_one_bracket(bracketed_rows[0][1], first_line)
    rows = []
    line_number, previous_start = first_line, bracketed_rows[0].start()
    for match in bracketed_rows:
        line_number += literal.count("\n", previous_start, match.start())
        previous_start = match.start()
        rows.append(_split_values(line_number, match[1]))
    return rows


def _rows_in_one_bracket(contents: str, first_line: int) -> list[TextRow]:
    """Split what stands between one pair of brackets into rows, at semicolons or line breaks.

    Semicolons decide the rows if there are any. Otherwise a line break may end a row of a matrix,
    or it may just continue a long vector. It is taken to continue a vector if the lines have
    different numbers of values, or if the first line is long or ends with a comma.
    """
    contents = re.sub(r"\.\.\.[ \t]*\n", " ", contents)  # MATLAB continues a line with ...
    lines = [line for line in contents.split("\n") if line.strip()]
    row_lengths = {len(_split_values(first_line, line).cells) for line in lines}
    is_one_long_vector = (
        len(row_lengths) != 1
        or len(lines[0]) >= _WRAPPED_LINE_LENGTH
        or lines[0].rstrip().endswith(",")
    )
    if ";" in contents:
        row_texts = contents.split(";")
    elif is_one_long_vector:
        row_texts = [contents]
    else:
        row_texts = lines
    # The line numbers are for error messages. The rows of [1 2; 3 4] are both on the first line.
    each_row_has_a_line = len(row_texts) <= contents.count("\n") + 1
    return [
        _split_values(first_line + index if each_row_has_a_line else first_line, row_text)
        for index, row_text in enumerate(row_texts)
        if row_text.strip()
    ]


def _from_matlab_output(lines: list[str]) -> list[Variable]:
    """Read variables as MATLAB, Octave and Julia print them.

    A wide matrix is printed a few columns at a time. Each group of columns continues the rows of
    the group before it.
    """
    starts_with_a_title = any(
        _VARIABLE_TITLE.fullmatch(line) or _COLUMNS_TITLE.fullmatch(line) for line in lines[:9]
    )
    if not starts_with_a_title:
        return []
    variables = [Variable("", [])]  # for any values that were copied without their title
    row_index, common_factor = 0, 1.0
    for line_number, line in enumerate(lines, 1):
        if title := _VARIABLE_TITLE.fullmatch(line):
            variables.append(Variable(title["name"] or "", []))
            row_index, common_factor = 0, 1.0
        elif _COLUMNS_TITLE.fullmatch(line):
            row_index = 0
        elif factor := _COMMON_FACTOR.fullmatch(line):
            common_factor = float(factor[1])
        elif not _LINE_WITHOUT_VALUES.fullmatch(line):
            rows = variables[-1].rows
            if row_index == len(rows):
                rows.append(TextRow(line_number, []))
            printed = _split_values(line_number, line)
            rows[row_index].cells.extend(_multiplied_cells(printed, common_factor))
            row_index += 1
    return [variable for variable in variables if variable.rows]


def _multiplied_cells(row: TextRow, factor: float) -> list[str]:
    """Return the texts of a row's values after each has been multiplied by `factor`."""
    if factor == 1:
        return row.cells
    try:
        values = [factor * complex(cell.replace("i", "j")) for cell in row.cells]
    except ValueError:
        raise row_error("error.row.unreadable", row.line_number) from None
    return [f"{value:.12g}" if value.imag else f"{value.real:.12g}" for value in values]
