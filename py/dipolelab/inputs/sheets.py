"""Rows of cells from a file or a paste, however a spreadsheet wrote it."""

import csv
import re

from ..words import Phrase
from .errors import InputError

LARGEST_FILE = 2_000_000  # bytes

Row = tuple[int, list[str]]  # its number in the file, and its cells


def decode(data: bytes) -> str:
    """UTF-8 or UTF-16, with or without a byte-order mark; failing those, the Thai code page."""
    if len(data) > LARGEST_FILE:
        raise InputError(Phrase("error.file-size", limit=LARGEST_FILE // 1_000_000))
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
        return data.decode("cp874", "replace")


def rows(text: str, delimiter: str | None = None) -> tuple[list[Row], str]:
    """The rows that hold anything, without empty columns at the sides; and the delimiter."""
    lines = [
        (number, line)
        for number, line in enumerate(re.split(r"\r\n|\r|\n", text.replace("\ufeff", "")), 1)
        if line.strip(' \t;,|"\x1a\0\u00a0')
        and not re.match(r"\s*(# |```|\"?sep=)", line, re.IGNORECASE)
    ]
    if delimiter is None:
        # Most of the last lines are data, whatever titles stand above them.
        tail = [line.strip() for _, line in lines[-5:][-max(len(lines) // 2, 1) :]]
        found = (mark for mark in "\t;|," if 2 * sum(mark in line for line in tail) > len(tail))
        spaced = all(re.search(r"[0-9] +[-+−.0-9]", line) for line in tail)
        delimiter = next(found, " " if spaced else "\t")
        delimiter = " " if spaced and delimiter == "," else delimiter
    table = []
    for number, line in lines:
        try:
            (cells,) = csv.reader([line], delimiter=delimiter, skipinitialspace=True)
        except csv.Error:
            raise InputError(Phrase("error.row.unreadable", row=number)) from None
        cells = [cell.strip() for cell in cells]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            table.append((number, cells))
    margin = min((next(i for i, cell in enumerate(cells) if cell) for _, cells in table), default=0)
    return [(number, cells[margin:]) for number, cells in table], delimiter
