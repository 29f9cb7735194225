"""The array factor of sources on a regular grid: a linear array, or a planar one.

The factor is Σ w exp(jk r·u). Each source has a complex *weight* w and a position r in wavelengths,
and u is the unit vector of a direction. The components of u are its *direction cosines*.

Summed plainly, that costs an exponential for every element in every direction, which is 10⁹ of them
for a large array's cut. So one of three methods is used:

- The weights *separate* if w[row, column] = a[row] × b[column], as they do for any amplitude taper.
  The factor is then the product of the factors of two linear arrays. Each is a polynomial, whose
  zeros give the exact nulls. A linear array's weights always separate, even with quantised phases,
  and using that makes a redraw of 1024 elements 2.4 times faster.
- If they do not separate, as in a planar array with quantised phases or failed elements, the factor
  is summed one axis at a time.
- If they do not separate and the array is large, the sum is interpolated from a table, by
  `NonuniformFFT`.

A `Line` is a set of equally spaced points along x, y or z. A *cut* is a circle of directions, such
as the x-y plane. Its plane is spanned by the unit vectors `start` (at 0°) and `quarter` (at 90°).
"""

import math
from functools import cached_property

import numpy as np

from ...theory import Complexes, Floats
from ...theory.space import K
from ..cut.great_circles import CutPlane
from ..numerics import CHUNK, Directions, Function
from .fourier_series import series_around
from .line import Line, LinearFactor
from .nonuniform_fft import NonuniformFFT
from .polynomial import Polynomial

_MOST_SUMMED = 2000  # elements. With more, a non-uniform FFT repays the cost of its table
#: Weights still separate if they differ from a product by up to this fraction of the largest one.
_ROUNDING = 1e-12


