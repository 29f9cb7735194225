"""Make up a measurement for a lesson: a design's pattern, with the errors of a real range."""

import random
from functools import lru_cache

import numpy as np

from ..inputs import check
from ..inputs import link as links
from ..inputs.own_pattern import OwnPattern
from ..model import Model
from ..theory import decibels

_ANGLES = np.arange(0.0, 360, 4)
_SCATTER = 0.03  # the standard deviation of each reading, as a fraction of its field
_NOISE = 0.02  # the receiver's own noise, as a fraction of the peak field: −34 dB


@lru_cache(maxsize=1)
def measurement(link: str) -> OwnPattern:
    """Return the points that a turntable would record. The same link always gives the same points.

    The link's `pattern_rotate` is the error in the turntable's zero.
    """
    design = check(links.split(link))
    curve = design.build(Model).curve("total")
    field = curve.field(np.radians(_ANGLES)) / (curve.maximum or 1)
    generator = random.Random(0)
    scatter, noise = (
        np.array([generator.gauss(1, spread) for _ in field]) for spread in (_SCATTER, 0.2)
    )
    received = np.hypot(field * scatter, _NOISE * noise)  # the two powers add
    return OwnPattern(_ANGLES + design.settings.pattern_rotate, decibels(received))
