"""How a normalised field is drawn on the dB, field and power scales."""

from typing import Unpack

import numpy as np

from ...inputs import Settings
from ...model import Model
from ...solver import TAU, Curve
from ...theory import Floats, decibels
from ...words import Words
from ..drawing import Context, axis, mark
from ..scene import Axis, Bar, Mark, Style

_MOST_POINTS = 3000
_BINS = 1440
_UNSEEN = 0.002  # of the peak: a smaller error in a curve's scale is a fraction of a pixel


def level(field: Floats, settings: Settings) -> Floats:
    """The value on the chosen scale."""
    if settings.scale == "db":
        return decibels(field)
    return field**2 if settings.scale == "power" else field


def drawn(field: Floats, settings: Settings) -> Floats:
    """The same, held at the bottom of the axis."""
    return np.maximum(level(field, settings), -settings.range)


def _level_axis(scale: str, shown: float, label: str) -> Axis:
    if scale != "db":
        return axis(0, 1, label, step=0.25)
    step = next(step for step in (1, 2, 3, 5, 10, 20, 30) if shown / step <= 5)
    return axis(-shown, 0, label, step=step)


def level_axis(settings: Settings, words: Words) -> Axis:
    return _level_axis(settings.scale, settings.range, words(f"axis.{settings.scale}"))


def level_bar(settings: Settings, words: Words) -> Bar:
    return Bar(**level_axis(settings, words), ramp="level")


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


def share(field: Floats, settings: Settings) -> Floats:
    """How far up the axis a field is drawn, from 0 to 1."""
    return share_of_axis(drawn(field, settings), settings)


def share_of_axis(level: Floats, settings: Settings) -> Floats:
    """The same, for a level that is already on the chosen scale."""
    return 1 + level / settings.range if settings.scale == "db" else level


def _closed(curve: Curve, peak: float, top: float) -> tuple[Floats, Floats]:
    """Degrees and fields. The peak is put in, as thinning and sampling may fall short of it."""
    angles, values = thinned(curve.angles, curve.values, 0, TAU)
    at = angles.searchsorted(peak)
    angles = np.concatenate([angles[:at], [peak], angles[at:], [TAU]])
    return np.degrees(angles), np.concatenate([values[:at], [top], values[at:], curve.values[:1]])


def trace(
    context: Context, plot: str, colour: str, of: Model | None = None, **style: Unpack[Style]
) -> Mark:
    """A curve from 0 to 360 degrees on the present scale: the design's, or that `of` another."""
    model, settings = of or context.model, context.model.settings
    curve = model.curve(plot)
    # An estimate of the peak needs no search, and is replaced only if its error would show.
    peak, top = curve.estimated_peak
    if settings.norm == "cut" and (
        context.estimates_peaks or abs(top - curve.maximum) <= _UNSEEN * top
    ):
        angles, values = _closed(curve, peak, top)
        return mark("line", angles, drawn(values / (top or 1), settings), colour, **style)
    angles, values = _closed(curve, curve.peak or 0, curve.maximum)
    return mark("line", angles, drawn(model.normalised(plot, values), settings), colour, **style)
