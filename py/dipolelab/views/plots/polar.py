"""The three polar plots, and the blank charts on which other views draw a pattern.

A *plot* is named "element", "array_factor" or "total". It shows that pattern on the *cut*, which is
the plane that the student has chosen. A *panel* describes one picture as plain data, and its
*marks* are the lines, dots and labels in it. The *context* holds the design and the page's state.

An "elevation" cut runs through all θ, in the vertical plane at the angle `settings.phi`. An
"azimuth" cut runs through all φ at the angle `settings.theta`, and is a cone unless that is 90°.

A plot is made in two stages, so that it can follow a slider closely. `curves` draws it, and may use
an estimate of each curve's peak. `panel` adds the measurements, which need the exact peak.
"""

import math
from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from ...inputs import Settings
from ...model import AXES
from ...words import Phrase, short
from ..drawing import Context, axis, chart
from ..scene import Axis, Mark, Panel, Plot, Reading
from . import mask, overlays
from .levels import absolute_axis, directivity_at_rim, is_estimated_well, level_axis, trace
from .readings import readings

_HORIZONTAL_AXES = "+x", "+y", "−x", "−y"  # at φ = 0°, 90°, 180° and 270°


def plane(settings: Settings) -> Phrase:
    """Name the plane of the cut, and the angle that is measured in it."""
    if settings.cut == "azimuth":
        if settings.theta == 90:
            return Phrase("plane.azimuth")
        return Phrase("plane.cone", theta=short(settings.theta))
    # A principal plane contains the x or the y axis, and is named after it.
    name = "plane.elevation" if settings.phi % 90 else "plane.principal"
    return Phrase(name, axis=AXES[int(settings.phi // 90) % 2], phi=short(settings.phi))


def angle_symbol(settings: Settings) -> str:
    """Return the letter for the angle that runs around the cut."""
    return "θ" if settings.cut == "elevation" else "φ"


def array_axis_note(context: Context) -> list[str]:
    """Return a note that a linear array's angles are measured from its axis, unless that is z."""
    array_axis = context.model.settings.line
    return [] if array_axis == "z" else [context.words("plane.row", axis=array_axis)]


def unrolled(context: Context, title: str, marks: list[Mark], high: float = 360) -> Panel:
    """Make a rectangular chart of levels against the cut's angle, from 0 to `high` degrees.

    `title` is a key in the catalogue of words.
    """
    settings, words = context.model.settings, context.words
    angles = axis(0, high, f"{angle_symbol(settings)} (°)", step=30)
    return chart(words(title), angles, level_axis(settings, words), marks, words(plane(settings)))


def circular(title: str, about: str, y: Axis, marks: list[Mark], names: Sequence[str]) -> Panel:
    """Make a polar panel whose angle runs clockwise from the top, and whose rings are the axis `y`.

    `about` is its subtitle. `names` label the directions at 0°, 90°, 180° and 270°.
    """
    panel = chart(title, y, y, marks, about)
    return {**panel, "kind": "polar", "rays": _rays(*names), "clockwise": True}


@lru_cache(maxsize=1)  # the three plots share them
def _rays(*names: str) -> list[tuple[int, str, str]]:
    """Return the angle, the label and any name of each ray of a polar grid."""
    name_at = dict(zip((0, 90, 180, 270), names, strict=True))
    return [(angle, f"{angle}°", name_at.get(angle, "")) for angle in range(0, 360, 30)]


def _axis_names(settings: Settings) -> Sequence[str]:
    """Name the axis that lies at each of 0°, 90°, 180° and 270° on the cut, if one does."""
    if settings.cut == "azimuth":
        return _HORIZONTAL_AXES
    quarters, remainder = divmod(settings.phi, 90)
    if remainder:  # the cut passes between x and y
        return "+z", "", "−z", ""
    return "+z", _HORIZONTAL_AXES[int(quarters) % 4], "−z", _HORIZONTAL_AXES[int(quarters + 2) % 4]


def curves(context: Context, plot: str) -> Plot:
    """Draw a plot without its measurements, which take longer than it does."""
    settings, words = context.model.settings, context.words
    # A lesson may ask for an absolute scale, on which the outer ring stands for a directivity. A
    # more directive antenna is then drawn larger.
    if rim := directivity_at_rim(context):
        heading, rings = "plot.absolute", absolute_axis(rim, words)
    else:
        heading, rings = f"plot.{plot}", level_axis(settings, words)
    marks = _marks(context, plot)
    return {
        **circular(words(heading), words(plane(settings)), rings, marks, _axis_names(settings)),
        "clockwise": settings.cut == "elevation",  # an azimuth cut is seen from +z
        "plot": plot,
        "heading": heading,
        "shown": context.plots is None or plot in context.plots,
        "beam": _steering_handle(context, plot),
    }


def _marks(context: Context, plot: str) -> list[Mark]:
    """Draw a plot's own curve and everything that goes with it, from the back to the front."""
    # The mask shades the levels that a design exercise forbids.
    marks = mask.marks(context) if plot == "total" else []
    if plot != "element" or context.model.geometry.element.stands_on_ground:
        marks += overlays.ground(context, plot)
    marks += overlays.ghosts(context, plot)  # other designs' curves, dashed, for comparison
    marks.append(trace(context, plot, colour=plot, fill=True))
    if plot == "array_factor":
        marks += overlays.aims(context)  # any nulls or sector that the student has asked for
    elif plot == "total":
        marks += overlays.uncoupled(context)  # the pattern as it would be without mutual coupling
        marks += overlays.target(context)  # the pattern that an exercise asks the student to match
        marks += overlays.own_points(context)  # a measured pattern, as dots
    return marks


def _steering_handle(context: Context, plot: str) -> float | None:
    """Return the angle in degrees of the marker that drags the beam, or None if it cannot move."""
    model = context.model
    settings, cut = model.settings, model.geometry.cut
    # A lesson may forbid steering. A shaped beam fills a sector, and has no one direction to drag.
    if plot == "element" or not context.lets_steer or settings.is_shaped:
        return None
    # Every direction on a cut across a linear array is broadside to it.
    is_across_array = settings.array == "linear" and not cut.reach(AXES.index(settings.line))
    if is_across_array or np.count_nonzero(model.excitation.on) < 2:
        return None
    return math.degrees(cut.nearest(model.geometry.steered))


def panel(context: Context, name: str, estimated: Plot | None = None) -> Plot:
    """Draw a plot, with its measurements and a description for a screen reader.

    `estimated` is the same plot, if `curves` has already drawn it with estimated peaks. It is used
    again, unless the estimate was visibly wrong or the plot shows an exercise's target pattern.
    """
    if estimated and not context.target and is_estimated_well(context.model.curve(name)):
        plot = estimated
    else:
        plot = curves(context, name)
    measurements = readings(context, name)
    spoken = "; ".join(map(_spoken, measurements))
    description = f"{plot['title']}, {plot['subtitle']}. {spoken}."
    return plot | {"readings": measurements, "description": description}


def _spoken(reading: Reading) -> str:
    """Write one measurement as a screen reader should say it."""
    text = f"{reading['name']}: {reading['text']}"
    return f"{text} ({reading['note']})" if reading["note"] else text
