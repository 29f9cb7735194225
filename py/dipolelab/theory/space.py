"""Directions, and decibels."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.floating]
Complexes = NDArray[np.complex128]

X, Y, Z = 0, 1, 2
UNIT = np.eye(3)  # the unit vector along each
K = 2 * np.pi  # the wavenumber, in radians per wavelength
HALF_POWER = 0.5**0.5  # as a ratio of fields


def direction(theta: ArrayLike, phi: ArrayLike) -> Floats:
    """Return the unit vector in a direction.

    u = (sin θ cos φ, sin θ sin φ, cos θ), with θ from +z and φ from +x; x, y, z are last.

    >>> direction(np.pi / 2, np.pi / 2).round(9).tolist()
    [0.0, 1.0, 0.0]
    """
    parts = np.sin(theta) * np.cos(phi), np.sin(theta) * np.sin(phi), np.cos(theta)
    return np.stack(np.broadcast_arrays(*parts), axis=-1)


def decibels(field: ArrayLike) -> Floats:
    """Convert a field to a level in dB.

    20 log₁₀ of a ratio of fields. Zero gives −300 dB, so that the result is always finite.

    >>> decibels([1, HALF_POWER, 0.1]).round(2).tolist()
    [0.0, -3.01, -20.0]
    """
    level: Floats = 20 * np.log10(np.maximum(field, 1e-15))
    return level
