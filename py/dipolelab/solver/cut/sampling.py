"""Sample a pattern around a cut, finely enough that several samples fall in every lobe.

A fixed step would miss the lobes of a long array, so the step shrinks as the aperture grows.

A *cut* is a circle of directions, such as the x-y plane. Angles on it are in radians. The
*aperture* is the antenna's diameter in that plane, in wavelengths. A pattern is the product of the
element's field, the array factor and any ground's factor, and each of them supplies its own nulls.
The nulls are calculated from the factors, and not searched for among the samples.

A `GridFactor` is the array factor of equally spaced elements in a line or a plane, and a
`ScatteredFactor` is that of elements at any positions. `cut.cosine(axis, angle)` gives the x, y or
z component of the direction at an angle on the cut, and `cut.angles` is its inverse. `denoise` sets
a field to zero where it is no more than rounding error.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...theory import Floats
from ...theory.space import Z
from .. import search
from ..elements import Element
from ..factors.grid_factor import GridFactor
from ..factors.polynomial import Polynomial
from ..factors.scattered_factor import ScatteredFactor
from ..ground_plane import Ground, is_above_ground
from ..numerics import TAU, Function, denoise
from ..pattern import Pattern
from .great_circles import CutPlane

HALF_DEGREES = 720  # the samples always include every half degree, which the tables use
_SAMPLES_PER_LOBE = 6  # the best of them is then at least 0.84 of the lobe's height
#: The greatest length that a dipole may have, in wavelengths. It is added to every aperture, so
#: that the array factor's angles are close enough for whichever element multiplies it.
_LONGEST_ELEMENT = 5
_SAME_NULL = 1e-6  # radians: nulls that are closer than this are counted once


class Samples(NamedTuple):
    """A field on a cut. Below a ground, it is the mirror image of the field above."""

    field: Function  # gives the field's magnitude at any angles on the cut
    even_values: Floats  # the field at `even_angles`. Their number is a multiple of HALF_DEGREES
    nulls: Floats  # the angles at which the field is zero


def even_angles(count: int) -> Floats:
    """Return evenly spaced angles around the circle, starting from 0."""
    return np.arange(count) * (TAU / count)


def sample(pattern: Pattern, cut: CutPlane) -> Samples:
    """Sample a whole pattern around a cut, and list its nulls in order of angle.

    Its nulls are those of its factors, so two nulls are found even if no sample lies between them.
    """
    element = pattern.element
    factor = _sample_factor(pattern.factor, pattern.ground, cut)
    of_element = _sample_element(element, cut, len(factor.even_values))

    def field(angle: Floats) -> Floats:
        """Return the whole pattern's field at angles on the cut."""
        values = factor.field(angle)
        return denoise(values * of_element.field(angle) if element.has_axis else values)

    even_values, nulls = factor.even_values, factor.nulls
    if element.has_axis:  # an isotropic element would only multiply by 1
        even_values = even_values * of_element.even_values
        nulls = np.concatenate([of_element.nulls, nulls])
    if pattern.ground:  # drop the nulls below the ground, but keep those on the horizon
        nulls = nulls[is_above_ground(cut.cosine(Z, nulls) + _SAME_NULL)]
    # A null just short of 2π is the same as one at 0.
    nulls = np.sort(np.where(nulls < TAU - _SAME_NULL, nulls, 0))
    return Samples(field, denoise(even_values), nulls[search.distinct_indexes(nulls, _SAME_NULL)])


@lru_cache(maxsize=4)
def _sample_element(element: Element, cut: CutPlane, count: int) -> Samples:
    """Sample one element at `count` angles. It is cached, since most settings do not change it."""

    def field(angle: Floats) -> Floats:
        """Return the element's field at angles on the cut."""
        return element.field(cut.cosine(element.axis, angle))

    return Samples(
        field, field(even_angles(count)), cut.angles(element.axis, element.null_cosines())
    )


@lru_cache(maxsize=2)
def _sample_factor(
    factor: GridFactor | ScatteredFactor, ground: Ground | None, cut: CutPlane
) -> Samples:
    """Sample the array factor, times any ground's factor, and choose how many samples to take.

    It is cached, because the array factor's plot and the total pattern's plot both need it.
    """
    # No lobe is much narrower than 1/aperture radians. Over a ground, the aperture includes the
    # elements' images, which are twice the height below them.
    aperture = factor.aperture(cut) + (2 * ground.height if ground else 0) + _LONGEST_ELEMENT
    count = HALF_DEGREES * int(TAU * aperture * _SAMPLES_PER_LOBE / HALF_DEGREES + 1)
    free_space_field = factor.along(cut)

    nulls: list[Floats] = [np.empty(0)]
    if isinstance(free_space_field, Polynomial):
        # The factor is a Fourier series whose variable, `psi`, is the angle on the cut itself.
        nulls.append(free_space_field.zeros.psi)
    elif isinstance(factor, GridFactor):
        # The factor is a product of linear arrays' factors, and each of them has its own nulls.
        nulls += [linear.null_angles(cut) for linear in factor.linear_factors or ()]
    if ground:
        nulls.append(cut.angles(Z, ground.null_cosines()))

    def field(angle: Floats) -> Floats:
        """Return the array factor, times any ground's, at angles on the cut."""
        values = free_space_field(angle)
        return values * ground.field(cut.cosine(Z, angle)) if ground else values

    return Samples(field, field(even_angles(count)), np.concatenate(nulls))
