"""Work out where the elements are, which way they point, and where the array is steered.

The *cut* is the plane that the polar plots show. It is spanned by the unit vectors `start` (at 0°)
and `quarter` (at 90°). An azimuth cut at θ ≠ 90° is *raised*: it is a smaller circle of directions,
with the `radius` sin θ, at the `height` cos θ.

A `Line` is a set of equally spaced points along one axis. X, Y and Z are the indexes 0, 1 and 2,
and `UNIT[axis]` is the unit vector along an axis. `SettingError` takes the setting that is at
fault, the name of a message, and any changes that would fix it.

A *grid* is a linear or planar array. Its array factor has a fast method, but any other array's is a
plain sum over the *sources*, which are the elements and, over ground, their mirror images. An array
is *scanned* if it is steered to the angles θ₀ and φ₀. A *shaped* beam fills a sector of angles.
"""

import math
from typing import NamedTuple

import numpy as np

from ..inputs.errors import SettingError
from ..inputs.settings import MOST_PLACED, Settings
from ..solver.cut import great_circles
from ..solver.cut.great_circles import CutPlane
from ..solver.elements import ELEMENTS, Element
from ..solver.factors.line import Line
from ..solver.numerics import Vector, as_vector, vector
from ..theory import ground, layouts, steering
from ..theory.space import UNIT, Complexes, Floats, K, X, Y, Z
from . import monopoles

AXES = "xyz"
WIDEST_PLACED = 40  # wavelengths along each axis, for an array that has no fast array factor

_NO_STEERING: Vector = 0, 0, 0
_ROUNDING = 1e-9


class Grid(NamedTuple):
    """Elements at equal spacings, on a line or in a plane. A linear array has one row."""

    columns: Line
    rows: Line
    phase_steps: tuple[float, float]  # radians from column to column, and from row to row

    @property
    def lines(self) -> list[Line]:
        """Whichever of the columns and the rows have more than one element."""
        return [line for line in (self.columns, self.rows) if line.size > 1]

    @property
    def steps(self) -> Floats:
        """The offset from one element to the next, along each of those lines."""
        return np.reshape([UNIT[line.axis] * line.spacing for line in self.lines], (-1, 3))


class Geometry(NamedTuple):
    """Parallel elements at any positions, in wavelengths. Any ground is the plane z = 0."""

    element: Element  # if they differ in length, this is the first one that is fed
    positions: Floats  # the x, y and z of each feed
    lengths: Floats  # of each element; 0 unless it is a wire
    grounded: bool
    cut: CutPlane
    #: The direction cosines at which the steering puts all the waves in phase. They may be outside
    #: the visible region, and are zero if the elements are fed in phase. This need not be a unit
    #: vector: for a linear array along z that is steered to θ = 60°, it is (0, 0, 0.5).
    aim: Vector
    #: A unit vector along that beam, which the plots can mark. If the beam is outside the visible
    #: region, this is the nearest visible direction.
    steered: Vector
    grid: Grid | None

    @property
    def size(self) -> int:
        """The number of elements."""
        return len(self.positions)

    @property
    def has_fast_factor(self) -> bool:
        """Whether the array factor can use a grid's fast method, and needs no plain sum.

        A vertical linear array over ground cannot, because its images do not continue its grid.
        """
        return self.grid is not None and not (self.grounded and self.grid.columns.axis == Z)

    @property
    def is_vertical_line(self) -> bool:
        """Whether the elements are all directly above one another."""
        if self.grid:
            return all(line.axis == Z for line in self.grid.lines)
        return not np.ptp(self.positions[:, :Z], axis=0).any()  # neither x nor y varies

    @property
    def radiating_lengths(self) -> Floats:
        """The length of each element, with a monopole's image counted as a part of the monopole."""
        return 2 * self.lengths if self.element.stands_on_ground else self.lengths

    @property
    def is_above_ground(self) -> bool:
        """Whether the wires must keep clear of a ground. Monopoles stand on it, so need not."""
        return self.grounded and not self.element.stands_on_ground

    def wire_ends(self) -> tuple[Floats, Floats]:
        """Return the positions of the two ends of each element.

        An element that is not a wire has no length, so it gets the length that pictures give it.
        """
        element = self.element
        wires = np.outer(self.lengths + element.symbol_length, UNIT[element.axis])
        starts = self.positions - element.feed_position * wires
        return starts, starts + wires

    def with_images(self, weights: Complexes) -> tuple[Floats, Complexes]:
        """Return the positions and the weights of the elements, followed by those of any images."""
        if not self.grounded:
            return self.positions, weights
        sign = ground.image_sign(self.element.axis)
        image_positions, image_weights = ground.images(self.positions, weights, sign)
        return np.vstack([self.positions, image_positions]), np.append(weights, image_weights)


class _Layout(NamedTuple):
    """The parts of a `Geometry` that depend on the kind of array."""

    positions: Floats
    aim: Vector
    steered: Vector
    grid: Grid | None = None


