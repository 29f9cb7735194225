"""Array types, the noise floor, decibels and quadrature."""

import math
from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.floating[Any]]
Complexes = NDArray[np.complex128]
Integers = NDArray[np.intp]
Function = Callable[[Floats], Floats]

#: The x, y and z components of unit vectors; they broadcast against each other.
Directions = tuple[Floats, Floats, Floats]
Vector = tuple[float, float, float]
X, Y, Z = 0, 1, 2

TAU = 2 * np.pi  # also the wavenumber k, since lengths are in wavelengths
HALF_POWER = 0.5**0.5

#: Fields below this fraction of the in-phase sum are rounding noise, and are set to zero.
#: Phases reach 6e4 rad at the largest aperture, so their last bit is worth 7e-12.
NOISE = 1e-11


def decibels(field: ArrayLike) -> Floats:
    """20 log10 of a field ratio; zero gives -300 dB, so that the result is always finite."""
    level: Floats = 20 * np.log10(np.maximum(field, 1e-15))
    return level


def denoise(field: Floats) -> Floats:
    """Set magnitudes below the noise floor to zero."""
    return field * (field > NOISE)


def cos_sin(angle: ArrayLike) -> tuple[Floats, Floats]:
    """Cosine and sine, exactly zero at the multiples of 90 degrees where they should be."""
    cos, sin = np.cos(angle), np.sin(angle)
    return cos * (np.abs(cos) > 1e-15), sin * (np.abs(sin) > 1e-15)


def directions(theta: ArrayLike, phi: ArrayLike) -> Directions:
    """Unit vectors at `theta` from +z and `phi` from +x."""
    (cos_theta, sin_theta), (cos_phi, sin_phi) = cos_sin(theta), cos_sin(phi)
    return sin_theta * cos_phi, sin_theta * sin_phi, cos_theta


def vector(theta: float, phi: float) -> Vector:
    """One unit vector."""
    sin = math.sin(theta)
    x, y, z = (
        c * (abs(c) > 1e-15) for c in (sin * math.cos(phi), sin * math.sin(phi), math.cos(theta))
    )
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
