"""The maximum of a pattern in any direction.

A grid of θ and φ fine enough for the largest array would have 10⁹ points. But a pattern depends
only on the direction cosines (u, v) along the array's columns and rows, so the sphere reduces to
the unit disc. The array factor repeats in u and v, so one period of it is tabulated, and only the
strong rows and columns of the disc are searched.
"""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...theory import Complexes, Floats
from .. import search
from ..cut.curve import Curve
from ..cut.great_circles import Cut
from ..factors.grid_factor import Factor
from ..factors.line import Line
from ..numerics import TAU, Directions, Integers, Vector
from ..pattern import Pattern
from .climbing import climb, highest_of

_SAMPLED = 0.8  # at four samples per lobe, the best one is at least this fraction of its height
_MOST_CELLS = 400_000  # of the grid that is searched, which bounds time and memory
_MOST_LOBES = 64  # that are climbed
_ZOOM = np.linspace(-1, 1, 11)  # each step of a climb is five times finer
_MARGINS = 1 - _SAMPLED, 5e-3, 2e-4  # at each step, how far below the best a lobe may still win
_LOW = 0.8  # cos θ: higher up, the disc's own samples are close enough
_TIED = 1e-9  # as a fraction


class Peak(NamedTuple):
    field: float
    direction: Vector
    expected: float  # the field in the direction where the peak was expected


class _Axis(NamedTuple):
    cosines: Floats  # even samples of -1 to 1
    period: int  # samples after which the array factor repeats


def from_disc(columns: Line, rows: Line, u: Floats, v: Floats) -> Directions:
    """Directions with cosines `u` along the columns and `v` along the rows."""
    known = {columns.axis: u, rows.axis: v}
    w = np.sqrt(np.maximum(1 - u * u - v * v, 0))
    return known.get(0, w), known.get(1, w), known.get(2, w)


def _axis(line: Line, height: float) -> _Axis:
    density = 4 * (line.extent + line.spacing + 2 * height + 6)  # 6 λ covers the longest element
    period = 1 if line.size == 1 else 1 << 30
    if line.size > 1 and line.spacing > 0.5:
        period = int(density / line.spacing + 1)
        density = period * line.spacing
    cosines = np.arange(-int(density), int(density) + 1) / density
    return _Axis(cosines, min(period, len(cosines)))


@lru_cache(maxsize=1)
def _tabulate(factor: Factor, height: float) -> tuple[_Axis, _Axis, Complexes | Floats]:
    """One period of the factor, [layer, v, u]."""
    axes = _axis(factor.columns, height), _axis(factor.rows, height)
    u, v = (axis.cosines[: axis.period] for axis in axes)
    if factor.linear is None:
        return *axes, factor.outer(u, v)
    return *axes, np.atleast_2d(
        factor(from_disc(factor.columns, factor.rows, u[None, :], v[:, None]))
    )[None]


def _strongest(strength: Floats, count: int, least: float = 0.0) -> Integers:
    """Indices, in order, of up to `count` of the greatest values that reach `least`."""
    index = (-strength).argsort(kind="stable")[:count]
    return np.sort(index[strength[index] >= least])


