"""The array factor: the far field of isotropic sources at any positions.

A source at r is nearer to a distant point in the direction u by r·u, so its wave arrives ahead by
the phase k r·u. The total pattern is the element's pattern times the sum of these waves.
"""

import numpy as np

from .space import Complexes, Floats, K


def phasors(positions: Floats, weights: Complexes, directions: Floats) -> Complexes:
    """wₙ exp(jk rₙ·u): each source's wave in each direction, with the sources last.

    `positions` has a row (x, y, z) for each source, in wavelengths; `weights` are their complex
    currents; `directions` are unit vectors. A source a quarter wave nearer leads by 90°:

    >>> pair = np.array([[0, 0, 0], [0, 0, 0.25]])
    >>> np.angle(phasors(pair, np.ones(2), np.array([0, 0, 1])), deg=True).tolist()
    [0.0, 90.0]
    """
    waves: Complexes = weights * np.exp(1j * K * (directions @ positions.T))
    return waves


def array_factor(positions: Floats, weights: Complexes, directions: Floats) -> Complexes:
    """AF = Σ wₙ exp(jk rₙ·u), with the symbols of `phasors`.

    Two sources half a wavelength apart on z add up broadside, and cancel along their axis:

    >>> pair = np.array([[0, 0, 0], [0, 0, 0.5]])
    >>> along_x_and_z = np.array([[1, 0, 0], [0, 0, 1]])
    >>> abs(array_factor(pair, np.ones(2), along_x_and_z)).round(9).tolist()
    [2.0, 0.0]
    """
    total: Complexes = phasors(positions, weights, directions).sum(axis=-1)
    return total


def uniform_factor(n: int, psi: Floats) -> Floats:
    """sin(Nψ/2) / (N sin(ψ/2)): the array factor of a uniform linear array, divided by N.

    ψ = kd cos θ + β is the phase by which each element's wave leads the one before, so the sum is
    a geometric series. Near ψ = 0 this form is 0/0, which is why the lab computes with the sum.

    >>> uniform_factor(4, np.radians([45, 90])).round(3).tolist()  # the first null is at 2π/N
    [0.653, 0.0]
    """
    factor: Floats = np.sin(n * psi / 2) / (n * np.sin(psi / 2))
    return factor
