"""The mean of a pattern's square over the sphere.

A fixed 1° grid gives D = 108 for 200, and one sized to a large array has too many points. The sum
over pairs in `theory.power` is exact, and on a grid it has one term for each lag between elements.
"""

from functools import lru_cache

import numpy as np

from ..theory import Floats
from .elements import Element
from .line import Line
from .numerics import NOISE, TAU, gauss
from .pattern import Pattern


def mean_square(pattern: Pattern) -> float:
    coherence = _coherence(pattern.element, pattern.factor.lines)
    mean = float((pattern.factor.correlation() * coherence).sum())
    # Where the sources all but cancel, so do the terms of that sum.
    return mean if mean >= NOISE else _integrate(pattern)


@lru_cache(maxsize=4)
def _coherence(element: Element, lines: tuple[Line, Line, Line]) -> Floats:
    """The element's coherence at every lag, evaluated once for each distinct distance."""
    offsets = [np.zeros((1, 1, 1))] * 3
    for index, line in enumerate(lines):
        shape = [-1 if index == other else 1 for other in range(3)]
        lags = np.arange(1 - line.size, line.size).reshape(shape) * line.spacing
        offsets[line.axis] = offsets[line.axis] + lags
    along, i = np.unique(np.abs(offsets.pop(element.axis)), return_inverse=True)
    across, j = np.unique(np.hypot(*offsets), return_inverse=True)
    coherence: Floats = element.coherence(along[:, None], across[None, :])[i, j]
    return coherence


def _integrate(pattern: Pattern) -> float:
    """The mean of field² by quadrature, with the pole along the array's longer side."""
    factor = pattern.factor
    long, short = sorted((factor.columns, factor.rows), key=lambda line: -line.extent)
    size = (pattern.element.length or 0) + factor.layers.extent
    # A panel of 12 nodes, or 6 steps in φ, for each wavelength of the array; and a few more.
    panels = int(long.extent + short.extent + size) + 4
    nodes, weights = gauss(12)
    theta = ((np.arange(panels)[:, None] + nodes) * (np.pi / panels)).reshape(-1, 1)
    steps = int(TAU * (short.extent + size)) + 24
    phi = np.arange(steps) * (TAU / steps)
    u = [np.sin(theta) * np.sin(phi)] * 3
    u[long.axis], u[short.axis] = np.cos(theta), np.sin(theta) * np.cos(phi)
    rings = (pattern((u[0], u[1], u[2])) ** 2).mean(axis=1) * np.sin(theta[:, 0])
    return float(rings @ np.tile(weights, panels)) * np.pi / panels / 2
