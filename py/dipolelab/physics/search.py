"""Refine many maxima, minima or crossings of a real function at once.

Each search zooms in on a small grid. In WebAssembly a numpy call costs as much as a hundred
function values, so a few wide steps beat the many narrow ones of bisection or Newton's method.
"""

from functools import cache

import numpy as np

from .numerics import Floats, Function, Integers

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
    return (
        x[row, at] + shift * (x[row, 1] - x[row, 0]),
        middle + shift * (after - before + shift * bend) / 2,
    )


def extrema(f: Function, low: Floats, high: Floats, *, sign: int = 1) -> tuple[Floats, Floats]:
    """Place and value of the maximum (`sign=-1`: minimum) of a field in each bracket."""
    count = 33 if len(low) <= 12 else 9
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
    # A smooth crossing is interpolated. The edge of a floor of zeros has to be closed in on.
    for _ in range(1 if level else 3):
        x = _grid(above, below, 33)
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


def _polish(f: Function, zeros: Floats, step: float) -> Floats:
    """Beside a zero of order m, f^(1/m) is a V. Move each zero to the tip of its V."""
    far_left, left, right, far_right = f(zeros + step * np.array([[-2], [-1], [1], [2]]))
    order = np.log2((far_left + far_right + 1e-300) / (left + right + 1e-300)).round()
    left, right = np.array([left, right]) ** (1 / np.maximum(order, 1))
    polished: Floats = zeros + step * (left - right) / (left + right + 1e-300)
    return polished


def zeros(f: Function, values: Floats, period: float) -> Floats:
    """The zeros of a periodic field, given even samples of it from 0.

    A minimum counts as a zero when it is 80 dB below the field two samples away. A stretch that
    is lost in the noise floor is one zero of high order, at its middle.
    """
    count = len(values)
    step = period / count
    ring = np.concatenate([values[-1:], values, values[:1]])
    before, after = ring[:-2], ring[2:]
    found: list[Floats] = [np.empty(0)]

    starts = ((values == 0) & (before > 0)).nonzero()[0]
    ends = ((values == 0) & (after > 0)).nonzero()[0]
    if len(starts):
        if ends[0] < starts[0]:
            ends = np.append(ends[1:], ends[0] + count)
        starts, ends = starts[ends > starts], ends[ends > starts]
    if len(starts):
        outside = np.concatenate([starts - 1, ends + 1]) * step
        edges = crossings(f, outside, np.concatenate([starts, ends]) * step, 0)
        found.append(edges.reshape(2, -1).mean(axis=0))

    dips = (values < before) & (values <= after) & (after > 0)
    dips &= values < 0.6 * np.maximum(before, after)
    centres = dips.nonzero()[0] * step
    scale: Floats = np.empty(0)
    for zoom in range(3):
        if not len(centres):
            break
        # Every minimum of a window is followed, so zeros that shared a sample come apart.
        x = _grid(centres - 2 * step, centres + 2 * step, 17)
        power = f(x) ** 2
        middle = power[:, 1:-1]
        row, at = ((middle < power[:, :-2]) & (middle <= power[:, 2:])).nonzero()
        scale = (scale if zoom else power.max(axis=1))[row]
        step /= 4
        centres, _ = _vertex(x, power, row, at + 1)
        # On a floor of zeros the first sample was picked: move to the floor's middle.
        centres += (power[row, at + 2] == 0) * ((middle == 0).sum(axis=1)[row] - 2) * step / 2
        order = centres.argsort()
        keep = order[firsts(centres[order], step)]
        centres, scale = centres[keep], scale[keep]
    if len(centres):
        centres = centres[f(centres) ** 2 <= 1e-8 * scale]
        found.append(_polish(f, _polish(f, centres, step), step / 16))
    return np.concatenate(found) % period