def geometry_of(settings: Settings) -> Geometry:
    """Place the elements, or raise `SettingError` if the settings make no array."""
    cut = cut_of(settings)
    positions, aim, steered, grid = _LAYOUTS[settings.array](settings, cut)
    element, lengths = _elements(settings, len(positions))
    grounded = settings.ground != "none"
    if element.stands_on_ground:
        monopoles.check_standing(settings, positions, lengths)
    if grounded and cut.height < 0:  # an azimuth cut below the horizon
        raise SettingError("theta", "below-ground", {"theta": f"{180 - settings.theta:g}"})
    if grounded:
        if not element.has_axis:
            raise SettingError("ground", "no-image", {"element": "short"})
        lift = settings.h - positions[:, Z].min()  # `h` is the height of the lowest element
        positions = positions + np.array([0, 0, lift])
        steered = steered[X], steered[Y], abs(steered[Z])  # a beam into the ground is reflected
    geometry = Geometry(element, positions, lengths, grounded, cut, aim, steered, grid)
    if not geometry.has_fast_factor:
        _check_limits_of_plain_sum(settings, positions)
    return geometry


def cut_of(settings: Settings) -> CutPlane:
    """Return the plane that the polar plots show."""
    if settings.cut == "azimuth":
        return great_circles.azimuth(math.radians(settings.theta))
    return great_circles.elevation(radians(settings.phi))


def radians(degrees: float) -> float:
    """Convert an angle to radians within ±π. Wrapping it first keeps a huge angle accurate."""
    return math.radians(math.remainder(degrees, 360))


def one_each(key: str, values: tuple[float, ...], size: int) -> Floats:
    """Return the list that is given for `key`, after checking that it has a value per element."""
    if len(values) != size:
        raise SettingError(key, "list-length", given=len(values), size=size)
    return np.array(values)


def linear_steering(settings: Settings) -> tuple[float, float]:
    """Return a linear array's progressive phase shift β, and where that puts the beam.

    β is in radians. The beam is given as the cosine of its angle from the array axis. That cosine
    is beyond ±1 if the beam is outside the visible region, as in a Hansen-Woodyard array.
    """
    if settings.is_shaped:  # it has no progressive shift, and its beam is the middle of its sector
        return 0, sum(settings.sector_cosines) / 2
    if settings.steer == "phase":
        beta = math.radians(settings.beta)
        return beta, steering.beam_cosine(settings.d, beta)
    if settings.steer == "scan":
        cosine = _scan_direction(settings)[AXES.index(settings.line)]
    elif settings.steer == "broadside":
        cosine = 0
    else:  # ordinary or Hansen-Woodyard end-fire, towards 0° or 180°
        cosine = -1 if settings.steer.endswith("180") else 1
    if settings.steer.startswith("hansen-woodyard"):
        beta = steering.hansen_woodyard(settings.n, settings.d, cosine)
        return beta, -beta / (K * settings.d)
    return steering.phase_step(settings.d, cosine), cosine


def direction_on_cone(cut: CutPlane, axis: Floats, cosine: float) -> Vector:
    """Choose one of the directions that have a given cosine along the unit vector `axis`.

    Those directions form a cone. A linear array's beam is such a cone, but the plots mark only one
    direction. If the cut crosses the cone, the crossing at the smallest angle is chosen. Otherwise
    the result is the direction on the cone that is nearest to the cut.
    """
    # At the angle t on the cut, the cosine along `axis` is
    # along_start × cos t + along_quarter × sin t + a constant, which only a raised cut has.
    along_start, along_quarter = cut.radius * (np.array([cut.start, cut.quarter]) @ axis)
    swing = cosine - cut.height * axis[Z]  # what the terms in t must add up to
    reach = math.hypot(along_start, along_quarter)  # the most that they can add up to
    if reach > _ROUNDING and abs(swing) <= reach + _ROUNDING:
        nearest_to_axis = math.atan2(along_quarter, along_start)
        offset = math.acos(min(max(swing / reach, -1), 1))
        # Adding _ROUNDING keeps a crossing at 0° from being wrapped round to 360°.
        crossings = ((nearest_to_axis + side * offset + _ROUNDING) % math.tau for side in (1, -1))
        return cut.vector(min(crossings) - _ROUNDING)

    # The cut misses the cone. Find the cut's nearest direction, and tilt that onto the cone.
    # Adding zero turns −0.0 into 0.0, which atan2 would otherwise take for half a cycle.
    angle = math.atan2(along_quarter * swing + 0.0, along_start * swing + 0.0)
    nearest_on_cut = np.array(cut.vector(angle))
    sideways = nearest_on_cut - (nearest_on_cut @ axis) * axis
    sideways /= np.linalg.norm(sideways) or 1
    cosine = min(max(cosine, -1), 1)
    return as_vector(cosine * axis + math.sqrt(1 - cosine**2) * sideways)


def _scan_direction(settings: Settings) -> Vector:
    """Return the unit vector towards the scan angles θ₀ and φ₀."""
    return vector(radians(settings.theta0), radians(settings.phi0))


