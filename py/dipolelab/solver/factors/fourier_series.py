"""Write the array factor of any array, around one cut, as a Fourier series in the angle.

A *cut* is a circle of directions, such as the x-y plane. The *plain sum* is the array factor
Σ w exp(jk r·u) in a direction u, with one term for each element's weight w and position r.

Measuring a cut takes thousands of points, and the plain sum is slow at so many. But in the angle t
on the cut, it is also a series Σ cₘ exp(jmt), in which m runs only from about −kR to kR. R is the
array's radius. So about 2kR samples of the plain sum determine the whole cut. That makes a redraw
of 256 elements a fifth faster. The series is a polynomial in exp(jt), so it also lets the nulls be
found exactly, as that polynomial's zeros.
"""

from collections.abc import Callable

import numpy as np

from ...theory import Complexes
from ...theory.space import K
from ..cut.great_circles import CutPlane
from ..numerics import TAU, Directions
from .polynomial import Polynomial

_FFT_MULTIPLE = 32  # the number of samples is a multiple of this, which suits the FFT


def series_around(
    complex_sum: Callable[[Directions], Complexes], cut: CutPlane, aperture: float
) -> Polynomial:
    """Return the magnitude of an array's `complex_sum`, as a function of the angle on a cut.

    `complex_sum` computes the plain sum. `aperture` is the array's diameter in the plane of the
    cut, in wavelengths. The result can be called with angles in radians, and also has `zeros`.
    """
    # The terms are Bessel functions Jₘ(kR), which fall below rounding error past kR + 12 (kR)^⅓.
    kr = K * aperture / 2
    highest_order = kr + 12 * kr ** (1 / 3) + 6
    count = _FFT_MULTIPLE * int(2 * highest_order / _FFT_MULTIPLE + 1)
    samples = complex_sum(cut.directions(np.arange(count) * (TAU / count)))
    coefficients = np.fft.fftshift(np.fft.fft(samples, norm="forward"))
    # `Polynomial` evaluates itself from a table of Taylor series, at angles that it calls nodes.
    # This table serves only one cut, so it is cheaper to have few nodes, with more terms at each.
    return Polynomial(coefficients, nodes_per_lobe=8)
