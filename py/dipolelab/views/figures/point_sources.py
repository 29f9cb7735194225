"""The elements as point sources, with their phases and their paths to a distant receiver.

This is what radiates the Array factor plot. The picture is to scale.
"""

import math
from typing import NamedTuple

import numpy as np

from ...model.geometry import AXES, Geometry, linear_steering, radians
from ...solver import Integers
from ...theory.space import UNIT, Complexes, Floats, X, Y, Z
from ...words import fixed, short
from ..drawing import Context, figure, mark_at, switches
from ..plots.polar import angle_symbol
from ..scene import Mark, Panel
from .formula import PROJECTIONS, formula
from .perspective import strokes

_MOST_IN_A_ROW, _MOST_SCATTERED = 10, 16
_LEAST_REACH = 0.45  # wavelengths from the centre. Smaller arrays share a scale, so growth shows
_ONWARDS = 0.35  # how far the wavefront is beyond the nearest source, as a fraction of the reach
_CLOCK_FACE = np.append(np.exp(2j * np.pi * np.linspace(0, 1, 21)), np.nan)


class _Plane(NamedTuple):
    """Some of the sources, and the direction of the rays, as points across and up the picture."""

    indexes: Integers  # of the sources that are drawn
    places: Floats  # of each, in wavelengths from the centre
    ray: Floats  # the direction of the rays. It is shorter than 1 if they leave the picture's plane
    axis: int | None  # along which the sources lie, if they are in a row


def pictures(context: Context, angle: float) -> list[Panel]:
    """Draw the sources, with rays towards an angle on the cut."""
    model, words = context.model, context.words
    geometry, u = model.geometry, np.array(model.geometry.cut.vector(radians(angle)))
    plane = _in_a_row(geometry, u) or _projected(context, u)
    reach = max(float(np.hypot(*plane.places.T).max()), _LEAST_REACH)
    clock_radius = _clock_radius(plane.places, reach)

    x = y = (-1.45 * reach, 1.45 * reach)
    clocks = plane.places
    if geometry.size == 1:
        x = y = (-4 * clock_radius, 4 * clock_radius)
    elif plane.axis is not None:  # the rays keep to one side of a row, and the clocks to the other
        lengthways, sideways = (-1.38 * reach, 1.38 * reach), (-3.2 * clock_radius, 1.3 * reach)
        x, y = (sideways, lengthways) if plane.axis == Z else (lengthways, sideways)
        clocks = clocks - 1.9 * clock_radius * np.eye(2)[0 if plane.axis == Z else 1]

    is_fed = model.weights[plane.indexes] != 0
    dot = 4.5 if len(plane.places) <= 6 and plane.axis is not None else 3
    marks = [
        *(_rays(plane, reach) if geometry.size > 1 else []),
        *_clocks(clocks, model.weights[plane.indexes] / _reference(model.weights), clock_radius),
        mark_at("dots", plane.places[is_fed], "array_factor", size=dot),
        mark_at("dots", plane.places[~is_fed], "muted", hollow=True, size=dot),
    ]
    title = words("sketch.sources" if geometry.size > 1 else "sketch.source", count=geometry.size)
    if len(plane.indexes) < geometry.size:
        title += f" {words('sketch.some', count=len(plane.indexes))}"
    panel = figure(title, x, y, marks, "\n".join(_caption(context, plane, angle)))
    panel["description"] += f". {words('sketch.help.sources')}"
    panel["switches"] = switches(plane.indexes, plane.places)
    return [panel]


def _in_a_row(geometry: Geometry, u: Floats) -> _Plane | None:
    """Choose a row of sources, and the plane that contains it and `u`; or None if there is no row.

    In a planar array, it is the row or the column that points more nearly along `u`.
    """
    spread_axes = np.flatnonzero(np.ptp(geometry.positions, axis=0)).tolist()
    if geometry.grid and geometry.grid.lines:
        line = max(geometry.grid.lines, key=lambda line: round(abs(u[line.axis]), 9))
        stride = 1 if line is geometry.grid.columns else geometry.grid.columns.size
        axis, indexes = line.axis, np.arange(min(line.size, _MOST_IN_A_ROW)) * stride
    elif len(spread_axes) == 1:
        axis, indexes = spread_axes[0], np.arange(min(geometry.size, _MOST_IN_A_ROW))
    else:
        return None
    along, across = np.eye(2)[::-1] if axis == Z else np.eye(2)
    distances = geometry.positions[indexes, axis]
    places = np.outer(distances - (distances.min() + distances.max()) / 2, along)
    ray = u[axis] * along + math.sqrt(max(1 - u[axis] ** 2, 0)) * across
    return _Plane(indexes, places, ray, axis)


