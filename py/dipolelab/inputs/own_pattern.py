"""Check and store the student's own pattern, from a measurement, a script or another simulator.

The pattern is kept in the *link*, which is the lab's state as text. The key `pattern` lists an
angle in degrees and a level in dB for each point in turn, as in "0,-3,90,0,180,-12.5". The levels
may be on any scale, such as dBm, since only differences matter.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..theory.space import Floats
from ..words import Phrase, typed
from .errors import InputError
from .settings import MOST_IN_A_PLANE

#: A pattern may be as long as any imported table, which may have a row for each element of the
#: largest planar array. That is plenty: a measurement in steps of 0.1° has 3601 points.
MOST_POINTS = MOST_IN_A_PLANE
FEWEST_POINTS = 3
_LARGEST_NUMBER = 1e6
#: A level further than this below the peak is raised to it. A field of zero would be −∞ dB.
_DEEPEST_DB = 300


class OwnPattern(NamedTuple):
    """Points of a pattern, in the order in which they were given."""

    angle_deg: Floats
    level_db: Floats


def checked(angle_deg: ArrayLike, level_db: ArrayLike) -> OwnPattern:
    """Make a pattern from two lists, or raise InputError if they do not describe one."""
    try:
        angles, levels = np.asarray(angle_deg, float).ravel(), np.asarray(level_db, float).ravel()
    except (TypeError, ValueError):
        raise InputError(Phrase("error.pattern.numbers")) from None
    if len(angles) != len(levels):
        raise InputError(Phrase("error.pattern.unequal", angles=len(angles), levels=len(levels)))
    if not FEWEST_POINTS <= len(angles) <= MOST_POINTS:
        limits = {"low": FEWEST_POINTS, "high": MOST_POINTS}
        raise InputError(Phrase("error.pattern.size", given=len(angles), **limits))
    levels = np.maximum(levels, levels.max() - _DEEPEST_DB)
    if not (np.abs([angles, levels]) <= _LARGEST_NUMBER).all():  # NaN fails this too
        raise InputError(Phrase("error.pattern.numbers"))
    return OwnPattern(angles, levels)


def to_text(pattern: OwnPattern) -> str:
    """Write a pattern as the value of the link key `pattern`, rounded to 0.001° and 0.01 dB."""
    points = zip(pattern.angle_deg.tolist(), pattern.level_db.tolist(), strict=True)
    return ",".join(f"{typed(angle, 3)},{typed(level, 2)}" for angle, level in points)


@lru_cache(maxsize=1)  # the text stays the same while the sliders move
def from_text(text: str) -> OwnPattern:
    """Read the value of the link key `pattern`, or raise InputError."""
    try:
        values = [float(part) for part in text.split(",")]
    except ValueError:
        raise InputError(Phrase("error.pattern.numbers")) from None
    return checked(values[::2], values[1::2])
