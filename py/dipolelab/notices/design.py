"""Notices about what a design does that a student may not expect."""

import math
from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from ..inputs import Settings
from ..inputs.errors import Remedy, SettingError, remedy, removal
from ..model import AXES, Geometry, Model, ModelCache
from ..model.wires import CLEAR, crowding, spread
from ..solver import from_disc
from ..theory.array_factor import array_factor
from ..theory.space import HALF_POWER, decibels, direction
from ..words import Phrase, fixed, short, typed
from .grating import grating_lobes
from .notice import Notice

_IN_A_NULL = 0.1  # the element is 20 dB down
_MISSED = -float(decibels(HALF_POWER))  # dB: the cut passes outside the half-power beam
_LISTED = 3
_CONE = np.linspace(-1, 1, 33)


def _on_beam(model: Model, axis: int) -> float:
    """The element's best field on the array factor's beam, were it along `axis`."""
    geometry, beam = model.geometry, model.peak("array_factor").direction
    u, v = np.array([beam[geometry.columns.axis]]), np.array([beam[geometry.rows.axis]])
    # A single line of elements has a cone for a beam.
    if geometry.rows.size == 1:
        v = _CONE * np.sqrt(np.maximum(1 - u * u, 0))
    elif geometry.columns.size == 1:
        u = _CONE * np.sqrt(np.maximum(1 - v * v, 0))
    on_beam = from_disc(model.patterns["array_factor"].factor, u, v)
    return float(geometry.element.field(on_beam[axis]).max())


def _best_axis(model: Model, axes: list[int]) -> int:
    """Strong on the beam, then clear of its neighbours, then normal to the cut."""
    clear, cut = model.geometry.clear_axes(), model.geometry.cut
    return max(axes, key=lambda a: (round(_on_beam(model, a), 1), a in clear, -cut.reach(a)))


def _element_null(model: Model) -> Iterator[Notice]:
    element, alone = model.geometry.element, model.geometry.size == 1
    if element.length is None or alone or _on_beam(model, element.axis) > _IN_A_NULL:
        return
    axis = _best_axis(model, [0, 1, 2])
    edits = {"axis": AXES[axis]}
    if _on_beam(model, axis) <= _IN_A_NULL:  # a long dipole with nulls at 0° and at 90°
        edits = {"length": "0.5 λ", **edits}
    yield Notice("element-null", Phrase("notice.element-null"), remedy(edits))


def _cut_misses_beam(model: Model) -> Iterator[Notice]:
    if model.missed_db < _MISSED:
        return
    text = Phrase("notice.cut-misses-beam", level=fixed(model.missed_db))
    if model.curve("array_factor").is_zero:
        text = Phrase("notice.cut-misses-beam.wholly")
    edits = {"cut": "elevation"}
    if model.settings.array == "planar":
        x, y, _ = model.peak("array_factor").direction
        edits["phi"] = typed(math.degrees(math.atan2(y, x)), 3)
    yield Notice("cut-misses-beam", text, Remedy(Phrase("remedy.cut"), edits))


def _overlap(model: Model) -> Iterator[Notice]:
    geometry, radius = model.geometry, model.settings.radius
    if line := geometry.clash(radius):
        clear = geometry.clear_axes(radius)
        edits = {"axis": AXES[_best_axis(model, clear)]} if clear else spread(geometry, radius)
        text = Phrase("notice.overlap", spacing=short(line.spacing))
        yield Notice("overlap", text, remedy(edits), quiet=True)


def close_wires(geometry: Geometry, radius: float) -> Iterator[Notice]:
    if (radii := crowding(geometry, radius)) is not None:
        text = Phrase("notice.close-wires", radii=short(radii, 2), limit=CLEAR)
        yield Notice("close-wires", text, remedy(spread(geometry, radius)))


def _null_on_beam(settings: Settings, models: ModelCache) -> Iterator[Notice]:
    """Asked-for nulls that fall within the beam as it would be without them."""
    if not settings.nulls or settings.array != "linear":
        return
    with suppress(SettingError):
        plain, nulls = models.model(settings.replace("nulls", "coupling")), np.array(settings.nulls)
        weights = plain.weights / np.abs(plain.weights).sum()
        towards = direction(np.radians(nulls), 0)
        field = np.abs(array_factor(plain.geometry.positions, weights, towards))
        inside = field > HALF_POWER * plain.peak("array_factor").field
        # N − 1 nulls leave nothing of the first beam to spoil, unless one is right on it.
        if inside.any() and (len(nulls) < settings.n - 1 or field.max() > 0.99):
            angles = ", ".join(f"{short(angle)}°" for angle in nulls[inside][:_LISTED])
            others = removal({"nulls": ",".join(map(typed, nulls[~inside]))})
            yield Notice("null-on-beam", Phrase("notice.null-on-beam", angles=angles), others)


def about_design(model: Model, models: ModelCache) -> list[Notice]:
    found = [*grating_lobes(model), *_element_null(model), *_cut_misses_beam(model)]
    found += [*_null_on_beam(model.settings, models), *_overlap(model)]
    if model.wires:
        found += close_wires(model.geometry, model.settings.radius)
    return found
