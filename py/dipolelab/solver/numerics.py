"""Types and small numerical tools that the whole solver shares."""

import math
from collections.abc import Callable
from functools import cache

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..theory import Floats

Integers = NDArray[np.intp]
Flags = NDArray[np.bool_]
#: A real function of one variable, evaluated at many points at once.
Function = Callable[[Floats], Floats]
Vector = tuple[float, float, float]
#: The x, y and z components of many unit vectors, as three arrays that broadcast together. A
#: pattern often depends on only one or two of them, so a grid of θ × φ can cost as little as its θ.
Directions = tuple[Floats, Floats, Floats]

TAU = 2 * np.pi  # one full cycle, in radians. The wavenumber has the same value, and is called K

#: Long computations take this many directions at a time. That bounds the memory, and keeps the
#: working arrays in the processor's cache.
CHUNK = 1024

#: Fields are scaled to be 1 when all the sources are in phase. A field below this is rounding
#: noise, and counts as zero. Phases reach 6e4 radians in the largest array, and the last bit of
#: such a phase is worth 7e-12.
NOISE = 1e-11

_ROUNDED_ZERO = 1e-15  # rounding leaves less than this of cos 90°, which has to be exactly zero


def denoise(field: Floats) -> Floats:
    """Set magnitudes that are below the noise floor to zero."""
    return field * (field > NOISE)


def directions(theta: ArrayLike, phi: ArrayLike) -> Directions:
    """Return the unit vectors at `theta` from +z and `phi` from +x, both in radians."""
    cos_theta, sin_theta, cos_phi, sin_phi = (
        np.where(np.abs(value) > _ROUNDED_ZERO, value, 0)
        for value in (np.cos(theta), np.sin(theta), np.cos(phi), np.sin(phi))
    )
    return sin_theta * cos_phi, sin_theta * sin_phi, cos_theta


def vector(theta: float, phi: float) -> Vector:
    """Return the unit vector at `theta` from +z and `phi` from +x, both in radians.

    Unlike `directions`, this avoids numpy, whose calls are slow in the page.
    """
    parts = math.sin(theta) * math.cos(phi), math.sin(theta) * math.sin(phi), math.cos(theta)
    x, y, z = (part if abs(part) > _ROUNDED_ZERO else 0.0 for part in parts)
    return x, y, z


def as_vector(components: Floats) -> Vector:
    """Turn an array of x, y and z into a tuple, which can be compared and hashed."""
    x, y, z = components.tolist()
    return x, y, z


def as_directions(vectors: Floats) -> Directions:
    """Split an array whose last axis is x, y and z into its three components."""
    return vectors[..., 0], vectors[..., 1], vectors[..., 2]


def frame_around(axis: Floats) -> Floats:
    """Return three perpendicular unit vectors, as rows. The last of them is the unit `axis`."""
    theta = math.acos(min(max(axis[2], -1), 1))
    phi = math.atan2(axis[1], axis[0])
    return np.array(
        [vector(theta + math.pi / 2, phi), vector(math.pi / 2, phi + math.pi / 2), axis]
    )


def wrap(angle: Floats, cycle: float = TAU) -> Floats:
    """Bring angles within half a cycle of zero. Exactly half a cycle comes out positive."""
    return cycle / 2 - (cycle / 2 - angle) % cycle


@cache
def gauss(count: int) -> tuple[Floats, Floats]:
    """Return the nodes and weights of Gauss-Legendre quadrature on [0, 1].

    This is the Golub-Welsch method: the nodes are the eigenvalues of a tridiagonal matrix.
    """
    k = np.arange(1, count)
    off_diagonal = k / np.sqrt(4.0 * k * k - 1)  # from the recurrence of Legendre's polynomials
    nodes, vectors = np.linalg.eigh(np.diag(off_diagonal, -1))
    return (nodes + 1) / 2, vectors[0] ** 2
