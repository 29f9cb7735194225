"""Read the value in one cell of a table: an amplitude, an angle, a length or a complex number.

The table is one that a user imports, such as a CSV file with a row for each element of an array.
Amplitudes are converted to a *field quantity*: one that is proportional to voltage or current, and
not to power.

A cell may name its own unit, as in "500 mV". If it does not, the unit of its column applies.
The `read_` functions raise InputError if the cell does not hold what they expect.
"""

import cmath
import math
import re
from typing import Literal, NamedTuple

from ...words import Phrase
from .. import numbers
from ..errors import InputError
from ..kinds import DEGREES, LENGTH, Number, Units
from . import complex_notation

#: How a number gives an amplitude: directly, as its square, or as its logarithm.
AmplitudeScale = Literal["field", "power", "decibels"]


class AmplitudeUnit(NamedTuple):
    """A unit in which the strength of an element's excitation can be given."""

    scale: AmplitudeScale
    size: float  # in volts, amperes or watts; for decibels, the amplitude that 0 dB stands for


class Amplitude(NamedTuple):
    """An amplitude that has been converted to a field quantity, and the scale it was given on."""

    value: float
    given_as: AmplitudeScale


AMPLITUDE_UNITS = {
    "": AmplitudeUnit("field", 1.0),
    "v": AmplitudeUnit("field", 1.0),
    "a": AmplitudeUnit("field", 1.0),
    "mv": AmplitudeUnit("field", 1e-3),
    "ma": AmplitudeUnit("field", 1e-3),
    "%": AmplitudeUnit("field", 1e-2),
    "w": AmplitudeUnit("power", 1.0),
    "mw": AmplitudeUnit("power", 1e-3),
    "kw": AmplitudeUnit("power", 1e3),
    "db": AmplitudeUnit("decibels", 1.0),
    "dbv": AmplitudeUnit("decibels", 1.0),
    "dbw": AmplitudeUnit("decibels", 1.0),
    "dbm": AmplitudeUnit("decibels", 1e-3**0.5),  # 0 dBm is 1 mW, and amplitude is √power
}
#: Every unit that may follow the number in a cell, including "" for none.
KNOWN_UNITS = {*AMPLITUDE_UNITS, *DEGREES.sizes, *LENGTH.sizes}

_LARGEST_VALUE = 1e9
_LONGEST_COMPLEX_CELL = 200  # characters

# Each `Number` below reads a cell, and checks its range and its unit. Every unit is given the size
# 1 here, because the conversion may depend on the column's unit, and is done afterwards.
# For the same reason, their `read` methods are given None in place of the wavelength.
_UNCONVERTED_AMPLITUDES = Units("plain", "", dict.fromkeys(AMPLITUDE_UNITS, 1.0))
_UNCONVERTED_LENGTHS = Units("length", "", dict.fromkeys(LENGTH.sizes, 1.0))
_AMPLITUDE = Number(_UNCONVERTED_AMPLITUDES, -_LARGEST_VALUE, _LARGEST_VALUE)
_DECIBELS = Number(_UNCONVERTED_AMPLITUDES, -_LARGEST_VALUE, 6000)  # more would overflow a float
_LENGTH = Number(_UNCONVERTED_LENGTHS, -_LARGEST_VALUE, _LARGEST_VALUE)
_ZERO_TO_ONE = Number(_UNCONVERTED_AMPLITUDES, 0, 1)

_ANGLE = Number(DEGREES, -1e6, 1e6)
_DEGREES_PER_COLUMN_UNIT = {"rad": 180 / math.pi, "pi": 180}

_WORDS_FOR_ON = {"1", "on", "yes", "y", "true", "เปิด"}
_WORDS_FOR_OFF = {"0", "off", "no", "n", "false", "ปิด"}


def is_number(cell: str) -> bool:
    """Say whether a cell holds a complex number, or a real one with or without a known unit."""
    number = numbers.read(cell)
    if number.values and number.unit in KNOWN_UNITS:
        return True
    # A digit is required because a lone "I" is the heading for a current, and not √−1.
    has_digit = re.search("[0-9]", cell) is not None
    return has_digit and as_complex(cell) is not None


def counts_up(cells: list[str]) -> bool:
    """Say whether cells hold 0, 1, 2, … or 1, 2, 3, …, as a list of element numbers does."""
    values = [numbers.read(cell).values for cell in cells]
    from_zero = [[index] for index in range(len(cells))]
    from_one = [[index + 1] for index in range(len(cells))]
    return values in (from_zero, from_one)


