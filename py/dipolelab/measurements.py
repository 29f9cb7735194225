"""A curve's measurements in the units that people quote."""

from typing import NamedTuple

import numpy as np

from .physics.curve import Curve
from .physics.numerics import Floats


class Measurements(NamedTuple):
    """Angles are degrees on the cut, from 0 to 360. What does not exist is None."""

    peak_deg: float | None
    hpbw_deg: float | None
    fnbw_deg: float | None
    sll_db: float | None
    nulls_deg: list[float]
    grating_lobes_deg: list[float]


def _degrees(angles: Floats) -> list[float]:
    rounded: list[float] = (np.degrees(angles).round(6) % 360).tolist()
    return rounded


def _width(ends: Floats | None) -> float | None:
    return None if ends is None else round(float(np.degrees(ends[1] - ends[0])), 9)


def measure(curve: Curve, *, grating: bool) -> Measurements:
    """Equal lobes are named as grating lobes only if the array has a `grating` lobe at all."""
    return Measurements(
        peak_deg=None if curve.peak is None else _degrees(np.array([curve.peak]))[0],
        hpbw_deg=_width(curve.half_power),
        fnbw_deg=_width(curve.first_minima),
        sll_db=None if curve.side_lobe is None else curve.side_lobe[1],
        nulls_deg=_degrees(curve.nulls),
        grating_lobes_deg=_degrees(curve.grating_lobes) if grating else [],
    )
