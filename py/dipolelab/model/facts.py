"""What a lesson can ask of a design, and the conditions that a design can be held to.

A *fact* is one named number about a design, such as "hpbw". A `Model` holds the design's results.
The *cut* is the plane that the polar plots show, and a *curve* is a pattern in that plane. Angles
are in degrees on the cut.
"""

import math
from collections.abc import Callable
from typing import NamedTuple, TypedDict

import numpy as np

from ..inputs.settings import TABLE
from ..theory import decibels
from .results import Model

PLACES = 2  # a condition is judged on the digits that the student is shown


def _level(model: Model, angle: float) -> float:
    """Return the total pattern at an angle on the cut, in dB from the cut's peak."""
    curve = model.curve("total")
    return float(decibels(curve.field(np.radians([angle])) / (curve.maximum or 1))[0])


def _gain(model: Model, angle: float) -> float | None:
    """Return the directivity towards an angle on the cut, in dBi."""
    if (dbi := model.directivity_dbi()) is None:
        return None
    cut_to_sphere = decibels(model.curve("total").maximum / model.maximum("total"))
    return dbi + float(cut_to_sphere) + _level(model, angle)


def _side_lobe(model: Model) -> float:
    """Return the side lobe level. With no side lobe it is −∞, which meets any limit."""
    level = model.curve("total").side_lobe
    return -math.inf if level is None else level


def _off_aim(model: Model) -> float | None:
    """Return how many degrees the total pattern's peak is from where it was steered."""
    peak, geometry = model.curve("total").peak, model.geometry
    if peak is None:
        return None
    return abs(math.remainder(math.degrees(peak - geometry.cut.nearest(geometry.steered)), 360))


def _gratings(model: Model) -> int:
    """Count the grating lobes in the visible region."""
    return len(model.grating.visible) if model.grating else 0


def _beta(model: Model) -> float | None:
    """Return a grid's progressive phase shift, in degrees."""
    return math.degrees(grid.phase_steps[0]) if (grid := model.geometry.grid) else None


class Fact(NamedTuple):
    """A figure of a design, which a lesson's formula can name."""

    unit: str
    of: Callable[..., float | None]  # given the model, and any angles or numbers counted from 1


FACTS = {
    "peak": Fact("°", lambda model: model.measure().peak_deg),
    "aim": Fact("°", _off_aim),
    "hpbw": Fact("°", lambda model: model.measure().hpbw_deg),
    "fnbw": Fact("°", lambda model: model.measure().fnbw_deg),
    "sidelobe": Fact(" dB", _side_lobe),
    "dbi": Fact(" dBi", Model.directivity_dbi),
    "missed": Fact(" dB", lambda model: model.missed_db),  # how far the cut stays below the peak
    "gratings": Fact("", _gratings),
    "count": Fact("", lambda model: model.geometry.size),
    "level": Fact(" dB", _level),
    "gain": Fact(" dBi", _gain),
    "ratio": Fact(" dB", lambda model, front, back: _level(model, front) - _level(model, back)),
    "beta": Fact("°", _beta),
    "wavelength": Fact(" m", lambda model: model.settings.wavelength),
    "first_off": Fact("", lambda model: min(model.settings.off, default=None)),
    "factor": Fact("", lambda model, at: model.curve("array_factor").field(np.radians([at]))[0]),
    # These are about the kth null or element, counted from 1.
    "null": Fact("°", lambda model, k: math.degrees(model.curve("total").nulls[int(k) - 1])),
    "amplitude": Fact("", lambda model, k: abs(model.weights[int(k) - 1])),
    "angle": Fact("°", lambda model, k: math.degrees(np.angle(model.weights[int(k) - 1]))),
    "resistance": Fact(" Ω", lambda model, k: (model.impedances[int(k) - 1] or 0).real),
    "reactance": Fact(" Ω", lambda model, k: (model.impedances[int(k) - 1] or 0).imag),
}


def fact(name: str, model: Model, *arguments: float) -> float:
    """Return one of FACTS, or a setting. What does not exist is NaN, which meets no condition."""
    if name not in FACTS and name not in TABLE:
        raise ValueError(f"“{name}” is not a name that a formula can use here")
    try:
        value = FACTS[name].of(model, *arguments) if name in FACTS else model.given_settings[name]
    except IndexError:  # the array has fewer nulls or elements
        return math.nan
    return float(value) if isinstance(value, int | float) else math.nan


class Condition(TypedDict):
    """A fact, taken at any `angles`, must lie between two limits."""

    fact: str
    angles: list[float]
    low: float | None
    high: float | None


def margin(condition: Condition, model: Model) -> tuple[float, float]:
    """Return by how much a design meets a condition (negative if it fails), and its value."""
    value = round(fact(condition["fact"], model, *condition["angles"]), PLACES)
    if math.isnan(value):
        return -math.inf, value
    low, high = condition["low"], condition["high"]
    above_low = math.inf if low is None else value - low
    below_high = math.inf if high is None else high - value
    return min(above_low, below_high), value
