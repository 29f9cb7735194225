"""The beamwidth across a cut: on the great circle that crosses the cut at right angles."""

import numpy as np

from ...theory.space import HALF_POWER, Floats
from .. import search
from ..numerics import Function, as_directions
from ..pattern import Pattern
from .great_circles import CutPlane

_SAMPLES_PER_LOBE = 6
_FIRST_SAMPLES = 64  # on each side of the cut. Most beams end within these, and need no more


def cross_beamwidth(pattern: Pattern, cut: CutPlane, angle: float) -> float | None:
    """Return the half-power width, in radians, of the lobe that the cut meets at `angle`.

    The width is measured from that lobe's own top, which may lie a little off the cut. The result
    is None if the pattern never falls to half power on the crossing circle.
    """
    on_cut = np.array(cut.vector(angle))
    along_cut = np.array(cut.quarter) * np.cos(angle) - np.array(cut.start) * np.sin(angle)
    across_cut = np.cross(on_cut, along_cut)

    def field(turn: Floats) -> Floats:
        directions = np.cos(turn)[..., None] * on_cut + np.sin(turn)[..., None] * across_cut
        return pattern(as_directions(directions))

    step = 1 / (_SAMPLES_PER_LOBE * (float(np.linalg.norm(pattern.spans())) + 5))
    count = _FIRST_SAMPLES
    while True:
        turns = np.arange(-count, count + 1) * step
        edges = _half_power_edges(field, turns)
        if edges is not None:
            return float(edges[1] - edges[0])
        if turns[-1] > 2 * np.pi:  # the samples have gone right round, in both directions
            return None
        count = min(8 * count, int(2 * np.pi / step) + 2)


def _half_power_edges(field: Function, turns: Floats) -> Floats | None:
    """Find where the lobe at the middle sample falls to half power, if it does within `turns`."""
    values, top = field(turns), len(turns) // 2
    for direction in (1, -1):  # walk uphill, whichever way that is
        while 0 < top < len(turns) - 1 and values[top + direction] > values[top] * (1 + 1e-12):
            top += direction
    if top in (0, len(turns) - 1):
        return None
    _, (refined,) = search.extrema(field, turns[[top - 1]], turns[[top + 1]])
    # Beside a step, such as the horizon, the search can overshoot. A true top is near its sample.
    height = refined if values[top] <= refined <= 1.1 * values[top] else values[top]

    weak = np.flatnonzero(values <= HALF_POWER * height)
    before, after = weak[weak < top], weak[weak > top]
    if not (height and len(before) and len(after)):
        return None
    outside = np.array([before[-1], after[0]])
    inside = outside + np.array([1, -1])
    return search.crossings(field, turns[inside], turns[outside], HALF_POWER * height)
