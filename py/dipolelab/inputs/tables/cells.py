"""What one cell holds: a real number with its unit, or a complex one in any usual spelling."""

import cmath
import math
import re
from contextlib import suppress

from ...words import Phrase
from .. import numbers
from ..errors import InputError
from ..kinds import DEGREES, LENGTH, Number, Units

#: For each unit of amplitude: what it measures, and its size. Decibels multiply their size.
LEVELS = {
    **dict.fromkeys(["", "v", "a"], ("field", 1.0)),
    **dict.fromkeys(["mv", "ma"], ("field", 1e-3)),
    "%": ("field", 1e-2),
    "w": ("power", 1.0),
    "mw": ("power", 1e-3),
    "kw": ("power", 1e3),
    **dict.fromkeys(["db", "dbv", "dbw"], ("decibels", 1.0)),
    "dbm": ("decibels", 1e-3**0.5),
}
UNITS = {*LEVELS, *DEGREES.sizes, *LENGTH.sizes}
_LEVEL = Number(Units("plain", "", dict.fromkeys(LEVELS, 1.0)), -1e9, 1e9)
_ANGLE = Number(DEGREES, -1e6, 1e6)
_PLACE = Number(Units("length", "", dict.fromkeys(LENGTH.sizes, 1.0)), -1e9, 1e9)
_SWITCH = dict.fromkeys(["1", "on", "yes", "y", "true", "เปิด"], True)
_SWITCH |= dict.fromkeys(["0", "off", "no", "n", "false", "ปิด"], False)

_DIGITS = r"[0-9.][0-9.,]{0,30}(?:[eE][-+]?[0-9]{1,3})?"
_IMAGINARY = rf"(?:{_DIGITS} ?\*? ?)?(?:im|[ijIJ])(?![A-Za-z])"
_AROUND_SIGN = re.compile(rf"(?<=[0-9.]) *([-+−]) +(?={_IMAGINARY})")
_BEFORE_SIGN = re.compile(rf"(?<=[0-9.]) +(?=[-+−]{_IMAGINARY})")
_BEFORE_UNIT = re.compile(
    r"(?<=[0-9.]) ?\*? ?(?=(?:im|[ijIJ])(?![A-Za-z]))|(?<=[ij]) ?\* ?(?=[0-9.])"
)
_ANGLE_SIGN = re.compile(r" ?(?:∠|<|@|/_) ?")


def close_up(line: str) -> str:
    """The line without the spaces inside its complex numbers."""
    if not re.search("[ijIJ∠<@_]", line):
        return line
    line = _BEFORE_UNIT.sub("", _AROUND_SIGN.sub(r"\1", _ANGLE_SIGN.sub("∠", line)))
    # "1. +0.j" is one number as numpy prints it, but "1 -1j -1 1j" is four as MATLAB reads it.
    # numpy gives both parts of every number, though a row's index may come first.
    closed = _BEFORE_SIGN.sub("", line)
    words = re.findall(r"[^\s,;]+", closed)
    if len(words) > 1 and words[0].isdigit():
        del words[0]
    return closed if all(re.search(r"[0-9.][-+−].*[ijIJ]", word) for word in words) else line


def as_complex(cell: str) -> complex | None:
    """The value of a cell that is written as a complex number: 1+2i, (1+2j), 1+j2 or 1∠45°."""
    if len(cell) > 200 or not re.search("[ijIJ∠<@_]", cell):
        return None
    text = numbers.clean(cell).strip("()")
    with suppress(ValueError):  # InputError among them
        if len(polar := _ANGLE_SIGN.split(text)) == 2:
            return cmath.rect(level(polar[0], "")[0], math.radians(angle(polar[1], "")))
        text = re.sub("im|i", "j", re.sub("[ *]", "", text)).replace(",", ".")
        value = complex(re.sub(rf"j({_DIGITS})", r"\1j", text))
        if "j" in text and abs(value.real) + abs(value.imag) <= _LEVEL.high:
            return value
    return None


def is_number(cell: str) -> bool:
    values, unit = numbers.read(cell)
    if values and unit in UNITS:
        return True
    return bool(re.search("[0-9]", cell)) and as_complex(cell) is not None  # "I" is a heading


def level(cell: str, unit: str) -> tuple[float, str]:
    """An amplitude as a field, and what it was given as. A cell's own unit beats its column's."""
    measure, size = LEVELS.get(numbers.read(cell)[1] or unit, LEVELS[""])
    if measure == "decibels" and re.fullmatch("-(inf|infinity|∞)", numbers.clean(cell)):
        return 0.0, measure
    value = _LEVEL.read(cell, None)
    if measure == "decibels":
        return size * 10 ** (min(value, 180) / 20), measure
    if measure == "power" and value < 0:
        raise InputError(Phrase("error.negative-power"))
    return (math.sqrt(value * size) if measure == "power" else value * size), measure


def number(cell: str, unit: str) -> complex:
    value = as_complex(cell)
    return level(cell, unit)[0] if value is None else value


def angle(cell: str, unit: str) -> float:
    """In degrees."""
    value = _ANGLE.read(cell, None)
    return (
        value if numbers.read(cell)[1] else value * {"rad": 180 / math.pi, "pi": 180}.get(unit, 1)
    )


def place(cell: str, unit: str, wavelength: float) -> float:
    """In wavelengths."""
    unit = numbers.read(cell)[1] or unit
    size = LENGTH.sizes.get(unit, 1) / (wavelength if unit in LENGTH.metric else 1)
    return _PLACE.read(cell, None) * size


def place_text(cell: str, unit: str, wavelength: float) -> str:
    """The same as a setting's text, in metres if it was given as a physical length."""
    value = place(cell, unit, wavelength)
    physical = (numbers.read(cell)[1] or unit) in LENGTH.metric
    return f"{value * wavelength:z.12g}m" if physical else f"{value:z.12g}"


def switch(cell: str) -> bool:
    word = numbers.clean(cell)
    return _SWITCH[word] if word in _SWITCH else bool(Number(_LEVEL.units, 0, 1).read(cell, None))
