"""Get the text of a table from a user's file, or say what kind of file it is instead."""

import io
import re
import zipfile

from ...words import Phrase
from .. import encoding
from ..errors import InputError

#: The first bytes of some kinds of file that cannot be read. Each has the name of an error message,
#: which tells the user how to export a table from such a file.
_SIGNATURES = {
    b"MATLAB ": "matlab",
    b"Octave-1-": "matlab",
    b"\x93NUMPY": "numpy",
    b"\xd0\xcf\x11\xe0": "other-workbook",  # .xls
}
_ZIP_SIGNATURE = b"PK\x03\x04"  # an Excel workbook (.xlsx) is a zip file
#: NEC is an antenna simulator. Its input file is called a deck, and each line is called a card. A
#: GW card describes a wire, GE ends the geometry, and EN ends the deck.
_NEC_WIRE_CARD = re.compile(r"^[ \t]{0,9}GW[ \t,]{0,9}\d", re.MULTILINE | re.IGNORECASE)
_NEC_CLOSING_CARD = re.compile(r"^[ \t]{0,9}(?:GE|EN)\b", re.MULTILINE | re.IGNORECASE)


def text_of(data: bytes) -> tuple[str, list[Phrase]]:
    """Return the table in a text file or an Excel workbook, and any notes on how it was chosen."""
    for signature, kind in _SIGNATURES.items():
        # A text file's title may begin with "MATLAB" too, but it has no zero bytes.
        if data.startswith(signature) and b"\0" in data:
            raise InputError(Phrase(f"error.file.{kind}"))
    encoding.check_size(data)
    if not data.startswith(_ZIP_SIGNATURE):
        return encoding.decode(data), []
    _check_is_workbook(data)
    from .workbook import sheet_as_text  # the page loads openpyxl only for a zip file

    return sheet_as_text(data)


def check_is_not_nec_deck(text: str) -> None:
    """Reject an input file for NEC, whose lines of numbers could be mistaken for a table's rows."""
    if _NEC_WIRE_CARD.search(text) and _NEC_CLOSING_CARD.search(text):
        raise InputError(Phrase("error.file.nec"))


def _check_is_workbook(data: bytes) -> None:
    """Reject a zip file that is not an Excel workbook, and say what it is."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            names = archive.namelist()
    except (zipfile.BadZipFile, NotImplementedError, ValueError):
        raise InputError(Phrase("error.file.damaged-workbook")) from None
    if any(name.endswith(".npy") for name in names):
        raise InputError(Phrase("error.file.numpy"))
    if "xl/workbook.xml" not in names:
        raise InputError(Phrase("error.file.other-workbook"))
