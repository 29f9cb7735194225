"""Sample the pattern of a grid of sources in every lobe that could be the highest.

A grid of θ and φ that is fine enough for the largest array would have 10⁹ points. But the pattern
depends only on the direction cosines u, along a row of the array, and v, along a column. So the
sphere reduces to the unit disc u² + v² ≤ 1. The array factor repeats in u and in v, so one period
of it is tabulated. The disc is then sampled only at the values of u and v where it is strong.

This sampling is the *survey*. It returns *summits*, the samples that are higher than their
neighbours, from which a later search finds the exact maximum.

The pattern is the array factor times an *envelope*: the element's pattern and, over a ground, the
*ground's factor*, which describes how the direct and the reflected waves interfere. The rim of the
disc is the plane of the array, which for a horizontal array is the horizon.

A grid usually has one *layer* of sources. With mutual coupling, each wire is treated as several
point sources along its length, and the grid then has a layer for each of those points.
"""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...theory.space import Complexes, Floats, K, X, Y, Z
from .. import search
from ..factors.grid_factor import GridFactor
from ..factors.line import Line
from ..numerics import TAU, Directions, Integers
from ..pattern import Pattern
from .climbing import Summits

_SAMPLES_PER_LOBE = 4
_LEAST_SAMPLED = 0.8  # a lobe's highest sample is at least this fraction of its true height
_ELEMENT_MARGIN = 6  # wavelengths added to the aperture, to cover the longest element
_MOST_SAMPLES = 400_000  # this bounds the time and the memory
_FIRST_LOOK = 24, 49  # how many of the strongest u and v are sampled at first
_CROWDED_BELOW = 0.8  # cos θ. Nearer the horizon, the ground's lobes can fall between samples


class _Cosines(NamedTuple):
    """Evenly spaced direction cosines along one side of the grid, from −1 to 1."""

    values: Floats
    period: int  # how many of them it takes for the array factor to repeat


class _OnePeriod(NamedTuple):
    """One period of the array factor, in u and in v."""

    u: _Cosines
    v: _Cosines
    table: Complexes | Floats  # indexed [layer, v, u]


def survey(pattern: Pattern, factor: GridFactor) -> Summits:
    """Return the directions from which to search for the pattern's maximum, with their fields.

    These are the samples that are higher than their neighbours. `factor` is the pattern's own.
    """
    u, v, field = _sample_disc(pattern, factor)
    padded = np.zeros((len(v) + 2, len(u) + 2))
    padded[1:-1, 1:-1] = field
    is_summit = (field > padded[1:-1, :-2]) & (field >= padded[1:-1, 2:])
    is_summit &= (field > padded[:-2, 1:-1]) & (field >= padded[2:, 1:-1])
    rows, columns = is_summit.nonzero()
    found = [(u[columns], v[rows], field[rows, columns])]

    # A lobe may still be rising where the rim of the disc cuts it off, so the rim is sampled too.
    # The ground's factor has its peaks on circles of constant θ. Those near the horizon crowd
    # against the rim, between the samples above, so each of those circles is sampled as well.
    ground_peaks = pattern.ground.peak_cosines().tolist() if pattern.ground else []
    for cos_theta in (0, *(each for each in ground_peaks if 0 < each < _CROWDED_BELOW)):
        found.append(_circle_summits(pattern, factor, u, v, math.sqrt(1 - cos_theta**2)))
    summit_u, summit_v, fields = (np.concatenate(parts) for parts in zip(*found, strict=True))
    return Summits(np.transpose(_from_disc(factor, summit_u, summit_v)), fields)


def _from_disc(factor: GridFactor, u: Floats, v: Floats) -> Directions:
    """Return the directions whose cosines along the grid's two sides are `u` and `v`."""
    along_grid = {factor.columns.axis: u, factor.rows.axis: v}
    normal = np.sqrt(np.maximum(1 - u * u - v * v, 0))
    return along_grid.get(X, normal), along_grid.get(Y, normal), along_grid.get(Z, normal)


def _cosines_for(line: Line, ground_height: float) -> _Cosines:
    """Choose the cosines to sample along one side of the grid, whose elements are `line`.

    A lobe is about 1 / aperture wide in cosine, and the array factor repeats every 1 / spacing. If
    it repeats between −1 and 1, the samples are moved closer, so that a period is a whole number of
    them. One period's values can then be reused for all the others.
    """
    # The aperture includes the distance from the array to its reflection in the ground.
    aperture = line.extent + line.spacing + 2 * ground_height + _ELEMENT_MARGIN
    per_unit = _SAMPLES_PER_LOBE * aperture
    repeats_within_disc = line.size > 1 and line.spacing > 0.5
    if repeats_within_disc:
        period = int(per_unit / line.spacing + 1)
        per_unit = period * line.spacing
    values = np.arange(-int(per_unit), int(per_unit) + 1) / per_unit
    if not repeats_within_disc:
        period = len(values) if line.size > 1 else 1
    return _Cosines(values, min(period, len(values)))


