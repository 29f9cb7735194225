"""The impedance matrix of parallel wires of any lengths, at any positions, and of their images.

Integrating every pair of modes on 64 wires would take a minute in the page. But between wires that
are apart, exp(−jkR)/R is smooth along both, and a few Chebyshev points on each interpolate it.
Only close pairs are integrated mode by mode.
"""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...theory import ground
from ...theory.space import Complexes, Floats, Z
from ..numerics import CHUNK, TAU, Integers, gauss
from .thin_wire import OHMS, Wire

_MOST_POINTS = 48  # a pair that needs more is cheaper to integrate
_DIGITS = 10  # the interpolation's error falls as e to minus this, with more to spare


class Pairs(NamedTuple):
    """Each wire with each later one, and with the images of itself and of those."""

    first: Integers
    second: Integers
    imaged: NDArray[np.bool_]
    along: Floats  # from the second's centre to the first's
    across: Floats
    points: Integers  # for the interpolation


def points_for(length: Floats | float) -> Floats:
    """Chebyshev points that follow a wave along a wire: π to a wavelength, with a margin."""
    points: Floats = np.ceil(1.2 * np.pi * np.asarray(length)) + 4
    return points


def pairs_of(centres: Floats, lengths: Floats, axis: int, *, grounded: bool) -> Pairs:
    count = len(centres)
    first, second = np.triu_indices(count, 1)
    imaged = np.zeros(len(first), bool)
    if grounded:
        more = np.triu_indices(count)
        first, second = np.append(first, more[0]), np.append(second, more[1])
        imaged = np.arange(len(first)) >= len(imaged)
    offsets = centres[first] - centres[second] * np.where(imaged[:, None], [1, 1, -1], 1)
    along, across = offsets[:, axis], np.linalg.norm(np.delete(offsets, axis, axis=1), axis=1)
    gap = np.hypot(np.maximum(np.abs(along) - (lengths[first] + lengths[second]) / 2, 0), across)
    longer = np.maximum(lengths[first], lengths[second])
    # A pole `gap` from the wire sets the rate at which the interpolation converges.
    needed = points_for(longer) + _DIGITS / np.arcsinh(2 * np.maximum(gap, 1e-9) / longer)
    return Pairs(first, second, imaged, along, across, 6 * np.ceil(needed / 6).astype(np.intp))


def costly(pairs: Pairs, lengths: Floats) -> int:
    """The number of pairs that are both close and unequal."""
    return int(
        ((pairs.points > _MOST_POINTS) & (lengths[pairs.first] != lengths[pairs.second])).sum()
    )


def chebyshev_points(count: int) -> Floats:
    """From −1/2 to 1/2."""
    return -np.cos((np.arange(count) + 0.5) * np.pi / count) / 2


@lru_cache(maxsize=64)
def _interpolation(count: int, key: bytes) -> Floats:
    """What each Chebyshev point adds to the value at each place: [point, place].

    The places come as bytes, since wires of all lengths share them.
    """
    order, places = np.arange(count)[:, None], np.frombuffer(key)
    at_points, at_places = (
        np.cos(order * np.arccos(np.clip(2 * x, -1, 1))) for x in (chebyshev_points(count), places)
    )
    weights: Floats = (2 * at_points.T @ at_places - 1) / count
    return weights


def _nodes(wire: Wire) -> Floats:
    return wire._replace(length=1).nodes


