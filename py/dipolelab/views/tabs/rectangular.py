"""The Rectangular view: the three patterns against angle, with the total's measurements marked.

The patterns are the element's, the array factor and their total. A *curve* is a pattern in the
plane that is plotted. A *mark* is one thing drawn on the chart, such as a line or a set of dots.
The `context` holds the design's results and the language.
"""

import numpy as np

from ...model import PLOTS
from ...theory import HALF_POWER
from ...words import fixed, listed
from ..drawing import Context, mark
from ..plots import mask, overlays, polar
from ..plots.levels import drawn, level_below_peak, trace
from ..scene import Mark, Scene

_MOST_MARKED_NULLS = 400  # more would merge into a solid bar
_MOST_LISTED_NULLS = 10  # in the note under the chart


def scene(context: Context) -> Scene:
    """Build the view: one wide chart, and a note that lists the total pattern's nulls."""
    words = context.words
    marks = [  # in the order of drawing, so that the design's curves cover those behind them
        *_comparison_marks(context),
        *_pattern_marks(context),
        *overlays.own_points(context),  # a pattern that the student has imported
        *_measurement_marks(context),
    ]
    notes = []
    nulls = np.degrees(context.model.curve("total").nulls)
    if len(nulls):
        angles = listed((f"{fixed(angle, 2)}°" for angle in nulls), _MOST_LISTED_NULLS)
        notes.append(words("rectangular.list", count=len(nulls), angles=angles))
    panel = polar.unrolled(context, "view.rectangular", marks)
    return {
        "panels": [{**panel, "wide": True}],
        "notes": notes,
        "help": [words("rectangular.help")],
    }


def _comparison_marks(context: Context) -> list[Mark]:
    """Draw whatever the design is being compared with. Most of these are usually empty."""
    return [
        *overlays.ghosts(context, "total"),  # pinned designs, and the design before a change
        *overlays.aims(context),  # the nulls and the sector that were asked for
        *overlays.uncoupled(context),  # the total pattern as it would be without coupling
        *overlays.target(context),  # the pattern that an exercise asks for
        *mask.marks(context),  # the levels that an exercise forbids
    ]


def _pattern_marks(context: Context) -> list[Mark]:
    """Draw the three patterns. The element's is dashed, and the total is the thickest."""
    marks = []
    for plot in PLOTS:
        colour, label = plot, context.words(f"plot.{plot}")
        dash = 1 if plot == "element" else 0
        width = 2.25 if plot == "total" else 1.25
        marks.append(trace(context, plot, colour, dash=dash, width=width, label=label))
    return marks


def _measurement_marks(context: Context) -> list[Mark]:
    """Mark the total pattern's half-power points, its side lobe level and its nulls."""
    model, words = context.model, context.words
    curve = model.curve("total")
    marks = []
    if curve.half_power is not None:
        angles, y = np.degrees(curve.half_power), level_below_peak(model, HALF_POWER)
        label = words("rectangular.half-power", width=fixed(angles[1] - angles[0], 2))
        marks.append(mark("dots", angles % 360, [y, y], "ink", label=label))
    if curve.side_lobe is not None:
        y = level_below_peak(model, 10 ** (curve.side_lobe / 20))
        label = words("rectangular.side-lobe", level=fixed(curve.side_lobe, 2))
        marks.append(mark("line", [0, 360], [y, y], "ink", dash=2, width=1, label=label))
    if 0 < len(curve.nulls) <= _MOST_MARKED_NULLS:
        nulls, label = np.degrees(curve.nulls), words("rectangular.nulls")
        bottom_of_chart = drawn(np.zeros(len(nulls)), model.settings)
        marks.append(mark("dots", nulls, bottom_of_chart, "total", hollow=True, label=label))
    return marks
