"""A lesson's figures of a receiving dipole, which responds only to the field along its wire.

A point or a vector in a figure is (x, y), with y upwards. A *mark* is one thing drawn, such as a
line. The `context` holds the design's results and the language.
"""

import math

import numpy as np

from ...theory.space import Floats, X, Z
from ...words import fixed, short
from ..drawing import Context, figure, mark_at
from ..scene import Mark, Panel
from .path_difference import arc_from_vertical
from .perspective import strokes

#: The angle of each receiver from the vertical, in degrees, and its place in the picture.
_RECEIVERS = {0: (-0.6, 0.75), 30: (0.6, 0.75), 60: (-0.6, -0.6), 90: (0.6, -0.6)}


def _unit_vector(degrees: float) -> Floats:
    """Return the vector of length 1 at an angle clockwise from straight up."""
    return np.array([math.sin(math.radians(degrees)), math.cos(math.radians(degrees))])


def _dipole_in_field(
    centre: Floats, half_wire: Floats, field: Floats, label: str = ""
) -> list[Mark]:
    """Draw a wire, the electric field's arrow, and the component of that field along the wire.

    `half_wire` runs from the wire's centre to one end. `label` names the component in the legend.
    """
    component = (field @ half_wire) / (half_wire @ half_wire) * half_wire
    field_tip, component_tip = centre + field, centre + component
    wire = mark_at("line", [centre - half_wire, centre + half_wire], "element", width=3)
    projection_line = mark_at("line", [field_tip, component_tip], "muted", dash=2, width=1)
    component_bar = mark_at("line", [centre, component_tip], "accent", width=7, label=label)
    field_arrow = mark_at("arrows", [centre, field_tip], "ink", width=1.75)
    field_label = mark_at("text", field_tip + np.array([0.1, 0.06]), "ink", text="E")
    return [wire, projection_line, component_bar, field_arrow, field_label]


def receivers(context: Context, _angle: float) -> list[Panel]:
    """Draw four receiving dipoles on the y axis, as seen from the dipole that transmits.

    Each is labelled with its angle χ to the field, and the fraction cos²χ of power that it gets.
    """
    transmitter_axis, words = context.model.geometry.element.axis, context.words
    if transmitter_axis not in (X, Z):  # a dipole along y radiates nothing towards the receivers
        return []
    field = _unit_vector(0 if transmitter_axis == Z else 90)
    marks: list[Mark] = []
    for tilt, place in _RECEIVERS.items():
        centre, wire = np.array(place), _unit_vector(tilt)
        marks += _dipole_in_field(centre, 0.42 * wire, 0.38 * field)
        cos_chi = abs(float(field @ wire))
        chi, percent = round(math.degrees(math.acos(cos_chi))), round(100 * cos_chi**2)
        under_wire = centre - [0, 0.56]
        marks.append(mark_at("text", under_wire, "ink", text=f"χ = {short(chi)}°: {percent}%"))
    title, caption = words("figure.receivers"), words("figure.receivers.about")
    return [figure(title, (-1.2, 1.2), (-1.3, 1.3), marks, caption)]


def incoming(context: Context, angle: float) -> list[Panel]:
    """Draw a plane wave that arrives at a vertical dipole from θ = `angle` degrees."""
    words, origin = context.words, np.zeros(2)
    theta = abs(math.remainder(angle, 360))  # from 0 to 180
    ray = _unit_vector(theta)  # towards the wave's source
    field = _unit_vector(theta - 90)  # at right angles to the ray, as the wavefronts are
    front_centres = np.outer([0.75, 0.95, 1.15], ray)
    wavefronts = strokes(front_centres - 0.3 * field, front_centres + 0.3 * field)
    arrow_tail, arrow_tip = 1.25 * ray, 0.62 * ray
    half_wire = np.array([0, 0.62])
    marks = [
        mark_at("line", wavefronts, "edge"),
        mark_at("arrows", [arrow_tail, arrow_tip], "muted", width=1.5),
        mark_at("line", [0 * ray, arrow_tip], "muted", dash=1, width=1),  # on to the dipole
        *arc_from_vertical(origin, math.radians(theta), "θ", radius=0.22),
        *_dipole_in_field(origin, half_wire, 0.55 * field, words("figure.along-wire")),
    ]
    caption = f"sin θ = {fixed(math.sin(math.radians(theta)), 2)}"
    return [figure(words("figure.incoming"), (-0.75, 1.3), (-0.9, 1.3), marks, caption)]
