"""Work out the amplitude and the phase with which each element is fed, from the settings.

The settings are applied in this order:

1. The taper gives the amplitudes, and the steering gives the phases. Only a *grid*, which is a
   linear or planar array, has a taper. A *shaped* beam fills a sector of angles, and replaces both.
2. `amp` replaces each element's amplitude, and `phase` is added to each element's phase.
3. `nulls` lists directions in which the weights are changed to radiate nothing.
4. `bits` quantises the phases.
5. `off` lists the elements that are not fed. They are numbered from 1.

A `SettingError` is given the key of the setting that is at fault, and the key of its message.

A grid's *lines* are the one or two axes along which it has several elements. If its weights are
only tapered and steered, its array factor is the product of one `LinearFactor` for each line. That
is much quicker to evaluate than a sum over all the elements.
"""

import math
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..inputs.errors import SettingError
from ..inputs.settings import Settings
from ..solver import TAU, LinearFactor, Polynomial
from ..solver.null_placement import distinct_nulls, place_nulls
from ..theory import Complexes, Floats, steering, synthesis, tapers
from .geometry import Geometry, one_each

_NO_AMPLITUDE = 1e-100  # an amplitude below this counts as none, since its square would underflow

#: Each taper, as a function of the number of elements, the side lobe level and Taylor's n̄.
_TAPERS: dict[str, Callable[[int, float, int], Floats]] = {
    "uniform": lambda n, sll, nbar: tapers.uniform(n),
    "binomial": lambda n, sll, nbar: tapers.binomial(n),
    "chebyshev": lambda n, sll, nbar: tapers.chebyshev(n, sll),
    "taylor": tapers.taylor,
    "hamming": lambda n, sll, nbar: tapers.hamming(n),
    "triangular": lambda n, sll, nbar: tapers.triangular(n),
    "cosine": lambda n, sll, nbar: tapers.cosine(n),
}
_BEAM_SHAPES = {"fourier": synthesis.fourier, "woodward": synthesis.woodward}


class Excitation(NamedTuple):
    """What the elements are fed, and some of the steps on the way to it."""

    amplitudes: Floats  # from the taper, the shaped beam or `amp`
    commanded: Complexes  # the weights before any element is switched off; the largest is 1
    on: Floats  # 1 for each element that is fed, and 0 for each that is off
    #: The height of a shaped beam's target, on a plot where every element in phase would give 1.
    #: It is 0 if the beam is not shaped.
    sector_level: float
    #: The array factor along each line of a grid. The list is empty if the array is not a grid.
    #: It is None if anything but the taper and the steering has changed the weights.
    linear_factors: list[LinearFactor] | None

    @property
    def drive(self) -> Complexes:
        """What each element is actually fed, scaled so that the largest has magnitude 1."""
        weights = self.commanded * self.on
        return weights / float(np.abs(weights).max())

    @property
    def is_only_tapered_and_steered(self) -> bool:
        """Whether no later step, such as nulls or quantisation, has changed the weights."""
        return self.linear_factors is not None


def excitation_of(settings: Settings, geometry: Geometry) -> Excitation:
    """Work out the feeds, or raise `SettingError` if the settings leave nothing to radiate."""
    amplitudes, phases, linear_factors = _tapered_and_steered(settings, geometry)
    sector_level = 0.0
    if settings.is_shaped:
        shaped = _shaped_weights(settings)
        amplitudes, phases = _amplitudes_and_phases(shaped)
        sector_level = 1 / np.abs(shaped).sum()  # the synthesis aims at a field of 1
    if settings.amp:
        amplitudes = one_each("amp", settings.amp, geometry.size)
    if settings.phase:
        phases = phases + np.radians(one_each("phase", settings.phase, geometry.size) % 360)
    if np.abs(amplitudes).max() < _NO_AMPLITUDE:
        raise SettingError("amp", "silent")

    scaled = amplitudes / np.abs(amplitudes).max()
    if settings.nulls:
        nulled = _with_nulls(settings, scaled * np.exp(1j * phases))
        scaled, phases = _amplitudes_and_phases(nulled)
    if settings.bits:
        phases = _quantised(phases, settings.bits)
    on = _switched_on(settings, geometry.size)
    if np.abs(scaled * on).max() < _NO_AMPLITUDE:
        raise SettingError("off", "silent")

    # Any of these settings changes the weights, so that the linear factors no longer describe them.
    later_steps = (
        settings.is_shaped,
        settings.amp,
        settings.phase,
        settings.nulls,
        settings.bits,
        settings.off,
    )
    commanded = scaled * np.exp(1j * phases)
    return Excitation(
        amplitudes, commanded, on, sector_level, None if any(later_steps) else linear_factors
    )


