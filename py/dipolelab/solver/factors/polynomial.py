"""The array polynomial |Σ w[n] exp(j n ψ)|, at a cost that does not grow with its order.

The plain sum costs N terms a point, and sin(Nψ/2)/sin(ψ/2) fails near each multiple of 2π. So the
sum's Taylor series is tabulated by FFT at evenly spaced ψ, and the nearest one is used.
"""

import math
from functools import cached_property

import numpy as np

from ...theory import Complexes, Floats
from ..numerics import TAU
from .polynomial_zeros import Table, Zeros

_CHUNK = 4096  # points at a time, to stay in the processor's cache
_FFT_BATCH = 65536  # values from one call: calls are dear, and so is memory
_TRUNCATED = 3e-14  # the first term that is left out, well under the noise floor


class Polynomial:
    """Call it with ψ."""

    def __init__(self, weights: Complexes | Floats, per_lobe: int = 32) -> None:
        self.weights = weights
        count = len(weights)
        # A finer table needs fewer terms, and is cheap while the order is low: it has `per_lobe`
        # nodes to a lobe up to 4096 in all, and at least 8; or 5, in a table of megabytes.
        least = count * (8 if count <= 4096 else 5)
        self._nodes = 1 << (max(least, min(per_lobe * count, 4096), 256) - 1).bit_length()
        reach = math.pi * (count - 1) / 2 / self._nodes
        # The search for zeros reads four terms.
        self._terms = next(k for k in range(4, 20) if reach**k / math.factorial(k) < _TRUNCATED)

    @cached_property
    def _series(self) -> Floats:
        """[term, real or imaginary, node]"""
        # Counting elements from the centre halves the derivatives and changes only the phase.
        count = len(self.weights)
        slope = 1j * TAU / self._nodes * (np.arange(count) - (count - 1) / 2)
        steps = np.vstack([self.weights, slope / np.arange(1, self._terms)[:, None]])
        terms, series = steps.cumprod(axis=0), np.empty((self._terms, 2, self._nodes))
        batch = max(_FFT_BATCH // self._nodes, 1)
        for i in range(0, self._terms, batch):
            values = np.fft.ifft(terms[i : i + batch], self._nodes, norm="forward")
            series[i : i + batch, 0], series[i : i + batch, 1] = values.real, values.imag
        return series

    def __call__(self, psi: Floats) -> Floats:
        if psi.size > _CHUNK:
            flat = psi.ravel()
            parts = [self(flat[i : i + _CHUNK]) for i in range(0, psi.size, _CHUNK)]
            return np.concatenate(parts).reshape(psi.shape)
        offset = psi * (self._nodes / TAU)
        node = np.rint(offset)
        offset -= node
        series = self._series.take(node.astype(np.intp) & (self._nodes - 1), axis=2)
        total = series[-1]
        for term in series[-2::-1]:
            total *= offset
            total += term
        total *= total
        magnitude: Floats = np.sqrt(total[0] + total[1])
        return magnitude

    @cached_property
    def zeros_and_slack(self) -> Zeros:
        return Table(self._series, len(self.weights)).zeros()

    @property
    def zeros(self) -> Floats:
        """The ψ in [0, 2π) at which the polynomial vanishes."""
        return self.zeros_and_slack.places

    @cached_property
    def correlation(self) -> Complexes:
        """Σ w[n + lag] w*[n], for lags from 1 − N to N − 1."""
        return np.correlate(self.weights, self.weights, "full").astype(complex)
