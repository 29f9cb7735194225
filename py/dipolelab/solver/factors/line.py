"""A row of equally spaced points, and the factor of sources along it.

Equal spacing makes the sum a polynomial in exp(jψ), which spacing and steering only shift and
stretch. So its table and its zeros outlast a slider's move, where the plain sum starts again.
"""

from typing import NamedTuple

import numpy as np

from ...theory import Complexes, Floats, layouts
from ..cut.great_circles import Cut
from ..numerics import TAU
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
        return layouts.offsets(self.size, self.spacing)

    @property
    def points(self) -> Floats:
        return layouts.line(self.size, self.spacing, self.axis)

    def phasors(self, cosine: Floats) -> Complexes:
        """exp(jk position × cosine), indexed [direction, point]."""
        steps = np.empty((len(cosine), self.size), complex)
        steps[:] = np.exp(1j * TAU * self.spacing * cosine)[:, None]
        steps[:, 0] = np.exp(-0.5j * TAU * self.extent * cosine)
        return steps.cumprod(axis=1)


class LinearFactor(NamedTuple):
    """A polynomial in ψ = kd cos γ + β, γ being the angle from its line."""

    line: Line
    polynomial: Polynomial  # its weights' magnitudes add up to 1
    beta: float = 0.0

    def __call__(self, cosine: Floats) -> Floats:
        return self.polynomial(TAU * self.line.spacing * cosine + self.beta)

    def zeros(self, cut: Cut) -> Floats:
        """Angles of its nulls on a cut."""
        line = self.line
        edge = line.spacing * cut.reach(line.axis)
        periods = np.arange(-int(edge) - 2, int(edge) + 3)[:, None]
        zeros, slack = self.polynomial.zeros_and_slack
        turns = (zeros - self.beta) / TAU + periods
        # Near an end of visible space, the least error would double a null or lose it. So a zero
        # is at the end if it is within its slack of it, or within 0.018°, which is 1 − cos = 5e-8.
        at_end = np.abs(np.abs(turns) - edge) <= np.maximum(slack / TAU, 5e-8 * edge)
        turns = np.where(at_end, np.copysign(edge, turns), turns)
        return cut.angles(line.axis, turns[np.abs(turns) <= edge] / line.spacing)
