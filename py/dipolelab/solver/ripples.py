"""The field near an array, and the phasors that add up to its far field."""

import numpy as np
from numpy.typing import NDArray

from .cuts import Cut
from .numerics import TAU, Complexes, Floats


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


def phasors(positions: Floats, weights: Complexes, direction: Floats) -> Complexes:
    """Each element's share of the array factor, with the path of the first as the reference."""
    shares: Complexes = weights * np.exp(1j * TAU * (positions - positions[0]) @ direction)
    return shares / float(np.abs(weights).sum())
