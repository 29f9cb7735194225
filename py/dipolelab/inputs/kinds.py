"""The kinds of setting: a choice, a text, a number, a count and a list.

A *setting* is one input of the lab, such as the spacing of the elements. Its value always arrives
as text, such as "25 cm". Each kind reads that text, and can describe to the user what it allows.

The *catalogues of words* hold the messages of each language, by keys such as "error.range". A
`Phrase` is a message that is not yet translated: one such key, and the values that it quotes.
"""

import math
import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Generic, NamedTuple, TypeVar, cast

from ..words import Phrase, listed, quoted, short, typed
from . import numbers
from .errors import InputError

T = TypeVar("T", covariant=True)

#: The space between two values of a list, as in "60 120" or "25 cm 50 cm". It follows a digit,
#: ° or λ, or the last letter of m, cm, mm, ft or in. It comes before the start of a number.
_SPACE_BETWEEN_VALUES = r"(?<=[\d°λmtn])\s+(?=[-+−.\d])"
#: The end of a list such as "1, 1/(2π)", once the list's own closing brackets have been stripped.
_UNCLOSED_DIVISOR = re.compile(r"/ *\([^()]{0,64}(?:π|pi)$", re.IGNORECASE)
#: What stands in for "above 0", so that the model can safely divide by the value.
_SMALLEST_POSITIVE = 1e-30


class Units(NamedTuple):
    """The units in which one kind of quantity may be typed. Values are kept in its base unit."""

    name: str  # `units.<name>` in the catalogues of words describes these units to the user
    symbol: str  # of the base unit
    sizes: dict[str, float]  # of each unit in base units, by its lower-case name; "" is no unit
    #: The units of physical length. Their `sizes` are in metres, since the base unit is the
    #: wavelength, which depends on the frequency.
    metric: tuple[str, ...] = ()

    def parse(self, text: str) -> numbers.TypedNumber:
        """Split the text of such a quantity into its possible values and its unchecked unit.

        There is usually one value. "1,500" has two, 1.5 and 1500, and a text that is not a number
        has none. In an angle, a multiple of π with no unit, such as "pi/2", is taken as radians.
        """
        is_angle = "rad" in self.sizes
        return numbers.read(text, unit_of_pi="rad" if is_angle else "")

    def unit_in(self, text: str) -> str:
        """Return the unit that the text of such a quantity gives, or "" if it gives none."""
        return self.parse(text).unit


_IN_METRES = {
    "m": 1,
    "cm": 1e-2,
    "mm": 1e-3,
    **dict.fromkeys(["ft", "foot", "feet", "'", "′"], 0.3048),
    **dict.fromkeys(["in", "inch", "inches", '"', "″"], 0.0254),
}
_IN_WAVELENGTHS = {
    "": 1,
    "λ": 1,
    **dict.fromkeys(["°", "deg", "degree", "degrees"], 1 / 360),  # electrical degrees
}
_IN_DEGREES = {  # "องศา" is Thai for degrees
    **dict.fromkeys(["", "°", "deg", "degree", "degrees", "องศา"], 1.0),
    **dict.fromkeys(["rad", "radian", "radians"], 180 / math.pi),
}
PLAIN = Units("plain", "", {"": 1})
HERTZ = Units("hertz", "Hz", {"": 1, "hz": 1, "khz": 1e3, "mhz": 1e6, "ghz": 1e9, "thz": 1e12})
LENGTH = Units("length", "λ", _IN_WAVELENGTHS | _IN_METRES, metric=tuple(_IN_METRES))
DECIBELS = Units("decibels", "dB", {"": 1, "db": 1})
OHMS = Units("ohms", "Ω", {"": 1, "ω": 1, "ohm": 1, "ohms": 1})  # ω is Ω in lower case
DEGREES = Units("degrees", "°", _IN_DEGREES)

_HERTZ_MULTIPLES = ("Hz", "kHz", "MHz", "GHz", "THz")


