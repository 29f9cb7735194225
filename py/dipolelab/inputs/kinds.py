"""The kinds of setting. Each reads its own text and says what it allows."""

import math
import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Generic, NamedTuple, TypeVar, cast

from ..words import Phrase, listed, quoted, short, typed
from . import numbers
from .errors import InputError

T = TypeVar("T", covariant=True)

_SPACES = r"(?<=[\d°λmtn])\s+(?=[-+−.\d])"


class Units(NamedTuple):
    """`sizes` gives each unit in the base unit, or in metres for those named in `metric`."""

    name: str
    symbol: str
    sizes: dict[str, float]
    metric: tuple[str, ...] = ()


PLAIN = Units("plain", "", {"": 1})
HERTZ = Units("hertz", "Hz", {"": 1, "hz": 1, "khz": 1e3, "mhz": 1e6, "ghz": 1e9, "thz": 1e12})
_METRES = {"m": 1, "cm": 1e-2, "mm": 1e-3}
_METRES |= dict.fromkeys(["ft", "foot", "feet", "'", "′"], 0.3048)
_METRES |= dict.fromkeys(["in", "inch", "inches", '"', "″"], 0.0254)
_ELECTRICAL = dict.fromkeys(["°", "deg", "degree", "degrees"], 1 / 360)
LENGTH = Units("length", "λ", {"": 1, "λ": 1} | _ELECTRICAL | _METRES, tuple(_METRES))
DECIBELS = Units("decibels", "dB", {"": 1, "db": 1})
DEGREES = Units(
    "degrees",
    "°",
    dict.fromkeys(["", "°", "deg", "degree", "degrees", "องศา"], 1.0)
    | dict.fromkeys(["rad", "radian", "radians"], 180 / math.pi),
)


