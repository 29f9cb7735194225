"""The 3-D pattern, as a mesh on lines of θ and φ."""

import numpy as np

from ..model import Geometry, Model
from ..solver import TAU, Directions, directions, search
from ..theory import Floats
from .drawing import Context, half_wire
from .levels import level_bar, share, thinned
from .scene import Points, Rows, Scene, Solid

_PER_LOBE = 4
_MOST_DIPOLES = 1024


def _lines(*parts: Floats, high: float) -> Floats:
    lines = np.sort(np.concatenate(parts))
    lines = lines[(lines >= 0) & (lines <= high)]
    return lines[search.firsts(lines, 1e-9)]


def _mesh(model: Model, plot: str) -> tuple[Floats, Floats, bool, Floats]:
    """θ, φ, whether only the upper half is given, and the field over its maximum."""
    pattern, (x, y, z) = model.patterns[plot], model.peak(plot).direction
    factor, length = pattern.factor, model.geometry.element.length or 0
    size = max(factor.columns.extent, factor.rows.extent) + length + 1
    planar = model.settings.array == "planar" and plot != "element"
    theta0, phi0 = np.arccos(abs(z) if planar else z), np.arctan2(y, x)
    # Lobes are evenly spaced in the direction cosines, so the lines are too. Where that would
    # take too many, they are fine only around the beam.
    wanted = int(_PER_LOBE * size)
    near = np.arange(-8, 9) / (_PER_LOBE * size) if wanted > (36 if planar else 300) else [0.0]
    if planar:
        sines = _lines(np.linspace(0, 1, min(wanted + 12, 48)), np.sin(theta0) + near, high=1)
        theta = _lines(np.arcsin(sines), np.radians(np.arange(54, 91, 4.5)), high=np.pi / 2)
        around = np.linspace(0, TAU, 8 * min(wanted + 8, 20) + 1)
        near = np.divide(near, max(np.sin(theta0), 0.02))
    else:
        even = np.linspace(0, 2, 2 * min(wanted, 300) + 1)
        cosines = _lines(even, z + 1 + np.array(near), high=2)
        theta = _lines(np.arccos(cosines - 1), np.linspace(0, np.pi, 61), high=np.pi)
        around, near = np.linspace(0, TAU, 8 * min(int(4 * length) + 4, 12) + 1), [0.0]
    phi = _lines(around, (phi0 + np.array(near)) % TAU, high=TAU)
    field = pattern(directions(theta[:, None], phi)) / (model.maximum(plot) or 1)
    return theta, phi, planar, np.minimum(field, 1)


def _points(u: Directions, radius: Floats) -> Points:
    points = np.empty((*radius.shape, 3), np.float32)
    for axis in range(3):
        points[..., axis] = radius * u[axis]
    return points


def _dipoles(geometry: Geometry) -> Points:
    """Both ends of each element, shrunk to fit inside the pattern."""
    half = half_wire(geometry.element)
    centres = geometry.positions.reshape(geometry.rows.size, -1, 3)
    every = int(np.ceil(np.sqrt(geometry.size / _MOST_DIPOLES)))
    ends = centres[::every, ::every].reshape(-1, 1, 3) + np.array([-half, half])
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
        "points": _points(directions(theta[:, None], phi), levels),
        "levels": levels.astype(np.float32),
        "plane": geometry.cut,
        "curve": _points(geometry.cut.directions(angles), share(values, settings)),
        "dipoles": _dipoles(geometry),
        "bar": level_bar(settings, words),
    }
    return {"solid": solid, "notes": [words("solid.help"), words("solid.note")]}


def rows(context: Context) -> Rows:
    theta, phi, mirrored, field = _mesh(context.model, context.state.show)
    if mirrored:
        theta, field = np.append(theta, np.pi - theta[-2::-1]), np.vstack([field, field[-2::-1]])
    grid = np.meshgrid(np.degrees(theta), np.degrees(phi), indexing="ij")
    values = np.column_stack([part.ravel() for part in (*grid, field)])
    return [["theta_deg", "phi_deg", context.state.show], *values.tolist()]
