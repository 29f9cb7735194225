"""The elements as point sources, with their phases and their paths to a distant receiver.

The picture explains the array factor, which is the pattern of these point sources. It is to scale.
Each source has a *clock*: a circle with a hand that shows its amplitude and phase. Parallel *rays*
run from the sources towards the receiver, and end on a *wavefront*, which is normal to them. The
rays differ in length by the path differences.

A *row* is any straight line of sources. The *reach* sets the picture's scale. It is the distance
from the centre to the furthest source that is drawn, but is at least `_LEAST_REACH`.

A *panel* describes one picture as plain data, and its *marks* are the lines, dots and labels in it.
The *context* holds the design's model and the page's state. The *cut* is the plane that the polar
plots show, and `u` is a unit vector in it, towards the receiver.
"""

import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ...model.geometry import AXES, Geometry, linear_steering, radians
from ...solver import CutPlane, Integers, Line
from ...theory.space import UNIT, Complexes, Floats, X, Y, Z
from ...words import fixed, short
from ..drawing import Context, Span, figure, mark_at, switches
from ..plots.polar import angle_symbol
from ..scene import Mark, Panel
from .formula import PROJECTIONS, formula
from .perspective import along_and_across, strokes

_MOST_IN_A_ROW, _MOST_SCATTERED = 10, 16  # sources that are drawn
#: In wavelengths. All smaller arrays are drawn to one scale, so that the student sees the sources
#: move apart as the spacing grows.
_LEAST_REACH = 0.45
_ONWARDS = 0.35  # how far the wavefront is beyond the nearest source, as a fraction of the reach
#: Points (x, y) around a unit circle. The last is NaN, which lifts the pen.
_AROUND = np.append(np.linspace(0, 2 * np.pi, 21), np.nan)
_CLOCK_FACE = np.column_stack([np.cos(_AROUND), np.sin(_AROUND)])


class _Plane(NamedTuple):
    """The sources and the rays, projected onto the picture. Each point is (across, up)."""

    indexes: Integers  # of the sources that are drawn
    places: Floats  # of each, in wavelengths from the centre
    ray: Floats  # the direction of the rays. It is shorter than 1 if they leave the picture's plane
    axis: int | None  # along which the sources lie, if they are in a row


def pictures(context: Context, angle: float) -> list[Panel]:
    """Draw the sources, with rays towards an angle on the cut, which is given in degrees.

    Of a large array, only the first few sources are drawn, and the title says so.
    """
    model, words = context.model, context.words
    geometry = model.geometry
    u = np.array(geometry.cut.vector(radians(angle)))
    plane = _in_a_row(geometry, u) or _projected(context, u)
    places = plane.places.tolist()
    reach = max(*(math.hypot(*place) for place in places), _LEAST_REACH)
    clock_radius = _clock_radius(places, reach)

    clocks = plane.places
    if plane.axis is not None:  # the rays keep to one side of a row, and the clocks to the other
        _, across = along_and_across(plane.axis)
        clocks = clocks - 1.9 * clock_radius * across

    weights = model.weights[plane.indexes]
    is_fed = weights != 0
    dot = 4.5 if len(places) <= 6 and plane.axis is not None else 3  # larger where there is room
    marks = [
        *(_rays(plane, reach) if geometry.size > 1 else []),
        *_clocks(clocks, weights / _reference(model.weights), clock_radius),
        mark_at("dots", plane.places[is_fed], "array_factor", size=dot),
        mark_at("dots", plane.places[~is_fed], "muted", hollow=True, size=dot),
    ]
    title = words("sketch.sources" if geometry.size > 1 else "sketch.source", count=geometry.size)
    if len(plane.indexes) < geometry.size:
        title += f" {words('sketch.some', count=len(plane.indexes))}"
    x, y = _bounds(plane, reach, clock_radius)
    panel = figure(title, x, y, marks, "\n".join(_caption(context, plane, angle)))
    panel["description"] += f". {words('sketch.help.sources')}"
    # A click on a source switches that element off or on.
    panel["switches"] = switches(plane.indexes, plane.places)
    return [panel]


