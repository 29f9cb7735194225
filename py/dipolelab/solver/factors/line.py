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
        """Return the phase factor of each point's wave in some directions, for an array factor.

        `cosines` has the cosine of each direction's angle from the line. The result is
        exp(jk × position × cosine), indexed like `cosines` and then by the point. Each point's
        factor is the previous point's times a constant, which saves computing an exponential.
        """
        factors = np.empty((*cosines.shape, self.size), complex)
        factors[...] = np.exp(1j * K * self.spacing * cosines)[..., None]
        factors[..., 0] = np.exp(-0.5j * K * self.extent * cosines)
        return factors.cumprod(axis=-1)


class LinearFactor(NamedTuple):
    """A linear array's factor: a polynomial in exp(jψ), where ψ = kd cos γ + β.

    γ is the angle from the array's axis, d is the spacing, and β is the progressive phase shift in
    radians. The polynomial's coefficients are the elements' weights without that shift. Spacing and
    steering change only ψ, so the work that a `Polynomial` has cached, such as finding its zeros,
    is reused while the student changes them. Call the factor with cos γ to get its magnitude.
    """

    line: Line
    polynomial: Polynomial  # the magnitudes of its weights add up to 1
    beta: float = 0.0

    def __call__(self, cos_gamma: Floats) -> Floats:
        return self.polynomial(K * self.line.spacing * cos_gamma + self.beta)

    def null_angles(self, cut: CutPlane) -> Floats:
        """Return the angles of the factor's nulls on a cut, in radians.

        A *cut* is the circle of directions that a polar plot shows. A null is a direction in which
        ψ is a zero of the polynomial, so each zero is converted to cos γ, and then to angles.
        """
        line, zeros = self.line, self.polynomial.zeros
        # Work with d cos γ, the path difference between neighbouring elements. Around the cut,
        # cos γ swings between ±`cut.reach`, so the path difference swings between ±`limit`.
        limit = line.spacing * cut.reach(line.axis)
        # Each zero repeats at every whole wavelength of path. List more than enough repeats.
        periods = np.arange(-int(limit) - 2, int(limit) + 3)[:, None]
        paths = (zeros.psi - self.beta) / TAU + periods
        # A path at a limit occurs at one angle on the cut. A path just inside it occurs at two, and
        # a path just outside at none. So a path within rounding error of a limit is put on it.
        tolerance = np.maximum(zeros.uncertainty / TAU, _ON_THE_AXIS * limit)
        is_at_limit = np.abs(np.abs(paths) - limit) <= tolerance
        paths = np.where(is_at_limit, np.copysign(limit, paths), paths)
        return cut.angles(line.axis, paths[np.abs(paths) <= limit] / line.spacing)
