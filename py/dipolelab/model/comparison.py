"""Compare the student's own pattern with the total pattern on the cut."""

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
_CLEARLY_BETTER = 0.5  # another cut is suggested if its misfit is less than this fraction
_GAP = 5  # a step this many times the usual one is a gap, across which nothing is known


class Comparison(NamedTuple):
    """How a pattern differs from the model, and its own beam. What does not exist is None."""

    points: int
    offset_db: float | None  # added to the levels, it makes their mean difference zero
    rms_db: float | None  # of the differences that then remain
    peak_deg: float
    hpbw_deg: float | None


def aligned(pattern: OwnPattern, rotation_deg: float, *, mirror: bool) -> OwnPattern:
    """Reverse a pattern's angles if it is to be mirrored, and then rotate it."""
    angles = -pattern.angle_deg if mirror else pattern.angle_deg
    return OwnPattern(angles + rotation_deg, pattern.level_db)


def compare(model: Model, pattern: OwnPattern) -> Comparison:
    """Compare the levels in dB, with the model's taken as 0 dB at its peak on the cut."""
    curve = model.curve("total")
    model_db = decibels(curve.field(np.radians(pattern.angle_deg % 360)) / (curve.maximum or 1))
    differences = (model_db - pattern.level_db)[model_db >= -COMPARED_RANGE_DB]
    offset = rms = None
    if len(differences):
        offset, rms = float(differences.mean()), float(differences.std())

    angles, levels = _in_order(pattern)
    # Of equally high points, such as a beam and its mirror image, take the nearest to the model's.
    highest = np.flatnonzero(levels >= levels.max() - 1e-9)
    distance = np.abs(wrap(angles[highest] - np.degrees(curve.peak or 0), 360))
    peak = int(highest[distance.argmin()])
    width = _beamwidth(angles, levels, peak)
    return Comparison(len(pattern.angle_deg), offset, rms, float(angles[peak]), width)


def better_cut(model: Model, pattern: OwnPattern) -> str | None:
    """Name the other kind of cut, "azimuth" or "elevation", if the pattern fits it clearly better.

    That cut is taken at its default angle.
    """
    present_misfit = _misfit_db(model, model.geometry.cut, pattern)
    if present_misfit < _GOOD_FIT_DB:
        return None
    other = "azimuth" if model.settings.cut == "elevation" else "elevation"
    other_cut = cut_of(model.settings.replace("phi", "theta", cut=other))
    fits_better = _misfit_db(model, other_cut, pattern) < _CLEARLY_BETTER * present_misfit
    return other if fits_better else None


def _misfit_db(model: Model, cut: CutPlane, pattern: OwnPattern) -> float:
    """Measure how badly a pattern fits a cut, from the field at the pattern's own angles alone.

    The RMS difference cannot rank two cuts, because it counts different points on each. Here every
    point counts, and low levels are raised to the bottom of the compared range.
    """
    field = model.patterns["total"](cut.directions(np.radians(pattern.angle_deg % 360)))
    model_db = np.maximum(decibels(field / (field.max() or 1)), -COMPARED_RANGE_DB)
    own_db = np.maximum(pattern.level_db - pattern.level_db.max(), -COMPARED_RANGE_DB)
    return float(np.sqrt(np.mean((model_db - own_db) ** 2)))


def _in_order(pattern: OwnPattern) -> OwnPattern:
    """Sort the points from 0° to 360°, and average those at the same angle, such as 0° and 360°."""
    angles, which = np.unique(pattern.angle_deg.round(6) % 360, return_inverse=True)
    levels = np.bincount(which, pattern.level_db) / np.bincount(which)
    return OwnPattern(angles.round(6), levels)


def _beamwidth(angles: Floats, levels: Floats, peak: int) -> float | None:
    """Return the width of the beam at the point `peak`, or None if an edge was not measured."""
    steps = np.sort(np.diff(angles))
    if not len(steps):
        return None
    widest_step = _GAP * steps[len(steps) // 2]
    sides = []
    for direction in (1, -1):
        order = (peak + direction * np.arange(len(angles))) % len(angles)
        from_peak = (direction * (angles[order] - angles[peak])) % 360
        sides.append(_distance_to_half_power(from_peak, levels[order] - levels[peak], widest_step))
    forwards, backwards = sides
    return None if forwards is None or backwards is None else forwards + backwards


def _distance_to_half_power(
    from_peak: Floats, level_db: Floats, widest_step: float
) -> float | None:
    """Walk away from the peak, and interpolate between the two points on either side of −3 dB."""
    first_below = int((level_db <= _HALF_POWER_DB).argmax())
    if not first_below or np.diff(from_peak[: first_below + 1]).max() > widest_step:
        return None
    # Near half power a beam's field is much straighter than its level in dB.
    inside, outside = 10 ** (level_db[first_below - 1 : first_below + 1] / 20)
    near, far = from_peak[first_below - 1 : first_below + 1]
    return float(near + (far - near) * (inside - HALF_POWER) / (inside - outside))