class GridFactor:
    """Call it with directions u to get |Σ w exp(jk r·u)| / Σ|w|, which is 1 if all are in phase.

    `columns` gives the places of the grid's columns, so that line runs along a row. `rows` likewise
    gives the places of its rows. A linear array has one row. Coupled wires add `layers`, one for
    each sample of the current along them. Weights are indexed [layer, row, column].

    A caller that knows the `linear_factors` whose product this is may supply them.
    """

    def __init__(
        self,
        weights: Complexes,
        columns: Line,
        rows: Line,
        layers: Line | None = None,
        *,
        linear_factors: list[LinearFactor] | None = None,
    ) -> None:
        self.columns, self.rows, self.layers = columns, rows, layers or Line(columns.axis)
        self.lines = self.layers, rows, columns
        shaped = weights.reshape([line.size for line in self.lines])
        self.weights: Complexes = shaped / np.abs(shaped).sum()
        #: One for each axis that has several elements, or None if the weights do not separate.
        self.linear_factors = self._separate() if linear_factors is None else linear_factors

    def _separate(self) -> list[LinearFactor] | None:
        """Return the linear factors whose product is this factor, or None if there are none.

        If the weights separate, any column times any row gives them all, apart from a scale. The
        test uses the column and the row of the strongest element, whose weight cannot be zero.
        """
        if self.layers.size > 1:
            return None
        weights = self.weights[0]
        row, column = divmod(int(np.abs(weights).argmax()), self.columns.size)
        strongest, along_row, along_column = weights[row, column], weights[row], weights[:, column]
        product = along_column[:, None] * (along_row / strongest)
        if np.abs(product - weights).max() > _ROUNDING * abs(strongest):
            return None
        # A `Polynomial` is evaluated from a table of its values. These tables serve only one
        # design, so they get half the usual number of nodes, which makes them quicker to build.
        return [
            LinearFactor(line, Polynomial(part / np.abs(part).sum(), nodes_per_lobe=16))
            for line, part in ((self.columns, along_row), (self.rows, along_column))
            if line.size > 1
        ]

    def __call__(self, u: Directions) -> Floats:
        """Return the factor. It broadcasts against `u`, but may have fewer points than `u` has."""
        if self.linear_factors is None:
            return np.abs(self._complex_sum(u))
        fields = [factor(u[factor.line.axis]) for factor in self.linear_factors]
        return _product(fields, like=u[self.columns.axis])

    def along(self, cut: CutPlane) -> Function:
        """Return the factor as a fast function of the angle on a cut."""
        factors = self.linear_factors
        if factors is None:
            return series_around(self._complex_sum, cut, self.aperture(cut))

        def field(angle: Floats) -> Floats:
            """Return the product of the linear factors at angles on the cut."""
            fields = [factor(cut.cosine(factor.line.axis, angle)) for factor in factors]
            return _product(fields, like=angle)

        return field

    def on_cosine_grid(self, u: Floats, v: Floats) -> Complexes:
        """Return each layer's complex sum for every pair of direction cosines.

        `u` is measured along a row and `v` along a column. The result is indexed [layer, v, u].
        """
        return self.rows.phasors(v) @ (self.weights @ self.columns.phasors(u).T)

    def spans(self) -> Floats:
        """Return the grid's size along x, y and z, in wavelengths."""
        spans = np.zeros(3)
        for line in self.lines:
            spans[line.axis] += line.extent
        return spans

    def aperture(self, cut: CutPlane) -> float:
        """Return the grid's diameter as seen in the plane of a cut, or a little more.

        A wider array has narrower lobes, so this decides how finely the cut has to be sampled.
        """
        height = sum(line.extent * abs(cut.start[line.axis]) for line in self.lines)
        width = sum(line.extent * abs(cut.quarter[line.axis]) for line in self.lines)
        return math.hypot(height, width)

    def autocorrelation(self) -> Floats:
        """Return Re Σ w[n + lag] w*[n], for lags from 1 − N to N − 1 on each of the three axes.

        A lag is the offset between two sources, counted in layers, rows and columns. The radiated
        power is a sum over all pairs of sources. With this result, it needs only a term per lag.
        """
        if self.linear_factors is not None:
            # It is the product of the linear factors' own autocorrelations. Each polynomial leaves
            # out its progressive phase shift β, so that is put back.
            by_line = {line: np.ones(1, complex) for line in (self.rows, self.columns)}
            for line, polynomial, beta in self.linear_factors:
                steering = np.exp(1j * beta * np.arange(1 - line.size, line.size))
                by_line[line] = polynomial.autocorrelation * steering
            product: Floats = (by_line[self.rows][None, :, None] * by_line[self.columns]).real
            return product

        # It is the inverse transform of the power spectrum. Padding keeps the lags from wrapping.
        shape = self.weights.shape
        axes = [axis for axis, count in enumerate(shape) if count > 1]
        spectrum = np.abs(np.fft.fftn(self.weights, [2 * shape[axis] for axis in axes], axes)) ** 2
        by_lag = np.fft.ifftn(spectrum, axes=axes).real
        for axis in axes:
            by_lag = by_lag.take(np.arange(1 - shape[axis], shape[axis]), axis)
        return by_lag

    def _complex_sum(self, u: Directions) -> Complexes:
        """Return Σ w exp(jk r·u), for weights that do not separate."""
        # A line of one point adds no phase, so a single zero stands for all of its cosines.
        cosines = [u[line.axis] if line.size > 1 else np.zeros(()) for line in self.lines]
        directions = np.broadcast(*cosines)
        is_large_plane = self.layers.size == 1 and self.weights.size > _MOST_SUMMED
        if directions.size <= CHUNK and not is_large_plane:
            return self._sum_by_axis(*cosines)

        # A large planar array is read from its table. For any other, the directions are too many
        # to sum at once, and taking `CHUNK` of them at a time limits the memory.
        by_layer, by_row, by_column = (each.ravel() for each in np.broadcast_arrays(*cosines))
        if is_large_plane:
            psi_x, psi_y = K * self.columns.spacing * by_column, K * self.rows.spacing * by_row
            return self._nonuniform_fft(psi_x, psi_y).reshape(directions.shape)
        chunks = [slice(start, start + CHUNK) for start in range(0, directions.size, CHUNK)]
        sums = [self._sum_by_axis(by_layer[each], by_row[each], by_column[each]) for each in chunks]
        return np.concatenate(sums).reshape(directions.shape)

    def _sum_by_axis(self, by_layer: Floats, by_row: Floats, by_column: Floats) -> Complexes:
        """Sum along the columns, the rows and then the layers, given the cosines along each.

        The three arrays need only broadcast together. Directions that share a cosine along the
        columns then share the first sum, which is most of the work.
        """
        weights = self.weights.reshape(-1, self.columns.size).T
        row_sums = self.columns.phasors(by_column.ravel()) @ weights
        row_sums = row_sums.reshape(*by_column.shape, self.layers.size, self.rows.size)
        # np.vecdot conjugates its first argument, so the cosines are negated to undo that.
        layer_sums = np.vecdot(self.rows.phasors(-by_row)[..., None, :], row_sums)
        total: Complexes = np.vecdot(self.layers.phasors(-by_layer), layer_sums)
        return total

    @cached_property
    def _nonuniform_fft(self) -> NonuniformFFT:
        """The table from which the sum of a large array is read."""
        return NonuniformFFT(self.weights[0])


def _product(fields: list[Floats], like: Floats) -> Floats:
    """Multiply fields together. If there are none, return ones in the shape of `like`."""
    return math.prod(fields[1:], start=fields[0]) if fields else np.ones(np.shape(like))
