"""Grating lobes in the plane of the direction cosines (u, v), and the skirts of hidden ones.

Searching the pattern for them could not tell them from other lobes. They lie on a lattice, and
each is as wide as the beam, so a skirt shows wherever a box of that width overlaps the unit disc.
"""

import math
from typing import NamedTuple

import numpy as np

from ...theory import HALF_POWER, Complexes, Floats, steering
from ..factors.grid_factor import Factor
from ..factors.line import Line
from ..numerics import TAU, Cosines
from ..pattern import Pattern
from .maximum import from_disc

_PER_LOBE = 32  # samples, which put a side lobe's height within 0.02 dB
_HALF = 0.499  # just short of half a wavelength, or of half a period
_BOX = np.linspace(-1, 1, 25)


class Beam(NamedTuple):
    """The array factor's beam along one axis."""

    reach: float  # turns of ψ from its peak to its first minimum
    side_lobe: float  # the highest other lobe, as a fraction of the peak


def repeats(line: Line, cosine: float, reach: float = 1.0) -> Floats:
    """`steering.repeats`, except that one element has no lobes to repeat."""
    return steering.repeats(line.spacing, cosine, reach) if line.size > 1 else np.zeros(1)


def visible_repeats(columns: Line, rows: Line, u: float, v: float) -> Floats:
    """(u, v) of the grating lobes of a beam."""
    if max(abs(u), abs(v)) <= 1 and max(columns.spacing, rows.spacing) < _HALF:
        return np.empty((0, 2))
    us, vs = np.broadcast_arrays(repeats(columns, u), repeats(rows, v)[:, None])
    is_beam = ((columns.size == 1) | (us == u)) & ((rows.size == 1) | (vs == v))
    wanted = (us * us + vs * vs <= 1 + 1e-8) & ~is_beam
    return np.column_stack([us[wanted], vs[wanted]])


def nearest_repeat(columns: Line, rows: Line, lobe: Cosines, aim: Cosines) -> Cosines:
    """Of a lobe and its visible repeats, the nearest to `aim`."""
    lobes = np.vstack([lobe, visible_repeats(columns, rows, *lobe)])
    counted = [line.size > 1 for line in (columns, rows)]
    u, v = lobes[(((lobes - aim) * counted) ** 2).sum(axis=1).round(6).argmin()].tolist()
    return u, v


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


def hidden_repeats(columns: Line, rows: Line, u: float, v: float) -> list[Cosines]:
    """The repeats of a beam that are invisible, but less than half a period from being seen."""
    reaches = [1 + _HALF / line.spacing if line.size > 1 else 1 for line in (columns, rows)]
    us, vs = repeats(columns, u, reaches[0]).tolist(), repeats(rows, v, reaches[1]).tolist()
    beam = u if columns.size > 1 else 0, v if rows.size > 1 else 0
    return [
        (a, b) for a in us for b in vs if (a, b) != beam and 1 < math.hypot(a, b) < max(reaches)
    ]


def highest(
    pattern: Pattern, lines: tuple[Line, Line], hidden: list[Cosines], widths: tuple[Beam, Beam]
) -> tuple[float, Floats]:
    """The pattern's greatest field on the visible part of any repeat, and its (u, v)."""
    # Across a single line of elements the beam is a cone, which spans the disc.
    pairs = zip(widths, lines, strict=True)
    half = np.array([beam.reach / line.spacing if line.size > 1 else 1 for beam, line in pairs])
    centres = np.array(hidden)[:, None]
    points = centres + half * np.stack(np.meshgrid(_BOX, _BOX), axis=-1).reshape(-1, 2)
    # A skirt is highest on the rim, so the points outside the disc are moved onto it.
    points /= np.maximum(np.hypot(points[..., :1], points[..., 1:]), 1)
    points = points[(np.abs(points - centres) <= half).all(axis=-1)]
    if not len(points):
        return 0.0, np.zeros(2)
    field = pattern.mirrored(from_disc(*lines, points[:, 0], points[:, 1]))
    return float(field.max()), points[field.argmax()]
