"""The Compare view: the design beside pinned designs and the student's own pattern.

A *design* is one antenna's settings, written as a *link* such as "n=8&d=0.5". A *pin* is a design
that the student has kept for comparison, under one of the link keys in `PINS`. The student's *own
pattern* is imported from a measurement or a simulator. The *cut* is the plane that is plotted.

The view can also chart a figure of merit, such as directivity, against a setting. `context.varied`
then holds that setting's values. The design has to be computed once for each value, so the view
returns a *job*, which asks the page to have that done in the background.

A `Scene` is all that the view shows: its *panels* (pictures), tables, buttons and notes. The
`context` holds the design's results, the page's state, and `words`, which translates a message.
"""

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
from ..scene import Button, Cell, Load, Panel, Quantity, Rows, Scene, Table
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
    """Build the view: any chart against a setting, the patterns, and a table of measurements."""
    words = context.words
    is_in_lesson = context.figures is not None  # only a lesson chooses which pictures are shown
    if context.varied and is_in_lesson:  # the lesson's step is about that chart alone
        return {"panels": [figure_chart.finished_panel(context, context.varied)]}

    pin_buttons = _pin_buttons(context)
    view = Scene(
        panels=[_patterns_panel(context)],
        tables=[_comparison_table(context)],
        buttons=pin_buttons,
        notes=[],
        help=[words("compare.note"), words("compare.own.help"), words("compare.vary.help")],
    )
    if context.varied:
        chart_scene = figure_chart.scene(context, context.varied)
        # A view shows one page at a time. The rest is on page 0, so the chart comes before it.
        view["panels"].insert(0, chart_scene["panels"][0] | {"page": -1})
        view["buttons"] = chart_scene["buttons"] + pin_buttons
        view["notes"], view["job"] = chart_scene["notes"], chart_scene["job"]
    elif not pin_buttons:
        view["notes"] = [words("compare.full")]
    elif not context.pins and not context.own_pattern:
        view["notes"] = [words("compare.empty")]

    # A cut is in azimuth or in elevation. If the student's pattern fits the other kind clearly
    # better, it may have been measured there, so offer to switch.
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


def _pin_buttons(context: Context) -> list[Button]:
    """Return the button that pins the present design, or no button if every pin is in use."""
    free_key = next((key for key in PINS if key not in context.pins), None)
    if free_key is None:
        return []
    # The default design has an empty link, but a key with an empty value would mean no pin.
    link = links.join(context.design.texts) or "array=linear"
    return [edit_button(context.words("compare.pin"), **{free_key: link})]


def _patterns_panel(context: Context) -> Panel:
    """Chart the total patterns of the pins and the design, and the student's own pattern."""
    marks = [
        *overlays.ghosts(context, "total"),  # the dashed curves of other designs, such as the pins
        trace(context, "total", "total", label=context.words("compare.current")),
        *overlays.own_points(context),
    ]
    # An "unrolled" plot has rectangular axes. It takes a whole row in a saved figure ("wide"), and
    # on the page it is 1.7 times as wide as the table beside it ("share").
    return polar.unrolled(context, "plot.total", marks) | {"wide": True, "share": 1.7}


def _comparison_table(context: Context) -> Table:
    """Tabulate the measurements of the design, of the student's own pattern and of each pin.

    The last two columns hold the buttons that load and remove a row.
    """
    words = context.words
    present_design = _design_cells(words("compare.current"), context.model, words)
    cards: list[list[Cell]] = [[*present_design, "", ""]]
    if context.own_pattern:
        cards.append(_own_pattern_row(context.model, context.own_pattern, words))
    for key, pinned in context.pins.items():
        pinned_link = str(context.state[key])
        load = Button(text=words("compare.load"), action=Load(do="load", link=pinned_link))
        remove = edit_button(words("remedy.remove"), **{key: None})
        cards.append([*_design_cells(PINS[key], pinned, words), load, remove])
    metrics = [words(f"metric.{key}") for key in _UNITS]
    columns = [words("compare.design"), words("ui.controls"), *metrics, "", ""]
    return Table(title=words("compare.table"), columns=columns, rows=cards, cards=True)


def _design_cells(name: str, model: Model, words: Words) -> list[Cell]:
    """Describe one design, and give the measurements of its total pattern."""
    values = measured(model, "total")
    numbers = [_measurement_cell(values[key], unit) for key, unit in _UNITS.items()]
    return [name, description.of_antenna(model.settings, words), *numbers]


def _own_pattern_row(model: Model, pattern: OwnPattern, words: Words) -> list[Cell]:
    """Give the peak and beamwidth of the student's pattern, and its difference from the model."""
    result, settings = comparison.compare(model, pattern), model.settings
    title, plane = words("plot.own"), words(polar.plane(settings))
    summary = words(f"compare.own.{settings.cut}", count=result.points, plane=plane)
    # The difference counts only the points at angles where the design is within 20 dB of its peak.
    # There may be no such points.
    if result.rms_db is None or result.offset_db is None:
        summary += " " + words("compare.own.apart")
    else:
        title = words("compare.own.rms", rms=fixed(result.rms_db, 2))
        summary += " " + words("compare.own.shifted", shift=fixed(result.offset_db))
    beam = [_measurement_cell(result.peak_deg, "°"), _measurement_cell(result.hpbw_deg, "°")]
    not_measured = [""] * (len(_UNITS) - len(beam))
    no_load_button = ""
    remove = edit_button(
        words("remedy.remove"), pattern=None, pattern_rotate=None, pattern_mirror=None
    )
    return [title, summary, *beam, *not_measured, no_load_button, remove]


def _measurement_cell(value: float | None, unit: str) -> Cell:
    """Write a measurement. A missing one is a dash on the page, and is empty in a CSV file."""
    return Quantity(text="–") if value is None else number(value, 2, unit)
