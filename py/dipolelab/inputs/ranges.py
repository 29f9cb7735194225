"""Read a range of values for one setting, over which a result such as directivity is charted.

A *link* is the lab's state as text, such as "n=8&vary=d". A setting is named by its *key* in a
link, and `TABLE` describes each setting. A setting *applies* if it has an effect in the design: for
example, the number of columns applies only to a planar array.

The command line gives a range as steps, which `from_steps` reads. The page keeps its range in the
link, which `from_link` reads.
"""

import math
from typing import NamedTuple

import numpy as np

from ..words import Phrase, quoted
from .checking import CheckedLink
from .errors import InputError, remedy
from .kinds import HERTZ, LENGTH, PLAIN, Count, List, Number, Units
from .settings import TABLE, VARIABLE_KEYS, Settings

MOST_VALUES = 2001
#: The ends of a range are read with this limit, and not with the setting's own. Each value that is
#: beyond the setting's limit is rejected later, by itself, so the rest can still be charted.
_ANY_SIZE = 1e18
_USUAL_BAND = 0.2  # by default, a range of frequency reaches 20% below and above the design's


class Range(NamedTuple):
    """A setting's link key, and its values in the base unit: wavelengths, degrees or hertz."""

    key: str
    values: list[float]


def units_of(key: str) -> Units:
    """Return the units of a numeric setting."""
    kind = TABLE[key].kind
    return kind.units if isinstance(kind, Number) else PLAIN


def checked(key: str, values: list[float], settings: Settings) -> Range:
    """Make a range, or raise InputError if that setting cannot be varied in this design."""
    if key not in VARIABLE_KEYS:
        raise InputError(Phrase("error.vary.key", key=quoted(key), keys=", ".join(VARIABLE_KEYS)))
    if not TABLE[key].applies(settings):
        change = remedy(TABLE[key].needs(settings)).label
        raise InputError(Phrase("error.vary.inactive", key=key, change=change))
    _check_count(len(values))
    if not np.isfinite(values).all():
        raise InputError(Phrase("error.vary.numbers"))
    return Range(key, [float(f"{value:.12g}") for value in values])  # 0.3, not 0.30000000000000004


def from_steps(text: str, settings: Settings) -> Range:
    """Read a range such as "d=0.2:1.2:0.1": from, to (inclusive) and step.

    A unit that is written only once, as in "f=140:150:1MHz", applies to all three numbers.
    """
    key, _, numbers = (part.strip() for part in text.partition("="))
    parts = numbers.split(":")
    if len(parts) != 3:
        raise InputError(Phrase("error.vary.form", text=quoted(text)))
    checked(key, [0], settings)  # only to reject a bad key, before its units are looked up
    units = [units_of(key).unit_in(part) for part in parts]
    written_units = set(units) - {""}
    shared_unit = written_units.pop() if len(written_units) == 1 else ""
    first, last, step = (
        _read(key, part if unit else f"{part} {shared_unit}", settings, blamed_key=key)
        for part, unit in zip(parts, units, strict=True)
    )
    steps = (last - first) / step if step else math.inf
    is_step_too_small = math.isinf(steps)  # it is zero, or so tiny that the division overflows
    is_step_backwards = steps < 0
    if is_step_too_small or is_step_backwards:
        raise InputError(Phrase("error.vary.step"))
    count = int(steps + 1e-9) + 1  # the margin keeps `last` despite rounding
    _check_count(count)
    return checked(key, (first + step * np.arange(count)).tolist(), settings)


def from_link(link: CheckedLink, design: Settings) -> Range | None:
    """Return the range that a link's `vary` keys ask for, or None if they ask for none.

    For example, "vary=d&vary_from=0.2&vary_to=1&vary_points=5" gives five evenly spaced values of
    `d`. An end that is left out comes from `usual_ends`.

    `design` holds the settings of the antenna on screen. The result is also None if the varied
    setting does not apply to that antenna.
    """
    page, key = link.settings, link.settings.vary
    if key == "none" or not TABLE[key].applies(design):
        return None
    first, last = usual_ends(key, design)
    if page.vary_from:
        first = _read(key, page.vary_from, design, blamed_key="vary_from")
    if page.vary_to:
        last = _read(key, page.vary_to, design, blamed_key="vary_to")
    if first >= last:
        blamed_key = "vary_to" if page.vary_to else "vary_from"
        raise InputError(Phrase("error.vary.order"), blamed_key, link.text(blamed_key))
    values = np.linspace(first, last, page.vary_points)
    if isinstance(TABLE[key].kind, Count):  # a whole number, such as the number of elements
        values = np.unique(values.round())
    return checked(key, values.tolist(), design)


def usual_ends(key: str, settings: Settings) -> tuple[float, float]:
    """Choose a range for a setting: that of its slider, or else one around its present value."""
    if slider := TABLE[key].kind.slider:
        low, high, _ = slider
        return low, high
    value = settings[key]
    assert isinstance(value, int | float)
    if units_of(key) is HERTZ:
        return value * (1 - _USUAL_BAND), value * (1 + _USUAL_BAND)
    return value / 4, value * 4


def _check_count(count: int) -> None:
    """Raise InputError if a range would have no values, or too many."""
    if not 1 <= count <= MOST_VALUES:
        raise InputError(Phrase("error.vary.count", count=count, limit=MOST_VALUES))


def _read(key: str, text: str, settings: Settings, blamed_key: str) -> float:
    """Read a number in the units of the setting `key`. Report an error against `blamed_key`."""
    try:
        return Number(units_of(key), -_ANY_SIZE, _ANY_SIZE).read(text, settings.wavelength)
    except InputError:
        cause = Phrase("error.vary.number", units=Phrase(f"units.{units_of(key).name}"))
        raise InputError(cause, blamed_key, text.strip()) from None


def lengths_in_wavelengths(link: CheckedLink) -> list[str]:
    """List the keys whose lengths are in wavelengths, and so shrink as the frequency rises.

    A real antenna keeps its size, so a chart against frequency warns the user about these keys.
    A length is left out if it is zero or has no effect. The wires' radius has an effect on the
    results only with mutual coupling.
    """
    keys = []
    for key, setting in TABLE.items():
        is_length = getattr(setting.kind, "units", None) is LENGTH
        is_unused_radius = key == "radius" and link.settings.coupling == "off"
        if not is_length or is_unused_radius or not setting.has_effect(link.settings):
            continue
        units = [LENGTH.unit_in(part) for part in List.parts(link.text(key))]
        has_metric_unit = any(unit in LENGTH.metric for unit in units)
        if np.any(link.settings[key]) and not has_metric_unit:  # type: ignore[call-overload]
            keys.append(key)
    return keys
