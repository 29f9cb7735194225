"""The beamwidth across a cut: on the great circle that crosses the cut at right angles.

A *cut* is the slice of the 3-D pattern that the polar plots show. An *offset* is an angle in
radians along the crossing circle, measured from the cut.
"""

import numpy as np

from ...theory.space import HALF_POWER, Floats
from .. import search
from ..numerics import Function, as_directions
from ..pattern import Pattern
from .great_circles import CutPlane

_SAMPLES_PER_LOBE = 6
_FIRST_SAMPLES = 64  # on each side of the cut. Most beams end within these, and need no more
_EXTRA_WAVELENGTHS = 5  # added to the antenna's size, so that a small one is still finely sampled
_ROUNDING = 1e-12  # a relative rise in the field that is too small to count as going uphill
_MOST_OVERSHOOT = 1.1  # a lobe's true top is within this factor of its highest sample


def cross_beamwidth(pattern: Pattern, cut: CutPlane, angle: float) -> float | None:
    """Return the half-power width, in radians, of the lobe that the cut meets at `angle`.

    The width is measured from that lobe's own top, which may lie a little off the cut. The result
    is None if the pattern never falls to half power on the crossing circle.
    """
    on_cut = np.array(cut.vector(angle))
    # `cut.start` and `cut.quarter` are the unit vectors at 0° and 90° on the cut.
    along_cut = np.array(cut.quarter) * np.cos(angle) - np.array(cut.start) * np.sin(angle)
    across_cut = np.cross(on_cut, along_cut)

    def field(offset: Floats) -> Floats:
        """Return the magnitude of the field at these offsets."""
        directions = np.cos(offset)[..., None] * on_cut + np.sin(offset)[..., None] * across_cut
        return pattern(as_directions(directions))

    size_in_wavelengths = float(np.linalg.norm(pattern.spans()))
    narrowest_lobe = 1 / (size_in_wavelengths + _EXTRA_WAVELENGTHS)  # radians
    step = narrowest_lobe / _SAMPLES_PER_LOBE
    count = _FIRST_SAMPLES
    while True:
        offsets = np.arange(-count, count + 1) * step
        edges = _half_power_edges(field, offsets)
        if edges is not None:
            return float(edges[1] - edges[0])
        if offsets[-1] > 2 * np.pi:  # the samples have gone right round, in both directions
            return None
        count = min(8 * count, int(2 * np.pi / step) + 2)


def _half_power_edges(field: Function, offsets: Floats) -> Floats | None:
    """Find where the lobe at the middle sample falls to half power, if it does in this range."""
    values, top = field(offsets), len(offsets) // 2
    last = len(offsets) - 1
    for direction in (1, -1):  # walk uphill, whichever way that is
        while 0 < top < last and values[top + direction] > values[top] * (1 + _ROUNDING):
            top += direction
    if top in (0, last):
        return None
    _, (refined_height,) = search.extrema(field, offsets[[top - 1]], offsets[[top + 1]])
    # Over a ground the field jumps at the horizon, and beside a jump the search can overshoot.
    is_plausible = values[top] <= refined_height <= _MOST_OVERSHOOT * values[top]
    height = refined_height if is_plausible else values[top]

    half_power_field = HALF_POWER * height
    weak = np.flatnonzero(values <= half_power_field)
    before, after = weak[weak < top], weak[weak > top]
    if height == 0 or len(before) == 0 or len(after) == 0:
        return None
    outside = np.array([before[-1], after[0]])
    inside = outside + np.array([1, -1])
    return search.crossings(field, offsets[inside], offsets[outside], half_power_field)
