"""The elements as point sources, with their phases and their paths to a distant receiver.

This is what radiates the Array factor plot. The picture is to scale, in a plane that contains the
direction of the rays, so the lengths of the rays are the true path differences.
"""

import math
from typing import NamedTuple

import numpy as np

from ...model.geometry import AXES, Geometry, linear_steering, radians
from ...solver import Integers
from ...theory.space import Complexes, Floats, Z
from ...words import fixed, short
from ..drawing import Context, figure, mark_at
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
    ray: Floats  # a unit vector
    axis: int | None  # along which they lie, if they are a row of a grid


def pictures(context: Context, angle: float) -> list[Panel]:
    """Draw the sources, with rays towards an angle on the cut."""
    model, words = context.model, context.words
    geometry, u = model.geometry, np.array(model.geometry.cut.vector(radians(angle)))
    plane = _row_of_grid(geometry, u) or _seen_across_cut(context, angle)
    reach = max(float(np.hypot(*plane.places.T).max()), _LEAST_REACH)
    clock_radius = _clock_radius(plane.places, reach)

    x = y = (-1.5 * reach, 1.5 * reach)
    clocks = plane.places
    if plane.axis is not None:  # the rays keep to one side of a row, and the clocks to the other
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
    panel = figure(title, x, y, marks, "\n".join(_caption(context, plane, angle)))
    panel["description"] += f". {words('sketch.help.sources')}"
    numbers = (plane.indexes + 1).tolist()
    panel["switches"] = {"numbers": numbers, "places": plane.places.tolist(), "rim": []}
    return [panel]


def _row_of_grid(geometry: Geometry, u: Floats) -> _Plane | None:
    """Choose the first few sources along whichever line of a grid points most nearly along `u`."""
    if not geometry.grid or not geometry.grid.lines:
        return None
    line = max(geometry.grid.lines, key=lambda line: round(abs(u[line.axis]), 9))
    count = min(line.size, _MOST_IN_A_ROW)
    stride = 1 if line is geometry.grid.columns else geometry.grid.columns.size
    along, across = np.eye(2)[::-1] if line.axis == Z else np.eye(2)
    places = np.outer((np.arange(count) - (count - 1) / 2) * line.spacing, along)
    cosine = u[line.axis]
    ray = cosine * along + math.sqrt(max(1 - cosine**2, 0)) * across
    return _Plane(np.arange(count) * stride, places, ray, line.axis)


def _seen_across_cut(context: Context, angle: float) -> _Plane:
    """Project the sources onto the cut's plane, which leaves every path difference unchanged."""
    geometry = context.model.geometry
    indexes = np.arange(min(geometry.size, _MOST_SCATTERED))
    start, quarter = geometry.cut
    # As on the polar plots, an elevation cut starts at the top, and an azimuth cut on the right.
    axes = np.array(
        [quarter, start] if context.model.settings.cut == "elevation" else [start, quarter]
    )
    places = geometry.positions[indexes] @ axes.T
    centre = (places.min(axis=0) + places.max(axis=0)) / 2
    return _Plane(indexes, places - centre, axes @ geometry.cut.vector(radians(angle)), None)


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
    return [
        mark_at("line", strokes(abreast, on_wavefront), "edge", width=0.75),
        mark_at("line", strokes(plane.places, abreast), "array_factor", width=1.75),
        mark_at("line", ends, "muted", dash=1, width=1),
        mark_at("arrows", [middle, middle + _ONWARDS * reach * plane.ray], "ink", width=1.5),
    ]


def _caption(context: Context, plane: _Plane, angle: float) -> list[str]:
    """Write the spacing and the phase shift, the formula, and the path difference."""
    model, words, settings = context.model, context.words, context.model.settings
    geometry, lines = model.geometry, []
    if settings.array == "linear" and geometry.size > 1 and not settings.is_shaped:
        beta = round(math.degrees(linear_steering(settings)[0]), 1)
        shift = "?" if context.hides_numbers else f"{short(beta)}°"
        lines.append(f"d = {short(settings.d, 3)} λ, β = {shift}")
    if not context.hides_numbers:
        lines += formula(model)
        if geometry.size > 1:
            lines.append(_path_difference(context, plane, angle))
    if len(plane.indexes) < geometry.size:
        lines.append(words("sketch.some", count=len(plane.indexes)))
    return lines


def _path_difference(context: Context, plane: _Plane, angle: float) -> str:
    """Write the path difference between the first two sources."""
    settings = context.model.settings
    path = float((plane.places[1] - plane.places[0]) @ plane.ray)
    name = "(r₂ − r₁)·u"
    if plane.axis is not None:
        spacing = f"d{AXES[plane.axis]}" if settings.array == "planar" else "d"
        name = f"{spacing} {PROJECTIONS[plane.axis]}"
    shown_angle = abs(math.remainder(angle, 360)) if settings.cut == "elevation" else angle % 360
    towards = f"{angle_symbol(settings)} = {fixed(shown_angle)}°"
    return context.words(
        "sketch.towards", angle=towards, path=f"{name} = {fixed(path, 2)} λ".replace(" ", "\u00a0")
    )
