"""The 3-D pattern, as a mesh on lines of θ and φ."""

import math

import numpy as np

from ...model import Geometry, Model
from ...solver import TAU, Directions, directions, search
from ...solver.numerics import Vector
from ...theory import Floats
from ...theory.space import X, Y, Z
from ..drawing import Context
from ..plots.levels import level_bar, share, thinned
from ..scene import Points, Rows, Scene, Solid

_PER_LOBE = 4
_MOST_DIPOLES = 1024
_MOST_RINGS, _MOST_LEVEL = 300, 36  # lines of θ in each half, for the two kinds of mesh


def _lines(*parts: Floats, high: float) -> Floats:
    lines = np.sort(np.concatenate(parts))
    lines = lines[(lines >= 0) & (lines <= high)]
    return lines[search.distinct_indexes(lines, 1e-9)]


def _around_beam(size: float, most: int) -> Floats:
    """Where even lines would have to be more than `most`, they are fine only around the beam."""
    return np.arange(-8, 9) / (_PER_LOBE * size) if _PER_LOBE * size > most else np.zeros(1)


def _upright_lines(size: float, length: float, beam: Vector) -> tuple[Floats, Floats]:
    """θ and φ for a row along z, whose lobes are evenly spaced in cos θ."""
    even = np.linspace(0, 2, 2 * min(int(_PER_LOBE * size), _MOST_RINGS) + 1)
    cosines = _lines(even, beam[Z] + 1 + _around_beam(size, _MOST_RINGS), high=2)
    theta = _lines(np.arccos(cosines - 1), np.linspace(0, np.pi, 61), high=np.pi)
    around = np.linspace(0, TAU, 8 * min(int(4 * length) + 4, 12) + 1)  # only the element varies
    return theta, _lines(around, np.array([math.atan2(beam[Y], beam[X]) % TAU]), high=TAU)


def _level_lines(size: float, tall: float, beam: Vector) -> tuple[Floats, Floats]:
    """θ over the upper half, and φ, for any other array. Its width makes lobes even in sin θ."""
    wanted, near = int(_PER_LOBE * size), _around_beam(size, _MOST_LEVEL)
    sine = math.hypot(beam[X], beam[Y])
    sines = _lines(np.linspace(0, 1, min(wanted, _MOST_LEVEL) + 12), sine + near, high=1)
    low = np.radians(np.arange(54, 91, 4.5))  # where even sines are far apart
    by_height = np.arccos(np.linspace(0, 1, min(int(2 * _PER_LOBE * tall), _MOST_LEVEL) + 1))
    theta = _lines(np.arcsin(sines), low, by_height, high=np.pi / 2)
    around = np.linspace(0, TAU, 8 * min(wanted + 8, 20) + 1)
    beside = (math.atan2(beam[Y], beam[X]) + near / max(sine, 0.02)) % TAU
    return theta, _lines(around, beside, high=TAU)


def _mesh(model: Model, plot: str) -> tuple[Floats, Floats, bool, Floats]:
    """θ, φ, whether the lower half is left to mirror the upper, and the field over its maximum."""
    pattern, beam, geometry = model.patterns[plot], model.peak(plot).direction, model.geometry
    spans = (
        np.zeros(3) if plot == "element" else np.ptp(geometry.with_images(model.weights)[0], axis=0)
    )
    length = geometry.element.length
    size, mirrored = spans.max() + length + 1, False
    if spans[X] or spans[Y]:
        theta, phi = _level_lines(size, spans[Z], beam)
        mirrored = not spans[Z] and not pattern.ground
        theta = theta if mirrored else np.append(theta, np.pi - theta[-2::-1])
    else:
        theta, phi = _upright_lines(size, length, beam)
    if pattern.ground:
        theta = theta[theta < np.pi / 2 + 1e-9]
    field = pattern(directions(theta[:, None], phi)) / (model.maximum(plot) or 1)
    return theta, phi, mirrored, np.minimum(field, 1)


def _points(u: Directions, radius: Floats) -> Points:
    points = np.empty((*radius.shape, 3), np.float32)
    for axis in range(3):
        points[..., axis] = radius * u[axis]
    return points


def _dipoles(geometry: Geometry) -> Points:
    """Both ends of each element, shrunk to fit inside the pattern."""
    every = math.ceil(math.sqrt(geometry.size / _MOST_DIPOLES))  # more than 1 only in a plane
    index = np.arange(geometry.size).reshape(geometry.grid.rows.size if geometry.grid else 1, -1)
    shown = index[::every, ::every].ravel()
    centres = geometry.positions[shown]
    middle = (centres.min(axis=0) + centres.max(axis=0)) / 2 * [1, 1, 0 if geometry.grounded else 1]
    ends = np.stack(geometry.wire_ends(), axis=1)[shown] - middle
    scaled: Points = (ends * 0.35 / max(np.abs(ends).max(), 0.6)).astype(np.float32)
    return scaled


def scene(context: Context) -> Scene:
    model, state, words = context.model, context.state, context.words
    settings, geometry, plot = model.settings, model.geometry, state.show
    theta, phi, mirrored, field = _mesh(model, plot)
    levels = share(field, settings)
    curve = model.curve(plot)
    angles, values = thinned(curve.angles, curve.values / (model.maximum(plot) or 1), 0, TAU)
    title = words("solid.title", plot=words(f"plot.{plot}"))
    solid: Solid = {
        "title": title,
        "description": f"{title}. {words('solid.help')}",
        "columns": len(phi),
        "mirrored": mirrored,
        "grounded": model.patterns[plot].ground is not None,
        "points": _points(directions(theta[:, None], phi), levels),
        "levels": levels.astype(np.float32),
        "plane": geometry.cut,
        "curve": _points(geometry.cut.directions(angles), share(values, settings)),
        "dipoles": _dipoles(geometry),
        "bar": level_bar(settings, words),
    }
    return {"solid": solid, "help": [words("solid.help"), words("solid.note")]}


def rows(context: Context) -> Rows:
    theta, phi, mirrored, field = _mesh(context.model, context.state.show)
    if mirrored:
        theta, field = np.append(theta, np.pi - theta[-2::-1]), np.vstack([field, field[-2::-1]])
    grid = np.meshgrid(np.degrees(theta), np.degrees(phi), indexing="ij")
    values = np.column_stack([part.ravel() for part in (*grid, field)])
    return [["theta_deg", "phi_deg", context.state.show], *values.tolist()]
