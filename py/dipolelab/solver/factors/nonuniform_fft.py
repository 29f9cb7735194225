"""Compute the array factor of a large planar array quickly, by interpolating in a table.

The factor is Σ w[n, m] exp(j(mψx + nψy)), where w[n, m] is the weight in row n and column m. For a
given direction, ψx and ψy are the phases that the path adds from one column, and from one row, to
the next. This module is for weights that do not *separate* into a[n] × b[m], as when one element is
off. The factor is then not the product of the factors of two linear arrays.

An FFT gives the sum only at evenly spaced values of ψ, which are called *nodes*. A *non-uniform*
FFT then interpolates to any ψ, by weighting the nearby nodes with a bell-shaped function, the
*kernel*. With N elements a lobe is 2π/N wide in ψ, and the table has four nodes in that width.

The kernel covers 12 × 12 nodes, so a direction costs 144 products, however many elements there are.
That halves the time of a redraw for 128 × 128 elements with one of them off.
"""

import numpy as np

from ...theory import Complexes, Floats
from ..numerics import CHUNK, TAU, Integers, gauss

_NODES_PER_LOBE = 4
_KERNEL_WIDTH = 12  # in nodes. This leaves an error near 1e-13
#: How steeply the kernel falls. A steeper kernel has a smaller error where it is cut off, but it
#: has a wider spectrum. This is 97% of the value at which that spectrum would cause aliasing.
_SHARPNESS = 0.97 * np.pi * _KERNEL_WIDTH * (1 - 0.5 / _NODES_PER_LOBE)


def _kernel(distance: Floats) -> Floats:
    """Return the kernel's value at a `distance` from its centre, which is counted in nodes.

    This kernel is known as the "exponential of a semicircle". It is 1 at its centre, and almost 0
    at half of `_KERNEL_WIDTH` on either side.
    """
    semicircle = np.sqrt(np.maximum(1 - (2 * distance / _KERNEL_WIDTH) ** 2, 0))
    values: Floats = np.exp(_SHARPNESS * (semicircle - 1))
    return values


def _nodes_under_kernel(psi: Floats, node_count: int) -> tuple[Integers, Floats]:
    """Return the nodes near each ψ, and the kernel's value at them, indexed [ψ, node]."""
    place = psi[:, None] * (node_count / TAU)
    nodes = np.ceil(place - _KERNEL_WIDTH / 2) + np.arange(_KERNEL_WIDTH)
    return nodes.astype(np.intp) % node_count, _kernel(place - nodes)


def _tabulate_rows(weights: Complexes) -> Complexes:
    """Turn each row of weights into a row of the table, which has one value for each node.

    The values are not quite the row's sum. They are corrected in advance, so that interpolating
    them with the kernel gives the sum.
    """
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
    return np.fft.ifft(padded, norm="forward")  # the plain sum with exp(+j…), not divided by N


class NonuniformFFT:
    """Call it with ψx and ψy to get the complex sum, with elements counted from the centre.

    `weights` are indexed [row, column]. ψx is the phase from one column to the next.
    """

    def __init__(self, weights: Complexes) -> None:
        along_both_axes = _tabulate_rows(_tabulate_rows(weights).T).T
        self._table = np.ascontiguousarray(along_both_axes)
        # The table's phases are relative to the element at index count // 2. If the count is even,
        # that element is half a spacing past the array's centre, and `__call__` corrects for this.
        self._row_shift, self._column_shift = (0 if count % 2 else 0.5 for count in weights.shape)

    def __call__(self, psi_x: Floats, psi_y: Floats) -> Complexes:
        height, width = self._table.shape
        total = np.empty(len(psi_x), complex)
        for start in range(0, len(total), CHUNK):
            chunk = slice(start, start + CHUNK)
            rows, row_kernel = _nodes_under_kernel(psi_y[chunk], height)
            columns, column_kernel = _nodes_under_kernel(psi_x[chunk], width)
            # A patch is the square of the table's values that the kernel covers for one direction.
            patches = self._table.take(rows[:, :, None] * width + columns[:, None, :])
            total[chunk] = (row_kernel[:, None, :] @ patches @ column_kernel[:, :, None]).ravel()
        shift: Complexes = np.exp(1j * (self._row_shift * psi_y + self._column_shift * psi_x))
        return total * shift
