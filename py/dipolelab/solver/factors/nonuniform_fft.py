"""|Σ w[n, m] exp(j(mψx + nψy))| for a large planar array whose weights do not factor.

This is a non-uniform FFT: the sum is tabulated on a grid four times finer than its lobes, and
read off through a smooth kernel. A point costs 144 products, however many elements there are.
"""

import numpy as np

from ...theory import Complexes, Floats
from ..numerics import CHUNK, TAU, Integers, gauss

_FINE = 4
_WIDTH = 12  # grid points under the kernel, which leaves an error near 1e-13
_SHARPNESS = 0.97 * np.pi * _WIDTH * (1 - 0.5 / _FINE)  # just short of where it would alias


def _kernel(distance: Floats) -> Floats:
    """The exponential of a semicircle, `distance` in grid steps."""
    height = np.sqrt(np.maximum(1 - (2 * distance / _WIDTH) ** 2, 0))
    values: Floats = np.exp(_SHARPNESS * (height - 1))
    return values


def _taps(psi: Floats, nodes: int) -> tuple[Integers, Floats]:
    place = psi[:, None] * (nodes / TAU)
    near = np.ceil(place - _WIDTH / 2) + np.arange(_WIDTH)
    return near.astype(np.intp) % nodes, _kernel(place - near)


class Surface:
    def __init__(self, weights: Complexes) -> None:
        points, shares = gauss(40)  # enough for the kernel's transform to reach rounding
        distance = points * _WIDTH / 2
        table = weights
        for _ in range(2):
            count = table.shape[1]
            nodes, order = max(_FINE * count, 2 * _WIDTH), np.arange(count) - count // 2
            # Dividing by the kernel's transform undoes the smoothing that it will do.
            waves = np.cos(TAU / nodes * order[:, None] * distance)
            padded = np.zeros((len(table), nodes), complex)
            padded[:, order] = table / (waves @ (_kernel(distance) * shares * _WIDTH))
            table = np.fft.ifft(padded, norm="forward").T
        self._table = np.ascontiguousarray(table)
        self._centres = [count // 2 - (count - 1) / 2 for count in weights.shape]

    def __call__(self, psi_x: Floats, psi_y: Floats) -> Complexes:
        """The complex sum, with elements counted from the array's centre."""
        down, across = self._table.shape
        total = np.empty(len(psi_x), complex)
        for i in range(0, len(total), CHUNK):
            rows, row_taps = _taps(psi_y[i : i + CHUNK], down)
            columns, column_taps = _taps(psi_x[i : i + CHUNK], across)
            patch = self._table.take(rows[:, :, None] * across + columns[:, None, :])
            total[i : i + CHUNK] = (row_taps[:, None, :] @ patch @ column_taps[:, :, None]).ravel()
        shift: Complexes = np.exp(1j * (self._centres[0] * psi_y + self._centres[1] * psi_x))
        return total * shift
