"""The whole array in perspective, with its total pattern drawn in the plane of the cut.

The *cut* is the circle of directions that the polar plots show. Here it has radius 1, and the array
is scaled to fit inside it. A *grid* is a linear or planar array. Its *lines* are the one or two
axes along which it has several elements. A `Camera` projects points in space into the flat picture.

A *panel* describes one picture as plain data, and its *marks* are the lines, dots and labels in it.
The *context* holds the design's model and the page's state.
"""

import math
from functools import lru_cache

import numpy as np

from ...model.geometry import AXES, Geometry, radians
from ...solver import CutPlane, Integers, Line, Vector
from ...theory.space import UNIT, Floats, X, Y, Z, direction
from ..drawing import Context, figure, mark_at, switches
from ..plots import polar
from ..plots.levels import share_of_axis, trace
from ..scene import Mark, Panel
from .perspective import Camera, camera_for, strokes

#: At most this many elements are drawn in a linear array, and along each side of a planar array.
_MOST_IN_A_LINE, _MOST_ON_A_SIDE = 16, 8
_REACH = 0.92  # the array is scaled so that its furthest point is this far from the centre
#: An array that reaches less far than this from its centre, in wavelengths, is not enlarged to fill
#: the circle. The student can then see a short dipole grow as its length is increased.
_LEAST_SIZE = 0.45
_OVERLAP_SHIFT = 0.045  # how far sideways a wire is moved if its neighbour would hide it
_MOST_LANES = 4  # overlapping wires are spread over up to this many parallel lines
_CIRCLE = np.linspace(0, 2 * np.pi, 73)
_ARC = np.linspace(0, 1, 25)  # fractions of the way along an arc
_LEAST_NAMED_ANGLE = 0.3  # radians: a smaller angle has no room for its name


def pictures(context: Context, angle: float) -> list[Panel]:
    """Draw the array. If the student has chosen a direction, an arrow marks that `angle`."""
    geometry, words = context.model.geometry, context.words
    camera, shown = camera_for(geometry.cut), _shown_elements(geometry)
    starts, feeds, ends = _fitted_wires(geometry, shown, camera)
    marks = [
        *axes_and_cut(camera, geometry.cut, grounded=geometry.grounded),
        pattern_on_cut(context, camera),
        *_elements(context, shown, starts, feeds, ends),
    ]
    if geometry.grounded:  # the images go over the ground and the cut's circle, and under the rest
        marks.insert(2, _images(geometry, shown, camera))
    if context.picked is not None:
        marks += _arrow(camera, geometry.cut.vector(radians(angle)))

    plane = words(polar.plane(context.model.settings))
    lines = [words("sketch.cut", plane=plane.replace(" = ", "\u00a0=\u00a0"))]  # kept on one line
    if len(shown) < geometry.size:
        lines.append(words("waves.central", count=len(shown)))
    bottom = -1.05
    # A ground hides the lower half of the cut, and an azimuth cut lies flat. Both need less room
    # below the centre, so the picture is cropped, but never so far that it loses part of a wire.
    if geometry.grounded or context.model.settings.cut == "azimuth":
        bottom = min(-0.68, float(np.min([starts[:, 1], ends[:, 1]])) - 0.05)
    panel = figure(words("sketch.title"), (-1.2, 1.2), (bottom, 1.2), marks, "\n".join(lines))
    # Tell the page where a click switches an element off or on, and where it picks a direction.
    panel["switches"] = switches(shown, feeds, _rim(camera, geometry.cut))
    return [panel]


@lru_cache(maxsize=1)
def _rim(camera: Camera, cut: CutPlane) -> Floats:
    """Return where the cut's circle lies in the picture, as points at evenly spaced angles.

    The page uses these points to turn the pointer's position into an angle on the cut.
    """
    return camera.seen(np.transpose(cut.directions(_CIRCLE[:-1])))


