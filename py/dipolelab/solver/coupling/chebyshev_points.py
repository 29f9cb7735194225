"""Replace a wire's modes by a few point sources, for use at a distance from it.

Away from a wire, exp(−jkR)/R is smooth along it, and its values at a few Chebyshev points determine
it everywhere. So any integral along the wire becomes a short sum over those points. Chebyshev
points lie closer together towards the wire's ends, which keeps polynomial interpolation accurate.

The mutual impedance of two distant wires is then a sum over pairs of points. The wire that radiates
is replaced by its `source_strengths`, and the wire that receives by its `current_moments`. The
moments also give a wire's far field.

A wire's current is a sum of *modes*, which are short overlapping sinusoids along it. The *nodes*
are the wire's tips and the modes' peaks, and a *segment* joins two nodes. Lengths are in
wavelengths.
"""

import math
from functools import lru_cache

import numpy as np

from ...theory.space import Floats, K
from ..numerics import gauss
from .thin_wire import Wire


def count_for(length: Floats | float) -> Floats:
    """Return how many points are needed to interpolate a wave along a wire of this length.

    Chebyshev interpolation needs π points for each wavelength. The other numbers add a margin.
    """
    count: Floats = np.ceil(1.2 * np.pi * np.asarray(length)) + 4
    return count


def places(count: int) -> Floats:
    """Return the places of `count` Chebyshev points, along a wire that runs from −1/2 to 1/2."""
    return -np.cos((np.arange(count) + 0.5) * np.pi / count) / 2


@lru_cache(maxsize=256)
def current_moments(wire: Wire, count: int, span: float) -> Floats:
    """Return each mode as short currents (I × dl) at the points, indexed [point, mode].

    To integrate a smooth field along a mode's current, multiply the field at each point by that
    point's moment, and add the products.

    The `count` points cover a length `span`, which is at least the wire's. Wires of different
    lengths can thus share one set of points.
    """
    segment_count = wire.modes + 1
    # Integrate over each segment, finely enough for the polynomials and for the sinusoid.
    # `gauss` gives the places, as fractions of a segment, and the weights of Gaussian quadrature.
    fractions, weights = gauss(4 + count // segment_count + int(8 * wire.segment))
    segment_starts = _unit_nodes(wire)[:-1, None]
    along_wire = (segment_starts + fractions / segment_count) * (wire.length / span)
    shares = _interpolation(count, along_wire.tobytes()).reshape(count, *along_wire.shape)
    rising_current = np.sin(K * wire.segment * fractions) / math.sin(K * wire.segment)
    rising = weights * wire.segment * rising_current
    # A mode rises over one segment, and falls over the next.
    moments: Floats = (shares @ rising)[:, :-1] + (shares @ rising[::-1])[:, 1:]
    return moments


def source_strengths(wire: Wire, count: int) -> Floats:
    """Return each mode's field as sources of exp(−jkR)/R at the points, indexed [point, mode].

    A mode's field is exactly that of three point sources, at its two ends and at its peak. The
    interpolation shares out each of those sources among the Chebyshev points.
    """
    return wire.mode_fields(_interpolation(count, _unit_nodes(wire).tobytes()))


def _unit_nodes(wire: Wire) -> Floats:
    """Return a wire's nodes as fractions of its length. Wires of every length share them."""
    return wire._replace(length=1).nodes


@lru_cache(maxsize=64)
def _interpolation(count: int, wanted_bytes: bytes) -> Floats:
    """Return the matrix that interpolates from the Chebyshev points to some wanted places.

    It is indexed [point, place], and holds the share of each point's value in each place's value.
    The places come as an array's bytes, so that the cache can share the result among the wires.
    """
    orders, wanted = np.arange(count)[:, None], np.frombuffer(wanted_bytes)
    # These are the Chebyshev polynomials Tₙ(2x) = cos(n arccos 2x), indexed [order, x].
    at_points, at_wanted = (
        np.cos(orders * np.arccos(np.clip(2 * x, -1, 1))) for x in (places(count), wanted)
    )
    # A share is (1 + 2 Σ Tₙ(point) Tₙ(place)) / count, summed from n = 1. The matrix product also
    # includes n = 0, which adds 2 where 1 is wanted, so 1 is subtracted.
    shares: Floats = (2 * at_points.T @ at_wanted - 1) / count
    return shares
