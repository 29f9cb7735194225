"""Amplitude tapers. Each takes the number of elements and has a largest magnitude of 1."""

import math

import numpy as np

from ..solver.numerics import TAU, Floats


def _unit(weights: Floats) -> Floats:
    return weights / float(np.abs(weights).max())


def _centred(n: int) -> Floats:
    return np.arange(n) - (n - 1) / 2


def uniform(n: int) -> Floats:
    return np.ones(n)


def binomial(n: int) -> Floats:
    """A row of Pascal's triangle: no side lobes up to half-wave spacing."""
    # Python's integers are exact, and their true division does not overflow.
    row = [1]
    for k in range(1, n):
        row.append(row[-1] * (n - k) // k)
    return np.array([entry / row[n // 2] for entry in row])


def chebyshev(n: int, *, sll: float) -> Floats:
    """Dolph-Chebyshev: AF = T[n−1](x₀ cos(ψ/2)), with every side lobe `sll` dB down."""
    if n == 1:
        return np.ones(1)
    x0 = math.cosh(math.acosh(10 ** (sll / 20)) / (n - 1))
    psi = TAU * np.arange(n) / n
    samples = np.cos((n - 1) * np.arccos(x0 * np.cos(psi / 2) + 0j)).real
    return _unit(np.fft.fft(samples * np.exp(0.5j * (n - 1) * psi)).real)


def taylor(n: int, *, sll: float, nbar: int) -> Floats:
    """Taylor's line source, sampled: `nbar` − 1 side lobes near `sll` dB down, then decay."""
    a = math.acosh(10 ** (sll / 20)) / math.pi
    m = np.arange(1.0, nbar)
    zeros_squared = nbar**2 * (a**2 + (m - 0.5) ** 2) / (a**2 + (nbar - 0.5) ** 2)
    # Dividing term by term keeps the two long products from overflowing.
    terms = (1 - m[:, None] ** 2 / zeros_squared) / (1 - (m[:, None] / m) ** 2 + np.eye(len(m)))
    series = -((-1) ** m) * terms.prod(axis=1)
    return _unit(1 + series @ np.cos(TAU * m[:, None] * _centred(n) / n))


def hamming(n: int) -> Floats:
    """0.54 + 0.46 cos, from end to end."""
    return _unit(0.54 + 0.46 * np.cos(TAU * _centred(n) / max(n - 1, 1)))


def triangular(n: int) -> Floats:
    """A triangle whose ends are not zero."""
    return _unit(1 - 2 * np.abs(_centred(n)) / (n + n % 2))


def cosine(n: int) -> Floats:
    """Half a cycle, sampled at the middle of each element's share of it."""
    return _unit(np.cos(np.pi * _centred(n) / n))
