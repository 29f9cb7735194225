"""The mean of a pattern's square over the sphere.

A fixed 1° grid gives D = 108 for 200, and one sized to a large array has too many points. The sum
over pairs in `theory.power` is exact, and on a grid it has one term for each lag between elements.
"""

from functools import lru_cache

import numpy as np

from ...theory import Floats
from ...theory.space import Z
from ..elements import Element
from ..factors.line import Line
from ..factors.scattered_factor import Sources
from ..numerics import CHUNK, NOISE, TAU, gauss
from ..pattern import Pattern


def mean_square(pattern: Pattern) -> float:
    factor, ground = pattern.factor, pattern.ground
    if isinstance(factor, Sources):
        weights = factor.weights[:, 0]
        coherence = _between(pattern.element, factor.positions.tobytes())
        mean = float(
            weights.real @ coherence @ weights.real + weights.imag @ coherence @ weights.imag
        )
    elif ground:  # the images are a second layer, at three lags
        lines = Line(Z, 2, 2 * ground.height), factor.rows, factor.columns
        layers = np.reshape([ground.sign / 4, 1 / 2, ground.sign / 4], (3, 1, 1))
        mean = float((layers * factor.correlation() * _coherence(pattern.element, lines)).sum())
    else:
        mean = float((factor.correlation() * _coherence(pattern.element, factor.lines)).sum())
    # Where the sources all but cancel, so do the terms of that sum.
    mean = mean if mean >= NOISE else _integrate(pattern)
    return mean / 2 if ground else mean  # half of it is the images' own


@lru_cache(maxsize=2)
def _between(element: Element, positions: bytes) -> Floats:
    """The coherence of each pair of sources, evaluated once for each distinct offset."""
    points = np.frombuffer(positions).reshape(-1, 3)
    offsets = np.roll(np.abs(points[:, None] - points), -element.axis, axis=-1)
    apart, index = np.unique(
        offsets[..., 0] + 1j * np.hypot(offsets[..., 1], offsets[..., 2]), return_inverse=True
    )
    parts = np.array_split(apart, len(apart) // CHUNK + 1)
    values = np.concatenate([element.coherence(part.real, part.imag) for part in parts])
    return values[index].reshape(len(points), -1)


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
    if isinstance(factor, Sources):
        spans = np.ptp(factor.positions, axis=0)
    else:
        spans = sum((np.eye(3)[line.axis] * line.extent for line in factor.lines), np.zeros(3))
    pole, size = int(spans.argmax()), pattern.element.length or 0
    size += spans.sum() - spans[pole] + (2 * pattern.ground.height if pattern.ground else 0)
    # A panel of 12 nodes, or 6 steps in φ, for each wavelength of the array; and a few more.
    panels = int(spans[pole] + size) + 4
    nodes, weights = gauss(12)
    theta = ((np.arange(panels)[:, None] + nodes) * (np.pi / panels)).reshape(-1, 1)
    steps = int(TAU * size) + 24
    phi = np.arange(steps) * (TAU / steps)
    u = [np.sin(theta) * np.sin(phi)] * 3
    u[pole], u[pole - 1] = np.cos(theta), np.sin(theta) * np.cos(phi)
    rings = (pattern.mirrored((u[0], u[1], u[2])) ** 2).mean(axis=1) * np.sin(theta[:, 0])
    return float(rings @ np.tile(weights, panels)) * np.pi / panels / 2
