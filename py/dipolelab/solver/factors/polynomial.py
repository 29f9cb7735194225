"""The array polynomial |Σ wₙ exp(jnψ)|, at a cost per point that does not grow with its order.

The plain sum costs N terms at each point, and the closed form sin(Nψ/2)/sin(ψ/2) fails near every
multiple of 2π. So the sum's Taylor series is tabulated, by FFT, at evenly spaced values of ψ called
nodes. A point is then evaluated from the series at its nearest node.

The polynomial's *order* here is the number of weights, N, so a *lobe* is 2π/N wide.

It has two uses. For a linear array it is the array factor: wₙ are the elements' weights, and ψ is
the phase difference between the waves of neighbouring elements. For an array of any shape, the
array factor around a circle of directions is periodic, and so is a Fourier series. Then wₙ are the
coefficients of that series, and ψ is the angle around the circle.
"""

import math
from functools import cached_property

import numpy as np

from ...theory import Complexes, Floats
from ..numerics import TAU
from .polynomial_zeros import ZeroFinder, Zeros

_POINTS_AT_A_TIME = 4096  # so that the working arrays stay in the processor's cache
#: Each call of the FFT has a high fixed cost in the browser, so several terms share one call. This
#: limits the size of a call, because a large one takes much memory.
_VALUES_PER_FFT_CALL = 65536
#: The Taylor series ends before the first term that is smaller than this. That is far below 1e-11,
#: the level at which the solver counts a field as zero.
_TRUNCATION_ERROR = 3e-14
_FEWEST_TERMS = 4  # the search for zeros reads this many
_FEWEST_NODES = 256
_SMALL_TABLE = 4096  # nodes: a table is made larger than this only if its order needs that


def _count_nodes(order: int, nodes_per_lobe: int) -> int:
    """Choose the size of the table, as a power of two. A finer table needs fewer terms.

    The caller's `nodes_per_lobe` is granted only while the table stays small.
    """
    wanted = min(nodes_per_lobe * order, _SMALL_TABLE)
    # A large table needs 8 nodes to a lobe. One that would take megabytes makes do with 5.
    needed = order * (8 if order <= _SMALL_TABLE else 5)
    return 1 << (max(wanted, needed, _FEWEST_NODES) - 1).bit_length()


def _count_terms(order: int, nodes: int) -> int:
    """Return how many terms of the series are needed half way between two nodes."""
    # Over half a step, the phase of an outermost element changes by this much. Call it x. Term k of
    # the series of exp(jx) then has the size xᵏ / k!.
    greatest_phase = math.pi * (order - 1) / 2 / nodes
    terms = _FEWEST_TERMS
    while greatest_phase**terms / math.factorial(terms) >= _TRUNCATION_ERROR:
        terms += 1
    return terms


class Polynomial:
    """The array polynomial of some weights. Call it with ψ, in radians, to get its magnitude."""

    def __init__(self, weights: Complexes | Floats, nodes_per_lobe: int = 32) -> None:
        self.weights = weights
        self._nodes = _count_nodes(len(weights), nodes_per_lobe)

    @cached_property
    def _series(self) -> Complexes:
        """The Taylor coefficients, indexed [node, term].

        The variable is the distance from the node, in steps between nodes. A node's terms lie side
        by side in memory, so that they can be fetched together: in the page, that is the slow part.
        """
        order = len(self.weights)
        terms = _count_terms(order, self._nodes)
        # Counting the elements from the centre halves the derivatives, and changes only the phase.
        phase_per_step = 1j * TAU / self._nodes * (np.arange(order) - (order - 1) / 2)
        # Term k has the weights wₙ × phase_per_stepᵏ / k!, so each row follows from the last.
        ratios = np.vstack([self.weights, phase_per_step / np.arange(1, terms)[:, None]])
        weights_by_term = ratios.cumprod(axis=0)

        series = np.empty((self._nodes, terms), complex)
        terms_per_call = max(_VALUES_PER_FFT_CALL // self._nodes, 1)
        for first in range(0, terms, terms_per_call):
            batch = slice(first, first + terms_per_call)
            # With this `norm`, the inverse FFT is the plain sum Σ wₙ exp(jnψ) at every node.
            values = np.fft.ifft(weights_by_term[batch], self._nodes, norm="forward")
            series[:, batch] = values.T
        return series

    def __call__(self, psi: Floats) -> Floats:
        if psi.size > _POINTS_AT_A_TIME:
            starts = range(0, psi.size, _POINTS_AT_A_TIME)
            flat = psi.ravel()
            parts = [self(flat[start : start + _POINTS_AT_A_TIME]) for start in starts]
            return np.concatenate(parts).reshape(psi.shape)

        steps = psi.ravel() * (self._nodes / TAU)
        nearest_node = np.rint(steps)
        offset = (steps - nearest_node).astype(complex)  # converted once, and not for every term
        # The number of nodes is a power of two, so this mask brings a node into the first period.
        terms = self._series.take(nearest_node.astype(np.intp) & (self._nodes - 1), axis=0).T
        total = terms[-1].copy()
        for coefficient in terms[-2::-1]:  # Horner's rule, in place
            total *= offset
            total += coefficient
        magnitude: Floats = np.abs(total).reshape(psi.shape)
        return magnitude

    @cached_property
    def zeros(self) -> Zeros:
        """The values of ψ, from 0 to 2π, at which it vanishes."""
        return ZeroFinder(self._series, len(self.weights)).find()

    @cached_property
    def autocorrelation(self) -> Complexes:
        """Σ w[n + lag] w*[n], for each lag from 1 − N to N − 1.

        The radiated power can be found from these sums, without integrating the pattern.
        """
        return np.correlate(self.weights, self.weights, "full").astype(complex)
