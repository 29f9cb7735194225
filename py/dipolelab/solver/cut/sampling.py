"""Samples of a pattern around a cut, fine enough to bracket every lobe.

A fixed step would miss the lobes of a long array, so the step follows the aperture. The array
factor and the total pattern are sampled at the same angles, so they share that work.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...theory import Floats
from ...theory.space import Z
from .. import search
from ..elements import Element
from ..factors.grid_factor import Factor
from ..factors.polynomial import Polynomial
from ..factors.scattered_factor import Sources
from ..ground_plane import Ground, is_above
from ..numerics import TAU, Function, denoise
from ..pattern import Pattern
from .great_circles import Cut

HALF_DEGREES = 720  # the samples include these, for the tables and the readout
_PER_LOBE = 6  # samples, which makes the best of them at least 0.84 of the lobe's height
_SAME_NULL = 1e-6  # radians


class Samples(NamedTuple):
    """Below a ground, the field is the mirror image of that above it."""

    field: Function  # of the angle on the cut
    even: Floats  # at evenly spaced angles from 0; their number is a multiple of HALF_DEGREES
    nulls: Floats


@lru_cache(maxsize=2)
def even_angles(count: int) -> Floats:
    return np.arange(count) * (TAU / count)


def _round(field: Function, count: int, mirror: float | None) -> Floats:
    """Even samples. If the field is symmetric about an angle, half of them give the rest."""
    if mirror is None:
        return field(even_angles(count))
    start = round(mirror / TAU * count)
    half = field(even_angles(count)[start : start + count // 2 + 1])
    return np.concatenate([half[start:0:-1], half, half[-2:start:-1]])


@lru_cache(maxsize=2)
def _of_factor(factor: Factor | Sources, ground: Ground | None, cut: Cut) -> Samples:
    # No lobe is much narrower than 1/aperture, and 5 λ covers the longest element.
    aperture = factor.aperture(cut) + (2 * ground.height if ground else 0)
    count = HALF_DEGREES * int(TAU * (aperture + 5) * _PER_LOBE / HALF_DEGREES + 1)
    along = factor.along(cut)
    even = _round(along, count, factor.mirror(cut) if isinstance(factor, Factor) else None)
    if isinstance(along, Polynomial):
        nulls = along.zeros
    else:
        linear = factor.linear if isinstance(factor, Factor) else None
        nulls = np.concatenate([np.empty(0), *(part.zeros(cut) for part in linear or ())])
    if not ground:
        return Samples(along, even, nulls)

    def field(angle: Floats) -> Floats:
        return along(angle) * ground.field(cut.cosine(Z, angle))

    nulls = np.append(nulls, cut.angles(Z, ground.cosines(peaks=False)))
    even = even * ground.field(cut.cosine(Z, even_angles(count)))
    return Samples(field, even, nulls)


@lru_cache(maxsize=4)
def _of_element(element: Element, cut: Cut, count: int) -> Samples:
    def field(angle: Floats) -> Floats:
        return element.field(cut.cosine(element.axis, angle))

    return Samples(field, field(even_angles(count)), cut.angles(element.axis, element.zeros()))


def sample(pattern: Pattern, cut: Cut) -> Samples:
    """The nulls of a product are those of its factors, however close together they fall."""
    along, even, nulls = _of_factor(pattern.factor, pattern.ground, cut)
    shape = None
    if pattern.element.length is not None:
        shape, own, own_nulls = _of_element(pattern.element, cut, len(even))
        even, nulls = even * own, np.concatenate([own_nulls, nulls])

    def field(angle: Floats) -> Floats:
        return denoise(along(angle) * shape(angle) if shape else along(angle))

    if pattern.ground:
        nulls = nulls[is_above(cut.cosine(Z, nulls) + _SAME_NULL)]
    nulls = np.where(nulls < TAU - _SAME_NULL, nulls, 0)
    nulls.sort()
    return Samples(field, denoise(even), nulls[search.firsts(nulls, _SAME_NULL)])
