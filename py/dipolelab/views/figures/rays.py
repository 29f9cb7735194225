"""Figures of rays: a linear array seen from its beam, and a dipole with its image."""

import math

import numpy as np

from ...model.geometry import Geometry
from ...theory import Floats, ground
from ...theory.space import Z
from ...words import fixed, short
from ..drawing import Context, figure, mark, mark_at
from ..scene import Mark, Panel
from .path_difference import angle_at
from .perspective import strokes

_MOST_DOTS = 64
_SCALE_STEP = 10  # wavelengths: arrays up to this long share one scale, so that growth shows


def aperture(context: Context, _: float) -> list[Panel]:
    """A linear array on z, and its length as seen from the direction of its beam."""
    settings, peak = context.model.settings, context.model.curve("array_factor").peak
    if (settings.array, settings.line, settings.cut) != ("linear", "z", "elevation") or not peak:
        return []
    theta, length = abs(math.remainder(peak, math.tau)), settings.n * settings.d
    half = 0.75 * length / max(length, _SCALE_STEP)
    ray, ends = np.array([math.sin(theta), math.cos(theta)]), np.array([[0, -half], [0, half]])
    front = ends + np.outer(0.85 - ends @ ray, ray)
    count = min(settings.n, _MOST_DOTS)
    heights = half * ((2 * np.arange(count) + 1) / count - 1)
    marks = [
        mark("line", [0, 0], [-1, 1], "edge", width=1),
        mark_at("line", strokes(ends, front), "muted", dash=1, width=1),
        mark_at("arrows", [[0, 0], 1.15 * ray], "ink", width=1.25),
        mark_at("line", front, "accent", width=4),
        mark("dots", 0 * heights, heights, "element", size=2.5),
        mark("text", -0.08, 0, "ink", text="Nd", align="right"),
        mark_at("text", front[0] + [0.08, -0.06], "accent", text="Nd sin θ₀", align="left"),
        *angle_at(np.zeros(2), theta, "θ₀"),
    ]
    about = f"{short(length)} λ × sin {fixed(math.degrees(theta))}° = {fixed(length * ray[0], 2)} λ"
    return [figure(context.words("figure.aperture"), (-0.4, 1.5), (-0.95, 1.15), marks, about)]


def _current(geometry: Geometry, at: Floats, sign: float, colour: str) -> list[Mark]:
    """An arrow along a wire; or, where the wire crosses the cut, its end and its sign."""
    if geometry.cut.reach(geometry.element.axis) > 0.5:
        half = 0.14 * sign * np.eye(2)[int(geometry.element.axis == Z)]
        return [mark_at("arrows", [at - half, at + half], colour, width=3)]
    name = mark_at("text", at - [0.14, 0], "ink", text="+I" if sign > 0 else "−I", align="right")
    return [mark_at("dots", at, colour, size=7), name]


def image(context: Context, angle: float) -> list[Panel]:
    """The direct ray, and the reflected one, which seems to come from under the ground."""
    geometry, h, words = context.model.geometry, context.model.settings.h, context.words
    theta = math.radians(abs(math.remainder(angle, 360)))
    if not geometry.grounded or theta > math.pi / 2:
        return []
    sign, ray = (
        ground.image_sign(geometry.element.axis),
        np.array([math.sin(theta), math.cos(theta)]),
    )
    real = np.array([0, 0.7 * h / max(h, 1)])
    abreast = -real + 2 * (real @ ray) * ray  # from here on, both rays are equally long
    ends = [start + (1.05 - start @ ray) * ray for start in (real, -real)]
    bounce = -real + min(real[1] / max(ray[1], 1e-9), 1.05 + real @ ray) * ray
    # A shallow ray leaves the picture before it meets the ground.
    reflected = [real, bounce, ends[1]] if ends[1][1] > 0 else [real, ends[1] * [1, -1]]
    marks = [
        mark("band", [-0.6, 1.5], [-0.9, 0], "ground"),
        mark_at("line", [-real, bounce], "muted", dash=1, width=1),
        mark_at("line", [real, abreast], "muted", dash=2, width=1),
        mark_at("arrows", [real, ends[0]], "ink", width=1.25),
        mark_at("arrows", reflected, "ink", width=1.25),
        mark_at("line", [-real, abreast], "accent", width=3),
        *_current(geometry, real, 1, "element"),
        *_current(geometry, -real, sign, "muted"),
        mark("line", [-0.5, -0.5], [0, real[1]], "muted", width=1),
        mark("text", -0.45, real[1] / 2, "ink", text="h", align="left"),
        mark("text", 0, -real[1] - 0.2, "ink", text=words("figure.image.name")),
    ]
    path = 2 * h * math.cos(theta)
    about = f"2h cos θ = {fixed(path, 3)} λ → {short(round(360 * path, 1))}°"
    if context.hides_numbers:
        about = ""
    return [figure(words("figure.image"), (-0.6, 1.5), (-1, 1.15), marks, about)]
