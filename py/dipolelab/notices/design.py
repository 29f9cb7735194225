"""Notices about what a design does that a student may not expect."""

import math
from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from ..inputs.errors import InputError
from ..model import wires as wiring
from ..model.cache import model_of
from ..model.geometry import AXES
from ..model.results import Model
from ..solver.numerics import HALF_POWER, decibels, directions
from ..solver.sphere import from_disc
from ..words import Phrase, fixed, short, typed
from .grating import grating_lobes
from .notice import Notice

_IN_A_NULL = 0.1  # the element is 20 dB down
_MISSED = 3.0103  # dB: the cut passes outside the half-power beam
_LISTED = 3
_CONE = np.linspace(-1, 1, 33)


def _on_beam(model: Model, axis: int) -> float:
    """The element's best field on the array factor's beam, were it along `axis`."""
    g, beam = model.geometry, model.peak("array_factor").direction
    u, v = np.array([beam[g.columns.axis]]), np.array([beam[g.rows.axis]])
    # A single line of elements has a cone for a beam.
    if g.rows.size == 1:
        v = _CONE * np.sqrt(np.maximum(1 - u * u, 0))
    elif g.columns.size == 1:
        u = _CONE * np.sqrt(np.maximum(1 - v * v, 0))
    return float(
        g.element.field(from_disc(model.patterns["array_factor"].factor, u, v)[axis]).max()
    )


def _best_axis(model: Model, axes: list[int]) -> int:
    """Strong on the beam, then clear of its neighbours, then normal to the cut."""
    g = model.geometry
    return max(
        axes,
        key=lambda a: (round(_on_beam(model, a), 1), not g.turned(a).clash(), -g.cut.reach(a)),
    )


def _element_null(model: Model) -> Iterator[Notice]:
    g = model.geometry
    if g.element.length is None or g.size == 1 or _on_beam(model, g.element.axis) > _IN_A_NULL:
        return
    axis = _best_axis(model, [0, 1, 2])
    remedy = wiring.turn(axis)
    if _on_beam(model, axis) <= _IN_A_NULL:  # a long dipole with nulls at 0° and at 90°
        remedy = wiring.setting(length="0.5 λ", axis=AXES[axis])
    yield Notice("element-null", Phrase("notice.element-null"), *remedy)


def _cut_misses_beam(model: Model) -> Iterator[Notice]:
    on_cut, best = model.curve("array_factor").maximum, model.maximum("array_factor")
    if not best or (short_by := -float(decibels(on_cut / best))) < _MISSED:
        return
    text = Phrase("notice.cut-misses-beam", level=fixed(short_by))
    if not on_cut:
        text = Phrase("notice.cut-misses-beam.wholly")
    edits = {"cut": "elevation"}
    if model.settings.array == "planar":
        x, y, _ = model.peak("array_factor").direction
        edits["phi"] = typed(math.degrees(math.atan2(y, x)), 3)
    yield Notice("cut-misses-beam", text, Phrase("remedy.cut"), edits)


def _overlap(model: Model) -> Iterator[Notice]:
    g, radius = model.geometry, model.settings.radius
    if line := g.clash(radius):
        clear = [a for a in range(3) if not g.turned(a).clash(radius)]
        remedy = wiring.turn(_best_axis(model, clear)) if clear else wiring.spread(g, radius)
        text = Phrase("notice.overlap", spacing=short(line.spacing))
        yield Notice("overlap", text, *remedy, quiet=True)


def _close_wires(model: Model) -> Iterator[Notice]:
    g, radius = model.geometry, model.settings.radius
    if model.wires and (text := wiring.crowding(g, radius)):
        yield Notice("close-wires", text, *wiring.spread(g, radius))


def _null_on_beam(model: Model) -> Iterator[Notice]:
    """Asked-for nulls that fall within the beam as it would be without them."""
    s, g = model.settings, model.geometry
    if not s.nulls or s.array != "linear":
        return
    texts = {k: text for k, text in model.reading.texts.items() if k not in ("nulls", "coupling")}
    with suppress(InputError):
        plain = model_of(texts)
        field = plain.patterns["array_factor"](directions(np.radians(s.nulls), 0))
        inside = field > HALF_POWER * plain.peak("array_factor").field
        # N − 1 nulls leave nothing of the first beam to spoil, unless one is right on it.
        if inside.any() and (len(s.nulls) < g.size - 1 or field.max() > 0.99):
            angles = ", ".join(f"{short(a)}°" for a in np.array(s.nulls)[inside][:_LISTED])
            edits = {"nulls": ",".join(map(typed, np.array(s.nulls)[~inside]))}
            text = Phrase("notice.null-on-beam", angles=angles)
            yield Notice("null-on-beam", text, Phrase("remedy.remove"), edits)


def about_design(model: Model) -> list[Notice]:
    checks = grating_lobes, _element_null, _cut_misses_beam, _null_on_beam, _overlap, _close_wires
    return [notice for check in checks for notice in check(model)]
