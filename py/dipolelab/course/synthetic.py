"""Simulate the measurement of a pattern for a lesson, with the errors of an antenna test range.

The antenna is imagined on a turntable, and a receiver reads its level at each angle. The antenna's
design is given as a *link*, which is text such as "n=4&d=0.5".
"""

import random
from functools import lru_cache

import numpy as np

from ..inputs import check
from ..inputs import link as links
from ..inputs.own_pattern import OwnPattern
from ..model import Model
from ..theory import Floats, decibels

_ANGLES = np.arange(0.0, 360, 4)  # degrees, at which a reading is taken
_GAIN_ERROR = 0.03  # the standard deviation of each reading, as a fraction of its field
_NOISE_FLOOR = 0.02  # the receiver's own noise, as a fraction of the peak field: −34 dB
_NOISE_VARIATION = 0.2  # the standard deviation of that noise, as a fraction of its mean


@lru_cache(maxsize=1)
def measurement(link: str) -> OwnPattern:
    """Return the angles and levels that would be recorded. One link always gives the same points.

    The link's `pattern_rotate` is added to every angle, as if the turntable's zero were wrong.
    """
    design = check(links.split(link))
    curve = design.build(Model).curve("total")
    true_field = curve.field(np.radians(_ANGLES)) / (curve.maximum or 1)
    generator = random.Random(0)  # the seed is fixed, so every student sees the same points
    signal = true_field * _random_factors(generator, _GAIN_ERROR)
    noise = _NOISE_FLOOR * _random_factors(generator, _NOISE_VARIATION)
    received = np.hypot(signal, noise)  # they are uncorrelated, so their powers add
    return OwnPattern(_ANGLES + design.settings.pattern_rotate, decibels(received))


def _random_factors(generator: random.Random, standard_deviation: float) -> Floats:
    """Draw one factor for each angle, from a normal distribution whose mean is 1."""
    return np.array([generator.gauss(1, standard_deviation) for _ in _ANGLES])
