"""Which element each row of a table feeds: by its position, its number or its name."""

import re

import numpy as np

from ...theory import Floats
from .. import numbers
from .layout import Cell
from .sheets import refusal

_NEAR = 0.05  # of the spacing: enough for rounded digits, and for c taken as 3e8 m/s


def by_position(given: Floats, actual: Floats) -> list[int] | None:
    """Each row's element, if the positions are the array's up to a shift; else None."""
    spread = np.ptp(given, axis=0) > 0, np.ptp(actual, axis=0) > 0
    if spread[0].sum() == spread[1].sum() == 1:  # a line is a line, whatever its axis is called
        given, actual = given[:, spread[0]], actual[:, spread[1]]
    given, actual = (points - points.mean(axis=0) for points in (given, actual))
    rows, elements = [], []
    for wanted, real in zip(given.T, actual.T, strict=True):
        levels, index = np.unique(real.round(9), return_inverse=True)
        nearest = ((levels[1:] + levels[:-1]) / 2).searchsorted(wanted)
        spacing = np.diff(levels).min(initial=1)
        if np.abs(levels[nearest] - wanted).max() > _NEAR * spacing + 1e-3 * np.ptp(levels):
            return None
        rows.append(nearest.tolist())
        elements.append(index.tolist())
    places = {place: i for i, place in enumerate(zip(*elements, strict=True))}
    order = [places.get(place, -1) for place in zip(*rows, strict=True)]
    return order if sorted(order) == list(range(len(order))) else None


def _ranks(values: list[float]) -> list[int]:
    ranks: list[int] = np.argsort(values, kind="stable").argsort().tolist()
    return ranks


def _by_name(names: list[str]) -> list[int]:
    """Port10 comes after Port2. Names that differ in more than one number stay as they are."""
    parts = [re.split(r"(\d{1,9})", name) for name in names]
    if len(set(map(len, parts))) == 1:
        varying = [part for part in zip(*parts, strict=True) if len(set(part)) > 1]
        if len(varying) == 1 and all(map(str.isdecimal, varying[0])):
            return _ranks([int(number) for number in varying[0]])
    return list(range(len(names)))


def by_number(labels: list[Cell]) -> list[int]:
    """Each row's element. Numbers may start at 0 or at 1, or run outwards from the centre."""
    count, found = len(labels), [numbers.read(label.text) for label in labels]
    values = [read[0] if len(read) == 1 and not unit else None for read, unit in found]
    if not any(value is not None for value in values):
        return _by_name([label.text for label in labels])
    least = min(value for value in values if value is not None)
    first = least if -count <= least <= 0 else 1
    unused = {first + i for i in range(count)}
    if first == -count / 2 and 0 not in values:  # …, −2, −1, 1, 2, …
        unused ^= {0, count / 2}
    for label, value in zip(labels, values, strict=True):
        if value is None or value not in unused:
            raise refusal("numbering", label.row, size=count)
        unused.remove(value)
    return _ranks([value or 0 for value in values])
