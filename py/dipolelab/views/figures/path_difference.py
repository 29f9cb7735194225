"""A lesson's figure of two neighbouring elements, and their waves on the way to a distant receiver.

It shows that one wave has further to travel, and that this extra path becomes a phase difference.

The figure is to scale. A point in it is (x, y), in wavelengths from the middle of the two elements.
A *mark* is one thing drawn, such as a line. `mark_at` takes its kind, its points, and the name of
its colour, such as "ink", "grid" or "array_factor". The `context` holds the design's results and
the language. The *cut* is the plane that the polar plots show. A *grid* is a linear or planar
array.
"""

import math
from typing import NamedTuple

import numpy as np

from ...model.geometry import AXES, radians
from ...theory.space import UNIT, Floats, K, Z
from ...words import fixed, short
from ..drawing import Context, figure, mark_at
from ..scene import Mark, Panel
from .formula import PROJECTIONS
from .perspective import strokes

_RIGHT, _UP = np.eye(2)
_SHORTER_WAVE = 0.75  # wavelengths that are drawn of the wave from the element nearer the receiver
_ARROW_BEYOND_WAVE = 0.1  # wavelengths by which a ray's arrow is longer than its wave
#: The picture is scaled to fit the pair, but stops zooming in at this half spacing, in wavelengths.
#: Below it, the student can see the elements move together as the spacing is reduced.
_LEAST_HALF_SPACING = 0.3
_POINTS_PER_WAVELENGTH = 32
_SMALLEST_ARC = 0.3  # radians: a smaller angle has no room for its label


class _Neighbour(NamedTuple):
    """The element that is drawn together with the first element."""

    element_index: int
    offset: Floats  # its x, y and z, measured from the first element
    spacing_symbol: str  # such as "d" or "dx"
    path_formula: str  # for the path difference, such as "d cos θ"
    is_theta_from_axis: bool = False  # whether θ is measured from the line that joins the two


def pictures(context: Context, angle: float) -> list[Panel]:
    """Draw the first element and a neighbour, with their rays towards `angle` (degrees) on the cut.

    The picture is in the plane that contains both elements and that direction.
    """
    if context.model.geometry.size < 2:
        return []
    direction = np.array(context.model.geometry.cut.vector(radians(angle)))
    neighbour = _choose_neighbour(context, direction)
    spacing = float(np.linalg.norm(neighbour.offset))
    path_difference = float(neighbour.offset @ direction)  # positive if the neighbour is nearer
    cosine = path_difference / (spacing or 1)  # of the angle between the pair's axis and the rays

    # These are unit vectors in the picture: `along` the line that joins the pair, `across` that
    # line, and `ray` towards the receiver.
    is_drawn_vertically = neighbour.offset[Z] != 0
    along, across = (_UP, _RIGHT) if is_drawn_vertically else (_RIGHT, _UP)
    ray = cosine * along + math.sqrt(max(1 - cosine**2, 0)) * across
    elements = np.outer([-spacing / 2, spacing / 2], along)
    farther, nearer = elements if cosine > 0 else elements[::-1]  # from the receiver
    # From this point on, the farther element's path is as long as the nearer element's whole path.
    end_of_extra_path = farther + abs(path_difference) * ray
    half_length = max(spacing / 2, _LEAST_HALF_SPACING) + _SHORTER_WAVE + _ARROW_BEYOND_WAVE

    array_axis = mark_at("line", [-half_length * along, half_length * along], "grid", width=1)
    dimension = _dimension_line(elements, -0.13 * half_length * across, neighbour.spacing_symbol)
    wavefront = mark_at("line", [nearer, end_of_extra_path], "muted", dash=1, width=1)
    waves = []
    weights = context.model.weights[[0, neighbour.element_index]]
    for element, weight in zip(elements, weights, strict=True):
        length = float((nearer - element) @ ray) + _SHORTER_WAVE  # both end on one wavefront
        waves += _ray_with_wave(element, ray, length, complex(weight), height=0.06 * half_length)
    label = context.words("sketch.extra-path")
    extra_path = mark_at(
        "line", [farther, end_of_extra_path], "array_factor", width=4.5, label=label
    )
    dots = mark_at("dots", elements, "array_factor", size=5)
    marks = [array_axis, *dimension, wavefront, *waves, extra_path, dots]
    if neighbour.is_theta_from_axis:
        theta = math.acos(np.clip(cosine, -1, 1))
        marks += arc_from_vertical(elements[1], theta, "θ", radius=0.17 * half_length)

    caption = "" if context.hides_numbers else _caption(neighbour.path_formula, path_difference)
    along_limits = -half_length, half_length
    across_limits = -0.3 * half_length, 0.9 * half_length  # the rays are all on the positive side
    x, y = (across_limits, along_limits) if is_drawn_vertically else (along_limits, across_limits)
    return [figure(context.words("sketch.path"), x, y, marks, caption)]


