"""Locate the maxima, minima or crossings of a real function, many at a time.

Each search evaluates the function on a small grid, and zooms in. In WebAssembly one numpy call
costs as much as a hundred function values, so a few wide steps are faster than the many narrow
steps of bisection or Newton's method.

A *bracket* is an interval that is known to hold one of the points that are sought. The function is
called `field`, because it gives a field's magnitude, as a pattern does. It is never negative.
"""

import numpy as np

from ..theory import Floats
from .numerics import Function, Integers

#: Where a grid's points lie, as fractions of the way across its bracket.
_FINE_GRID, _COARSE_GRID = np.linspace(0, 1, 33), np.linspace(0, 1, 9)
#: With more brackets than this, the coarse grid is used, as the points cost more than the calls.
_FEW_BRACKETS = 12
_ZOOMS = 2  # how many grids are evaluated, each around the best point of the one before
_TINY = 1e-300  # added to a divisor that may be zero


def _grids(low: Floats, high: Floats, fractions: Floats) -> Floats:
    """Return points across each bracket, indexed [bracket, point]."""
    return low[:, None] + (high - low)[:, None] * fractions


def _parabola_vertices(points: Floats, values: Floats, best: Integers) -> tuple[Floats, Floats]:
    """Refine each bracket's `best` point, by fitting a parabola to it and its two neighbours.

    Return the place and the value of each parabola's vertex.
    """
    bracket = np.arange(len(best))
    before, middle, after = (values[bracket, best + offset] for offset in (-1, 0, 1))
    curvature = before - 2 * middle + after
    shift = (before - after) / (2 * np.where(curvature == 0, np.inf, curvature))
    shift = np.minimum(np.maximum(shift, -1), 1)  # in grid steps; never beyond the neighbours
    place = points[bracket, best] + shift * (points[:, 1] - points[:, 0])
    return place, middle + shift * (after - before + shift * curvature) / 2


def extrema(field: Function, low: Floats, high: Floats, *, sign: int = 1) -> tuple[Floats, Floats]:
    """Return the place and the value of a field's maximum between each `low` and `high`.

    With `sign=-1`, find its minimum instead.
    """
    fractions = _FINE_GRID if len(low) <= _FEW_BRACKETS else _COARSE_GRID
    bracket = np.arange(len(low))
    for _ in range(_ZOOMS):
        points = _grids(low, high, fractions)
        power = field(points) ** 2  # the field has a corner at a null, but its square is smooth
        # The two end points are left out, so that the best point always has two neighbours.
        best = (sign * power[:, 1:-1]).argmax(axis=1) + 1
        low, high = points[bracket, best - 1], points[bracket, best + 1]
    place, extreme_power = _parabola_vertices(points, power, best)
    return place, np.sqrt(np.maximum(extreme_power, 0))


def crossings(field: Function, starts: Floats, ends: Floats, level: float) -> Floats:
    """Return where a field first falls to `level`, on the way from each start to its end."""
    bracket = np.arange(len(starts))
    points = _grids(starts, ends, _FINE_GRID)
    excess = field(points) - level
    has_fallen = excess <= 0
    has_fallen[:, -1] = True  # the field has fallen by each end, even if rounding disagrees
    first = has_fallen[:, 1:].argmax(axis=1) + 1

    # Interpolate between the last point above the level and the first point below it.
    last_above, first_below = points[bracket, first - 1], points[bracket, first]
    height, depth = np.abs(excess[bracket, first - 1]), np.abs(excess[bracket, first])
    crossing: Floats = last_above + (first_below - last_above) * height / (height + depth + _TINY)
    return crossing


def distinct_indexes(ascending: Floats, tolerance: float) -> Integers:
    """Return the indexes that remain when near-duplicates are dropped from some sorted values.

    A value is dropped if it is within `tolerance` of the value before it. For example, the values
    1, 1.001 and 2, with a tolerance of 0.01, give the indexes 0 and 2.
    """
    previous = np.concatenate([[-np.inf], ascending[:-1]])
    indexes: Integers = (ascending - previous > tolerance).nonzero()[0]
    return indexes


def local_maxima(values: Floats) -> Integers:
    """Return the indexes of the local maxima among samples that go round a circle."""
    padded = np.concatenate([values[-1:], values, values[:1]])
    return ((values > padded[:-2]) & (values >= padded[2:])).nonzero()[0]
