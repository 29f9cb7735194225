"""Compute results that textbook problems ask for, such as the front-to-back ratio and VSWR.

A `Model` holds one design's results. It has a `solution` only if mutual coupling is on. The *cut*
is the plane that the polar plots show, and a *curve* is a pattern in that plane. The *total*
pattern is that of the whole antenna. The *weights* are the currents at the elements' feeds.
"""

import math

import numpy as np

from ..solver.cut.cross_beamwidth import cross_beamwidth
from ..theory import power
from ..theory.space import Complexes, decibels
from .clearance import depth_in_ground
from .results import Model

#: If the curve reaches this fraction of the pattern's maximum, the beam is taken to be on the cut.
#: The curve's own peak is then used as the beam's direction. A pattern can have many equal maxima,
#: and this chooses the one that the plots show.
_ON_THE_CUT = 1 - 1e-4
_OVERHEAD = 1 - 1e-4  # a beam with a greater cos θ points straight up


def front_to_back_db(model: Model) -> float | None:
    """Return the ratio of the total pattern's peak to its level in the opposite direction.

    A null at the back gives 300 dB. Over ground, the opposite direction has the same elevation, so
    a beam that points straight up has no back, and the result is None.
    """
    peak, curve, geometry = model.peak("total"), model.curve("total"), model.geometry
    x, y, z = peak.direction
    if curve.peak is not None and curve.maximum >= _ON_THE_CUT * peak.field:
        x, y, z = geometry.cut.vector(curve.peak)
    if not peak.field or (geometry.grounded and z > _OVERHEAD):
        return None
    back = model.patterns["total"].towards((-x, -y, z if geometry.grounded else -z))
    return -float(decibels(back / model.maximum("total"))) + 0.0  # adding zero avoids −0.0


def radiation_resistance_ohm(model: Model) -> float | None:
    """Return the radiation resistance 2P/I², where P is the power that the whole array radiates.

    I is the greatest current on any wire or, with coupling, at the feed of any driven element. The
    result is None for an element that is not a wire, or for a wire that enters the ground.
    """
    if solved := model.solution:  # the wires have no loss, so all the power fed in is radiated
        greatest_current = np.abs(solved.currents * model.excitation.on).max()
        twice_power = np.vdot(solved.currents, solved.voltages).real
        return float(twice_power / greatest_current**2)
    geometry = model.geometry
    field_per_ampere = geometry.element.field_per_ampere()
    if field_per_ampere is None or depth_in_ground(model.settings, geometry):
        return None
    # Without coupling, P comes from `mean_square`, the mean of the squared pattern over the sphere.
    # That pattern has been divided by the element's peak field, and by the sum of the magnitudes of
    # the weights, including those of any images in the ground. `scale` undoes both divisions.
    _, weights = geometry.with_images(model.weights)
    scale = field_per_ampere * float(np.abs(weights).sum())
    return power.radiation_resistance(model.mean_square * scale**2)


def impedance_matrix_ohm(model: Model) -> Complexes | None:
    """Return Z, where V = Z I at the feeds, or None without coupling."""
    return np.linalg.inv(model.solution.admittances).astype(complex) if model.solution else None


def cross_hpbw_deg(model: Model) -> float | None:
    """Return the total pattern's half-power beamwidth in a plane at right angles to the cut.

    That plane passes through the peak of the curve. The result is None if there is no such width.
    """
    peak = model.curve("total").peak
    if peak is None:
        return None
    width = cross_beamwidth(model.patterns["total"], model.geometry.cut, peak)
    return None if width is None else math.degrees(width)


def vswr(impedance: complex | None, z0: float) -> float | None:
    """Return a feed's voltage standing wave ratio, on a line whose impedance is `z0` ohms.

    The result is None if `impedance` is None, as for a feed that is not driven. It is also None if
    the resistance is not positive, because the feed then takes no power from the line.
    """
    if impedance is None or impedance.real <= 0:
        return None
    # This is (1 + |Γ|) / (1 − |Γ|), in a form that keeps its digits as |Γ| nears 1.
    return (abs(impedance + z0) + abs(impedance - z0)) ** 2 / (4 * impedance.real * z0)