def _amplitudes_and_phases(weights: Complexes) -> tuple[Floats, Floats]:
    """Return the magnitudes, scaled to at most 1, and the phases in radians."""
    return np.abs(weights) / np.abs(weights).max(), np.angle(weights)


@lru_cache(maxsize=4)
def _taper(name: str, n: int, sll: float, nbar: int) -> tuple[Floats, Polynomial]:
    """Return a taper's amplitudes for `n` elements, and the array polynomial that they make.

    Neither depends on the spacing or the steering, so both are cached while those sliders move.
    """
    amplitudes = _TAPERS[name](n, sll, nbar)
    if not (np.isfinite(amplitudes).all() and amplitudes.any()):
        raise SettingError("taper", "no-taper", size=n)
    return amplitudes, Polynomial(amplitudes / np.abs(amplitudes).sum())


def _tapered_and_steered(
    settings: Settings, geometry: Geometry
) -> tuple[Floats, Floats, list[LinearFactor]]:
    """Return the taper's amplitudes, the steering's phases, and a grid's linear factors."""
    if not (grid := geometry.grid):
        phases = steering.phases_towards(geometry.positions, np.array(geometry.aim))
        return np.ones(geometry.size), phases, []
    # Start with one element, and repeat what there is along each line in turn.
    amplitudes, phases, factors = np.ones(1), np.zeros(1), []
    for line, step in zip((grid.columns, grid.rows), grid.phase_steps, strict=True):
        if line.size > 1:
            taper, polynomial = _taper(settings.taper, line.size, settings.sll, settings.nbar)
            beta = math.remainder(step, TAU)  # the same phase shift, between −π and π
            # In a planar array, amplitudes along x and y multiply, and the phases add.
            amplitudes = (taper[:, None] * amplitudes).ravel()
            phases = (beta * np.arange(line.size)[:, None] + phases).ravel()
            factors.append(LinearFactor(line, polynomial, beta))
    return amplitudes, phases, factors


def _shaped_weights(settings: Settings) -> Complexes:
    """Return the weights that fill the sector, by the method that `shape` names."""
    low, high = settings.sector_cosines
    if high - low < 1e-9:
        raise SettingError("sector_to", "empty-sector")
    weights = _BEAM_SHAPES[settings.shape](settings.n, settings.d, low, high)
    if not weights.any():  # the sector lies between two of Woodward's samples
        raise SettingError("shape", "no-sample", step=1 / (settings.n * settings.d))
    return weights


def _with_nulls(settings: Settings, weights: Complexes) -> Complexes:
    """Change the weights to put a null at each angle in `nulls`. N elements allow N − 1 nulls."""
    cosines = distinct_nulls(settings.d, np.cos(np.radians(settings.nulls)))
    if len(cosines) >= settings.n:
        raise SettingError("nulls", "many-nulls", size=settings.n, most=settings.n - 1)
    return place_nulls(weights, settings.d, cosines)


def _quantised(phases: Floats, bits: int) -> Floats:
    """Round each phase, relative to that of the first element, to what a phase shifter can give."""
    step = TAU / 2**bits
    # The first rounding keeps noise from deciding a phase that is exactly between two steps.
    quantised: Floats = step * np.rint(((phases - phases[0]) / step).round(9))
    return quantised


def _switched_on(settings: Settings, size: int) -> Floats:
    """Return 1 for each element that is fed, and 0 for each that is listed in `off`."""
    if max(settings.off, default=0) > size:
        raise SettingError("off", "no-element", number=max(settings.off), size=size)
    on = np.ones(size)
    on[np.array(settings.off, int) - 1] = 0
    return on
