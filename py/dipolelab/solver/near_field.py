"""The waves near an array, for the animation.

The far-field sum does not hold this close, so each source's wave is taken at its true distance.
Single precision is enough for a picture, and halves the cost.
"""

import numpy as np
from numpy.typing import NDArray

from ..theory import Floats
from .cut.great_circles import Cut
from .numerics import TAU


def ripples(positions: Floats, cut: Cut, side: Floats) -> NDArray[np.complex64]:
    """Each source's wave on a square in a cut's plane: [along `start`, along `quarter`, source].

    The waves fade as 1/√r, not 1/r, so that they stay visible to the edge of the picture.
    """
    start, quarter = positions @ cut.start, positions @ cut.quarter
    off_plane = np.maximum((positions**2).sum(axis=1) - start**2 - quarter**2, 0)
    up = ((side[:, None] - start) ** 2 + off_plane).astype(np.float32)
    across = ((side[:, None] - quarter) ** 2).astype(np.float32)
    distance = np.sqrt(up[:, None] + across)
    fade, phase = (distance + np.float32(0.1)) ** np.float32(-0.5), distance * np.float32(-TAU)
    waves = np.empty(distance.shape, np.complex64)
    waves.real, waves.imag = fade * np.cos(phase), fade * np.sin(phase)
    return waves
