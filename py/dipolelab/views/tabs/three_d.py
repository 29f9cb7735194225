"""The 3-D view: a pattern as a surface, sampled on a mesh of lines of constant θ and φ.

The lines are spaced so that each lobe gets a few. An array that is `size` wavelengths across has
lobes about 1/`size` wide in its direction cosines. A `plot` names the pattern that is drawn:
"element", "array_factor" or "total". The `context` holds the design's results and the language.

A *line* is one value of θ or of φ at which the pattern is sampled. The *direction cosines* are the
x, y and z of a direction's unit vector, and `beam` is that vector for the pattern's peak. The
number of lines grows with the array's size. It has a minimum, which keeps a small antenna's surface
smooth, and a maximum, which keeps a large array quick to draw.
"""

import math
from typing import NamedTuple

import numpy as np

from ...model import Geometry, Model
from ...solver import TAU, Directions, directions, search
from ...solver.numerics import Vector
from ...theory import Floats
from ...theory.space import X, Y, Z
from ..drawing import Context
from ..figures import wire_frame
from ..plots.levels import level_bar, share, thinned
from ..scene import Points, Rows, Scene, Solid

_PER_LOBE = 4  # how many lines of the mesh each lobe should get
_MOST_DIPOLES = 1024  # no more elements than about this are drawn inside the pattern
#: The most lines of θ in each half of the sphere. A vertical array needs few lines of φ, so it can
#: afford more.
_MOST_FOR_VERTICAL, _MOST_FOR_OTHERS = 300, 36
_SAME_ANGLE = 1e-9  # lines that are closer than this are merged
#: The array is scaled to reach this far from the origin. The pattern's maximum has the radius 1.
_ARRAY_RADIUS = 0.35
_LEAST_EXTENT = 0.6  # wavelengths: a smaller array is not enlarged to fill that radius


class _Mesh(NamedTuple):
    """A pattern, sampled where the lines of θ and φ cross. Angles are in radians."""

    theta: Floats
    phi: Floats
    mirrored: bool  # whether θ stops at 90°, because the lower half mirrors the upper
    field: Floats  # as a fraction of the maximum, indexed [θ, φ]


def _lines(*parts: Floats, high: float) -> Floats:
    """Merge lists of values into one ascending list from 0 to `high`, with no repeats."""
    lines = np.sort(np.concatenate(parts))
    lines = lines[(lines >= 0) & (lines <= high)]
    return lines[search.distinct_indexes(lines, _SAME_ANGLE)]


def _around_beam(size: float, most: int) -> Floats:
    """Return the offsets from the beam, in direction cosines, at which to add lines.

    A large array needs more lines than the limit `most` allows, so its narrow beam could fall
    between them. It gets extra lines that cover two lobe widths on each side of the peak. A smaller
    array gets only one extra line, through the peak itself.
    """
    if _PER_LOBE * size <= most:
        return np.zeros(1)
    return np.arange(-2 * _PER_LOBE, 2 * _PER_LOBE + 1) / (_PER_LOBE * size)


def _lines_for_vertical(size: float, element_length: float, beam: Vector) -> tuple[Floats, Floats]:
    """Choose θ and φ for one element or an array along z, with lobes evenly spaced in cos θ."""
    lines_per_half = min(int(_PER_LOBE * size), _MOST_FOR_VERTICAL)
    # These are values of 1 + cos θ, because `_lines` needs a range that starts at 0.
    evenly_spaced = np.linspace(0, 2, 2 * lines_per_half + 1)
    near_beam = beam[Z] + 1 + _around_beam(size, _MOST_FOR_VERTICAL)
    one_plus_cosines = _lines(evenly_spaced, near_beam, high=2)
    every_3_degrees = np.linspace(0, np.pi, 61)
    theta = _lines(np.arccos(one_plus_cosines - 1), every_3_degrees, high=np.pi)

    # Only the element's pattern varies with φ.
    lines_per_45_degrees = min(int(_PER_LOBE * element_length) + 4, 12)
    even_phi = np.linspace(0, TAU, 8 * lines_per_45_degrees + 1)
    beam_phi = math.atan2(beam[Y], beam[X]) % TAU
    return theta, _lines(even_phi, np.array([beam_phi]), high=TAU)


def _lines_for_others(size: float, height: float, beam: Vector) -> tuple[Floats, Floats]:
    """Choose θ up to 90°, and φ, for an array that extends horizontally.

    The array's width makes lobes that are evenly spaced in sin θ. Its `height`, which is its size
    along z, makes lobes that are evenly spaced in cos θ. The mesh gets lines for both kinds.
    """
    wanted_lines = int(_PER_LOBE * size)
    beam_sine = math.hypot(beam[X], beam[Y])
    near_beam = _around_beam(size, _MOST_FOR_OTHERS)
    even_sines = np.linspace(0, 1, min(wanted_lines, _MOST_FOR_OTHERS) + 12)
    for_width = np.arcsin(_lines(even_sines, beam_sine + near_beam, high=1))
    near_horizon = np.radians(np.arange(54, 91, 4.5))  # where even sines are far apart in θ
    even_cosines = np.linspace(0, 1, min(int(2 * _PER_LOBE * height), _MOST_FOR_OTHERS) + 1)
    theta = _lines(for_width, near_horizon, np.arccos(even_cosines), high=np.pi / 2)

    lines_per_45_degrees = min(wanted_lines + 8, 20)
    even_phi = np.linspace(0, TAU, 8 * lines_per_45_degrees + 1)
    # A beam spans more of φ the nearer it is to the z axis, so the offsets are divided by sin θ.
    # The lower limit of 0.02 avoids a division by zero for a beam on that axis.
    beam_phi = (math.atan2(beam[Y], beam[X]) + near_beam / max(beam_sine, 0.02)) % TAU
    return theta, _lines(even_phi, beam_phi, high=TAU)


