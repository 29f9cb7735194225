"""The array factor of sources at any positions: rings, custom arrays, and columns over ground.

With no regular spacing to exploit, this is the plain sum, and in the page each of its sines costs
as much as twenty products. So a cut is turned into a Fourier series; and on the sphere each wave is
the product of three, along x, y and z, which are looked up.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...theory.array_factor import phasors
from ...theory.space import Complexes, Floats, X, Y, Z
from ..cut.great_circles import Cut
from ..numerics import CHUNK, TAU, Directions, Function, Integers, Vector
from .fourier_series import around

_BUDGET = 2e7  # waves that a table of the sphere should cost at most: 0.2 s in the page
_BATCH = 30_000  # waves at a time, which stay in the processor's cache
_ROUGH = np.complex64  # for a table that only shows where to climb
_FINE = 16  # looked-up cosines to a lobe
_DENSITY = 1.5, 4  # samples to a lobe: the fewest that still show it, and as many as are of use


class Spread(NamedTuple):
    """Each source as a few points along a wire, as a coupled dipole's current is."""

    axis: int
    offsets: Floats


class Sources:
    """|Σ w exp(jk r·u)| / `scale`. With a `spread`, weights are indexed [source, point]."""

    def __init__(
        self, positions: Floats, weights: Complexes, spread: Spread | None = None, scale: float = 0
    ) -> None:
        weights = weights.reshape(len(positions), -1)
        fed = weights.any(axis=1)
        self.weights: Complexes = weights[fed] / (scale or np.abs(weights).sum())
        low, high = positions[fed].min(axis=0), positions[fed].max(axis=0)
        self.positions: Floats = positions[fed] - (low + high) / 2
        self.spread = spread
        wire = spread and (spread.axis, spread.offsets.tobytes())
        self._key = self.positions.tobytes(), self.weights.tobytes(), wire

    def __hash__(self) -> int:
        return hash(self._key)

    def __eq__(self, other: object) -> bool:
        """By value, so that the search of the sphere outlasts a turn of the cut."""
        return isinstance(other, Sources) and self._key == other._key

    def __call__(self, u: Directions) -> Floats:
        return np.abs(self._sum(u))

    def _sum(self, u: Directions) -> Complexes:
        directions = np.empty((*np.broadcast(*u).shape, 3))
        directions[..., X], directions[..., Y], directions[..., Z] = u
        flat, total = directions.reshape(-1, 3), np.empty(directions.size // 3, complex)
        for i in range(0, len(flat), CHUNK):
            waves = phasors(self.positions, np.ones(1, complex), flat[i : i + CHUNK])
            sums = waves @ self.weights
            if self.spread:
                sums *= np.exp(
                    1j * TAU * flat[i : i + CHUNK, [self.spread.axis]] * self.spread.offsets
                )
            total[i : i + CHUNK] = sums.sum(axis=1)
        return total.reshape(directions.shape[:-1])

    def width(self, *axes: Vector | Floats) -> float:
        """The diameter of the array as seen in some directions, or a little more."""
        radius = np.sqrt(((self.positions @ np.array(axes).T) ** 2).sum(axis=1).max())
        return float(2 * radius + (np.ptp(self.spread.offsets) if self.spread else 0))

    def aperture(self, cut: Cut) -> float:
        return self.width(*cut)

    def along(self, cut: Cut) -> Function:
        """The factor as a fast function of the angle on a cut."""
        return around(self._sum, cut, self.aperture(cut), flat=not self.width(cut.start))

    def outer(self, u: Floats, v: Floats) -> Complexes:
        """The sum of a level array at all pairs of cosines along x and y: [1, v, u]."""
        across, down = (
            np.exp(1j * TAU * c[:, None] * self.positions[:, i]) for i, c in enumerate((u, v))
        )
        return np.array([(down * self.weights[:, 0]) @ across.T])

    def _by_cosine(self, axis: int, cosines: Floats, waves: Complexes) -> Complexes:
        """Waves along one axis, [cosine, source]. Those along the wires also take the weights."""
        if self.spread and axis == self.spread.axis:
            return waves * (
                np.exp(1j * TAU * cosines[:, None] * self.spread.offsets) @ self.weights.T
            )
        return waves * self.weights.T if axis == Z and not self.spread else waves

    def _stacks(self, heights: Floats) -> tuple[Integers, Complexes]:
        """Sources above one another, as an element and its image are, share their level waves.

        This gives one source of each stack, and the stack's wave along z at each cosine.
        """
        x, y, z = self.positions.T
        waves = self._by_cosine(Z, heights, np.exp(1j * TAU * heights[:, None] * z))
        if self.spread and self.spread.axis != Z:  # the level waves hold each one's own weights
            return np.arange(len(z)), waves
        order = (x + 1j * y).argsort()
        _, starts = np.unique((x + 1j * y)[order], return_index=True)
        return order[starts], np.add.reduceat(waves[:, order], starts, axis=1)

    def _rounded(
        self, axis: int, cosines: Floats, chosen: Integers
    ) -> tuple[NDArray[_ROUGH], Integers]:
        """The waves at finely spaced cosines, and which is nearest to each of those given."""
        places = self.positions[:, axis]
        half = int(_FINE * (self.width(np.eye(3)[axis]) + 4))
        powers = np.vander(np.exp(1j * TAU * places / half), half + 1, increasing=True).T
        waves = np.vstack([powers[:0:-1].conj(), powers])
        table = self._by_cosine(axis, np.arange(-half, half + 1) / half, waves)[:, chosen]
        return np.ascontiguousarray(table, _ROUGH), (cosines * half + (half + 0.5)).astype(np.intp)

    def table(self, margin: float, halves: int) -> tuple[Floats, Floats, Floats]:
        """θ, φ and about the factor on their grid, fine enough for an array `margin` wider.

        It covers the upper half of the sphere, or both `halves`.
        """
        tall, wide = self.width(*np.eye(3)) + margin, self.width(*np.eye(3)[:2]) + margin
        cost = np.pi**2 * tall * wide * halves * len(self.positions)
        density = float(np.clip(np.sqrt(_BUDGET / cost), *_DENSITY))
        rings, steps = int(density * tall * np.pi / 2) + 1, int(density * wide * TAU) + 1
        theta = (np.arange(halves * rings) + 0.5) * (np.pi / 2 / rings)
        phi, heights = np.arange(steps) * (TAU / steps), np.cos(theta)
        radii = np.sin(theta[:rings, None])
        chosen, lifted = self._stacks(heights)
        across, i = self._rounded(X, radii * np.cos(phi), chosen)
        along, j = self._rounded(Y, radii * np.sin(phi), chosen)
        lifted = np.ascontiguousarray(lifted.conj(), _ROUGH)  # vecdot conjugates
        field = np.empty((halves * rings, steps))
        for batch in np.array_split(np.arange(rings), i.size * len(chosen) // _BATCH + 1):
            level = across[i[batch]] * along[j[batch]]
            for rows in (batch, -1 - batch)[:halves]:  # a ring and its mirror image share that
                field[rows] = np.abs(np.vecdot(lifted[rows, None], level))
        return theta, phi, field
