"""Two shortcuts for the coupling of identical wires, in a linear or planar array in free space.

The currents I on coupled wires are found by solving Z I = V, where Z is the matrix of impedances
and V holds the feed voltages.

- `impedance_matrix` builds Z quickly, because the impedances between two wires depend only on how
  many rows and columns apart they are. This nearly halves the time of a redraw for 8 × 8 wires.
- `solve_by_symmetry` splits the equations into two sets of half the size. It can do so because the
  array is unchanged by *inversion*, which takes each point r to −r, measured from the array's
  centre. This nearly halves the time too, if the wires are long.

A wire's current is a sum of *modes*, which are short overlapping sinusoids along it. A *shape* is a
fixed combination of a wire's modes, and a few shapes are enough to describe its current. Each shape
is even or odd about the feed.
"""

import numpy as np

from ...theory.space import Complexes, Floats
from ..factors.line import Line
from .thin_wire import Wire


def impedance_matrix(wire: Wire, shapes: Floats, grid: tuple[Line, Line], axis: int) -> Complexes:
    """Return the impedances between all the current shapes, indexed [wire, wire, shape, shape].

    `shapes` is indexed [mode, shape]. `grid` gives the number, spacing and axis of the columns, and
    then of the rows. Every wire is a copy of `wire`, and is parallel to `axis` (0, 1 or 2 for x, y
    or z). The wires are numbered row by row.
    """
    columns, rows = grid
    row, column = np.divmod(np.arange(rows.size * columns.size), columns.size)  # of each wire
    offsets = np.zeros((len(row), 3))  # from the first wire
    offsets[:, columns.axis] += column * columns.spacing
    offsets[:, rows.axis] += row * rows.spacing
    along, across = offsets[:, axis], np.linalg.norm(np.delete(offsets, axis, axis=1), axis=1)
    # Compute only the impedances between each wire and the first wire. Every other pair of wires
    # is as far apart as one of these pairs, so its impedances are looked up below.
    to_first_wire = shapes.T @ wire.impedances_to_twins(along, across) @ shapes

    rows_apart, columns_apart = np.abs(row[:, None] - row), np.abs(column[:, None] - column)
    matrix: Complexes = to_first_wire[rows_apart * columns.size + columns_apart]
    # Those values are for a wire that is further along `axis` than its partner. If it is behind its
    # partner instead, the two wires exchange roles, and so their two shape indexes are exchanged.
    is_behind = along[:, None] < along
    matrix[is_behind] = matrix[is_behind].transpose(0, 2, 1)  # by reciprocity
    return matrix


def solve_by_symmetry(impedances: Complexes, voltages: Floats, shapes: Floats) -> Complexes:
    """Solve Z I = V for the even and the odd part of I separately, in a quarter of the time.

    Inversion leaves the even part of the currents unchanged, and negates the odd part. In either
    part, the currents on one half of the array therefore determine those on the other half.

    There is one unknown for each shape on each wire. `shapes` is indexed [mode, shape]. Each column
    of `voltages` is a separate case to solve, and gives one column of the result.
    """
    unknowns, shape_count = np.arange(len(impedances)), shapes.shape[1]
    # Inversion takes each unknown to the same shape on the opposite wire, and negates an odd shape.
    opposite = unknowns.reshape(-1, shape_count)[::-1].ravel()
    shape_parity = np.sign((shapes * shapes[::-1]).sum(axis=0))
    parity = np.tile(shape_parity, len(unknowns) // shape_count)

    currents = np.zeros(voltages.shape, complex)
    for sign in (parity, -parity):  # the even part, and then the odd part
        # In this part, each unknown is `sign` times its opposite, so only one of the two is kept.
        # An unknown on the centre wire is its own opposite, and must be zero if its sign is −1.
        is_on_centre_wire = unknowns == opposite
        kept = unknowns[(unknowns < opposite) | (is_on_centre_wire & (sign > 0))]
        mirrored, signs = opposite[kept], sign[kept, None]
        # Add each opposite unknown's column of Z to the column of the unknown that is kept. For the
        # centre wire this doubles the column and halves `part`, which is then added twice below.
        folded = impedances[kept[:, None], kept] + impedances[kept[:, None], mirrored] * signs.T
        part = np.linalg.solve(folded, (voltages[kept] + signs * voltages[mirrored]) / 2)
        currents[kept] += part
        currents[mirrored] += signs * part
    return currents
