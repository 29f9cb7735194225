"""The array factor of sources on a regular grid.

The plain sum costs an exponential for every element in every direction: 10⁹ for a large array's
cut. If the weights are a column times a row, the factor is a product of two polynomials. If not,
it is summed one axis at a time, or read from a `Surface`; and around a cut it is sampled once and
turned into a Fourier series.
"""

import math
from functools import cached_property, partial

import numpy as np

from ...theory import Complexes, Floats
from ..cut.great_circles import Cut
from ..numerics import CHUNK, TAU, Directions, Function
from .fourier_series import around
from .line import Line, LinearFactor
from .polynomial import Polynomial
from .surface import Surface

_DIRECT_UP_TO = 2000  # elements; beyond this a Surface repays its table
_FACTORS = 1e-12  # of the largest weight: a smaller difference from a product is rounding


class Factor:
    """|Σ w exp(jk r·u)| / Σ|w|, so 1 where all the sources add in phase.

    Weights are indexed [layer, row, column]. `columns` and `rows` span the array; a linear array
    has one row. Layers are the current samples along coupled wires: otherwise there is one.
    `linear` are the linear factors whose product this is, if the caller knows them.
    """

    def __init__(
        self,
        weights: Complexes,
        columns: Line,
        rows: Line,
        layers: Line | None = None,
        *,
        linear: list[LinearFactor] | None = None,
    ) -> None:
        self.columns, self.rows, self.layers = columns, rows, layers or Line(columns.axis)
        self.lines = self.layers, rows, columns
        shaped = weights.reshape([line.size for line in self.lines])
        self.weights: Complexes = shaped / np.abs(shaped).sum()
        self.linear = self._separate() if linear is None else linear

    def _separate(self) -> list[LinearFactor] | None:
        if self.layers.size > 1:
            return None
        weights = self.weights[0]
        row, column = divmod(int(np.abs(weights).argmax()), self.columns.size)
        pivot, across, down = weights[row, column], weights[row], weights[:, column]
        if np.abs(down[:, None] * (across / pivot) - weights).max() > _FACTORS * abs(pivot):
            return None
        pairs = [(line, w) for line, w in ((self.columns, across), (self.rows, down)) if len(w) > 1]
        # These weights serve one design, so a coarse table with more terms is the cheaper.
        return [LinearFactor(line, Polynomial(w / np.abs(w).sum(), 16)) for line, w in pairs]

    def __call__(self, u: Directions) -> Floats:
        """The result broadcasts against the directions, and may have fewer points than they."""
        if self.linear is None:
            return np.abs(self._sum(u))
        fields = [part(u[part.line.axis]) for part in self.linear]
        return math.prod(fields[1:], start=fields[0]) if fields else u[self.columns.axis] * 0 + 1

    @cached_property
    def _surface(self) -> Surface:
        return Surface(self.weights[0])

    def _sum(self, u: Directions) -> Complexes:
        """The sum over all sources, one axis at a time."""
        used = [u[line.axis] if line.size > 1 else np.zeros(()) for line in self.lines]
        cosines = np.broadcast_arrays(*used)
        flat = [cosine.ravel() for cosine in cosines]
        if self.layers.size == 1 and self.weights.size > _DIRECT_UP_TO:
            psi_y, psi_x = (TAU * self.lines[i].spacing * flat[i] for i in (1, 2))
            return self._surface(psi_x, psi_y).reshape(cosines[0].shape)
        total = np.empty(flat[0].size, complex)
        by_column = self.weights.reshape(-1, self.columns.size).T
        for i in range(0, len(total), CHUNK):
            layers, rows, columns = (
                line.phasors(cosine[i : i + CHUNK])
                for line, cosine in zip(self.lines, flat, strict=True)
            )
            part = (columns @ by_column).reshape(len(columns), self.layers.size, -1)
            total[i : i + CHUNK] = ((part @ rows[:, :, None])[:, :, 0] * layers).sum(axis=1)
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

    def mirror(self, cut: Cut) -> float | None:
        """An angle on the cut about which a separable factor is symmetric, if there is one."""
        on_start = {bool(cut.start[part.line.axis]) for part in self.linear or ()}
        return None if len(on_start) != 1 else 0 if on_start.pop() else TAU / 4

    def along(self, cut: Cut) -> Function:
        """The factor as a fast function of the angle on a cut."""
        if self.linear is not None:
            return partial(_product, self.linear, cut)
        flat = not any(cut.start[line.axis] for line in self.lines if line.size > 1)
        return around(self._sum, cut, self.aperture(cut), flat=flat)

    def correlation(self) -> Floats:
        """Re Σ w[n + lag] w*[n], with lags from 1 − count to count − 1 on each of the axes."""
        if self.linear is not None:
            lags = {line: np.ones(1, complex) for line in (self.rows, self.columns)}
            for line, polynomial, beta in self.linear:
                turn = np.exp(1j * beta * np.arange(1 - line.size, line.size))
                lags[line] = polynomial.correlation * turn
            product: Floats = (lags[self.rows][None, :, None] * lags[self.columns]).real
            return product
        weights = self.weights
        axes = [axis for axis, count in enumerate(weights.shape) if count > 1]
        sizes = [2 * weights.shape[axis] for axis in axes]
        spectrum = np.abs(np.fft.fftn(weights, sizes, axes)) ** 2
        sums = np.fft.ifftn(spectrum, axes=axes).real
        for axis in axes:
            sums = sums.take(np.arange(1 - weights.shape[axis], weights.shape[axis]), axis)
        return sums


def _product(linear: list[LinearFactor], cut: Cut, angle: Floats) -> Floats:
    fields = [part(cut.cosine(part.line.axis, angle)) for part in linear]
    return math.prod(fields[1:], start=fields[0]) if fields else angle * 0 + 1
