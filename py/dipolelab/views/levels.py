"""How a normalised field is drawn on the dB, field and power scales."""

from functools import lru_cache

import numpy as np

from ..inputs.settings import Settings
from ..model.results import Model
from ..solver.numerics import TAU, Floats, decibels
from ..words import Words
from .drawing import Scene, axis

_MOST_POINTS = 3000
_BINS = 1440


def level(field: Floats, s: Settings) -> Floats:
    """The value on the chosen scale."""
    return decibels(field) if s.scale == "db" else field**2 if s.scale == "power" else field


def drawn(field: Floats, s: Settings) -> Floats:
    """The same, held at the bottom of the axis."""
    return np.maximum(level(field, s), -s.range)


@lru_cache(maxsize=2)
def _level_axis(scale: str, shown: float, label: str) -> Scene:
    if scale != "db":
        return axis(0, 1, label, step=0.25)
    step = next(step for step in (1, 2, 3, 5, 10, 20, 30) if shown / step <= 5)
    return axis(-shown, 0, label, step=step)


def level_axis(s: Settings, words: Words) -> Scene:
    return _level_axis(s.scale, s.range, words(f"axis.{s.scale}"))


def thinned(x: Floats, values: Floats, low: float, high: float) -> tuple[Floats, Floats]:
    """Few enough points to draw. Each bin keeps its least and greatest, so no lobe is lost."""
    if len(x) <= _MOST_POINTS:
        return x, values
    starts = x.searchsorted(np.linspace(low, high, _BINS, endpoint=False))
    starts = starts[starts < len(x)]
    ends = np.append(starts[1:], len(x)) - 1
    least, most = np.minimum.reduceat(values, starts), np.maximum.reduceat(values, starts)
    rising = values[starts] <= values[ends]
    pairs = np.where(rising, [least, most], [most, least])
    return np.column_stack([x[starts], x[ends]]).ravel(), pairs.T.ravel()


def share(field: Floats, s: Settings) -> Floats:
    """How far up the axis a field is drawn, from 0 to 1."""
    return 1 + drawn(field, s) / s.range if s.scale == "db" else level(field, s)


def trace(model: Model, plot: str, s: Settings) -> tuple[Floats, Floats]:
    """A curve from 0 to 360 degrees, on the scale of `s`."""
    curve = model.curve(plot)
    angles, values = thinned(curve.angles, curve.values, 0, TAU)
    # Thinning and sampling may both fall short of the true peak.
    if curve.peak is not None:
        at = angles.searchsorted(curve.peak)
        angles = np.concatenate([angles[:at], [curve.peak], angles[at:], [TAU]])
        values = np.concatenate([values[:at], [curve.maximum], values[at:], curve.values[:1]])
    return np.degrees(angles), drawn(model.normalised(plot, values), s)
