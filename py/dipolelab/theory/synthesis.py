"""Weights for N elements d apart, from what their pattern should do. Directions are cos θ."""

import math

import numpy as np

from .layouts import offsets
from .power import sinc
from .space import HALF_POWER, Complexes, Floats, K


def beam_weights(n: int, d: float, cosines: Floats) -> Complexes:
    """Return the weights of uniform beams.

    w = exp(−jkz cos θ₀): for each direction, a column of the weights that point a beam there.

    >>> np.angle(beam_weights(3, 0.25, np.array([1.0]))[:, 0], deg=True).round().tolist()
    [90.0, 0.0, -90.0]
    """
    return np.exp(-1j * K * offsets(n, d)[:, None] * cosines)


def fourier(n: int, d: float, low: float, high: float) -> Complexes:
    """Return the weights that fill a sector, by the Fourier series method.

    w = dΔ sinc(πzΔ) exp(−jkzc): the Fourier series of a pattern that is 1 across a sector.

    The sector runs from cos θ = `low` to `high`; c is its middle, and Δ its width, which
    cannot pass the pattern's period of λ/d. z is an element's position, and sinc x = sin(x)/x.

    >>> fourier(3, 0.5, -0.5, 0.5).real.round(3).tolist()  # 1/π, 1/2, 1/π
    [0.318, 0.5, 0.318]
    """
    z, width, middle = offsets(n, d), min(high - low, 1 / d), (low + high) / 2
    weights: Complexes = d * width * sinc(np.pi * z * width) * np.exp(-1j * K * z * middle)
    return weights


def woodward(n: int, d: float, low: float, high: float) -> Complexes:
    """Return the weights that fill a sector, by the Woodward-Lawson method.

    Woodward and Lawson's sum of uniform beams, λ/Nd apart, one at each sample in the sector.

    Each beam has nulls on all the others' peaks. For even N the samples straddle broadside.

    >>> woodward(5, 0.5, -0.1, 0.1).real.tolist()  # one sample, so one beam
    [0.2, 0.2, 0.2, 0.2, 0.2]
    """
    length, shift = n * d, 0 if n % 2 else 0.5
    first, last = math.ceil(low * length - shift - 1e-9), math.floor(high * length - shift + 1e-9)
    samples = (np.arange(first, last + 1)[:n] + shift) / length
    weights: Complexes = beam_weights(n, d, samples).sum(axis=1) / n
    return weights


def with_nulls(weights: Complexes, d: float, cosines: Floats) -> Complexes:
    """w − QQᴴw: the least change of weights that puts a null in each of some directions.

    The columns of Q are an orthonormal basis of the beams that point in those directions.

    >>> with_nulls(np.ones(3), 0.5, np.array([1.0])).real.round(3).tolist()
    [0.667, 1.333, 0.667]
    """
    q: Complexes = np.linalg.qr(beam_weights(len(weights), d, cosines)).Q.astype(complex)
    return weights - q @ (q.conj().T @ weights)


def best_chebyshev(n: Floats, cosine: float, sll: float) -> tuple[Floats, Floats]:
    """The spacing and half-power beamwidth of the narrowest Chebyshev array of each size N.

    With x₀ as in `tapers.chebyshev`, the grating lobe's skirt stays `sll` dB down up to
    d = acos(−1/x₀) / π(1 + |cos θ₀|). T_{N−1} has fallen by √2 at x½, so half power lies
    Δ = acos(x½/x₀) / πd to each side of cos θ₀.

    >>> d, width = best_chebyshev(np.array([10]), cosine=0, sll=26)
    >>> d.round(2).tolist(), np.degrees(width).round(1).tolist()
    ([0.87], [7.1])
    """
    ratio = 10 ** (sll / 20)
    x0, x_half = (np.cosh(math.acosh(level) / (n - 1)) for level in (ratio, ratio * HALF_POWER))
    d = np.arccos(-1 / x0) / (np.pi * (1 + abs(cosine)))
    delta = np.arccos(x_half / x0) / (np.pi * d)
    inner, outer = (np.arccos(np.clip(abs(cosine) + side * delta, -1, 1)) for side in (1, -1))
    # A beam that reaches the axis joins its mirror image.
    return d, np.where(inner == 0, 2 * outer, outer - inner)
