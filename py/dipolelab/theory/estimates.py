"""The textbook's estimates for a uniform linear array, as distances from the beam in cos θ."""

import math

from ..solver.line import Line


def offsets(line: Line, *, hansen_woodyard: bool, orders: int) -> dict[str, dict[int, float]]:
    """For each feature, its first few orders and how far each lies from the beam."""
    n, unit = line.size, 1 / (line.size * line.spacing)
    nulls = [k for k in range(1, 2 * orders + 1) if k % n][:orders]
    lobes = [s for s in range(1, 3 * orders + 1) if s % n not in (0, n - 1)][:orders]
    if hansen_woodyard:
        return {
            "maxima": {0: 0.0},
            "half-power": {0: 0.1398 * unit},
            "nulls": {k: (2 * k - 1) * unit / 2 for k in nulls},
            "minor-lobes": {s: s * unit for s in lobes},
        }
    return {
        "maxima": {m: m / line.spacing for m in range(orders)},
        "half-power": {0: 1.391 * unit / math.pi},
        "nulls": {k: k * unit for k in nulls},
        "minor-lobes": {s: (2 * s + 1) * unit / 2 for s in lobes},
    }


def angle(cosine: float) -> float | None:
    """θ, or None outside visible space."""
    return math.acos(max(min(cosine, 1), -1)) if abs(cosine) <= 1 + 1e-9 else None


def width(cosine: float, offset: float) -> float | None:
    """The angle between the features `offset` to each side of a beam at `cosine`."""
    if abs(cosine) == 1:
        half = angle(1 - offset)
        return None if half is None else 2 * half
    before, after = angle(cosine + offset), angle(cosine - offset)
    return None if before is None or after is None else after - before
