"""From settings to what each element is fed.

The order is: taper or `amp`; steering and `phase`; `nulls`; `bits`; `off`.
"""

import math
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..inputs.errors import SettingError
from ..inputs.settings import Settings
from ..solver import TAU, LinearFactor, Polynomial
from ..solver.null_placement import distinct, place_nulls
from ..theory import Complexes, Floats, steering, synthesis, tapers
from .geometry import Geometry, one_each

_NOTHING = 1e-100  # an amplitude whose square would underflow

#: Each taper, given the number of elements, the side lobe level and Taylor's n̄.
_TAPERS: dict[str, Callable[[int, float, int], Floats]] = {
    "uniform": lambda n, sll, nbar: tapers.uniform(n),
    "binomial": lambda n, sll, nbar: tapers.binomial(n),
    "chebyshev": lambda n, sll, nbar: tapers.chebyshev(n, sll),
    "taylor": tapers.taylor,
    "hamming": lambda n, sll, nbar: tapers.hamming(n),
    "triangular": lambda n, sll, nbar: tapers.triangular(n),
    "cosine": lambda n, sll, nbar: tapers.cosine(n),
}
_SHAPES = {"fourier": synthesis.fourier, "woodward": synthesis.woodward}


class Excitation(NamedTuple):
    amplitudes: Floats  # from the taper, the shaped beam or `amp`
    commanded: Complexes  # before any element is switched off; the largest has magnitude 1
    on: Floats  # 1 or 0
    sector_level: float  # what a shaped beam aims for, as a fraction of the in-phase sum
    linear: list[LinearFactor] | None  # the factors along each axis, if only tapered and steered

    @property
    def drive(self) -> Complexes:
        weights = self.commanded * self.on
        return weights / float(np.abs(weights).max())


@lru_cache(maxsize=4)
def _taper(name: str, n: int, sll: float, nbar: int) -> tuple[Floats, Polynomial]:
    """The amplitudes and their polynomial, which neither steering nor spacing changes."""
    amplitudes = _TAPERS[name](n, sll, nbar)
    return amplitudes, Polynomial(amplitudes / np.abs(amplitudes).sum())


def _steered(settings: Settings, geometry: Geometry) -> tuple[Floats, Floats, list[LinearFactor]]:
    """The taper's amplitudes, the steering's phases, and the linear factors that they make."""
    if not (grid := geometry.grid):
        phases = steering.phases_towards(geometry.positions, np.array(geometry.aim))
        return np.ones(geometry.size), phases, []
    amplitudes, phases, factors = np.ones(1), np.zeros(1), []
    for line, step in zip((grid.columns, grid.rows), grid.phase_steps, strict=True):
        if line.size > 1:
            taper, polynomial = _taper(settings.taper, line.size, settings.sll, settings.nbar)
            beta = math.remainder(step, TAU)
            amplitudes = (taper[:, None] * amplitudes).ravel()
            phases = (beta * np.arange(line.size)[:, None] + phases).ravel()
            factors.append(LinearFactor(line, polynomial, beta))
    return amplitudes, phases, factors


def _shaped(settings: Settings) -> Complexes:
    low, high = settings.sector_cosines
    if high - low < 1e-9:
        raise SettingError("sector_to", "empty-sector")
    weights = _SHAPES[settings.shape](settings.n, settings.d, low, high)
    if not weights.any():
        raise SettingError("shape", "no-sample", step=1 / (settings.n * settings.d))
    return weights


def _nulled(settings: Settings, weights: Complexes) -> Complexes:
    cosines = distinct(settings.d, np.cos(np.radians(settings.nulls)))
    if len(cosines) >= settings.n:
        raise SettingError("nulls", "many-nulls", size=settings.n, most=settings.n - 1)
    return place_nulls(weights, settings.d, cosines)


def excitation_of(settings: Settings, geometry: Geometry) -> Excitation:
    size, level = geometry.size, 0.0
    nulled = settings.nulls and settings.array == "linear"
    amplitudes, phases, linear = _steered(settings, geometry)
    if settings.is_shaped:
        shaped = _shaped(settings)
        amplitudes, phases = np.abs(shaped) / np.abs(shaped).max(), np.angle(shaped)
        level = 1 / np.abs(shaped).sum()
    if settings.amp:
        amplitudes = one_each("amp", settings.amp, size)
    if settings.phase:
        phases = phases + np.radians(one_each("phase", settings.phase, size) % 360)
    if np.abs(amplitudes).max() < _NOTHING:
        raise SettingError("amp", "silent")

    magnitudes = amplitudes / np.abs(amplitudes).max()
    if nulled:
        weights = _nulled(settings, magnitudes * np.exp(1j * phases))
        magnitudes, phases = np.abs(weights) / np.abs(weights).max(), np.angle(weights)
    if settings.bits:
        step = TAU / 2**settings.bits
        # Rounding first keeps noise from deciding a phase that is exactly between two steps.
        phases = step * np.rint(((phases - phases[0]) / step).round(9))

    if max(settings.off, default=0) > size:
        raise SettingError("off", "no-element", number=max(settings.off), size=size)
    on = np.ones(size)
    on[np.array(settings.off, int) - 1] = 0
    if np.abs(magnitudes * on).max() < _NOTHING:
        raise SettingError("off", "silent")
    own = settings.amp or settings.phase or settings.bits or settings.off
    changed = settings.is_shaped or nulled or own
    commanded = magnitudes * np.exp(1j * phases)
    return Excitation(amplitudes, commanded, on, level, None if changed else linear)
