"""How much room the wires have, from each other and from the ground; and how to give them more."""

import math

import numpy as np

from ..inputs.errors import Edits
from ..inputs.settings import WIDEST_SPACING, Settings
from ..solver.factors.line import Line
from ..theory.space import Floats, X, Y, Z
from .geometry import AXES, Geometry

#: Radii between the axes of two wires, or between their tips. Any closer, and the current is no
#: longer even around a wire, as the thin-wire model takes it to be.
CLEAR = 10
_SPARE = 1.2  # a remedy leaves this much more room than is needed
_ROUNDING = 1e-9  # as a fraction: wires this near to touching do touch


def spacing_key(settings: Settings, line: Line) -> str:
    return "d" if settings.array == "linear" else f"d{AXES[line.axis]}"


def _neighbours(geometry: Geometry) -> tuple[Floats, Floats]:
    """The offset of each pair of wires that could be nearest, and their mean length."""
    if geometry.grid:
        return geometry.baselines, geometry.lengths[: len(geometry.grid.lines)]
    index = np.arange(geometry.size)
    first, second = (index[:, None] < index).nonzero()
    positions, lengths = geometry.positions, geometry.lengths
    return positions[second] - positions[first], (lengths[first] + lengths[second]) / 2


def _apart(offsets: Floats, axis: int) -> tuple[Floats, Floats]:
    """The parts of each offset along an axis, and across it."""
    return np.abs(offsets[:, axis]), np.hypot(offsets[:, axis - 1], offsets[:, axis - 2])


def clash(geometry: Geometry, radius: float, axis: int, *, touching: bool = False) -> float | None:
    """The least spacing at which wires along `axis` cross or, with `touching`, so much as meet."""
    offsets, lengths = _neighbours(geometry)
    along, across = _apart(offsets, axis)
    slack = 1 + _ROUNDING if touching else 1 - _ROUNDING
    met = (along < lengths * slack) & (across <= 2 * radius * slack)
    return float(np.hypot(along, across)[met].min()) if met.any() else None


def clear_axes(geometry: Geometry, radius: float, *, touching: bool = False) -> list[int]:
    """The directions in which the dipoles could lie without a clash."""
    return [a for a in (X, Y, Z) if clash(geometry, radius, a, touching=touching) is None]


def least_gap(geometry: Geometry) -> float:
    """Between the axes of two wires, or their tips; images count."""
    offsets, lengths = _neighbours(geometry)
    along, across = _apart(offsets, geometry.element.axis)
    gap = float(np.hypot(np.maximum(along - lengths, 0), across).min(initial=np.inf))
    return min(gap, 2 * lowest_point(geometry, 0)) if geometry.grounded else gap


def lowest_point(geometry: Geometry, radius: float) -> float:
    below_feed = geometry.lengths / 2 if geometry.element.axis == Z else radius
    return float((geometry.positions[:, Z] - below_feed).min())


def raised(settings: Settings, geometry: Geometry) -> Edits:
    """A height that lifts the wires clear of the ground."""
    height = settings.h - lowest_point(geometry, 0) + max(0.05, CLEAR * settings.radius)
    return {"h": f"{height:.3g} λ"}


def spread(settings: Settings, geometry: Geometry) -> Edits:
    """Spacings, or a height, that give the wires room. Positions are for the student to move."""
    edits, length = {}, float(geometry.lengths.max())
    beside = _SPARE * CLEAR * settings.radius
    in_line = max(_SPARE * length, length + beside)
    for line in geometry.grid.lines if geometry.grid else ():
        room = in_line if line.axis == geometry.element.axis else beside
        if line.spacing < room:
            edits[spacing_key(settings, line)] = f"{min(room, WIDEST_SPACING):.3g} λ"
    if settings.array == "circular" and geometry.size > 1:
        chord = beside if geometry.element.axis == Z else in_line
        if (ring := chord / (2 * math.sin(math.pi / geometry.size))) > settings.ring:
            edits["ring"] = f"{min(ring, WIDEST_SPACING):.3g} λ"
    if geometry.grounded and 2 * lowest_point(geometry, 0) < beside:
        return {**edits, **raised(settings, geometry)}
    return edits
