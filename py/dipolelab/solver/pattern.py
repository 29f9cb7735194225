"""Pattern multiplication: element × array factor.

The two are kept apart, and not sampled as one product, so that each keeps its own fast path and
its own exact nulls.
"""

from typing import NamedTuple

import numpy as np

from ..theory import Floats
from .elements import Element
from .factor import Factor
from .numerics import Directions, Vector, denoise


class Pattern(NamedTuple):
    """A far field, as a fraction of what all sources in phase at their own maximum would give."""

    element: Element
    factor: Factor

    def __call__(self, u: Directions) -> Floats:
        field = denoise(self.element.field(u[self.element.axis]) * self.factor(u))
        shape = np.broadcast(*u).shape
        return field if field.shape == shape else field * np.ones(shape)

    def at(self, direction: Vector) -> float:
        x, y, z = np.array(direction)[:, None]
        return float(self((x, y, z))[0])
