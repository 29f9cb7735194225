"""Read a table of weights. Where it could mean two things, say so and do not guess."""

import math
import re

from ..words import Phrase, quoted
from . import numbers, sheets
from .errors import InputError
from .kinds import DEGREES, PLAIN, Number
from .link import Edits
from .settings import AMPLITUDE, PHASE, Settings
from .sheets import Row

_NAMES = {
    "element": r"element(no|number)?|n|no|number|index|#|อีลิเมนต์|ลำดับ|ลำดับที่",
    "amp": r"(amplitude|amp|magnitude|mag|weight|แอมพลิจูด|ขนาด)s?(db|linear|lin|v)?",
    "phase": r"(phase|angle|เฟส|มุม)s?(deg|degrees?|°|องศา|rad|radians?)?",
    "on": r"on|enabled|active|เปิด",
}
_SWITCH = dict.fromkeys(["1", "on", "yes", "y", "true", "เปิด"], 1.0)
_SWITCH |= dict.fromkeys(["0", "off", "no", "n", "false", "ปิด"], 0.0)
_KINDS = {
    "element": Number(PLAIN, 0, 1e6),
    "amp": AMPLITUDE,
    "phase": PHASE,
    "on": Number(PLAIN, 0, 1),
}
_MOST_ROWS = 128 * 128

Columns = dict[str, tuple[int, str]]  # for each quantity, its column and its heading


def _refusal(name: str, row: int, **parameters: object) -> InputError:
    return InputError(Phrase(f"error.row.{name}", row=row, **parameters))


def _headings(cells: list[str]) -> Columns:
    names = [re.sub(r"[\s_/().:\[\]-]", "", numbers.clean(cell[:60])) for cell in cells[:64]]
    found = {}
    for key, pattern in _NAMES.items():
        matches = [(i, name) for i, name in enumerate(names) if re.fullmatch(pattern, name)]
        if matches:
            found[key] = matches[0]
    return found if found.keys() & {"amp", "phase"} else {}


def _has_number(cells: list[str]) -> bool:
    readings = map(numbers.read, cells[:64])
    return any(values and unit in DEGREES.sizes for values, unit in readings)


def _by_position(titles: list[Row], data: list[Row], delimiter: str) -> Columns:
    """The columns of a table without headings."""
    first, width = data[0][0], len(data[0][1])
    if width > 4 or (titles and len(titles[-1][1]) == width > 1):
        raise _refusal("headings", titles[-1][0] if titles else first)
    numbered = [cells[0] for _, cells in data] == [str(i + 1) for i in range(len(data))]
    whole = all(re.fullmatch(r"-?\d+,\d+", ",".join(cells)) for _, cells in data)
    if width == 2 and (numbered or (delimiter == "," and whole)):
        raise _refusal("ambiguous", first)
    keys = ["amp", "phase"] if width <= 2 else ["element", "amp", "phase", "on"]
    return {key: (index, "") for index, key in enumerate(keys[:width])}


def _layout(text: str, delimiter: str | None = None) -> tuple[Columns, int, list[Row], str]:
    """The columns, how many a row may have, the rows of data, and the delimiter."""
    rows, delimiter = sheets.rows(text, delimiter)
    headed = [i for i, (_, cells) in enumerate(rows[:50]) if _headings(cells)]
    start = next((i for i, (_, cells) in enumerate(rows[:50]) if _has_number(cells)), len(rows))
    narrow = [rows[headed[0]]] if headed else rows[start:]
    if delimiter == "," and len(headed) < 2 and any(len(cells) == 1 for _, cells in narrow):
        return _layout(text, "\t")  # one column, so its commas are decimal
    if headed:
        at = max(headed[:1] + [i for i in headed if i < start])
        (number, cells), data = rows[at], rows[at + 1 :]
        columns, width = _headings(cells), len(cells)
        # An unknown heading may be the missing quantity under another name.
        if not columns.keys() >= {"amp", "phase"} and len(list(filter(None, cells))) > len(columns):
            raise _refusal("headings", number)
    else:
        data = rows[start:]
        if len(data) == 1:  # a pasted row of amplitudes
            data = [(data[0][0], [cell]) for cell in data[0][1]]
        columns = _by_position(rows[:start], data, delimiter) if data else {}
        width = len(columns)
    if not data:
        raise InputError(Phrase("error.no-weights"))
    if len(data) > _MOST_ROWS:
        raise _refusal("many", data[_MOST_ROWS][0], limit=_MOST_ROWS)
    return columns, width, data, delimiter


def _value(key: str, heading: str, cell: str, row: int) -> float:
    if key == "on" and (word := numbers.clean(cell)) in _SWITCH:
        return _SWITCH[word]
    try:
        value = _KINDS[key].read(cell, None)
    except InputError as error:
        column = Phrase(f"column.{key}")
        raise _refusal("cell", row, column=column, value=quoted(cell), cause=error.cause) from None
    if heading.endswith("db"):
        return float(10 ** (min(value, 180) / 20))
    in_radians = "rad" in heading and not numbers.read(cell)[1]
    return math.degrees(value % math.tau) if in_radians else value


def _table(text: str) -> list[dict[str, float]]:
    columns, width, data, delimiter = _layout(text)
    # One plain decimal comma in the file settles what "1,000" means in it.
    plain = r"(?<![0-9.,])(0,[0-9]|[0-9]+,([0-9]{1,2}|[0-9]{4,})(?![0-9]))"
    decimal_comma = delimiter == ";" or any(
        re.search(plain, c[:80]) for _, row in data for c in row
    )
    table: list[dict[str, float]] = []
    for number, cells in data:
        if len(cells) > width:
            raise _refusal("wide", number, given=len(cells), width=width)
        entry = {"element": len(table) + 1.0, "amp": 1.0, "phase": 0.0, "on": 1.0}
        for key, (index, heading) in columns.items():
            cell = cells[index] if index < len(cells) else ""
            if decimal_comma and "." not in cell:
                cell = cell.replace(",", ".")
            entry[key] = _value(key, heading, cell, number)
        table.append(entry)
    first = 0 if min(entry["element"] for entry in table) == 0 else 1
    unused = set(range(first, first + len(table)))
    for (number, _), entry in zip(data, table, strict=True):
        if entry["element"] not in unused:
            raise _refusal("numbering", number, size=len(table))
        unused.remove(int(entry["element"]))
    return sorted(table, key=lambda entry: entry["element"])


def edits_from(text: str, s: Settings) -> Edits:
    """Settings under which the array is fed exactly the weights in a table."""
    if len(text) > sheets.LARGEST_FILE:
        raise InputError(Phrase("error.file-size", limit=sheets.LARGEST_FILE // 1_000_000))
    table = _table(text)
    if len(table) > 1024 if s.array == "linear" else len(table) != s.nx * s.ny:
        raise InputError(Phrase(f"error.rows.{s.array}", given=len(table), nx=s.nx, ny=s.ny))
    if not any(entry["amp"] * entry["on"] for entry in table):
        raise InputError(Phrase("error.silent"))
    edits: dict[str, str | None] = {"theta0": None, "bits": None}
    if s.array == "linear":
        edits |= dict.fromkeys(["steer", "beta", "nulls", "shape"]) | {"n": str(len(table))}
    lists = {key: ",".join(f"{entry[key]:z.9g}" for entry in table) for key in ("amp", "phase")}
    off = ",".join(str(i) for i, entry in enumerate(table, 1) if not entry["on"])
    return edits | lists | {"off": off}
