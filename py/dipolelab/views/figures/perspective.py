"""A camera, for pictures of things in space. +z is up, and +x comes towards the viewer.

A *mark* is a line, a set of dots or a label in a picture. A *cut* is the circle of directions that
the polar plots show. It starts in the direction `start`, and reaches `quarter` after 90°.
"""

import math
from functools import cache
from typing import NamedTuple, Unpack

import numpy as np

from ...solver.cut.great_circles import CutPlane
from ...theory.space import Floats, Z, direction
from .. import drawing
from ..scene import Mark, MarkKind, Style

_THETA = math.radians(68)  # of the camera, from +z
_DISTANCE = 6.0  # from the origin; what is drawn lies within about 1
_EDGE_ON = math.sin(math.radians(20.5))  # a circle that looks narrower than this is hard to read
_RIGHT, _UP = np.eye(2)  # unit vectors in the picture


class Camera(NamedTuple):
    """Looks at the origin from a little above the horizon."""

    phi: float  # the camera's azimuth, in radians

    @property
    def towards_viewer(self) -> Floats:
        """The unit vector from the origin to the camera."""
        return direction(_THETA, self.phi)

    def seen(self, points: Floats) -> Floats:
        """Project points into the picture: each row (x, y, z) becomes a row (right, up)."""
        right_up_near = points @ _frame(self.phi).T
        magnification = _DISTANCE / (_DISTANCE - right_up_near[..., 2:])
        in_picture: Floats = right_up_near[..., :2] * magnification
        return in_picture

    def mark(self, kind: MarkKind, points: Floats, colour: str, **style: Unpack[Style]) -> Mark:
        """Make a mark through points in space, as this camera sees them."""
        return drawing.mark_at(kind, self.seen(points), colour, **style)


@cache
def _frame(phi: float) -> Floats:
    """Return unit vectors to the right, upwards, and towards the camera."""
    angles = (np.pi / 2, phi + np.pi / 2), (_THETA - np.pi / 2, phi), (_THETA, phi)
    return np.array([direction(*pair) for pair in angles])


#: The camera that most pictures use, and a second one that stands 60° round from it.
_USUAL, _ASIDE = Camera(math.radians(35)), Camera(math.radians(-25))


def camera_for(cut: CutPlane) -> Camera:
    """Choose a camera from which the cut's circle can be seen well.

    If the usual camera is nearly in the plane of a vertical cut, the circle looks like a line, and
    the angle θ cannot be read on it. The second camera is then used.
    """
    to_the_right = _frame(_USUAL.phi)[0]
    apparent_width = abs(to_the_right @ cut.quarter)
    is_vertical = cut.start[Z] != 0
    return _ASIDE if is_vertical and apparent_width < _EDGE_ON else _USUAL


def along_and_across(axis: int) -> tuple[Floats, Floats]:
    """Choose how to draw an axis (X, Y or Z) in a flat diagram, which uses no camera.

    The z axis is drawn upwards, and x or y is drawn to the right. Return two unit vectors in the
    picture: the first is along the axis, and the second is perpendicular to it.
    """
    return (_UP, _RIGHT) if axis == Z else (_RIGHT, _UP)


def strokes(starts: Floats, ends: Floats) -> Floats:
    """List the points with which one line mark can draw many separate segments.

    Each segment gives three rows: its start, its end, and a row of NaN, which breaks the line.
    """
    return np.concatenate([starts, ends, starts * np.nan], axis=1).reshape(-1, starts.shape[1])
