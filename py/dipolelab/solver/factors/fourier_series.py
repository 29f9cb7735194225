"""Any array's factor around one cut, as a Fourier series in the angle.

Measuring a cut takes thousands of points, and the plain sum costs every element at each of them.
But the series has only about kR terms on each side of zero, where R is the array's radius. So that
many samples of the plain sum determine the whole cut. That makes a redraw of 256 elements a
fifth faster, and it lets the nulls be found exactly, as the zeros of a polynomial.

A *cut* is a circle of directions, such as the x-y plane. The *plain sum* is Σ w exp(jk r·u) over
the elements, for a direction u.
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

    `aperture` is the array's diameter in the plane of the cut, in wavelengths.
    """
    # The terms are Bessel functions Jₘ(kR), which fall below rounding error past kR + 12 (kR)^⅓.
    kr = K * aperture / 2
    highest_order = kr + 12 * kr ** (1 / 3) + 6
    count = _FFT_MULTIPLE * int(2 * highest_order / _FFT_MULTIPLE + 1)
    samples = complex_sum(cut.directions(np.arange(count) * (TAU / count)))
    coefficients = np.fft.fftshift(np.fft.fft(samples, norm="forward"))
    # This table serves only one cut, so it is cheaper to make it coarse and give it more terms.
    return Polynomial(coefficients, nodes_per_lobe=8)
