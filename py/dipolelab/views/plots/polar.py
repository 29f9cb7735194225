"""The three polar plots."""

from collections.abc import Sequence

import numpy as np

from ...inputs import Settings
from ...model import AXES
from ...words import Phrase, short
from ..drawing import Context, axis, chart
from ..scene import Axis, Mark, Panel, Plot
from . import mask, overlays
from .levels import absolute_axis, directivity_at_rim, level_axis, trace
from .readings import readings


def plane(settings: Settings) -> Phrase:
    """Name the plane of the cut, and the angle that is measured in it."""
    if settings.cut == "azimuth":
        is_cone = settings.theta != 90
        return (
            Phrase("plane.cone", theta=short(settings.theta))
            if is_cone
            else Phrase("plane.azimuth")
        )
    name = "plane.elevation" if settings.phi % 90 else "plane.principal"
    return Phrase(name, axis=AXES[int(settings.phi // 90) % 2], phi=short(settings.phi))


def angle_symbol(settings: Settings) -> str:
    return "θ" if settings.cut == "elevation" else "φ"


def row_angle(context: Context) -> list[str]:
    """A note, if a linear array's angles are not θ."""
    line = context.model.settings.line
    return [] if line == "z" else [context.words("plane.row", axis=line)]


def unrolled(context: Context, title: str, marks: list[Mark], high: float = 360) -> Panel:
    """A rectangular chart of levels against the cut's angle, up to `high`."""
    settings, words = context.model.settings, context.words
    x, y = axis(0, high, f"{angle_symbol(settings)} (°)", step=30), level_axis(settings, words)
    return chart(words(title), x, y, marks, words(plane(settings)))


def circular(title: str, about: str, y: Axis, marks: list[Mark], names: Sequence[str]) -> Panel:
    """A polar panel, with a name for each quarter of the circle, clockwise from the top."""
    rays = [(a, f"{a}°", "" if a % 90 else names[a // 90]) for a in range(0, 360, 30)]
    panel = chart(title, y, y, marks, about)
    return {**panel, "kind": "polar", "rays": rays, "clockwise": True}


def _quarters(settings: Settings) -> list[str]:
    """Elevation runs clockwise from the top; azimuth is seen from +z."""
    names, (turns, odd) = ["+x", "+y", "−x", "−y"], divmod(settings.phi, 90)
    right, left = ("" if odd else names[int(turns + half) % 4] for half in (0, 2))
    return ["+z", right, "−z", left] if settings.cut == "elevation" else names


def curves(context: Context, plot: str) -> Plot:
    """Draw a plot without its measurements, which take longer than it does."""
    model, words = context.model, context.words
    settings, geometry, heading = model.settings, model.geometry, f"plot.{plot}"
    marks = [*overlays.ghosts(context, plot), trace(context, plot, plot, fill=True)]
    rings = level_axis(settings, words)
    if rim := directivity_at_rim(context):
        rings, heading = absolute_axis(rim, words), "plot.absolute"
    if plot != "element" or geometry.element.stands_on_ground:
        marks[:0] = overlays.ground(context, plot)
    if plot == "array_factor":
        marks += overlays.aims(context)
    elif plot == "total":
        marks += (
            overlays.uncoupled(context) + overlays.target(context) + overlays.own_points(context)
        )
        marks[:0] = mask.marks(context)
    across_row = settings.array == "linear" and not geometry.cut.reach(AXES.index(settings.line))
    fixed_beam = settings.is_shaped or across_row
    steerable = plot != "element" and model.excitation.on.sum() > 1 and not fixed_beam
    steerable = steerable and context.lets_steer
    return {
        **circular(words(heading), words(plane(settings)), rings, marks, _quarters(settings)),
        "clockwise": settings.cut == "elevation",
        "plot": plot,
        "heading": heading,
        "shown": context.plots is None or plot in context.plots,
        "beam": np.degrees(geometry.cut.nearest(geometry.steered)) if steerable else None,
    }


def panel(context: Context, name: str) -> Plot:
    """Draw a plot, with its measurements and a description for a screen reader."""
    plot, found = curves(context, name), readings(context, name)
    said = (f"{r['name']}: {r['text']}" + (r["note"] and f" ({r['note']})") for r in found)
    description = f"{plot['title']}, {plot['subtitle']}. {'; '.join(said)}."
    return plot | {"readings": found, "description": description}
