"""Weights for a linear array from what its pattern should do. Directions are given as cos θ."""

import math
from typing import NamedTuple

import numpy as np

from ..solver.line import Line
from ..solver.numerics import HALF_POWER, TAU, Complexes, Floats

_CANCELLED = 1e-7  # of the largest weight: less than this keeps too few digits to place a null


def distinct(line: Line, cosines: Floats) -> Floats:
    """The directions, less any that the array cannot tell from an earlier one."""
    z = np.exp(1j * TAU * line.spacing * cosines)
    repeated = np.tril(np.abs(z[:, None] - z) < 1e-10, -1).any(axis=1)
    kept: Floats = cosines[~repeated]
    return kept


def with_nulls(line: Line, weights: Complexes, cosines: Floats) -> Complexes:
    """The least change of weights, in the 2-norm, that puts a null in each distinct direction.

    With N − 1 nulls only one shape is left, Schelkunoff's polynomial, and it is returned even if
    the weights have nothing in common with it. With fewer, a null on the beam can take all of the
    weights away. The result is then the limit as the beam is steered towards that null: its
    difference pattern. Should that vanish too, it is the nearest to one element fed alone.
    """
    steering = line.phasors(cosines).conj().T
    if len(cosines) == line.size - 1:
        shape: Complexes = np.linalg.qr(steering, mode="complete")[0][:, -1].astype(complex)
        overlap = np.vdot(shape, weights)
        return shape * complex(
            np.exp(1j * np.angle(overlap if abs(overlap) > 1e-9 else shape[0].conj()))
        )
    basis = np.linalg.qr(steering)[0]
    slope = np.linspace(1, -1, line.size)
    for start in (weights, weights * slope, np.eye(1, line.size, dtype=complex)[0]):
        left: Complexes = start
        # The second pass removes what rounding left, should the first take nearly everything.
        for _ in range(2):
            left = left - basis @ (basis.conj().T @ left)
        if np.abs(left).max() > _CANCELLED:
            break
    return left


def fourier(line: Line, low: float, high: float) -> Complexes:
    """The first terms of the Fourier series of a pattern that is 1 from `low` to `high`."""
    z, width = line.positions, min(high - low, 1 / line.spacing)
    weights: Complexes = np.sinc(z * width) * np.exp(-1j * np.pi * z * (low + high))
    return weights * (width * line.spacing)


def woodward(line: Line, low: float, high: float) -> Complexes:
    """Woodward-Lawson: one uniform beam at each sample, λ/Nd apart, that lies in the sector.

    Samples are at the multiples of λ/Nd for odd N, and midway between them for even N.
    """
    length, shift = line.size * line.spacing, (line.size + 1) % 2 / 2
    first, last = math.ceil(low * length - shift - 1e-9), math.floor(high * length - shift + 1e-9)
    samples = (np.arange(first, last + 1)[: line.size] + shift) / length
    weights: Complexes = line.phasors(samples).conj().sum(axis=0) / line.size
    return weights


class Candidates(NamedTuple):
    """Dolph-Chebyshev arrays of each size from 2 up."""

    sizes: list[int]
    spacings: Floats
    beamwidths: Floats  # radians; infinite if the pattern never falls to half power


def narrowest(cosine: float, *, sll: float, most: int) -> Candidates:
    """For each size, the narrowest beam at `cosine` with every other lobe `sll` dB down.

    The spacing is the largest at which the skirt of the first grating lobe is still that low.
    """
    order, ratio = np.arange(1, most), 10 ** (sll / 20)
    x0 = np.cosh(math.acosh(ratio) / order)
    spacings = np.arccos(-1 / x0) / (np.pi * (1 + abs(cosine)))
    offset = np.arccos(np.cosh(math.acosh(ratio * HALF_POWER) / order) / x0) / (np.pi * spacings)
    near, far = abs(cosine) + offset, np.arccos(np.maximum(abs(cosine) - offset, -1))
    # A beam that reaches the axis joins its mirror image.
    widths = np.where(near > 1, 2 * far, far - np.arccos(np.minimum(near, 1)))
    return Candidates((order + 1).tolist(), spacings, widths)
