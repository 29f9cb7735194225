"""Mutual coupling of parallel thin wires, by the method of moments.

Each wire's current is a sum of overlapping piecewise-sinusoidal modes, and the same modes test the
field (Galerkin's method). With one mode this is the textbook's induced-EMF method.

Solved plainly, 64 wires of 41 modes are 2624 unknowns, and take many seconds in the page. So each
wire gets a few current shapes, and the array's symmetry halves what is left.
"""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..theory import Complexes, Floats
from .elements import Element
from .factor import Factor
from .line import Line
from .numerics import TAU, Integers, gauss
from .pattern import Pattern

SEGMENTS = 41  # a wire is modelled as finely as NEC-2 would with this many
# The gap's width, over the wire's length. Its capacitance matters at high impedances, and this
# width agrees best with NEC-2's source, which is spread over most of one segment.
_GAP = 0.75 / SEGMENTS
_OHMS = 30.0  # the impedance of free space over 4π


class Wires(NamedTuple):
    element: Element
    columns: Line
    rows: Line
    radius: float
    modes: int  # on each wire; odd, so that one is centred on the feed

    @property
    def nodes(self) -> Line:
        """Where the modes peak along a wire. Each falls to zero at its neighbours."""
        return Line(self.element.axis, self.modes, (self.element.length or 0) / (self.modes + 1))

    @property
    def gap(self) -> Floats:
        """Each mode's share of the feed voltage, which falls evenly across the gap."""
        shares = np.zeros(self.modes + 2)
        beside = (self.modes + 1) * _GAP / 8 if self.modes > 1 else 0
        shares[self.modes // 2 : self.modes // 2 + 3] = beside, 1 - 2 * beside, beside
        return shares[1:-1]


def usual_modes(length: float, radius: float) -> int:
    """As many as keep a segment twice as long as the radius, which the thin-wire kernel needs."""
    # N modes make N + 1 segments, and `| 1` may add one to make N odd: hence the 2.
    return max(min(SEGMENTS, int(length / radius / 2 - 2 + 1e-9) | 1), 1)


def _impedances(along: Floats, across: Floats, nodes: Line) -> Complexes:
    """Mutual impedance of the modes of two wires, for each offset: [offset, mode, mode]."""
    count, step = nodes.size, nodes.spacing
    starts = along[:, None] + step * np.arange(-count - 1, count + 1)
    rho = across[:, None]
    # With z = ρ sinh t, exp(−jkR)/R dz becomes exp(−jkρ cosh t) dt, smooth however thin the wire.
    low, high = np.arcsinh(starts / rho), np.arcsinh((starts + step) / rho)
    # The integrand's range in t grows as the wire thins, and its turns with the segment.
    points, weights = gauss(int(5 + 2 * math.asinh(step / across.min()) + 8 * step))
    t = low[..., None] + (high - low)[..., None] * points
    wave = np.exp(-1j * TAU * rho[..., None] * np.cosh(t)) * (high - low)[..., None]
    run = TAU * (rho[..., None] * np.sinh(t) - starts[..., None])
    rising, falling = (wave * np.sin(run)) @ weights, (wave * np.sin(TAU * step - run)) @ weights
    # A sinusoidal mode's field is that of three point sources: its two ends and its peak.
    tested = rising[:, :-1] + falling[:, 1:]
    by_lag = tested[:, :-2] + tested[:, 2:] - 2 * math.cos(TAU * step) * tested[:, 1:-1]
    lag = np.arange(count)[:, None] - np.arange(count) + count - 1
    matrices: Complexes = by_lag[:, lag] * (1j * _OHMS / math.sin(TAU * step) ** 2)
    return matrices


def _shapes(wires: Wires, reactance: Floats, *, even: bool) -> Floats:
    """A few currents that span all that one wire can carry: [mode, shape].

    A wire is driven at its feed, by the smooth field of its neighbours, and at its tips by wires
    in line with it. Solving for the responses to those alone, and not for every mode, cuts the
    work more than twentyfold. Each shape is either even or odd about the feed.
    """
    count, smooth = wires.modes, math.ceil(2 * (wires.element.length or 0)) + 3
    # `smooth` is two cosines for each wavelength of wire, and three more.
    few = count <= smooth + 3
    angle = np.arccos(np.linspace(-1, 1, count))
    orders = range(0, count if few else smooth, 2 if even else 1)
    drives = [np.cos(order * angle) for order in orders]
    if not few:
        first, last = np.eye(count)[[0, -1]]
        drives += [wires.gap] if even else [wires.gap, first + last, first - last]
    return np.linalg.qr(np.linalg.solve(reactance, np.transpose(drives)))[0]


def _solve_by_halves(
    matrix: Complexes, right: Floats, mirror: Integers, parity: Floats
) -> Complexes:
    """The array is unchanged by inversion through its centre, which takes unknown i to `parity` ×
    unknown `mirror`. So its even and odd parts solve apart, in a quarter of the time.
    """
    index, solution = np.arange(len(matrix)), np.zeros(right.shape, complex)
    for sign in (parity, -parity):
        own = index[(index < mirror) | ((index == mirror) & (sign > 0))]
        other, signs = mirror[own], sign[own, None]
        half = matrix[own[:, None], own] + matrix[own[:, None], other] * signs.T
        part = np.linalg.solve(half, (right[own] + signs * right[other]) / 2)
        solution[own] += part
        solution[other] += signs * part
    return solution


@lru_cache(maxsize=4)
def _responses(wires: Wires) -> tuple[Floats, Complexes]:
    """The shapes, and their strengths for one volt at each feed: [wire, shape, feed]."""
    lines, axis = (wires.rows, wires.columns), wires.element.axis
    # The matrix depends only on the lags between elements.
    lags = np.meshgrid(*(np.arange(line.size) for line in lines), indexing="ij")
    offsets = np.array([lag.ravel() * line.spacing for lag, line in zip(lags, lines, strict=True)])
    in_line = np.array([line.axis == axis and line.size > 1 for line in lines])
    along, across = offsets[in_line].sum(axis=0), np.linalg.norm(offsets[~in_line], axis=0)
    blocks = _impedances(along, np.maximum(across, wires.radius), wires.nodes)
    shapes = _shapes(wires, blocks[0].imag, even=not any(in_line))
    blocks = shapes.T @ blocks @ shapes

    down, right = (lag.ravel()[:, None] - lag.ravel() for lag in lags)
    matrix = blocks[np.abs(down) * wires.columns.size + np.abs(right)]
    behind = np.array([down, right])[in_line].sum(axis=0) < 0
    matrix[behind] = matrix[behind].transpose(0, 2, 1)  # reciprocity
    count, size = len(matrix), shapes.shape[1]
    feeds = np.kron(np.eye(count), (wires.gap @ shapes)[:, None])
    mirror = np.arange(count * size).reshape(count, size)[::-1].ravel()
    parity = np.tile(np.sign((shapes * shapes[::-1]).sum(axis=0)), count)
    whole = matrix.transpose(0, 2, 1, 3).reshape(count * size, -1)
    return shapes, _solve_by_halves(whole, feeds, mirror, parity).reshape(count, size, count)


def solve(wires: Wires, voltages: Complexes) -> tuple[Complexes, Pattern]:
    """Feed currents in amperes, and the pattern. A wire given no voltage is shorted."""
    shapes, strengths = _responses(wires)
    currents = shapes @ (strengths @ voltages).T
    # Each mode is itself a short dipole, so the wires are one larger array of those.
    mode = Element(2 * wires.nodes.spacing, wires.element.axis)
    factor = Factor(currents, wires.columns, wires.rows, wires.nodes)
    return wires.gap @ currents, Pattern(mode, factor)
