"""The impedance matrix of parallel wires of any lengths, at any positions, and of their images.

Integrating every pair of modes on 64 wires would take a minute in the page. So only close pairs are
integrated mode by mode. A distant wire's field varies smoothly along another wire, so it can be
interpolated from its values at a few places, called *Chebyshev points*. For a distant pair, each
wire is therefore replaced by those points, and the integral becomes a short sum over them.

A wire's current is a sum of *modes*, which are short overlapping sinusoids along it. A *shape* is a
fixed combination of a wire's modes, and a few shapes are enough to describe its current. A *block*
is the matrix of impedances between the shapes of two wires. Lengths are in wavelengths, and
impedances in ohms. An *image* is a wire's reflection in the ground.
"""

from typing import NamedTuple

import numpy as np

from ...theory import ground
from ...theory.space import Complexes, Floats, K, Z
from ..numerics import CHUNK, Flags, Integers
from . import chebyshev_points
from .thin_wire import ETA_OVER_4PI, Wire

_MOST_POINTS = 48  # a pair that needs more than this is *close*, and is cheaper to integrate
_ERROR_EXPONENT = 10  # the interpolation's error is held below exp(−_ERROR_EXPONENT)
_POINTS_MULTIPLE = 6  # counts are rounded up to a multiple of this, so pairs form few groups


class Pairs(NamedTuple):
    """Pairs of wires that act on each other. Each field has one value for each pair."""

    first: Integers  # the index of one wire
    second: Integers  # the index of the other
    is_image: Flags  # whether it is the second wire's image that acts
    along: Floats  # from the second's centre to the first's, along the wires
    across: Floats  # and across them
    point_count: Integers  # how many Chebyshev points each wire needs, at that distance

    def select(self, indexes: Integers) -> "Pairs":
        """Return only the pairs with these indexes."""
        return Pairs(*(field[indexes] for field in self))  # type: ignore[arg-type]


def pairs_of(centres: Floats, lengths: Floats, axis: int, *, grounded: bool) -> Pairs:
    """List the pairs whose mutual impedance is needed, with their offsets and numbers of points.

    Each wire is paired with every later wire in the list. Over ground, it is also paired with the
    images of those wires, and with its own image. All the wires are parallel to `axis`, which is
    0, 1 or 2 for x, y or z.
    """
    first, second = np.triu_indices(len(centres), 1)
    real_count = len(first)
    if grounded:
        wires, images = np.triu_indices(len(centres))
        first, second = np.append(first, wires), np.append(second, images)
    is_image = np.arange(len(first)) >= real_count
    reflection = np.where(is_image[:, None], [1, 1, -1], 1)  # an image has the opposite z
    offsets = centres[first] - centres[second] * reflection
    along, across = offsets[:, axis], np.linalg.norm(np.delete(offsets, axis, axis=1), axis=1)

    # `count_for` gives the points that are needed to follow a wave along the wire. Each further
    # point divides the error by about exp(arcsinh(2 × gap / length)), so a small gap needs many.
    tip_to_tip = np.maximum(np.abs(along) - (lengths[first] + lengths[second]) / 2, 0)
    gap = np.maximum(np.hypot(tip_to_tip, across), 1e-9)
    longer = np.maximum(lengths[first], lengths[second])
    needed = chebyshev_points.count_for(longer) + _ERROR_EXPONENT / np.arcsinh(2 * gap / longer)
    point_count = _POINTS_MULTIPLE * np.ceil(needed / _POINTS_MULTIPLE).astype(np.intp)
    return Pairs(first, second, is_image, along, across, point_count)


def count_costly(pairs: Pairs, lengths: Floats) -> int:
    """Count the pairs that are both close and unequal in length, which are the slowest to solve.

    The lab rejects a design that has too many of them.
    """
    is_close = pairs.point_count > _MOST_POINTS
    return int((is_close & (lengths[pairs.first] != lengths[pairs.second])).sum())


