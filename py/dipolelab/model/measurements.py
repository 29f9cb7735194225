"""Convert a curve's measurements, and complex weights, to the units that people quote.

A *curve* is a pattern in one plane, which is called the *cut*. Its own angles are in radians.
"""

import math
from typing import NamedTuple

import numpy as np

from ..solver import Curve, wrap
from ..theory import Complexes, Floats


class Measurements(NamedTuple):
    """The measurements of one curve. A value that the curve does not have is None.

    Angles are in degrees on the cut, from 0 to 360.
    """

    peak_deg: float | None
    hpbw_deg: float | None  # the half-power beamwidth
    fnbw_deg: float | None  # the first-null beamwidth
    sll_db: float | None  # the side lobe level
    nulls_deg: list[float]
    grating_lobes_deg: list[float]


def _degrees(angles: Floats) -> list[float]:
    """Convert angles to degrees from 0 to 360, free of rounding noise."""
    rounded: list[float] = (np.degrees(angles).round(6) % 360).tolist()
    return rounded


def _width(ends: Floats | None) -> float | None:
    """Return a beamwidth in degrees from the angles of its two edges, or None without them."""
    return None if ends is None else round(math.degrees(ends[1] - ends[0]), 9)


def headline(curve: Curve) -> dict[str, float | None]:
    """Return a curve's main measurements: its peak's angle, two beamwidths and side lobe level.

    This is for callers that do not need the lists of nulls and grating lobes. The keys are the
    first four fields of `Measurements`, in the same order, and `measure` relies on that order.
    """
    return {
        "peak_deg": curve.peak and round(math.degrees(curve.peak), 6) % 360,
        "hpbw_deg": _width(curve.half_power),
        "fnbw_deg": _width(curve.first_minima),
        "sll_db": curve.side_lobe,
    }


def measure(curve: Curve, grating_lobes: Floats) -> Measurements:
    """Collect all of a curve's measurements. `grating_lobes` has those lobes' angles in radians."""
    peak, hpbw, fnbw, sll = headline(curve).values()
    return Measurements(peak, hpbw, fnbw, sll, _degrees(curve.nulls), _degrees(grating_lobes))


def polar_weights(weights: Complexes) -> tuple[Floats, Floats]:
    """Return amplitudes, and phases in degrees within (−180, 180], free of rounding noise."""
    amplitudes = np.abs(weights).round(12)
    phases = wrap(np.angle(weights, deg=True).round(9), 360).round(9)
    # A weight of zero is given the phase 0. Adding zero turns −0.0 into 0.0.
    return amplitudes, np.where(amplitudes > 0, phases + 0.0, 0)
