"""The ground, as one more factor of a pattern.

Adding images to a level grid would double it, and spoil its product of two polynomials. But all
its elements have one height, so the images only multiply it by `height_factor`. Other arrays carry
their images as sources, and take a ground of no height, which only hides what is below it.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..theory import Floats, ground

_ON_THE_HORIZON = 1e-9  # cos θ; what rounding leaves of it is not below the ground


class Ground(NamedTuple):
    height: float = 0.0
    sign: int = 1  # of the images

    def field(self, cos_theta: Floats) -> Floats:
        """At most 1, and the same below the plane as above it."""
        return np.abs(ground.height_factor(self.height, self.sign, cos_theta)) / 2

    def cosines(self, *, peaks: bool) -> Floats:
        """cos θ of each of its peaks above the plane, or else of its nulls."""
        first = 0 if peaks == (self.sign > 0) else 0.5
        return np.arange(first, 2 * self.height * (1 + 1e-9), 1) / (2 * self.height or 1)


def is_above(cos_theta: Floats) -> NDArray[np.bool_]:
    return cos_theta > -_ON_THE_HORIZON
