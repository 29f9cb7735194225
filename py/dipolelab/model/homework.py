"""Figures that textbook problems ask for, besides the pattern's own measurements."""

import numpy as np

from ..theory import dipole, power
from ..theory.space import Complexes, decibels
from .results import Model

_ON_THE_CUT = 1 - 1e-4  # a cut whose peak is this much of the sphere's has it, and more exactly
_OVERHEAD = 1 - 1e-4  # cos θ


def front_to_back_db(model: Model) -> float | None:
    """The total pattern's peak over its level the opposite way; 300 dB if that is a null.

    Over ground, "opposite" keeps the elevation, so a beam straight up has no back.
    """
    peak, curve, geometry = model.peak("total"), model.curve("total"), model.geometry
    x, y, z = peak.direction
    if curve.peak is not None and curve.maximum >= _ON_THE_CUT * peak.field:
        x, y, z = geometry.cut.vector(curve.peak)
    if not peak.field or (geometry.grounded and z > _OVERHEAD):
        return None
    back = model.patterns["total"].at((-x, -y, z if geometry.grounded else -z))
    return -float(decibels(back / model.maximum("total"))) + 0.0


def radiation_resistance_ohm(model: Model) -> float | None:
    """2P/I². An ideal dipole or an isotropic source has none, having no length.

    I is the greatest current on any wire; with coupling, the greatest at any feed that is on.
    """
    if solved := model.solution:
        fed = np.abs(solved.currents * model.excitation.on).max()
        return float(np.vdot(solved.currents, solved.voltages).real / fed**2)
    if not (length := model.geometry.element.length):
        return None
    # The patterns are fractions of the element's peak, and of the in-phase sum with any images.
    in_phase = np.abs(model.geometry.with_images(model.weights)[1]).sum()
    greatest = dipole.current(np.array(max(length / 2 - 0.25, 0)), length)
    scale = model.geometry.element.peak * in_phase / greatest
    return power.radiation_resistance(model.mean_square * float(scale) ** 2)


def impedance_matrix_ohm(model: Model) -> Complexes | None:
    """Z, where V = Z I at the feeds; only with coupling."""
    return np.linalg.inv(model.solution.admittances).astype(complex) if model.solution else None
