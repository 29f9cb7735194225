"""Any array's sum around a cut, as a Fourier series in the angle.

Searching a cut takes thousands of points, at the cost of every element for each. But the series
has only about kR terms each way, R being the array's radius, so that many samples give it whole.
"""

from collections.abc import Callable

import numpy as np

from ...theory import Complexes
from ..cut.great_circles import Cut
from ..numerics import TAU, Directions
from .polynomial import Polynomial

_ROUNDED = 32  # the number of samples is a multiple of this, which suits the FFT


def around(
    total: Callable[[Directions], Complexes], cut: Cut, aperture: float, *, flat: bool
) -> Polynomial:
    """|`total`| against the angle. `flat` says that it does not change along the cut's start."""
    # The terms are Bessel functions J_m(kR), which are below rounding past kR + 12 (kR)^(1/3).
    order = np.pi * aperture
    count = _ROUNDED * int(2 * (order + 12 * order ** (1 / 3) + 6) / _ROUNDED + 1)
    index = np.arange(count)
    if flat:  # it looks the same from above and below, so half the circle will do
        half = total(cut.directions((index[: count // 2 + 1] - count // 4) * (TAU / count)))
        samples = half[count // 2 - np.abs((index + count // 4) % count - count // 2)]
    else:
        samples = total(cut.directions(index * (TAU / count)))
    # This table serves one cut, so a coarse one with more terms is the cheaper.
    return Polynomial(np.fft.fftshift(np.fft.fft(samples, norm="forward")), per_lobe=8)
