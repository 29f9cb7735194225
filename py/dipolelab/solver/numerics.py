"""The noise floor, quadrature, and directions kept as three separate arrays.

A pattern often depends on one or two of a direction's cosines only. Kept apart, they broadcast,
so a grid of θ × φ can cost as little as its θ alone.
"""

import math
from collections.abc import Callable
from functools import cache

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..theory import Floats

Integers = NDArray[np.intp]
Function = Callable[[Floats], Floats]

#: The x, y and z components of unit vectors; they broadcast against each other.
Directions = tuple[Floats, Floats, Floats]
Vector = tuple[float, float, float]
Cosines = tuple[float, float]  # (u, v): a direction's cosines along an array's columns and rows

TAU = 2 * np.pi  # a whole turn; and the wavenumber k, since lengths are in wavelengths

CHUNK = 1024  # directions at a time, to bound the memory and stay in the processor's cache
_RIGHT_ANGLE = 1e-15  # what rounding leaves of cos 90°, which must be exactly zero

#: Fields below this fraction of the in-phase sum are rounding noise, and are set to zero.
#: Phases reach 6e4 rad at the largest aperture, so their last bit is worth 7e-12.
NOISE = 1e-11


def denoise(field: Floats) -> Floats:
    """Set magnitudes below the noise floor to zero."""
    return field * (field > NOISE)


def directions(theta: ArrayLike, phi: ArrayLike) -> Directions:
    """Unit vectors at `theta` from +z and `phi` from +x."""
    parts = np.cos(theta), np.sin(theta), np.cos(phi), np.sin(phi)
    cos, sin, cos_phi, sin_phi = (np.where(np.abs(part) > _RIGHT_ANGLE, part, 0) for part in parts)
    return sin * cos_phi, sin * sin_phi, cos


def vector(theta: float, phi: float) -> Vector:
    """One unit vector, without numpy's overhead."""
    parts = math.sin(theta) * math.cos(phi), math.sin(theta) * math.sin(phi), math.cos(theta)
    x, y, z = (part if abs(part) > _RIGHT_ANGLE else 0.0 for part in parts)
    return x, y, z


def wrap(angle: Floats, turn: float = TAU) -> Floats:
    """The same angles within (-turn/2, turn/2]."""
    return turn / 2 - (turn / 2 - angle) % turn


@cache
def gauss(count: int) -> tuple[Floats, Floats]:
    """Gauss-Legendre nodes and weights on [0, 1], by the Golub-Welsch method."""
    k = np.arange(1, count)
    nodes, vectors = np.linalg.eigh(np.diag(k / np.sqrt(4.0 * k * k - 1), -1))
    return (nodes + 1) / 2, vectors[0] ** 2