@lru_cache(maxsize=1)
def _one_period(factor: GridFactor, ground_height: float) -> _OnePeriod:
    """Tabulate the array factor. The cache lets the total pattern's survey share the table."""
    u, v = _cosines_for(factor.columns, ground_height), _cosines_for(factor.rows, ground_height)
    first_u, first_v = u.values[: u.period], v.values[: v.period]
    if factor.linear_factors is None:
        return _OnePeriod(u, v, factor.on_cosine_grid(first_u, first_v))
    # The factor is the product of a row's factor and a column's, so it can be evaluated directly.
    table = factor(_from_disc(factor, first_u[None, :], first_v[:, None]))
    return _OnePeriod(u, v, table[None])


def _strongest(strength: Floats, count: int, least: float = 0.0) -> Integers:
    """Return the indexes, in order, of up to `count` of the greatest values that reach `least`."""
    indexes = (-strength).argsort(kind="stable")[:count]
    return np.sort(indexes[strength[indexes] >= least])


def _sample_disc(pattern: Pattern, factor: GridFactor) -> tuple[Floats, Floats, Floats]:
    """Return the u and v that are worth sampling, and the field there, indexed [v, u].

    The envelope is at most 1, so the array factor is an upper bound on the pattern. A value of u is
    worth sampling if that bound is high for some v, and the same holds for a value of v.
    """
    all_u, all_v, table = _one_period(factor, pattern.ground.height if pattern.ground else 0)
    upper_bound = np.abs(table).sum(axis=0)  # of the pattern, whatever the element does
    bound_by_u = upper_bound.max(axis=0)[np.arange(len(all_u.values)) % all_u.period]
    bound_by_v = upper_bound.max(axis=1)[np.arange(len(all_v.values)) % all_v.period]

    def sample(columns: Integers, rows: Integers) -> tuple[Floats, Floats, Floats]:
        """Return the chosen u and v, and the field there, which is zero outside the disc."""
        u, v = all_u.values[columns], all_v.values[rows]
        directions = _from_disc(factor, u, v[:, None])
        cells = (rows % all_v.period)[:, None], columns % all_u.period
        total = table[-1][cells]
        if len(table) > 1:  # add up the layers, by Horner's rule
            phase_step = np.exp(1j * K * factor.layers.spacing * directions[factor.layers.axis])
            for layer in table[-2::-1]:
                total = total * phase_step + layer[cells]
        is_visible = u * u + (v * v)[:, None] <= 1
        return u, v, np.abs(total) * pattern.envelope(directions) * is_visible

    # A first look finds some high field. No u or v whose bound is well below that can matter.
    u_count, v_count = _FIRST_LOOK
    _, _, first_look = sample(_strongest(bound_by_u, u_count), _strongest(bound_by_v, v_count))
    least = _LEAST_SAMPLED * float(first_look.max())
    # Share the samples between u and v. If there are few values of u, v may have more.
    budget = _MOST_SAMPLES // len(table)
    rows = _strongest(bound_by_v, max(math.isqrt(budget), budget // len(bound_by_u)), least)
    return sample(_strongest(bound_by_u, budget // len(rows), least), rows)


def _circle_summits(
    pattern: Pattern, factor: GridFactor, u: Floats, v: Floats, radius: float
) -> tuple[Floats, Floats, Floats]:
    """Sample a circle in the disc where the given `u` and `v` cross it.

    Return u, v and the field at each sample that is higher than its neighbours, and at the highest.
    """
    from_u = np.arccos(u[np.abs(u) <= radius] / radius)
    from_v = np.arcsin(v[np.abs(v) <= radius] / radius)
    on_the_axes = np.arange(4) * (TAU / 4)
    angles = np.sort(np.concatenate([from_u, -from_u, from_v, np.pi - from_v, on_the_axes]) % TAU)
    angles = angles[search.distinct_indexes(angles, 1e-9)]
    circle_u, circle_v = radius * np.cos(angles), radius * np.sin(angles)
    field = pattern(_from_disc(factor, circle_u, circle_v))
    summits = search.local_maxima(field)
    if not len(summits):  # the field is the same all the way round
        summits = np.zeros(1, np.intp)
    return circle_u[summits], circle_v[summits], field[summits]
