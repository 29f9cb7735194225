"""The array in perspective, with the cut and one direction on it."""

import math
from functools import lru_cache

import numpy as np

from ...model.geometry import AXES, Geometry, radians
from ...model.measurements import polar_weights
from ...solver.cut.great_circles import CutPlane
from ...solver.numerics import Integers, Vector
from ...theory.space import Floats, X, Y, Z, direction
from ...words import Words, fixed, short
from ..drawing import Context, axis, figure
from ..scene import Bar, Mark, Panel
from .perspective import Camera, camera_for, strokes

_MOST_IN_A_LINE, _MOST_ON_A_SIDE = 32, 12
_REACH = 0.86  # of the array, where the cut's circle has radius 1
_CIRCLE = np.linspace(0, 2 * np.pi, 73)
_ARC = np.linspace(0, 1, 25)
_ORIGIN = np.zeros(3)


def _shown(geometry: Geometry) -> Integers:
    """The elements that are drawn: all, or those at the centre of a large grid."""
    index = np.arange(geometry.size)
    if not (grid := geometry.grid):
        return index
    most = _MOST_ON_A_SIDE if len(grid.lines) > 1 else _MOST_IN_A_LINE
    top, left = (max(line.size - most, 0) // 2 for line in (grid.rows, grid.columns))
    return index.reshape(grid.rows.size, -1)[top : top + most, left : left + most].ravel()


def _placed(geometry: Geometry, shown: Integers) -> tuple[Floats, Floats]:
    """The feeds, and the step from each to its tip, scaled to fit inside the cut's circle."""
    starts, ends = geometry.wire_ends()
    feeds, halves = geometry.positions[shown], ((ends - starts) / 2)[shown]
    middle = (feeds.min(axis=0) + feeds.max(axis=0)) / 2
    feeds = feeds - middle * [1, 1, 0 if geometry.grounded else 1]
    reach = np.sqrt(((np.abs(feeds) + halves) ** 2).sum(axis=1).max())
    scale = _REACH / max(float(reach), 0.45)
    return feeds * scale, halves * scale


@lru_cache(maxsize=1)
def _surroundings(camera: Camera, cut: CutPlane, language: str, *, grounded: bool) -> list[Mark]:
    """The axes, the plane of the cut, and any ground."""
    words, ends = Words(language), np.diag([1.3, 1.15, 1.15])
    circle = np.transpose(cut.directions(_CIRCLE))
    marks = []
    if grounded:
        circle[:, Z] = np.maximum(circle[:, Z], 0)
        floor, label = 1.1 * direction(np.pi / 2, _CIRCLE), words("plot.ground")
        marks.append(camera.mark("line", floor, "ground", fill=True, width=1, label=label))
    marks += [
        camera.mark("line", circle, "total", fill=True, width=0.75, label=words("sketch.cut")),
        camera.mark("line", strokes(0 * ends, ends), "edge", width=1),
    ]
    return marks + [camera.mark("text", ends[i] * 1.08, "ink", text=AXES[i]) for i in (X, Y, Z)]


def _elements(
    camera: Camera, context: Context, shown: Integers, feeds: Floats, halves: Floats
) -> list[Mark]:
    model = context.model
    amplitude, phase = (part[shown] for part in polar_weights(model.weights))
    on, biggest = model.excitation.drive[shown] != 0, float(np.clip(12 / len(shown) ** 0.5, 2.5, 7))
    wires = strokes(feeds - halves, feeds + halves)
    sizes, shades = np.array([biggest * np.sqrt(amplitude), phase / 360 + 0.5], np.float32)
    marks = [
        camera.mark("line", wires, "element", width=2.5 if len(shown) < 40 else 1.25),
        camera.mark("dots", feeds, "ink", ramp="phase", values=shades, sizes=sizes),
        camera.mark("dots", feeds[~on], "muted", hollow=True, size=biggest),
    ]
    if model.geometry.grounded:
        images = strokes(feeds - halves, feeds + halves) * [1, 1, -1]
        marks.insert(0, camera.mark("line", images, "muted", dash=2, width=1))
    return marks


def _spacing(camera: Camera, context: Context, feeds: Floats) -> list[Mark]:
    """d, as a bar beside two neighbours."""
    grid = context.model.geometry.grid
    if not grid or not grid.lines:
        return []
    line, name = grid.lines[0], "d"
    if context.model.settings.array == "planar":
        name += AXES[line.axis]
    aside = -0.12 * np.eye(3)[X if line.axis == Y else Y]
    pair = (feeds[-2:] if line.axis == Z else feeds[:2]) + aside
    bar = strokes(np.vstack([pair[:1], pair - aside / 4]), np.vstack([pair[1:], pair + aside / 4]))
    text = f"{name} = {short(line.spacing, 3)} λ"
    label = camera.mark("text", pair.mean(axis=0) + aside / 2, "ink", text=text, align="right")
    return [camera.mark("line", bar, "ink", width=1), label]


@lru_cache(maxsize=1)
def _direction(camera: Camera, vector: Vector) -> tuple[list[Mark], str]:
    """A ray, with arcs for θ from +z and φ from +x; and those angles in words."""
    u = np.array(vector)
    theta, phi = math.acos(u[Z]), math.atan2(round(u[Y], 12), round(u[X], 12)) % math.tau
    foot = u * [1, 1, 0]
    down, around = 0.55 * direction(theta * _ARC, phi), 0.4 * direction(np.pi / 2, phi * _ARC)
    marks = [
        camera.mark("line", np.array([_ORIGIN, foot, u]), "muted", dash=2, width=1),
        camera.mark("line", down, "array_factor", width=1.25),
        camera.mark("line", around, "array_factor", width=1.25),
        camera.mark("arrows", np.array([_ORIGIN, u]), "ink", width=1.5),
        camera.mark("text", down[len(_ARC) // 2] * 1.2, "array_factor", text="θ"),
        camera.mark("text", around[len(_ARC) // 2] * 1.5, "array_factor", text="φ"),
    ]
    return marks, f"θ = {fixed(math.degrees(theta))}°, φ = {fixed(math.degrees(phi))}°"


def pictures(context: Context, angle: float) -> list[Panel]:
    """The array, with an arrow towards an angle on the cut."""
    geometry, words = context.model.geometry, context.words
    shown, u = _shown(geometry), geometry.cut.vector(radians(angle))
    feeds, halves = _placed(geometry, shown)
    camera = camera_for(geometry.cut)
    ray, about = _direction(camera, u)
    marks = _surroundings(camera, geometry.cut, words.language, grounded=geometry.grounded) + ray
    marks += _elements(camera, context, shown, feeds, halves) + _spacing(camera, context, feeds)
    marks.sort(key=lambda each: each["kind"] == "text")  # so that no element hides a label
    if len(shown) < geometry.size:
        about += f". {words('waves.central', count=len(shown))}"
    x, y = (-1.25, 1.25), (-0.65 if geometry.grounded else -1.03, 1.3)
    panel = figure(words("sketch.title"), x, y, marks, about)
    panel["description"] += f". {words('array.legend')}"
    panel["bar"] = Bar(**axis(-180, 180, words("sketch.phase"), step=180), ramp="phase")
    rim = np.transpose(geometry.cut.directions(_CIRCLE[:-1]))
    panel["switches"] = {
        "numbers": (shown + 1).tolist(),
        "places": np.transpose(camera.seen(feeds)).tolist(),
        "rim": np.transpose(camera.seen(rim)).tolist(),
    }
    return [panel]
