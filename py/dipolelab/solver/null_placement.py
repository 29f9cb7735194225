"""Change a linear array's weights so that it has nulls in given directions.

`synthesis.with_nulls` subtracts from the weights a beam towards each null. Used alone, it fails in
three ways, which this module deals with.

- Directions that the array cannot tell apart make its equations singular.
- Rounding errors dominate when nearly all of the weights are subtracted.
- A null on the beam can leave no weights at all.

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
    """Drop each direction whose ψ is that of an earlier one, or differs from it by whole cycles."""
    z = np.exp(1j * K * spacing * cosines)
    is_same = np.abs(z[:, None] - z) < _SAME_PSI  # indexed [direction, direction]
    repeats_an_earlier = np.tril(is_same, -1).any(axis=1)
    return cosines[np.flatnonzero(~repeats_an_earlier)]


def place_nulls(weights: Complexes, spacing: float, cosines: Floats) -> Complexes:
    """Return the weights nearest to those given that have a null at each distinct cos θ.

    If nothing of the given weights would be left, the result is the limit as the beam approaches
    the null, which is its difference pattern. If that vanishes too, one element alone is used.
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
    """Return the only weights that have N − 1 given nulls.

    Their common phase is still free, and is chosen to be near that of the given `weights`.
    """
    beams = synthesis.beam_weights(len(weights), spacing, cosines)
    # The last column of Q is orthogonal to a beam in each null's direction.
    nulled: Complexes = np.linalg.qr(beams, mode="complete").Q[:, -1].astype(complex)
    overlap = np.vdot(nulled, weights)
    # If the given weights have nothing in common with these, make the first weight real instead.
    phase = cmath.phase(overlap if abs(overlap) > _CANCELLED else nulled[0].conj())
    return nulled * cmath.exp(1j * phase)
