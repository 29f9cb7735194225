"""Weights for N elements d apart, from what their pattern should do. Directions are cos θ."""

import cmath
import math

import numpy as np

from .layouts import offsets
from .space import HALF_POWER, Complexes, Floats, K

_CANCELLED = 1e-7  # of the largest weight: less than this keeps too few digits to place a null


def beam_weights(n: int, d: float, cosines: Floats) -> Complexes:
    """w = exp(−jkz cos θ₀): for each direction, a column of the weights that point a beam there.

    >>> np.angle(beam_weights(3, 0.25, np.array([1.0]))[:, 0], deg=True).round().tolist()
    [90.0, 0.0, -90.0]
    """
    return np.exp(-1j * K * offsets(n, d)[:, None] * cosines)


def fourier(n: int, d: float, low: float, high: float) -> Complexes:
    """w = dΔ sinc(zΔ) exp(−jkzc): the Fourier series of a pattern that is 1 across a sector.

    The sector runs from cos θ = `low` to `high`; Δ is its width, and c its middle.

    >>> fourier(3, 0.5, -0.5, 0.5).real.round(3).tolist()  # 1/π, 1/2, 1/π
    [0.318, 0.5, 0.318]
    """
    z, width, middle = offsets(n, d), min(high - low, 1 / d), (low + high) / 2
    weights: Complexes = d * width * np.sinc(z * width) * np.exp(-1j * K * z * middle)
    return weights


def woodward(n: int, d: float, low: float, high: float) -> Complexes:
    """Woodward and Lawson's sum of uniform beams, λ/Nd apart, one at each sample in the sector.

    Each beam has nulls on all the others' peaks. For even N the samples straddle broadside.

    >>> woodward(5, 0.5, -0.1, 0.1).real.tolist()  # one sample, so one beam
    [0.2, 0.2, 0.2, 0.2, 0.2]
    """
    length, shift = n * d, 0 if n % 2 else 0.5
    first, last = math.ceil(low * length - shift - 1e-9), math.floor(high * length - shift + 1e-9)
    samples = (np.arange(first, last + 1)[:n] + shift) / length
    weights: Complexes = beam_weights(n, d, samples).sum(axis=1) / n
    return weights


def distinct(d: float, cosines: Floats) -> Floats:
    """The directions, less those that have the same z = exp(jkd cos θ) as an earlier one.

    >>> distinct(0.5, np.array([1, 0, -1])).tolist()  # at λ/2, the two ends are alike
    [1, 0]
    """
    z = np.exp(1j * K * d * cosines)
    repeated = np.tril(np.abs(z[:, None] - z) < 1e-10, -1).any(axis=1)
    return cosines[np.flatnonzero(~repeated)]


def with_nulls(weights: Complexes, d: float, cosines: Floats) -> Complexes:
    """w − QQᴴw: the least change of weights that puts a null in each of some distinct directions.

    Q is an orthonormal basis of the beams in those directions. N − 1 nulls leave one shape only,
    Schelkunoff's polynomial. With fewer, a null on the beam can take all of w away. The result is
    then the limit as the beam nears that null, its difference pattern; or, should that vanish
    too, what is left of one element fed alone.

    >>> with_nulls(np.ones(3), 0.5, np.array([1.0])).real.round(3).tolist()
    [0.667, 1.333, 0.667]
    """
    n, beams = len(weights), beam_weights(len(weights), d, cosines)
    if len(cosines) == n - 1:
        shape: Complexes = np.linalg.qr(beams, mode="complete").Q[:, -1].astype(complex)
        overlap = np.vdot(shape, weights)  # only its phase is free, and that is kept near w's
        phase = cmath.phase(overlap if abs(overlap) > 1e-9 else shape[0].conj())
        return shape * cmath.exp(1j * phase)
    q = np.linalg.qr(beams).Q
    for left in (weights, weights * np.linspace(1, -1, n), np.eye(1, n, dtype=complex)[0]):
        for _ in range(2):  # the second pass removes what rounding left of the first
            left = left - q @ (q.conj().T @ left)
        if np.abs(left).max() > _CANCELLED:
            break
    return left


def narrowest(n: Floats, cosine: float, sll: float) -> tuple[Floats, Floats]:
    """The spacing and half-power beamwidth of the best Chebyshev array of each size N.

    With x₀ as in `tapers.chebyshev`, the grating lobe's skirt stays `sll` dB down up to
    d = acos(−1/x₀) / π(1 + |cos θ₀|). Half power is where T_{N−1} has fallen by √2.

    >>> d, width = narrowest(np.array([10]), cosine=0, sll=26)
    >>> d.round(2).tolist(), np.degrees(width).round(1).tolist()
    ([0.87], [7.1])
    """
    ratio = 10 ** (sll / 20)
    x0, x_half = (np.cosh(math.acosh(level) / (n - 1)) for level in (ratio, ratio * HALF_POWER))
    d = np.arccos(-1 / x0) / (np.pi * (1 + abs(cosine)))
    offset = np.arccos(x_half / x0) / (np.pi * d)
    near, far = abs(cosine) + offset, np.arccos(np.maximum(abs(cosine) - offset, -1))
    # A beam that reaches the axis joins its mirror image.
    return d, np.where(near > 1, 2 * far, far - np.arccos(np.minimum(near, 1)))
