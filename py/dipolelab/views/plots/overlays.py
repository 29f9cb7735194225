"""Curves drawn with a design's own: pins, targets, and the uncoupled product."""

import numpy as np

from ...inputs import PINS
from ...model import comparison
from ...model.geometry import AXES
from ..drawing import Context, mark
from ..scene import Mark, Style
from .levels import drawn, level_axis, trace

_VISIBLY_ABOVE = 10 ** (0.2 / 20)  # a point within 0.2 dB of the top of the scale is on it


def ghosts(context: Context, plot: str) -> list[Mark]:
    """Draw the curves to compare with: the pinned designs', and the one from before a step."""
    context = context._replace(estimates_peaks=True)
    marks = [
        trace(context, plot, key, pinned, dash=int(key[-1]), label=PINS[key])
        for key, pinned in context.pins.items()
    ]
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
    level_db = pattern.level_db + (-pattern.level_db.max() if offset is None else offset)
    field = 10 ** (level_db / 20) * (model.curve("total").maximum or 1)
    heights = drawn(model.normalised("total", field), model.settings)
    size = 2.75 if len(heights) <= 100 else 1.75 if len(heights) <= 400 else 1
    label = context.words("plot.synthetic" if context.is_synthetic else "plot.own")
    angles = pattern.angle_deg % 360
    # A point above the scale is drawn at its top, where a solid dot would look like saturation.
    is_above = model.normalised("total", field / _VISIBLY_ABOVE) >= 1
    marks = [mark("dots", angles[~is_above], heights[~is_above], "ink", size=size, label=label)]
    if is_above.any():
        style = Style(size=size + 0.75, hollow=True, label=context.words("plot.above-scale"))
        marks.append(mark("dots", angles[is_above], heights[is_above], "ink", **style))
    return marks


def target(context: Context) -> list[Mark]:
    """The total pattern that an exercise asks for."""
    style = Style(dash=1, width=1.5, label=context.words("plot.target"))
    return [trace(context, "total", "ink", context.target, **style)] if context.target else []


def ground(context: Context, plot: str) -> list[Mark]:
    """The half of an elevation plot that is under the ground. Only the last plot names it."""
    model, rings = context.model, level_axis(context.model.settings, context.words)
    if not model.geometry.grounded or model.settings.cut != "elevation":
        return []
    angles = np.append(np.linspace(90, 270, 61), 90)
    style = Style(fill=True, width=1)
    if plot == (context.plots[-1] if context.plots else "total"):
        style["label"] = context.words("plot.ground")
    return [mark("line", angles, np.full(len(angles), rings["high"]), "ground", **style)]


def aims(context: Context) -> list[Mark]:
    """What a linear array's factor was asked to do: a sector to fill, and nulls."""
    model, settings, marks = context.model, context.model.settings, []
    cut, along = model.geometry.cut, AXES.index(settings.line)
    if settings.array != "linear" or not cut.reach(along):
        return []
    rings = level_axis(settings, context.words)
    if settings.is_shaped and not model.geometry.grounded:  # images would change its level
        cosines = np.cos(np.radians(np.linspace(settings.sector_from, settings.sector_to, 91)))
        top = drawn(
            model.normalised("array_factor", np.array(model.excitation.sector_level)), settings
        )
        x: list[float] = []
        y: list[float] = []
        for side in np.degrees(cut.angles(along, cosines)).reshape(2, -1).tolist():
            x += [*side[:1], *side, *side[-1:], np.nan] if side else []
            y += [rings["low"], *[float(top)] * len(side), rings["low"], np.nan] if side else []
        label = context.words("plot.target")
        marks.append(mark("line", x, y, "ink", dash=1, width=1.25, label=label))
    if settings.nulls:
        angles = np.degrees(cut.angles(along, np.cos(np.radians(settings.nulls))))
        marks.append(mark("dots", angles, np.full(len(angles), rings["high"]), "error", size=3))
    return marks


def uncoupled(context: Context) -> list[Mark]:
    """With coupling, the product that pattern multiplication predicts."""
    style = Style(dash=1, width=1.1, label=context.words("plot.ideal"))
    estimates_peaks = context._replace(estimates_peaks=True)  # it is only for comparing
    is_wanted = context.model.wires and not context.before  # two dashed curves would confuse
    return [trace(estimates_peaks, "ideal", "ink", **style)] if is_wanted else []
