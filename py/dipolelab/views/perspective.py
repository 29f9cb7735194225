"""A fixed camera, for pictures of things in space. +z is up, and +x comes towards the viewer."""

import numpy as np

from ..theory.space import Floats, direction

_EYE = np.radians([68.0, 35.0])  # θ and φ
_DISTANCE = 6.0  # from the origin; what is drawn lies within about 1
_TOWARDS_EYE, _RIGHT, _UP = (
    direction(_EYE[0], _EYE[1]),
    direction(np.pi / 2, _EYE[1] + np.pi / 2),
    direction(_EYE[0] - np.pi / 2, _EYE[1]),
)


def seen(points: Floats) -> tuple[Floats, Floats]:
    """How far right and up each point appears."""
    size = _DISTANCE / (_DISTANCE - points @ _TOWARDS_EYE)
    return points @ _RIGHT * size, points @ _UP * size


def strokes(starts: Floats, ends: Floats) -> Floats:
    """Points for separate line segments: a row of NaN lifts the pen after each."""
    return np.stack([starts, ends, starts * np.nan], axis=1).reshape(-1, starts.shape[1])
