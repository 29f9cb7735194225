"""Two neighbours and their rays to a distant point: the picture behind every array factor."""

import math
from typing import Literal

import numpy as np

from ...model.geometry import AXES, radians
from ...theory.space import Floats, Z
from ...words import fixed, short
from ..drawing import Context, figure, mark_at
from ..scene import Mark, Panel
from .perspective import strokes

PROJECTIONS = "sin θ cos φ", "sin θ sin φ", "cos θ"  # of a direction, on each axis


def angle_at(corner: Floats, theta: float, name: str) -> list[Mark]:
    """An arc from straight up to a ray, with its name."""
    turned = np.linspace(0, theta, 21)
    arc = np.column_stack([np.sin(turned), np.cos(turned)])
    label = mark_at("text", corner + 0.3 * arc[10], "muted", text=name)
    return [mark_at("line", corner + 0.19 * arc, "muted", width=1), label] if theta > 0.3 else []


def _neighbours(context: Context, u: Floats) -> tuple[Floats, str, str]:
    """The step between two elements, its symbol, and the formula for its part along a direction."""
    geometry = context.model.geometry
    if not geometry.grid:
        return geometry.positions[1] - geometry.positions[0], "d", "(r₂ − r₁)·u"
    line = max(geometry.grid.lines, key=lambda line: round(abs(u[line.axis]), 9))
    name = f"d{AXES[line.axis]}" if context.model.settings.array == "planar" else "d"
    return np.eye(3)[line.axis] * line.spacing, name, f"{name} {PROJECTIONS[line.axis]}"


def pictures(context: Context, angle: float) -> list[Panel]:
    """One, drawn in the plane of the pair and the direction; or none, for a single element."""
    if context.model.geometry.size < 2:
        return []
    u = np.array(context.model.geometry.cut.vector(radians(angle)))
    step, symbol, name = _neighbours(context, u)
    spacing, path = float(np.linalg.norm(step)), float(step @ u)
    cosine = path / (spacing or 1)
    along, across = np.eye(2)[::-1] if step[Z] else np.eye(2)
    ray = cosine * along + math.sqrt(max(1 - cosine**2, 0)) * across
    pair = np.outer([-0.5, 0.5], along)
    behind, ahead = pair if cosine > 0 else pair[::-1]
    abreast = behind + abs(cosine) * ray  # from here on, both rays are equally long
    ends = np.array([abreast, ahead]) + 0.33 * ray
    marks = [
        mark_at("line", strokes(pair[:1], pair[1:]), "edge", width=1),
        mark_at("line", strokes(ahead[None], abreast[None]), "muted", dash=1, width=1),
        mark_at("arrows", [behind, ends[0]], "ink", width=1.25),
        mark_at("arrows", [ahead, ends[1]], "ink", width=1.25),
        mark_at("line", [behind, abreast], "array_factor", width=4),
        mark_at("dots", pair, "element", size=5),
        mark_at("text", -0.14 * across, "ink", text=symbol),
    ]
    if abs(cosine) > 0.02:
        beside = (behind + abreast) / 2 - math.copysign(0.1, cosine) * along
        beside += 0.1 * across if step[Z] else 0.03 * across
        align: Literal["left", "right"] = "left" if step[Z] or cosine < 0 else "right"
        marks.append(mark_at("text", beside, "array_factor", text=name, align=align))
    if name == "d cos θ":
        marks += angle_at(pair[0], math.acos(np.clip(cosine, -1, 1)), "θ")
    about = f"{name} = {fixed(path, 3)} λ → {short(round(360 * path, 1))}°"
    level, upright = (-0.87, 0.87), (-0.3, 0.95)
    x, y = (upright, level) if step[Z] else (level, upright)
    return [figure(context.words("sketch.path"), x, y, marks, about)]
