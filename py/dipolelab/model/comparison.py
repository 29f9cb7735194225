"""Compare a pattern that the student has imported, such as a measurement, with the computed one.

The imported `pattern` is a list of angles in degrees and levels in dB. The `model` holds the
design's computed results, and its total pattern is the one compared. The *cut* is the plane that
the polar plots show. The *misfit* is a measure, in dB, of how badly the two patterns agree.
"""

from typing import NamedTuple

import numpy as np

from ..inputs.own_pattern import OwnPattern
from ..solver import CutPlane, wrap
from ..theory import HALF_POWER, Floats, decibels
from .geometry import cut_of
from .results import Model

#: Points count only where the model is within this many dB of its peak. In a null, a tiny error of
#: angle makes a huge difference in dB, and a measurement shows only its own noise.
COMPARED_RANGE_DB = 20
_HALF_POWER_DB = float(decibels(HALF_POWER))
_GOOD_FIT_DB = 1.5  # with a smaller misfit, there is no reason to try another cut
_CLEARLY_BETTER = 0.5  # another cut is suggested if its misfit is smaller by this factor
_GAP = 5  # a step in angle over this many times the median is a gap, where nothing was measured


class Comparison(NamedTuple):
    """How an imported pattern differs from the model. A value that cannot be found is None."""

    points: int  # how many the imported pattern has
    offset_db: float | None  # added to the levels, it makes their mean difference zero
    rms_db: float | None  # of the differences that then remain
    peak_deg: float  # the direction of the imported pattern's own peak
    hpbw_deg: float | None  # its half-power beamwidth


def aligned(pattern: OwnPattern, rotation_deg: float, *, mirror: bool) -> OwnPattern:
    """Reverse a pattern's angles if it is to be mirrored, and then rotate it."""
    angles = -pattern.angle_deg if mirror else pattern.angle_deg
    return OwnPattern(angles + rotation_deg, pattern.level_db)


def compare(model: Model, pattern: OwnPattern) -> Comparison:
    """Measure how an imported pattern differs from the model, and find its own peak and beamwidth.

    The model's levels are in dB relative to its peak on the cut. The imported levels may have any
    reference, so their mean difference from the model is reported separately, as the offset.
    """
    curve = model.curve("total")
    model_field = curve.field(np.radians(pattern.angle_deg % 360))
    model_db = decibels(model_field / (curve.maximum or 1))
    differences = (model_db - pattern.level_db)[model_db >= -COMPARED_RANGE_DB]
    offset = rms = None
    if len(differences):
        offset, rms = float(differences.mean()), float(differences.std())

    angles, levels = _sorted_by_angle(pattern)
    # Of equally high points, such as a beam and its mirror image, take the nearest to the model's.
    highest = np.flatnonzero(levels >= levels.max() - 1e-9)
    distance = np.abs(wrap(angles[highest] - np.degrees(curve.peak or 0), 360))
    peak = int(highest[distance.argmin()])
    width = _beamwidth(angles, levels, peak)
    return Comparison(len(pattern.angle_deg), offset, rms, float(angles[peak]), width)


def better_cut(model: Model, pattern: OwnPattern) -> str | None:
    """Name the other kind of cut, "azimuth" or "elevation", if the pattern fits it clearly better.

    This detects a pattern that was measured in another plane than the one that is plotted. The
    other cut is taken at its default angle. The result is None if there is nothing to suggest.
    """
    present_misfit = _misfit_db(model, model.geometry.cut, pattern)
    if present_misfit < _GOOD_FIT_DB:
        return None
    other = "azimuth" if model.settings.cut == "elevation" else "elevation"
    other_cut = cut_of(model.settings.replace("phi", "theta", cut=other))  # resets φ and θ
    fits_better = _misfit_db(model, other_cut, pattern) < _CLEARLY_BETTER * present_misfit
    return other if fits_better else None


def _misfit_db(model: Model, cut: CutPlane, pattern: OwnPattern) -> float:
    """Measure how badly a pattern fits a cut, from the field at the pattern's own angles alone.

    The `rms_db` from `compare` cannot rank two cuts, because it counts different points on each.
    Here every point counts. Both patterns are scaled to 0 dB at their highest point, and any level
    more than `COMPARED_RANGE_DB` below that is raised to this limit.
    """
    field = model.patterns["total"](cut.directions(np.radians(pattern.angle_deg % 360)))
    model_db = np.maximum(decibels(field / (field.max() or 1)), -COMPARED_RANGE_DB)
    own_db = np.maximum(pattern.level_db - pattern.level_db.max(), -COMPARED_RANGE_DB)
    return float(np.sqrt(np.mean((model_db - own_db) ** 2)))


def _sorted_by_angle(pattern: OwnPattern) -> OwnPattern:
    """Sort the points from 0° to 360°, and average those at the same angle, such as 0° and 360°."""
    angles, angle_indexes = np.unique(pattern.angle_deg.round(6) % 360, return_inverse=True)
    levels = np.bincount(angle_indexes, pattern.level_db) / np.bincount(angle_indexes)
    return OwnPattern(angles.round(6), levels)


def _beamwidth(angles: Floats, levels: Floats, peak: int) -> float | None:
    """Return the half-power beamwidth in degrees, around the point whose index is `peak`.

    The result is None unless the points reach half power on both sides, with no gap on the way.
    """
    steps = np.sort(np.diff(angles))
    if not len(steps):
        return None
    median_step = steps[len(steps) // 2]
    widest_step = _GAP * median_step
    sides = []
    for direction in (1, -1):  # go once round the circle from the peak, each way in turn
        order = (peak + direction * np.arange(len(angles))) % len(angles)
        from_peak = (direction * (angles[order] - angles[peak])) % 360
        sides.append(_distance_to_half_power(from_peak, levels[order] - levels[peak], widest_step))
    forwards, backwards = sides
    return None if forwards is None or backwards is None else forwards + backwards


def _distance_to_half_power(
    from_peak: Floats, level_db: Floats, widest_step: float
) -> float | None:
    """Return how many degrees from the peak the level first falls to half power, by interpolation.

    The points start at the peak, and their levels are relative to it. The result is None if the
    level never falls so far, or if a step on the way is wider than `widest_step`.
    """
    first_below = int((level_db <= _HALF_POWER_DB).argmax())
    # The index is 0 only if no point is low enough, since point 0 is the peak itself.
    if not first_below or np.diff(from_peak[: first_below + 1]).max() > widest_step:
        return None
    # Interpolate the field, because near half power it is much straighter than the level in dB.
    # `HALF_POWER` is a ratio of fields too, 0.707.
    inside, outside = 10 ** (level_db[first_below - 1 : first_below + 1] / 20)
    near, far = from_peak[first_below - 1 : first_below + 1]
    return float(near + (far - near) * (inside - HALF_POWER) / (inside - outside))
