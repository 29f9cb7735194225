"""The two ways of naming a direction from a linear array: θ from its axis, α from broadside."""

import math

import numpy as np

from ...words import short
from ..drawing import Context, figure, mark, mark_at
from ..scene import Mark, Panel

_MOST_DOTS = 12
_SMALLEST_NAMED = math.radians(9)  # a smaller angle has no room for its name


def pictures(context: Context, angle: float) -> list[Panel]:
    """Draw an array along z, and a ray at `angle` from +z with both of its angles marked."""
    words = context.words
    theta_deg = round(abs(math.remainder(angle, 360)), 1)
    theta = math.radians(theta_deg)
    heights = np.linspace(-0.45, 0.45, min(context.model.geometry.size, _MOST_DOTS))
    marks = [
        mark("line", [0, 0], [-1, 1], "edge", width=1),
        mark("text", 0, 1.1, "ink", text=words("figure.array-axis")),
        mark("line", [0, 1.25], [0, 0], "muted", dash=1, width=1),
        mark("text", 1.3, -0.1, "ink", text=words("figure.broadside"), align="right"),
        mark("arrows", [0, 1.05 * math.sin(theta)], [0, 1.05 * math.cos(theta)], "ink", width=1.75),
        *_arc(0, theta, 0.4, "θ", "ink"),
        *_arc(math.pi / 2, theta, 0.68, "α", "accent"),
        mark("dots", 0 * heights, heights, "element", size=4),
    ]
    about = f"θ = {short(theta_deg)}°"
    if not context.hides_numbers:
        about += f",  α = {short(90 - theta_deg)}°"
    return [figure(words("figure.angles"), (-0.45, 1.35), (-1.05, 1.2), marks, about)]


def _arc(start: float, end: float, radius: float, name: str, colour: str) -> list[Mark]:
    """Draw a named arc between two angles from +z, in radians."""
    angles = np.linspace(start, end, 31)
    points = np.column_stack([np.sin(angles), np.cos(angles)])
    marks = [mark_at("line", radius * points, colour, width=2)]
    if abs(end - start) >= _SMALLEST_NAMED:
        marks.append(mark_at("text", (radius + 0.12) * points[15], colour, text=name))
    return marks