def unit_for_frequency(hertz: float) -> tuple[int, str]:
    """Choose the unit in which to write a frequency. Return its size in hertz, and its symbol.

    >>> unit_for_frequency(145e6), unit_for_frequency(0)
    ((1000000, 'MHz'), (1, 'Hz'))
    """
    thousands = int(math.log10(max(abs(hertz), 1)) // 3)
    thousands = min(thousands, len(_HERTZ_MULTIPLES) - 1)
    return 1000**thousands, _HERTZ_MULTIPLES[thousands]


def with_unit(value: float, units: Units, digits: int = 6) -> str:
    """Write a value with its unit, for reading. A frequency gets a suitable prefix.

    >>> with_unit(2.4e9, HERTZ), with_unit(0.25, LENGTH), with_unit(90, DEGREES)
    ('2.4 GHz', '0.25 λ', '90°')
    """
    symbol = units.symbol
    if units is HERTZ:
        unit_size, symbol = unit_for_frequency(value)
        value /= unit_size
    space = "" if symbol in ("", "°") else " "
    return f"{short(value, digits)}{space}{symbol}"


class Kind(Generic[T]):
    """What every kind of setting provides. T is the type of its values."""

    options: tuple[str, ...] = ()  # the entries of its menu, if it has one
    slider: tuple[float, float, float] | None = None  # the slider's low end, high end and step

    def read(self, text: str, wavelength: float | None) -> T:
        """Return the value that a text gives, or raise an InputError that says what is allowed.

        `wavelength` is in metres, and converts a physical length. If it is None, a physical length
        is accepted unchecked, and the value returned for it is only a placeholder. A caller uses
        this when the frequency is itself invalid, or when the length has no effect on the design.
        """
        raise NotImplementedError

    def allowed(self) -> Phrase:
        """Describe the values that are accepted, for error messages and for the manual."""
        raise NotImplementedError

    def show(self, value: object) -> str:
        """Write a value as it should appear in a figure's caption."""
        return str(value)

    def _rejection(self, message: str) -> InputError:
        """Make an error that also says what is allowed. `message` is a catalogue key."""
        return InputError(Phrase(message, allowed=self.allowed()))


class Choice(Kind[str]):
    """One of a fixed set of words, in upper or lower case. A space or _ may stand for a hyphen."""

    def __init__(self, *options: str) -> None:
        self.options = options

    def read(self, text: str, wavelength: float | None) -> str:
        """Return the option that the text names, or raise InputError."""
        choice = numbers.clean(text).replace(" ", "-").replace("_", "-")
        if choice not in self.options:
            raise self._rejection("error.choice")
        return choice

    def allowed(self) -> Phrase:
        """List the options for the user, leaving out an empty one."""
        visible_options = [option for option in self.options if option]
        return Phrase("allowed.choice", options=", ".join(visible_options))


class Text(Kind[str]):
    """Any text, such as a lesson's name or a pinned design. The code that uses it must check it.

    `allowed.<subject>` in the catalogues of words describes what is expected.
    """

    def __init__(self, subject: str) -> None:
        self.subject = subject

    def read(self, text: str, wavelength: float | None) -> str:
        """Return the text without the spaces around it. Every text is accepted."""
        return text.strip()

    def allowed(self) -> Phrase:
        """Describe the text that is expected."""
        return Phrase(f"allowed.{self.subject}")


class Number(Kind[float]):
    """A real number from `low` to `high`, in the base unit of `units`.

    If `low` is None, any value above 0 is allowed. If the number is `unsigned`, its sign is
    dropped: a side-lobe level may be typed as 30 dB or as −30 dB.
    """

    def __init__(
        self,
        units: Units,
        low: float | None,
        high: float,
        *,
        slider: tuple[float, float, float] | None = None,
        unsigned: bool = False,
    ) -> None:
        self.units, self.low, self.high = units, low, high
        self.slider, self.unsigned = slider, unsigned

    def read(self, text: str, wavelength: float | None) -> float:
        """Return the number in the base unit, or raise InputError.

        `wavelength`, in metres, converts a physical length. If it is None, such a length is not
        checked, and gives only a placeholder.
        """
        values, unit = self.units.parse(text)
        if not values:
            raise self._rejection("error.number" if text.strip() else "error.empty")
        if unit not in self.units.sizes:
            raise self._rejection("error.unit")
        unit_size = self.units.sizes[unit]
        is_physical_length = unit in self.units.metric
        if is_physical_length:
            if wavelength is None:
                return self.high  # a placeholder that is within the limits
            unit_size /= wavelength
        if self.unsigned:
            values = [abs(value) for value in values]
        values = [value * unit_size for value in values]

        # A text such as "1,500" has two possible values. The limits often rule one of them out.
        in_range = [value for value in values if self._is_in_range(value)]
        if len(in_range) > 1:
            one, other = (f"{value / unit_size:.12g}" for value in in_range[:2])
            raise InputError(Phrase("error.ambiguous", one=one, other=other))
        if not in_range and is_physical_length:
            raise InputError(Phrase("error.metres", size=short(values[0]), allowed=self.allowed()))
        if not in_range:
            raise self._rejection("error.range")
        return min(in_range[0], self.high)  # rounding may have left it just above the limit

    def _is_in_range(self, value: float) -> bool:
        """Say whether a value is within the limits, allowing for rounding in a change of unit."""
        low = _SMALLEST_POSITIVE if self.low is None else self.low
        return low <= value <= self.high * (1 + 1e-12)

    def allowed(self) -> Phrase:
        """Describe the limits, and the units that may be typed."""
        high, units = with_unit(self.high, self.units), Phrase(f"units.{self.units.name}")
        if self.low is None:
            return Phrase("allowed.positive", high=high, units=units)
        return Phrase("allowed.number", low=with_unit(self.low, self.units), high=high, units=units)

    def show(self, value: object) -> str:
        """Write a value with its unit, for a caption."""
        return with_unit(cast(float, value), self.units)

    def retyped(self, value: float, text: str, wavelength: float) -> str:
        """Write the text that replaces `text` when a slider or a drag gives it a new value.

        A length that was typed in a physical unit stays in that unit.

        >>> Number(LENGTH, None, 10).retyped(0.5, "25 cm", wavelength=2)
        '100 cm'
        """
        unit = self.units.unit_in(text)
        if unit in self.units.metric:
            return f"{value * wavelength / self.units.sizes[unit]:.6g} {unit}"
        return with_unit(value, HERTZ) if self.units is HERTZ else typed(value)


class Count(Kind[int]):
    """A whole number from `low` to `high`. `slider` is the top end of its slider, if it has one."""

    def __init__(self, low: int, high: int, *, slider: int | None = None) -> None:
        self.low, self.high = low, high
        self.slider = (low, slider, 1) if slider else None

    def read(self, text: str, wavelength: float | None) -> int:
        """Return the whole number that the text gives, or raise InputError."""
        values, unit = numbers.read(text)
        if not values or unit:
            raise self._rejection("error.number" if text.strip() else "error.empty")
        # A text such as "1,024" has two possible values, but usually only one of them is whole.
        in_range = [value for value in values if self.low <= value <= self.high]
        counts = [int(value) for value in in_range if value.is_integer()]
        if len(counts) > 1:
            raise InputError(Phrase("error.ambiguous", one=counts[0], other=counts[1]))
        if not counts:
            raise self._rejection("error.range")
        return counts[0]

    def allowed(self) -> Phrase:
        """Describe the limits."""
        return Phrase("allowed.count", low=self.low, high=self.high)


class List(Kind[tuple[T, ...]]):
    """A list of up to `most` values, each of the kind `item`."""

    def __init__(self, item: Kind[T], most: int) -> None:
        self.item, self.most = item, most
        self.units = item.units if isinstance(item, Number) else PLAIN
        # A long list is slow to read, and stays the same through many moves of other sliders.
        self._read_items_cached = lru_cache(maxsize=2)(self._read_items)

    def read(self, text: str, wavelength: float | None) -> tuple[T, ...]:
        """Return the values in the list, or raise InputError."""
        # Only lengths depend on the wavelength. Other lists stay cached when the frequency changes.
        return self._read_items_cached(text, wavelength if self.units.metric else None)

    @staticmethod
    def parts(text: str) -> list[str]:
        """Split the text of a list, which may be in brackets, into the texts of its values.

        If semicolons, tabs or line breaks separate the values, commas may be decimal marks.

        >>> List.parts("[60,120]"), List.parts("60 120"), List.parts("0,5;1")
        (['60', '120'], ['60', '120'], ['0,5', '1'])
        """
        text = text.strip().strip("[]()").strip().rstrip(",;")
        if not text:
            return []
        if _UNCLOSED_DIVISOR.search(text):
            text += ")"
        if re.search("[;\t\n]", text):
            return re.split("[;\t\n]", text)
        if "," in text:
            return text.split(",")
        return re.split(_SPACE_BETWEEN_VALUES, text)

    @staticmethod
    def joined(parts: Sequence[str]) -> str:
        """Join the texts of values into a list, with semicolons if any value contains a comma."""
        text = ";".join(part.strip() for part in parts)
        return text if "," in text else text.replace(";", ",")

    def _read_items(self, text: str, wavelength: float | None) -> tuple[T, ...]:
        """Read every value in the list. An error says which of the values is at fault."""
        parts = self.parts(text)
        if len(parts) > self.most:
            raise self._rejection("error.range")
        values = []
        for place, part in enumerate(parts, 1):
            try:
                values.append(self.item.read(part, wavelength))
            except InputError as error:
                cause = Phrase("error.item", place=place, value=quoted(part), cause=error.cause)
                raise InputError(cause) from None
        return tuple(values)

    def allowed(self) -> Phrase:
        """Describe how long the list may be, and what each value may be."""
        return Phrase("allowed.list", most=self.most, item=self.item.allowed())

    def show(self, value: object) -> str:
        """Write the first few values, for a caption."""
        return listed(map(self.item.show, cast(tuple[T, ...], value)), 16)
