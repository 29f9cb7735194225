"""Warn of wires that could not be built as they are drawn, or are too close to model accurately.

A *notice* is a message about the student's design. It may offer a *remedy*: a button that applies
*edits*, which map each setting to its new text, or to None to remove it. Each check yields its
notice, or nothing. A *quiet* notice is only for information.

The wires are the array's elements, and are all parallel. Lengths are in wavelengths.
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
    """Yield a notice if any two wires intersect.

    The remedy turns the wires to lie along another axis, if that would separate them. `best_axis`
    is given all such axes (0, 1 or 2 for x, y or z), and chooses one. If there is no such axis, the
    remedy moves the wires further apart.
    """
    geometry, radius = model.geometry, model.settings.radius
    if not geometry.element.is_wire:
        return
    spacing = clearance.clash(geometry, radius, geometry.element.axis)
    if spacing is None:  # otherwise it is the distance between the centres of two that intersect
        return
    if clear_axes := clearance.clear_axes(geometry, radius):
        edits: Edits = {"axis": AXES[best_axis(clear_axes)]}
    else:
        edits = clearance.spread(model.settings, geometry)
    text = Phrase("notice.overlap", spacing=short(spacing))
    # `h` is the height above the ground. A change to that alone would not separate the wires.
    separates_wires = edits.keys() - {"h"}
    yield Notice("overlap", text, remedy(edits) if separates_wires else None, quiet=True)


def in_ground(settings: Settings, geometry: Geometry) -> Iterator[Notice]:
    """Yield a notice if a wire reaches into the ground."""
    if depth := clearance.depth_in_ground(settings, geometry):
        text = Phrase("notice.in-ground", depth=short(depth, 3))
        yield Notice("in-ground", text, remedy(clearance.out_of_ground(settings, geometry)))


def close_wires(settings: Settings, geometry: Geometry) -> Iterator[Notice]:
    """Yield a notice if wires are too close for the thin-wire model of coupling to be accurate.

    That model assumes that the current is even around each wire, which needs a gap of at least
    `clearance.CLEAR` radii. The remedy moves the wires apart if it can, and otherwise makes them
    thinner. It never moves those of a custom array, whose positions the student chose one by one.
    """
    gap_in_radii = round(clearance.least_gap(geometry) / settings.radius, 6)
    if gap_in_radii >= clearance.CLEAR:
        return
    text = Phrase("notice.close-wires", radii=short(gap_in_radii, 2), limit=clearance.CLEAR)
    safe_radius = settings.radius * gap_in_radii / 2 / clearance.CLEAR  # half the largest allowed
    thinner = {"radius": f"{safe_radius:.2g}"}
    wider = None if settings.array == "custom" else clearance.spread(settings, geometry)
    yield Notice("close-wires", text, remedy(wider or thinner))


def not_a_product(model: Model) -> Iterator[Notice]:
    """Yield a notice that the total pattern is not exactly element pattern × array factor.

    Call this only for a design with mutual coupling. The remedy switches the coupling off.
    """
    # Wires of unequal lengths can be modelled only with coupling, so they get no remedy.
    if np.ptp(model.geometry.lengths):
        yield Notice("not-a-product", Phrase("notice.not-a-product.lengths"), None, quiet=True)
    else:
        uncoupled = remedy({"coupling": "off"})
        yield Notice("not-a-product", Phrase("notice.not-a-product"), uncoupled, quiet=True)