@lru_cache(maxsize=256)
def moments(wire: Wire, count: int, span: float) -> Floats:
    """Each mode as short currents at Chebyshev points over a `span`: [point, mode]."""
    points, weights = gauss(4 + count // (wire.modes + 1) + int(8 * wire.step))
    places = (_nodes(wire)[:-1, None] + points / (wire.modes + 1)) * (wire.length / span)
    values = _interpolation(count, places.tobytes()).reshape(count, *places.shape)
    rising = weights * wire.step * np.sin(TAU * wire.step * points) / math.sin(TAU * wire.step)
    total: Floats = (values @ rising)[:, :-1] + (values @ rising[::-1])[:, 1:]
    return total


@lru_cache(maxsize=256)
def _charges(wire: Wire, count: int) -> Floats:
    """Each mode as point sources of exp(−jkR)/R at its own Chebyshev points: [point, mode]."""
    return wire.by_modes(_interpolation(count, _nodes(wire).tobytes()))


def _distant(
    wires: list[Wire], shapes: Floats, pairs: Pairs, chosen: Integers, turned: Integers
) -> Complexes:
    count, lengths = int(pairs.points[chosen[0]]), np.array([wire.length for wire in wires])
    first, second, places = pairs.first[chosen], pairs.second[chosen], chebyshev_points(count)
    tests = np.array([moments(wire, count, wire.length) for wire in wires]) @ shapes
    sources = np.array([_charges(wire, count) for wire in wires]) @ shapes
    along = pairs.along[chosen, None, None] + lengths[first, None, None] * places[:, None]
    along = along - (lengths[second] * turned[chosen])[:, None, None] * places
    distance = np.sqrt(along**2 + pairs.across[chosen, None, None] ** 2)
    left, right = tests[first].transpose(0, 2, 1), sources[second]
    resistance, reactance = (
        left @ (wave(TAU * distance) / distance) @ right for wave in (np.sin, np.cos)
    )
    blocks: Complexes = OHMS * (resistance + 1j * reactance)
    return blocks


def _close(
    wires: list[Wire], shapes: Floats, pairs: Pairs, chosen: Integers, turned: Integers
) -> Complexes:
    blocks = []
    for i in chosen.tolist():
        a, b = pairs.first[i], pairs.second[i]
        if wires[a] == wires[b]:
            modes = wires[a].impedances(pairs.along[[i]], pairs.across[[i]])[0]
        else:
            modes = wires[a].impedances_to(wires[b], pairs.along[i], pairs.across[i])
        blocks.append(shapes[a].T @ modes @ shapes[b, :: turned[i]])
    return np.array(blocks)


def _first_alike(wires: list[Wire], pairs: Pairs) -> Integers:
    """For each pair, the first with the same lengths and offset. In a regular array most recur."""
    lengths = np.array([wire.length for wire in wires])
    traits = lengths[pairs.first], lengths[pairs.second], pairs.along, pairs.across, pairs.imaged
    seen: dict[tuple[float, ...], int] = {}
    rows = enumerate(np.column_stack(traits).round(12).tolist())
    return np.array([seen.setdefault(tuple(row), i) for i, row in rows], np.intp)


def impedance_matrix(wires: list[Wire], shapes: Floats, pairs: Pairs, axis: int) -> Complexes:
    """Between the shapes of different wires, and of images: [wire, wire, shape, shape]."""
    count, _, size = shapes.shape
    # A vertical wire's image is upside down; a horizontal one's carries the opposite current.
    turned = np.where(pairs.imaged & (axis == Z), -1, 1)
    signs = np.where(pairs.imaged, ground.image_sign(axis), 1)
    blocks = np.empty((len(signs), size, size), complex)
    points, alike = np.minimum(pairs.points, _MOST_POINTS + 1), _first_alike(wires, pairs)
    distinct = np.flatnonzero(alike == np.arange(len(alike)))
    for needed in set(points[distinct].tolist()):
        group = distinct[points[distinct] == needed]
        method = _close if needed > _MOST_POINTS else _distant
        for chosen in np.array_split(group, len(group) // CHUNK + 1):
            blocks[chosen] = (
                method(wires, shapes, pairs, chosen, turned) * signs[chosen, None, None]
            )
    matrix, blocks = np.zeros((count, count, size, size), complex), blocks[alike]
    blocks[pairs.first == pairs.second] /= 2  # the transpose adds the other half
    np.add.at(matrix, (pairs.first, pairs.second), blocks)
    return matrix + matrix.transpose(1, 0, 3, 2)  # reciprocity
