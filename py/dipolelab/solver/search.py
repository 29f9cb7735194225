"""Refine many maxima, minima or crossings of a real function at once.

Each search zooms in on a small grid. In WebAssembly a numpy call costs as much as a hundred
function values, so a few wide steps beat the many narrow ones of bisection or Newton's method.
"""

from functools import cache

import numpy as np

from ..theory import Floats
from .numerics import Function, Integers

_WIDE, _NARROW = 33, 9  # points in each step's grid
_BEFORE = np.array([-np.inf])


@cache
def _steps(count: int) -> Floats:
    return np.linspace(0, 1, count)


def _grid(low: Floats, high: Floats, count: int) -> Floats:
    return low[:, None] + (high - low)[:, None] * _steps(count)


def _vertex(x: Floats, power: Floats, row: Integers, at: Integers) -> tuple[Floats, Floats]:
    """Vertex of the parabola through each chosen sample and its two neighbours."""
    before, middle, after = power[row, at - 1], power[row, at], power[row, at + 1]
    bend = before - 2 * middle + after
    shift = (before - after) / (2 * np.where(bend == 0, np.inf, bend))
    shift = np.minimum(np.maximum(shift, -1), 1)
    place = x[row, at] + shift * (x[row, 1] - x[row, 0])
    return place, middle + shift * (after - before + shift * bend) / 2


def extrema(f: Function, low: Floats, high: Floats, *, sign: int = 1) -> tuple[Floats, Floats]:
    """Place and value of the maximum (`sign=-1`: minimum) of a field in each bracket."""
    # With many brackets, the points cost more than the calls.
    count = _WIDE if len(low) <= 12 else _NARROW
    row = np.arange(len(low))
    for _ in range(2):
        x = _grid(low, high, count)
        power = f(x) ** 2
        at = (sign * power[:, 1:-1]).argmax(axis=1) + 1
        low, high = x[row, at - 1], x[row, at + 1]
    place, value = _vertex(x, power, row, at)
    return place, np.sqrt(np.maximum(value, 0))


def crossings(f: Function, above: Floats, below: Floats, level: float) -> Floats:
    """Where `f` first falls to `level` on the way from each of `above` to `below`."""
    row = np.arange(len(above))
    x = _grid(above, below, _WIDE)
    excess = f(x) - level
    fallen = excess <= 0
    fallen[:, -1] = True
    at = fallen[:, 1:].argmax(axis=1) + 1
    above, below = x[row, at - 1], x[row, at]
    before, after = np.abs(excess[row, at - 1]), np.abs(excess[row, at])
    crossing: Floats = above + (below - above) * before / (before + after + 1e-300)
    return crossing


def firsts(ordered: Floats, within: float) -> Integers:
    """Indices of the sorted values that are not `within` a distance of the one before."""
    index: Integers = (ordered - np.concatenate([_BEFORE, ordered[:-1]]) > within).nonzero()[0]
    return index


def summits(values: Floats) -> Integers:
    """Indices of the local maxima of samples around a circle."""
    ring = np.concatenate([values[-1:], values, values[:1]])
    return ((values > ring[:-2]) & (values >= ring[2:])).nonzero()[0]
