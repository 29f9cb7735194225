"""A lesson's figure of the two angles of a direction: θ from the array axis, and α from broadside.

The array is drawn vertically, with its centre at (0, 0). A *mark* is one thing drawn, such as a
line. The `context` holds the design's results and the language.
"""

import math

import numpy as np

from ...words import short
from ..drawing import Context, figure, mark, mark_at
from ..scene import Mark, Panel

_MOST_DOTS = 12  # a larger array is drawn with only this many elements
_SMALLEST_LABELLED = math.radians(9)  # a smaller angle has no room for its label


def pictures(context: Context, angle: float) -> list[Panel]:
    """Draw an array along z, and a ray at `angle` degrees from +z with both its angles marked."""
    words = context.words
    theta_deg = round(abs(math.remainder(angle, 360)), 1)  # from 0 to 180
    theta = math.radians(theta_deg)
    array_axis = [
        mark("line", [0, 0], [-1, 1], "edge", width=1),
        mark("text", 0, 1.1, "ink", text=words("figure.array-axis")),
    ]
    broadside = [
        mark("line", [0, 1.25], [0, 0], "muted", dash=1, width=1),
        mark("text", 1.3, -0.1, "ink", text=words("figure.broadside"), align="right"),
    ]
    ray_tip = 1.05 * math.sin(theta), 1.05 * math.cos(theta)
    ray = mark_at("arrows", [(0, 0), ray_tip], "ink", width=1.75)
    theta_arc = _arc(0, theta, radius=0.4, label="θ", colour="ink")
    alpha_arc = _arc(math.pi / 2, theta, radius=0.68, label="α", colour="accent")
    heights = np.linspace(-0.45, 0.45, min(context.model.geometry.size, _MOST_DOTS))
    elements = mark("dots", 0 * heights, heights, "element", size=4)
    marks = [*array_axis, *broadside, ray, *theta_arc, *alpha_arc, elements]

    caption = f"θ = {short(theta_deg)}°"
    if not context.hides_numbers:
        caption += f",  α = {short(90 - theta_deg)}°"
    return [figure(words("figure.angles"), (-0.45, 1.35), (-1.05, 1.2), marks, caption)]


def _arc(start: float, end: float, radius: float, label: str, colour: str) -> list[Mark]:
    """Draw a labelled arc between two angles from +z, in radians."""
    angles = np.linspace(start, end, 31)
    directions = np.column_stack([np.sin(angles), np.cos(angles)])
    marks = [mark_at("line", radius * directions, colour, width=2)]
    if abs(end - start) >= _SMALLEST_LABELLED:
        middle = directions[len(directions) // 2]
        marks.append(mark_at("text", (radius + 0.12) * middle, colour, text=label))
    return marks
