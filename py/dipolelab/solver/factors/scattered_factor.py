"""The array factor of sources at any positions.

Circular and custom arrays take this path, and so does a vertical array over ground. There is no
regular spacing to exploit, so this is the plain sum, Σ w exp(jk r·u).

Each source has a complex weight w, and a position r in wavelengths. A direction u is a unit vector.
`Directions` holds many of them, as three arrays of their x, y and z components. A *cut* is a circle
of directions, such as the x-y plane. Its plane is spanned by the unit vectors `start` (at 0°) and
`quarter` (at 90°).
"""

from typing import NamedTuple

import numpy as np

from ...theory.space import Complexes, Floats, K, X, Y
from ..cut.great_circles import CutPlane
from ..numerics import CHUNK, TAU, Directions, Function, Vector
from .fourier_series import series_around

_TABLE_SIZE = 4096  # a power of two. The series in `_phasors` is then exact to 1.5e-14
_AROUND_CIRCLE = np.exp(1j * TAU * np.arange(_TABLE_SIZE) / _TABLE_SIZE)


def _phasors(paths: Floats) -> Complexes:
    """Return exp(jk × path), for paths in wavelengths.

    Each is the nearest entry of a table, turned through the small angle that remains. In the page
    that is 1.7 times faster than a sine and a cosine, which take most of a large array's time.
    """
    steps = paths * _TABLE_SIZE
    nearest = np.rint(steps)
    angle = (steps - nearest) * (TAU / _TABLE_SIZE)
    square = angle * angle
    phasors = np.empty(paths.shape, complex)
    phasors.real, phasors.imag = 1 - square / 2, angle * (1 - square / 6)  # Taylor's series
    # The mask brings an index into the first cycle.
    phasors *= _AROUND_CIRCLE.take(nearest.astype(np.intp) & (_TABLE_SIZE - 1))
    return phasors


class PointsOnWire(NamedTuple):
    """The points into which each source is divided, when it stands for a coupled wire's current.

    With mutual coupling, each wire's current has its own shape, so no single element pattern suits
    them all. Each wire is then treated as several point sources, each with its own weight.
    """

    axis: int  # along which the wires lie
    offsets: Floats  # of the points from a wire's centre, in wavelengths

    def phasors(self, cosines: Floats) -> Complexes:
        """Return exp(jk × offset × cosine), indexed [cosine, point]."""
        return np.exp(1j * K * cosines[:, None] * self.offsets)


class ScatteredFactor:
    """Call it with directions u to get |Σ w exp(jk r·u)| / `scale`. The usual scale is Σ|w|.

    With `points_on_wire`, the weights are indexed [source, point].

    Two factors are equal if their sources are equal, so that a factor can be a key in a cache. The
    search for the pattern's maximum is then not repeated when the student only changes the cut.
    """

    def __init__(
        self,
        positions: Floats,
        weights: Complexes,
        points_on_wire: PointsOnWire | None = None,
        scale: float | None = None,
    ) -> None:
        weights = weights.reshape(len(positions), -1)
        radiates = weights.any(axis=1)
        positions = positions[radiates]
        centre = (positions.min(axis=0) + positions.max(axis=0)) / 2
        self.positions: Floats = positions - centre
        self.weights: Complexes = weights[radiates] / (scale or np.abs(weights).sum())
        self.points_on_wire = points_on_wire
        wire = points_on_wire and (points_on_wire.axis, points_on_wire.offsets.tobytes())
        self._identity = self.positions.tobytes(), self.weights.tobytes(), wire

    def __hash__(self) -> int:
        return hash(self._identity)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, ScatteredFactor) and self._identity == other._identity

    def __call__(self, u: Directions) -> Floats:
        return np.abs(self._complex_sum(u))

    def along(self, cut: CutPlane) -> Function:
        """Return the factor as a fast function of the angle on a cut."""
        return series_around(self._complex_sum, cut, self.aperture(cut))

    def on_cosine_grid(self, u: Floats, v: Floats) -> Complexes:
        """Return a horizontal array's complex sum for every pair of cosines along x and along y.

        Here `u` and `v` are direction cosines along x and y. The result is indexed [0, v, u]. The
        first axis has length 1, and is there to match the result of `GridFactor.on_cosine_grid`.
        """
        along_x = np.exp(1j * K * u[:, None] * self.positions[:, X])
        along_y = np.exp(1j * K * v[:, None] * self.positions[:, Y])
        return np.array([(along_y * self.weights[:, 0]) @ along_x.T])

    def spans(self) -> Floats:
        """Return the array's size along x, y and z, in wavelengths."""
        spans: Floats = np.ptp(self.positions, axis=0)
        if self.points_on_wire:
            spans[self.points_on_wire.axis] += np.ptp(self.points_on_wire.offsets)
        return spans

    def diameter(self, *axes: Vector | Floats) -> float:
        """Return the array's diameter when it is projected onto some axes, or a little more."""
        projected = self.positions @ np.array(axes).T
        radius = np.sqrt((projected**2).sum(axis=1).max())
        wire_length = np.ptp(self.points_on_wire.offsets) if self.points_on_wire else 0
        return float(2 * radius + wire_length)

    def aperture(self, cut: CutPlane) -> float:
        """Return the array's diameter as seen in the plane of a cut."""
        return self.diameter(cut.start, cut.quarter)

    def _complex_sum(self, u: Directions) -> Complexes:
        """Return Σ w exp(jk r·u) for each direction, working through them a chunk at a time."""
        vectors = np.empty((*np.broadcast(*u).shape, 3))
        for axis, cosines in enumerate(u):
            vectors[..., axis] = cosines
        listed = vectors.reshape(-1, 3)
        total = np.empty(len(listed), complex)
        for start in range(0, len(listed), CHUNK):
            chunk = slice(start, start + CHUNK)
            by_point = _phasors(listed[chunk] @ self.positions.T) @ self.weights
            if wire := self.points_on_wire:
                by_point *= wire.phasors(listed[chunk, wire.axis])
            total[chunk] = by_point.sum(axis=1)
        return total.reshape(vectors.shape[:-1])
