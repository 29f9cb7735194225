"""Climb from samples of a pattern to the tops of their lobes, many lobes at a time.

Each climb looks at a small window of directions, moves to the best of them, and shrinks the window.
Directions are described by two angles about the antenna's longest axis. A long array's lobes are
thin cones around that axis, so the window can be narrow across a cone and still wide along it.
"""

from typing import NamedTuple

import numpy as np

from ...theory.space import Floats, Z
from ..numerics import Directions
from ..pattern import Pattern

#: A survey's best sample in a lobe is nearly always at least this fraction of the lobe's height.
LEAST_SAMPLED = 0.7

_MOST_LOBES = 64
_REACH = 3  # steps from the centre of the window to its edge
_WINDOW = np.arange(-_REACH, _REACH + 1.0)
_FIRST_STEP = 0.1  # of a lobe's width
_SHRINKS = 5  # each divides the step by `_REACH`. Five leave an error below 1e-5 in the height
_MOST_MOVES = 16
#: A slight preference for the centre, so that a climb does not wander along a flat ridge.
_PREFERENCE = 1 - 1e-10 * (_WINDOW[:, None] ** 2 + _WINDOW**2)


class Summits(NamedTuple):
    """Directions that are higher than their neighbours, and the field in each."""

    directions: Floats  # one unit vector in each row
    fields: Floats


def climb(pattern: Pattern, starts: Summits) -> Summits:
    """Return the tops of the highest lobes, given a sample in each lobe."""
    highest = (-starts.fields).argsort(kind="stable")[:_MOST_LOBES]
    highest = highest[starts.fields[highest] >= LEAST_SAMPLED * starts.fields.max()]
    spans = pattern.spans()
    axes = spans.argsort(kind="stable").tolist()  # from the shortest to the longest
    along_shortest, along_middle, along_longest = starts.directions[highest].T[axes]
    polar = np.arccos(np.clip(along_longest, -1, 1))
    around = np.arctan2(along_middle, along_shortest)
    polar_step, around_step = _FIRST_STEP * _lobe_widths(polar, around, spans[axes])
    scale = np.ones(len(polar))  # of each window, compared with its first size

    for _ in range(_MOST_MOVES):
        polars = polar[:, None] + (scale * polar_step)[:, None] * _WINDOW
        arounds = around[:, None] + (scale * around_step)[:, None] * _WINDOW
        window = pattern.unclipped(_directions(polars[:, :, None], arounds[:, None, :], axes))
        best = (window * _PREFERENCE).reshape(len(polar), -1).argmax(axis=1)
        lobe, (row, column) = np.arange(len(polar)), np.divmod(best, len(_WINDOW))
        polar, around, fields = polars[lobe, row], arounds[lobe, column], window[lobe, row, column]

        # If the best point is on the window's edge, the top may be further on: do not shrink yet.
        is_on_edge = np.maximum(np.abs(_WINDOW[row]), np.abs(_WINDOW[column])) == _REACH
        scale = np.where(is_on_edge, scale, scale / _REACH)
        # A lobe's top is flat, so what a climb can still gain falls as the square of its step.
        could_win = fields >= fields.max() * (1 - (1 - LEAST_SAMPLED) * scale**2 - 1e-5)
        polar, around, fields, scale, polar_step, around_step = (
            each[could_win] for each in (polar, around, fields, scale, polar_step, around_step)
        )
        if scale.max() < 1.5 / _REACH**_SHRINKS:
            break

    tops = np.transpose(_directions(polar, around, axes))
    if pattern.ground:  # a climb may have crossed the horizon, to the mirror image of its lobe
        tops[:, Z] = np.abs(tops[:, Z])
    return Summits(tops, fields)


def _directions(polar: Floats, around: Floats, axes: list[int]) -> Directions:
    """Return the directions at `polar` from the last of `axes`, and `around` it from the first."""
    sine = np.sin(polar)
    by_axis = dict(
        zip(axes, (sine * np.cos(around), sine * np.sin(around), np.cos(polar)), strict=True)
    )
    return by_axis[0], by_axis[1], by_axis[2]


def _lobe_widths(polar: Floats, around: Floats, spans: Floats) -> Floats:
    """Estimate how far each of the two angles can turn before a path changes by a wavelength.

    `spans` are the antenna's sizes, from the shortest to the longest. A span L seen from the side
    gives a width of 1/L radians. Seen end on, it gives the much greater width 1/√L.
    """
    shortest, middle, longest = spans.tolist()
    sine, cosine = np.sin(polar), np.abs(np.cos(polar))
    sin_around, cos_around = np.abs(np.sin(around)), np.abs(np.cos(around))
    polar_rate = longest * sine + (shortest * cos_around + middle * sin_around) * cosine
    around_rate = (shortest * sin_around + middle * cos_around) * sine
    rates: Floats = np.array([polar_rate + longest**0.5, around_rate + np.sqrt(middle * sine)])
    return 1 / (rates + 1)
