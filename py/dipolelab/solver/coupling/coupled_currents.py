"""Mutual coupling of parallel thin wires: solve V = Z I, by the method of moments.

Each wire induces currents in the others, so all the currents have to be found together. The method
of moments writes each current as a sum of known pieces, and solves for their *strengths*. The
smallest pieces are *modes*, which are short overlapping sinusoids along a wire.

With an unknown for every mode, 64 wires of 41 modes have 2624 unknowns, and take many seconds in
the page. So the unknowns here are the strengths of *shapes*. A shape is a fixed combination of a
wire's modes, and a few shapes are enough to describe its current. The responses to one volt at each
feed are cached, so that a change of the feeds' amplitudes or phases needs no new solution.

A current's *moment* is the current times the length over which it flows. A *grid* is a linear or
planar array, and an *image* is a wire's reflection in the ground. Lengths are in wavelengths.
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

#: To find its pattern, a wire is replaced by point sources. This many are added to the usual
#: number, because a pattern's deep nulls need more digits than the impedances do.
_EXTRA_POINTS = 4


class Wires(NamedTuple):
    """An array of parallel wires, which differ only in length."""

    wires: tuple[Wire, ...]
    centres: tuple[Vector, ...]
    axis: int  # along which they lie: 0, 1 or 2 for x, y or z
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
    #: The mean of the squared pattern over the sphere, which gives the directivity. It is None for
    #: a grid in free space, and the caller then computes it from the pattern.
    mean_square: float | None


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
    if array.are_monopoles:
        # A monopole and its image were solved as one dipole. One volt between the monopole and the
        # ground is two volts across that dipole.
        strengths, admittances = 2 * strengths, 2 * admittances
    voltages = drive.copy()
    if len(fed_by_current):
        # Find the voltages that give those feeds their currents. This assumes that all the other
        # feeds are short-circuited.
        their_admittances = admittances[fed_by_current[:, None], fed_by_current]
        voltages[fed_by_current] = np.linalg.solve(their_admittances, drive[fed_by_current])
    currents = admittances @ voltages
    shape_strengths = strengths @ voltages  # indexed [wire, shape]
    modes = (shapes @ shape_strengths[..., None])[..., 0]

    if array.grid:
        # Each mode is itself a short dipole, two segments long. The modes of all the wires form one
        # larger grid, so the pattern is that dipole's pattern times the array factor of that grid.
        wire = array.wires[0]
        factor = GridFactor(modes.T, *array.grid, Line(array.axis, wire.modes, wire.segment))
        pattern = Pattern(Dipole(array.axis, 2 * wire.segment), factor)
        return Solution(voltages, currents, modes, admittances, pattern, None)

    pattern, total_moment = _scattered_pattern(array, modes)
    # The wires have no loss, so the power P that is fed is all radiated. With M the total moment,
    # the field is E = 30 k M × pattern / r. Integrating it gives 2P = 30 (kM)² × mean_square.
    twice_power_fed = np.vdot(currents, voltages).real
    mean_square = twice_power_fed / (ETA_OVER_4PI * (K * total_moment) ** 2)
    return Solution(voltages, currents, modes, admittances, pattern, max(float(mean_square), 0))


@lru_cache(maxsize=4)
def _responses(array: Wires) -> _Responses:
    """Build the impedance matrix, and solve it for one volt at each feed in turn."""
    wires, centres, count = list(array.wires), np.array(array.centres), len(array.wires)
    lengths = np.array([wire.length for wire in wires])
    # If all the wires stand side by side, each current is symmetric about its feed. Only the even
    # (symmetric) shapes are then needed. A vertical wire's image is below it, which spoils that.
    has_collinear_images = array.grounded and array.axis == Z
    even_only = not np.ptp(centres[:, array.axis]) and not has_collinear_images
    polynomials = count_polynomials(lengths.max())  # a longer wire needs more shapes
    by_wire = [current_shapes(wire, polynomials, even_only=even_only) for wire in wires]
    shapes = np.array([each.modes for each in by_wire])

    # `blocks` holds the impedances between all the shapes, indexed [wire, wire, shape, shape].
    # A grid's regular spacing and symmetry give quicker ways to fill the matrix and to solve it.
    if array.grid:
        blocks = grid_coupling.impedance_matrix(wires[0], shapes[0], array.grid, array.axis)
    else:
        pairs = mutual_impedance.pairs_of(centres, lengths, array.axis, grounded=array.grounded)
        blocks = mutual_impedance.impedance_matrix(wires, shapes, pairs, array.axis)
        blocks[np.diag_indices(count)] += [each.self_impedances for each in by_wire]

    # There is one unknown for each shape on each wire, and one right-hand side for each feed.
    unknowns = count * shapes.shape[2]
    impedances = blocks.transpose(0, 2, 1, 3).reshape(unknowns, unknowns)
    # `feed_shares` is the voltage that each shape gets from one volt at its own wire's feed,
    # indexed [wire, shape]. Each column of `one_volt` has those for one wire, and zeros elsewhere.
    feed_shares = wires[0].feed_shares @ shapes
    one_volt = (feed_shares[:, :, None] * np.eye(count)[:, None]).reshape(unknowns, count)
    if array.grid:
        strengths = grid_coupling.solve_by_symmetry(impedances, one_volt, shapes[0])
    else:
        strengths = np.linalg.solve(impedances, one_volt).astype(complex)
    admittances = one_volt.T @ strengths  # the current at each feed, for a volt at each feed
    return _Responses(shapes, strengths.reshape(count, -1, count), admittances)


def _scattered_pattern(array: Wires, modes: Complexes) -> tuple[Pattern, float]:
    """Return the pattern of wires that are not a grid in free space, given their currents.

    Each wire is replaced by infinitesimal dipoles at a few points along it, which have the same far
    field. Each dipole's weight is its moment.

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
        # A vertical wire's image is upside down, so its points come in the opposite order.
        mirrored = weights[:, ::-1] if array.axis == Z else weights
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