def _with_lower_half(theta: Floats) -> Floats:
    """Continue values of θ that end at 90° with their mirror images, up to 180°."""
    return np.append(theta, np.pi - theta[-2::-1])


def _mesh(model: Model, plot: str) -> _Mesh:
    """Choose the lines of θ and φ that suit the array, and sample a pattern on them."""
    pattern, geometry = model.patterns[plot], model.geometry
    beam = model.peak(plot).direction
    spans = np.zeros(3)  # the array's size along x, y and z
    if plot != "element":  # one element's pattern does not depend on the array's size
        # Over a ground, the elements' mirror images count towards the size.
        positions, _ = geometry.with_images(model.weights)
        spans = np.ptp(positions, axis=0)
    # The extra wavelength gives even a point source a size, and so some lines.
    size = spans.max() + geometry.element.radiating_length + 1

    mirrored = False
    if spans[X] or spans[Y]:
        theta, phi = _lines_for_others(size, spans[Z], beam)
        # A flat, horizontal array in free space radiates equally upwards and downwards.
        mirrored = not spans[Z] and not pattern.ground
        if not mirrored:
            theta = _with_lower_half(theta)
    else:
        theta, phi = _lines_for_vertical(size, geometry.element.radiating_length, beam)
    if pattern.ground:
        theta = theta[theta < np.pi / 2 + _SAME_ANGLE]
    field = pattern(directions(theta[:, None], phi)) / (model.maximum(plot) or 1)
    return _Mesh(theta, phi, mirrored, np.minimum(field, 1))


def _points(u: Directions, radius: Floats) -> Points:
    """Return the x, y and z of the point at each `radius` along the unit vectors `u`."""
    points = np.empty((*radius.shape, 3), np.float32)
    for axis in range(3):
        points[..., axis] = radius * u[axis]
    return points


def _dipoles(geometry: Geometry) -> Points:
    """Return both ends of each element that is drawn, scaled to fit inside the pattern."""
    # Only a planar array can have too many elements. Then some rows and columns are skipped.
    stride = math.ceil(math.sqrt(geometry.size / _MOST_DIPOLES))
    row_count = geometry.grid.rows.size if geometry.grid else 1
    indexes = np.arange(geometry.size).reshape(row_count, -1)
    shown = indexes[::stride, ::stride].ravel()

    centres = geometry.positions[shown]
    origin = (centres.min(axis=0) + centres.max(axis=0)) / 2
    if geometry.grounded:
        origin[Z] = 0  # so that the elements keep their height above the ground
    ends = np.stack(geometry.wire_ends(), axis=1)[shown] - origin
    extent = max(np.abs(ends).max(), _LEAST_EXTENT)
    scaled: Points = (ends * _ARRAY_RADIUS / extent).astype(np.float32)
    return scaled


def scene(context: Context) -> Scene:
    """Build the view: the surface, the elements, and the curve that the polar plot shows."""
    model, state, words = context.model, context.state, context.words
    if not context.has_webgl:
        return {"panels": [wire_frame.picture(context)], "help": [words("ui.no-webgl")]}
    settings, geometry, plot = model.settings, model.geometry, state.show
    theta, phi, mirrored, field = _mesh(model, plot)
    levels = share(field, settings)  # radii from 0 to 1, on the dB, field or power scale
    curve = model.curve(plot)
    angles, values = thinned(curve.angles, curve.values / (model.maximum(plot) or 1), 0, TAU)
    cut = geometry.cut  # the circle of directions that the polar plots show
    # A cut around the z axis is a cone unless it is at θ = 90°. A cone has no plane to draw.
    is_cone = bool(cut.height)
    title = words("solid.title", plot=words(f"plot.{plot}"))
    solid: Solid = {
        "title": title,
        "description": f"{title}. {words('solid.help')}",
        "columns": len(phi),
        "mirrored": mirrored,
        "grounded": model.patterns[plot].ground is not None,
        "points": _points(directions(theta[:, None], phi), levels),
        "levels": levels.astype(np.float32),
        "plane": None if is_cone else (cut.start, cut.quarter),  # its directions at 0° and 90°
        "curve": _points(cut.directions(angles), share(values, settings)),
        "dipoles": _dipoles(geometry),
        "bar": level_bar(settings, words),
    }
    return {"solid": solid, "help": [words("solid.help"), words("solid.note")]}


def rows(context: Context) -> Rows:
    """Return θ, φ and the field at every point of the mesh, for a CSV file."""
    theta, phi, mirrored, field = _mesh(context.model, context.state.show)
    if mirrored:
        theta = _with_lower_half(theta)
        field = np.vstack([field, field[-2::-1]])
    grid = np.meshgrid(np.degrees(theta), np.degrees(phi), indexing="ij")
    values = np.column_stack([part.ravel() for part in (*grid, field)])
    return [["theta_deg", "phi_deg", context.state.show], *values.tolist()]
