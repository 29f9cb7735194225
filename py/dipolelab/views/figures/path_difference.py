"""Two neighbours and their waves on the way to a distant receiver, drawn to scale."""

import math

import numpy as np

from ...model.geometry import AXES, radians
from ...theory.space import UNIT, Floats, K, Z
from ...words import fixed, short
from ..drawing import Context, figure, mark_at
from ..scene import Mark, Panel
from .formula import PROJECTIONS
from .perspective import strokes

_ONWARDS = 0.75  # wavelengths that are drawn beyond the point from which both paths are equal
_LEAST_HALF_SPACING = 0.3  # closer pairs share one scale, so that a change of spacing shows


def angle_at(corner: Floats, theta: float, name: str, radius: float = 0.19) -> list[Mark]:
    """Draw an arc from straight up to a ray at `theta`, with its name. A small angle gets none."""
    if theta < 0.3:
        return []
    turned = np.linspace(0, theta, 21)
    arc = radius * np.column_stack([np.sin(turned), np.cos(turned)])
    label = mark_at("text", corner + 1.5 * arc[10], "muted", text=name)
    return [mark_at("line", corner + arc, "muted", width=1), label]


def pictures(context: Context, angle: float) -> list[Panel]:
    """Draw the first two elements, in the plane that contains them and the direction."""
    if context.model.geometry.size < 2:
        return []
    u = np.array(context.model.geometry.cut.vector(radians(angle)))
    step, second_index, symbol, name = _neighbours(context, u)
    spacing, path = float(np.linalg.norm(step)), float(step @ u)
    cosine = path / (spacing or 1)
    along, across = np.eye(2)[::-1] if step[Z] else np.eye(2)
    ray = cosine * along + math.sqrt(max(1 - cosine**2, 0)) * across
    pair = np.outer([-spacing / 2, spacing / 2], along)
    behind, ahead = pair if cosine > 0 else pair[::-1]
    abreast = behind + abs(path) * ray  # from here on, both paths are equally long
    reach = max(spacing / 2, _LEAST_HALF_SPACING) + _ONWARDS + 0.1

    beside = -0.13 * reach * across
    marks = [
        mark_at("line", [-reach * along, reach * along], "grid", width=1),
        mark_at("line", pair + beside, "muted", width=1),
        mark_at("line", strokes(pair + 0.8 * beside, pair + 1.2 * beside), "muted", width=1),
        mark_at("text", 1.6 * beside, "ink", text=symbol),
        mark_at("line", [ahead, abreast], "muted", dash=1, width=1),
    ]
    for source, weight in zip(pair, context.model.weights[[0, second_index]], strict=True):
        length = float((ahead - source) @ ray) + _ONWARDS
        marks += _wave(source, ray, length, complex(weight), 0.06 * reach)
    label = context.words("sketch.extra-path")
    marks.append(mark_at("line", [behind, abreast], "array_factor", width=4.5, label=label))
    marks.append(mark_at("dots", pair, "array_factor", size=5))
    if name == "d cos θ":
        marks += angle_at(pair[1], math.acos(np.clip(cosine, -1, 1)), "θ", 0.17 * reach)

    about = f"{name} = {fixed(path, 3)} λ → {short(round(360 * path, 1))}°"
    if context.hides_numbers:
        about = ""
    lengthways, sideways = (-reach, reach), (-0.3 * reach, 0.9 * reach)
    x, y = (sideways, lengthways) if step[Z] else (lengthways, sideways)
    return [figure(context.words("sketch.path"), x, y, marks, about)]


def _neighbours(context: Context, u: Floats) -> tuple[Floats, int, str, str]:
    """Choose a neighbour of the first element.

    Return the step to it, its index, the step's symbol, and the formula for the path difference.
    """
    geometry = context.model.geometry
    if not geometry.grid:
        return geometry.positions[1] - geometry.positions[0], 1, "d", "(r₂ − r₁)·u"
    line = max(geometry.grid.lines, key=lambda line: round(abs(u[line.axis]), 9))
    index = 1 if line is geometry.grid.columns else geometry.grid.columns.size
    symbol = f"d{AXES[line.axis]}" if context.model.settings.array == "planar" else "d"
    return UNIT[line.axis] * line.spacing, index, symbol, f"{symbol} {PROJECTIONS[line.axis]}"


def _wave(source: Floats, ray: Floats, length: float, weight: complex, height: float) -> list[Mark]:
    """Draw a ray from a source, with a snapshot of that source's wave along it."""
    distance = np.linspace(0, length, int(32 * length) + 2)
    displacement = height * (weight * np.exp(-1j * K * distance)).imag
    points = source + np.outer(distance, ray) + np.outer(displacement, [-ray[1], ray[0]])
    return [
        mark_at("arrows", [source, source + (length + 0.1) * ray], "muted", width=1),
        mark_at("line", points, "ink", width=1.5),
    ]
