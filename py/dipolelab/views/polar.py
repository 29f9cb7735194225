"""The three polar plots, and the measurements under them."""

import numpy as np

from ..geometry import AXES
from ..inputs.settings import PINS, TABLE, Settings
from ..measurements import measure
from ..model import Model
from ..words import Phrase, Words, fixed, short
from .levels import level, level_axis, trace
from .parts import Context, Scene, mark


def plane(s: Settings) -> Phrase:
    if s.cut == "azimuth":
        return Phrase("plane.azimuth")
    if s.phi % 90 == 0:
        return Phrase("plane.principal", axis=AXES[int(s.phi // 90) % 2], phi=short(s.phi))
    return Phrase("plane.elevation", phi=short(s.phi))


def angle_symbol(s: Settings) -> str:
    return "θ" if s.cut == "elevation" else "φ"


def frame(s: Settings, title: str, marks: list[Scene], words: Words) -> Scene:
    """A polar panel. Elevation runs clockwise from the top; azimuth is seen from +z."""
    names = ["+x", "+y", "−x", "−y"]
    if s.cut == "elevation":
        side = [names[int(s.phi // 90 + k) % 4] if s.phi % 90 == 0 else "" for k in (0, 2)]
        names = ["+z", side[0], "−z", side[1]]
    rays = [(a, f"{a}°", "" if a % 90 else names[a // 90]) for a in range(0, 360, 30)]
    return {
        "kind": "polar",
        "title": title,
        "subtitle": words(plane(s)),
        "clockwise": s.cut == "elevation",
        "rays": rays,
        "y": level_axis(s, words),
        "marks": marks,
    }


def _readings(model: Model, plot: str, words: Words) -> list[Scene]:
    curve = model.curve(plot)
    found = measure(curve)
    values = {"peak_deg": found.peak_deg, "hpbw_deg": found.hpbw_deg}
    values |= {"fnbw_deg": found.fnbw_deg, "sll_db": found.sll_db}
    if plot == "total":
        values["directivity_dbi"] = model.directivity_dbi()
    readings = []
    for key, value in values.items():
        text, note = "–", ""
        if value is None:
            why = "zero" if curve.is_zero else "flat" if curve.is_flat else key
            note = words(f"absent.{why}")
        else:
            unit = {"deg": "°", "db": " dB", "dbi": " dBi"}[key.rpartition("_")[2]]
            narrow = key in ("hpbw_deg", "fnbw_deg") and value < 1
            text = (short(value, 3) if narrow else fixed(value, 1 if unit == "°" else 2)) + unit
        if key == "sll_db" and found.grating_lobes_deg:
            note = words("metric.grating")
        label, name = words(f"metric.{key}"), words(f"metric.{key}.name")
        readings.append(
            {"key": key, "label": label, "name": name, "value": value, "text": text, "note": note}
        )
    return readings


def ghosts(context: Context, plot: str) -> list[Scene]:
    """The pinned designs' curves, on the present scale."""
    s = context.model.settings
    return [
        mark("line", *trace(pinned, plot, s), key, dash=int(key[-1]), label=PINS[key])
        for key, pinned in context.pins.items()
    ]


def panel(context: Context, plot: str) -> Scene:
    model, state, words, _ = context
    s, g, title = model.settings, model.geometry, words(f"plot.{plot}")
    marks = [*ghosts(context, plot), mark("line", *trace(model, plot, s), plot, fill=True)]
    if state.view == "waves":
        rings = level_axis(s, words)
        marks.append(mark("line", [state.probe] * 2, [rings["low"], rings["high"]], "ink", dash=1))
    steerable = plot != "element" and g.size > 1 and (s.array, s.cut) != ("linear", "azimuth")
    readings = _readings(model, plot, words)
    said = [
        f"{r['name']}: {r['text']}" + (f" ({r['note']})" if r["note"] else "") for r in readings
    ]
    values = level(model.normalised(plot, model.curve(plot).half_degrees), s)
    return frame(s, title, marks, words) | {
        "plot": plot,
        "beam": np.degrees(g.cut.nearest(g.steered)) if steerable else None,
        "readings": readings,
        "description": f"{title}, {words(plane(s))}. {'; '.join(said)}.",
        "readout": {
            "values": values.astype(np.float32),
            "symbol": angle_symbol(s),
            "unit": " dB" if s.scale == "db" else "",
            "places": 1 if s.scale == "db" else 3,
        },
    }


def caption(model: Model) -> str:
    """The settings that shape a saved figure, by their link keys."""
    s = model.settings
    shown = []
    for key, setting in TABLE.items():
        always = setting.group in ("header", "main", "element") or key in ("norm", "cut")
        if setting.is_design and setting.applies(s) and (always or key in vars(s)):
            shown.append(f"{key}={setting.kind.show(getattr(s, key))}".replace(" ", "\u00a0"))
    return ",  ".join(shown)
