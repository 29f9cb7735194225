"""Find the maximum of a pattern in any direction.

There is one search, in two stages. A *survey* samples the sphere a few times in each lobe, and a
*climb* then goes from the highest samples to the tops of their lobes. Only the survey depends on
the kind of array, because sources on a grid can be sampled far more cheaply. A *grid*
is a linear or planar array. A *cut* is the plane that the polar plots show.
"""

from functools import lru_cache
from typing import NamedTuple

from ..cut.curve import Curve
from ..cut.great_circles import CutPlane
from ..factors.grid_factor import GridFactor
from ..numerics import Vector, as_vector
from ..pattern import Pattern
from . import grid_survey, scattered_survey
from .climbing import Summits, climb

_TIED = 1e-5  # fields that differ by less than this fraction are equal, as far as a climb can tell
_ROUNDING = 1e-12


class Peak(NamedTuple):
    """A pattern's greatest field, and a direction in which it has that field."""

    field: float
    direction: Vector


def find_peak(pattern: Pattern, expected: Vector) -> Peak:
    """Return the pattern's greatest field, and its direction.

    `expected` is the unit vector along which the array is aimed. Several peaks can be equally high,
    as a main beam and its grating lobes are. The one that is nearest to `expected` is then chosen.
    """
    expected_field = pattern.towards(expected)
    # A pattern is scaled to be 1 where all its sources are in phase at the element's own maximum.
    # No direction can have more, so reaching 1 here makes a search unnecessary.
    if expected_field > 1 - _ROUNDING:
        return Peak(expected_field, expected)
    directions, fields = _highest_summits(pattern)
    greatest = float(fields.max())
    if expected_field >= greatest * (1 - _ROUNDING):
        return Peak(expected_field, expected)
    tied = directions[fields >= greatest * (1 - _TIED)]
    return Peak(greatest, as_vector(tied[(tied @ expected).argmax()]))


def peak_on_cut(curve: Curve, cut: CutPlane) -> Peak:
    """Return the peak of a pattern whose maximum is known, by symmetry, to lie in one plane.

    `cut` is that plane, and `curve` is the pattern in it. Skipping the search makes a redraw of the
    default design 1.3 times faster, and that of a tall vertical array over ground 12 times faster.
    """
    # A flat curve has no `peak`, and any angle will do for it.
    return Peak(curve.maximum, cut.vector(curve.peak or 0))


@lru_cache(maxsize=2)
def _highest_summits(pattern: Pattern) -> Summits:
    """Return the direction and the field at the top of each of the highest lobes.

    The cache saves searching again while the student only turns the plane of the plots.
    """
    factor = pattern.factor
    if isinstance(factor, GridFactor):
        return climb(pattern, grid_survey.survey(pattern, factor))
    return climb(pattern, scattered_survey.survey(pattern, factor))
