"""Curves drawn with a design's own: pins, targets, and the uncoupled product."""

import numpy as np

from ..inputs.settings import PINS
from ..model.results import Model
from .drawing import Context, Scene, mark
from .levels import drawn, level_axis, trace


def ghosts(context: Context, plot: str) -> list[Scene]:
    """The pinned designs' curves, on the present scale."""
    s = context.model.settings
    return [
        mark("line", *trace(pinned, plot, s), key, dash=int(key[-1]), label=PINS[key])
        for key, pinned in context.pins.items()
    ]


def target(context: Context, wanted: Model) -> Scene:
    """The total pattern that an exercise asks for."""
    curve = trace(wanted, "total", context.model.settings)
    return mark("line", *curve, "ink", dash=1, width=1.5, label=context.words("plot.target"))


def aims(context: Context) -> list[Scene]:
    """What the array factor was asked to do: a sector to fill, and nulls."""
    model, s, marks = context.model, context.model.settings, []
    if (s.array, s.cut) != ("linear", "elevation"):
        return []
    rings = level_axis(s, context.words)
    if s.is_shaped:
        theta = np.linspace(s.sector_from, s.sector_to, 91)
        top = model.normalised("array_factor", np.full(91, model.excitation.sector_level))
        x, y = [theta[0], *theta, theta[-1]], [rings["low"], *drawn(top, s), rings["low"]]
        both = [*x, np.nan, *np.subtract(360, x)], [*y, np.nan, *y]
        marks.append(
            mark("line", *both, "ink", dash=1, width=1.25, label=context.words("plot.target"))
        )
    if s.nulls:
        angles = np.mod([*s.nulls, *np.negative(s.nulls)], 360)
        marks.append(mark("dots", angles, np.full(len(angles), rings["high"]), "error", size=3))
    return marks


def uncoupled(context: Context) -> list[Scene]:
    """With coupling, the product that pattern multiplication predicts."""
    model, label = context.model, context.words("plot.ideal")
    if not model.wires:
        return []
    return [
        mark("line", *trace(model, "ideal", model.settings), "ink", dash=1, width=1.1, label=label)
    ]
