"""Weights that have nulls in given directions, whatever the weights were.

`synthesis.with_nulls` alone fails in three ways: directions that the array cannot tell apart make
its basis singular, rounding survives when nearly everything is taken away, and a null on the beam
can take away all. Each is met here.
"""

import cmath

import numpy as np

from ..theory import Complexes, Floats, synthesis
from .numerics import TAU

_ALIKE = 1e-10  # radians of ψ
_MOSTLY = 0.5  # of the largest weight: with more left, rounding is not magnified
_CANCELLED = 1e-7  # of the largest weight: less than this keeps too few digits to place a null


def distinct(d: float, cosines: Floats) -> Floats:
    """The directions, less those that have the same ψ as an earlier one, or differ by turns."""
    z = np.exp(1j * TAU * d * cosines)
    repeated = np.tril(np.abs(z[:, None] - z) < _ALIKE, -1).any(axis=1)
    return cosines[np.flatnonzero(~repeated)]


def place_nulls(weights: Complexes, d: float, cosines: Floats) -> Complexes:
    """N − 1 distinct nulls leave one shape only: Schelkunoff's polynomial.

    With fewer, where nothing would be left, the result is the limit as the beam nears the null:
    its difference pattern. Should that vanish too, it is what is left of one element fed alone.
    """
    n = len(weights)
    if len(cosines) == n - 1:
        beams = synthesis.beam_weights(n, d, cosines)
        shape: Complexes = np.linalg.qr(beams, mode="complete").Q[:, -1].astype(complex)
        overlap = np.vdot(shape, weights)  # only its phase is free, and that is kept near theirs
        phase = cmath.phase(overlap if abs(overlap) > _CANCELLED else shape[0].conj())
        return shape * cmath.exp(1j * phase)
    for start in (weights, weights * np.linspace(1, -1, n), np.eye(1, n, dtype=complex)[0]):
        left = synthesis.with_nulls(start, d, cosines)
        if np.abs(left).max() < _MOSTLY:  # a second pass removes what rounding left of the first
            left = synthesis.with_nulls(left, d, cosines)
        if np.abs(left).max() > _CANCELLED:
            break
    return left
