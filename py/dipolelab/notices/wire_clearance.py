"""Notices about wires that could not be built as they are drawn, or modelled as thin.

A *notice* is a message about the student's design. It may offer a *remedy*: a button that applies
*edits*, which map each setting to its new text, or to None to remove it. Each check yields its
notice, or nothing. A *quiet* notice is only for information.
"""

from collections.abc import Callable, Iterator

import numpy as np

from ..inputs.errors import Edits, remedy
from ..inputs.settings import Settings
from ..model import clearance
from ..model.geometry import AXES, Geometry
from ..model.results import Model
from ..words import Phrase, short
from .notice import Notice


def overlap(model: Model, best_axis: Callable[[list[int]], int]) -> Iterator[Notice]:
    """Tell if wires intersect. `best_axis` chooses among the axes along which they would not."""
    geometry, radius = model.geometry, model.settings.radius
    if not geometry.element.is_wire:
        return
    spacing = clearance.clash(geometry, radius, geometry.element.axis)
    if spacing is None:
        return
    if clear_axes := clearance.clear_axes(geometry, radius):
        edits: Edits = {"axis": AXES[best_axis(clear_axes)]}
    else:
        edits = clearance.spread(model.settings, geometry)
    text = Phrase("notice.overlap", spacing=short(spacing))
    separates_wires = edits.keys() - {"h"}  # a greater height alone would not
    yield Notice("overlap", text, remedy(edits) if separates_wires else None, quiet=True)


def in_ground(settings: Settings, geometry: Geometry) -> Iterator[Notice]:
    """Tell if a wire reaches into the ground."""
    if depth := clearance.depth_in_ground(settings, geometry):
        text = Phrase("notice.in-ground", depth=short(depth, 3))
        yield Notice("in-ground", text, remedy(clearance.out_of_ground(settings, geometry)))


def close_wires(settings: Settings, geometry: Geometry) -> Iterator[Notice]:
    """Tell if wires are too close for the thin-wire model."""
    gap_in_radii = round(clearance.least_gap(geometry) / settings.radius, 6)
    if gap_in_radii >= clearance.CLEAR:
        return
    text = Phrase("notice.close-wires", radii=short(gap_in_radii, 2), limit=clearance.CLEAR)
    safe_radius = settings.radius * gap_in_radii / 2 / clearance.CLEAR  # half of the most allowed
    thinner = {"radius": f"{safe_radius:.2g}"}
    wider = None if settings.array == "custom" else clearance.spread(settings, geometry)
    yield Notice("close-wires", text, remedy(wider or thinner))


def not_a_product(model: Model) -> Iterator[Notice]:
    """Tell that pattern multiplication does not hold for coupled wires."""
    if np.ptp(model.geometry.lengths):  # unequal wires cannot be uncoupled
        yield Notice("not-a-product", Phrase("notice.not-a-product.lengths"), None, quiet=True)
    else:
        uncoupled = remedy({"coupling": "off"})
        yield Notice("not-a-product", Phrase("notice.not-a-product"), uncoupled, quiet=True)
