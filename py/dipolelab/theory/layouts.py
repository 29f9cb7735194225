"""Where the elements are, in wavelengths from the array's centre."""

import numpy as np

from .space import Floats


def offsets(n: int, d: float = 1.0) -> Floats:
    """Return the distances of evenly spaced points from their centre.

    (i − (N − 1)/2) d, for i = 0 … N − 1: N points `d` apart, centred on zero.

    >>> offsets(3, 0.5).tolist()
    [-0.5, 0.0, 0.5]
    """
    return (np.arange(n) - (n - 1) / 2) * d


def line(n: int, d: float, axis: int) -> Floats:
    """Return the positions of a linear array's elements.

    (x, y, z) of N elements `d` apart along the axis X, Y or Z, from the lowest coordinate.

    >>> line(2, 0.5, axis=2).tolist()
    [[0.0, 0.0, -0.25], [0.0, 0.0, 0.25]]
    """
    positions = np.zeros((n, 3))
    positions[:, axis] = offsets(n, d)
    return positions


def grid(row: Floats, column: Floats) -> Floats:
    """Return the positions of a planar array's elements.

    A copy of `row` at each position of `column`: r = rᵢ + rⱼ, with i varying fastest.

    >>> grid(line(2, 1, axis=0), line(2, 3, axis=1))[:, :2].tolist()
    [[-0.5, -1.5], [0.5, -1.5], [-0.5, 1.5], [0.5, 1.5]]
    """
    return (column[:, None] + row).reshape(-1, 3)


def ring(n: int, radius: float) -> Floats:
    """Return the positions of a circular array's elements.

    (a cos φᵢ, a sin φᵢ, 0), with φᵢ = 2πi/N: N elements on a circle of radius a, from +x to +y.

    >>> ring(4, 0.5)[:2].round(9).tolist()
    [[0.5, 0.0, 0.0], [0.0, 0.5, 0.0]]
    """
    phi = 2 * np.pi * np.arange(n) / n
    positions: Floats = radius * np.column_stack([np.cos(phi), np.sin(phi), np.zeros(n)])
    return positions
