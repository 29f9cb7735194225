"""From settings to where the elements are, which way they point, and where they are aimed."""

import math
from typing import NamedTuple

from ..inputs.settings import Settings
from ..solver import Cosines, Element, Line, Vector, cuts, vector
from ..theory import Floats, X, Y, Z, layouts, steering

AXES = "xyz"


class Geometry(NamedTuple):
    element: Element
    columns: Line
    rows: Line
    cut: cuts.Cut
    phase_steps: tuple[float, float]  # radians from column to column, and from row to row
    aim: Cosines  # the beam's cosines along columns and rows, even if invisible
    steered: Vector  # the visible direction nearest to that

    @property
    def size(self) -> int:
        return self.columns.size * self.rows.size

    @property
    def positions(self) -> Floats:
        """(x, y, z) of each element in wavelengths, columns varying fastest."""
        return layouts.grid(self.columns.points, self.rows.points)

    @property
    def lines(self) -> list[Line]:
        """Those of the columns and the rows that have more than one element."""
        return [line for line in (self.columns, self.rows) if line.size > 1]

    def clash(self, radius: float = 0.0, *, touching: bool = False) -> Line | None:
        """The line along which neighbouring wires cross or, with `touching`, so much as meet."""
        for line in self.lines if self.element.length else ():
            room = (self.element.length or 0) if line.axis == self.element.axis else 2 * radius
            if line.spacing < room * (1 + (1e-9 if touching else -1e-9)):
                return line
        return None

    def clear_axes(self, radius: float = 0.0, *, touching: bool = False) -> list[int]:
        """The directions in which the dipoles could lie without a clash."""
        turned = (self._replace(element=self.element._replace(axis=axis)) for axis in (X, Y, Z))
        return [each.element.axis for each in turned if not each.clash(radius, touching=touching)]


def spacing_key(line: Line) -> str:
    return ("dx", "dy", "d")[line.axis]


def radians(degrees: float) -> float:
    return math.radians(math.remainder(degrees, 360))


def geometry_of(settings: Settings) -> Geometry:
    length = {"dipole": settings.length, "short": 0.0, "isotropic": None}[settings.element]
    element = Element(length, Z if length is None else AXES.index(settings.axis))
    cut = cuts.elevation(radians(settings.phi)) if settings.cut == "elevation" else cuts.AZIMUTH
    if settings.array == "planar":
        columns, rows = Line(X, settings.nx, settings.dx), Line(Y, settings.ny, settings.dy)
        u, v, _ = steered = vector(radians(settings.theta0), radians(settings.phi0))
        steps = steering.phase_step(settings.dx, u), steering.phase_step(settings.dy, v)
        return Geometry(element, columns, rows, cut, steps, (u, v), steered)

    # The one row lies along the dipoles if it can, so the pattern depends on two cosines only.
    columns, rows = Line(Z, settings.n, settings.d), Line(Y if element.axis == Y else X)
    beta, cosine = _linear_steering(settings)
    scanned = settings.steer == "scan" and not settings.is_shaped
    theta = radians(settings.theta0) if scanned else math.acos(min(max(cosine, -1), 1))
    steered = vector(theta, radians(settings.phi) if settings.cut == "elevation" else 0)
    return Geometry(element, columns, rows, cut, (beta, 0), (cosine, 0), steered)


def _linear_steering(settings: Settings) -> tuple[float, float]:
    """β, and the cos θ of the beam."""
    if settings.is_shaped:
        return 0, sum(settings.sector_cosines) / 2
    if settings.steer == "phase":
        beta = math.radians(settings.beta)
        return beta, steering.beam_cosine(settings.d, beta)
    end = 180 if settings.steer.endswith("180") else 0
    theta = {"scan": settings.theta0, "broadside": 90}.get(settings.steer, end)
    cosine = vector(radians(theta), 0)[Z]
    if settings.steer.startswith("hansen-woodyard"):
        beta = steering.hansen_woodyard(settings.n, settings.d, cosine)
        return beta, -beta / (math.tau * settings.d)
    return steering.phase_step(settings.d, cosine), cosine
