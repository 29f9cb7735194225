"""Pinned designs beside the present one."""

from ...inputs import PINS
from ...inputs import link as links
from ...model import Model
from ...words import Words
from .. import description
from ..drawing import Context, edit_button, number
from ..plots import overlays, polar
from ..plots.levels import trace
from ..plots.readings import measured
from ..scene import Button, Cell, Load, Quantity, Scene, Table

#: The measurements that are compared, with their units.
_UNITS = {
    "peak_deg": "°",
    "hpbw_deg": "°",
    "fnbw_deg": "°",
    "sll_db": " dB",
    "directivity_dbi": " dBi",
}


def scene(context: Context) -> Scene:
    words = context.words
    unused_pins = [key for key in PINS if key not in context.pins]
    link = links.join(context.design.texts) or "array=linear"  # an empty value would be no pin
    own_curve = trace(context, "total", "total", label=words("compare.current"))
    chart = polar.unrolled(context, "plot.total", [*overlays.ghosts(context, "total"), own_curve])
    notes = ["compare.full"] if not unused_pins else [] if context.pins else ["compare.empty"]
    return {
        "panels": [chart | {"wide": True, "share": 1.7}],
        "tables": [_table(context)],
        "buttons": [edit_button(words("compare.pin"), **{key: link}) for key in unused_pins[:1]],
        "notes": [words(note) for note in notes],
        "help": [words("compare.note")],
    }


def _table(context: Context) -> Table:
    words = context.words
    rows: list[list[Cell]] = [[*_row(words("compare.current"), context.model, words), "", ""]]
    for key, pinned in context.pins.items():
        load = Button(
            text=words("compare.load"), action=Load(do="load", link=str(context.state[key]))
        )
        remove = edit_button(words("remedy.remove"), **{key: None})
        rows.append([*_row(PINS[key], pinned, words), load, remove])
    metrics = [words(f"metric.{key}") for key in _UNITS]
    columns = [words("compare.design"), words("ui.controls"), *metrics, "", ""]
    return Table(title=words("compare.table"), columns=columns, rows=rows, cards=True)


def _row(name: str, model: Model, words: Words) -> list[Cell]:
    """Describe one design, and give the measurements of its total pattern."""
    values = measured(model, "total")
    numbers = [
        Quantity(text="–") if values[key] is None else number(values[key], 2, unit)
        for key, unit in _UNITS.items()
    ]
    return [name, description.of_antenna(model.settings, words), *numbers]
