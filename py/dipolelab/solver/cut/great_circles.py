"""Great circles through a pattern.

A cut is described by two unit vectors, so that each direction cosine on it is a plain sinusoid.
That makes a null's cosine invertible, where sampling θ and φ could only come close to it.
"""

import math
import operator
from typing import NamedTuple

import numpy as np

from ...theory import Floats
from ..numerics import TAU, Directions, Vector, vector


class Cut(NamedTuple):
    """The directions `start` cos t + `quarter` sin t."""

    start: Vector
    quarter: Vector

    def cosine(self, axis: int, angle: Floats) -> Floats:
        """The component of the direction along one axis."""
        start, quarter = self.start[axis], self.quarter[axis]
        # Every cut starts on an axis, so one of the two terms is always zero.
        return start * np.cos(angle) if start else quarter * np.sin(angle)

    def directions(self, angle: Floats) -> Directions:
        return self.cosine(0, angle), self.cosine(1, angle), self.cosine(2, angle)

    def vector(self, angle: float) -> Vector:
        cos, sin = math.cos(angle), math.sin(angle)
        x, y, z = (a * cos + b * sin for a, b in zip(self.start, self.quarter, strict=True))
        return x, y, z

    def reach(self, axis: int) -> float:
        """The largest component along `axis` anywhere on the cut."""
        return abs(self.start[axis] or self.quarter[axis])

    def angles(self, axis: int, cosines: Floats) -> Floats:
        """Every angle at which the component along `axis` takes one of the given values."""
        if not self.reach(axis):
            return np.empty(0)
        ratio = cosines / self.reach(axis)
        ratio = ratio[np.abs(ratio) <= 1 + 1e-9]
        # arccos turns an error of 1e-9 at ±1 into two angles 5e-5 apart: snap to the end.
        spread = np.arccos(np.where(np.abs(ratio) > 1 - 1e-9, np.sign(ratio), ratio))
        centre = np.arctan2(self.quarter[axis], self.start[axis])
        angles: Floats = np.concatenate([centre + spread, centre - spread]) % TAU
        return angles

    def nearest(self, direction: Vector) -> float:
        """The angle on the cut that is closest to a direction."""
        start, quarter = (sum(map(operator.mul, side, direction)) for side in self)
        return math.atan2(quarter, start) % math.tau


def elevation(phi: float) -> Cut:
    """From +z, through the half-plane `phi`, and back through the opposite one."""
    return Cut(vector(0, 0), vector(np.pi / 2, phi))


#: The x-y plane, from +x towards +y.
AZIMUTH = Cut(vector(np.pi / 2, 0), vector(np.pi / 2, np.pi / 2))
