"""Turn a sheet of an Excel workbook into text, as if its cells had been copied and pasted."""

import io
import warnings
import zipfile
from functools import lru_cache
from itertools import islice

import openpyxl

from ...words import Phrase, quoted
from ..errors import InputError
from ..settings import MOST_IN_A_PLANE
from .sheet import MOST_COLUMNS

#: A workbook is a zip file, so a small one can unpack into far more than a table could use.
_LARGEST_UNPACKED = 10_000_000  # bytes
#: Reading stops after this many rows. The largest planar array has `MOST_IN_A_PLANE` elements, with
#: a row for each. Reading a little further lets the code that parses the text see that a table is
#: too long, and report it.
_MOST_ROWS = MOST_IN_A_PLANE + 100
#: Reading stops after this many columns, which is 1026. A table that is written sideways has a
#: column for each element, and the longest linear array has 1024 elements.
_WIDEST_SHEET = 16 * MOST_COLUMNS + 2


@lru_cache(maxsize=1)  # the import dialog reads the same file again whenever an option changes
def sheet_as_text(data: bytes) -> tuple[str, list[Phrase]]:
    """Return one sheet as tab-separated text, with a note that names it if there are other sheets.

    The sheet is the one that was open when the workbook was saved or, if that has no numbers, the
    first that has. A formula gives the value that Excel last computed for it.
    """
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > _LARGEST_UNPACKED:
            raise InputError(Phrase("error.file.large-workbook"))
    try:
        with warnings.catch_warnings(action="ignore"):  # they concern styles and charts
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            open_sheet_first = sorted(book.worksheets, key=lambda sheet: sheet is not book.active)
            for sheet in open_sheet_first:
                sheet.reset_dimensions()  # some programs record a wrong size
                text = "\n".join(map(_row_as_text, islice(sheet.values, _MOST_ROWS)))
                if any(map(str.isdigit, text)):
                    note = Phrase("table.sheet", name=quoted(sheet.title))
                    return text, [note] if len(book.worksheets) > 1 else []
    except Exception:  # openpyxl raises many kinds of exception for a damaged file
        raise InputError(Phrase("error.file.damaged-workbook")) from None
    raise InputError(Phrase("error.no-weights"))


def _row_as_text(cells: tuple[object, ...]) -> str:
    """Write one row of a sheet as one line of text. A line break in a cell becomes a space."""
    texts = ("" if cell is None else " ".join(str(cell).split()) for cell in cells[:_WIDEST_SHEET])
    return "\t".join(texts).rstrip("\t")
