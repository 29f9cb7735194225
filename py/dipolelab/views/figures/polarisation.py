"""Figures of a dipole that receives. Only the part of the electric field along its wire counts."""

import math

import numpy as np

from ...theory.space import Floats, X, Z
from ...words import fixed, short
from ..drawing import Context, figure, mark_at
from ..scene import Mark, Panel
from .path_difference import angle_at
from .perspective import strokes

#: The angle of each receiver from the vertical, in degrees, and its place in the picture.
_RECEIVERS = {0: (-0.6, 0.75), 30: (0.6, 0.75), 60: (-0.6, -0.6), 90: (0.6, -0.6)}


def _unit(degrees: float) -> Floats:
    """Return the vector of length 1 at an angle clockwise from straight up."""
    return np.array([math.sin(math.radians(degrees)), math.cos(math.radians(degrees))])


def _dipole_in_field(centre: Floats, wire: Floats, field: Floats, label: str = "") -> list[Mark]:
    """Draw a wire, the field's arrow, and the part of that field which lies along the wire."""
    along_wire = (field @ wire) / (wire @ wire) * wire
    return [
        mark_at("line", [centre - wire, centre + wire], "element", width=3),
        mark_at("line", [centre + field, centre + along_wire], "muted", dash=2, width=1),
        mark_at("line", [centre, centre + along_wire], "accent", width=7, label=label),
        mark_at("arrows", [centre, centre + field], "ink", width=1.75),
        mark_at("text", centre + field + [0.1, 0.06], "ink", text="E"),
    ]


def receivers(context: Context, _angle: float) -> list[Panel]:
    """Draw four receiving dipoles on the y axis, as seen from the dipole that transmits."""
    axis, words = context.model.geometry.element.axis, context.words
    if axis not in (X, Z):
        return []
    field = _unit(0 if axis == Z else 90)
    marks: list[Mark] = []
    for tilt, place in _RECEIVERS.items():
        centre, wire = np.array(place), _unit(tilt)
        marks += _dipole_in_field(centre, 0.42 * wire, 0.38 * field)
        cosine = abs(float(field @ wire))
        text = f"χ = {short(round(math.degrees(math.acos(cosine))))}°: {round(100 * cosine**2)}%"
        marks.append(mark_at("text", centre - [0, 0.56], "ink", text=text))
    title, about = words("figure.receivers"), words("figure.receivers.about")
    return [figure(title, (-1.2, 1.2), (-1.3, 1.3), marks, about)]


def incoming(context: Context, angle: float) -> list[Panel]:
    """Draw a plane wave that arrives at a vertical dipole from the direction θ = `angle`."""
    theta, words = abs(math.remainder(angle, 360)), context.words
    ray, field = _unit(theta), _unit(theta - 90)
    on_wavefronts = np.outer([0.75, 0.95, 1.15], ray)
    marks = [
        mark_at("line", strokes(on_wavefronts - 0.3 * field, on_wavefronts + 0.3 * field), "edge"),
        mark_at("arrows", [1.25 * ray, 0.62 * ray], "muted", width=1.5),
        mark_at("line", [0 * ray, 0.62 * ray], "muted", dash=1, width=1),
        *angle_at(np.zeros(2), math.radians(theta), "θ", 0.22),
        *_dipole_in_field(
            np.zeros(2), np.array([0, 0.62]), 0.55 * field, words("figure.along-wire")
        ),
    ]
    about = f"sin θ = {fixed(math.sin(math.radians(theta)), 2)}"
    return [figure(words("figure.incoming"), (-0.75, 1.3), (-0.9, 1.3), marks, about)]