def _shown_elements(geometry: Geometry) -> Integers:
    """Return the indexes of the elements to draw: all, or those at the centre of a large grid."""
    indexes = np.arange(geometry.size)
    if not (grid := geometry.grid):
        return indexes
    most = _MOST_ON_A_SIDE if len(grid.lines) > 1 else _MOST_IN_A_LINE
    top, left = (max(line.size - most, 0) // 2 for line in (grid.rows, grid.columns))
    return indexes.reshape(grid.rows.size, -1)[top : top + most, left : left + most].ravel()


def _fitted(geometry: Geometry, shown: Integers) -> Floats:
    """Return the wires' starts, feeds and ends, centred and scaled to fit inside the cut."""
    starts, ends = geometry.wire_ends()
    points = np.array([starts[shown], geometry.positions[shown], ends[shown]])
    middle = (points.min(axis=(0, 1)) + points.max(axis=(0, 1))) / 2
    points -= middle * [1, 1, 0 if geometry.grounded else 1]  # the ground stays at z = 0
    size = math.sqrt((points * points).sum(axis=2).max())
    fitted: Floats = points * (_REACH / max(size, _LEAST_SIZE))
    return fitted


def _fitted_wires(geometry: Geometry, shown: Integers, camera: Camera) -> list[Floats]:
    """Return the wires' starts, feeds and ends as points in the picture.

    Wires that are in line and overlap would look like one, so they are drawn side by side.
    """
    points, element = _fitted(geometry, shown), geometry.element
    # An infinitesimal dipole has no length, so it is drawn with its `symbol_length`.
    length, grid = element.length + element.symbol_length, geometry.grid
    if grid:
        sideways = UNIT[Y if element.axis == Z else Z]
        for line in grid.lines:
            if line.axis == element.axis and line.spacing < length:
                # The elements are numbered along x first, so a step along y skips a row of them.
                stride = 1 if line is grid.columns else grid.columns.size
                lanes = _lanes(shown // stride, line, length)
                points = points + 2 * _OVERLAP_SHIFT * lanes[:, None] * sideways
    return list(camera.seen(points))


def _lanes(places_in_line: Integers, line: Line, wire_length: float) -> Floats:
    """Return how far sideways to draw each of the overlapping wires in a line, counted in lanes.

    The lanes are parallel to the line and centred on it, and the wires take them in turn. With
    three lanes, the offsets are −1, 0, 1, −1, 0, 1 and so on.
    """
    overlapping = math.ceil(wire_length / line.spacing + 0.2)  # 0.2 leaves a gap between the tips
    count = min(overlapping, line.size, _MOST_LANES)
    return places_in_line % count - (count - 1) / 2


@lru_cache(maxsize=1)
def axes_and_cut(camera: Camera, cut: CutPlane, *, grounded: bool) -> list[Mark]:
    """Draw the coordinate axes, the plane of the cut, and any ground."""
    circle, marks = np.transpose(cut.directions(_CIRCLE)), []
    if grounded:
        circle[:, Z] = np.maximum(circle[:, Z], 0)
        floor = 1.1 * direction(np.pi / 2, _CIRCLE)
        marks.append(camera.mark("line", floor, "ground", fill=True, width=1))
    tips = np.diag([1.3, 1.08, 1.05])  # of the x, y and z axes. Perspective shortens x the most
    marks.append(camera.mark("line", circle, "edge", width=0.75))
    marks.append(camera.mark("line", strokes(0 * tips, tips), "edge", width=1))
    labels = tips + np.diag([0.2, 0.13, 0.11])
    return marks + [camera.mark("text", labels[axis], "ink", text=AXES[axis]) for axis in (X, Y, Z)]


def pattern_on_cut(context: Context, camera: Camera) -> Mark:
    """Draw the Total plot's curve where it belongs in space."""
    curve = trace(context, "total", colour="total")
    radius = share_of_axis(curve["y"], context.model.settings)
    points = radius * np.array(context.model.geometry.cut.directions(np.radians(curve["x"])))
    return camera.mark("line", points.T, "total", fill=True, width=1)


def _elements(
    context: Context, shown: Integers, starts: Floats, feeds: Floats, ends: Floats
) -> list[Mark]:
    """Draw each wire with a small circle at its feed. One that is not fed is plain and grey."""
    is_fed = context.model.excitation.drive[shown] != 0
    width = 3.5 if len(shown) <= 4 else 2.5 if len(shown) <= 16 else 1.6
    if not context.model.geometry.element.has_axis:  # isotropic sources are drawn as dots
        return [
            mark_at("dots", feeds[is_fed], "element", size=width + 0.5),
            mark_at("dots", feeds[~is_fed], "muted", hollow=True, size=width + 0.5),
        ]
    feed_size = 0.8 * width
    # "card" is the background's colour. A wider line of it under each wire makes the wire stand out
    # from the pattern's curve.
    return [
        mark_at("line", strokes(starts, ends), "card", width=width + 2),
        mark_at("line", strokes(starts[is_fed], ends[is_fed]), "element", width=width),
        mark_at("line", strokes(starts[~is_fed], ends[~is_fed]), "muted", width=width),
        mark_at("dots", feeds[is_fed], "card", size=feed_size),
        mark_at("dots", feeds[is_fed], "element", hollow=True, size=feed_size),
    ]


def _images(geometry: Geometry, shown: Integers, camera: Camera) -> Mark:
    """Draw the wires' mirror images in the ground, dashed."""
    starts, _, ends = _fitted(geometry, shown) * [1, 1, -1]
    return camera.mark("line", strokes(starts, ends), "muted", dash=2, width=1.25)


@lru_cache(maxsize=1)
def _arrow(camera: Camera, vector: Vector) -> list[Mark]:
    """Draw an arrow in a direction, with arcs for its θ from +z and its φ from +x."""
    u, origin = np.array(vector), np.zeros(3)
    # Along the z axis, x and y are only rounding errors. Rounding them keeps φ from being random.
    theta, phi = math.acos(u[Z]), math.atan2(round(u[Y], 12), round(u[X], 12)) % math.tau
    marks = [
        camera.mark("line", np.array([origin, u * [1, 1, 0], u]), "muted", dash=2, width=1),
        camera.mark("arrows", np.array([origin, u]), "ink", width=1.5),
    ]
    arcs = {"θ": 0.6 * direction(theta * _ARC, phi), "φ": 0.45 * direction(np.pi / 2, phi * _ARC)}
    for (name, arc), size in zip(arcs.items(), (theta, phi), strict=True):
        if size > _LEAST_NAMED_ANGLE:
            marks.append(camera.mark("line", arc, "ink", width=1))
            marks.append(camera.mark("text", 1.35 * arc[len(arc) // 2], "ink", text=name))
    return marks