def _linear(settings: Settings, cut: CutPlane) -> _Layout:
    """Lay out a linear array along its axis, and find where its steering aims it."""
    axis = AXES.index(settings.line)
    beta, cosine = linear_steering(settings)
    is_scanned = settings.steer == "scan"
    if axis == Z:  # the beam is a cone around z, so it is marked in the half-plane of the cut
        theta = radians(settings.theta0) if is_scanned else math.acos(min(max(cosine, -1), 1))
        steered = vector(theta, radians(settings.phi) if settings.cut == "elevation" else 0)
    else:
        steered = (
            _scan_direction(settings) if is_scanned else direction_on_cone(cut, UNIT[axis], cosine)
        )
    if settings.ground != "none" and settings.n == 1:
        axis, cosine = X, 0  # one element counts as a horizontal array, which has a fast factor
    columns, rows = Line(axis, settings.n, settings.d), Line(_second_axis(settings, axis))
    aim = as_vector(UNIT[axis] * cosine)
    return _Layout(columns.points, aim, steered, Grid(columns, rows, (beta, 0)))


def _second_axis(settings: Settings, array_axis: int) -> int:
    """Choose the axis for the `rows` of a linear array's grid, which has only one row.

    The elements' own axis is chosen if possible, because the total pattern then depends only on the
    direction cosines along the grid's two axes. Over ground, z must remain the grid's normal.
    """
    taken = (array_axis,) if settings.ground == "none" else (array_axis, Z)
    free = [axis for axis in (X, Y, Z) if axis not in taken]
    element_axis = AXES.index(settings.axis)
    return element_axis if ELEMENTS[settings.element].has_axis and element_axis in free else free[0]


def _planar(settings: Settings, cut: CutPlane) -> _Layout:
    """Lay out a rectangular array in the x-y plane, steered to the scan angles."""
    columns, rows = Line(X, settings.nx, settings.dx), Line(Y, settings.ny, settings.dy)
    aim = _scan_direction(settings)
    steps = steering.phase_step(settings.dx, aim[X]), steering.phase_step(settings.dy, aim[Y])
    return _Layout(layouts.grid(columns.points, rows.points), aim, aim, Grid(columns, rows, steps))


def _circular(settings: Settings, cut: CutPlane) -> _Layout:
    """Lay out a circular array, whose radius is `ring`, steered to the scan angles."""
    # Rounding puts elements that mirror each other at exactly the same coordinate.
    # Adding zero turns −0.0 into 0.0.
    positions = layouts.ring(settings.n, settings.ring).round(15) + 0.0
    return _Layout(positions, _scan_direction(settings), _scan_direction(settings))


def _custom(settings: Settings, cut: CutPlane) -> _Layout:
    """Lay out an array from its lists of coordinates. An empty list means all zeros."""
    lists = {"x": settings.x, "y": settings.y, "z": settings.z}
    size = max(1, *map(len, lists.values()))
    columns = [one_each(key, values or (0.0,) * size, size) for key, values in lists.items()]
    positions = np.column_stack(columns)
    if settings.steer == "scan":
        return _Layout(positions, _scan_direction(settings), _scan_direction(settings))

    # Fed in phase, the array's beam is normal to the line or the plane that fits it best.
    centred = positions - positions.mean(axis=0)
    spreads, principal_axes = np.linalg.eigh(centred.T @ centred)  # the least spread comes first
    normal, _, longest = principal_axes.T
    is_collinear = spreads[1] <= 1e-12 * spreads[2]
    if is_collinear:
        return _Layout(positions, _NO_STEERING, direction_on_cone(cut, longest, 0))
    return _Layout(positions, _NO_STEERING, as_vector(normal if normal[Z] >= 0 else -normal))


_LAYOUTS = {"linear": _linear, "planar": _planar, "circular": _circular, "custom": _custom}


def _elements(settings: Settings, size: int) -> tuple[Element, Floats]:
    """Return the element that the Element plot shows, and the length of every element."""
    kind = ELEMENTS[settings.element]
    lengths = np.full(size, settings.length if kind.is_wire else 0.0)
    if settings.lengths:
        lengths = one_each("lengths", settings.lengths, size)
        if np.ptp(lengths) and settings.coupling == "off":
            raise SettingError("lengths", "unequal-lengths", {"coupling": "on"})
    off = set(settings.off)
    first_fed = next((index for index in range(size) if index + 1 not in off), 0)
    return kind(AXES.index(settings.axis), float(lengths[first_fed])), lengths


def _check_limits_of_plain_sum(settings: Settings, positions: Floats) -> None:
    """Reject an array whose array factor is a plain sum, if it is too large to sum quickly."""
    size, spans = len(positions), np.ptp(positions, axis=0)
    if size > MOST_PLACED:  # a custom array's lists cannot be so long, so `n` is at fault
        raise SettingError("n", "many-placed", {"n": str(MOST_PLACED)}, limit=MOST_PLACED)
    if spans.max() > WIDEST_PLACED * (1 + _ROUNDING):
        key = AXES[int(spans.argmax())] if settings.array == "custom" else "ground"
        raise SettingError(key, "wide-placed", span=spans.max(), limit=WIDEST_PLACED)
