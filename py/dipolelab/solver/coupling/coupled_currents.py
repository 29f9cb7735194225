"""Mutual coupling of parallel thin wires: V = Z I, by the method of moments.

Solved plainly, 64 wires of 41 modes are 2624 unknowns, and take many seconds in the page. So each
wire gets a few current shapes; the responses to one volt at each feed are kept while only the
weights change; and a grid in free space is solved in two halves, by its symmetry.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...theory import ground
from ...theory.space import Complexes, Floats, Z
from ..elements import Element
from ..factors.grid_factor import Factor
from ..factors.line import Line
from ..factors.scattered_factor import Sources, Spread
from ..ground_plane import Ground
from ..numerics import TAU, Integers, Vector
from ..pattern import Pattern
from . import mutual_impedance
from .thin_wire import OHMS, Wire, shapes_of, smooth_drives


class Wires(NamedTuple):
    wires: tuple[Wire, ...]  # they differ in length alone
    centres: tuple[Vector, ...]
    axis: int
    grounded: bool
    grid: tuple[Line, Line] | None  # its columns and rows, if it is one, in free space


class Solution(NamedTuple):
    voltages: Complexes
    currents: Complexes  # at the feeds, in amperes
    modes: Complexes  # [wire, mode]
    admittances: Complexes  # I = Y V
    pattern: Pattern
    mean_square: float | None  # of the pattern, where the power fed is the quicker way to it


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


def _grid_matrix(wire: Wire, shapes: Floats, grid: tuple[Line, Line], axis: int) -> Complexes:
    """[wire, wire, shape, shape], which depends only on the lags between elements."""
    lines = grid[::-1]
    lags = np.meshgrid(*(np.arange(line.size) for line in lines), indexing="ij")
    offsets = np.array([lag.ravel() * line.spacing for lag, line in zip(lags, lines, strict=True)])
    in_line = np.array([line.axis == axis and line.size > 1 for line in lines])
    along, across = offsets[in_line].sum(axis=0), np.linalg.norm(offsets[~in_line], axis=0)
    blocks = shapes.T @ wire.impedances(along, across) @ shapes
    down, right = (lag.ravel()[:, None] - lag.ravel() for lag in lags)
    matrix: Complexes = blocks[np.abs(down) * grid[0].size + np.abs(right)]
    behind = np.array([down, right])[in_line].sum(axis=0) < 0
    matrix[behind] = matrix[behind].transpose(0, 2, 1)  # reciprocity
    return matrix


@lru_cache(maxsize=4)
def _responses(array: Wires) -> tuple[Floats, Complexes, Complexes]:
    """The shapes, [wire, mode, shape]; their strengths for a volt at each feed; the admittances."""
    wires, centres, count = list(array.wires), np.array(array.centres), len(array.wires)
    lengths = np.array([wire.length for wire in wires])
    even = not np.ptp(centres[:, array.axis]) and not (array.grounded and array.axis == Z)
    found = [shapes_of(wire, smooth_drives(lengths.max()), even=even) for wire in wires]
    shapes = np.array([each for each, _ in found])
    if array.grid:
        blocks = _grid_matrix(wires[0], shapes[0], array.grid, array.axis)
    else:
        pairs = mutual_impedance.pairs_of(centres, lengths, array.axis, grounded=array.grounded)
        blocks = mutual_impedance.impedance_matrix(wires, shapes, pairs, array.axis)
        blocks[np.diag_indices(count)] += [own for _, own in found]
    size = shapes.shape[2]
    matrix = blocks.transpose(0, 2, 1, 3).reshape(count * size, -1)
    feeds = ((wires[0].gap @ shapes)[:, :, None] * np.eye(count)[:, None]).reshape(-1, count)
    if array.grid:
        mirror = np.arange(count * size).reshape(count, size)[::-1].ravel()
        parity = np.tile(np.sign((shapes[0] * shapes[0, ::-1]).sum(axis=0)), count)
        strengths = _solve_by_halves(matrix, feeds, mirror, parity)
    else:
        strengths = np.linalg.solve(matrix, feeds).astype(complex)
    return shapes, strengths.reshape(count, size, count), feeds.T @ strengths


def _radiating(array: Wires, modes: Complexes) -> tuple[Pattern, float]:
    """The currents as short dipoles at a few points of each wire; and the sum of their sizes."""
    span = max(wire.length for wire in array.wires)
    count = (
        int(mutual_impedance.points_for(span)) + 4
    )  # deep nulls need more digits than impedances do
    moments = np.array([mutual_impedance.moments(wire, count, span) for wire in array.wires])
    centres, weights = np.array(array.centres), (moments @ modes[..., None])[..., 0]
    scale = float((moments.sum(axis=1) * np.abs(modes)).sum())
    if array.grounded:
        upside_down = weights[:, ::-1] if array.axis == Z else weights
        below, mirrored = ground.images(centres, upside_down, ground.image_sign(array.axis))
        centres, weights, scale = (
            np.vstack([centres, below]),
            np.vstack([weights, mirrored]),
            2 * scale,
        )
    spread = Spread(array.axis, span * mutual_impedance.chebyshev_points(count))
    sources = Sources(centres, weights, spread, scale)
    return Pattern(Element(0, array.axis), sources, Ground() if array.grounded else None), scale


def solve(array: Wires, drive: Complexes, by_current: Integers) -> Solution:
    """`drive` is each feed's voltage, or for those listed its current. No voltage is a short."""
    shapes, strengths, admittances = _responses(array)
    voltages = drive.copy()
    if len(by_current):
        among = admittances[by_current[:, None], by_current]
        voltages[by_current] = np.linalg.solve(among, drive[by_current])
    currents = admittances @ voltages
    modes = (shapes @ (strengths @ voltages)[..., None])[..., 0]
    if array.grid:  # each mode is itself a short dipole, so the wires are one larger grid of those
        wire = array.wires[0]
        factor = Factor(modes.T, *array.grid, Line(array.axis, wire.modes, wire.step))
        pattern = Pattern(Element(2 * wire.step, array.axis), factor)
        return Solution(voltages, currents, modes, admittances, pattern, None)
    pattern, scale = _radiating(array, modes)
    # A current moment M radiates E = 30 k M sin γ / r, and no power is lost.
    mean = np.vdot(currents, voltages).real / (OHMS * (TAU * scale) ** 2)
    return Solution(voltages, currents, modes, admittances, pattern, max(float(mean), 0))
