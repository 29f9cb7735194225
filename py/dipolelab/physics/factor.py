"""The array factor: isotropic sources on a regular grid."""

from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from .cuts import Cut
from .numerics import TAU, Complexes, Directions, Floats, Function, X, Y
from .polynomial import Polynomial


class Line(NamedTuple):
    """`size` points, `spacing` apart along a coordinate axis and centred on the origin."""

    axis: int
    size: int = 1
    spacing: float = 0.0

    @property
    def extent(self) -> float:
        return (self.size - 1) * self.spacing

    @property
    def positions(self) -> Floats:
        return np.arange(self.size) * self.spacing - self.extent / 2

    def phasors(self, cosine: Floats) -> Complexes:
        """exp(jk position × cosine), indexed [direction, point]."""
        steps = np.empty((len(cosine), self.size), complex)
        steps[:] = np.exp(1j * TAU * self.spacing * cosine)[:, None]
        steps[:, 0] = np.exp(-0.5j * TAU * self.extent * cosine)
        return steps.cumprod(axis=1)


class Factor:
    """|Σ w exp(jk r·u)| / Σ|w|, so 1 where all the sources add in phase.

    Weights are indexed [layer, row, column]. `columns` and `rows` span the array; a linear array
    has one row. Layers are the current samples along coupled wires: otherwise there is one.
    """

    def __init__(
        self, weights: Complexes, columns: Line, rows: Line, layers: Line | None = None
    ) -> None:
        self.columns, self.rows, self.layers = columns, rows, layers or Line(columns.axis)
        self.lines = self.layers, rows, columns
        shaped = weights.reshape([line.size for line in self.lines])
        self.weights: Complexes = shaped / np.abs(shaped).sum()
        self.along = lru_cache(maxsize=2)(self._along)

    @cached_property
    def polynomials(self) -> list[tuple[Line, Polynomial]] | None:
        """The linear factors whose product this is, or None if the weights do not factor."""
        if self.layers.size > 1:
            return None
        weights = self.weights[0]
        row, column = divmod(int(np.abs(weights).argmax()), self.columns.size)
        pivot, across, down = weights[row, column], weights[row], weights[:, column]
        if np.abs(down[:, None] * (across / pivot) - weights).max() > 1e-12 * abs(pivot):
            return None
        pairs = (self.columns, across), (self.rows, down)
        return [(line, Polynomial(w / np.abs(w).sum())) for line, w in pairs if line.size > 1]

    def __call__(self, u: Directions) -> Floats:
        """The result broadcasts against the directions, and may have fewer points than they."""
        if self.polynomials is None:
            return np.abs(self._sum(u))
        product: Floats = np.ones(np.shape(u[self.columns.axis]))
        for line, polynomial in self.polynomials:
            product = product * polynomial(TAU * line.spacing * u[line.axis])
        return product

    def _sum(self, u: Directions) -> Complexes:
        """The sum over all sources, one axis at a time."""
        used = [u[line.axis] if line.size > 1 else np.zeros(()) for line in self.lines]
        cosines = np.broadcast_arrays(*used)
        flat = [cosine.ravel() for cosine in cosines]
        total = np.empty(flat[0].size, complex)
        by_column = self.weights.reshape(-1, self.columns.size).T
        for i in range(0, len(total), 1024):
            layers, rows, columns = (
                line.phasors(cosine[i : i + 1024])
                for line, cosine in zip(self.lines, flat, strict=True)
            )
            part = (columns @ by_column).reshape(len(columns), self.layers.size, -1)
            total[i : i + 1024] = ((part @ rows[:, :, None])[:, :, 0] * layers).sum(axis=1)
        return total.reshape(cosines[0].shape)

    def outer(self, u: Floats, v: Floats) -> Complexes:
        """Each layer's sum at all pairs of cosines along the columns and rows: [layer, v, u]."""
        return self.rows.phasors(v) @ (self.weights @ self.columns.phasors(u).T)

    def aperture(self, cut: Cut) -> float:
        """The array's width as seen in the plane of a cut, or a little more."""
        widths = [0.0, 0.0]
        for line in self.lines:
            widths[0] += line.extent * abs(cut.start[line.axis])
            widths[1] += line.extent * abs(cut.quarter[line.axis])
        return float(np.hypot(widths[0], widths[1]))

    def _along(self, cut: Cut) -> Function:
        """The factor as a fast function of the angle on a cut."""
        polynomials = self.polynomials
        if polynomials is not None:

            def product(angle: Floats) -> Floats:
                field = np.ones(np.shape(angle))
                for line, polynomial in polynomials:
                    field *= polynomial(TAU * line.spacing * cut.cosine(line.axis, angle))
                return field

            return product
        # Around a circle the sum is a Fourier series in the angle. Its terms are Bessel functions
        # J_m(kR), which are below rounding once m passes kR + 12 (kR)^(1/3).
        order = np.pi * self.aperture(cut)
        count = 64 * int((order + 12 * order ** (1 / 3)) / 32 + 1.2)
        samples = self._sum(cut.directions(np.arange(count) * (TAU / count)))
        return Polynomial(np.fft.fftshift(np.fft.fft(samples, norm="forward")))

    def zeros(self, cut: Cut) -> Floats | None:
        """Angles of the nulls on a cut, from each linear factor; None if there are no factors."""
        if self.polynomials is None:
            return None
        angles: list[Floats] = [np.empty(0)]
        for line, polynomial in self.polynomials:
            if cut.reach(line.axis):
                periods = np.arange(-int(line.spacing) - 2, int(line.spacing) + 2)[:, None]
                turns = (polynomial.zeros / TAU + periods).ravel()
                # A zero found to 1e-7 of a lobe may belong exactly at the end of visible space.
                edge = line.spacing * cut.reach(line.axis)
                at_edge = np.abs(np.abs(turns) - edge) < 1e-7 * min(edge, 1)
                turns = np.where(at_edge, np.sign(turns) * edge, turns)
                turns = turns[np.abs(turns) <= edge]
                angles.append(cut.angles(line.axis, turns / line.spacing))
        return np.concatenate(angles)

    def correlation(self) -> Floats:
        """Re Σ w[n + lag] w*[n], with lags from 1 − count to count − 1 on each of the axes."""
        weights = self.weights
        axes = [axis for axis, count in enumerate(weights.shape) if count > 1]
        if not axes:
            return np.ones((1, 1, 1))
        sizes = [2 * weights.shape[axis] for axis in axes]
        spectrum = np.abs(np.fft.fftn(weights, sizes, axes)) ** 2
        lags = np.fft.ifftn(spectrum, axes=axes).real
        for axis in axes:
            lags = lags.take(np.arange(1 - weights.shape[axis], weights.shape[axis]), axis)
        return lags


def single() -> Factor:
    """The factor of one source."""
    return Factor(np.ones(1, complex), Line(X), Line(Y))
