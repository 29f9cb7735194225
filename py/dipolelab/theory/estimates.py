"""The textbook's estimates for N equal elements d apart, as distances from the beam in cos θ."""

import math

HALF_POWER_ARGUMENT = 1.391  # the x at which sin(x)/x falls to 1/√2


def features(
    n: int, d: float, *, hansen_woodyard: bool, orders: int
) -> dict[str, dict[int, float]]:
    """For each feature of the pattern, how far its first few orders lie from the beam.

    Maxima are at mλ/d, half power at 1.391λ/πNd, nulls at iλ/Nd (i no multiple of N), and minor
    lobes at (2s + 1)λ/2Nd. The extra phase of Hansen and Woodyard brings each nearer by λ/2Nd,
    and half power to 0.1398λ/Nd.

    >>> features(10, 0.5, hansen_woodyard=False, orders=2)["nulls"]
    {1: 0.2, 2: 0.4}
    """
    unit = 1 / (n * d)
    nulls = [i for i in range(1, 2 * orders + 1) if i % n][:orders]
    lobes = [s for s in range(1, 3 * orders + 1) if s % n not in (0, n - 1)][:orders]
    if hansen_woodyard:
        return {
            "maxima": {0: 0.0},
            "half-power": {0: 0.1398 * unit},
            "nulls": {i: (2 * i - 1) * unit / 2 for i in nulls},
            "minor-lobes": {s: s * unit for s in lobes},
        }
    return {
        "maxima": {m: m / d for m in range(orders)},
        "half-power": {0: HALF_POWER_ARGUMENT * unit / math.pi},
        "nulls": {i: i * unit for i in nulls},
        "minor-lobes": {s: (2 * s + 1) * unit / 2 for s in lobes},
    }


def angle(cosine: float) -> float | None:
    """Return the direction that has a given cosine.

    θ = acos(cos θ), or None if that is outside the visible region.

    >>> angle(1), angle(1.2)
    (0.0, None)
    """
    return math.acos(max(min(cosine, 1), -1)) if abs(cosine) <= 1 + 1e-9 else None


def width(cosine: float, offset: float) -> float | None:
    """Return a beamwidth.

    acos(cos θ₀ − Δ) − acos(cos θ₀ + Δ): the angle between features Δ to each side of the beam.

    An end-fire beam is a cone around the axis, and its width is 2 acos(1 − Δ).

    >>> round(math.degrees(width(cosine=0, offset=0.2)), 1)  # the FNBW of ten at λ/2
    23.1
    """
    if abs(cosine) == 1:
        half = angle(1 - offset)
        return None if half is None else 2 * half
    before, after = angle(cosine + offset), angle(cosine - offset)
    return None if before is None or after is None else after - before
