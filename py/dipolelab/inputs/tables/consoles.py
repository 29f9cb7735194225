"""Rows of cells from vectors and matrices, as they are typed in code or printed by a console."""

import itertools
import re

from ..settings import MOST_IN_A_PLANE
from . import cells, sheets
from .sheets import Row, refusal

_NAME = r"[ \t{>]{0,9}\"?(?P<name>[^\W\d]\w{0,40})\"?[ \t]{0,9}(?:=|<-|:)[ \t]{0,9}"
#: w = [1 2 3];   array([[1, 2], [3, 4]], dtype=int)   c(1, 2, 3)   {1, 2, 3}
_LITERAL = re.compile(
    rf"^(?:{_NAME})?[ \t]{{0,80}}(?:[\w.]{{1,20}}(?=\())?"
    r"(?P<body>[\[({][\[({\s]{0,80}[-+−]?[.0-9])",
    re.MULTILINE,
)
_SCALAR = re.compile(r"(?:np\.\w{1,12})\(([^()]{1,80})\)|\(([^(),]{0,80}j)\)")
_PRINTED = re.compile(r"\s*(?:(?P<name>\w{1,40}) ?=|\d+(?:-element|×\d+) (?:Vector|Matrix).*:)\s*")
_CONTINUED = re.compile(r"\s*Columns? \d+.*")
_SCALE = re.compile(r"\s*(1\.0+e[-+]\d{1,2}) \*\s*")  # MATLAB takes a common factor out
_ASIDE = re.compile(r"\s*(?:>>.*|\d+[×x]\d+ .*(?:double|single).*)?\s*")
_WRAPPED = 48  # characters: a line this long was broken by a console, and not by its author

Block = tuple[str, list[Row]]  # a variable's name, and its rows


def _row(number: int, line: str) -> Row:
    if len(line.split()) > 3 * MOST_IN_A_PLANE:  # a complex number may be three words
        raise refusal("many", number, limit=MOST_IN_A_PLANE)
    return Row(number, re.findall(r"[^\s,]+", cells.close_up(line)))


def _literal_rows(body: str, first: int) -> list[Row]:
    """The rows between a literal's outer brackets."""
    inner = list(re.finditer(r"[\[({]([^\[\](){}]*)[\])}]", body))
    if len(inner) > 1:
        breaks = (body.count("\n", a.start(), b.start()) for a, b in itertools.pairwise(inner))
        numbers = itertools.accumulate(breaks, initial=first)
        return [_row(number, row[1]) for number, row in zip(numbers, inner, strict=True)]
    text = re.sub(r"\.\.\.[ \t]*\n", " ", inner[0][1])
    lines = [line for line in text.split("\n") if line.strip()]
    ragged = len({len(_row(first, line).cells) for line in lines}) > 1
    wrapped = ragged or len(lines[0]) >= _WRAPPED or lines[0].rstrip().endswith(",")
    if ";" in text:
        lines = text.split(";")
    elif wrapped:
        lines = [text]
    step = int(len(lines) <= text.count("\n") + 1)
    return [_row(first + step * i, line) for i, line in enumerate(lines) if line.strip()]


def _literals(text: str) -> list[Block]:
    blocks: list[Block] = []
    end = 0
    while len(blocks) < 8 and (found := _LITERAL.search(text, end)):
        start, depth = found.start("body"), 0
        first = text.count("\n", 0, start) + 1
        for bracket in re.finditer(r"[\[({]|([\])}])", text[start:]):
            depth += -1 if bracket[1] else 1
            if not depth:
                break
        end = start + bracket.end()
        after = text[end : end + 80].partition("\n")[0]
        if depth or not re.fullmatch(r"(?:\.T)?[\s;,.'}]*(?:[%#].*)?", after):
            return []  # only a cell that is in brackets
        if after.startswith("'") and re.search("[0-9.][ij]", text[start:end]):
            raise refusal("conjugated", first)
        blocks.append((found["name"] or "", _literal_rows(text[start:end], first)))
    # Many, each on a line of its own, are the rows of one table.
    return blocks if len(blocks) < 8 and all(name for name, _ in blocks[1:]) else []


def _scaled(row: Row, factor: float) -> Row:
    try:
        values = [factor * complex(cell.replace("i", "j")) for cell in row.cells]
    except ValueError:
        raise refusal("unreadable", row.number) from None
    return row._replace(cells=[f"{v:.12g}" if v.imag else f"{v.real:.12g}" for v in values])


def _printed(lines: list[str]) -> list[Block]:
    """MATLAB's and Octave's display, in which a wide matrix comes a few columns at a time."""
    if not any(_PRINTED.fullmatch(line) or _CONTINUED.fullmatch(line) for line in lines[:9]):
        return []
    blocks: list[Block] = [("", [])]
    at, factor = 0, 1.0
    for number, line in enumerate(lines, 1):
        rows = blocks[-1][1]
        if named := _PRINTED.fullmatch(line):
            blocks.append((named["name"] or "", []))
            at, factor = 0, 1.0
        elif _CONTINUED.fullmatch(line):
            at = 0
        elif scale := _SCALE.fullmatch(line):
            factor = float(scale[1])
        elif not _ASIDE.fullmatch(line):
            if at == len(rows):
                rows.append(Row(number, []))
            row = _row(number, line)
            rows[at].cells.extend((row if factor == 1 else _scaled(row, factor)).cells)
            at += 1
    return [block for block in blocks if block[1]]


def _from_r(lines: list[str]) -> list[Block]:
    """R starts each line with the index of its first value."""
    found = [re.match(r"\s*\[\d+\] +(\S.*)", line) for line in lines if line.strip()]
    if not found or not all(found):
        return []
    return [("", [_row(1, " ".join(line[1] for line in found if line))])]


def _pairs(lines: list[str]) -> list[Block]:
    """Fortran and C++ print a pair of numbers in brackets on each line."""
    filled = ((number, line) for number, line in enumerate(lines, 1) if line.strip())
    found = [(number, re.fullmatch(r"\s*[(\[](.*)[)\]],?\s*", line)) for number, line in filled]
    if len(found) < 2 or not all(pair for _, pair in found):
        return []
    return [("", [_row(number, pair[1]) for number, pair in found if pair])]


def blocks(text: str) -> list[Block]:
    """Each variable in the text; none if it is not code, or a console's."""
    text = re.sub(r'\], ?(?="\w+":)', "]\n", text)  # JSON may have all its lists on one line
    lines = [_SCALAR.sub(lambda found: found[1] or found[2], line) for line in sheets.lines(text)]
    found = _from_r(lines) or _literals("\n".join(lines)) or _pairs(lines) or _printed(lines)
    for row in (row for _, rows in found for row in rows):
        if {"...", "…", "⋮"} & set(row.cells):
            raise refusal("elided", row.number)
    return found