def impedance_matrix(wires: list[Wire], shapes: Floats, pairs: Pairs, axis: int) -> Complexes:
    """Return the impedances between the current shapes of different wires, and of images.

    `shapes` is indexed [wire, mode, shape], and the result [wire, wire, shape, shape]. A block on
    the diagonal holds only the effect of the wire's own image. The caller adds the self-impedances.
    """
    wire_count, _, shape_count = shapes.shape
    blocks = np.empty((len(pairs.first), shape_count, shape_count), complex)
    # Pairs with the same lengths and offset have the same block, so only the first is computed.
    # Pairs that need the same number of points are computed together, and all the close pairs form
    # one more group.
    first_alike = _first_alike(wires, pairs)
    distinct = np.flatnonzero(first_alike == np.arange(len(first_alike)))
    point_counts = np.minimum(pairs.point_count[distinct], _MOST_POINTS + 1)
    for point_count in set(point_counts.tolist()):
        group = distinct[point_counts == point_count]
        method = _close_impedances if point_count > _MOST_POINTS else _distant_impedances
        for chunk in np.array_split(group, len(group) // CHUNK + 1):
            chosen = pairs.select(chunk)
            is_upside_down = chosen.is_image & (axis == Z)  # as a vertical wire's image is
            blocks[chunk] = method(wires, shapes, chosen, np.where(is_upside_down, -1, 1))

    blocks = blocks[first_alike]
    blocks[pairs.is_image] *= ground.image_sign(axis)
    # A wire and its own image give a block on the diagonal, which the transpose below adds again.
    blocks[pairs.first == pairs.second] /= 2
    matrix = np.zeros((wire_count, wire_count, shape_count, shape_count), complex)
    np.add.at(matrix, (pairs.first, pairs.second), blocks)
    return matrix + matrix.transpose(1, 0, 3, 2)  # by reciprocity


def _first_alike(wires: list[Wire], pairs: Pairs) -> Integers:
    """For each pair, return the index of the first pair that has the same lengths and offset.

    Such pairs have the same impedances, and a regular array has many of them. Sharing the result
    makes a redraw 1.7 times faster for close wires over ground.
    """
    lengths = np.array([wire.length for wire in wires])
    traits = lengths[pairs.first], lengths[pairs.second], pairs.along, pairs.across, pairs.is_image
    first_with: dict[tuple[float, ...], int] = {}
    rows = enumerate(np.column_stack(traits).round(12).tolist())
    return np.array([first_with.setdefault(tuple(row), index) for index, row in rows], np.intp)


def _distant_impedances(
    wires: list[Wire], shapes: Floats, pairs: Pairs, orientations: Integers
) -> Complexes:
    """Return each pair's block of impedances, by replacing both wires with Chebyshev points.

    All the pairs must need the same number of points. A pair's orientation is −1 if its second wire
    is upside down, and otherwise 1.
    """
    count = int(pairs.point_count[0])
    # At each point, a "strength" says how strongly a mode radiates from there, and a "moment" says
    # how much of the mode's current (I × dl) receives a field there.
    moments = [chebyshev_points.current_moments(wire, count, wire.length) for wire in wires]
    strengths = [chebyshev_points.source_strengths(wire, count) for wire in wires]
    receivers = (np.array(moments) @ shapes)[pairs.first]
    sources = (np.array(strengths) @ shapes)[pairs.second]

    # The distances are indexed [pair, point on the first wire, point on the second].
    lengths, places = np.array([wire.length for wire in wires]), chebyshev_points.places(count)
    on_first = pairs.along[:, None, None] + lengths[pairs.first, None, None] * places[:, None]
    on_second = (lengths[pairs.second] * orientations)[:, None, None] * places
    distance = np.sqrt((on_first - on_second) ** 2 + pairs.across[:, None, None] ** 2)
    # Two points are coupled by j exp(−jkR) / R, which is (sin kR + j cos kR) / R.
    resistance, reactance = (
        receivers.transpose(0, 2, 1) @ (wave(K * distance) / distance) @ sources
        for wave in (np.sin, np.cos)
    )
    blocks: Complexes = ETA_OVER_4PI * (resistance + 1j * reactance)
    return blocks


def _close_impedances(
    wires: list[Wire], shapes: Floats, pairs: Pairs, orientations: Integers
) -> Complexes:
    """Return the same blocks as `_distant_impedances`, by integrating mode against mode."""
    blocks = []
    for index, (first, second) in enumerate(zip(pairs.first, pairs.second, strict=True)):
        along, across = pairs.along[index], pairs.across[index]
        if wires[first] == wires[second]:
            (by_mode,) = wires[first].impedances_to_twins(np.array([along]), np.array([across]))
        else:
            by_mode = wires[first].impedances_to(wires[second], along, across)
        # Convert from modes to shapes. A wire that is upside down has its modes in reverse order.
        blocks.append(shapes[first].T @ by_mode @ shapes[second, :: orientations[index]])
    return np.array(blocks)
