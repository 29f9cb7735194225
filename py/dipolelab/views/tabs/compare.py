"""Pinned designs beside the present one."""

from ...inputs import PINS, TABLE, CheckedLink, check_design
from ...inputs import link as links
from ...model import Model, headline
from ...words import quoted
from ..drawing import Context, edit_button, number
from ..plots import overlays, polar
from ..plots.levels import trace
from ..scene import Button, Cell, Load, Scene, Table

_METRICS = ("peak_deg", "hpbw_deg", "fnbw_deg", "sll_db", "directivity_dbi")


def _row(name: str, design: CheckedLink, model: Model) -> list[Cell]:
    settings, found = model.settings, headline(model.curve("total"))
    keys = [k for k in design.texts if TABLE[k].group != "display" and TABLE[k].applies(settings)]
    usual = [key for key in ("n", "d", "ring", "nx", "ny") if TABLE[key].applies(settings)]
    given = [f"{k}={quoted(design.text(k), 20)}" for k in dict.fromkeys(usual + keys)]
    angles = [number(found[key], 2, "°") for key in _METRICS[:3]]
    levels = number(found["sll_db"], 2, " dB"), number(model.directivity_dbi(), 2, " dBi")
    return [name, ", ".join(given), *angles, *levels]


def scene(context: Context) -> Scene:
    model, state, words, pins = context.model, context.state, context.words, context.pins
    current = words("compare.current")
    rows: list[list[Cell]] = [[*_row(current, context.design, model), "", ""]]
    for key, pinned in pins.items():
        load = Button(text=words("compare.load"), action=Load(do="load", link=str(state[key])))
        remove = edit_button(words("remedy.remove"), **{key: None})
        rows.append([*_row(PINS[key], check_design(str(state[key])), pinned), load, remove])
    columns = [words("compare.design"), words("ui.controls")]
    columns += [*(words(f"metric.{key}") for key in _METRICS), "", ""]

    free = [key for key in PINS if key not in pins]
    link = links.join(context.design.texts) or "array=linear"  # an empty value would be no pin
    marks = [*overlays.ghosts(context, "total"), trace(context, "total", "total", label=current)]
    return {
        "buttons": [edit_button(words("compare.pin"), **{key: link}) for key in free[:1]],
        "tables": [Table(title=words("compare.table"), columns=columns, rows=rows)],
        "tablesAt": 0,
        "panels": [{**polar.unrolled(context, "plot.total", marks), "wide": True}],
        "notes": [words("compare.note" if free else "compare.full")],
    }
