"""The kinds of radiating element. Each is one class here, and one row of `ELEMENTS`.

The rest of the lab asks an element about itself, and never tests which kind it is. The choices for
the setting `element`, and the settings that apply to each kind, are derived from `ELEMENTS`.

Lengths are in wavelengths, so the wavenumber `K` is 2π. An *image* is an element's reflection in a
ground plane. `dipole.field` is the textbook's formula, [cos(½kL cos γ) − cos(½kL)] / sin γ, for a
dipole of length L whose current is sin k(L/2 − |z|).
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import lru_cache
from typing import ClassVar

import numpy as np

from ..theory import Floats, dipole, power
from ..theory.power import sinc
from ..theory.space import K, Z
from . import search
from .numerics import gauss

#: A dipole shorter than this, in wavelengths, has the ideal dipole's pattern. The formulas for a
#: dipole of finite length would lose their digits there.
AS_GOOD_AS_IDEAL = 0.01


@dataclass(frozen=True)
class Element(ABC):
    """One radiator. In its formulas, γ is the angle from its own axis."""

    axis: int = Z  # X, Y or Z
    length: float = 0.0  # in wavelengths; 0 unless it is a wire

    #: Whether its current has a direction. Only then can it be turned, or have an image.
    has_axis: ClassVar[bool] = True
    #: Whether it has a length and a radius. Only then can it overlap, couple, or have an impedance.
    is_wire: ClassVar[bool] = False
    #: How far along the wire its feed is, from the lower end, as a fraction of the length.
    feed_position: ClassVar[float] = 0.5
    #: Whether it is vertical and fed against a perfect ground, and so cannot be raised or turned.
    stands_on_ground: ClassVar[bool] = False
    #: Its length in wavelengths, if it is a wire and the link gives none.
    usual_length: ClassVar[float] = 0.5
    #: The length, in wavelengths, that pictures give an element that is not a wire.
    symbol_length: ClassVar[float] = 0.0

    @property
    def radiating_length(self) -> float:
        """The length of the current that radiates, including an image that is joined to it."""
        return 2 * self.length if self.stands_on_ground else self.length

    @abstractmethod
    def field(self, cos_gamma: Floats) -> Floats:
        """Return the magnitude of the far field, scaled to 1 at its maximum."""

    @abstractmethod
    def null_cosines(self) -> Floats:
        """Return cos γ for each null of the element's pattern."""

    @abstractmethod
    def coherence(self, along: Floats, across: Floats) -> Floats:
        """Return the cross term in the power that two of these elements radiate together.

        An array's radiated power is a sum of these terms over all pairs of elements. So its
        directivity can be found without integrating its whole pattern.

        The term is the mean of field² × exp(jk r·u) over all directions u. The offset r between the
        two elements has parts `along` and `across` their axis, in wavelengths.
        """

    def current(self, places: Floats) -> Floats:
        """Return the current at places along the element, whose ends are at −1/2 and 1/2."""
        return np.ones(len(places))

    def field_per_ampere(self) -> float | None:
        """Return the pattern's maximum before it is normalised, or None if this is not a wire.

        The value is on the scale of `dipole.field`, for a wire whose greatest current is 1 A.
        """
        return None


@dataclass(frozen=True)
class Isotropic(Element):
    """A point source that radiates equally in every direction."""

    has_axis = False

    def field(self, cos_gamma: Floats) -> Floats:
        """Return a field of 1 in every direction."""
        return np.ones(np.shape(cos_gamma))

    def null_cosines(self) -> Floats:
        """Return an empty array, because the pattern has no nulls."""
        return np.empty(0)

    def coherence(self, along: Floats, across: Floats) -> Floats:
        """Return the cross term in two sources' power, which depends only on their distance."""
        return power.isotropic_coherence(np.hypot(along, across))


@dataclass(frozen=True)
class IdealDipole(Element):
    """A dipole so short that its current is uniform. Its field is sin γ."""

    symbol_length = 0.2

    def field(self, cos_gamma: Floats) -> Floats:
        """Return the field, sin γ."""
        return _sine_from(cos_gamma)

    def null_cosines(self) -> Floats:
        """Return cos γ for the two nulls, which are on the axis."""
        return np.array([-1.0, 1.0])

    def coherence(self, along: Floats, across: Floats) -> Floats:
        """Return the cross term in the power of two ideal dipoles, which has a closed form."""
        return power.ideal_coherence(along, across)


