"""The radiating element: isotropic, an ideal dipole, or a dipole of any length.

The dipole's formula is 0/0 on its axis, and loses all its digits as the length shrinks. Writing
its difference of cosines as a product of sines cures both.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..theory import Floats, Z, dipole, power
from ..theory.power import sinc
from . import search
from .numerics import TAU, gauss

AS_GOOD_AS_IDEAL = 0.01  # wavelengths: below this the plain formulas cancel, and sin γ will do


def _field(cos_gamma: Floats, length: float) -> Floats:
    """`dipole.field` divided by (kL)²/8, which becomes sin γ at zero length."""
    sin_gamma = np.sqrt(np.maximum(1 - cos_gamma * cos_gamma, 0))
    quarter = TAU * length / 4
    return sin_gamma * sinc(quarter * (1 + cos_gamma)) * sinc(quarter * (1 - cos_gamma))


@lru_cache(maxsize=16)
def _peak(length: float) -> float:
    def field(gamma: Floats) -> Floats:
        return np.abs(_field(np.cos(gamma), length))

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
        return np.abs(_field(cos_gamma, self.length)) / _peak(self.length)

    @property
    def peak(self) -> float:
        """The maximum of `dipole.field`."""
        return (TAU * (self.length or 0)) ** 2 / 8 * _peak(self.length or 0)

    def zeros(self) -> Floats:
        """cos γ of every null."""
        return np.empty(0) if self.length is None else dipole.null_cosines(self.length)

    def coherence(self, along: Floats, across: Floats) -> Floats:
        """The C(r) of `theory.power`, for r `along` and `across` the axis."""
        if self.length is None:
            return power.isotropic_coherence(np.hypot(along, across))
        if self.length < AS_GOOD_AS_IDEAL:
            return power.ideal_coherence(along, across)
        # One dipole's field is that of its tips and its feed, summed over the other's current.
        half = self.length / 2
        nodes, weights = gauss(int(7 + 4 * self.length))  # four nodes to a wavelength, and some
        position = np.concatenate([-nodes, nodes]) * half
        weighted = dipole.current(position, self.length) * np.tile(weights, 2) * half
        offset, across_squared = along[..., None] + position, across[..., None] ** 2
        lower, centre, upper = (
            sinc(TAU * np.sqrt((offset + end) ** 2 + across_squared)) for end in (-half, 0, half)
        )
        integral: Floats = (lower + upper - 2 * np.cos(TAU * half) * centre) @ weighted
        return integral * TAU / 4 / self.peak**2
