"""One thin wire in the method of moments, and the field that it sets up along a parallel one.

Its current is a sum of overlapping piecewise-sinusoidal modes, and the same modes test the field
(Galerkin's method). With one mode this is the textbook's induced-EMF method. A mode's field is
exactly that of three points, its ends and its peak, so only the testing needs a quadrature.
"""

import math
from functools import lru_cache
from typing import NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from ...theory import layouts
from ...theory.space import Complexes, Floats
from ..numerics import TAU, gauss

SEGMENTS = 41  # a wire is modelled as finely as NEC-2 would with this many
OHMS = 30.0  # the impedance of free space over 4π
# The gap's width, over the wire's length. Its capacitance matters at high impedances, and this
# width agrees best with NEC-2's source, which is spread over most of one segment.
_GAP = 0.75 / SEGMENTS

Scalar = TypeVar("Scalar", bound=np.inexact)


class Wire(NamedTuple):
    length: float
    radius: float
    modes: int  # odd, so that one is centred on the feed

    @property
    def step(self) -> float:
        """From a mode's peak to its neighbours', where it has fallen to zero."""
        return self.length / (self.modes + 1)

    @property
    def nodes(self) -> Floats:
        """Where the modes peak, and the two tips."""
        return layouts.offsets(self.modes + 2, self.step)

    @property
    def gap(self) -> Floats:
        """Each mode's share of the feed voltage, which falls evenly across the gap."""
        shares = np.zeros(self.modes + 2)
        beside = (self.modes + 1) * _GAP / 8 if self.modes > 1 else 0
        shares[self.modes // 2 : self.modes // 2 + 3] = beside, 1 - 2 * beside, beside
        return shares[1:-1]

    def by_modes(self, of_nodes: NDArray[Scalar]) -> NDArray[Scalar]:
        """Each mode's field, from that of a point at each node, along the last axis."""
        ends, peaks = of_nodes[..., :-2] + of_nodes[..., 2:], of_nodes[..., 1:-1]
        field: NDArray[Scalar] = ends - 2 * math.cos(TAU * self.step) * peaks
        return field / math.sin(TAU * self.step)

    def tested(self, starts: Floats, across: Floats) -> tuple[Complexes, Complexes]:
        """∫ exp(−jkR)/R over segments that begin at `starts` from a point, `across` from its line.

        The two results weight it by a mode's rising half, and by its falling half.
        """
        # With z = ρ sinh t this is exp(−jkρ cosh t) dt, smooth however thin the wire. Its range
        # in t grows as the wire thins, and its turns with the segment.
        step, rho = self.step, across[..., None]
        points, weights = gauss(int(5 + 2 * math.asinh(step / across.min()) + 8 * step))
        low, high = (
            np.arcsinh(starts / across)[..., None],
            np.arcsinh((starts + step) / across)[..., None],
        )
        t = low + (high - low) * points
        wave = np.exp(-1j * TAU * rho * np.cosh(t)) * ((high - low) / math.sin(TAU * step))
        run = TAU * (rho * np.sinh(t) - starts[..., None])
        return (wave * np.sin(run)) @ weights, (wave * np.sin(TAU * step - run)) @ weights

    def impedances(self, along: Floats, across: Floats) -> Complexes:
        """Between its modes and those of its like at each offset: [offset, its mode, the other's].

        They depend only on the lag between two modes, so each lag is integrated once.
        """
        count = self.modes
        starts = along[:, None] + self.step * np.arange(-count - 1, count + 1)
        rising, falling = self.tested(starts, np.maximum(across, self.radius)[:, None])
        by_lag = 1j * OHMS * self.by_modes(rising[:, :-1] + falling[:, 1:])
        return by_lag[:, np.arange(count)[:, None] - np.arange(count) + count - 1]

    def impedances_to(self, other: "Wire", along: float, across: float) -> Complexes:
        """The same for a wire of another length, `along` behind it and `across` from it."""
        starts = along + self.nodes[:-1, None] - other.nodes
        rising, falling = self.tested(starts, np.array([[max(across, self.radius)]]))
        return 1j * OHMS * other.by_modes(rising[:-1] + falling[1:])


def usual_modes(length: float, radius: float) -> int:
    """As many as keep a segment twice as long as the radius, which the thin-wire kernel needs."""
    # N modes make N + 1 segments, and `| 1` may add one to make N odd: hence the 2.
    return max(min(SEGMENTS, int(length / radius / 2 - 2 + 1e-9) | 1), 1)


def smooth_drives(length: float) -> int:
    """Polynomials that span a neighbour's field: two for each wavelength, and three more."""
    return math.ceil(2 * length) + 3


@lru_cache(maxsize=128)
def shapes_of(wire: Wire, smooth: int, *, even: bool) -> tuple[Floats, Complexes]:
    """A few currents that span all that a wire can carry, [mode, shape]; and their own impedances.

    A wire is driven at its feed, by the `smooth` field of its neighbours, and at its tips by wires
    in line with it. Solving for the responses to those alone, and not for every mode, cuts the
    work more than twentyfold. Each shape is either even or odd about the feed.
    """
    few = wire.modes <= smooth + 3
    angle = np.arccos(np.linspace(-1, 1, wire.modes))
    orders = range(0, wire.modes if few else smooth, 2 if even else 1)
    drives = [np.cos(order * angle) for order in orders]
    if not few:
        first, last = np.eye(wire.modes)[[0, -1]]
        drives += [wire.gap] if even else [wire.gap, first + last, first - last]
    (own,) = wire.impedances(np.zeros(1), np.zeros(1))
    shapes = np.linalg.qr(np.linalg.solve(own.imag, np.transpose(drives))).Q
    return shapes, shapes.T @ own @ shapes
