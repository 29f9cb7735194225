"""The array polynomial |Σ w[n] exp(j n ψ)|, at a cost that does not grow with its order."""

from functools import cached_property

import numpy as np

from . import search
from .numerics import TAU, Complexes, Floats, denoise

_HORNER_UP_TO = 12
_TAYLOR_TERMS = 10  # at 8 nodes per lobe, the first term left out is 2e-14
_CHUNK = 8192  # points at a time, to stay in the processor's cache


class Polynomial:
    """Call it with ψ. The sum is taken as written: sin(Nψ/2)/sin(ψ/2) fails near each 2π."""

    def __init__(self, weights: Complexes) -> None:
        self.weights = weights
        self._nodes = 1 << int(max(8 * len(weights), 256) - 1).bit_length()

    def __call__(self, psi: Floats) -> Floats:
        flat = np.ravel(psi)
        method = self._horner if len(self.weights) <= _HORNER_UP_TO else self._taylor
        parts = [method(flat[i : i + _CHUNK]) for i in range(0, len(flat) or 1, _CHUNK)]
        return (np.concatenate(parts) if len(parts) > 1 else parts[0]).reshape(np.shape(psi))

    def _horner(self, psi: Floats) -> Floats:
        z = np.exp(1j * psi)
        total = np.full(z.shape, self.weights[-1])
        for weight in self.weights[-2::-1]:
            total *= z
            total += weight
        return np.abs(total)

    @cached_property
    def _series(self) -> Floats:
        """Taylor coefficients about evenly spaced ψ, by FFT: [term, real or imaginary, node]."""
        # Counting elements from the centre halves the derivatives and changes only the phase.
        count = len(self.weights)
        slope = 1j * TAU / self._nodes * (np.arange(count) - (count - 1) / 2)
        terms = np.vstack([self.weights, slope / np.arange(1, _TAYLOR_TERMS)[:, None]])
        series = np.fft.ifft(terms.cumprod(axis=0), self._nodes, norm="forward")
        return np.stack([series.real, series.imag], axis=1)

    def _taylor(self, psi: Floats) -> Floats:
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
    def zeros(self) -> Floats:
        """The ψ in [0, 2π) at which the polynomial vanishes."""
        samples = np.abs(np.fft.ifft(self.weights, self._nodes, norm="forward"))
        return search.zeros(lambda psi: denoise(self(psi)), denoise(samples), TAU)
