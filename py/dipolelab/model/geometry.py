"""From settings to where the elements are, which way they point, and where they are aimed."""

import math
from typing import NamedTuple

import numpy as np

from ..inputs.settings import Settings
from ..solver import cuts
from ..solver.elements import Element
from ..solver.line import Line
from ..solver.numerics import Floats, Vector, X, Y, Z, vector
from ..theory import steering

AXES = "xyz"


class Geometry(NamedTuple):
    element: Element
    columns: Line
    rows: Line
    cut: cuts.Cut
    phase_steps: tuple[float, float]  # radians from column to column, and from row to row
    aim: tuple[float, float]  # the beam's cosines along columns and rows, even if invisible
    steered: Vector  # the visible direction nearest to that

    @property
    def size(self) -> int:
        return self.columns.size * self.rows.size

    @property
    def positions(self) -> Floats:
        """(x, y, z) of each element in wavelengths, columns varying fastest."""
        points = np.zeros((self.rows.size, self.columns.size, 3))
        points[:, :, self.columns.axis] = self.columns.positions
        points[:, :, self.rows.axis] = self.rows.positions[:, None]
        return points.reshape(-1, 3)

    def clash(self, radius: float = 0.0, *, touching: bool = False) -> Line | None:
        """The line along which neighbouring wires cross or, with `touching`, so much as meet."""
        for line in (self.columns, self.rows) if self.element.length else ():
            room = (self.element.length or 0) if line.axis == self.element.axis else 2 * radius
            if line.size > 1 and line.spacing < room * (1 + (1e-9 if touching else -1e-9)):
                return line
        return None

    def turned(self, axis: int) -> "Geometry":
        return self._replace(element=self.element._replace(axis=axis))


def spacing_key(line: Line) -> str:
    return ("dx", "dy", "d")[line.axis]


def radians(degrees: float) -> float:
    return math.radians(math.remainder(degrees, 360))


def geometry(s: Settings) -> Geometry:
    length = {"dipole": s.length, "short": 0.0, "isotropic": None}[s.element]
    element = Element(length, Z if length is None else AXES.index(s.axis))
    cut = cuts.elevation(radians(s.phi)) if s.cut == "elevation" else cuts.AZIMUTH
    if s.array == "planar":
        columns, rows = Line(X, s.nx, s.dx), Line(Y, s.ny, s.dy)
        u, v, _ = steered = vector(radians(s.theta0), radians(s.phi0))
        steps = steering.phase_step(columns, u), steering.phase_step(rows, v)
        return Geometry(element, columns, rows, cut, steps, (u, v), steered)

    # The one row lies along the dipoles if it can, so the pattern depends on two cosines only.
    columns, rows = Line(Z, s.n, s.d), Line(Y if element.axis == Y else X)
    beta, cosine = _linear_steering(s, columns)
    scanned = s.steer == "scan" and not s.is_shaped
    theta = radians(s.theta0) if scanned else math.acos(min(max(cosine, -1), 1))
    steered = vector(theta, radians(s.phi) if s.cut == "elevation" else 0)
    return Geometry(element, columns, rows, cut, (beta, 0), (cosine, 0), steered)


def _linear_steering(s: Settings, line: Line) -> tuple[float, float]:
    """β, and the cos θ of the beam."""
    if s.is_shaped:
        return 0, sum(s.sector_cosines) / 2
    if s.steer == "phase":
        beta = math.radians(s.beta)
        return beta, steering.beam_cosine(line, beta)
    theta = {"scan": s.theta0, "broadside": 90}.get(s.steer, 180 * s.steer.endswith("180"))
    cosine = vector(radians(theta), 0)[Z]
    if s.steer.startswith("hansen-woodyard"):
        beta = steering.hansen_woodyard(line, cosine)
        return beta, -beta / (math.tau * line.spacing)
    return steering.phase_step(line, cosine), cosine
