"""Turn the bytes of a user's file into text, whatever encoding the file was saved in."""

import re

from ..words import Phrase
from .errors import InputError

LARGEST_FILE = 2_000_000  # bytes

#: How spreadsheet files start: .xlsx and .ods are zip archives, and .xls has its own signature.
_WORKBOOK_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_UTF16_BYTE_ORDER_MARKS = (b"\xff\xfe", b"\xfe\xff")
#: Tells the Thai code page from the Western one. Both use the bytes above 127, but Western accents
#: come only one or two at a time, and inside words of Latin letters.
_THAI_TEXT = re.compile(
    rb"[\xa1-\xfb]{3}"  # a Thai word
    rb"|(?<![A-Za-z(\[])[\xf0-\xf9](?![A-Za-z])"  # a Thai digit
)


def check_size(content: bytes | str) -> None:
    """Reject a file, or pasted text, that is too large to read."""
    if len(content) > LARGEST_FILE:
        raise InputError(Phrase("error.file-size", limit=LARGEST_FILE // 1_000_000))


def decode(data: bytes) -> str:
    """Return a file's text, having worked out its encoding. A spreadsheet workbook is rejected.

    The file may be in UTF-8 or UTF-16, with or without a byte-order mark, or in the Thai or the
    Western code page of Windows.
    """
    check_size(data)
    if data.startswith(_WORKBOOK_SIGNATURES):
        raise InputError(Phrase("error.workbook"))
    if data.startswith(_UTF16_BYTE_ORDER_MARKS):
        return data.decode("utf-16", "replace")
    # In UTF-16 each digit and Latin letter has a zero byte, whose side gives the byte order.
    has_many_zero_bytes = data.count(0) > len(data) / 8
    if has_many_zero_bytes:
        zeros_come_second = data[1::2].count(0) > data[::2].count(0)
        return data.decode("utf-16-le" if zeros_come_second else "utf-16-be", "replace")
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:
        return data.decode("cp874" if _THAI_TEXT.search(data) else "cp1252", "replace")
