"""The skirt of a grating lobe whose peak lies just beyond real directions.

Every repeat of the beam is as wide as the beam, so its skirt is visible wherever a box of that
width around it overlaps the unit disc of (u, v).
"""

from typing import NamedTuple

import numpy as np

from ..theory import steering
from .factor import Factor
from .line import Line
from .numerics import HALF_POWER, TAU, Complexes, Floats
from .pattern import Pattern
from .sphere import from_disc

_PER_LOBE = 32  # samples, which put a side lobe's height within 0.02 dB
_BOX = np.linspace(-1, 1, 25)


class Beam(NamedTuple):
    """The array factor's beam along one axis."""

    reach: float  # turns of ψ from its peak to its first minimum
    side_lobe: float  # the highest other lobe, as a fraction of the peak


def _beam(weights: Complexes, line: Line, cosine: float) -> Beam:
    count = _PER_LOBE * line.size
    aimed = weights * np.exp(1j * TAU * cosine * line.positions)
    period = np.abs(np.fft.fft(aimed, count))
    ends = []
    for side in (period, period[::-1]):
        rises = (side[:-1] < HALF_POWER * period[0]) & (side[1:] >= side[:-1])
        ends.append(int(rises.argmax()) if rises.any() else count // 2)
    between = period[ends[0] : count - ends[1]]
    return Beam(min(max(ends) / count, 0.5), float(between.max(initial=0) / (period[0] or 1)))


def beams(factor: Factor, u: float, v: float) -> tuple[Beam, Beam]:
    """The beam at (u, v), along the columns and along the rows."""
    weights = factor.weights[0]
    across = factor.rows.phasors(np.array([v]))[0] @ weights
    down = weights @ factor.columns.phasors(np.array([u]))[0]
    return _beam(across, factor.columns, u), _beam(down, factor.rows, v)


def hidden_repeats(columns: Line, rows: Line, u: float, v: float) -> list[tuple[float, float]]:
    """The repeats of a beam that are invisible, but less than half a period from being seen."""
    lines = [line for line in (columns, rows) if line.size > 1]
    reach = 1 + 0.499 / min((line.spacing for line in lines), default=np.inf)
    beam = u * (columns.size > 1), v * (rows.size > 1)
    us, vs = (
        steering.repeats(line, cosine, min(reach, 1 + 0.499 / (line.spacing or 1))).tolist()
        for line, cosine in ((columns, u), (rows, v))
    )
    return [(a, b) for a in us for b in vs if (a, b) != beam and 1 < np.hypot(a, b) < reach]


def highest(
    pattern: Pattern, repeats: list[tuple[float, float]], widths: tuple[Beam, Beam]
) -> tuple[float, Floats]:
    """The pattern's greatest field on the visible part of any repeat, and its (u, v)."""
    lines = pattern.factor.columns, pattern.factor.rows
    # Across a single line of elements the beam is a cone, which spans the disc.
    half = np.array(
        [
            beam.reach / line.spacing if line.size > 1 else 1
            for beam, line in zip(widths, lines, strict=True)
        ]
    )
    centres = np.array(repeats)[:, None]
    points = centres + half * np.stack(np.meshgrid(_BOX, _BOX), axis=-1).reshape(-1, 2)
    # A skirt is highest on the rim, so the points outside the disc are moved onto it.
    points /= np.maximum(np.hypot(points[..., :1], points[..., 1:]), 1)
    points = points[(np.abs(points - centres) <= half).all(axis=-1)]
    if not len(points):
        return 0.0, np.zeros(2)
    field = pattern(from_disc(pattern.factor, points[:, 0], points[:, 1]))
    return float(field.max()), points[field.argmax()]
