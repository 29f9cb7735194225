"""Notices about what a design does that a student may not expect.

A *notice* is a message about the student's design. It may offer a *remedy*: a button that applies
*edits*, which map each setting to its new text, or to None to remove it. Each check yields its
notice, or nothing. A `quiet` notice is shown as information, and not as a warning.

A *model* holds one design's results. Its *lattice* is the regular spacing of the elements that
carry current, and is None if there is only one such element. Its `wires` exist only if mutual
coupling is on. The total pattern is the element's pattern times the array factor.

The *cut* is the circle of directions that the polar plots show. An elevation cut is the vertical
plane at the azimuth `phi`. An azimuth cut goes around z at the angle `theta` from +z, so it lies on
a cone unless `theta` is 90°. A *curve* is a pattern on the cut.
"""

import math
from collections.abc import Iterator
from functools import partial

import numpy as np

from ..inputs.errors import Remedy, SettingError, remedy, removal
from ..inputs.settings import TABLE
from ..model import AXES, Model, ModelCache
from ..model.clearance import clear_axes
from ..theory.array_factor import array_factor
from ..theory.space import HALF_POWER, UNIT, Floats, X, Y, Z, decibels
from ..words import Phrase, fixed, short, typed
from . import wire_clearance
from .grating import about_grating_lobes
from .notice import Notice
from .remedies import with_accepted_remedy

_IN_A_NULL = 0.1  # an element's field below this, which is 20 dB down, counts as a null
_OUTSIDE_THE_BEAM = -float(decibels(HALF_POWER))  # a cut that stays this many dB down misses it
_NOTICEABLE = 0.5  # dB: a smaller loss is not worth a notice
_ON_THE_PEAK = 0.99  # a field above this fraction of the in-phase sum is at the beam's peak
_MOST_LISTED = 3  # angles in one notice
_OVERHEAD = 10  # degrees from +z. A cut on a narrower cone would show little of a beam


def about_design(model: Model, models: ModelCache) -> list[Notice]:
    """Return every notice about a design, the most important first."""
    settings, geometry = model.settings, model.geometry
    notices = [
        *wire_clearance.in_ground(settings, geometry),
        *about_grating_lobes(model),
        *_element_null(model),
        *_cut_misses_beam(model),
        *_null_on_beam(model, models),
        *wire_clearance.overlap(model, partial(_best_axis, model)),
    ]
    if model.wires:
        notices += wire_clearance.close_wires(settings, geometry)
        notices += wire_clearance.not_a_product(model)
    return [with_accepted_remedy(notice, settings) for notice in notices]


def _beam_directions(model: Model) -> Floats:
    """Return the directions of the array factor's beam, with one unit vector in each row.

    A linear array's beam is a cone around the array axis, so it gets many. Any other gets one.

    The beam is found without any ground. Turning the dipoles would also change their images, so a
    beam that depended on those images could not say which way to turn them.
    """
    peak, lattice = np.array(model.peak_without_images.direction), model.lattice
    if lattice and lattice.dimensions == 1:
        cone: Floats = lattice.directions_of(lattice.cosines_of(peak)[None])[0]
        return cone
    return peak[None]


def _fields_on_beam(model: Model) -> list[float]:
    """Say how well the element would radiate into the array factor's beam, along each axis.

    The three results are for an element along x, along y and along z. Each is the element's
    greatest field in any direction of the beam, from 0 to 1.
    """
    # A direction's x, y and z are the cosines of its angles from the axes, which `field` takes.
    fields: list[float] = model.geometry.element.field(_beam_directions(model)).max(axis=0).tolist()
    return fields


def _best_axis(model: Model, axes: list[int]) -> int:
    """Choose which of `axes` the dipoles should lie along.

    The strongest field on the beam wins. Ties go to an axis on which the wires do not overlap, and
    then to the one most nearly normal to the cut.
    """
    on_beam, cut = _fields_on_beam(model), model.geometry.cut
    clear = clear_axes(model.geometry, 0)  # for wires of zero radius
    return max(axes, key=lambda axis: (round(on_beam[axis], 1), axis in clear, -cut.reach(axis)))


