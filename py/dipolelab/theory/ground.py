"""A perfectly conducting plane at z = 0, replaced by each element's mirror image.

The array and its images give the true field on and above the plane. Below it there is no field.
"""

import numpy as np

from .space import Complexes, Floats, K, Z


def image_sign(axis: int) -> int:
    """Return the ratio of an image's current to that of its dipole, which lies along `axis`.

    A vertical dipole's image is in phase with it. A horizontal dipole's image is in antiphase.

    >>> from .space import X
    >>> image_sign(Z), image_sign(X)
    (1, -1)
    """
    return 1 if axis == Z else -1


def images(positions: Floats, weights: Complexes, sign: int) -> tuple[Floats, Complexes]:
    """Return the positions and the weights of the elements' images.

    An element at (x, y, z) with the weight w has its image at (x, y, −z), with the weight sign × w.

    >>> where, weight = images(np.array([[1, 0, 0.25]]), np.array([1.0]), sign=-1)
    >>> where.tolist(), weight.tolist()
    ([[1.0, 0.0, -0.25]], [-1.0])
    """
    return positions * np.array([1, 1, -1]), sign * weights


def height_factor(h: float, sign: int, cos_theta: Floats) -> Floats:
    """Return the array factor of one element, `h` wavelengths above the ground, and its image.

    It multiplies the element's pattern in free space. It is 2 cos(kh cos θ) if the image's `sign`
    is 1, and otherwise 2j sin(kh cos θ). The j is left out, as it does not change the magnitude.

    A horizontal dipole a quarter wave up doubles its field overhead, and has none on the horizon:

    >>> height_factor(0.25, -1, np.array([1, 0])).tolist()
    [2.0, 0.0]
    """
    phase = K * h * cos_theta
    factor: Floats = 2 * np.cos(phase) if sign > 0 else 2 * np.sin(phase)
    return factor
