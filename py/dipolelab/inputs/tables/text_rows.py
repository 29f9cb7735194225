"""The lines of a table's text, the rows that they are split into, and errors that name a line."""

from typing import NamedTuple

from ...words import Phrase
from ..errors import InputError
from ..settings import MOST_IN_A_PLANE

#: Three lines for each element of the largest planar array. MATLAB or Python may print a line for
#: each amplitude and another for each phase, and the third allows for labels between them.
_MOST_LINES = 3 * MOST_IN_A_PLANE


class TextRow(NamedTuple):
    """One line of a table, split into the texts of its cells."""

    line_number: int  # counted from 1, as an editor or a spreadsheet shows it
    cells: list[str]
    comment: str = ""  # the text of a line that is commented out; such a row has no cells


def row_error(message: str, line_number: int, **parameters: object) -> InputError:
    """Make the error that rejects a table at one of its lines. `message` is a key in words/."""
    return InputError(Phrase(message, row=line_number, **parameters))


def too_large_error(line_number: int) -> InputError:
    """Make the error that rejects a table with more values than the largest array can use."""
    return row_error("error.row.many", line_number, limit=MOST_IN_A_PLANE)


def split_lines(text: str) -> list[str]:
    """Split text at any system's line endings. Empty lines are kept, so that lines can be counted.

    Text with too many lines is rejected here, before any time is spent on reading them.
    """
    text = text.replace("\ufeff", "")  # a byte-order mark
    lines = text.replace("\r\n", "\n").replace("\r", "\n").split("\n")
    if len(lines) - lines.count("") > _MOST_LINES:
        raise too_large_error(_MOST_LINES)
    return lines
