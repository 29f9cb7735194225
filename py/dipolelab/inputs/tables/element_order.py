"""Find which element each row of a table describes: by its position, its number or its name.

The result is a list with one entry for each row: the index of the row's element, counted from 0.
"""

import re
from typing import TypeVar

import numpy as np

from ...theory import Floats
from .. import numbers
from .cell_table import TableCell
from .text_rows import row_error

T = TypeVar("T")

# A coordinate in a table may differ from the array's by the sum of these two allowances.
_SPACING_TOLERANCE = 0.05  # as a fraction of the spacing, for numbers that have been rounded
# The table's author may have converted between metres and wavelengths with c = 3e8 m/s.
_EXTENT_TOLERANCE = 1e-3  # as a fraction of the array's length


def in_element_order(row_values: list[T], row_elements: list[int]) -> list[T]:
    """Rearrange one value for each row of the table into the order of the array's elements."""
    value_of = dict(zip(row_elements, row_values, strict=True))
    return [value_of[element] for element in sorted(value_of)]


def by_position(row_positions: Floats, element_positions: Floats) -> list[int] | None:
    """Match rows to elements by position, or return None if the positions are not the array's.

    Each argument has one position (x, y, z) in each row, in wavelengths. The table may use another
    origin, so both sets of positions are measured from their own centres.
    """
    # Find the axes along which each set of positions varies.
    row_axes = np.ptp(row_positions, axis=0) > 0
    element_axes = np.ptp(element_positions, axis=0) > 0
    both_are_linear = row_axes.sum() == 1 and element_axes.sum() == 1
    if both_are_linear:
        # Compare the distances along the array axis, which the table may call x where we say z.
        row_positions = row_positions[:, row_axes]
        element_positions = element_positions[:, element_axes]
    row_positions = row_positions - row_positions.mean(axis=0)
    element_positions = element_positions - element_positions.mean(axis=0)

    # On each axis, the elements' distinct coordinates form grid lines. Replacing every coordinate
    # by the index of its grid line lets whole positions be compared exactly.
    row_indices, element_indices = [], []
    for in_table, in_array in zip(row_positions.T, element_positions.T, strict=True):
        grid_lines, line_of_element = np.unique(in_array.round(9), return_inverse=True)
        line_of_row = _nearest_grid_lines(in_table, grid_lines)
        if line_of_row is None:
            return None
        row_indices.append(line_of_row)
        element_indices.append(line_of_element.tolist())

    element_at = {point: index for index, point in enumerate(zip(*element_indices, strict=True))}
    elements = [element_at.get(point, -1) for point in zip(*row_indices, strict=True)]
    each_element_occurs_once = sorted(elements) == list(range(len(elements)))
    return elements if each_element_occurs_once else None


def _nearest_grid_lines(coordinates: Floats, grid_lines: Floats) -> list[int] | None:
    """Return the index of the grid line at each coordinate, or None if one is far from them all."""
    midpoints = (grid_lines[1:] + grid_lines[:-1]) / 2
    nearest = midpoints.searchsorted(coordinates)
    spacing = np.diff(grid_lines).min(initial=1)  # at most a wavelength, even with one line
    tolerance = _SPACING_TOLERANCE * spacing + _EXTENT_TOLERANCE * np.ptp(grid_lines)
    if np.abs(grid_lines[nearest] - coordinates).max() > tolerance:
        return None
    indices: list[int] = nearest.tolist()
    return indices


def by_label(labels: list[TableCell]) -> list[int]:
    """Match rows to elements by the numbers in the "element" column, or else by the names in it.

    The table is rejected if its numbers have a gap or a repeat.
    """
    label_numbers = [_as_bare_number(label.text) for label in labels]
    given = [number for number in label_numbers if number is not None]
    if not given:
        return _by_name([label.text for label in labels])
    unused = _expected_numbers(given, len(labels))
    for label, number in zip(labels, label_numbers, strict=True):
        if number is None or number not in unused:
            raise row_error("error.row.numbering", label.line_number, size=len(labels))
        unused.remove(number)
    return _ranks(given)


def _as_bare_number(text: str) -> float | None:
    """Return the value of an unambiguous number without a unit, and None for any other text.

    "1,000" is ambiguous, as it may mean one or a thousand.
    """
    number = numbers.read(text)
    return number.values[0] if len(number.values) == 1 and not number.unit else None


def _expected_numbers(given: list[float], count: int) -> set[float]:
    """Return the numbers that `count` elements should have, in the scheme that `given` follows.

    Numbering may start at 1 or at 0, or run outwards from the centre of the array. An even number
    of elements has none at the centre, so its numbering may skip 0, as in the second example.

    >>> sorted(_expected_numbers([-1, 0, 1], 3)), sorted(_expected_numbers([-2, -1, 1, 2], 4))
    ([-1, 0, 1], [-2, -1, 1, 2.0])
    """
    lowest = min(given)
    starts_at_zero_or_below = -count <= lowest <= 0
    first = lowest if starts_at_zero_or_below else 1
    expected = {first + index for index in range(count)}
    is_centred_without_zero = first == -count / 2 and 0 not in given
    if is_centred_without_zero:
        expected.discard(0)
        expected.add(count / 2)
    return expected


def _by_name(names: list[str]) -> list[int]:
    """Order names by the one number in which they differ. If there is none, keep the table's order.

    >>> _by_name(["Port10", "Port2", "Port3"]), _by_name(["left", "centre", "right"])
    ([2, 0, 1], [0, 1, 2])
    """
    split_names = [re.split(r"(\d{1,9})", name) for name in names]
    have_same_pattern = len({len(parts) for parts in split_names}) == 1
    if have_same_pattern:
        differing = [parts for parts in zip(*split_names, strict=True) if len(set(parts)) > 1]
        if len(differing) == 1 and all(part.isdecimal() for part in differing[0]):
            return _ranks([int(part) for part in differing[0]])
    return list(range(len(names)))


def _ranks(values: list[float]) -> list[int]:
    """Return the index that each value would have if the values were sorted."""
    ranks: list[int] = np.argsort(values, kind="stable").argsort().tolist()
    return ranks