@dataclass(frozen=True)
class Dipole(Element):
    """A thin wire of any length, fed at its centre, whose current is a sinusoidal standing wave."""

    is_wire = True

    def field(self, cos_gamma: Floats) -> Floats:
        """Return the magnitude of the field, scaled to 1 on the highest lobe."""
        return np.abs(_scaled_field(cos_gamma, self.length)) / _greatest_scaled_field(self.length)

    def null_cosines(self) -> Floats:
        """Return cos γ for each null. A dipole longer than a wavelength has some off its axis."""
        return dipole.null_cosines(self.length)

    def coherence(self, along: Floats, across: Floats) -> Floats:
        """Return the cross term in the power of two such dipoles, by numerical integration."""
        if self.length < AS_GOOD_AS_IDEAL:
            return power.ideal_coherence(along, across)
        # field² is the product of two forms of `dipole.field`, whose factors of sin γ cancel:
        # - ½ / sin γ times the sum of three point sources, at one dipole's two tips and its feed;
        # - ½k sin γ times an integral over the other dipole's current.
        # The mean of exp(jk r·u) over the sphere is sinc(kr), so only that integral remains, with
        # the factor k/4. It is found by Gauss-Legendre quadrature on each half of the wire.
        half = self.length / 2
        node_count = int(7 + 4 * self.length)  # a longer wire has more cycles of current to follow
        nodes, weights = gauss(node_count)
        places = np.concatenate([-nodes, nodes]) * half
        weighted_current = dipole.current(places, self.length) * np.tile(weights, 2) * half
        offset, across_squared = along[..., None] + places, across[..., None] ** 2
        from_lower_tip, from_feed, from_upper_tip = (
            sinc(K * np.sqrt((offset + point) ** 2 + across_squared)) for point in (-half, 0, half)
        )
        field = from_lower_tip + from_upper_tip - 2 * np.cos(K * half) * from_feed
        integral: Floats = field @ weighted_current
        return integral * K / 4 / self._greatest_field() ** 2

    def current(self, places: Floats) -> Floats:
        """Return the standing wave of current, at places from −1/2 to 1/2 of the length."""
        return dipole.current(places * self.length, self.length)

    def field_per_ampere(self) -> float:
        """Return the maximum of `dipole.field` when the greatest current on the wire is 1 A."""
        # The current is greatest a quarter wave from a tip, or at the feed of a shorter dipole.
        place_of_greatest = np.array(max(self.length / 2 - 0.25, 0))
        return self._greatest_field() / float(dipole.current(place_of_greatest, self.length))

    def _greatest_field(self) -> float:
        """Return the maximum of the textbook's field, `dipole.field`, over all directions."""
        return (K * self.length) ** 2 / 8 * _greatest_scaled_field(self.length)


@dataclass(frozen=True)
class Monopole(Element):
    """A vertical wire, fed at its base on a perfect ground.

    With its image it makes a dipole of twice its length. Above ground it has that dipole's field.
    """

    is_wire = True
    feed_position = 0.0
    stands_on_ground = True
    usual_length = 0.25

    @property
    def _with_image(self) -> Dipole:
        """The dipole that the monopole and its image make together."""
        return Dipole(Z, self.radiating_length)

    def field(self, cos_gamma: Floats) -> Floats:
        """Return the field of the dipole that the monopole makes with its image."""
        return self._with_image.field(cos_gamma)

    def null_cosines(self) -> Floats:
        """Return cos γ for each null of the monopole together with its image."""
        return self._with_image.null_cosines()

    def coherence(self, along: Floats, across: Floats) -> Floats:
        """Return the cross term in the power of two monopoles, each together with its image."""
        return self._with_image.coherence(along, across)

    def current(self, places: Floats) -> Floats:
        """Return the current at places from −1/2 at the base to 1/2 at the tip."""
        return self._with_image.current((places + 0.5) / 2)  # the dipole's upper half

    def field_per_ampere(self) -> float:
        """Return the greatest field of the monopole alone, when its greatest current is 1 A."""
        return self._with_image.field_per_ampere() / 2  # its image supplies the other half


#: Each kind of element, by its value of the setting `element`. The first is the default.
ELEMENTS: dict[str, type[Element]] = {
    "dipole": Dipole,
    "monopole": Monopole,
    "short": IdealDipole,
    "isotropic": Isotropic,
}


def _sine_from(cosine: Floats) -> Floats:
    """Return the sine of an angle from 0 to π, given its cosine."""
    return np.sqrt(np.maximum(1 - cosine * cosine, 0))


def _scaled_field(cos_gamma: Floats, length: float) -> Floats:
    """Return a dipole's field, [cos(½kL cos γ) − cos(½kL)] / sin γ, divided by (kL)²/8.

    That formula is 0/0 on the axis, and loses all its digits as the length shrinks. Writing its
    difference of cosines as a product of sines cures both.
    """
    quarter_kl = K * length / 4
    return (
        _sine_from(cos_gamma)
        * sinc(quarter_kl * (1 + cos_gamma))
        * sinc(quarter_kl * (1 - cos_gamma))
    )


@lru_cache(maxsize=16)
def _greatest_scaled_field(length: float) -> float:
    """Return the greatest magnitude of `_scaled_field` in any direction.

    Every lobe is searched, because a long dipole's highest lobe is not at broadside.
    """

    def field(gamma: Floats) -> Floats:
        """Return the magnitude of the scaled field at angles from the axis, in radians."""
        return np.abs(_scaled_field(np.cos(gamma), length))

    half_degree = np.pi / 360
    gamma = np.arange(360) * half_degree
    lobes = gamma[search.local_maxima(field(gamma))]
    _, heights = search.extrema(field, lobes - half_degree, lobes + half_degree)
    return float(heights.max())
