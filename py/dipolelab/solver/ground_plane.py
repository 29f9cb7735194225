"""A perfect ground, as one more factor of a pattern.

The ground acts like a mirror *image* of each element. In a horizontal linear or planar array, all
the elements are at one height, so their images only multiply the pattern by
`theory.ground.height_factor`. Such an array keeps its fast array factor.

`Ground` itself does not remove the field below the plane. A pattern that has a `Ground` does that,
with `is_above_ground`. Any other array over ground includes its images in its array factor, as
further sources, and needs only this removal. So its pattern has a `Ground` of height 0, whose
factor is 1 in every direction.
"""

from typing import NamedTuple

import numpy as np

from ..theory import Floats, ground
from .numerics import Flags

_ON_THE_HORIZON = 1e-9  # a cos θ that rounding has left this far below zero is still above ground


class Ground(NamedTuple):
    """The factor that a perfectly conducting plane at z = 0 adds to elements above it."""

    height: float = 0.0  # of the elements, in wavelengths
    image_sign: int = 1  # +1 if an image is in phase with its element (vertical), and otherwise −1

    def field(self, cos_theta: Floats) -> Floats:
        """Return the factor, scaled to at most 1. It is the same below the plane as above it."""
        return np.abs(ground.height_factor(self.height, self.image_sign, cos_theta)) / 2

    def peak_cosines(self) -> Floats:
        """Return cos θ of each of the factor's peaks above the plane."""
        return self._cosines_from(0 if self.image_sign > 0 else 0.5)

    def null_cosines(self) -> Floats:
        """Return cos θ of each of the factor's nulls above the plane."""
        return self._cosines_from(0.5 if self.image_sign > 0 else 0)

    def _cosines_from(self, first_path: float) -> Floats:
        """Return each cos θ at which the image's extra path is `first_path` + 0, 1, 2, … λ.

        An image that is in phase adds to its element's wave at whole wavelengths, and cancels it
        half way between them. For an image of the opposite sign, the two cases change places.
        """
        separation = 2 * self.height  # of an element from its image; the extra path is this × cos θ
        paths = np.arange(first_path, separation * (1 + 1e-9), 1)  # including straight up
        return paths / (separation or 1)


def is_above_ground(cos_theta: Floats) -> Flags:
    """Tell which directions are above the horizon, or on it."""
    return cos_theta > -_ON_THE_HORIZON
