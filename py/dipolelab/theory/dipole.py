"""The centre-fed thin dipole, of length L in wavelengths. γ is the angle from its own axis."""

import numpy as np

from .space import Floats, K


def current(z: Floats, length: float) -> Floats:
    """I = sin k(L/2 − |z|), at a distance z from the feed: a standing wave, zero at both tips.

    >>> current(np.array([0, 0.125, 0.25]), length=0.5).round(3).tolist()
    [1.0, 0.707, 0.0]
    """
    return np.sin(K * (length / 2 - np.abs(z)))


def ideal_field(gamma: Floats) -> Floats:
    """sin γ: the far field of a dipole so short that its current is uniform.

    It is at half power 45° from the axis, so its beam is 90° wide:

    >>> float(ideal_field(np.radians(45)).round(3))
    0.707
    """
    return np.sin(gamma)


def field(gamma: Floats, length: float) -> Floats:
    """[cos(½kL cos γ) − cos(½kL)] / sin γ: the far field of that standing wave; 0 on the axis.

    A half-wave dipole is at half power 39° from broadside, so its beam is 78° wide:

    >>> field(np.radians([0, 51, 90]), length=0.5).round(2).tolist()
    [0.0, 0.71, 1.0]
    """
    top = np.cos(K * length / 2 * np.cos(gamma)) - np.cos(K * length / 2)
    ratio: Floats = top / np.where(np.sin(gamma) == 0, 1, np.sin(gamma))
    return ratio


def null_cosines(length: float) -> Floats:
    """Return the directions of the dipole's nulls, as cosines.

    cos γ = ±(2m/L − 1), for m = 0, 1, … up to L: where the field is zero.

    >>> np.unique(null_cosines(1.5).round(3)).tolist()
    [-1.0, -0.333, 0.333, 1.0]
    """
    inner = 2 * np.arange(1, int(length) + 1) / (length or 1) - 1
    return np.concatenate([[-1.0, 1.0], inner, -inner])
