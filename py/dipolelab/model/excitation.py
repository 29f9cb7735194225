"""From settings to what each element is fed.

The order is: taper or `amp`; steering and `phase`; `nulls`; `bits`; `off`.
"""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..inputs.checking import Reading
from ..inputs.errors import InputError
from ..inputs.settings import Settings
from ..solver.line import LinearFactor
from ..solver.numerics import TAU, Complexes, Floats
from ..solver.polynomial import Polynomial
from ..theory import synthesis, tapers
from ..words import Phrase, short
from .geometry import Geometry


class Excitation(NamedTuple):
    amplitudes: Floats  # from the taper, the shaped beam or `amp`
    commanded: Complexes  # before any element is switched off; the largest has magnitude 1
    on: Floats  # 1 or 0
    sector_level: float  # what a shaped beam aims for, as a fraction of the in-phase sum
    parts: list[LinearFactor] | None  # the linear factors, if it is only tapered and steered

    @property
    def drive(self) -> Complexes:
        weights = self.commanded * self.on
        return weights / float(np.abs(weights).max())


def _refusal(reading: Reading, key: str, name: str, **parameters: object) -> InputError:
    remedy = Phrase("remedy.clear", key=key), {key: None}
    return reading.refuse(key, InputError(Phrase(f"error.{name}", **parameters), remedy=remedy))


@lru_cache(maxsize=4)
def _taper(name: str, n: int, sll: float, nbar: int) -> tuple[Floats, Polynomial]:
    """The amplitudes and their polynomial, which neither steering nor spacing changes."""
    options = {"chebyshev": {"sll": sll}, "taylor": {"sll": sll, "nbar": nbar}}.get(name, {})
    amplitudes = getattr(tapers, name)(n, **options)
    return amplitudes, Polynomial(amplitudes / np.abs(amplitudes).sum())


def _steered(s: Settings, g: Geometry) -> tuple[Floats, Floats, list[LinearFactor]]:
    """The taper's amplitudes, the steering's phases, and the linear factors that they make."""
    tapered, phased, factors = [], [], []
    for line, step in zip((g.columns, g.rows), g.phase_steps, strict=True):
        amplitudes, polynomial = _taper(s.taper, line.size, s.sll, s.nbar)
        beta = math.remainder(step, TAU)
        tapered.append(amplitudes)
        phased.append(beta * np.arange(line.size))
        factors += [LinearFactor(line, polynomial, beta)] * (line.size > 1)
    return (
        (tapered[1][:, None] * tapered[0]).ravel(),
        (phased[1][:, None] + phased[0]).ravel(),
        factors,
    )


def _shaped(reading: Reading, g: Geometry) -> Complexes:
    s = reading.settings
    low, high = s.sector_cosines
    if high - low < 1e-9:
        raise _refusal(reading, "sector_to", "empty-sector")
    method = synthesis.fourier if s.shape == "fourier" else synthesis.woodward
    weights = method(g.columns, low, high)
    if not weights.any():
        raise _refusal(reading, "shape", "no-sample", step=short(1 / (g.size * s.d), 3))
    return weights


def _per_element(reading: Reading, key: str, size: int) -> Floats | None:
    values = getattr(reading.settings, key)
    if values and len(values) != size:
        raise _refusal(reading, key, "list-length", given=len(values), size=size)
    return np.array(values) if values else None


def _nulled(reading: Reading, g: Geometry, weights: Complexes) -> Complexes:
    cosines = synthesis.distinct(g.columns, np.cos(np.radians(reading.settings.nulls)))
    if len(cosines) >= g.size:
        raise _refusal(reading, "nulls", "many-nulls", size=g.size, most=g.size - 1)
    return synthesis.with_nulls(g.columns, weights, cosines)


def excitation(reading: Reading, g: Geometry) -> Excitation:
    s, level, parts = reading.settings, 0.0, None
    phases: Floats
    if s.is_shaped:
        shaped = _shaped(reading, g)
        amplitudes, phases, level = np.abs(shaped), np.angle(shaped), 1 / np.abs(shaped).sum()
        amplitudes = amplitudes / amplitudes.max()
    else:
        amplitudes, phases, factors = _steered(s, g)
        if not (s.amp or s.phase or s.bits or s.off or (s.nulls and s.array == "linear")):
            parts = factors
    if (own := _per_element(reading, "amp", g.size)) is not None:
        amplitudes = own
    if (extra := _per_element(reading, "phase", g.size)) is not None:
        phases = phases + np.radians(extra % 360)
    if np.abs(amplitudes).max() < 1e-100:
        raise _refusal(reading, "amp", "silent")

    magnitudes = amplitudes / np.abs(amplitudes).max()
    if s.nulls and s.array == "linear":
        nulled = _nulled(reading, g, magnitudes * np.exp(1j * phases))
        magnitudes, phases = np.abs(nulled) / np.abs(nulled).max(), np.angle(nulled)
    if s.bits:
        step = TAU / 2**s.bits
        # Rounding first keeps noise from deciding a phase that is exactly between two steps.
        phases = step * np.rint(((phases - phases[0]) / step).round(9))

    if max(s.off, default=0) > g.size:
        raise _refusal(reading, "off", "no-element", number=max(s.off), size=g.size)
    on = np.ones(g.size)
    on[np.array(s.off, int) - 1] = 0
    if np.abs(magnitudes * on).max() < 1e-100:
        raise _refusal(reading, "off", "silent")
    return Excitation(amplitudes, magnitudes * np.exp(1j * phases), on, level, parts)
