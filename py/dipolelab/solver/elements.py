"""The radiating element: isotropic, an ideal dipole, or a dipole of any length."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from . import search
from .numerics import TAU, Floats, Z, gauss


def sinc(x: Floats) -> Floats:
    """sin(x)/x, and 1 at 0."""
    x = np.abs(x) + 1e-300
    ratio: Floats = np.sin(x) / x
    return ratio


def dipole(cos_gamma: Floats, *, length: float) -> Floats:
    """Far field of a centre-fed dipole, `length` in wavelengths; zero on its axis.

    This is [cos(½kL cos γ) − cos(½kL)] / sin γ divided by (kL)²/8. Written as a product, it has
    no 0/0 on the axis and becomes the ideal dipole's sin γ at zero length.
    """
    sin_gamma = np.sqrt(np.maximum(1 - cos_gamma * cos_gamma, 0))
    quarter = TAU * length / 4
    return sin_gamma * sinc(quarter * (1 + cos_gamma)) * sinc(quarter * (1 - cos_gamma))


def current(position: Floats, *, length: float) -> Floats:
    """The sinusoidal current sin k(L/2 − |z|) along a dipole, `position` from its feed."""
    return np.sin(TAU * (length / 2 - np.abs(position)))


@lru_cache(maxsize=16)
def _peak(length: float) -> float:
    def field(gamma: Floats) -> Floats:
        return np.abs(dipole(np.cos(gamma), length=length))

    gamma = np.arange(360) * (np.pi / 360)
    lobes = gamma[search.summits(field(gamma))]
    return float(search.extrema(field, lobes - gamma[1], lobes + gamma[1])[1].max())


class Element(NamedTuple):
    """`length` is None for an isotropic source and 0 for an ideal dipole; `axis` is X, Y or Z."""

    length: float | None = None
    axis: int = Z

    def field(self, cos_gamma: Floats) -> Floats:
        """Magnitude of the far field, 1 at its maximum."""
        if self.length is None:
            return np.ones(np.shape(cos_gamma))
        return np.abs(dipole(cos_gamma, length=self.length)) / _peak(self.length)

    def zeros(self) -> Floats:
        """cos γ of every null."""
        if self.length is None:
            return np.empty(0)
        inner = 2 * np.arange(1, int(self.length) + 1) / (self.length or 1) - 1
        return np.concatenate([[-1.0, 1.0], inner, -inner])

    def coherence(self, along: Floats, across: Floats) -> Floats:
        """Mean over the sphere of field² × exp(jk r·u), for r `along` and `across` the axis.

        It is proportional to the mutual resistance of two elements r apart.
        """
        if self.length is None:
            return sinc(TAU * np.hypot(along, across))
        # Below 0.01 λ the dipole's integral cancels badly, and the ideal dipole is as good.
        if self.length < 0.01:
            return _ideal_coherence(along, across)
        half = self.length / 2
        nodes, weights = gauss(int(7 + 4 * self.length))
        position = np.concatenate([-nodes, nodes]) * half
        weighted = current(position, length=self.length) * np.tile(weights, 2) * half
        offset, across_squared = along[..., None] + position, across[..., None] ** 2
        lower, centre, upper = (
            sinc(TAU * np.sqrt((offset + end) ** 2 + across_squared)) for end in (-half, 0, half)
        )
        integral: Floats = (lower + upper - 2 * np.cos(TAU * half) * centre) @ weighted
        return integral * TAU / 4 / ((TAU * self.length) ** 2 / 8 * _peak(self.length)) ** 2


def _ideal_coherence(along: Floats, across: Floats) -> Floats:
    """(2/3)[j₀(kr) + P₂(cos α) j₂(kr)], α being the angle between r and the dipoles."""
    distance = np.hypot(along, across)
    x = TAU * distance
    s, far = x * x, np.maximum(x, 0.1)
    j2 = np.where(
        x < 0.1,
        s / 15 * (1 - s / 14 + s * s / 504 - s**3 / 33264),
        (3 / far**2 - 1) * sinc(far) - 3 * np.cos(far) / far**2,
    )
    cos_alpha = along / (distance + 1e-300)
    coherence: Floats = 2 / 3 * (sinc(x) + (1.5 * cos_alpha**2 - 0.5) * j2)
    return coherence
