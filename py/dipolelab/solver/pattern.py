"""Pattern multiplication: element × array factor, and the ground's factor if there is one.

The factors are kept apart, and not sampled as one product, so that each is evaluated in its own
fastest way and gives its own exact nulls. The directions `u` are the x, y and z components of many
unit vectors, as three arrays. An *image* is an element's reflection in the ground.

The *ground's factor* is the array factor of one element together with its image. It applies when
all the elements are at one height. Otherwise the images are included in the array factor, as more
*sources*, and the ground's factor is 1.
"""

from typing import NamedTuple

import numpy as np

from ..theory.space import Floats, Z
from .elements import Element
from .factors.grid_factor import GridFactor
from .factors.scattered_factor import ScatteredFactor
from .ground_plane import Ground, is_above_ground
from .numerics import Directions, Vector, as_directions, denoise


class Pattern(NamedTuple):
    """A far field. It would be 1 if every source were in phase, at the element's own maximum."""

    element: Element
    factor: GridFactor | ScatteredFactor  # the array factor, for sources on a grid or anywhere
    ground: Ground | None = None

    def __call__(self, u: Directions) -> Floats:
        """Return the field's magnitude in the directions `u`. It is zero below a ground."""
        field = self.unclipped(u)
        return field * is_above_ground(u[Z]) if self.ground else field

    def unclipped(self, u: Directions) -> Floats:
        """Return the field of the elements and their images, even below a ground.

        Searches for a peak use this, because it has no step at the horizon. A value that is no more
        than rounding error is returned as exactly zero.
        """
        field = denoise(self.envelope(u) * self.factor(u))
        # The three components of `u` may have different shapes, which numpy broadcasts together.
        # A field that does not depend on all three may need expanding to one value per direction.
        shape = np.broadcast(*u).shape
        return field if field.shape == shape else field * np.ones(shape)

    def envelope(self, u: Directions) -> Floats:
        """Return everything that multiplies the array factor: the element, and any ground."""
        field = self.element.field(u[self.element.axis])
        return field * self.ground.field(u[Z]) if self.ground else field

    def towards(self, direction: Vector) -> float:
        """Return the field in one direction."""
        return float(self(as_directions(np.array([direction])))[0])

    def spans(self) -> Floats:
        """Return the antenna's size along x, y and z in wavelengths, counting wires and images.

        A larger antenna has narrower lobes, so this tells callers how finely to sample the pattern.
        """
        spans = self.factor.spans()
        spans[self.element.axis] += self.element.radiating_length
        spans[Z] += 2 * self.ground.height if self.ground else 0
        return spans
