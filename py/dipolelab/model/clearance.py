"""Measure how far the wires are from each other and from the ground, and suggest more room.

The wires are the array's elements, and are all parallel. An argument `axis` is X, Y or Z (0, 1 or
2), and `radius` is the radius of the wires. `settings.h` is the height of the lowest feed.

An array is `grounded` if there is a ground plane. A monopole then `stands_on_ground`, and any other
wire `is_above_ground`.

Lengths are in wavelengths. A *grid* is a linear or planar array, and its *lines* are the one or two
axes along which it has several elements. *Edits* map each setting that is to change to its new
text. A *remedy* is the edits that the page offers as a fix. Over ground, each wire has a mirror
*image* below the ground.
"""

import math
from typing import NamedTuple

import numpy as np

from ..inputs.errors import Edits
from ..inputs.settings import WIDEST_SPACING, Settings
from ..solver.factors.line import Line
from ..theory.space import Floats, X, Y, Z
from .geometry import AXES, Geometry
from .monopoles import as_monopoles

#: The least distance between two wires' axes or tips, in radii, for the thin-wire model to hold.
#: Any closer, and the current is no longer even around a wire.
CLEAR = 10
_MARGIN = 1.2  # a remedy leaves this much more room than is needed
_LEAST_HEIGHT = 0.05  # a remedy lifts the lowest wire at least this far above the ground
_ROUNDING = 1e-9  # wires that are this near to touching do touch


class _Neighbours(NamedTuple):
    """The pairs of wires that could be nearest to each other. Each field has a value per pair."""

    along: Floats  # the distance between their centres, along the wires
    across: Floats  # the distance between their axes
    touching: Floats  # what `along` would be if their tips met


def spacing_key(settings: Settings, line: Line) -> str:
    """Return the name of the setting for the spacing along one line of a grid."""
    return "d" if settings.array == "linear" else f"d{AXES[line.axis]}"


def clash(geometry: Geometry, radius: float, axis: int, *, touching: bool = False) -> float | None:
    """Find whether any two wires would intersect, if all the wires were parallel to `axis`.

    Return None if none would. Otherwise return the distance between the centres of the closest such
    pair, for a message to quote. `axis` need not be the wires' present direction, so a caller can
    test whether turning them would help.

    With `touching`, wires that only meet count too, such as half-wave dipoles that are end to end
    at a spacing of 0.5 λ.
    """
    pairs = _neighbours(geometry, axis)
    slack = 1 + _ROUNDING if touching else 1 - _ROUNDING
    overlap_lengthways = pairs.along < pairs.touching * slack
    overlap_sideways = pairs.across <= 2 * radius * slack
    clashes = overlap_lengthways & overlap_sideways
    return float(np.hypot(pairs.along, pairs.across)[clashes].min()) if clashes.any() else None


def clear_axes(geometry: Geometry, radius: float, *, touching: bool = False) -> list[int]:
    """Return the axes along which the wires could lie without a `clash`."""
    axes = (Z,) if geometry.element.stands_on_ground else (X, Y, Z)
    return [axis for axis in axes if clash(geometry, radius, axis, touching=touching) is None]


def least_gap(geometry: Geometry) -> float:
    """Return the least distance between two wires' axes or tips, counting images as wires."""
    pairs = _neighbours(geometry, geometry.element.axis)
    tip_to_tip = np.maximum(pairs.along - pairs.touching, 0)  # zero for wires that are side by side
    gaps = np.hypot(tip_to_tip, pairs.across)
    gap = float(gaps.min(initial=np.inf))
    # The gap between a wire and its own image is twice the wire's height.
    return min(gap, 2 * lowest_point(geometry, 0)) if geometry.is_above_ground else gap


def lowest_point(geometry: Geometry, radius: float) -> float:
    """Return the height of the lowest part of any wire. A `radius` of 0 ignores thickness."""
    element = geometry.element
    # A vertical wire reaches down to its lower tip, and a horizontal wire only by its radius.
    below_feed = geometry.lengths * element.feed_position if element.axis == Z else radius
    return float((geometry.positions[:, Z] - below_feed).min())


def depth_in_ground(settings: Settings, geometry: Geometry) -> float:
    """Return how far the lowest wire reaches into the ground, or 0 if none does."""
    if not (geometry.grounded and geometry.element.is_wire):
        return 0
    depth = -lowest_point(geometry, settings.radius)
    return depth if depth > _ROUNDING else 0


def raised(settings: Settings, geometry: Geometry) -> Edits:
    """Return the edit that lifts the wires clear of the ground."""
    height_when_touching = settings.h - lowest_point(geometry, 0)
    height = height_when_touching + max(_LEAST_HEIGHT, CLEAR * settings.radius)
    return {"h": f"{height:.3g} λ"}


def out_of_ground(settings: Settings, geometry: Geometry) -> Edits:
    """Return the remedy for wires in the ground: make them monopoles if possible, or lift them."""
    return as_monopoles(settings, geometry.positions) or raised(settings, geometry)


def spread(settings: Settings, geometry: Geometry) -> Edits:
    """Return the edits to the spacings, or to the height, that give the wires enough room.

    A custom array's positions are left for the student to move.
    """
    edits: dict[str, str | None] = {}
    length, wire_axis = float(geometry.lengths.max()), geometry.element.axis
    # These are the distances that two wires' centres need, in each of the two arrangements.
    side_by_side = _MARGIN * CLEAR * settings.radius
    end_to_end = max(_MARGIN * length, length + side_by_side)
    for line in geometry.grid.lines if geometry.grid else ():
        room = end_to_end if line.axis == wire_axis else side_by_side
        if line.spacing < room <= WIDEST_SPACING:
            edits[spacing_key(settings, line)] = f"{room:.3g} λ"
    if settings.array == "circular" and geometry.size > 1:
        # The chord joins two neighbours on the circle, whose radius is the setting `ring`. Vertical
        # wires are always side by side, but horizontal wires may be end to end.
        chord = side_by_side if wire_axis == Z else end_to_end
        array_radius = chord / (2 * math.sin(math.pi / geometry.size))
        if settings.ring < array_radius <= WIDEST_SPACING:
            edits["ring"] = f"{array_radius:.3g} λ"
    if geometry.is_above_ground and 2 * lowest_point(geometry, 0) < side_by_side:
        edits |= raised(settings, geometry)
    return edits


def _neighbours(geometry: Geometry, axis: int) -> _Neighbours:
    """Measure each pair of wires that could be the closest, supposing that they lie along `axis`.

    A grid needs only one pair of neighbours on each of its lines. Other arrays need every pair.
    """
    positions, lengths = geometry.positions, geometry.lengths
    if geometry.grid:
        offsets = geometry.grid.steps
        mean_lengths = lengths[: len(offsets)]  # all the wires of a grid have the same length
    else:
        index = np.arange(geometry.size)
        first, second = (index[:, None] < index).nonzero()  # each pair once
        offsets = positions[second] - positions[first]
        # The positions are those of the feeds. A monopole is fed at its base, so its centre is
        # higher by half its length. For a dipole, this correction is zero.
        feed_to_centre = 0.5 - geometry.element.feed_position  # as a fraction of the length
        offsets[:, axis] += feed_to_centre * (lengths[second] - lengths[first])
        mean_lengths = (lengths[first] + lengths[second]) / 2
    across = np.hypot(offsets[:, axis - 1], offsets[:, axis - 2])  # the other two axes
    return _Neighbours(np.abs(offsets[:, axis]), across, mean_lengths)
