"""The maximum of a pattern that has no regular grid behind it.

The factor is tabulated on lines of θ and φ, a few to each lobe. Its highest lobes are then climbed
together, each in the plane that touches the sphere there, so that the poles are nothing special.
"""

from functools import lru_cache

import numpy as np

from ...theory.space import Floats, X, Y, Z, direction
from ..factors.scattered_factor import Sources
from ..numerics import Vector, directions
from ..pattern import Pattern

_SAMPLED = 0.7  # a lobe's best sample is nearly always this fraction of its height
_MOST_LOBES = 64
_ZOOM = np.linspace(-1, 1, 7)  # each step of a climb is three times finer
_MARGINS = 1 - _SAMPLED, 0.04, 4e-3, 0  # at each step, how far below the best may still win

_table = lru_cache(maxsize=6)(Sources.table)  # a design's two outlast those of its pins


def climb(pattern: Pattern, starts: Floats, heights: Floats, step: float) -> tuple[float, Vector]:
    """The best field within about `step` radians of any of some directions, and where it is."""
    first = (-heights).argsort(kind="stable")[:_MOST_LOBES]
    starts, heights = starts[first], heights[first]
    theta, phi = np.arccos(np.clip(starts[:, Z], -1, 1)), np.arctan2(starts[:, Y], starts[:, X])
    down, east = direction(theta + np.pi / 2, phi), direction(np.pi / 2, phi + np.pi / 2)
    moves = _ZOOM[:, None, None] * down[:, None, None] + _ZOOM[:, None] * east[:, None, None]
    moves = moves.reshape(len(starts), -1, 3)
    for margin in _MARGINS:
        kept = heights >= heights.max() * (1 - margin) if margin else [heights.argmax()]
        moves = moves[kept]
        near = starts[kept, None] + step * moves
        near /= np.sqrt((near * near).sum(axis=-1, keepdims=True))
        field = pattern.mirrored((near[..., X], near[..., Y], near[..., Z]))
        starts, heights = near[np.arange(len(near)), field.argmax(axis=1)], field.max(axis=1)
        step /= 3
    x, y, z = starts[heights.argmax()].tolist()
    return float(heights.max()), (x, y, abs(z) if pattern.ground else z)


@lru_cache(maxsize=2)
def highest_of(pattern: Pattern, factor: Sources) -> tuple[float, Vector]:
    alike = pattern.ground or not factor.width((0, 0, 1))  # the lower half only repeats the upper
    # Only a long dipole in a small array needs a finer table than the array factor does.
    long = (pattern.element.length or 0) > 1 and factor.width(*np.eye(3)) < 12
    theta, phi, table = _table(factor, 6 if long else 1.5, 1 if alike else 2)
    field = table * pattern.envelope(directions(theta[:, None], phi))
    rows = np.vstack([field[:1], field, field[-1:]])
    is_summit = (field >= rows[:-2]) & (field >= rows[2:]) & (field >= _SAMPLED * field.max())
    is_summit &= (field >= np.roll(field, 1, axis=1)) & (field >= np.roll(field, -1, axis=1))
    i, j = is_summit.nonzero()
    step = max(theta[1] - theta[0], phi[1]) if factor.width((1, 0, 0), (0, 1, 0)) else 2 * theta[0]
    return climb(pattern, direction(theta[i], phi[j]), field[i, j], step)
