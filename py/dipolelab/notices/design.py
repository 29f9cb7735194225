"""Notices about what a design does that a student may not expect."""

import math
from collections.abc import Iterator
from contextlib import suppress
from functools import partial

import numpy as np

from ..inputs import Settings
from ..inputs.errors import Remedy, SettingError, remedy, removal
from ..model import AXES, Model, ModelCache
from ..model.clearance import clear_axes
from ..solver.numerics import vector
from ..theory.array_factor import array_factor
from ..theory.space import HALF_POWER, Floats, X, Y, Z, decibels, direction
from ..words import Phrase, fixed, short, typed
from . import wire_clearance
from .grating import about_grating_lobes
from .notice import Notice

_IN_A_NULL = 0.1  # the element is 20 dB down
_MISSED = -float(decibels(HALF_POWER))  # dB: the cut passes outside the half-power beam
_NOTICEABLE = 0.5  # dB
_LISTED = 3
_CIRCLE = direction(np.pi / 2, np.arange(64) * (np.pi / 32))[:, :2]


def _beam(model: Model) -> Floats:
    """The directions of the array factor's beam: one, or for elements in a line a whole cone."""
    beam, steps = np.array(model.peak("array_factor").direction), model.geometry.baselines
    longest = steps[np.abs(steps).sum(axis=1).argmax()]
    row = longest / (math.hypot(*longest) or 1)
    if np.abs(steps - np.outer(steps @ row, row)).max() > 1e-9:
        return beam[None]
    # Two unit vectors that are normal to the row, and to each other.
    theta, phi = math.acos(row[Z]), math.atan2(row[Y], row[X])
    normals = np.array([vector(theta + math.pi / 2, phi), vector(math.pi / 2, phi + math.pi / 2)])
    cone: Floats = beam @ row * row + math.sqrt(max(1 - (beam @ row) ** 2, 0)) * _CIRCLE @ normals
    return cone


def _on_beam(model: Model, axis: int) -> float:
    """The element's best field on the array factor's beam, were it along `axis`."""
    return float(model.geometry.element.field(_beam(model)[:, axis]).max())


def _best_axis(model: Model, axes: list[int]) -> int:
    """Strong on the beam, then clear of its neighbours, then normal to the cut."""
    clear, cut = clear_axes(model.geometry, 0), model.geometry.cut
    return max(axes, key=lambda a: (round(_on_beam(model, a), 1), a in clear, -cut.reach(a)))


def _element_null(model: Model, models: ModelCache) -> Iterator[Notice]:
    element = model.geometry.element
    if element.length is None or model.geometry.size == 1:
        return
    if model.geometry.grounded:  # the images would turn with the dipoles, so the array is judged
        model = models.model(model.settings.replace("ground", "coupling", "lengths"))
    if _on_beam(model, element.axis) > _IN_A_NULL:
        return
    axis = _best_axis(model, [X, Y, Z])
    edits = {"axis": AXES[axis]}
    if _on_beam(model, axis) <= _IN_A_NULL:  # a long dipole with nulls at 0° and at 90°
        edits = {"length": "0.5 λ", **edits}
    yield Notice("element-null", Phrase("notice.element-null"), remedy(edits))


def _cut_misses_beam(model: Model) -> Iterator[Notice]:
    # A cut across a row shows a circle, whatever the row does: any loss at all is worth telling.
    curve = model.curve("array_factor")
    least = _NOTICEABLE if curve.is_flat else _MISSED
    # No factor exceeds 1, so a strong cut needs no search of the sphere.
    if -decibels(curve.maximum) < least or model.missed_db < least:
        return
    text = Phrase("notice.cut-misses-beam", level=fixed(model.missed_db))
    if curve.is_zero:
        text = Phrase("notice.cut-misses-beam.wholly")
    edits = {"cut": "elevation"}
    if model.geometry.baselines[:, :Z].any():
        x, y, _ = model.peak("array_factor").direction
        edits["phi"] = typed(math.degrees(math.atan2(y, x)), 3)
    yield Notice("cut-misses-beam", text, Remedy(Phrase("remedy.cut"), edits))


def _null_on_beam(settings: Settings, models: ModelCache) -> Iterator[Notice]:
    """Asked-for nulls that fall within the beam as it would be without them."""
    if not settings.nulls or settings.array != "linear":
        return
    with suppress(SettingError):
        plain, nulls = (
            models.model(settings.replace("nulls", "coupling", "ground")),
            np.array(settings.nulls),
        )
        weights = plain.weights / np.abs(plain.weights).sum()
        towards = np.outer(np.cos(np.radians(nulls)), np.eye(3)[AXES.index(settings.line)])
        field = np.abs(array_factor(plain.geometry.positions, weights, towards))
        inside = field > HALF_POWER * plain.peak("array_factor").field
        # N − 1 nulls leave nothing of the first beam to spoil, unless one is right on it.
        if inside.any() and (len(nulls) < settings.n - 1 or field.max() > 0.99):
            angles = ", ".join(f"{short(angle)}°" for angle in nulls[inside][:_LISTED])
            others = removal({"nulls": ",".join(map(typed, nulls[~inside]))})
            yield Notice("null-on-beam", Phrase("notice.null-on-beam", angles=angles), others)


def about_design(model: Model, models: ModelCache) -> list[Notice]:
    settings, geometry = model.settings, model.geometry
    found = [*wire_clearance.in_ground(settings, geometry), *about_grating_lobes(model)]
    found += [*_element_null(model, models), *_cut_misses_beam(model)]
    found += [
        *_null_on_beam(settings, models),
        *wire_clearance.overlap(model, partial(_best_axis, model)),
    ]
    if model.wires:
        found += [
            *wire_clearance.close_wires(settings, geometry),
            *wire_clearance.not_a_product(model),
        ]
    return found