def _bounds(plane: _Plane, reach: float, clock_radius: float) -> tuple[Span, Span]:
    """Return the picture's ranges of x and y, which leave room for the rays and the clocks.

    Scattered sources get a square. A row gets an oblong, with its clocks on the narrow side and its
    rays on the wide side. A row along z is drawn vertically, and any other horizontally.
    """
    if plane.axis is None:
        half_side = 4 * clock_radius if len(plane.places) == 1 else 1.45 * reach
        return (-half_side, half_side), (-half_side, half_side)
    lengthways, sideways = (-1.38 * reach, 1.38 * reach), (-3.2 * clock_radius, 1.3 * reach)
    return (sideways, lengthways) if plane.axis == Z else (lengthways, sideways)


def _in_a_row(geometry: Geometry, u: Floats) -> _Plane | None:
    """Choose a row of sources, and the plane that contains it and `u`; or None if there is no row.

    In a planar array, it is the row or the column that points more nearly along `u`. A circular or
    custom array is a row only if all its elements lie on one line parallel to x, y or z.
    """
    grid = geometry.grid  # a linear or planar array has one. Its `lines` are its sides
    if grid and grid.lines:
        line = max(grid.lines, key=lambda line: _alignment(line, u, geometry.cut))
        # The elements are numbered along x first, so a step along y skips a whole row of them.
        stride = 1 if line is grid.columns else grid.columns.size
        axis, indexes = line.axis, np.arange(min(line.size, _MOST_IN_A_ROW)) * stride
    else:
        spread_axes = np.flatnonzero(np.ptp(geometry.positions, axis=0)).tolist()
        if len(spread_axes) != 1:
            return None
        axis, indexes = spread_axes[0], np.arange(min(geometry.size, _MOST_IN_A_ROW))
    along, across = along_and_across(axis)
    distances = geometry.positions[indexes, axis]
    from_centre = distances - (distances.min() + distances.max()) / 2
    places = from_centre[:, None] * along
    # The ray keeps its true angle to the row, so the path differences are drawn to scale.
    ray = u[axis] * along + math.sqrt(max(1 - u[axis] ** 2, 0)) * across
    return _Plane(indexes, places, ray, axis)


def _alignment(line: Line, u: Floats, cut: CutPlane) -> tuple[float, float]:
    """Rank a side of a grid by how nearly it points along `u`, and then lies in the cut."""
    along_u = round(abs(float(u[line.axis])), 9)  # rounded, so that noise cannot decide a tie
    return along_u, round(cut.reach(line.axis), 9)


def _projected(context: Context, u: Floats) -> _Plane:
    """Project sources that are not in a row onto the plane of the picture.

    They are seen from above if the array is horizontal, or if the cut is an azimuth cut. Otherwise
    the picture's plane is the vertical plane of the cut.
    """
    geometry = context.model.geometry
    indexes = np.arange(min(geometry.size, _MOST_SCATTERED))
    is_horizontal = not np.ptp(geometry.positions[:, Z])
    if is_horizontal or context.model.settings.cut == "azimuth":
        axes = UNIT[[X, Y]]
    else:
        # The cut's direction at 90° is horizontal, and its direction at 0° is +z, which is up.
        axes = np.array([geometry.cut.quarter, geometry.cut.start])
    places = geometry.positions[indexes] @ axes.T
    centre = (places.min(axis=0) + places.max(axis=0)) / 2
    return _Plane(indexes, places - centre, axes @ u, None)


def _reference(weights: Complexes) -> complex:
    """Return a unit phasor with the first fed element's phase, which the clocks show as zero."""
    first = complex(weights[(weights != 0).argmax()])
    return first / abs(first)


