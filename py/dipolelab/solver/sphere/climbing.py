"""Find a pattern's highest lobe, by climbing from samples of many lobes at a time.

This is hill climbing. Each climb evaluates the field in a small window of 7 × 7 directions, moves
to the best of them, and shrinks the window.

A direction is given by two angles: `polar` from the antenna's longest axis, and `azimuth` around
that axis. A long array's lobes are thin cones around the axis, so the window can be narrow in the
polar angle and still wide in azimuth.
"""

from typing import NamedTuple

import numpy as np

from ...theory.space import Floats, Z
from ..numerics import Directions
from ..pattern import Pattern

#: The sample at which a climb starts is nearly always at least this fraction of its lobe's height.
LEAST_SAMPLED = 0.7

_MOST_LOBES = 64  # only this many of the highest samples are climbed
_REACH = 3  # steps from the centre of the window to its edge
_WINDOW = np.arange(-_REACH, _REACH + 1.0)  # the window's offsets in either angle, in steps
_FIRST_STEP = 0.1  # the first window's step, as a fraction of a lobe's width
_HEIGHT_ERROR = 1e-5  # a finished climb is within this fraction of its lobe's height
#: Each shrink divides a window's size by `_REACH`. The error in height falls as the square of that
#: size, so five shrinks bring it under `_HEIGHT_ERROR`. The factor 1.5 allows for rounding.
_FINISHED_SCALE = 1.5 / _REACH**5
_MOST_MOVES = 16
#: A slight preference for the centre, so that a climb does not wander along a flat ridge.
_CENTRE_BIAS = 1 - 1e-10 * (_WINDOW[:, None] ** 2 + _WINDOW**2)


class Summits(NamedTuple):
    """One direction in each of some lobes, and the field there: the best sample, or the top."""

    directions: Floats  # one unit vector in each row
    fields: Floats


def climb(pattern: Pattern, starts: Summits) -> Summits:
    """Find the pattern's greatest field, given one sample in each lobe.

    The result holds the top of the highest lobe, and of any others that tie with it or nearly so.
    A lobe is dropped as soon as it cannot be the highest.
    """
    highest = (-starts.fields).argsort(kind="stable")[:_MOST_LOBES]
    highest = highest[starts.fields[highest] >= LEAST_SAMPLED * starts.fields.max()]
    spans = pattern.spans()  # the antenna's size along x, y and z
    axes = spans.argsort(kind="stable").tolist()  # from the shortest to the longest
    along_shortest, along_middle, along_longest = starts.directions[highest].T[axes]
    polar = np.arccos(np.clip(along_longest, -1, 1))
    azimuth = np.arctan2(along_middle, along_shortest)
    polar_step, azimuth_step = _FIRST_STEP * _lobe_widths(polar, azimuth, spans[axes])
    scale = np.ones(len(polar))  # each window's size, as a fraction of its first size

    for _ in range(_MOST_MOVES):
        polars = polar[:, None] + (scale * polar_step)[:, None] * _WINDOW
        azimuths = azimuth[:, None] + (scale * azimuth_step)[:, None] * _WINDOW
        # The field is indexed [lobe, row, column]. Below a ground, it mirrors the field above.
        window = pattern.unclipped(_directions(polars[:, :, None], azimuths[:, None, :], axes))
        best = (window * _CENTRE_BIAS).reshape(len(polar), -1).argmax(axis=1)
        row, column = np.divmod(best, len(_WINDOW))
        lobe = np.arange(len(polar))
        polar, azimuth = polars[lobe, row], azimuths[lobe, column]
        fields = window[lobe, row, column]

        # If the best point is on the window's edge, the top may be further on: do not shrink yet.
        is_on_edge = np.maximum(np.abs(_WINDOW[row]), np.abs(_WINDOW[column])) == _REACH
        scale = np.where(is_on_edge, scale, scale / _REACH)
        # A lobe's top is flat, so what a climb can still gain falls as the square of its step.
        possible_gain = (1 - LEAST_SAMPLED) * scale**2
        could_win = fields >= fields.max() * (1 - possible_gain - _HEIGHT_ERROR)
        polar, azimuth, fields, scale, polar_step, azimuth_step = (
            each[could_win] for each in (polar, azimuth, fields, scale, polar_step, azimuth_step)
        )
        if scale.max() < _FINISHED_SCALE:
            break

    tops = np.transpose(_directions(polar, azimuth, axes))
    if pattern.ground:  # a climb may have crossed the horizon, to the mirror image of its lobe
        tops[:, Z] = np.abs(tops[:, Z])
    return Summits(tops, fields)


def _directions(polar: Floats, azimuth: Floats, axes: list[int]) -> Directions:
    """Convert the two angles to x, y and z.

    `polar` is measured from the last of `axes`, and `azimuth` from the first towards the second.
    """
    sine = np.sin(polar)
    by_axis = dict(
        zip(axes, (sine * np.cos(azimuth), sine * np.sin(azimuth), np.cos(polar)), strict=True)
    )
    return by_axis[0], by_axis[1], by_axis[2]


def _lobe_widths(polar: Floats, azimuth: Floats, spans: Floats) -> Floats:
    """Estimate the width in radians of a lobe at each direction, indexed [angle, lobe].

    A lobe ends where a path difference across the antenna has changed by about a wavelength.
    `spans` are the antenna's sizes, from the shortest to the longest. A span L seen from the side
    gives a width of 1/L radians. Seen end on, it gives the much greater width 1/√L.
    """
    shortest, middle, longest = spans.tolist()
    sine, cosine = np.sin(polar), np.abs(np.cos(polar))
    sin_azimuth, cos_azimuth = np.abs(np.sin(azimuth)), np.abs(np.cos(azimuth))
    # A rate is the change in path difference, in wavelengths for each radian of that angle.
    polar_rate = longest * sine + (shortest * cos_azimuth + middle * sin_azimuth) * cosine
    azimuth_rate = (shortest * sin_azimuth + middle * cos_azimuth) * sine
    # The square roots give the end-on widths, where the rates above fall to zero. A circle of
    # constant polar angle has the radius `sine`, which scales the span as the azimuth sees it.
    rates: Floats = np.array([polar_rate + longest**0.5, azimuth_rate + np.sqrt(middle * sine)])
    return 1 / (rates + 1)  # at most one radian, however small the antenna
