"""Mutual coupling of parallel thin wires: solve V = Z I, by the method of moments.

Solved plainly, 64 wires of 41 modes have 2624 unknowns, and take many seconds in the page. So each
wire's current is reduced to a few `current_shapes`. The responses to one volt at each feed are then
kept, so that a change of weights needs no new solution.

A wire's current is a sum of *modes*, which are short overlapping sinusoids along it. A *shape* is a
fixed combination of a wire's modes, and a few shapes are enough to describe its current. The
unknowns are the *strengths* of the shapes. A *moment* is a current times the length over which it
flows. A *grid* is a linear or planar array, and an *image* is a wire's reflection in the ground.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...theory import ground
from ...theory.space import Complexes, Floats, K, Z
from ..elements import Dipole, IdealDipole
from ..factors.grid_factor import GridFactor
from ..factors.line import Line
from ..factors.scattered_factor import PointsOnWire, ScatteredFactor
from ..ground_plane import Ground
from ..numerics import Integers, Vector
from ..pattern import Pattern
from . import chebyshev_points, grid_coupling, mutual_impedance
from .thin_wire import ETA_OVER_4PI, Wire, count_polynomials, current_shapes

_EXTRA_POINTS = 4  # a pattern's deep nulls need more digits than the impedances do


class Wires(NamedTuple):
    """An array of parallel wires, which differ only in length."""

    wires: tuple[Wire, ...]
    centres: tuple[Vector, ...]
    axis: int  # along which they lie
    grounded: bool  # whether they are above a ground, so that each has a separate image
    grid: tuple[Line, Line] | None  # the columns and the rows, if it is a grid in free space
    #: Whether only the upper half of each wire is real, and the lower half is its image.
    are_monopoles: bool = False


class Solution(NamedTuple):
    """The currents on coupled wires, and the field that they radiate."""

    voltages: Complexes  # at the feeds
    currents: Complexes  # at the feeds, in amperes
    modes: Complexes  # the current along each wire, indexed [wire, mode]
    admittances: Complexes  # Y, where I = Y V at the feeds
    pattern: Pattern
    mean_square: float | None  # of the pattern, if it has been found from the power that is fed


class _Responses(NamedTuple):
    """What the wires do when one volt is applied at each feed in turn."""

    shapes: Floats  # indexed [wire, mode, shape]
    strengths: Complexes  # of the shapes, indexed [wire, shape, feed]
    admittances: Complexes  # the currents at the feeds, indexed [feed, feed]


def solve(array: Wires, drive: Complexes, fed_by_current: Integers) -> Solution:
    """Find the currents, given each feed's voltage. A feed with no voltage is short-circuited.

    For the feeds listed in `fed_by_current`, `drive` gives the current and not the voltage.
    """
    shapes, strengths, admittances = _responses(array)
    if array.are_monopoles:  # a volt between a monopole and the ground is two across its dipole
        strengths, admittances = 2 * strengths, 2 * admittances
    voltages = drive.copy()
    if len(fed_by_current):
        # Find the voltages that give those feeds their currents.
        their_admittances = admittances[fed_by_current[:, None], fed_by_current]
        voltages[fed_by_current] = np.linalg.solve(their_admittances, drive[fed_by_current])
    currents = admittances @ voltages
    shape_strengths = strengths @ voltages  # indexed [wire, shape]
    modes = (shapes @ shape_strengths[..., None])[..., 0]

    if array.grid:  # each mode is itself a short dipole, so the wires make one larger grid of those
        wire = array.wires[0]
        factor = GridFactor(modes.T, *array.grid, Line(array.axis, wire.modes, wire.segment))
        pattern = Pattern(Dipole(array.axis, 2 * wire.segment), factor)
        return Solution(voltages, currents, modes, admittances, pattern, None)

    pattern, total_moment = _scattered_pattern(array, modes)
    # No power is lost, and a current moment M radiates E = 30 k M sin γ / r.
    twice_power_fed = np.vdot(currents, voltages).real
    mean_square = twice_power_fed / (ETA_OVER_4PI * (K * total_moment) ** 2)
    return Solution(voltages, currents, modes, admittances, pattern, max(float(mean_square), 0))


@lru_cache(maxsize=4)
def _responses(array: Wires) -> _Responses:
    """Build the impedance matrix, and solve it for one volt at each feed in turn."""
    wires, centres, count = list(array.wires), np.array(array.centres), len(array.wires)
    lengths = np.array([wire.length for wire in wires])
    # Wires that stand side by side drive each other symmetrically, so their currents are even.
    has_collinear_images = array.grounded and array.axis == Z
    even_only = not np.ptp(centres[:, array.axis]) and not has_collinear_images
    polynomials = count_polynomials(lengths.max())
    by_wire = [current_shapes(wire, polynomials, even_only=even_only) for wire in wires]
    shapes = np.array([each.modes for each in by_wire])

    if array.grid:
        blocks = grid_coupling.impedance_matrix(wires[0], shapes[0], array.grid, array.axis)
    else:
        pairs = mutual_impedance.pairs_of(centres, lengths, array.axis, grounded=array.grounded)
        blocks = mutual_impedance.impedance_matrix(wires, shapes, pairs, array.axis)
        blocks[np.diag_indices(count)] += [each.self_impedances for each in by_wire]

    # There is one unknown for each shape on each wire, and one right-hand side for each feed.
    unknowns = count * shapes.shape[2]
    impedances = blocks.transpose(0, 2, 1, 3).reshape(unknowns, unknowns)
    feed_shares = wires[0].feed_shares @ shapes  # of a feed's voltage, indexed [wire, shape]
    one_volt = (feed_shares[:, :, None] * np.eye(count)[:, None]).reshape(unknowns, count)
    if array.grid:
        strengths = grid_coupling.solve_by_symmetry(impedances, one_volt, shapes[0])
    else:
        strengths = np.linalg.solve(impedances, one_volt).astype(complex)
    admittances = one_volt.T @ strengths  # the current at each feed, for a volt at each feed
    return _Responses(shapes, strengths.reshape(count, -1, count), admittances)


def _scattered_pattern(array: Wires, modes: Complexes) -> tuple[Pattern, float]:
    """Replace each wire's current by ideal dipoles at a few points, and return their pattern.

    The pattern is divided by the sum of the magnitudes of all the moments, which is also returned.
    """
    span = max(wire.length for wire in array.wires)
    count = int(chebyshev_points.count_for(span)) + _EXTRA_POINTS
    moments = np.array(
        [chebyshev_points.current_moments(wire, count, span) for wire in array.wires]
    )
    centres, weights = np.array(array.centres), (moments @ modes[..., None])[..., 0]
    total_moment = float((moments.sum(axis=1) * np.abs(modes)).sum())
    if array.grounded:
        mirrored = weights[:, ::-1] if array.axis == Z else weights  # a vertical image is inverted
        image_centres, image_weights = ground.images(
            centres, mirrored, ground.image_sign(array.axis)
        )
        centres, weights = np.vstack([centres, image_centres]), np.vstack([weights, image_weights])
        total_moment *= 2
    points = PointsOnWire(array.axis, span * chebyshev_points.places(count))
    factor = ScatteredFactor(centres, weights, points, total_moment)
    # Any images are already in the factor, so this ground only makes the field zero below it.
    ground_plane = Ground() if array.grounded or array.are_monopoles else None
    return Pattern(IdealDipole(array.axis), factor, ground_plane), total_moment
