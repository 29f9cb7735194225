"""What a polar plot shows besides its own curve: other curves, measured points and the ground.

Each function returns *marks*, the lines and dots of a picture, or none if it has nothing to show.
A mark's x is an angle in degrees, and its y is a level on the plot's scale. A *plot* is "element",
"array_factor" or "total". A *pinned* design is one that the student has kept for comparison. The
*context* holds the design's model and the page's state.
"""

import numpy as np

from ...inputs import PINS
from ...model import comparison
from ...model.geometry import AXES
from ..drawing import Context, mark
from ..scene import Mark, Style
from .levels import drawn, level_axis, trace

_VISIBLY_ABOVE = 10 ** (0.2 / 20)  # a point within 0.2 dB of the top of the scale is on it


def ghosts(context: Context, plot: str) -> list[Mark]:
    """Draw the curves to compare with: the pinned designs', and the one before a lesson's step."""
    if not context.pins and not context.before:
        return []
    context = context._replace(estimates_peaks=True)  # these are never measured
    marks = []
    for key, pinned in context.pins.items():
        pin_number = int(key.removeprefix("pin"))  # each pin has its own colour and dashes
        marks.append(trace(context, plot, key, pinned, dash=pin_number, label=PINS[key]))
    if context.before:
        label = context.words("plot.before")
        marks.append(trace(context, plot, "muted", context.before, dash=1, width=1.1, label=label))
    return marks


def own_points(context: Context) -> list[Mark]:
    """Draw the student's own pattern, raised or lowered to fit the total pattern best."""
    if not (pattern := context.own_pattern):
        return []
    model = context.model
    offset = comparison.compare(model, pattern).offset_db
    if offset is None:  # nothing could be fitted, so the highest point goes at 0 dB
        offset = -pattern.level_db.max()
    level_db = pattern.level_db + offset
    field = 10 ** (level_db / 20) * (model.curve("total").maximum or 1)
    heights = drawn(model.normalised("total", field), model.settings)
    size = _dot_radius(len(heights))
    label = context.words("plot.synthetic" if context.is_synthetic else "plot.own")
    angles = pattern.angle_deg % 360
    # A point above the scale is drawn at its top, where a solid dot would look like saturation.
    is_above = model.normalised("total", field / _VISIBLY_ABOVE) >= 1
    marks = [mark("dots", angles[~is_above], heights[~is_above], "ink", size=size, label=label)]
    if is_above.any():
        style = Style(size=size + 0.75, hollow=True, label=context.words("plot.above-scale"))
        marks.append(mark("dots", angles[is_above], heights[is_above], "ink", **style))
    return marks


def _dot_radius(count: int) -> float:
    """Choose a radius in pixels at which this many dots do not run together."""
    if count <= 100:
        return 2.75
    return 1.75 if count <= 400 else 1


def target(context: Context) -> list[Mark]:
    """Draw the total pattern that an exercise asks for."""
    style = Style(dash=1, width=1.5, label=context.words("plot.target"))
    return [trace(context, "total", "ink", context.target, **style)] if context.target else []


def ground(context: Context, plot: str) -> list[Mark]:
    """Shade the half of an elevation plot that is under the ground. The last plot labels it."""
    model = context.model
    if not model.geometry.grounded or model.settings.cut != "elevation":
        return []
    rings = level_axis(model.settings, context.words)
    angles = np.append(np.linspace(90, 270, 61), 90)  # round the lower rim, and straight back
    style = Style(fill=True, width=1)
    if plot == (context.plots[-1] if context.plots else "total"):
        style["label"] = context.words("plot.ground")
    return [mark("line", angles, np.full(len(angles), rings["high"]), "ground", **style)]


def aims(context: Context) -> list[Mark]:
    """Draw what a linear array's factor was asked to do: to fill a sector, and to have nulls."""
    model, settings = context.model, context.model.settings
    cut, array_axis = model.geometry.cut, AXES.index(settings.line)
    if settings.array != "linear" or not cut.reach(array_axis):
        return []
    marks = []
    if settings.is_shaped and not model.geometry.grounded:  # images would change its level
        marks.append(_sector_outline(context, array_axis))
    if settings.nulls:
        angles = np.degrees(cut.angles(array_axis, np.cos(np.radians(settings.nulls))))
        rim = level_axis(settings, context.words)["high"]
        marks.append(mark("dots", angles, np.full(len(angles), rim), "error", size=3))
    return marks


def _sector_outline(context: Context, array_axis: int) -> Mark:
    """Outline the sector that a shaped beam should fill. It appears on both sides of the array."""
    model, settings = context.model, context.model.settings
    cosines = np.cos(np.radians(np.linspace(settings.sector_from, settings.sector_to, 91)))
    both_sides = np.degrees(model.geometry.cut.angles(array_axis, cosines)).reshape(2, -1)
    field = model.normalised("array_factor", np.array(model.excitation.sector_level))
    top, centre = float(drawn(field, settings)), level_axis(settings, context.words)["low"]

    angles: list[float] = []
    levels: list[float] = []
    for arc in both_sides.tolist():
        if arc:  # go out from the centre, along the arc and back. NaN then lifts the pen
            angles += [arc[0], *arc, arc[-1], np.nan]
            levels += [centre, *[top] * len(arc), centre, np.nan]
    label = context.words("plot.target")
    return mark("line", angles, levels, "ink", dash=1, width=1.25, label=label)


def uncoupled(context: Context) -> list[Mark]:
    """With coupling on, draw the total pattern that pattern multiplication would predict."""
    if not context.model.wires or context.before:  # two dashed curves would confuse
        return []
    style = Style(dash=1, width=1.1, label=context.words("plot.ideal"))
    context = context._replace(estimates_peaks=True)  # this curve is never measured
    return [trace(context, "ideal", "ink", **style)]
