"""Radiated power, and directivity.

The mean of a pattern's square over the sphere is Σ Σ wₘ wₙ* C(rₘ − rₙ). The coherence C(r) is the
mean of the element's own field² × exp(jk r·u), and is proportional to the mutual resistance of two
elements r apart.
"""

import numpy as np

from .space import Floats, K


def sinc(x: Floats) -> Floats:
    """sin(x)/x, and 1 at 0. It is also the spherical Bessel function j₀.

    >>> sinc(np.array([0, 1.391])).round(3).tolist()
    [1.0, 0.707]
    """
    x = np.abs(x) + 1e-300
    return np.sin(x) / x


def isotropic_coherence(distance: Floats) -> Floats:
    """Return the coherence of two isotropic sources that are `distance` apart.

    C = sin(kr)/kr. At multiples of λ/2 it is zero, so N sources have a directivity of N.

    >>> isotropic_coherence(np.array([0, 0.25, 0.5])).round(3).tolist()
    [1.0, 0.637, 0.0]
    """
    return sinc(K * distance)


def ideal_coherence(along: Floats, across: Floats) -> Floats:
    """Return the coherence of two parallel ideal dipoles.

    C = (2/3)[j₀(kr) + P₂(cos α) j₂(kr)], for ideal dipoles with r at α to their axes.

    `along` and `across` are the parts of r; P₂ is Legendre's polynomial, and j₂ a spherical Bessel
    function. One dipole alone has D = 1/C(0):

    >>> (1 / ideal_coherence(np.zeros(1), np.zeros(1))).round(9).tolist()
    [1.5]
    """
    distance = np.hypot(along, across)
    cos_alpha = along / (distance + 1e-300)
    legendre = (3 * cos_alpha**2 - 1) / 2
    coherence: Floats = 2 / 3 * (sinc(K * distance) + legendre * _j2(K * distance))
    return coherence


def _j2(x: Floats) -> Floats:
    """Return the spherical Bessel function j₂.

    (3/x² − 1) sin(x)/x − 3 cos(x)/x². Below 0.1 that cancels badly, and its series is used.
    """
    series = x**2 / 15 * (1 - x**2 / 14 + x**4 / 504 - x**6 / 33264)
    small, x = x < 0.1, np.maximum(x, 0.1)
    return np.where(small, series, (3 / x**2 - 1) * sinc(x) - 3 * np.cos(x) / x**2)


def directivity(peak_field: float, mean_square: float) -> float:
    """Return the directivity, as a ratio.

    D = |E|²max / mean |E|²: the peak's power density over an isotropic source's.

    >>> directivity(1, mean_square=2 / 3)  # sin²γ has a mean of 2/3
    1.5
    """
    return peak_field**2 / mean_square


def radiation_resistance(mean_square: float) -> float:
    """Return the radiation resistance in ohms.

    R = 2P/I² = 120 Ω × mean |F × AF|², where F is `dipole.field` and I its standing wave's peak.

    The half-wave dipole has F = 1 at its maximum and a directivity of 1.641:

    >>> round(radiation_resistance(mean_square=1 / 1.641), 1)
    73.1
    """
    return 120 * mean_square
