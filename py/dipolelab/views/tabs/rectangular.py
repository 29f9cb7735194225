"""The three curves against angle, with the total's measurements marked."""

import numpy as np

from ...model import PLOTS
from ...theory import HALF_POWER
from ...words import fixed, listed
from ..drawing import Context, mark
from ..plots import mask, overlays, polar
from ..plots.levels import drawn, trace
from ..scene import Scene

_MOST_NULLS = 400  # more would be a solid bar
_LISTED = 10


def scene(context: Context) -> Scene:
    model, words = context.model, context.words
    settings, total = model.settings, model.curve("total")
    marks = overlays.ghosts(context, "total") + overlays.aims(context) + overlays.uncoupled(context)
    marks += overlays.target(context) + mask.marks(context)
    for plot, dash in zip(PLOTS, (1, 0, 0), strict=True):
        width, label = 2.25 if plot == "total" else 1.25, words(f"plot.{plot}")
        marks.append(trace(context, plot, plot, dash=dash, width=width, label=label))

    marks += overlays.own_points(context)

    def height(of_peak: float) -> float:
        return float(drawn(model.normalised("total", np.array(total.maximum * of_peak)), settings))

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
        floor, label = drawn(np.zeros(len(nulls)), settings), words("rectangular.nulls")
        marks.append(mark("dots", nulls, floor, "total", hollow=True, label=label))
    if len(nulls):
        angles = listed((f"{fixed(angle, 2)}°" for angle in nulls), _LISTED)
        notes.append(words("rectangular.list", count=len(nulls), angles=angles))
    panel = polar.unrolled(context, "view.rectangular", marks)
    return {
        "panels": [{**panel, "wide": True}],
        "notes": notes,
        "help": [words("rectangular.help")],
    }
