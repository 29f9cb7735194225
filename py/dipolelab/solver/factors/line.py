"""Equally spaced points along an axis, and the array factor of sources at those points."""

from typing import NamedTuple

import numpy as np

from ...theory import Complexes, Floats, layouts
from ...theory.space import K
from ..cut.great_circles import CutPlane
from ..numerics import TAU
from .polynomial import Polynomial

_ON_THE_AXIS = 5e-8  # 1 − cos γ for γ = 0.018°. A null that is closer to the axis is put on it


class Line(NamedTuple):
    """`size` points, `spacing` wavelengths apart along X, Y or Z, and centred on the origin."""

    axis: int
    size: int = 1
    spacing: float = 0.0

    @property
    def extent(self) -> float:
        """The distance from the first point to the last."""
        return (self.size - 1) * self.spacing

    @property
    def points(self) -> Floats:
        """Each point's x, y and z."""
        return layouts.line(self.size, self.spacing, self.axis)

    def phasors(self, cosines: Floats) -> Complexes:
        """Return exp(jk × position × cosine), with the points along a new last axis.

        Each is the one before it times a constant, which saves an exponential for every point.
        """
        factors = np.empty((*cosines.shape, self.size), complex)
        factors[...] = np.exp(1j * K * self.spacing * cosines)[..., None]
        factors[..., 0] = np.exp(-0.5j * K * self.extent * cosines)
        return factors.cumprod(axis=-1)


class LinearFactor(NamedTuple):
    """A linear array's factor: a polynomial in exp(jψ), where ψ = kd cos γ + β.

    γ is the angle from the array's axis. Spacing and steering change only ψ, so the same
    `Polynomial`, with its tables and its zeros, serves while those sliders move.
    """

    line: Line
    polynomial: Polynomial  # the magnitudes of its weights add up to 1
    beta: float = 0.0

    def __call__(self, cos_gamma: Floats) -> Floats:
        return self.polynomial(K * self.line.spacing * cos_gamma + self.beta)

    def null_angles(self, cut: CutPlane) -> Floats:
        """Return the angles of its nulls on a cut, which is a circle of directions."""
        line, zeros = self.line, self.polynomial.zeros
        # Work with the path difference d cos γ. The cut reaches from −`limit` to `limit`.
        limit = line.spacing * cut.reach(line.axis)
        # Each zero repeats at every whole wavelength of path. List more than enough repeats.
        periods = np.arange(-int(limit) - 2, int(limit) + 3)[:, None]
        paths = (zeros.psi - self.beta) / TAU + periods
        # Near a limit, the least error would turn one null into two, or lose it.
        tolerance = np.maximum(zeros.uncertainty / TAU, _ON_THE_AXIS * limit)
        is_at_limit = np.abs(np.abs(paths) - limit) <= tolerance
        paths = np.where(is_at_limit, np.copysign(limit, paths), paths)
        return cut.angles(line.axis, paths[np.abs(paths) <= limit] / line.spacing)
