"""The planes in which a pattern is cut.

A cut is described by two unit vectors, so each direction cosine on it is a plain sinusoid of the
angle. A null's cosine can then be turned into its exact angles, which sampling would only approach.
"""

import math
from typing import NamedTuple

import numpy as np

from ...theory.space import Floats, X, Y, Z
from ..numerics import TAU, Directions, Vector, vector

_AT_THE_END = 1e-9  # a cosine this near ±1 is ±1. Otherwise arccos would give two angles 5e-5 apart


def _dot(first: Vector, second: Vector) -> float:
    return sum(a * b for a, b in zip(first, second, strict=True))


class CutPlane(NamedTuple):
    """The circle of directions `start` cos t + `quarter` sin t, where t is the angle on the cut."""

    start: Vector  # the direction at t = 0, which always lies along x, y or z
    quarter: Vector  # the direction at t = 90°

    def cosine(self, axis: int, angle: Floats) -> Floats:
        """Return the component along one axis of the direction at each angle."""
        start, quarter = self.start[axis], self.quarter[axis]
        # Since `start` lies along an axis, one of the two terms is always zero.
        return start * np.cos(angle) if start else quarter * np.sin(angle)

    def directions(self, angle: Floats) -> Directions:
        """Return the direction at each angle."""
        return self.cosine(X, angle), self.cosine(Y, angle), self.cosine(Z, angle)

    def vector(self, angle: float) -> Vector:
        """Return the direction at one angle."""
        cos, sin = math.cos(angle), math.sin(angle)
        x, y, z = (a * cos + b * sin for a, b in zip(self.start, self.quarter, strict=True))
        return x, y, z

    def reach(self, axis: int) -> float:
        """Return the largest component along `axis` that any direction on the cut has."""
        return abs(self.start[axis] or self.quarter[axis])

    def angles(self, axis: int, cosines: Floats) -> Floats:
        """Return every angle at which the component along `axis` is one of the given cosines."""
        if not self.reach(axis):
            return np.empty(0)
        ratio = cosines / self.reach(axis)
        ratio = ratio[np.abs(ratio) <= 1 + _AT_THE_END]
        ratio = np.where(np.abs(ratio) > 1 - _AT_THE_END, np.sign(ratio), ratio)
        nearest_to_axis = np.arctan2(self.quarter[axis], self.start[axis])
        offset = np.arccos(ratio)
        angles: Floats = np.concatenate([nearest_to_axis + offset, nearest_to_axis - offset]) % TAU
        return angles

    def nearest(self, direction: Vector) -> float:
        """Return the angle on the cut that comes closest to a direction."""
        return math.atan2(_dot(self.quarter, direction), _dot(self.start, direction)) % math.tau


def elevation(phi: float) -> CutPlane:
    """Return the cut from +z, through the half-plane `phi`, and back through the opposite one."""
    return CutPlane(vector(0, 0), vector(np.pi / 2, phi))


#: The x-y plane, from +x towards +y.
AZIMUTH = CutPlane(vector(np.pi / 2, 0), vector(np.pi / 2, np.pi / 2))
