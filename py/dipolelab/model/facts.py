"""Look up the numbers that a lesson can ask about a design, and test the design against limits.

A *fact* is one named number about a design, such as "hpbw". A `Model` holds the design's results.
The *cut* is the plane that the polar plots show, and a *curve* is a pattern in that plane. Angles
are in degrees on the cut. The *total* pattern is that of the whole antenna: the element's pattern
times the array factor. A *condition* sets limits on a fact, as in "hpbw <= 10".
"""

import math
from collections.abc import Callable
from typing import NamedTuple, TypedDict

import numpy as np

from ..inputs.settings import TABLE
from ..theory import decibels
from .results import Model

PLACES = 2  # decimal places: a condition is judged on the digits that the student is shown


def _level(model: Model, angle: float) -> float:
    """Return the total pattern at an angle on the cut, in dB from the cut's peak."""
    curve = model.curve("total")
    return float(decibels(curve.field(np.radians([angle])) / (curve.maximum or 1))[0])


def _directivity_towards(model: Model, angle: float) -> float | None:
    """Return the directivity towards an angle on the cut, in dBi."""
    if (dbi := model.directivity_dbi()) is None:
        return None
    # The level is relative to the cut's peak, which may be lower than the peak in all directions.
    cut_peak_db = decibels(model.curve("total").maximum / model.maximum("total"))
    return dbi + float(cut_peak_db) + _level(model, angle)


def _side_lobe(model: Model) -> float:
    """Return the side lobe level. With no side lobe it is −∞, which meets any limit."""
    level = model.curve("total").side_lobe
    return -math.inf if level is None else level


def _pointing_error(model: Model) -> float | None:
    """Return how many degrees the total pattern's peak is from where it was steered."""
    peak, geometry = model.curve("total").peak, model.geometry
    if peak is None:
        return None
    steered_angle = geometry.cut.nearest(geometry.steered)
    return abs(math.remainder(math.degrees(peak - steered_angle), 360))


def _count_grating_lobes(model: Model) -> int:
    """Count the grating lobes in the visible region."""
    return len(model.grating.visible) if model.grating else 0


def _beta(model: Model) -> float | None:
    """Return a linear array's progressive phase shift, or a planar array's along x, in degrees."""
    return math.degrees(grid.phase_steps[0]) if (grid := model.geometry.grid) else None


class Fact(NamedTuple):
    """A number about a design, which a lesson's formula can name."""

    unit: str  # ready to append to the number, so it starts with a space if it needs one
    of: Callable[..., float | None]  # computes the number from the model and any arguments


#: Every fact, by the name that a lesson uses for it.
FACTS = {
    # These are the direction of the total pattern's peak, and its error from the steered direction.
    "peak": Fact("°", lambda model: model.measure().peak_deg),
    "aim": Fact("°", _pointing_error),
    # These are the beamwidths between the half-power points, and between the first nulls.
    "hpbw": Fact("°", lambda model: model.measure().hpbw_deg),
    "fnbw": Fact("°", lambda model: model.measure().fnbw_deg),
    "sidelobe": Fact(" dB", _side_lobe),
    "dbi": Fact(" dBi", Model.directivity_dbi),
    # This is how far the array factor on the cut stays below its peak in all directions.
    "missed": Fact(" dB", lambda model: model.missed_db),
    "gratings": Fact("", _count_grating_lobes),
    "count": Fact("", lambda model: model.geometry.size),
    # These three take angles. For example, ratio(0, 180) is the level at 0° minus that at 180°.
    "level": Fact(" dB", _level),
    "gain": Fact(" dBi", _directivity_towards),
    "ratio": Fact(" dB", lambda model, front, back: _level(model, front) - _level(model, back)),
    "beta": Fact("°", _beta),
    "wavelength": Fact(" m", lambda model: model.settings.wavelength),
    # This is the number of the first element that is switched off.
    "first_off": Fact("", lambda model: min(model.settings.off, default=None)),
    # This is the array factor at an angle. It is 1 where the waves of all elements are in phase.
    "factor": Fact("", lambda model, at: model.curve("array_factor").field(np.radians([at]))[0]),
    # These are about the kth null or element, counted from 1. "amplitude" and "angle" describe the
    # element's feed current, and the largest amplitude in the array is 1.
    "null": Fact("°", lambda model, k: math.degrees(model.curve("total").nulls[int(k) - 1])),
    "amplitude": Fact("", lambda model, k: abs(model.weights[int(k) - 1])),
    "angle": Fact("°", lambda model, k: math.degrees(np.angle(model.weights[int(k) - 1]))),
    "resistance": Fact(" Ω", lambda model, k: (model.impedances[int(k) - 1] or 0).real),
    "reactance": Fact(" Ω", lambda model, k: (model.impedances[int(k) - 1] or 0).imag),
}


def fact(name: str, model: Model, *arguments: float) -> float:
    """Return the value of one of `FACTS`, or of a setting, for a design.

    A value that does not exist, such as the fifth of four nulls, is NaN. NaN meets no condition.
    """
    if name not in FACTS and name not in TABLE:
        raise ValueError(f"“{name}” is not a name that a formula can use here")
    try:
        value = FACTS[name].of(model, *arguments) if name in FACTS else model.given_settings[name]
    except IndexError:  # the array has fewer nulls or elements
        return math.nan
    return float(value) if isinstance(value, int | float) else math.nan


class Condition(TypedDict):
    """A requirement that a fact or a setting lies between two limits."""

    fact: str  # the name of the fact or the setting
    angles: list[float]  # the fact's arguments, if it takes any
    low: float | None  # None if there is no limit on that side
    high: float | None


def margin(condition: Condition, model: Model) -> tuple[float, float]:
    """Return by how much a design meets a condition (negative if it fails), and the value."""
    value = round(fact(condition["fact"], model, *condition["angles"]), PLACES)
    if math.isnan(value):
        return -math.inf, value
    low, high = condition["low"], condition["high"]
    above_low = math.inf if low is None else value - low
    below_high = math.inf if high is None else high - value
    return min(above_low, below_high), value
