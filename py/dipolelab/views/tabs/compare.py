"""The Compare view: the design beside pinned designs and the student's own pattern."""

from ...inputs import PINS
from ...inputs import link as links
from ...inputs.own_pattern import OwnPattern
from ...model import Model, comparison
from ...words import Words, fixed
from .. import description, varying
from ..drawing import Context, edit_button, number
from ..plots import overlays, polar
from ..plots.levels import trace
from ..plots.readings import measured
from ..scene import Button, Cell, Load, Quantity, Rows, Scene, Table
from . import figure_chart

#: The measurements that are compared, with their units.
_UNITS = {
    "peak_deg": "°",
    "hpbw_deg": "°",
    "fnbw_deg": "°",
    "sll_db": " dB",
    "directivity_dbi": " dBi",
}


def scene(context: Context) -> Scene:
    """Show the chart of a figure against a setting if one is asked for, and then the patterns."""
    words = context.words
    if context.varied and context.figures is not None:  # a lesson's step is about the chart alone
        return {"panels": [figure_chart.finished_panel(context, context.varied)]}
    unused_pins = [key for key in PINS if key not in context.pins]
    link = links.join(context.design.texts) or "array=linear"  # an empty value would be no pin
    marks = [
        *overlays.ghosts(context, "total"),
        trace(context, "total", "total", label=words("compare.current")),
        *overlays.own_points(context),
    ]
    chart = polar.unrolled(context, "plot.total", marks)
    view = Scene(
        panels=[chart | {"wide": True, "share": 1.7}],
        tables=[_table(context)],
        buttons=[edit_button(words("compare.pin"), **{key: link}) for key in unused_pins[:1]],
        notes=[],
        help=[words("compare.note"), words("compare.own.help"), words("compare.vary.help")],
    )
    if context.varied:
        figure = figure_chart.scene(context, context.varied)
        view["panels"].insert(0, figure["panels"][0] | {"page": -1})
        view["buttons"][:0] = figure["buttons"]
        view["notes"], view["job"] = figure["notes"], figure["job"]
    elif not unused_pins:
        view["notes"] = [words("compare.full")]
    elif not context.pins and not context.own_pattern:
        view["notes"] = [words("compare.empty")]
    if context.own_pattern and (cut := comparison.better_cut(context.model, context.own_pattern)):
        view["notes"].append(words(f"compare.better.{cut}"))
        switch = edit_button(words(f"compare.switch.{cut}"), cut=cut, phi=None, theta=None)
        view["buttons"].insert(0, switch)
    return view


def rows(context: Context) -> Rows | None:
    """Return the numbers of the chart against a setting, for CSV; or None if there is no chart."""
    if not context.varied:
        return None
    ready = figure_chart.current_rows(context, figure_chart.job_for(context, context.varied))
    return varying.table_of(context.varied.key, ready, context.words)


def _table(context: Context) -> Table:
    words = context.words
    cards: list[list[Cell]] = [[*_row(words("compare.current"), context.model, words), "", ""]]
    if context.own_pattern:
        cards.append(_own_pattern_row(context.model, context.own_pattern, words))
    for key, pinned in context.pins.items():
        load = Button(
            text=words("compare.load"), action=Load(do="load", link=str(context.state[key]))
        )
        remove = edit_button(words("remedy.remove"), **{key: None})
        cards.append([*_row(PINS[key], pinned, words), load, remove])
    metrics = [words(f"metric.{key}") for key in _UNITS]
    columns = [words("compare.design"), words("ui.controls"), *metrics, "", ""]
    return Table(title=words("compare.table"), columns=columns, rows=cards, cards=True)


def _own_pattern_row(model: Model, pattern: OwnPattern, words: Words) -> list[Cell]:
    """Give the student's own pattern's beam, how far it is from the model, and on which cut."""
    result, settings = comparison.compare(model, pattern), model.settings
    title, plane = words("plot.own"), words(polar.plane(settings))
    summary = words(f"compare.own.{settings.cut}", count=result.points, plane=plane)
    if result.rms_db is None or result.offset_db is None:
        summary += " " + words("compare.own.apart")
    else:
        title = words("compare.own.rms", rms=fixed(result.rms_db, 2))
        summary += " " + words("compare.own.shifted", shift=fixed(result.offset_db))
    beam = [_number(result.peak_deg, "°"), _number(result.hpbw_deg, "°")]
    remove = edit_button(
        words("remedy.remove"), pattern=None, pattern_rotate=None, pattern_mirror=None
    )
    return [title, summary, *beam, "", "", "", "", remove]


def _number(value: float | None, unit: str) -> Cell:
    return Quantity(text="–") if value is None else number(value, 2, unit)


def _row(name: str, model: Model, words: Words) -> list[Cell]:
    """Describe one design, and give the measurements of its total pattern."""
    values = measured(model, "total")
    numbers = [_number(values[key], unit) for key, unit in _UNITS.items()]
    return [name, description.of_antenna(model.settings, words), *numbers]
