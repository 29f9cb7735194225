"""Figures that textbook problems ask for, besides the pattern's own measurements.

A `Model` holds one design's results. It has a `solution` only if mutual coupling is on. The *cut*
is the plane that the polar plots show, and a *curve* is a pattern in that plane.
"""

import math

import numpy as np

from ..solver.cut.cross_beamwidth import cross_beamwidth
from ..theory import power
from ..theory.space import Complexes, decibels
from .clearance import depth_in_ground
from .results import Model

#: A cut that reaches this fraction of the maximum contains it, and gives its direction best.
_ON_THE_CUT = 1 - 1e-4
_OVERHEAD = 1 - 1e-4  # a beam with a greater cos θ points straight up


def front_to_back_db(model: Model) -> float | None:
    """Return the total pattern's peak over its level the opposite way, or 300 dB for a null.

    Over ground, "opposite" keeps the elevation, so a beam straight up has no back.
    """
    peak, curve, geometry = model.peak("total"), model.curve("total"), model.geometry
    x, y, z = peak.direction
    if curve.peak is not None and curve.maximum >= _ON_THE_CUT * peak.field:
        x, y, z = geometry.cut.vector(curve.peak)
    if not peak.field or (geometry.grounded and z > _OVERHEAD):
        return None
    back = model.patterns["total"].towards((-x, -y, z if geometry.grounded else -z))
    return -float(decibels(back / model.maximum("total"))) + 0.0


def radiation_resistance_ohm(model: Model) -> float | None:
    """Return 2P/I², where I is the greatest current on any wire or, with coupling, at any feed.

    There is none for an element that is not a wire, or for a wire that enters the ground.
    """
    if solved := model.solution:
        fed = np.abs(solved.currents * model.excitation.on).max()
        return float(np.vdot(solved.currents, solved.voltages).real / fed**2)
    geometry = model.geometry
    field_per_ampere = geometry.element.field_per_ampere()
    if field_per_ampere is None or depth_in_ground(model.settings, geometry):
        return None
    # The pattern is a fraction of the element's peak, and of the in-phase sum with any images.
    _, weights = geometry.with_images(model.weights)
    scale = field_per_ampere * float(np.abs(weights).sum())
    return power.radiation_resistance(model.mean_square * scale**2)


def impedance_matrix_ohm(model: Model) -> Complexes | None:
    """Return Z, where V = Z I at the feeds, or None without coupling."""
    return np.linalg.inv(model.solution.admittances).astype(complex) if model.solution else None


def cross_hpbw_deg(model: Model) -> float | None:
    """Return the total pattern's beamwidth at right angles to the cut, through the cut's peak."""
    peak = model.curve("total").peak
    width = (
        None if peak is None else cross_beamwidth(model.patterns["total"], model.geometry.cut, peak)
    )
    return None if width is None else math.degrees(width)


def vswr(impedance: complex | None, z0: float) -> float | None:
    """Return a feed's voltage standing wave ratio, on a line whose impedance is `z0` ohms.

    There is none if the feed is not driven, or if it takes no power because its resistance is not
    positive.
    """
    if impedance is None or impedance.real <= 0:
        return None
    # This is (1 + |Γ|) / (1 − |Γ|), in a form that keeps its digits as |Γ| nears 1.
    return (abs(impedance + z0) + abs(impedance - z0)) ** 2 / (4 * impedance.real * z0)
