"""Progressive phase, and where it puts the main and grating lobes."""

import numpy as np

from ..solver.line import Line
from ..solver.numerics import TAU, Floats


def phase_step(line: Line, cosine: float) -> float:
    """β = −kd cos θ₀, the phase step that points the beam at a direction cosine."""
    return -TAU * line.spacing * cosine


def hansen_woodyard(line: Line, cosine: float) -> float:
    """β = ∓(kd + π/N), for `cosine` = ±1."""
    return phase_step(line, cosine) - cosine * np.pi / line.size


def beam_cosine(line: Line, beta: float) -> float:
    """The direction cosine at which ψ = 0, or failing that its nearest repeat.

    Beyond ±1, the beam lies outside visible space.
    """
    turns = -beta / TAU
    if abs(turns) > line.spacing * (1 + 1e-12):
        turns -= round(turns)
    return turns / line.spacing


def repeats(line: Line, cosine: float, reach: float = 1.0) -> Floats:
    """The cosines within ±`reach` at which a lobe at `cosine` recurs, itself included."""
    if line.size == 1:
        return np.zeros(1)
    turns, edge = cosine * line.spacing, reach * line.spacing * (1 + 1e-9)
    orders = np.arange(np.ceil(-edge - turns), np.floor(edge - turns) + 1)
    cosines: Floats = cosine + orders / line.spacing
    return cosines


def nearest_repeat(
    columns: Line, rows: Line, lobe: tuple[float, float], aim: tuple[float, float]
) -> tuple[float, float]:
    """Of a lobe and its visible repeats, the (u, v) that is nearest to `aim`."""
    lobes = np.vstack([lobe, grating_lobes(columns, rows, *lobe)])
    counted = [line.size > 1 for line in (columns, rows)]
    u, v = lobes[(((lobes - aim) * counted) ** 2).sum(axis=1).round(6).argmin()].tolist()
    return u, v


def grating_lobes(columns: Line, rows: Line, u: float, v: float) -> Floats:
    """(u, v) of the visible repeats of a beam. An axis with one element has none."""
    if max(abs(u), abs(v)) <= 1 and max(columns.spacing, rows.spacing) < 0.499:
        return np.empty((0, 2))
    us, vs = np.broadcast_arrays(repeats(columns, u), repeats(rows, v)[:, None])
    is_beam = (columns.size == 1) | (us == u)
    is_beam &= (rows.size == 1) | (vs == v)
    wanted = (us * us + vs * vs <= 1 + 1e-8) & ~is_beam
    return np.column_stack([us[wanted], vs[wanted]])


def safe_spacing(along: float, across: float = 0.0) -> float:
    """The spacing at which a beam with these direction cosines gains a grating lobe."""
    return float(1 / max(abs(along) + np.sqrt(max(1 - across * across, 0)), 1e-3))
