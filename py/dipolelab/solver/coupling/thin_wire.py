"""One thin wire in the method of moments, and the field that it sets up along a parallel wire.

The *method of moments* writes the unknown current as a sum of known pieces, and solves V = Z I for
their strengths. Here the pieces are overlapping *modes*. Each mode is a sinusoid that rises from
zero over one segment and falls back to zero over the next.

The impedance between two modes is the voltage that one ampere in the first induces in the second.
It is found by integrating the first mode's field along the second, weighted by the second's own
current (Galerkin's method). With one mode, this is the textbook's induced-EMF method.

A mode's field is exactly that of three point sources, at its two ends and at its peak. So only that
last integral is numerical. Lengths are in wavelengths, and impedances in ohms. NEC-2 is the
standard program for wire antennas, against which the results are checked.
"""

import math
from functools import lru_cache
from typing import NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from ...theory import layouts
from ...theory.space import Complexes, Floats, K
from ..numerics import gauss

SEGMENTS = 41  # a wire is modelled as finely as NEC-2 would model it with this many segments
ETA_OVER_4PI = 30.0  # the impedance of free space divided by 4π, in ohms
# The width of the feed gap, as a fraction of the wire's length. Its capacitance matters at high
# impedances. This width agrees best with NEC-2's source, which covers most of one segment.
_GAP_WIDTH = 0.75 / SEGMENTS

Scalar = TypeVar("Scalar", bound=np.inexact)


class Wire(NamedTuple):
    """A straight wire, fed at its centre."""

    length: float
    radius: float
    modes: int  # an odd number, so that one mode is centred on the feed

    @property
    def segment(self) -> float:
        """The distance from one mode's peak to the next."""
        return self.length / (self.modes + 1)

    @property
    def nodes(self) -> Floats:
        """The places of the lower tip, of each mode's peak, and of the upper tip."""
        return layouts.offsets(self.modes + 2, self.segment)

    @property
    def feed_shares(self) -> Floats:
        """Each mode's share of the feed voltage, which is spread evenly across the feed's gap."""
        # The modes beside the feed are nearly straight across the narrow gap. Each covers half of
        # it, and rises to gap / (2 × segment) at its edge, so its mean over the whole gap is an
        # eighth of gap / segment.
        neighbours_share = (self.modes + 1) * _GAP_WIDTH / 8 if self.modes > 1 else 0
        by_node = np.zeros(self.modes + 2)
        feed = self.modes // 2 + 1  # the index of the central node
        by_node[feed - 1 : feed + 2] = neighbours_share, 1 - 2 * neighbours_share, neighbours_share
        return by_node[1:-1]

    def mode_fields(self, node_fields: NDArray[Scalar]) -> NDArray[Scalar]:
        """Return each mode's field, given the field of a point source at each node (the last axis).

        With Δ the segment, it is (one end + the other end − 2 cos kΔ × the peak) / sin kΔ. The sum
        is linear, so the fields may already have been integrated along another wire.
        """
        ends, peaks = node_fields[..., :-2] + node_fields[..., 2:], node_fields[..., 1:-1]
        fields: NDArray[Scalar] = ends - 2 * math.cos(K * self.segment) * peaks
        return fields / math.sin(K * self.segment)

    def impedances_to_twins(self, along: Floats, across: Floats) -> Complexes:
        """Return the impedances between this wire's modes and an identical wire's, at each offset.

        An offset is a distance `along` the wires, and a distance `across` them.
        The result is indexed [offset, this wire's mode, the other's mode]. An offset of zero gives
        the wire's own impedances. An impedance depends only on the *lag*, which is the difference
        between the two modes' indexes, so each lag is integrated once.
        """
        count = self.modes
        starts = along[:, None] + self.segment * np.arange(-count - 1, count + 1)
        # The current is taken on the axis and its field on the surface, so at least a radius away.
        distances = np.maximum(across, self.radius)[:, None]
        rising, falling = self._integrate_over_segments(starts, distances)
        # A whole mode is one segment's rising half, and the next segment's falling half.
        by_lag = 1j * ETA_OVER_4PI * self.mode_fields(rising[:, :-1] + falling[:, 1:])
        lags = np.arange(count)[:, None] - np.arange(count)
        return by_lag[:, lags + count - 1]  # `by_lag` starts at the lag 1 − count

    def impedances_to(self, other: "Wire", along: float, across: float) -> Complexes:
        """Return the impedances between this wire's modes and those of a wire of any length.

        `along` and `across` lead from the other wire's centre to this wire's.
        """
        starts = along + self.nodes[:-1, None] - other.nodes
        distance = np.array([[max(across, self.radius)]])
        rising, falling = self._integrate_over_segments(starts, distance)
        return 1j * ETA_OVER_4PI * other.mode_fields(rising[:-1] + falling[1:])

    def _integrate_over_segments(
        self, starts: Floats, across: Floats
    ) -> tuple[Complexes, Complexes]:
        """Integrate a point source's field, exp(−jkR)/R, over segments of this wire.

        Every impedance is a sum of these integrals.
        Each segment begins at the distance `starts` from the source along the wire, and at the
        distance `across` to its side. The first result weights the field by a mode's rising half,
        and the second by its falling half.
        """
        # Let z be the distance from the source along the wire, and ρ the distance across.
        # With z = ρ sinh t, the integrand becomes exp(−jkρ cosh t) dt, which is smooth however thin
        # the wire. A thinner wire has a wider range of t, and a longer segment has more cycles.
        segment, rho = self.segment, across[..., None]
        point_count = int(5 + 2 * math.asinh(segment / across.min()) + 8 * segment)
        points, weights = gauss(point_count)
        first_t = np.arcsinh(starts / across)[..., None]
        last_t = np.arcsinh((starts + segment) / across)[..., None]
        t = first_t + (last_t - first_t) * points
        field = np.exp(-1j * K * rho * np.cosh(t)) * ((last_t - first_t) / math.sin(K * segment))
        phase_from_start = K * (rho * np.sinh(t) - starts[..., None])
        rising, falling = np.sin(phase_from_start), np.sin(K * segment - phase_from_start)
        return (field * rising) @ weights, (field * falling) @ weights


