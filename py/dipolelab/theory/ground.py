"""A perfectly conducting plane at z = 0, replaced by each element's mirror image.

The array and its images give the true field on and above the plane. Below it there is none.
"""

import numpy as np

from .space import Complexes, Floats, K, Z


def image_sign(axis: int) -> int:
    """A vertical dipole's image carries the same current, and a horizontal one's the opposite.

    >>> [image_sign(axis) for axis in (0, 1, 2)]
    [-1, -1, 1]
    """
    return 1 if axis == Z else -1


def images(positions: Floats, weights: Complexes, sign: int) -> tuple[Floats, Complexes]:
    """(x, y, −z) and ±w, for each element at (x, y, z) with the weight w.

    >>> where, weight = images(np.array([[1, 0, 0.25]]), np.array([1.0]), sign=-1)
    >>> where.tolist(), weight.tolist()
    ([[1.0, 0.0, -0.25]], [-1.0])
    """
    return positions * np.array([1, 1, -1]), sign * weights


def height_factor(h: float, sign: int, cos_theta: Floats) -> Floats:
    """2 cos(kh cos θ), or 2 sin(kh cos θ) for an opposite image: one element at height h, and it.

    A horizontal dipole a quarter wave up doubles its field overhead, and has none on the horizon:

    >>> height_factor(0.25, -1, np.array([1, 0])).tolist()
    [2.0, 0.0]
    """
    factor: Floats = 2 * (np.cos if sign > 0 else np.sin)(K * h * cos_theta)
    return factor
