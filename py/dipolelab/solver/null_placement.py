"""Change a linear array's weights so that it has nulls in given directions.

The *weights* are the elements' complex currents, and a *beam* is the weights that put all the waves
in phase in one direction. `synthesis.with_nulls` subtracts just enough of a beam towards each null
to cancel the field there. Used alone, it fails in three ways, which this module deals with.

- Directions that the array cannot tell apart make its equations singular.
- Rounding errors dominate when nearly all of the weights are subtracted.
- If the weights are themselves a beam towards a null, the subtraction makes them all zero.

A direction is given by cos θ from the array axis. With the spacing d in wavelengths, ψ = kd cos θ.
"""

import cmath

import numpy as np

from ..theory import Complexes, Floats, synthesis
from ..theory.space import K

_SAME_PSI = 1e-10  # radians: two directions whose ψ differ by less are the same null
#: The largest weight starts at 1. If placing the nulls takes it below this, the rounding errors
#: have been magnified.
_MUCH_REDUCED = 0.5
#: If the largest weight falls below this, too few digits are left to place a null.
_CANCELLED = 1e-7


def distinct_nulls(spacing: float, cosines: Floats) -> Floats:
    """Remove the directions that repeat an earlier null, before `place_nulls` is called.

    The array cannot tell two directions apart if their ψ are equal or differ by whole cycles. For
    example, at a spacing of half a wavelength, a null at θ = 0° is also a null at θ = 180°.
    """
    z = np.exp(1j * K * spacing * cosines)
    is_same = np.abs(z[:, None] - z) < _SAME_PSI  # indexed [direction, direction]
    repeats_an_earlier = np.tril(is_same, -1).any(axis=1)
    return cosines[np.flatnonzero(~repeats_an_earlier)]


def place_nulls(weights: Complexes, spacing: float, cosines: Floats) -> Complexes:
    """Return the weights nearest to those given that have a null at each distinct cos θ.

    A null exactly on the main beam can make every weight zero. The nulls are then placed in the
    weights of the *difference pattern*, which feed the array's two halves in opposite phase. That
    is the limit of the result as the beam approaches the null. If those weights become zero too,
    the nulls are placed in weights that feed only the first element.
    """
    count = len(weights)
    if len(cosines) == count - 1:
        return _schelkunoff_weights(weights, spacing, cosines)
    difference_pattern = weights * np.linspace(1, -1, count)
    first_element_alone = np.eye(1, count, dtype=complex)[0]
    for start in (weights, difference_pattern, first_element_alone):
        nulled = synthesis.with_nulls(start, spacing, cosines)
        if np.abs(nulled).max() < _MUCH_REDUCED:  # a second pass removes what rounding left
            nulled = synthesis.with_nulls(nulled, spacing, cosines)
        if np.abs(nulled).max() > _CANCELLED:
            break
    return nulled


def _schelkunoff_weights(weights: Complexes, spacing: float, cosines: Floats) -> Complexes:
    """Return the weights of N elements that have N − 1 given nulls, as in Schelkunoff's method.

    That many nulls fix the weights, apart from a common factor. The given `weights` only choose the
    phase of that factor, so that the result is as near to them as possible.
    """
    beams = synthesis.beam_weights(len(weights), spacing, cosines)
    # The last column of Q is orthogonal to a beam in each null's direction.
    nulled: Complexes = np.linalg.qr(beams, mode="complete").Q[:, -1].astype(complex)
    overlap = np.vdot(nulled, weights)
    # If the given weights have nothing in common with these, make the first weight real instead.
    phase = cmath.phase(overlap if abs(overlap) > _CANCELLED else nulled[0].conj())
    return nulled * cmath.exp(1j * phase)
