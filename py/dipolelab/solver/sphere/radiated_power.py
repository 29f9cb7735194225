"""Find the mean of a pattern's square over the sphere, which measures the radiated power.

The directivity D is the square of the pattern's maximum, divided by this mean.

Integrating on a fixed 1° grid can give D = 108 where the truth is 200, and a grid that is fine
enough for a large array has too many points. The sum over pairs of elements in `theory.power` is
exact. On a grid of sources it needs only one term for each lag between elements.

That sum is Σ wₘ wₙ* C(rₘ − rₙ), where element n has the weight wₙ and the position rₙ. C is the
element's *coherence*: the mean over all directions u of its field² × exp(jk r·u). C depends only on
how far the offset r runs *along* the element's axis, and how far *across* it.

A *lag* is the difference between two elements' indexes along one axis of the grid, and the
*autocorrelation* adds up wₘ wₙ* for all pairs with the same lag. An *image* is an element's
reflection in a ground plane.
"""

from functools import lru_cache

import numpy as np

from ...theory import Floats
from ...theory.space import Z
from ..elements import Element
from ..factors.line import Line
from ..factors.scattered_factor import ScatteredFactor
from ..numerics import CHUNK, NOISE, TAU, gauss
from ..pattern import Pattern


def mean_square(pattern: Pattern) -> float:
    """Return the mean of the field's square over the sphere. The field is zero below a ground."""
    element, factor, ground = pattern
    if isinstance(factor, ScatteredFactor):
        # The sources, which include any images, are not on a grid. Each pair needs its own term.
        weights = factor.weights[:, 0]
        coherence = _coherence_by_pair(element, factor.positions.tobytes())
        mean = weights.real @ coherence @ weights.real + weights.imag @ coherence @ weights.imag
    elif ground:
        # A horizontal grid and its images form two layers, which are twice the height apart. The
        # layers have the weights ½ and ±½, and this is their autocorrelation at the lags −1, 0, 1.
        by_layer_lag = np.reshape([ground.image_sign / 4, 1 / 2, ground.image_sign / 4], (3, 1, 1))
        lines = Line(Z, 2, 2 * ground.height), factor.rows, factor.columns
        mean = (by_layer_lag * factor.autocorrelation() * _coherence_by_lag(element, lines)).sum()
    else:  # a grid in free space
        mean = (factor.autocorrelation() * _coherence_by_lag(element, factor.lines)).sum()
    # If the sources nearly cancel, the sum is only rounding error, so integrate the field instead.
    whole_sphere = float(mean) if mean >= NOISE else _integrate(pattern)
    return whole_sphere / 2 if ground else whole_sphere  # a ground hides half of it


@lru_cache(maxsize=2)
def _coherence_by_pair(element: Element, positions: bytes) -> Floats:
    """Return the element's coherence for every pair of sources, as a matrix.

    It is evaluated once for each distinct offset. The cache serves while only the weights change,
    which is why the positions come as bytes: an array cannot be hashed.
    """
    points = np.frombuffer(positions).reshape(-1, 3)
    offsets = np.roll(np.abs(points[:, None] - points), -element.axis, axis=-1)
    along, across = offsets[..., 0], np.hypot(offsets[..., 1], offsets[..., 2])
    # The two distances are packed into one complex number, so that `unique` compares both at once.
    distinct, which = np.unique(along + 1j * across, return_inverse=True)
    chunks = np.array_split(distinct, len(distinct) // CHUNK + 1)
    values = np.concatenate([element.coherence(chunk.real, chunk.imag) for chunk in chunks])
    return values[which].reshape(len(points), -1)


@lru_cache(maxsize=4)
def _coherence_by_lag(element: Element, lines: tuple[Line, Line, Line]) -> Floats:
    """Return the element's coherence for every lag along the three `lines` of a grid.

    It is evaluated once for each distinct distance. The cache serves while only the weights change.
    """
    offsets = [np.zeros((1, 1, 1))] * 3  # along x, y and z
    for index, line in enumerate(lines):
        shape = [-1 if other == index else 1 for other in range(3)]
        lags = np.arange(1 - line.size, line.size).reshape(shape)
        offsets[line.axis] = offsets[line.axis] + lags * line.spacing
    along, which_along = np.unique(np.abs(offsets.pop(element.axis)), return_inverse=True)
    across, which_across = np.unique(np.hypot(*offsets), return_inverse=True)
    coherence: Floats = element.coherence(along[:, None], across[None, :])
    return coherence[which_along, which_across]


def _integrate(pattern: Pattern) -> float:
    """Find the mean square by numerical integration, when the exact sum has lost its precision.

    θ is measured from the antenna's longest axis, the `pole`, so that the field varies slowly with
    φ. The range of θ is split into equal *panels*, each integrated by Gaussian quadrature. A ground
    does not hide the lower half of the sphere here, so the caller must allow for that.
    """
    spans = pattern.spans()
    pole = int(spans.argmax())
    width = spans.sum() - spans[pole]
    # Each wavelength of the antenna needs a panel of 12 nodes in θ, or 2π steps in φ.
    panels, steps = int(spans.sum()) + 4, int(TAU * width) + 24
    nodes, node_weights = gauss(12)
    theta = ((np.arange(panels)[:, None] + nodes) * (np.pi / panels)).reshape(-1, 1)
    phi = np.arange(steps) * (TAU / steps)
    # The component along the pole is cos θ, and φ turns in the other two.
    u = [np.sin(theta) * np.sin(phi)] * 3
    u[pole], u[pole - 1] = np.cos(theta), np.sin(theta) * np.cos(phi)
    by_ring = (pattern.unclipped((u[0], u[1], u[2])) ** 2).mean(axis=1) * np.sin(theta[:, 0])
    return float(by_ring @ np.tile(node_weights, panels)) * np.pi / panels / 2
