"""The regular spacing in an array's positions, and the grating lobes that it causes.

A grating lobe is a direction in which every element's path differs from its path towards the beam
by whole wavelengths. That depends only on the positions, so it is worked out from them. The same
antenna then has the same grating lobes, whether it was given as a grid or as a list of points.

Three terms are used here and by the callers:

- A *step* is the offset from an element to a neighbour, in wavelengths. A linear array has one
  step, a planar array has two, and a solid (three-dimensional) array has three.
- A lobe's *cosines* are its direction cosines, projected onto the line or the plane of the array.
  If that vector is longer than 1, the lobe is outside the visible region.
- A *repeat* of the beam is a grating lobe, whether or not it is in the visible region.
"""

import math
from functools import cached_property

import numpy as np

from ...theory.space import Complexes, Floats, K
from ..numerics import TAU, Integers, frame_around

_SAME_PLACE = 1e-5  # wavelengths. Positions in a link are rounded to about a tenth of this
_ON_THE_LATTICE = 1e-3  # an element may miss its lattice point by this fraction of a step
_IN_PHASE = 0.99  # a repeat has at least this fraction of the beam's field
_JUST_VISIBLE = 1 + 1e-5  # so that rounding does not lose a lobe that is exactly on the horizon
_CONE_ANGLES = np.arange(32) * (TAU / 32)  # where a cone is sampled, around its axis


def _lengths(vectors: Floats) -> Floats:
    """Return the length of each vector. The last axis holds a vector's components."""
    lengths: Floats = np.sqrt((vectors * vectors).sum(axis=-1))
    return lengths


def independent_steps(positions: Floats) -> Floats:
    """Find the steps of an array from its positions, and return one step in each row.

    The first step is the shortest offset between neighbours. Each further step is the offset that
    leaves the line or the plane of the earlier steps by the least distance. For example, a grid in
    the x-y plane with the spacings 0.5 and 0.7 has the steps (0.5, 0, 0) and (0, 0.7, 0).
    """
    # The candidates are the offsets between neighbours in sorted order, and from the first point.
    ordered = positions[np.lexsort(positions.round(5).T)]
    offsets = np.vstack([np.diff(ordered, axis=0), ordered[1:] - ordered[0]])
    offsets = offsets[_lengths(offsets).argsort(kind="stable")]  # so that a tie goes to the shorter
    steps: list[Floats] = []
    remainders = offsets  # the part of each offset that the steps so far cannot reach
    while len(steps) < 3:
        sizes = _lengths(remainders)
        # An error in a step's direction grows with distance, so a long offset has more tolerance.
        adds_dimension = sizes > _SAME_PLACE * (1 + _lengths(offsets))
        if not adds_dimension.any():
            break
        is_smallest = sizes < sizes[adds_dimension].min() + _SAME_PLACE
        chosen = (adds_dimension & is_smallest).argmax()
        steps.append(offsets[chosen])
        unit = remainders[chosen] / sizes[chosen]
        remainders = remainders - np.outer(remainders @ unit, unit)
    return np.reshape(steps, (-1, 3))


