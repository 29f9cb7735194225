"""The regular spacing in an array's positions, and the grating lobes that it causes.

A grating lobe is a direction in which every element's path differs from its path towards the beam
by whole wavelengths. That depends only on the positions, so it is worked out from them. The same
antenna then has the same grating lobes, whether it was given as a grid or as a list of points.

A lobe is described by its *cosines*: the part of its direction that lies in the line or the plane
of the array. If that vector is longer than 1, the lobe is outside the visible region.
"""

import math
from functools import cached_property

import numpy as np

from ...theory.space import Complexes, Floats, K
from ..numerics import TAU, Integers, frame_around

_SAME_PLACE = 1e-5  # wavelengths. Positions in a link are rounded to about a tenth of this
_ON_THE_LATTICE = 1e-3  # of a step
_IN_PHASE = 0.99  # a repeat has at least this fraction of the beam's field
_JUST_VISIBLE = 1 + 1e-5  # so that rounding does not lose a lobe that is exactly on the horizon
_CONE_ANGLES = np.arange(32) * (TAU / 32)


def _lengths(vectors: Floats) -> Floats:
    lengths: Floats = np.sqrt((vectors * vectors).sum(axis=-1))
    return lengths


def independent_steps(positions: Floats) -> Floats:
    """Return short offsets between points: one for a line, two for a plane, three for a solid."""
    ordered = positions[np.lexsort(positions.round(5).T)]
    offsets = np.vstack([np.diff(ordered, axis=0), ordered[1:] - ordered[0]])
    offsets = offsets[_lengths(offsets).argsort(kind="stable")]  # so that a tie goes to the shorter
    steps: list[Floats] = []
    remainders = offsets  # the part of each offset that the steps so far cannot reach
    while len(steps) < 3:
        sizes = _lengths(remainders)
        is_new = sizes > _SAME_PLACE * (1 + _lengths(offsets))
        if not is_new.any():
            break
        chosen = (is_new & (sizes < sizes[is_new].min() + _SAME_PLACE)).argmax()
        steps.append(offsets[chosen])
        unit = remainders[chosen] / sizes[chosen]
        remainders = remainders - np.outer(remainders @ unit, unit)
    return np.reshape(steps, (-1, 3))


class Lattice:
    """The positions of two or more elements, and their `independent_steps`, one in each row."""

    def __init__(self, positions: Floats, steps: Floats) -> None:
        self.offsets: Floats = positions - positions[0]
        self.dimensions = len(steps)
        self._all_steps = steps
        self.steps = steps[:2]  # a third adds no lobes: it only cancels some of them

    @cached_property
    def periods(self) -> Floats:
        """For each step, the change in cosines that adds a wavelength across that step alone."""
        return np.linalg.solve(self.steps @ self.steps.T, self.steps).astype(float)

    @cached_property
    def indexes(self) -> Integers | None:
        """Each element's place, counted in steps; or None if that does not describe them all."""
        counted = self.offsets @ self.periods.T
        whole = np.rint(counted)
        if self.dimensions > 2 or np.abs(counted - whole).max() > _ON_THE_LATTICE:
            return None
        indexes: Integers = (whole - whole.min(axis=0)).astype(np.intp)
        return indexes

    def cosines_of(self, direction: Floats) -> Floats:
        """Return the part of a direction that matters to the array. A solid array needs it all."""
        return direction if self.dimensions > 2 else self._in_plane(direction)

    def directions_of(self, cosines: Floats) -> Floats:
        """Return the directions that have given cosines, indexed [lobe, direction, xyz].

        A linear array's lobe is a cone, which is sampled. A planar array's has two sides, and the
        upper is given first.
        """
        if self.dimensions > 2:
            return cosines[:, None]
        return self._lift(cosines)

    def repeats(self, beam: Floats, reach: float = 1.0) -> Floats:
        """Return the cosines of the beam's repeats that are within `reach`, one in each row."""
        reach *= _JUST_VISIBLE
        longest_step = math.sqrt((self.steps**2).sum(axis=1).max())
        if self.dimensions <= 2 and longest_step * (math.hypot(*beam) + reach) < 1:
            return np.empty((0, 3))  # no repeat is nearer to the beam than 1 / longest_step

        # Across a step, the path is step · cosines. A repeat changes it by a whole number.
        ranges = [
            np.arange(math.ceil(-length * reach - path), math.floor(length * reach - path) + 1)
            for length, path in zip(_lengths(self.steps), self.steps @ beam, strict=True)
        ]
        orders = np.stack(np.meshgrid(*ranges, indexing="ij"), axis=-1).reshape(-1, len(ranges))
        lobes: Floats = self._in_plane(beam) + orders @ self.periods
        lobes = lobes[_lengths(lobes) <= reach]
        if self.dimensions > 2:
            lobes = self._lift(lobes[_lengths(lobes) <= _JUST_VISIBLE]).reshape(-1, 3)
        is_another_lobe = (np.abs((lobes - beam) @ self._all_steps.T) > 0.5).any(axis=1)
        lobes = lobes[is_another_lobe]
        if self.indexes is None:  # the steps tie only some of the elements together
            in_phase = np.abs(np.exp(1j * K * (lobes - beam) @ self.offsets.T).mean(axis=1))
            lobes = lobes[in_phase >= _IN_PHASE]
        return lobes

    def aimed_weights(self, weights: Complexes, beam: Floats) -> Complexes | None:
        """Return the weights without the beam's steering, as a table with an axis per step."""
        if self.indexes is None:
            return None
        table = np.zeros(self.indexes.max(axis=0) + 1, complex)
        np.add.at(table, tuple(self.indexes.T), weights * np.exp(1j * K * (self.offsets @ beam)))
        return table

    def _in_plane(self, direction: Floats) -> Floats:
        return (self.steps @ direction) @ self.periods

    def _lift(self, cosines: Floats) -> Floats:
        """Complete each of the cosines to unit vectors, by adding a part normal to the steps."""
        if len(self.steps) == 1:
            first, second, _ = frame_around(self.steps[0] / _lengths(self.steps[0]))
            normals = np.outer(np.cos(_CONE_ANGLES), -first) + np.outer(
                np.sin(_CONE_ANGLES), second
            )
        else:
            normal = np.cross(*self.steps)
            upwards = 1 if normal[2] >= 0 else -1
            normals = np.outer([upwards, -upwards], normal / _lengths(normal))
        missing = np.sqrt(np.maximum(1 - (cosines * cosines).sum(axis=1), 0))
        lifted: Floats = cosines[:, None] + missing[:, None, None] * normals
        return lifted
