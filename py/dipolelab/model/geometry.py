"""From settings to where the elements are, which way they point, and where they are aimed."""

import math
from typing import NamedTuple

import numpy as np

from ..inputs.errors import SettingError
from ..inputs.settings import MOST_PLACED, TABLE, Settings
from ..solver.cut import great_circles
from ..solver.cut.great_circles import Cut
from ..solver.elements import Element
from ..solver.factors.line import Line
from ..solver.numerics import Cosines, Vector, vector
from ..theory import ground, layouts, steering
from ..theory.space import UNIT, Complexes, Floats, X, Y, Z

AXES = "xyz"
WIDEST_PLACED = 40  # wavelengths along each axis, where no fast path serves


class Grid(NamedTuple):
    """What makes a line or a plane of equal spacing quick to compute. A line has one row."""

    columns: Line
    rows: Line
    phase_steps: tuple[float, float]  # radians from column to column, and from row to row
    aim: Cosines  # the beam's cosines along columns and rows, even if invisible

    @property
    def lines(self) -> list[Line]:
        """Those of the columns and the rows that have more than one element."""
        return [line for line in (self.columns, self.rows) if line.size > 1]


class Geometry(NamedTuple):
    """Parallel dipoles at any positions. Any ground is the plane z = 0."""

    element: Element
    positions: Floats  # (x, y, z) of each feed, in wavelengths
    lengths: Floats  # of each; 0 for an ideal dipole or an isotropic source
    grounded: bool
    cut: Cut
    aim: Vector  # the u₀ whose lead the steering undoes, even if invisible; zero if in phase
    steered: Vector  # a visible direction on that beam
    grid: Grid | None

    @property
    def size(self) -> int:
        return len(self.positions)

    @property
    def level_grid(self) -> Grid | None:
        """The grid, unless it is a column over ground: that and its image are no grid."""
        upright = self.grid and self.grounded and self.grid.columns.axis == Z
        return None if upright else self.grid

    @property
    def baselines(self) -> Floats:
        """Steps between elements, of which all their offsets are sums."""
        if self.grid:
            steps = [UNIT[line.axis] * line.spacing for line in self.grid.lines]
            return np.array(steps).reshape(-1, 3)
        offsets: Floats = self.positions[1:] - self.positions[0]
        return offsets

    def with_images(self, weights: Complexes) -> tuple[Floats, Complexes]:
        """The positions and weights of the elements, and then of any images."""
        if not self.grounded:
            return self.positions, weights
        below, mirrored = ground.images(
            self.positions, weights, ground.image_sign(self.element.axis)
        )
        return np.vstack([self.positions, below]), np.append(weights, mirrored)


class _Layout(NamedTuple):
    positions: Floats
    aim: Vector
    steered: Vector
    grid: Grid | None = None


def radians(degrees: float) -> float:
    return math.radians(math.remainder(degrees, 360))


def _scanned(settings: Settings) -> Vector:
    return vector(radians(settings.theta0), radians(settings.phi0))


def linear_steering(settings: Settings) -> tuple[float, float]:
    """β, and the beam's cosine along the row."""
    if settings.is_shaped:
        return 0, sum(settings.sector_cosines) / 2
    if settings.steer == "phase":
        beta = math.radians(settings.beta)
        return beta, steering.beam_cosine(settings.d, beta)
    axis = AXES.index(settings.line)
    end = -1.0 if settings.steer.endswith("180") else 1.0
    cosine = {"scan": _scanned(settings)[axis], "broadside": 0.0}.get(settings.steer, end)
    if settings.steer.startswith("hansen-woodyard"):
        beta = steering.hansen_woodyard(settings.n, settings.d, cosine)
        return beta, -beta / (math.tau * settings.d)
    return steering.phase_step(settings.d, cosine), cosine


def _on_cone(cut: Cut, axis: Floats, cosine: float) -> Vector:
    """A direction with a given cosine along an axis: the first on the cut, or the nearest to it."""
    start, quarter = np.array(cut) @ axis
    reach = math.hypot(start, quarter)
    if abs(cosine) <= reach and reach > 0:
        centre, spread = math.atan2(quarter, start), math.acos(cosine / reach)
        return cut.vector(
            min((centre + side * spread + 1e-9) % math.tau for side in (1, -1)) - 1e-9
        )
    nearest = np.array(cut.vector(math.atan2(quarter * cosine, start * cosine)))
    aside = nearest - (nearest @ axis) * axis
    cosine = min(max(cosine, -1), 1)
    x, y, z = (
        cosine * axis + math.sqrt(1 - cosine**2) * aside / (np.linalg.norm(aside) or 1)
    ).tolist()
    return x, y, z