def _clock_radius(places: list[list[float]], reach: float) -> float:
    """Choose clocks that nearly fill the space between neighbours, within readable limits."""
    gaps = [math.dist(*neighbours) for neighbours in pairwise(places)]
    usual_gap = sum(gaps) / len(gaps) if gaps else reach
    return min(max(0.45 * usual_gap, 0.09 * reach), 0.2 * reach)


def _clocks(centres: Floats, weights: Complexes, radius: float) -> list[Mark]:
    """Draw each weight as the hand of a clock: a phasor that points right at a phase of zero."""
    faces = centres[:, None] + radius * _CLOCK_FACE
    tips = centres + radius * np.array([weights.real, weights.imag]).T
    return [
        mark_at("line", faces, "edge", width=0.75),
        mark_at("line", strokes(centres, tips), "ink", width=1.75),
    ]


def _rays(plane: _Plane, reach: float) -> list[Mark]:
    """Draw each source's ray to the wavefront, with its path difference in bold.

    The path difference is how much longer the ray is than that of the source nearest the receiver.
    """
    towards_receiver = plane.places @ plane.ray
    extra_paths = towards_receiver.max() - towards_receiver
    # From these points on, every path is as long as that of the source nearest to the receiver.
    after_extra_path = plane.places + extra_paths[:, None] * plane.ray
    onwards = _ONWARDS * reach * plane.ray
    on_wavefront = after_extra_path + onwards
    marks = [
        mark_at("line", strokes(after_extra_path, on_wavefront), "edge", width=0.75),
        mark_at("line", strokes(plane.places, after_extra_path), "array_factor", width=1.75),
    ]
    right, up = plane.ray.tolist()
    # The wavefront looks like a line only if the rays lie in the plane of the picture. It is then
    # drawn dashed, with an arrow towards the receiver.
    if math.hypot(right, up) > 0.999:
        across_rays = on_wavefront @ [up, -right]
        first, last = on_wavefront[across_rays.argmin()], on_wavefront[across_rays.argmax()]
        middle = (first + last) / 2
        marks.append(mark_at("line", [first, last], "muted", dash=1, width=1))
        marks.append(mark_at("arrows", [middle, middle + onwards], "ink", width=1.5))
    return marks


def _caption(context: Context, plane: _Plane, angle: float) -> list[str]:
    """Write the spacing and the phase shift, the formula, and the path difference."""
    if context.hides_numbers:  # any of them could answer an open question
        return []
    model, settings = context.model, context.model.settings
    geometry, lines = model.geometry, []
    # A shaped beam's weights are synthesised to fill a sector, so it has no phase shift β.
    if settings.array == "linear" and geometry.size > 1 and not settings.is_shaped:
        beta = round(math.degrees(linear_steering(settings)[0]), 1)
        lines.append(f"d = {short(settings.d, 3)} λ, β = {short(beta)}°")
    lines += formula(model)
    if geometry.size > 1:
        lines.append(_path_difference(context, plane, angle))
    return lines


def _path_difference(context: Context, plane: _Plane, angle: float) -> str:
    """Write the path difference between the first two sources, such as "d cos θ = 0.25 λ"."""
    settings = context.model.settings
    path = float((plane.places[1] - plane.places[0]) @ plane.ray)
    expression = "(r₂ − r₁)·u"
    if plane.axis is not None and context.model.geometry.grid:
        spacing = f"d{AXES[plane.axis]}" if settings.array == "planar" else "d"
        expression = f"{spacing} {PROJECTIONS[plane.axis]}"
    shown_angle = abs(math.remainder(angle, 360)) if settings.cut == "elevation" else angle % 360
    towards = f"{angle_symbol(settings)}\u00a0=\u00a0{fixed(shown_angle)}°"
    equation = f"{expression} = {fixed(path, 2)} λ".replace(" ", "\u00a0")  # kept on one line
    return context.words("sketch.towards", angle=towards, path=equation)
