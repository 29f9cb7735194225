"""The sum Σ w[n, m] exp(j(mψx + nψy)), for a large planar array whose weights do not separate.

This is a non-uniform FFT. The sum is tabulated on a grid four times finer than its lobes, and read
off through a smooth kernel. A point costs 144 products, however many elements there are. It
halves the time of a redraw for 128 × 128 elements with one of them off.

A *node* is one of the values of ψ at which the sum is tabulated. The *kernel* is the bell-shaped
function that weights the nodes around a wanted ψ, to interpolate between them.
"""

import numpy as np

from ...theory import Complexes, Floats
from ..numerics import CHUNK, TAU, Integers, gauss

_NODES_PER_LOBE = 4
_KERNEL_WIDTH = 12  # in nodes. This leaves an error near 1e-13
#: How steeply the kernel falls: just short of where it would alias.
_SHARPNESS = 0.97 * np.pi * _KERNEL_WIDTH * (1 - 0.5 / _NODES_PER_LOBE)


def _kernel(distance: Floats) -> Floats:
    """Return the "exponential of a semicircle", at a `distance` counted in nodes."""
    semicircle = np.sqrt(np.maximum(1 - (2 * distance / _KERNEL_WIDTH) ** 2, 0))
    values: Floats = np.exp(_SHARPNESS * (semicircle - 1))
    return values


def _nodes_under_kernel(psi: Floats, node_count: int) -> tuple[Integers, Floats]:
    """Return the nodes near each ψ, and the kernel's value at them, indexed [ψ, node]."""
    place = psi[:, None] * (node_count / TAU)
    nodes = np.ceil(place - _KERNEL_WIDTH / 2) + np.arange(_KERNEL_WIDTH)
    return nodes.astype(np.intp) % node_count, _kernel(place - nodes)


def _tabulate_rows(weights: Complexes) -> Complexes:
    """Transform each row, from its elements' weights to its sum at evenly spaced values of ψ."""
    count = weights.shape[1]
    node_count = max(_NODES_PER_LOBE * count, 2 * _KERNEL_WIDTH)
    from_centre = np.arange(count) - count // 2
    # Dividing by the kernel's Fourier transform undoes the smoothing that the kernel will do.
    points, shares = gauss(40)  # enough to integrate that transform down to rounding error
    distance = points * _KERNEL_WIDTH / 2
    waves = np.cos(TAU / node_count * from_centre[:, None] * distance)
    kernel_transform = waves @ (_kernel(distance) * shares * _KERNEL_WIDTH)
    padded = np.zeros((len(weights), node_count), complex)
    padded[:, from_centre] = weights / kernel_transform
    return np.fft.ifft(padded, norm="forward")


class NonuniformFFT:
    """Call it with ψx and ψy to get the complex sum, with elements counted from the centre.

    `weights` are indexed [row, column]. ψx is the phase from one column to the next.
    """

    def __init__(self, weights: Complexes) -> None:
        along_both_axes = _tabulate_rows(_tabulate_rows(weights).T).T
        self._table = np.ascontiguousarray(along_both_axes)
        # The table counts from an element, but an even number of them has its centre between two.
        self._row_shift, self._column_shift = (0 if count % 2 else 0.5 for count in weights.shape)

    def __call__(self, psi_x: Floats, psi_y: Floats) -> Complexes:
        height, width = self._table.shape
        total = np.empty(len(psi_x), complex)
        for start in range(0, len(total), CHUNK):
            chunk = slice(start, start + CHUNK)
            rows, row_kernel = _nodes_under_kernel(psi_y[chunk], height)
            columns, column_kernel = _nodes_under_kernel(psi_x[chunk], width)
            patches = self._table.take(rows[:, :, None] * width + columns[:, None, :])
            total[chunk] = (row_kernel[:, None, :] @ patches @ column_kernel[:, :, None]).ravel()
        shift: Complexes = np.exp(1j * (self._row_shift * psi_y + self._column_shift * psi_x))
        return total * shift
