"""Pattern multiplication: element × array factor, and the ground if there is one.

They are kept apart, and not sampled as one product, so that each keeps its own fast path and its
own exact nulls.
"""

from typing import NamedTuple

import numpy as np

from ..theory.space import Floats, Z
from .elements import Element
from .factors.grid_factor import Factor
from .factors.scattered_factor import Sources
from .ground_plane import Ground, is_above
from .numerics import Directions, Vector, denoise


class Pattern(NamedTuple):
    """A far field, as a fraction of what all sources in phase at their own maximum would give."""

    element: Element
    factor: Factor | Sources
    ground: Ground | None = None

    def __call__(self, u: Directions) -> Floats:
        field = self.mirrored(u)
        return field * is_above(u[Z]) if self.ground else field

    def mirrored(self, u: Directions) -> Floats:
        """The field with its image below the ground. Searches need this: it has no step."""
        field = denoise(self.envelope(u) * self.factor(u))
        shape = np.broadcast(*u).shape
        return field if field.shape == shape else field * np.ones(shape)

    def envelope(self, u: Directions) -> Floats:
        """All that multiplies the factor."""
        field = self.element.field(u[self.element.axis])
        return field * self.ground.field(u[Z]) if self.ground else field

    def at(self, direction: Vector) -> float:
        x, y, z = np.array(direction)[:, None]
        return float(self((x, y, z))[0])