def arc_from_vertical(corner: Floats, theta: float, label: str, radius: float = 0.19) -> list[Mark]:
    """Mark the angle `theta` (radians, clockwise from up) at `corner`, unless it is too small."""
    if theta < _SMALLEST_ARC:
        return []
    angles = np.linspace(0, theta, 21)
    arc = radius * np.column_stack([np.sin(angles), np.cos(angles)])
    middle_of_arc = arc[len(arc) // 2]
    return [
        mark_at("line", corner + arc, "muted", width=1),
        mark_at("text", corner + 1.5 * middle_of_arc, "muted", text=label),
    ]


def _choose_neighbour(context: Context, direction: Floats) -> _Neighbour:
    """Choose the element to draw with the first one, for rays along the unit vector `direction`.

    In a planar array it is the next element along x or y, whichever axis is nearer to the rays.
    """
    geometry, grid = context.model.geometry, context.model.geometry.grid
    if not grid:
        return _Neighbour(1, geometry.positions[1] - geometry.positions[0], "d", "(r₂ − r₁)·u")
    # Each of the grid's `lines` is a set of equally spaced points along one axis.
    line = max(grid.lines, key=lambda line: round(abs(direction[line.axis]), 9))
    symbol = f"d{AXES[line.axis]}" if context.model.settings.array == "planar" else "d"
    return _Neighbour(
        element_index=1 if line is grid.columns else grid.columns.size,  # numbered row by row
        offset=UNIT[line.axis] * line.spacing,
        spacing_symbol=symbol,
        path_formula=f"{symbol} {PROJECTIONS[line.axis]}",
        is_theta_from_axis=line.axis == Z,
    )


def _dimension_line(ends: Floats, shift: Floats, label: str) -> list[Mark]:
    """Label the distance between two points centred on (0, 0), on a line offset by `shift`."""
    end_ticks = strokes(ends + 0.8 * shift, ends + 1.2 * shift)
    return [
        mark_at("line", ends + shift, "muted", width=1),
        mark_at("line", end_ticks, "muted", width=1),
        mark_at("text", 1.6 * shift, "ink", text=label),
    ]


def _ray_with_wave(
    element: Floats, ray: Floats, length: float, weight: complex, height: float
) -> list[Mark]:
    """Draw an arrow from an element along the unit vector `ray`, and a snapshot of its wave.

    `weight` is the element's complex feed, and `height` is the wave's height for a weight of 1.
    """
    distances = np.linspace(0, length, int(_POINTS_PER_WAVELENGTH * length) + 2)
    displacements = height * (weight * np.exp(-1j * K * distances)).imag
    normal_to_ray = [-ray[1], ray[0]]
    wave = element + np.outer(distances, ray) + np.outer(displacements, normal_to_ray)
    arrow_tip = element + (length + _ARROW_BEYOND_WAVE) * ray
    return [
        mark_at("arrows", [element, arrow_tip], "muted", width=1),
        mark_at("line", wave, "ink", width=1.5),
    ]


def _caption(formula: str, path_difference: float) -> str:
    """Write a path difference and the phase that it causes, as in "d cos θ = 0.125 λ → 45°"."""
    phase = 360 * path_difference
    return f"{formula} = {fixed(path_difference, 3)} λ → {short(round(phase, 1))}°"
