"""How a normalised field is drawn on the dB, field and power scales.

A normalised *field* runs from 0 to 1. Its *level* is its value on the scale that the student has
chosen, `settings.scale`. The dB axis runs from −`settings.range` to 0, and the others from 0 to 1.

A *curve* is a pattern in the plane that the plots show. A *mark* is one line or set of dots in a
picture. The *context* holds the design's model and the page's state. The *total* pattern is that of
the whole antenna.

Usually each curve is scaled so that its peak reaches the *rim*, which is a polar plot's outer ring.
A lesson can ask for an *absolute* scale instead, on which a more directive antenna is drawn larger.

A curve's exact peak needs a search. During a drag, the page first gets curves that are scaled by an
*estimated peak*, taken from the nearest samples. Once the search is done, a curve is drawn again
only if the estimate was visibly wrong.
"""

import math
from functools import lru_cache
from typing import Unpack

import numpy as np

from ...inputs import Settings
from ...model import Model
from ...solver import TAU, Curve
from ...theory import Floats, decibels
from ...words import Words
from ..drawing import Context, axis, mark
from ..scene import Axis, Bar, Mark, Style

_MOST_POINTS = 6000  # thinning a curve saves time only if it has more points than this
_BINS = 1440  # a thinned curve has two points in each of these
_MOST_TICK_STEPS = 5  # on the dB axis
_UNSEEN = 0.002  # of the peak: a smaller error in a curve's scale is a fraction of a pixel


def level(field: Floats, settings: Settings) -> Floats:
    """Convert a field to its level on the chosen scale."""
    if settings.scale == "db":
        return decibels(field)
    return field**2 if settings.scale == "power" else field


def drawn(field: Floats, settings: Settings) -> Floats:
    """Return the level at which a field is drawn, which is never below the bottom of the axis."""
    return np.maximum(level(field, settings), -settings.range)


def level_below_peak(model: Model, fraction: float) -> float:
    """Return the level at which to draw a reference line below the total pattern's peak.

    `fraction` is a ratio of fields, such as 0.707 for the half-power line.
    """
    field = np.array(model.curve("total").maximum * fraction)
    return float(drawn(model.normalised("total", field), model.settings))


@lru_cache(maxsize=1)  # a redraw asks for it a dozen times
def _level_axis(scale: str, range_db: float, label: str) -> Axis:
    """Make the axis for a scale, with its ticks at round numbers."""
    if scale != "db":
        return axis(0, 1, label, step=0.25)
    step = next(step for step in (1, 2, 3, 5, 10, 20, 30) if range_db / step <= _MOST_TICK_STEPS)
    return axis(-range_db, 0, label, step=step)


def level_axis(settings: Settings, words: Words) -> Axis:
    """Make the labelled axis for the chosen scale. It is a copy, which a view may change."""
    return _level_axis(settings.scale, settings.range, words(f"axis.{settings.scale}")).copy()


def directivity_at_rim(context: Context) -> float | None:
    """Return the top of an absolute scale, or None if each curve is scaled to its own peak.

    On that scale an isotropic source has the level 1. `context.absolute` is the top that the lesson
    asks for, if any. It is raised to a whole number if the design would otherwise not fit.
    """
    if not context.absolute or context.model.settings.scale != "power":
        return None
    return max(context.absolute, math.ceil(_directivity(context.model) - 1e-6))


def _directivity(model: Model) -> float:
    """Return a design's directivity as a ratio, or 1 if it radiates nothing."""
    return float(10 ** ((model.directivity_dbi() or 0) / 10))


def peak_height(context: Context, model: Model) -> float:
    """Return the factor by which to multiply a normalised field before drawing it.

    On an absolute scale, this puts the peak at the design's directivity. Otherwise it is 1.
    """
    rim = directivity_at_rim(context)
    return math.sqrt(_directivity(model) / rim) if rim else 1.0


def absolute_axis(rim: float, words: Words) -> Axis:
    """Make the axis of an absolute scale. It runs from 0 to 1, but is labelled from 0 to `rim`."""
    labelled = axis(0, rim, words("axis.absolute"))
    ticks = [(value / rim, f"{text}×") for value, text in labelled["ticks"]]
    return labelled | {"high": 1, "ticks": ticks}


def level_bar(settings: Settings, words: Words) -> Bar:
    """Make the colour bar for a picture that shows levels as colours."""
    return Bar(**level_axis(settings, words), ramp="level")


def thinned(x: Floats, values: Floats, low: float, high: float) -> tuple[Floats, Floats]:
    """Reduce a curve, whose `x` ascends from `low` to `high`, to few enough points to draw.

    The range is divided into bins. Each keeps its least and its greatest value, so that no lobe or
    null is lost. The least comes first if the curve ends the bin higher than it began.
    """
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
    """Return how far up the axis a field is drawn, from 0 to 1."""
    return share_of_axis(drawn(field, settings), settings)


def share_of_axis(level: Floats, settings: Settings) -> Floats:
    """Return how far up the axis a level is drawn, from 0 to 1."""
    return 1 + level / settings.range if settings.scale == "db" else level


def _closed_curve(curve: Curve, peak_angle: float, peak_field: float) -> tuple[Floats, Floats]:
    """Return the angles, from 0 to 360 degrees, and the fields with which to draw a curve.

    The peak, whose angle is in radians, is inserted because the samples may fall short of it.
    """
    angles, values = thinned(curve.angles, curve.values, 0, TAU)
    at = angles.searchsorted(peak_angle)
    angles = np.concatenate([angles[:at], [peak_angle], angles[at:], [TAU]])
    values = np.concatenate([values[:at], [peak_field], values[at:], curve.values[:1]])
    return np.degrees(angles), values


def is_estimated_well(curve: Curve) -> bool:
    """Say whether a curve that was drawn with its estimated peak can stay as it is."""
    _, peak_field = curve.estimated_peak
    return abs(peak_field - curve.maximum) <= _UNSEEN * peak_field


def trace(
    context: Context, plot: str, colour: str, of: Model | None = None, **style: Unpack[Style]
) -> Mark:
    """Draw a pattern as a line of levels, from 0 to 360 degrees.

    `plot` names the pattern, such as "total". The pattern is the present design's, unless `of`
    gives the model of another design.
    """
    model, settings = of or context.model, context.model.settings
    curve = model.curve(plot)
    # An estimate of the peak needs no search, and is replaced only if its error would show.
    is_scaled_to_own_peak = settings.norm == "cut"  # and not to the maximum over the sphere
    can_use_estimate = is_scaled_to_own_peak and (
        context.estimates_peaks or is_estimated_well(curve)
    )
    height = peak_height(context, model)
    if can_use_estimate:
        angles, levels = _estimated_levels(curve, height, settings.scale, settings.range)
    else:
        angles, values = _closed_curve(curve, curve.peak or 0, curve.maximum)
        levels = drawn(model.normalised(plot, values) * height, settings)
    return mark("line", angles, levels, colour, **style)


@lru_cache(maxsize=3)
def _estimated_levels(
    curve: Curve, height: float, scale: str, range_db: float
) -> tuple[Floats, Floats]:
    """Return the angles and levels of a curve whose estimated peak is scaled to `height`.

    The cache holds the three plots' curves, since a redraw asks for each of them several times.
    """
    peak_angle, peak_field = curve.estimated_peak
    angles, values = _closed_curve(curve, peak_angle, peak_field)
    field = values * (height / (peak_field or 1))
    return angles, drawn(field, Settings().replace(scale=scale, range=range_db))
