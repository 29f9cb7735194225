"""Notices about wires that could not be built as they are drawn, or modelled as thin."""

from collections.abc import Callable, Iterator

import numpy as np

from ..inputs.errors import Edits, Remedy, remedy
from ..inputs.settings import Settings
from ..model import clearance
from ..model.geometry import AXES, Geometry
from ..model.results import Model
from ..words import Phrase, short
from .notice import Notice


def _remedy(edits: Edits) -> Remedy | None:
    return remedy(edits) if edits else None


def overlap(model: Model, best_axis: Callable[[list[int]], int]) -> Iterator[Notice]:
    geometry, radius = model.geometry, model.settings.radius
    spacing = (
        clearance.clash(geometry, radius, geometry.element.axis)
        if geometry.element.length
        else None
    )
    if spacing is not None:
        clear = clearance.clear_axes(geometry, radius)
        edits = (
            {"axis": AXES[best_axis(clear)]}
            if clear
            else clearance.spread(model.settings, geometry)
        )
        yield Notice(
            "overlap", Phrase("notice.overlap", spacing=short(spacing)), _remedy(edits), quiet=True
        )


def in_ground(settings: Settings, geometry: Geometry) -> Iterator[Notice]:
    if geometry.grounded and geometry.element.length:
        depth = -clearance.lowest_point(geometry, settings.radius)
        if depth > 1e-9:
            text = Phrase("notice.in-ground", depth=short(depth, 3))
            yield Notice("in-ground", text, remedy(clearance.raised(settings, geometry)))


def close_wires(settings: Settings, geometry: Geometry) -> Iterator[Notice]:
    radii = round(clearance.least_gap(geometry) / settings.radius, 6)
    if radii < clearance.CLEAR:
        text = Phrase("notice.close-wires", radii=short(radii, 2), limit=clearance.CLEAR)
        thinner = {"radius": f"{settings.radius * radii / 2 / clearance.CLEAR:.2g}"}
        yield Notice("close-wires", text, remedy(clearance.spread(settings, geometry) or thinner))


def not_a_product(model: Model) -> Iterator[Notice]:
    if np.ptp(model.geometry.lengths):
        yield Notice("not-a-product", Phrase("notice.not-a-product.lengths"), None, quiet=True)
    else:
        uncoupled = remedy({"coupling": "off"})
        yield Notice("not-a-product", Phrase("notice.not-a-product"), uncoupled, quiet=True)
