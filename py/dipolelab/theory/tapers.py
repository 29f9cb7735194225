"""Amplitudes for N elements. Lower edges give lower side lobes, and a wider beam.

Each has a largest magnitude of 1. m is an element's distance from the centre, in spacings, and
`sll` is the level of the side lobes in dB below the beam.
"""

import math

import numpy as np

from .layouts import offsets
from .space import Floats


def _normalised(amplitudes: Floats) -> Floats:
    """Scale amplitudes so that the largest magnitude is 1."""
    return amplitudes / float(np.abs(amplitudes).max())


def uniform(n: int) -> Floats:
    """Return equal amplitudes.

    a = 1, with side lobes near −13 dB.

    >>> uniform(3).tolist()
    [1.0, 1.0, 1.0]
    """
    return np.ones(n)


def triangular(n: int) -> Floats:
    """Return amplitudes that fall in a straight line from the centre.

    a = 1 − 2|m|/M, where M is N rounded up to an even number, so that the ends are fed.

    >>> triangular(3).tolist()
    [0.5, 1.0, 0.5]
    """
    return _normalised(1 - 2 * np.abs(offsets(n)) / (n + n % 2))


def cosine(n: int) -> Floats:
    """Return amplitudes that follow half a cycle of a cosine.

    a = cos(πm/N).

    >>> cosine(3).round(9).tolist()
    [0.5, 1.0, 0.5]
    """
    return _normalised(np.cos(np.pi * offsets(n) / n))


def hamming(n: int) -> Floats:
    """Return the amplitudes of Hamming's window.

    a = 0.54 + 0.46 cos(2πm/(N − 1)).

    >>> hamming(3).round(9).tolist()
    [0.08, 1.0, 0.08]
    """
    return _normalised(0.54 + 0.46 * np.cos(2 * np.pi * offsets(n) / max(n - 1, 1)))


def binomial(n: int) -> Floats:
    """Return the binomial amplitudes.

    aᵢ = C(N − 1, i), a row of Pascal's triangle: no side lobes up to half-wave spacing.

    >>> (6 * binomial(5)).round(9).tolist()
    [1.0, 4.0, 6.0, 4.0, 1.0]
    """
    row = [1]
    for i in range(1, n):
        row.append(row[-1] * (n - i) // i)  # exact, however large
    return np.array([entry / row[n // 2] for entry in row])


def chebyshev(n: int, sll: float) -> Floats:
    """Dolph's taper, for which AF = T_{N−1}(x₀ cos(ψ/2)) and every side lobe is `sll` dB down.

    T is Chebyshev's polynomial, cos((N − 1) acos x), and x₀ is where it reaches the ratio of beam
    to side lobes. N samples of AF give the amplitudes by a discrete Fourier transform.

    >>> chebyshev(10, sll=26)[:5].round(2).tolist()
    [0.36, 0.49, 0.71, 0.9, 1.0]
    """
    if n == 1:
        return np.ones(1)
    x0 = math.cosh(math.acosh(10 ** (sll / 20)) / (n - 1))
    psi = 2 * np.pi * np.arange(n) / n
    samples = np.cos((n - 1) * np.arccos(x0 * np.cos(psi / 2) + 0j)).real
    return _normalised(np.fft.fft(samples * np.exp(0.5j * (n - 1) * psi)).real)


def taylor(n: int, sll: float, nbar: int) -> Floats:
    """Taylor's line source, sampled: n̄ − 1 side lobes near `sll` dB down, and the rest decaying.

    a = 1 + Σ Fₚ cos(2πpm/N), for p = 1 … n̄ − 1. The pattern's first zeros move from p to uₚ, where
    uₚ² = n̄² (A² + (p − ½)²) / (A² + (n̄ − ½)²) and cosh πA is the ratio of beam to side lobes. Then
    Fₚ = −(−1)ᵖ Π (1 − p²/u_q²) / Π (1 − p²/q²), over q = 1 … n̄ − 1, leaving out q = p below.

    >>> taylor(5, sll=30, nbar=4).round(2).tolist()
    [0.33, 0.77, 1.0, 0.77, 0.33]
    """
    a_squared = (math.acosh(10 ** (sll / 20)) / math.pi) ** 2  # Taylor's A²
    q = np.arange(1.0, nbar)
    p = q[:, None]
    u_squared = nbar**2 * (a_squared + (q - 0.5) ** 2) / (a_squared + (nbar - 0.5) ** 2)
    ratios = (1 - p**2 / u_squared) / np.where(p == q, 1, 1 - (p / q) ** 2)
    coefficients = -((-1) ** q) * ratios.prod(axis=1)
    return _normalised(1 + coefficients @ np.cos(2 * np.pi * p * offsets(n) / n))
