"""Draw one element with the current along it, to show what radiates the Element plot's pattern.

A *panel* describes one picture as plain data, and its *marks* are the lines, dots and labels in it.
A mark's colour is named by its role, such as "ink" for text or "card" for the background. The
*context* holds the design's model and the page's state.

The picture's coordinates are in wavelengths, with the feed at the origin. Its *reach* is the
distance from the feed to the picture's edge, along the element's axis.
"""

from functools import lru_cache

import numpy as np

from ...model.geometry import AXES
from ...solver import Element
from ...theory.space import Floats, Z
from ...words import metric_length, short
from ..drawing import Context, figure, mark, mark_at
from ..scene import Mark, Panel
from .perspective import along_and_across, strokes

#: All short elements are drawn with this reach, and so at one scale. A student who lengthens a
#: short wire then sees it grow.
_LEAST_REACH = 0.34
#: The places at which the current is drawn, from the wire's middle, as fractions of its length.
_ALONG = np.linspace(-0.5, 0.5, 81)
_WIDTH = 0.55  # the picture's size across the wire, as a fraction of its size along the wire
_FEED_GAP = 0.05  # half of the gap that is drawn at the feed, as a fraction of the picture's reach


def pictures(context: Context, _angle: float) -> list[Panel]:
    """Draw the element along its own axis: vertical if that is z, and otherwise horizontal.

    Every figure's `pictures` is given the angle of a direction to illustrate. This one needs none.
    """
    settings, element, words = context.model.settings, context.model.geometry.element, context.words
    title = words(f"sketch.element.{settings.element}")
    if not element.has_axis:  # an isotropic source
        return [figure(title, (-1, 1), (-1, 1), _point_source(), words("sketch.isotropic"))]

    marks, reach = _wire(element)
    lines = []
    if not element.is_wire:  # an ideal dipole, which is infinitesimally short
        lines.append(words("sketch.very-short"))
    elif not context.hides_numbers:  # an open question may ask for the length
        in_metres = metric_length(element.length * settings.wavelength)
        lines.append(f"L = {short(element.length, 3)} λ = {in_metres}")
    lines.append(words("sketch.current"))
    lengthways, sideways = (-reach, reach), (-_WIDTH * reach, _WIDTH * reach)
    x, y = (sideways, lengthways) if element.axis == Z else (lengthways, sideways)
    return [figure(title, x, y, list(marks), "\n".join(lines))]


@lru_cache(maxsize=1)  # most sliders leave the element as it is
def _wire(element: Element) -> tuple[list[Mark], float]:
    """Draw a dipole or a monopole. Return the marks, and the picture's reach."""
    # One of these two terms is always zero. A real wire has only a `length`. An ideal dipole has no
    # length, so it is drawn with a `symbol_length` instead.
    length = element.length + element.symbol_length
    # `radiating_length` includes a monopole's image. Half of it reaches a tip, so 0.62 of it leaves
    # a margin for the name of the axis.
    reach = max(0.62 * (element.radiating_length + element.symbol_length), _LEAST_REACH)
    along, across = along_and_across(element.axis)
    beside_end_of_axis = reach * (0.93 * along - 0.16 * across)
    marks = [
        mark_at("line", [-reach * along, reach * along], "grid", width=1),
        mark_at("text", beside_end_of_axis, "muted", text=AXES[element.axis]),
        *_current(element, length * along, 0.42 * reach * across),
        *_arms(element, length * along, min(_FEED_GAP * reach, length / 6) * along),
    ]
    if element.stands_on_ground:
        ground = mark("band", [-_WIDTH * reach, _WIDTH * reach], [-reach, 0], "ground")
        image = mark_at("line", [0 * along, -length * along], "muted", dash=2, width=2)
        marks = [ground, image, *marks]
    return marks, reach


def _point_source() -> list[Mark]:
    """Draw a dot, with circular wavefronts leaving it."""
    angles = np.linspace(0, 2 * np.pi, 49)
    circle = np.column_stack([np.cos(angles), np.sin(angles)])
    rings = [
        mark_at("line", radius * circle, "element", width=0.75) for radius in (0.25, 0.5, 0.75)
    ]
    return [*rings, mark_at("dots", [0, 0], "element", size=5)]


def _current(element: Element, wire: Floats, sideways: Floats) -> list[Mark]:
    """Draw the current as a shaded curve beside the wire.

    `wire` is the vector from one tip to the other. `sideways` is the vector from the wire to the
    curve, at the place where the current is greatest.
    """
    current = element.current(_ALONG)
    on_wire = np.outer(_ALONG + 0.5 - element.feed_position, wire)  # the feed is at the origin
    curve = on_wire + np.outer(current / np.abs(current).max(), sideways)
    return [mark_at("line", [on_wire[0], *curve, on_wire[-1]], "element", fill=True, width=1)]


def _arms(element: Element, wire: Floats, gap_edge: Floats) -> list[Mark]:
    """Draw a dipole's two arms or a monopole's one, and the generator in the gap at the feed.

    `wire` is the vector from one tip to the other, and `gap_edge` is the point where the first arm
    begins. The generator is a ring, on a dot of the background's colour that hides what is behind.
    """
    tips = np.outer([1 - element.feed_position, -element.feed_position], wire)
    arm_count = 1 if element.stands_on_ground else 2
    arms = strokes(np.array([gap_edge, -gap_edge])[:arm_count], tips[:arm_count])
    return [
        mark_at("line", arms, "element", width=4.5),
        mark_at("dots", [0, 0], "card", size=3.5),
        mark_at("dots", [0, 0], "ink", hollow=True, size=3.5),
    ]
