"""The planes in which a pattern is cut.

A cut is a great circle of directions, and is described by two perpendicular unit vectors. A
direction cosine (the x, y or z component of a direction) is then a sinusoid of the angle on the
cut. Theory gives a null as a direction cosine, so the null's angles can be found exactly.

An azimuth cut may also be raised off the horizon. It is then a smaller circle, on a cone around z.
"""

import math
from typing import NamedTuple

import numpy as np

from ...theory.space import Floats, X, Y, Z
from ..numerics import TAU, Directions, Vector, vector

#: A cosine this near to ±1 is taken as ±1. Otherwise rounding would split one angle into two.
_COSINE_ROUNDING = 1e-9


def _dot(first: Vector, second: Vector) -> float:
    """Return the scalar product of two vectors."""
    return first[X] * second[X] + first[Y] * second[Y] + first[Z] * second[Z]


class CutPlane(NamedTuple):
    """The circle of directions `start` cos t + `quarter` sin t, where t is the angle on the cut.

    For a cone, that circle is shrunk to its `radius`, and raised along z by its `height`.
    """

    start: Vector  # the direction at t = 0, which always lies along x, y or z
    quarter: Vector  # the direction at t = 90°
    height: float = 0.0  # cos θ of a cone

    @property
    def radius(self) -> float:
        """The circle's radius, which is 1 unless it is on a cone."""
        return math.sqrt(1 - self.height**2)

    def cosine(self, axis: int, angle: Floats) -> Floats:
        """Return the component along one axis of the direction at each angle."""
        if self.height and axis == Z:
            return np.full(np.shape(angle), self.height)
        start, quarter = self.radius * self.start[axis], self.radius * self.quarter[axis]
        # Since `start` lies along an axis, one of the two terms is always zero.
        return start * np.cos(angle) if start else quarter * np.sin(angle)

    def directions(self, angle: Floats) -> Directions:
        """Return the directions at many angles, as three arrays: their x, y and z."""
        return self.cosine(X, angle), self.cosine(Y, angle), self.cosine(Z, angle)

    def vector(self, angle: float) -> Vector:
        """Return the direction at a single angle, as three plain numbers."""
        cos, sin = self.radius * math.cos(angle), self.radius * math.sin(angle)
        x, y, z = (a * cos + b * sin for a, b in zip(self.start, self.quarter, strict=True))
        return x, y, z + self.height

    def reach(self, axis: int) -> float:
        """Return how far the component along `axis` swings each way, around the cut."""
        return self.radius * abs(self.start[axis] or self.quarter[axis])

    def angles(self, axis: int, cosines: Floats) -> Floats:
        """Return every angle at which the component along `axis` is one of the given cosines.

        Each cosine within the cut's reach gives two angles, one in each half of the result.
        """
        if not self.reach(axis):
            return np.empty(0)
        # The component is reach × cos(angle − nearest_to_axis). Solve that for the angle.
        ratio = cosines / self.reach(axis)
        ratio = ratio[np.abs(ratio) <= 1 + _COSINE_ROUNDING]
        ratio = np.where(np.abs(ratio) > 1 - _COSINE_ROUNDING, np.sign(ratio), ratio)
        nearest_to_axis = np.arctan2(self.quarter[axis], self.start[axis])
        offset = np.arccos(ratio)
        angles: Floats = np.concatenate([nearest_to_axis + offset, nearest_to_axis - offset]) % TAU
        return angles

    def nearest(self, direction: Vector) -> float:
        """Return the angle on the cut that comes closest to a direction."""
        return math.atan2(_dot(self.quarter, direction), _dot(self.start, direction)) % math.tau


def elevation(phi: float) -> CutPlane:
    """Return the vertical cut at the azimuth `phi`, in radians. Its angle is θ, from +z."""
    return CutPlane(start=vector(theta=0, phi=0), quarter=vector(theta=np.pi / 2, phi=phi))


#: The x-y plane, from +x towards +y.
AZIMUTH = CutPlane(
    start=vector(theta=np.pi / 2, phi=0), quarter=vector(theta=np.pi / 2, phi=np.pi / 2)
)


def azimuth(theta: float) -> CutPlane:
    """Return the cut around z at the angle `theta` from +z, in radians. Its angle is φ, from +x."""
    return AZIMUTH._replace(height=vector(theta, phi=0)[Z])