def _linear(settings: Settings, cut: Cut) -> _Layout:
    axis, dipoles = AXES.index(settings.line), AXES.index(settings.axis)
    beta, cosine = linear_steering(settings)
    scanned = settings.steer == "scan" and not settings.is_shaped
    if axis == Z:
        theta = radians(settings.theta0) if scanned else math.acos(min(max(cosine, -1), 1))
        steered = vector(theta, radians(settings.phi) if settings.cut == "elevation" else 0)
    else:
        steered = _scanned(settings) if scanned else _on_cone(cut, UNIT[axis], cosine)
    # The one row lies along the dipoles if it can, so the pattern depends on two cosines only.
    # Over ground the third has to be the height.
    if settings.ground != "none" and settings.n == 1:
        axis, cosine = X, 0
    free = [each for each in (X, Y, Z) if each != axis and (each != Z or settings.ground == "none")]
    along_dipoles = dipoles in free and settings.element != "isotropic"
    columns, rows = Line(axis, settings.n, settings.d), Line(dipoles if along_dipoles else free[0])
    x, y, z = (UNIT[axis] * cosine).tolist()
    return _Layout(columns.points, (x, y, z), steered, Grid(columns, rows, (beta, 0), (cosine, 0)))


def _planar(settings: Settings, cut: Cut) -> _Layout:
    columns, rows = Line(X, settings.nx, settings.dx), Line(Y, settings.ny, settings.dy)
    u, v, _ = aim = _scanned(settings)
    steps = steering.phase_step(settings.dx, u), steering.phase_step(settings.dy, v)
    return _Layout(
        layouts.grid(columns.points, rows.points), aim, aim, Grid(columns, rows, steps, (u, v))
    )


def _circular(settings: Settings, cut: Cut) -> _Layout:
    # Rounding puts elements that mirror each other at exactly the same coordinate.
    positions = layouts.ring(settings.n, settings.ring).round(15) + 0.0
    return _Layout(positions, _scanned(settings), _scanned(settings))


def _custom(settings: Settings, cut: Cut) -> _Layout:
    lists = {"x": settings.x, "y": settings.y, "z": settings.z}
    size = max(1, *map(len, lists.values()))
    positions = np.column_stack(
        [one_each(key, values or (0.0,) * size, size) for key, values in lists.items()]
    )
    if settings.steer == "scan":
        return _Layout(positions, _scanned(settings), _scanned(settings))
    # In phase, the beam is normal to the array: to a line of elements, or to their plane.
    centred = positions - positions.mean(axis=0)
    spreads, axes = np.linalg.eigh(centred.T @ centred)
    normal, _, longest = axes.T
    if spreads[1] <= 1e-12 * spreads[2]:
        return _Layout(positions, (0, 0, 0), _on_cone(cut, longest, 0))
    x, y, z = (normal * (1 if normal[Z] >= 0 else -1)).tolist()
    return _Layout(positions, (0, 0, 0), (x, y, z))


_LAYOUTS = {"linear": _linear, "planar": _planar, "circular": _circular, "custom": _custom}


def one_each(key: str, values: tuple[float, ...], size: int) -> Floats:
    if len(values) != size:
        raise SettingError(key, "list-length", given=len(values), size=size)
    return np.array(values)


def _check_placed(settings: Settings, positions: Floats) -> None:
    """The limits of the plain sum."""
    size, spans = len(positions), np.ptp(positions, axis=0)
    if size > MOST_PLACED:  # a custom array's lists cannot be so long
        raise SettingError("n", "many-placed", {"n": str(MOST_PLACED)}, limit=MOST_PLACED)
    if spans.max() > WIDEST_PLACED * (1 + 1e-9):
        key = AXES[int(spans.argmax())] if settings.array == "custom" else "ground"
        raise SettingError(key, "wide-placed", span=spans.max(), limit=WIDEST_PLACED)


def cut_of(settings: Settings) -> Cut:
    return (
        great_circles.elevation(radians(settings.phi))
        if settings.cut == "elevation"
        else great_circles.AZIMUTH
    )


def geometry_of(settings: Settings) -> Geometry:
    cut = cut_of(settings)
    positions, aim, steered, grid = _LAYOUTS[settings.array](settings, cut)
    length = {"dipole": settings.length, "short": 0.0, "isotropic": None}[settings.element]
    lengths = np.full(len(positions), length or 0.0)
    if settings.lengths and TABLE["lengths"].applies(settings):
        lengths = one_each("lengths", settings.lengths, len(positions))
        if np.ptp(lengths) and settings.coupling == "off":
            raise SettingError("lengths", "unequal-lengths", {"coupling": "on"})
        # The element's own plot shows the first that is fed.
        length = next(
            (each for n, each in enumerate(settings.lengths, 1) if n not in settings.off), length
        )
    if grounded := settings.ground != "none":
        if length is None:
            raise SettingError("ground", "no-image", {"element": "short"})
        positions = positions + np.array([0, 0, settings.h - positions[:, Z].min()])
        steered = steered[X], steered[Y], abs(steered[Z])  # a beam into the ground is reflected
    element = Element(length, Z if length is None else AXES.index(settings.axis))
    geometry = Geometry(element, positions, lengths, grounded, cut, aim, steered, grid)
    if not geometry.level_grid:
        _check_placed(settings, positions)
    return geometry