def _projected(context: Context, u: Floats) -> _Plane:
    """Look at a horizontal array from above, and at any other across the plane of the cut."""
    geometry = context.model.geometry
    indexes = np.arange(min(geometry.size, _MOST_SCATTERED))
    is_horizontal = not np.ptp(geometry.positions[:, Z])
    if is_horizontal or context.model.settings.cut == "azimuth":
        axes = UNIT[[X, Y]]
    else:
        axes = np.array([geometry.cut.quarter, geometry.cut.start])  # +z is up
    places = geometry.positions[indexes] @ axes.T
    centre = (places.min(axis=0) + places.max(axis=0)) / 2
    return _Plane(indexes, places - centre, axes @ u, None)


def _reference(weights: Complexes) -> complex:
    """Return the phase of the first element that is fed, from which the clocks count."""
    first = complex(weights[np.flatnonzero(weights)[0]])
    return first / abs(first)


def _clock_radius(places: Floats, reach: float) -> float:
    """Choose clocks that nearly fill the space between neighbours, within readable limits."""
    gaps = np.hypot(*np.diff(places, axis=0).T)
    usual_gap = float(gaps.mean()) if len(gaps) else reach
    return min(max(0.45 * usual_gap, 0.09 * reach), 0.2 * reach)


def _clocks(centres: Floats, weights: Complexes, radius: float) -> list[Mark]:
    """Draw each weight as the hand of a clock: a phasor that points right at a phase of zero."""
    faces = ((centres[:, 0] + 1j * centres[:, 1])[:, None] + radius * _CLOCK_FACE).ravel()
    tips = centres + radius * np.column_stack([weights.real, weights.imag])
    return [
        mark_at("line", np.column_stack([faces.real, faces.imag]), "edge", width=0.75),
        mark_at("line", strokes(centres, tips), "ink", width=1.75),
    ]


def _rays(plane: _Plane, reach: float) -> list[Mark]:
    """Draw each source's path to a wavefront. The part by which it exceeds the shortest is bold."""
    lead = plane.places @ plane.ray
    abreast = plane.places + np.outer(lead.max() - lead, plane.ray)  # of the nearest source
    on_wavefront = abreast + _ONWARDS * reach * plane.ray
    sideways = on_wavefront @ [plane.ray[1], -plane.ray[0]]
    ends = on_wavefront[[sideways.argmin(), sideways.argmax()]]
    middle = ends.mean(axis=0)
    marks = [
        mark_at("line", strokes(abreast, on_wavefront), "edge", width=0.75),
        mark_at("line", strokes(plane.places, abreast), "array_factor", width=1.75),
    ]
    if math.hypot(*plane.ray) > 0.999:  # only then is the wavefront seen edge on
        marks.append(mark_at("line", ends, "muted", dash=1, width=1))
        arrow = [middle, middle + _ONWARDS * reach * plane.ray]
        marks.append(mark_at("arrows", arrow, "ink", width=1.5))
    return marks


def _caption(context: Context, plane: _Plane, angle: float) -> list[str]:
    """Write the spacing and the phase shift, the formula, and the path difference."""
    model, settings = context.model, context.model.settings
    geometry, lines = model.geometry, []
    if settings.array == "linear" and geometry.size > 1 and not settings.is_shaped:
        beta = round(math.degrees(linear_steering(settings)[0]), 1)
        shift = "?" if context.hides_numbers else f"{short(beta)}°"
        lines.append(f"d = {short(settings.d, 3)} λ, β = {shift}")
    if not context.hides_numbers:
        lines += formula(model)
        if geometry.size > 1:
            lines.append(_path_difference(context, plane, angle))
    return lines


def _path_difference(context: Context, plane: _Plane, angle: float) -> str:
    """Write the path difference between the first two sources."""
    settings = context.model.settings
    path = float((plane.places[1] - plane.places[0]) @ plane.ray)
    name = "(r₂ − r₁)·u"
    if plane.axis is not None and context.model.geometry.grid:
        spacing = f"d{AXES[plane.axis]}" if settings.array == "planar" else "d"
        name = f"{spacing} {PROJECTIONS[plane.axis]}"
    shown_angle = abs(math.remainder(angle, 360)) if settings.cut == "elevation" else angle % 360
    towards = f"{angle_symbol(settings)}\u00a0=\u00a0{fixed(shown_angle)}°"
    return context.words(
        "sketch.towards", angle=towards, path=f"{name} = {fixed(path, 2)} λ".replace(" ", "\u00a0")
    )
