"""Radiated power, and directivity from it."""

from functools import lru_cache

import numpy as np

from .elements import Element
from .line import Line
from .numerics import TAU, Floats, gauss
from .pattern import Pattern


def directivity(pattern: Pattern, peak: float) -> float | None:
    """peak² over the mean of field² on the sphere; None if nothing is radiated."""
    if peak == 0:
        return None
    # Summing over the lags between elements is exact, and its cost ignores the spacing.
    coherence = _coherence(pattern.element, pattern.factor.lines)
    mean = float((pattern.factor.correlation() * coherence).sum())
    if mean < 1e-11:
        # The sources all but cancel, and so do the terms of that sum.
        mean = _integrate(pattern)
    return peak**2 / mean if mean else None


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
    panels = int(long.extent + short.extent + size) + 4
    nodes, weights = gauss(12)
    theta = ((np.arange(panels)[:, None] + nodes) * (np.pi / panels)).reshape(-1, 1)
    steps = int(TAU * (short.extent + size)) + 24
    phi = np.arange(steps) * (TAU / steps)
    u = [np.sin(theta) * np.sin(phi)] * 3
    u[long.axis], u[short.axis] = np.cos(theta), np.sin(theta) * np.cos(phi)
    rings = (pattern((u[0], u[1], u[2])) ** 2).mean(axis=1) * np.sin(theta[:, 0])
    return float(rings @ np.tile(weights, panels)) * np.pi / panels / 2