def as_complex(cell: str) -> complex | None:
    """Return the value of a cell such as 1+2i, (1+2j), 1+j2 or 1∠45°, and None for any other."""
    if len(cell) > _LONGEST_COMPLEX_CELL or not complex_notation.may_hold_complex(cell):
        return None
    text = numbers.clean(cell).strip("()")
    if polar := complex_notation.split_polar(text):
        magnitude, angle = polar
        try:
            return cmath.rect(read_amplitude(magnitude).value, math.radians(read_angle(angle)))
        except InputError:
            return None
    value = complex_notation.read_rectangular(text)
    is_in_range = value is not None and abs(value.real) + abs(value.imag) <= _LARGEST_VALUE
    return value if is_in_range else None


def read_amplitude(cell: str, column_unit: str = "") -> Amplitude:
    """Read an amplitude, a power or a level in dB, and convert it to a field quantity.

    >>> read_amplitude("4 W").value, read_amplitude("-20", column_unit="db").value
    (2.0, 0.1)
    """
    unit_name = _AMPLITUDE.units.unit_in(cell) or column_unit
    unit = AMPLITUDE_UNITS.get(unit_name, AMPLITUDE_UNITS[""])
    if unit.scale == "decibels" and numbers.clean(cell) in ("-inf", "-infinity", "-∞"):
        return Amplitude(0.0, unit.scale)
    if unit.scale == "decibels":
        return Amplitude(unit.size * 10 ** (_DECIBELS.read(cell, None) / 20), unit.scale)
    number = _AMPLITUDE.read(cell, None)
    if unit.scale == "power":
        if number < 0:
            raise InputError(Phrase("error.negative-power"))
        return Amplitude(math.sqrt(number * unit.size), unit.scale)
    return Amplitude(number * unit.size, unit.scale)


def read_real_or_complex(cell: str, column_unit: str = "") -> complex:
    """Read a complex number, or a real one: a column of complex weights may hold both."""
    value = as_complex(cell)
    return read_amplitude(cell, column_unit).value if value is None else value


def read_angle(cell: str, column_unit: str = "") -> float:
    """Read an angle, and convert it to degrees. A column's unit "pi" means π radians.

    >>> read_angle("0.5", column_unit="pi"), read_angle("45°", column_unit="pi")
    (90.0, 45.0)
    """
    angle = _ANGLE.read(cell, None)
    if DEGREES.unit_in(cell):
        return angle  # it has already been converted from its own unit
    return angle * _DEGREES_PER_COLUMN_UNIT.get(column_unit, 1)


def read_length(cell: str, column_unit: str, wavelength: float) -> float:
    """Read a length or a coordinate, and convert it to wavelengths. `wavelength` is in metres.

    The cell may hold a physical length, such as "25 cm" or "2 ft". It may also be in wavelengths,
    or in electrical degrees, of which 360 make one wavelength.
    """
    unit = LENGTH.unit_in(cell) or column_unit
    size = LENGTH.sizes.get(unit, 1)
    if unit in LENGTH.metric:  # a physical unit, whose size is in metres
        size /= wavelength
    return _LENGTH.read(cell, None) * size


def read_length_for_link(cell: str, column_unit: str, wavelength: float, origin: float = 0) -> str:
    """Read a length or a coordinate, and write it as the text of a setting.

    The text goes into the *link*, which holds all the settings, as in "x=0,0.25m". A physical
    length is written in metres, so that it stays the same when the frequency changes.

    `origin`, in wavelengths, is subtracted from a coordinate. This lets the caller move an array
    whose coordinates are all far from zero, as those from a map are.

    >>> read_length_for_link("25", "cm", wavelength=2), read_length_for_link("90°", "", 2)
    ('0.25m', '0.25')
    """
    in_wavelengths = read_length(cell, column_unit, wavelength) - origin
    is_physical = (LENGTH.unit_in(cell) or column_unit) in LENGTH.metric
    value, unit = (in_wavelengths * wavelength, "m") if is_physical else (in_wavelengths, "")
    if origin:  # subtracting two large numbers leaves noise in the last digits
        value = round(value, 6)
    return f"{value:z.12g}{unit}"


def read_is_on(cell: str) -> bool:
    """Read whether an element is on, from a word such as "yes" or a number from 0 (off) to 1."""
    word = numbers.clean(cell)
    if word in _WORDS_FOR_ON:
        return True
    if word in _WORDS_FOR_OFF:
        return False
    return _ZERO_TO_ONE.read(cell, None) != 0
