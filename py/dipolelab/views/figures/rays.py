"""A lesson's figures of rays: a linear array's projected length, and a dipole's image in a ground.

A point in a figure is (x, y), with y upwards along +z, in units that make the figure about 2 high.
A *mark* is one thing drawn, such as a line. The `context` holds the design's results and the
language. Its `hides_numbers` is set while a number would give away the answer to a question. The
*cut* is the plane that the polar plots show.

Each public function returns a list of one *panel* (a picture), or an empty list if its figure does
not suit the design.
"""

import math

import numpy as np

from ...model.geometry import Geometry
from ...theory import Floats, ground
from ...theory.space import Z
from ...words import fixed, short
from ..drawing import Context, figure, mark, mark_at
from ..scene import Mark, Panel
from .path_difference import arc_from_vertical
from .perspective import strokes

_MOST_DOTS = 64  # a larger array is drawn with only this many elements
#: Arrays up to this many wavelengths long share one scale, so that a change of length shows.
_LONGEST_TO_SCALE = 10
_HIGHEST_TO_SCALE = 1  # wavelengths: a dipole's heights up to this also share one scale
_APERTURE_DISTANCE = 0.85  # from the array's centre to where its projected length is drawn
_WAVEFRONT_DISTANCE = 1.05  # from the origin to the wavefront on which a dipole's rays end


def aperture(context: Context, _angle: float) -> list[Panel]:
    """Draw a linear array along z, and its projected length as seen from the beam, Nd sin θ₀.

    The array looks shorter as its beam is steered away from broadside, which is why the beam
    widens. There is no figure if the array factor has no peak on the cut, or its peak is at 0°.
    """
    settings, peak = context.model.settings, context.model.curve("array_factor").peak
    if (settings.array, settings.line, settings.cut) != ("linear", "z", "elevation") or not peak:
        return []
    theta = abs(math.remainder(peak, math.tau))  # from 0 to π
    ray = np.array([math.sin(theta), math.cos(theta)])
    length = settings.n * settings.d  # in wavelengths
    half_drawn = 0.75 * length / max(length, _LONGEST_TO_SCALE)
    array_ends = np.array([[0, -half_drawn], [0, half_drawn]])
    # Each end moves along the ray until both are on one wavefront.
    projected_ends = array_ends + np.outer(_APERTURE_DISTANCE - array_ends @ ray, ray)
    # The array is divided into equal parts, and each element is at the middle of its part.
    count = min(settings.n, _MOST_DOTS)
    heights = half_drawn * ((2 * np.arange(count) + 1) / count - 1)

    array_axis = mark("line", [0, 0], [-1, 1], "edge", width=1)
    edge_rays = mark_at("line", strokes(array_ends, projected_ends), "muted", dash=1, width=1)
    beam = mark_at("arrows", [[0, 0], 1.15 * ray], "ink", width=1.25)
    projection = mark_at("line", projected_ends, "accent", width=4)
    elements = mark("dots", 0 * heights, heights, "element", size=2.5)
    labels = [
        mark("text", -0.08, 0, "ink", text="Nd", align="right"),
        mark_at(
            "text", projected_ends[0] + [0.08, -0.06], "accent", text="Nd sin θ₀", align="left"
        ),
        *arc_from_vertical(np.zeros(2), theta, "θ₀"),
    ]
    marks = [array_axis, edge_rays, beam, projection, elements, *labels]
    theta_text, projected_length = fixed(math.degrees(theta)), length * math.sin(theta)
    caption = f"{short(length)} λ × sin {theta_text}° = {fixed(projected_length, 2)} λ"
    return [figure(context.words("figure.aperture"), (-0.4, 1.5), (-0.95, 1.15), marks, caption)]