def with_unit(value: float, units: Units, digits: int = 6) -> str:
    symbol = units.symbol
    if units is HERTZ:
        power = min(max(int(math.log10(value) // 3), 0), 4)
        value, symbol = value / 1000**power, ["Hz", "kHz", "MHz", "GHz", "THz"][power]
    return f"{short(value, digits)}{'' if symbol in '°' else ' '}{symbol}"


class Kind(Generic[T]):
    options: tuple[str, ...] = ()  # for a menu
    slider: tuple[float, float, float] | None = None  # its low end, high end and step

    def read(self, text: str, wavelength: float | None) -> T:
        """The value, or InputError. Without a wavelength in metres, metres are not checked."""
        raise NotImplementedError

    def allowed(self) -> Phrase:
        raise NotImplementedError

    def show(self, value: object) -> str:
        """The value for a caption."""
        return str(value)

    def _refuse(self, problem: str) -> InputError:
        return InputError(Phrase(f"error.{problem}", allowed=self.allowed()))


class Choice(Kind[str]):
    def __init__(self, *options: str) -> None:
        self.options = options

    def read(self, text: str, wavelength: float | None) -> str:
        choice = numbers.clean(text).replace(" ", "-").replace("_", "-")
        if choice not in self.options:
            raise self._refuse("choice")
        return choice

    def allowed(self) -> Phrase:
        return Phrase("allowed.choice", options=", ".join(filter(None, self.options)))


class Text(Kind[str]):
    """A name, or a whole design, that is checked where it is used."""

    def __init__(self, what: str) -> None:
        self.what = what

    def read(self, text: str, wavelength: float | None) -> str:
        return text.strip()

    def allowed(self) -> Phrase:
        return Phrase(f"allowed.{self.what}")


class Number(Kind[float]):
    """`low=None` means above 0."""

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
        values, unit = numbers.read(text)
        if not values:
            raise self._refuse("number" if text.strip() else "empty")
        if unit not in self.units.sizes:
            raise self._refuse("unit")
        size = self.units.sizes[unit]
        if unit in self.units.metric:
            if wavelength is None:
                return self.high
            size /= wavelength
        values = [abs(v) * size if self.unsigned else v * size for v in values]
        fitting = [value for value in values if self._fits(value)]
        if len(fitting) > 1:
            one, other = (f"{value / size:.12g}" for value in fitting[:2])
            raise InputError(Phrase("error.ambiguous", one=one, other=other))
        if not fitting and unit in self.units.metric:
            raise InputError(Phrase("error.metres", size=short(values[0]), allowed=self.allowed()))
        if not fitting:
            raise self._refuse("range")
        return min(fitting[0], self.high)

    def _fits(self, value: float) -> bool:
        return (1e-30 if self.low is None else self.low) <= value <= self.high * (1 + 1e-12)

    def allowed(self) -> Phrase:
        high, units = with_unit(self.high, self.units), Phrase(f"units.{self.units.name}")
        if self.low is None:
            return Phrase("allowed.positive", high=high, units=units)
        return Phrase("allowed.number", low=with_unit(self.low, self.units), high=high, units=units)

    def show(self, value: object) -> str:
        return with_unit(cast(float, value), self.units)

    def retyped(self, value: float, text: str, wavelength: float) -> str:
        """Text for a new value, in metres if the old `text` was."""
        unit = numbers.read(text)[1]
        if unit in self.units.metric:
            return f"{value * wavelength / self.units.sizes[unit]:.6g} {unit}"
        return with_unit(value, HERTZ) if self.units is HERTZ else typed(value)


class Count(Kind[int]):
    def __init__(self, low: int, high: int, *, slider: int | None = None) -> None:
        self.low, self.high = low, high
        self.slider = (low, slider, 1) if slider else None

    def read(self, text: str, wavelength: float | None) -> int:
        values, unit = numbers.read(text)
        if not values or unit:
            raise self._refuse("number" if text.strip() else "empty")
        fitting = [int(v) for v in values if self.low <= v <= self.high and v == int(v)]
        if len(fitting) > 1:
            raise InputError(Phrase("error.ambiguous", one=fitting[0], other=fitting[1]))
        if not fitting:
            raise self._refuse("range")
        return fitting[0]

    def allowed(self) -> Phrase:
        return Phrase("allowed.count", low=self.low, high=self.high)


class List(Kind[tuple[T, ...]]):
    """Values between commas; or between semicolons or tabs, and then commas may be decimal."""

    def __init__(self, item: Kind[T], most: int) -> None:
        self.item, self.most = item, most
        self.units = item.units if isinstance(item, Number) else PLAIN
        self._parse = lru_cache(maxsize=2)(self._items)  # a long list outlasts many slider moves

    def read(self, text: str, wavelength: float | None) -> tuple[T, ...]:
        return self._parse(text, wavelength if self.units.metric else None)

    @staticmethod
    def parts(text: str) -> list[str]:
        text = text.strip().strip("[]()").strip().rstrip(",;")
        between = "[;\t\n]" if re.search("[;\t\n]", text) else "," if "," in text else _SPACES
        return re.split(between, text) if text else []

    @staticmethod
    def joined(parts: Sequence[str]) -> str:
        text = ";".join(part.strip() for part in parts)
        return text if "," in text else text.replace(";", ",")

    def _items(self, text: str, wavelength: float | None) -> tuple[T, ...]:
        parts = self.parts(text)
        if len(parts) > self.most:
            raise self._refuse("range")
        values = []
        for place, part in enumerate(parts, 1):
            try:
                values.append(self.item.read(part, wavelength))
            except InputError as error:
                cause = Phrase("error.item", place=place, value=quoted(part), cause=error.cause)
                raise InputError(cause) from None
        return tuple(values)

    def allowed(self) -> Phrase:
        return Phrase("allowed.list", most=self.most, item=self.item.allowed())

    def show(self, value: object) -> str:
        return listed(map(self.item.show, cast(tuple[T, ...], value)), 16, ",")