def _candidates(pattern: Pattern, factor: Factor, height: float) -> tuple[Floats, Floats, Floats]:
    """The u and v worth searching, and the field on their grid (zero outside the disc)."""
    columns, rows, table = _tabulate(factor, height)
    envelope = np.abs(table).sum(axis=0)
    by_u = envelope.max(axis=0)[np.arange(len(columns.cosines)) % columns.period]
    by_v = envelope.max(axis=1)[np.arange(len(rows.cosines)) % rows.period]

    def grid(i: Integers, j: Integers) -> tuple[Floats, Floats, Floats]:
        u, v = columns.cosines[i], rows.cosines[j]
        towards = from_disc(factor.columns, factor.rows, u, v[:, None])
        cells = (j % rows.period)[:, None], i % columns.period
        total = table[-1][cells]
        if len(table) > 1:
            shift = np.exp(1j * TAU * factor.layers.spacing * towards[factor.layers.axis])
            for layer in table[-2::-1]:
                total = total * shift + layer[cells]
        inside = u * u + (v * v)[:, None] <= 1
        return u, v, np.abs(total) * pattern.envelope(towards) * inside

    # A first look at a few strong rows and columns shows how weak the rest would have to be.
    least = _SAMPLED * float(grid(_strongest(by_u, 24), _strongest(by_v, 49))[2].max())
    cells = _MOST_CELLS // len(table)
    j = _strongest(by_v, max(int(cells**0.5), cells // len(by_u)), least)
    return grid(_strongest(by_u, cells // len(j), least), j)


def _inner_peak(
    pattern: Pattern, factor: Factor, height: float, grid: tuple[Floats, Floats, Floats]
) -> tuple[float, ...]:
    """Climb the highest lobes of the grid; gives the best field, u and v."""
    u, v, field = grid
    padded = np.zeros((len(v) + 2, len(u) + 2))
    padded[1:-1, 1:-1] = field
    is_summit = (field > padded[1:-1, :-2]) & (field >= padded[1:-1, 2:])
    is_summit &= (field > padded[:-2, 1:-1]) & (field >= padded[2:, 1:-1])
    j, i = is_summit.nonzero()
    if not len(i):
        return 0.0, 0.0, 0.0
    u, v, heights = u[i], v[j], field[j, i]
    du, dv = (axis.cosines[1] - axis.cosines[0] for axis in _tabulate(factor, height)[:2])
    for margin in _MARGINS:
        best = _strongest(heights, _MOST_LOBES, float(heights.max()) * (1 - margin))
        us = u[best, None, None] + du * _ZOOM
        vs = v[best, None, None] + dv * _ZOOM[:, None]
        near = pattern(from_disc(factor.columns, factor.rows, us, vs)) * (us * us + vs * vs <= 1)
        j, i = np.divmod(near.reshape(len(best), -1).argmax(axis=1), len(_ZOOM))
        lobe = np.arange(len(best))
        u, v, heights = us[lobe, 0, i], vs[lobe, j, 0], near[lobe, j, i]
        du, dv = du / 5, dv / 5
    top = heights.argmax()
    return heights[top], u[top], v[top]


def _rim_peak(
    pattern: Pattern, factor: Factor, lines: Sequence[Floats], radius: float, least: float
) -> tuple[float, ...]:
    """The same on a circle: the disc's edge, where a lobe may be cut off while it still rises."""

    def rim(angle: Floats) -> Floats:
        u, v = radius * np.cos(angle), radius * np.sin(angle)
        return pattern(from_disc(factor.columns, factor.rows, u, v))

    u, v = (cosines[np.abs(cosines) <= radius] / radius for cosines in lines)
    across, down = np.arccos(u), np.arcsin(v)
    ends = np.arange(4) * (TAU / 4)
    angles = np.sort(np.concatenate([across, -across, down, np.pi - down, ends]) % TAU)
    angles = angles[search.firsts(angles, 1e-9)]
    heights = rim(angles)
    lobes = search.summits(heights)
    highest = max(least, float(heights.max()))
    lobes = lobes[_strongest(heights[lobes], _MOST_LOBES, _SAMPLED * highest)]
    ring = np.concatenate([angles[-1:] - TAU, angles, angles[:1] + TAU])
    # The samples have gaps where the factor is weak, so each side is searched on its own.
    sides = np.concatenate([lobes, lobes + 1])
    if len(sides):
        places, _ = search.extrema(rim, ring[sides], ring[sides + 1])
        angles, heights = np.append(angles, places), np.append(heights, rim(places))
    top = heights.argmax()
    return heights[top], radius * np.cos(angles[top]), radius * np.sin(angles[top])


def _highest(pattern: Pattern, factor: Factor) -> tuple[float, Vector]:
    height = pattern.ground.height if pattern.ground else 0
    grid = _candidates(pattern, factor, height)
    found = [_inner_peak(pattern, factor, height, grid)]
    # The ground's lobes near the horizon are crowded against the rim, so each is searched as it is.
    low = [w for w in pattern.ground.cosines(peaks=True) if 0 < w < _LOW] if pattern.ground else []
    for cos_theta in (0, *low):
        found.append(_rim_peak(pattern, factor, grid[:2], math.sqrt(1 - cos_theta**2), found[0][0]))
    fields, u, v = np.transpose(found)
    places = np.transpose(from_disc(factor.columns, factor.rows, u, v))
    if low:  # the true peak lies a little off its circle
        aperture = max(factor.columns.extent, factor.rows.extent) + 2 * height
        return climb(pattern, places, fields, 0.25 / aperture)
    x, y, z = places[fields.argmax()].tolist()
    return float(fields.max()), (x, y, z)


def peak(pattern: Pattern, expected: Vector) -> Peak:
    """The greatest field. Its direction is `expected` if nowhere else is stronger."""
    there, factor = pattern.at(expected), pattern.factor
    if there > 1 - 1e-12:
        return Peak(there, expected, there)
    field, direction = (
        _highest(pattern, factor) if isinstance(factor, Factor) else highest_of(pattern, factor)
    )
    return (
        Peak(there, expected, there)
        if there >= field * (1 - _TIED)
        else Peak(field, direction, there)
    )


def peak_on(curve: Curve, cut: Cut, expected: Vector) -> Peak:
    """The same, when the peak and `expected` are both known to lie on a cut."""
    there = float(curve.field(np.array([cut.nearest(expected)]))[0])
    if there >= curve.maximum * (1 - _TIED):
        return Peak(there, expected, there)
    return Peak(curve.maximum, cut.vector(curve.peak or 0), there)
