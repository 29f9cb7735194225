"""Pattern multiplication: element × array factor."""

from typing import NamedTuple

import numpy as np

from .cuts import Cut
from .elements import Element
from .factor import Factor
from .numerics import Directions, Floats, Function, Vector, denoise


class Pattern(NamedTuple):
    """A far field, as a fraction of what all sources in phase at their own maximum would give."""

    element: Element
    factor: Factor

    def __call__(self, u: Directions) -> Floats:
        field = denoise(self.element.field(u[self.element.axis]) * self.factor(u))
        return field * np.ones(np.broadcast(*u).shape)

    def at(self, direction: Vector) -> float:
        x, y, z = np.array(direction)[:, None]
        return float(self((x, y, z))[0])

    def along(self, cut: Cut) -> Function:
        """The field as a function of the angle on a cut."""
        element, factor = self.element, self.factor.along(cut)
        if element.length is None:
            return lambda angle: denoise(factor(angle))
        return lambda angle: denoise(element.field(cut.cosine(element.axis, angle)) * factor(angle))

    def aperture(self, cut: Cut) -> float:
        """The antenna's width in the plane of a cut. No lobe is much narrower than 1/aperture."""
        return self.factor.aperture(cut) + (self.element.length or 0)
