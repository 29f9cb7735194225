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
    """Draw the dashed curves of other designs, for comparison with the present one.

    These are the pinned designs, and `context.before`. A step of a lesson asks the student to
    change a setting, and `before` is the design as it was before that change.
    """
    if not context.pins and not context.before:
        return []
    # No measurement is read from these curves, so the search for their exact peaks can be skipped.
    context = context._replace(estimates_peaks=True)
    marks = []
    for key, pinned in context.pins.items():
        pin_number = int(key.removeprefix("pin"))  # each pin has its own colour and dashes
        marks.append(trace(context, plot, key, pinned, dash=pin_number, label=PINS[key]))
    if context.before:
        label = context.words("plot.before")
        marks.append(trace(context, plot, "muted", context.before, dash=1, width=1.1, label=label))
    return marks


def own_points(context: Context) -> list[Mark]:
    """Draw a measured pattern as dots, to compare with the computed total pattern.

    The student has imported the points, or a lesson has simulated them (`is_synthetic`). Their
    levels may have any reference, so all are shifted by the number of dB that gives the best fit.
    """
    if not (pattern := context.own_pattern):
        return []
    model = context.model
    offset = comparison.compare(model, pattern).offset_db
    if offset is None:  # nothing could be fitted, so the highest point goes at 0 dB
        offset = -pattern.level_db.max()
    level_db = pattern.level_db + offset
    # 0 dB is now the computed curve's peak. Convert to that curve's units, to scale both alike.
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
    """Draw what a linear array's weights were designed to achieve, to compare with the result.

    The student can ask for a *shaped* beam, which fills a sector of angles evenly, and for nulls in
    chosen directions. The sector is drawn as an outline, and each null as a dot on the rim. Both
    are given as angles from the array axis, and have to be converted to angles on the *cut*, the
    plane that the plot shows.
    """
    model, settings = context.model, context.model.settings
    cut, array_axis = model.geometry.cut, AXES.index(settings.line)
    # The reach is zero if the cut is perpendicular to the array axis. Every direction on the cut is
    # then at the same angle from that axis, so there is nowhere to put the marks.
    if settings.array != "linear" or not cut.reach(array_axis):
        return []
    marks = []
    # Over ground, the reflection changes the beam's level, so the outline would be wrong.
    if settings.is_shaped and not model.geometry.grounded:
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
    # No measurement is read from this curve, so the search for its exact peak can be skipped.
    context = context._replace(estimates_peaks=True)
    return [trace(context, "ideal", "ink", **style)]
