"""A camera, for pictures of things in space. +z is up, and +x comes towards the viewer."""

import math
from functools import cache
from typing import NamedTuple, Unpack

import numpy as np

from ...solver.cut.great_circles import CutPlane
from ...theory.space import Floats, Z, direction
from .. import drawing
from ..scene import Mark, MarkKind, Style

_THETA = math.radians(68)
_DISTANCE = 6.0  # from the origin; what is drawn lies within about 1
_EDGE_ON = math.sin(math.radians(20.5))


class Camera(NamedTuple):
    phi: float

    @property
    def towards_viewer(self) -> Floats:
        """The unit vector from the origin to the camera."""
        return direction(_THETA, self.phi)

    def seen(self, points: Floats) -> Floats:
        """Return how far right and up each point appears, with a row for each."""
        right_up_near = points @ _frame(self.phi).T
        size = _DISTANCE / (_DISTANCE - right_up_near[..., 2:])
        in_picture: Floats = right_up_near[..., :2] * size
        return in_picture

    def mark(self, kind: MarkKind, points: Floats, colour: str, **style: Unpack[Style]) -> Mark:
        return drawing.mark_at(kind, self.seen(points), colour, **style)


@cache
def _frame(phi: float) -> Floats:
    """Unit vectors to the right, upwards, and towards the camera."""
    angles = (np.pi / 2, phi + np.pi / 2), (_THETA - np.pi / 2, phi), (_THETA, phi)
    return np.array([direction(*pair) for pair in angles])


_USUAL, _ASIDE = Camera(math.radians(35)), Camera(math.radians(-25))


def camera_for(cut: CutPlane) -> Camera:
    """It steps aside from an upright cut that it would see edge on, which would hide θ."""
    width = abs(_frame(_USUAL.phi)[0] @ cut.quarter)
    return _ASIDE if cut.start[Z] and width < _EDGE_ON else _USUAL


def strokes(starts: Floats, ends: Floats) -> Floats:
    """Points for separate line segments: a row of NaN lifts the pen after each."""
    return np.concatenate([starts, ends, starts * np.nan], axis=1).reshape(-1, starts.shape[1])
