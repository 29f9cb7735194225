"""A design task's conditions, on the total pattern: where it may not go, and where it must."""

import numpy as np

from ...model import Model
from ...model.facts import Condition, fact
from ...solver import wrap
from ...theory import HALF_POWER, Floats
from ..drawing import Context, mark
from ..scene import Mark
from .levels import drawn

_ANGLES = np.linspace(0, 360, 721)
_NOTCH = 1.5  # degrees on each side of one direction, so that a limit there can be seen


def _near(centres: Floats, reach: float) -> Floats:
    return np.where((np.abs(wrap(_ANGLES[:, None] - centres, 360)) <= reach).any(axis=1), 1.0, 0.0)


def _ceiling(condition: Condition, model: Model) -> Floats:
    """The greatest field that a condition allows at each angle, as a fraction of the peak."""
    curve, angles = model.curve("total"), np.array(condition["angles"])
    low, high = condition["low"], condition["high"]
    # The beam's mirror images are as much the beam as it is.
    beams = np.degrees([at for at in curve.maxima if at not in model.grating_lobes("total")])
    match condition["fact"]:
        case "hpbw" if high is not None:
            return np.maximum(_near(beams, high / 2), HALF_POWER)
        case "sidelobe" if high is not None and curve.first_minima is not None:
            sides = np.degrees(np.abs(curve.first_minima - (curve.peak or 0))).max()
            return np.maximum(_near(beams, sides), 10 ** (high / 20))
        case "level" if high is not None:
            return np.maximum(1 - _near(angles, _NOTCH), 10 ** (high / 20))
        case "ratio" if low is not None:
            level = fact("level", model, angles[0]) - low
            return np.maximum(1 - _near(angles[1:], 4 * _NOTCH), 10 ** (level / 20))
    return np.ones(len(_ANGLES))


def _wanted(condition: Condition) -> list[float]:
    """The directions in which a condition wants the beam."""
    if condition["fact"] == "gain":
        return condition["angles"]
    ends = [end for end in (condition["low"], condition["high"]) if end is not None]
    return [sum(ends) / len(ends)] if condition["fact"] == "peak" else []


def marks(context: Context) -> list[Mark]:
    if not context.conditions:
        return []
    model, settings, label = context.model, context.model.settings, context.words("plot.mask")
    ceiling = np.min([_ceiling(condition, model) for condition in context.conditions], axis=0)
    limit = drawn(model.normalised("total", ceiling * model.curve("total").maximum), settings)
    rim = drawn(np.ones(len(_ANGLES)), settings)
    limit, found = np.where(ceiling < 1, limit, rim), []
    if ceiling.min() < 1:
        around, shaded = np.append(_ANGLES, _ANGLES[::-1]), np.append(limit, rim)
        found.append(mark("line", around, shaded, "error", fill=True, width=0.75, label=label))
    if aims := [angle for condition in context.conditions for angle in _wanted(condition)]:
        label = context.words("plot.wanted")
        found.append(mark("dots", aims, rim[: len(aims)], "error", size=6.5, label=label))
    return found