def _element_null(model: Model) -> Iterator[Notice]:
    """Yield a notice if the element's null falls on the array factor's beam, and so removes it.

    For example, dipoles along z radiate nothing into an end-fire beam along z. The remedy turns the
    dipoles to a better axis. Monopoles cannot turn, so their remedy steers the beam instead.
    """
    element = model.geometry.element
    if not element.has_axis or not model.lattice:  # an isotropic element, or only one element
        return
    on_beam = _fields_on_beam(model)
    if on_beam[element.axis] > _IN_A_NULL:
        return
    if element.stands_on_ground:  # it cannot turn, so the beam has to come down to the horizon
        is_scanned = TABLE["theta0"].applies(model.settings)
        can_be_lowered = is_scanned and model.settings.theta0 != 90
        to_horizon = remedy({"theta0": "90"}) if can_be_lowered else None
        yield Notice("element-null", Phrase("notice.element-null.monopole"), to_horizon, quiet=True)
        return
    axis = _best_axis(model, [X, Y, Z])
    edits = {"axis": AXES[axis]}
    if on_beam[axis] <= _IN_A_NULL:  # a long dipole with nulls at both 0° and 90°
        edits = {"length": "0.5 λ", **edits}
    yield Notice("element-null", Phrase("notice.element-null"), remedy(edits), quiet=True)


def _cut_misses_beam(model: Model) -> Iterator[Notice]:
    """Yield a notice if the plots miss the beam, because it does not lie on the cut.

    `model.missed_db` is how far the array factor stays below its true peak, all round the cut. The
    remedy moves the cut onto the beam. Over ground it first tries to raise or lower an azimuth cut.
    Otherwise it chooses the elevation cut that contains the beam.
    """
    curve = model.curve("array_factor")
    # In the plane normal to a linear array, the array factor is constant (flat) whatever the
    # weights are. Such a plot shows nothing of the beam, so even a small loss is worth a notice.
    least_loss = _NOTICEABLE if curve.is_flat else _OUTSIDE_THE_BEAM
    is_surely_strong = -decibels(curve.maximum) < least_loss  # since no factor exceeds 1
    if is_surely_strong or model.missed_db < least_loss:
        return
    text = Phrase("notice.cut-misses-beam", level=fixed(model.missed_db))
    if curve.is_zero:
        text = Phrase("notice.cut-misses-beam.wholly")
    if model.geometry.grounded and (theta := _cone_through_beam(model)):
        label = Phrase("remedy.cone", theta=short(theta))
        yield Notice("cut-misses-beam", text, Remedy(label, {"theta": typed(theta)}))
        return
    edits = {"cut": "elevation"}
    if not model.geometry.is_vertical_line:  # an array along z has the same factor at every φ
        x, y, _ = model.peak("array_factor").direction
        edits["phi"] = typed(math.degrees(math.atan2(y, x)), 3)
    yield Notice("cut-misses-beam", text, Remedy(Phrase("remedy.cut"), edits))


def _cone_through_beam(model: Model) -> float | None:
    """Return the θ, in degrees, to which the azimuth cut should move in order to meet the beam.

    The result is None if the present cut is not an azimuth cut, or if the beam is nearly overhead.
    """
    if model.settings.cut != "azimuth":
        return None
    # Prefer the total pattern's beam. But the notice is about the array factor, and would not go
    # away if that factor were weak there. In that case, use the array factor's own beam.
    beam, factor = model.peak("total").direction, model.patterns["array_factor"]
    loss = -decibels(factor.towards(beam) / model.maximum("array_factor"))
    if loss >= _NOTICEABLE / 2:
        beam = model.peak("array_factor").direction
    cos_theta = beam[Z]
    theta = round(math.degrees(math.acos(min(cos_theta, 1))), 1)
    return theta if theta > _OVERHEAD else None


def _null_on_beam(model: Model, models: ModelCache) -> Iterator[Notice]:
    """Yield a notice if the student has asked for a null inside the main beam, which spoils it.

    The setting `nulls` lists angles from a linear array's axis. A null is inside the beam if,
    without the nulls, the array factor would be above half power there. The remedy removes those
    nulls, and keeps the others.
    """
    settings = model.settings
    if not settings.nulls:
        return
    try:
        without_nulls = models.model(model.settings_without("nulls", "ground"))
    except SettingError:  # only the nulls had given any weight to the elements that are on
        return
    nulls = np.array(settings.nulls)
    towards_nulls = np.outer(np.cos(np.radians(nulls)), UNIT[AXES.index(settings.line)])
    weights = without_nulls.weights / np.abs(without_nulls.weights).sum()
    field = np.abs(array_factor(without_nulls.geometry.positions, weights, towards_nulls))
    is_inside = field > HALF_POWER * without_nulls.peak("array_factor").field
    # N − 1 nulls decide all N weights, so the original beam no longer matters. The notice is then
    # given only for a null right on that beam's peak.
    has_beam_to_spoil = len(nulls) < settings.n - 1 or field.max() > _ON_THE_PEAK
    if is_inside.any() and has_beam_to_spoil:
        angles = ", ".join(f"{short(angle)}°" for angle in nulls[is_inside][:_MOST_LISTED])
        keep_others = removal({"nulls": ",".join(map(typed, nulls[~is_inside]))})
        yield Notice("null-on-beam", Phrase("notice.null-on-beam", angles=angles), keep_others)
