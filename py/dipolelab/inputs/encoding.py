"""The text of a user's file, whatever encoding it was saved in."""

import re

from ..words import Phrase
from .errors import InputError

LARGEST_FILE = 2_000_000  # bytes


def check_size(content: bytes | str) -> None:
    if len(content) > LARGEST_FILE:
        raise InputError(Phrase("error.file-size", limit=LARGEST_FILE // 1_000_000))


def decode(data: bytes) -> str:
    """UTF-8 or UTF-16, with or without a byte-order mark; or the Thai or Western code page."""
    check_size(data)
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise InputError(Phrase("error.workbook"))
    if data.startswith((b"\xff\xfe", b"\xfe\xff")):
        return data.decode("utf-16", "replace")
    if data.count(0) > len(data) / 8:
        order = "le" if data[1::2].count(0) > data[::2].count(0) else "be"
        return data.decode(f"utf-16-{order}", "replace")
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:
        # Thai words are runs of high bytes, and its digits stand apart from Latin letters.
        # Western accents come one or two at a time, within words.
        thai = re.search(rb"[\xa1-\xfb]{3}|(?<![A-Za-z(\[])[\xf0-\xf9](?![A-Za-z])", data)
        return data.decode("cp874" if thai else "cp1252", "replace")
