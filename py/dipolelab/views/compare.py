"""Pinned designs beside the present one."""

from ..inputs import link as links
from ..inputs.settings import PINS, TABLE
from ..model.measurements import headline
from ..model.results import Model
from ..words import quoted
from . import overlays, polar
from .drawing import Context, Scene, action, chart, mark, number, table
from .levels import level_axis, trace

_METRICS = ("peak_deg", "hpbw_deg", "fnbw_deg", "sll_db", "directivity_dbi")


def _row(name: str, model: Model) -> list[Scene | str]:
    s, found = model.settings, headline(model.curve("total"))
    keys = [k for k in model.reading.texts if TABLE[k].group != "display" and TABLE[k].applies(s)]
    usual = ["n", "d"] if s.array == "linear" else ["nx", "ny"]
    settings = [f"{k}={quoted(model.reading.text(k), 20)}" for k in dict.fromkeys(usual + keys)]
    angles = [number(found[key], 2, "°") for key in _METRICS[:3]]
    levels = number(found["sll_db"], 2, " dB"), number(model.directivity_dbi(), 2, " dBi")
    return [name, ", ".join(settings), *angles, *levels]


def scene(context: Context) -> Scene:
    model, state, words, pins = context
    s, current = model.settings, words("compare.current")
    rows = [[*_row(current, model), "", ""]]
    for key, pinned in pins.items():
        load = action(words("compare.load"), "load", link=getattr(state, key))
        remove = action(words("remedy.remove"), "edit", edits={key: None})
        rows.append([*_row(PINS[key], pinned), load, remove])
    columns = [words("compare.design"), words("ui.controls")]
    columns += [*(words(f"metric.{key}") for key in _METRICS), "", ""]

    free = [key for key in PINS if key not in pins]
    link = links.join(model.reading.texts)
    marks = [
        *overlays.ghosts(context, "total"),
        mark("line", *trace(model, "total", s), "total", label=current),
    ]
    x, y = polar.angle_axis(s), level_axis(s, words)
    return {
        "buttons": [action(words("compare.pin"), "pin", slot=key, link=link) for key in free[:1]],
        "tables": [table(words("compare.table"), columns, rows)],
        "tablesFirst": True,
        "panels": [chart(words("plot.total"), x, y, marks, words(polar.plane(s)), wide=True)],
        "notes": [words("compare.note" if free else "compare.full")],
    }
