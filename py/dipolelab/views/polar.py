"""The three polar plots, and the measurements under them."""

from functools import lru_cache

import numpy as np

from ..geometry import AXES
from ..inputs.settings import PINS, Settings
from ..measurements import headline
from ..model import Model
from ..words import Phrase, Words, fixed, short
from .levels import drawn, level, level_axis, trace
from .parts import Context, Scene, mark

_UNITS = {"deg": "°", "db": " dB", "dbi": " dBi"}


def plane(s: Settings) -> Phrase:
    if s.cut == "azimuth":
        return Phrase("plane.azimuth")
    if s.phi % 90 == 0:
        return Phrase("plane.principal", axis=AXES[int(s.phi // 90) % 2], phi=short(s.phi))
    return Phrase("plane.elevation", phi=short(s.phi))


def angle_symbol(s: Settings) -> str:
    return "θ" if s.cut == "elevation" else "φ"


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


@lru_cache(maxsize=32)
def _reading(language: str, key: str, value: float | None, remark: str) -> Scene:
    words, text = Words(language), "–"
    if value is not None:
        unit = _UNITS[key.rpartition("_")[2]]
        narrow = key in ("hpbw_deg", "fnbw_deg") and value < 1
        text = (short(value, 3) if narrow else fixed(value, 1 if unit == "°" else 2)) + unit
    label, name, note = (
        words(f"metric.{key}"),
        words(f"metric.{key}.name"),
        remark and words(remark),
    )
    return {"key": key, "label": label, "name": name, "value": value, "text": text, "note": note}


def _readings(model: Model, plot: str, words: Words) -> list[Scene]:
    curve = model.curve(plot)
    values = headline(curve)
    if plot == "total":
        values["directivity_dbi"] = model.directivity_dbi()
    readings = []
    for key, value in values.items():
        remark = ""
        if value is None:
            remark = f"absent.{'zero' if curve.is_zero else 'flat' if curve.is_flat else key}"
        if key == "sll_db" and len(model.grating_lobes) and len(curve.grating_lobes):
            remark = "metric.grating"
        readings.append(_reading(words.language, key, value, remark))
    return readings


def ghosts(context: Context, plot: str) -> list[Scene]:
    """The pinned designs' curves, on the present scale."""
    s = context.model.settings
    return [
        mark("line", *trace(pinned, plot, s), key, dash=int(key[-1]), label=PINS[key])
        for key, pinned in context.pins.items()
    ]


def target(context: Context, wanted: Model) -> Scene:
    """The total pattern that an exercise asks for."""
    curve = trace(wanted, "total", context.model.settings)
    return mark("line", *curve, "ink", dash=1, width=1.5, label=context.words("plot.target"))


def aims(context: Context) -> list[Scene]:
    """What the array factor was asked to do: a sector to fill, and nulls."""
    model, s, marks = context.model, context.model.settings, []
    if (s.array, s.cut) != ("linear", "elevation"):
        return []
    rings = level_axis(s, context.words)
    if s.is_shaped:
        theta = np.linspace(s.sector_from, s.sector_to, 91)
        top = model.normalised("array_factor", np.full(91, model.excitation.sector_level))
        x, y = [theta[0], *theta, theta[-1]], [rings["low"], *drawn(top, s), rings["low"]]
        both = [*x, np.nan, *np.subtract(360, x)], [*y, np.nan, *y]
        marks.append(
            mark("line", *both, "ink", dash=1, width=1.25, label=context.words("plot.target"))
        )
    if s.nulls:
        angles = np.mod([*s.nulls, *np.negative(s.nulls)], 360)
        marks.append(mark("dots", angles, np.full(len(angles), rings["high"]), "error", size=3))
    return marks


def uncoupled(context: Context) -> list[Scene]:
    """With coupling, the product that pattern multiplication predicts."""
    model, label = context.model, context.words("plot.ideal")
    if not model.wires:
        return []
    return [
        mark("line", *trace(model, "ideal", model.settings), "ink", dash=1, width=1.1, label=label)
    ]


def panel(context: Context, plot: str) -> Scene:
    model, state, words, _ = context
    s, g, title = model.settings, model.geometry, words(f"plot.{plot}")
    marks = [*ghosts(context, plot), mark("line", *trace(model, plot, s), plot, fill=True)]
    marks += (
        aims(context) if plot == "array_factor" else uncoupled(context) if plot == "total" else []
    )
    if state.view == "waves":
        rings = level_axis(s, words)
        marks.append(mark("line", [state.probe] * 2, [rings["low"], rings["high"]], "ink", dash=1))
    steerable = plot != "element" and g.size > 1 and (s.array, s.cut) != ("linear", "azimuth")
    steerable &= not s.is_shaped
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