class Lattice:
    """The spacing of two or more elements, from which their grating lobes are found.

    It is made from their positions and their steps, each with one vector in a row.
    """

    def __init__(self, positions: Floats, steps: Floats) -> None:
        self.offsets: Floats = positions - positions[0]  # of each element from the first
        self.dimensions = len(steps)
        self.is_solid = self.dimensions > 2
        self._all_steps = steps
        # Lobes are found from the first two steps. A solid array is a stack of planar layers, and
        # the stacking can only cancel some of a layer's lobes, so a third step adds none.
        self.steps = steps[:2]

    @cached_property
    def periods(self) -> Floats:
        """The offsets in cosines from one repeat to the next, one for each step.

        Each adds one wavelength of path difference across its own step, and none across the other.
        For a spacing d, its length is 1/d. These vectors are also called the reciprocal lattice.
        """
        return np.linalg.solve(self.steps @ self.steps.T, self.steps).astype(float)

    @cached_property
    def indexes(self) -> Integers | None:
        """Each element's column and row, counted in steps from 0, and indexed [element, step].

        It is None if the array is solid, or irregular: some element lies between whole steps.
        """
        counted = self.offsets @ self.periods.T
        whole = np.rint(counted)
        if self.is_solid or np.abs(counted - whole).max() > _ON_THE_LATTICE:
            return None
        indexes: Integers = (whole - whole.min(axis=0)).astype(np.intp)
        return indexes

    def cosines_of(self, direction: Floats) -> Floats:
        """Project a direction onto the array's line or plane. A solid array leaves it unchanged."""
        return direction if self.is_solid else self._project(direction)

    def directions_of(self, cosines: Floats) -> Floats:
        """Return the directions that have given cosines, indexed [lobe, direction, xyz].

        A linear array's lobe is a cone, which is sampled. A planar array's has two sides, and the
        upper is given first.
        """
        if self.is_solid:
            return cosines[:, None]
        return self._unit_vectors(cosines)

    def repeats(self, beam: Floats, reach: float = 1.0) -> Floats:
        """Return the cosines of the grating lobes, one in each row, given those of the beam.

        Only cosines no longer than `reach` are returned. A reach of 1 is the visible region. A
        greater reach also finds lobes outside that region, whose edges may still be visible.
        """
        reach *= _JUST_VISIBLE
        longest_step = math.sqrt((self.steps**2).sum(axis=1).max())
        if not self.is_solid and longest_step * (math.hypot(*beam) + reach) < 1:
            return np.empty((0, 3))  # no repeat is nearer to the beam than 1 / longest_step

        # The path difference across a step is step · cosines. At a repeat, it differs from the
        # beam's by a whole number of wavelengths, which is called the repeat's order.
        order_ranges = [
            np.arange(math.ceil(-length * reach - path), math.floor(length * reach - path) + 1)
            for length, path in zip(_lengths(self.steps), self.steps @ beam, strict=True)
        ]
        order_grids = np.meshgrid(*order_ranges, indexing="ij")
        orders = np.stack(order_grids, axis=-1).reshape(-1, len(order_ranges))
        lobes: Floats = self._project(beam) + orders @ self.periods
        lobes = lobes[_lengths(lobes) <= reach]
        if self.is_solid:  # each side of the first two steps' plane must be tested separately
            lobes = self._unit_vectors(lobes[_lengths(lobes) <= _JUST_VISIBLE]).reshape(-1, 3)
        # Leave out the beam itself, whose order is zero along every step.
        is_another_lobe = (np.abs((lobes - beam) @ self._all_steps.T) > 0.5).any(axis=1)
        lobes = lobes[is_another_lobe]
        if self.indexes is None:
            # Elements that are not whole steps apart may be out of phase, so sum all their waves.
            relative_field = np.abs(np.exp(1j * K * (lobes - beam) @ self.offsets.T).mean(axis=1))
            lobes = lobes[relative_field >= _IN_PHASE]
        return lobes

    def aimed_weights(self, weights: Complexes, beam: Floats) -> Complexes | None:
        """Remove from the weights the phases that steer to `beam`, and arrange them by `indexes`.

        What remains is the taper, and any phase that the steering does not explain. From it, the
        callers measure the beam's shape, or check where the weights really steer. `beam` is given
        as cosines.

        The table has an axis for each step, and a zero wherever there is no element. An array
        without `indexes` has no such table, and gives None.
        """
        if self.indexes is None:
            return None
        table = np.zeros(self.indexes.max(axis=0) + 1, complex)
        np.add.at(table, tuple(self.indexes.T), weights * np.exp(1j * K * (self.offsets @ beam)))
        return table

    def _project(self, direction: Floats) -> Floats:
        """Project a direction onto the line or the plane of `steps`."""
        return (self.steps @ direction) @ self.periods

    def _unit_vectors(self, cosines: Floats) -> Floats:
        """Undo `_project`: add to the cosines each normal part that makes their length 1."""
        if len(self.steps) == 1:
            first, second, _ = frame_around(self.steps[0] / _lengths(self.steps[0]))
            cos, sin = np.cos(_CONE_ANGLES), np.sin(_CONE_ANGLES)
            normals = np.outer(cos, -first) + np.outer(sin, second)
        else:
            normal = np.cross(*self.steps)
            upwards = 1 if normal[2] >= 0 else -1
            normals = np.outer([upwards, -upwards], normal / _lengths(normal))
        normal_length = np.sqrt(np.maximum(1 - (cosines * cosines).sum(axis=1), 0))
        directions: Floats = cosines[:, None] + normal_length[:, None, None] * normals
        return directions
