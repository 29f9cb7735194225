"""The three polar plots."""

from functools import lru_cache

import numpy as np

from ..inputs.settings import Settings
from ..model.geometry import AXES
from ..words import Phrase, Words, short
from . import overlays
from .drawing import Context, Scene, axis, mark
from .levels import level, level_axis, trace
from .readings import readings


def plane(s: Settings) -> Phrase:
    if s.cut == "azimuth":
        return Phrase("plane.azimuth")
    if s.phi % 90 == 0:
        return Phrase("plane.principal", axis=AXES[int(s.phi // 90) % 2], phi=short(s.phi))
    return Phrase("plane.elevation", phi=short(s.phi))


def angle_symbol(s: Settings) -> str:
    return "θ" if s.cut == "elevation" else "φ"


def angle_axis(s: Settings, high: float = 360) -> Scene:
    """The cut's angle, for a rectangular chart."""
    return axis(0, high, f"{angle_symbol(s)} (°)", step=30)


@lru_cache(maxsize=8)
def rays(*names: str) -> list[tuple[int, str, str]]:
    """Each ray's angle and label, with a name for each quarter of the circle."""
    return [(a, f"{a}°", "" if a % 90 else names[a // 90]) for a in range(0, 360, 30)]


def frame(s: Settings, title: str, marks: list[Scene], words: Words) -> Scene:
    """A polar panel. Elevation runs clockwise from the top; azimuth is seen from +z."""
    names = ["+x", "+y", "−x", "−y"]
    if s.cut == "elevation":
        side = [names[int(s.phi // 90 + k) % 4] if s.phi % 90 == 0 else "" for k in (0, 2)]
        names = ["+z", side[0], "−z", side[1]]
    return {
        "kind": "polar",
        "title": title,
        "subtitle": words(plane(s)),
        "clockwise": s.cut == "elevation",
        "rays": rays(*names),
        "y": level_axis(s, words),
        "marks": marks,
    }


def panel(context: Context, plot: str) -> Scene:
    model, state, words, _ = context
    s, g, title = model.settings, model.geometry, words(f"plot.{plot}")
    marks = [*overlays.ghosts(context, plot), mark("line", *trace(model, plot, s), plot, fill=True)]
    if plot == "array_factor":
        marks += overlays.aims(context)
    elif plot == "total":
        marks += overlays.uncoupled(context)
    if state.view == "waves":
        rings = level_axis(s, words)
        marks.append(mark("line", [state.probe] * 2, [rings["low"], rings["high"]], "ink", dash=1))
    steerable = plot != "element" and g.size > 1 and (s.array, s.cut) != ("linear", "azimuth")
    steerable &= not s.is_shaped
    measured = readings(model, plot, words)
    said = [
        f"{r['name']}: {r['text']}" + (f" ({r['note']})" if r["note"] else "") for r in measured
    ]
    values = level(model.normalised(plot, model.curve(plot).half_degrees), s)
    return frame(s, title, marks, words) | {
        "plot": plot,
        "beam": np.degrees(g.cut.nearest(g.steered)) if steerable else None,
        "readings": measured,
        "description": f"{title}, {words(plane(s))}. {'; '.join(said)}.",
        "readout": {
            "values": values.astype(np.float32),
            "symbol": angle_symbol(s),
            "unit": " dB" if s.scale == "db" else "",
            "places": 1 if s.scale == "db" else 3,
        },
    }
