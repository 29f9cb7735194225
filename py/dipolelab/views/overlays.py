"""Curves drawn with a design's own: pins, targets, and the uncoupled product."""

import numpy as np

from ..inputs import PINS
from ..model import Model
from .drawing import Context, mark
from .levels import drawn, level_axis, trace
from .scene import Mark, Style


def ghosts(context: Context, plot: str) -> list[Mark]:
    """The pinned designs' curves."""
    pins = context.pins.items()
    return [trace(context, plot, key, of, dash=int(key[-1]), label=PINS[key]) for key, of in pins]


def target(context: Context, wanted: Model) -> Mark:
    """The total pattern that an exercise asks for."""
    label = context.words("plot.target")
    return trace(context, "total", "ink", wanted, dash=1, width=1.5, label=label)


def aims(context: Context) -> list[Mark]:
    """What the array factor was asked to do: a sector to fill, and nulls."""
    model, settings, marks = context.model, context.model.settings, []
    if (settings.array, settings.cut) != ("linear", "elevation"):
        return []
    rings = level_axis(settings, context.words)
    if settings.is_shaped:
        theta = np.linspace(settings.sector_from, settings.sector_to, 91)
        top = model.normalised("array_factor", np.full(91, model.excitation.sector_level))
        x, y = [theta[0], *theta, theta[-1]], [rings["low"], *drawn(top, settings), rings["low"]]
        both = [*x, np.nan, *np.subtract(360, x)], [*y, np.nan, *y]
        label = context.words("plot.target")
        marks.append(mark("line", *both, "ink", dash=1, width=1.25, label=label))
    if settings.nulls:
        angles = np.mod([*settings.nulls, *np.negative(settings.nulls)], 360)
        marks.append(mark("dots", angles, np.full(len(angles), rings["high"]), "error", size=3))
    return marks


def uncoupled(context: Context) -> list[Mark]:
    """With coupling, the product that pattern multiplication predicts."""
    style = Style(dash=1, width=1.1, label=context.words("plot.ideal"))
    return [trace(context, "ideal", "ink", **style)] if context.model.wires else []