def usual_modes(length: float, radius: float) -> int:
    """Return a wire's default number of modes, which is odd and at most `SEGMENTS`.

    A thick wire has fewer, because the thin-wire model needs segments of at least twice the radius.
    """
    most_segments = length / (2 * radius) + 1e-9
    modes = int(most_segments) - 1
    odd_modes = modes if modes % 2 else modes - 1
    return max(min(odd_modes, SEGMENTS), 1)


def count_polynomials(length: float) -> int:
    """Return the `polynomials` argument of `current_shapes`, for a wire of this length.

    A neighbour's field varies smoothly along the wire, so a few polynomials approximate it well.
    A longer wire spans more cycles of that field, and needs one more for each half wavelength.
    """
    return math.ceil(2 * length) + 3


class CurrentShapes(NamedTuple):
    """A few distributions of current, whose sums come close to any that the wire carries."""

    modes: Floats  # the strength of each mode in each shape, indexed [mode, shape]
    self_impedances: Complexes  # indexed [shape, shape]


@lru_cache(maxsize=128)
def current_shapes(wire: Wire, polynomials: int, *, even_only: bool) -> CurrentShapes:
    """Work out a few distributions of current, the *shapes*, that can stand in for a wire's modes.

    Each shape is even or odd about the feed. `even_only` is for wires that all stand side by side.
    It leaves out the odd shapes, and those that only a wire in line with this one could cause.

    Only three things drive a wire: its feed, the smooth field of its neighbours, and wires that are
    in line with it, which act at its tips. The shapes are its responses to those. Solving for them,
    and not for every mode, cuts the work more than twentyfold.
    """
    # The feed and the two tips add three shapes. If that would save nothing, use a polynomial for
    # each mode, which is exact.
    has_few_modes = wire.modes <= polynomials + 3
    angle = np.arccos(np.linspace(-1, 1, wire.modes))
    orders = range(0, wire.modes if has_few_modes else polynomials, 2 if even_only else 1)
    drives = [np.cos(order * angle) for order in orders]  # Chebyshev's polynomials
    if not has_few_modes:
        drives.append(wire.feed_shares)
        if not even_only:
            lower_tip, upper_tip = np.eye(wire.modes)[[0, -1]]
            drives += [lower_tip + upper_tip, lower_tip - upper_tip]
    (impedances,) = wire.impedances_to_twins(np.zeros(1), np.zeros(1))
    # Using the reactances alone keeps the shapes real. The resistances would add only a smooth
    # field, which the polynomials already cover.
    responses = np.linalg.solve(impedances.imag, np.transpose(drives))
    shapes = np.linalg.qr(responses).Q  # an orthonormal basis for the responses
    return CurrentShapes(shapes, shapes.T @ impedances @ shapes)
