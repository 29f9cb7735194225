"""The three curves against angle, with the total's measurements marked."""

import numpy as np

from ..files import tables as exports
from ..model.results import PLOTS
from ..solver.numerics import HALF_POWER
from ..words import fixed
from . import overlays, polar
from .drawing import Context, Rows, Scene, chart, mark
from .levels import drawn, level_axis, trace

_MOST_NULLS = 400  # more would be a solid bar
_LISTED = 20


def scene(context: Context) -> Scene:
    model, _, words, _ = context
    s, total = model.settings, model.curve("total")
    y = level_axis(s, words)
    marks = overlays.ghosts(context, "total") + overlays.aims(context) + overlays.uncoupled(context)
    for plot, dash in zip(PLOTS, (1, 0, 0), strict=True):
        style = {"dash": dash, "width": 2.25 if plot == "total" else 1.25}
        marks.append(
            mark("line", *trace(model, plot, s), plot, label=words(f"plot.{plot}"), **style)
        )

    def height(of_peak: float) -> float:
        return float(drawn(model.normalised("total", np.array(total.maximum * of_peak)), s))

    if total.half_power is not None:
        ends = np.degrees(total.half_power)
        label = words("rectangular.half-power", width=fixed(ends[1] - ends[0], 2))
        marks.append(mark("dots", ends % 360, [height(HALF_POWER)] * 2, "ink", label=label))
    if total.side_lobe is not None:
        label = words("rectangular.side-lobe", level=fixed(total.side_lobe, 2))
        at = [height(10 ** (total.side_lobe / 20))] * 2
        marks.append(mark("line", [0, 360], at, "ink", dash=2, width=1, label=label))
    nulls, notes = np.degrees(total.nulls), []
    if 0 < len(nulls) <= _MOST_NULLS:
        floor, label = np.full(len(nulls), y["low"]), words("rectangular.nulls")
        marks.append(mark("dots", nulls, floor, "total", hollow=True, label=label))
    if len(nulls):
        listed = [f"{fixed(angle, 2)}°" for angle in nulls[:_LISTED]] + ["…"] * (
            len(nulls) > _LISTED
        )
        notes.append(words("rectangular.list", count=len(nulls), angles=", ".join(listed)))
    x = polar.angle_axis(s)
    panel = chart(words("view.rectangular"), x, y, marks, words(polar.plane(s)), wide=True)
    return {"panels": [panel], "notes": notes}


def rows(context: Context) -> Rows:
    return exports.pattern_rows(context.model)