def image(context: Context, angle: float) -> list[Panel]:
    """Draw a dipole over ground and its mirror image, with rays towards θ = `angle` degrees.

    There is a direct ray, and a reflected ray that seems to come from the image.
    """
    geometry, h, words = context.model.geometry, context.model.settings.h, context.words
    theta = math.radians(abs(math.remainder(angle, 360)))  # from 0 to π
    if not geometry.grounded or theta > math.pi / 2:
        return []
    drawn_height = 0.7 * h / max(h, _HIGHEST_TO_SCALE)
    dipole = np.array([0, drawn_height])
    image_sign = ground.image_sign(geometry.element.axis)
    marks = [
        mark("band", [-0.6, 1.5], [-0.9, 0], "ground"),
        *_direct_and_reflected_rays(dipole, theta),
        *_current_marks(geometry, dipole, 1, "element"),
        *_current_marks(geometry, -dipole, image_sign, "muted"),
        mark("line", [-0.5, -0.5], [0, drawn_height], "muted", width=1),  # the dimension h
        mark("text", -0.45, drawn_height / 2, "ink", text="h", align="left"),
        mark("text", 0, -drawn_height - 0.2, "ink", text=words("figure.image.name")),
    ]
    caption = ""
    if not context.hides_numbers:
        path_difference = 2 * h * math.cos(theta)
        phase = 360 * path_difference
        caption = f"2h cos θ = {fixed(path_difference, 3)} λ → {short(round(phase, 1))}°"
    return [figure(words("figure.image"), (-0.6, 1.5), (-1, 1.15), marks, caption)]


def _direct_and_reflected_rays(dipole: Floats, theta: float) -> list[Mark]:
    """Draw both rays from the point `dipole` at `theta` (radians), and their path difference.

    The reflected ray is as long as a straight ray from the image, so it is worked out from that.
    Both rays end on one wavefront. The image's extra path, 2h cos θ, is highlighted.
    """
    ray, mirror_image = np.array([math.sin(theta), math.cos(theta)]), -dipole
    half_path_difference = dipole @ ray
    # From this point on, the image's ray is as long as the whole of the direct ray.
    end_of_extra_path = mirror_image + 2 * half_path_difference * ray
    image_ray_length = _WAVEFRONT_DISTANCE + half_path_difference
    direct_end = dipole + (_WAVEFRONT_DISTANCE - half_path_difference) * ray
    image_ray_end = mirror_image + image_ray_length * ray

    distance_to_ground = dipole[1] / max(ray[1], 1e-9)  # along the image's ray
    end_below_ground = mirror_image + min(distance_to_ground, image_ray_length) * ray
    if image_ray_end[1] > 0:
        reflected_path = [dipole, end_below_ground, image_ray_end]
    else:  # a shallow ray ends before it meets the ground
        reflected_path = [dipole, image_ray_end * [1, -1]]

    apparent_ray = mark_at("line", [mirror_image, end_below_ground], "muted", dash=1, width=1)
    wavefront = mark_at("line", [dipole, end_of_extra_path], "muted", dash=2, width=1)
    direct_ray = mark_at("arrows", [dipole, direct_end], "ink", width=1.25)
    reflected_ray = mark_at("arrows", reflected_path, "ink", width=1.25)
    extra_path = mark_at("line", [mirror_image, end_of_extra_path], "accent", width=3)
    return [apparent_ray, wavefront, direct_ray, reflected_ray, extra_path]


def _current_marks(geometry: Geometry, centre: Floats, sign: float, colour: str) -> list[Mark]:
    """Show the direction, `sign` (±1), of the current on a wire.

    A wire that lies near the plane of the cut is an arrow. Any other is seen end-on, as a dot that
    is labelled +I or −I.
    """
    wire_axis = geometry.element.axis
    length_in_plane = geometry.cut.reach(wire_axis)  # of a unit vector along the wire
    if length_in_plane > 0.5:
        along_wire = np.array([0.0, 1.0] if wire_axis == Z else [1.0, 0.0])
        half_arrow = 0.14 * sign * along_wire
        return [mark_at("arrows", [centre - half_arrow, centre + half_arrow], colour, width=3)]
    text = "+I" if sign > 0 else "−I"
    label = mark_at("text", centre - [0.14, 0], "ink", text=text, align="right")
    return [mark_at("dots", centre, colour, size=7), label]
