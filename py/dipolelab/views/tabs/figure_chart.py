"""The chart of one figure, such as directivity, against one setting, such as the spacing.

A *figure* here is a figure of merit: a number that is measured on a design, and not a picture.

`varied` holds the setting's key and its values. A *row* holds the design's figures at one of those
values. A value is *rejected* if it makes no valid design, and its row then has an error instead.

The rows take time to compute, so the view describes them as a *job*. The page gives the job to a
second copy of Python (`page/vary.py`), and each later request brings the rows that are ready.

A *panel* is one picture, and a *mark* is one thing drawn in it. A *link* is a design written as
text, such as "n=8&d=0.5". The `context` holds the present design's results and the language.
"""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...inputs import TABLE, Settings, check_design, design_texts, ranges
from ...inputs import link as links
from ...inputs.kinds import HERTZ, unit_for_frequency
from ...inputs.ranges import Range
from ...theory import Floats
from .. import varying
from ..drawing import Context, axis, chart, edit_button, mark
from ..scene import Axis, Button, Job, Mark, Panel, Scene, VariedRow


class _Figure(NamedTuple):
    """How one choice of the `vary_figure` setting is drawn."""

    series: dict[str, str]  # the name of each curve's figure, and its label if there are several
    unit: str
    ceiling: float = math.inf  # greater values are drawn at this, so that the rest stay readable
    needs_coupling: bool = False


_FIGURES = {
    "directivity": _Figure({"directivity_dbi": ""}, "dBi"),
    "hpbw": _Figure({"hpbw_deg": ""}, "°"),
    "sll": _Figure({"sll_db": ""}, "dB"),
    "front-to-back": _Figure({"front_to_back_db": ""}, "dB", ceiling=60),
    "impedance": _Figure({"resistance_ohm": "R", "reactance_ohm": "X"}, "Ω", needs_coupling=True),
    "vswr": _Figure({"vswr": ""}, "", ceiling=10, needs_coupling=True),
}


def scene(context: Context, varied: Range) -> Scene:
    """Draw the chart as far as it is known, and describe the job that computes the rest."""
    job = job_for(context, varied)
    rows = current_rows(context, job)
    notes, buttons = _advice(context, varied)
    rejected = [row for row in rows if row["error"]]
    if rejected:
        reason = rejected[0]["error"][context.words.language]
        notes.append(context.words("vary.gaps", count=len(rejected), reason=reason))
    return Scene(panels=[panel(context, varied, rows)], job=job, notes=notes, buttons=buttons)


def finished_panel(context: Context, varied: Range) -> Panel:
    """Draw the whole chart at once. A lesson does this, as its designs are quick to compute."""
    job = job_for(context, varied)
    return panel(context, varied, _all_rows(job["link"], varied.key, tuple(varied.values)))


@lru_cache(maxsize=1)  # the rows stay the same while the student moves the varied setting
def _all_rows(link: str, key: str, values: tuple[float, ...]) -> list[VariedRow]:
    """Compute the row for each value of the setting `key`, in the design that `link` gives."""
    return list(varying.rows_for(check_design(link), Range(key, list(values))))


def job_for(context: Context, varied: Range) -> Job:
    """Describe the work behind a chart. Its `id` changes only if the rows would."""
    texts = design_texts(context.design.texts)
    # The job sets the varied key itself, and the scale of the plots changes no figure.
    irrelevant = (varied.key, "scale", "range", "norm")
    link = links.join({key: text for key, text in texts.items() if key not in irrelevant})
    extent = f"{varied.values[0]}:{varied.values[-1]}:{len(varied.values)}"
    return Job(id=f"{varied.key}={extent}&{link}", link=link, key=varied.key, values=varied.values)


def current_rows(context: Context, job: Job) -> list[VariedRow]:
    """Return the rows that the page has sent, if they belong to this job."""
    results = context.varied_results
    return results["rows"] if results and results["id"] == job["id"] else []


def panel(context: Context, varied: Range, rows: list[VariedRow]) -> Panel:
    """Draw the chosen figure against the setting, with a large dot for the present design."""
    words, figure = context.words, _FIGURES[context.state.vary_figure]
    unit_size, x_axis = _setting_axis(context, varied)
    # A change to the design starts a new job, which has no rows at first. If the previous job
    # varied the same setting, its rows are drawn as a dashed line until the new rows arrive.
    earlier = context.varied_results
    is_stale = bool(not rows and earlier and earlier["key"] == varied.key)
    drawn_rows = earlier["rows"] if earlier and is_stale else rows
    x = np.array([row["value"] for row in drawn_rows]) / unit_size
    present_figures = varying.figures_of(context.model)
    present_value = context.model.settings[varied.key]
    assert isinstance(present_value, int | float)
    present_x = present_value / unit_size

    marks: list[Mark] = []
    heights: list[Floats] = []
    for index, (name, label) in enumerate(figure.series.items()):
        y = _heights([row["figures"].get(name) for row in drawn_rows], figure)
        present_y = _heights([present_figures.get(name)], figure)
        colour = "muted" if is_stale else ("accent", "pin1")[index]
        marks.append(mark("line", x, y, colour, width=2, dash=int(is_stale), label=label))
        marks.append(mark("dots", x, y, colour, size=1.75))  # a lone value between gaps still shows
        present_label = words("compare.current") if index == 0 else ""  # once in the legend
        marks.append(mark("dots", present_x, present_y, "ink", size=5.5, label=present_label))
        heights += [y, present_y]

    figure_name = words(f"option.vary_figure.{context.state.vary_figure}")
    y_label = f"{figure_name} ({figure.unit})" if figure.unit else figure_name
    y_axis = _figure_axis(np.concatenate(heights), y_label)
    marks = _rejected_marks(context, rows, unit_size, y_axis) + marks
    title = words("vary.title", figure=figure_name, setting=words(f"field.{varied.key}"))
    result = chart(title, x_axis, y_axis, marks, words("vary.click"), wide=True)
    result["picks"] = {  # a click on the chart gives the setting one of these values
        "key": varied.key,
        "x": [value / unit_size for value in varied.values],
        "texts": [_as_typed(context, varied.key, value) for value in varied.values],
    }
    return result


def _heights(values: list[float | None], figure: _Figure) -> Floats:
    """Turn figures into heights on the chart. A missing figure is NaN, which leaves a gap."""
    heights: Floats = np.minimum(np.array(values, float), figure.ceiling)
    return heights


def _setting_axis(context: Context, varied: Range) -> tuple[float, Axis]:
    """Return the size of the horizontal axis's unit, such as 1e6 for megahertz, and that axis."""
    units, unit_size = ranges.units_of(varied.key), 1.0
    low, high = min(varied.values), max(varied.values)
    symbol = units.symbol
    if units is HERTZ:
        unit_size, symbol = unit_for_frequency(high)
    label = context.words(f"field.{varied.key}") + (f" ({symbol})" if symbol else "")
    margin = 0 if high > low else 1  # an axis needs some length, even for a single value
    return unit_size, axis(low / unit_size - margin, high / unit_size + margin, label)


def _figure_axis(heights: Floats, label: str) -> Axis:
    """Make a vertical axis that spans the known heights, with a little room above and below."""
    known = heights[np.isfinite(heights)]
    low, high = (float(known.min()), float(known.max())) if len(known) else (0.0, 1.0)
    margin = max(0.06 * (high - low), 0.1)
    return axis(low - margin, high + margin, label)


def _rejected_marks(
    context: Context, rows: list[VariedRow], unit_size: float, y_axis: Axis
) -> list[Mark]:
    """Mark each rejected value along the foot of the chart."""
    x = [row["value"] / unit_size for row in rows if row["error"]]
    if not x:
        return []
    label = context.words("vary.rejected")
    return [mark("dots", x, [y_axis["low"]] * len(x), "error", hollow=True, label=label)]


def _as_typed(context: Context, key: str, value: float) -> str:
    """Write a value for the setting's control, in the unit that the student last typed there."""
    retyped = getattr(TABLE[key].kind, "retyped", None)  # a count has no unit, and lacks this
    is_impossible_frequency = value <= 0 and ranges.units_of(key) is HERTZ
    if not retyped or is_impossible_frequency:
        return f"{value:.12g}"
    text: str = retyped(value, context.design.text(key), context.model.settings.wavelength)
    return text


def _advice(context: Context, varied: Range) -> tuple[list[str], list[Button]]:
    """Say why the chart would be empty or misleading, with a button that puts it right."""
    words, settings = context.words, context.model.settings
    notes, buttons = [], []
    if _FIGURES[context.state.vary_figure].needs_coupling and not context.model.wires:
        notes.append(words("vary.needs-coupling"))
        buttons.append(edit_button(words("vary.couple"), coupling="on"))
    # A length that is given in wavelengths shrinks as the frequency rises, unlike a real antenna.
    # So for a chart against the frequency, `f`, offer to rewrite such lengths in metres.
    scaling_keys = ranges.lengths_in_wavelengths(context.design) if varied.key == "f" else []
    if scaling_keys:
        in_metres = {key: _text_in_metres(settings, key) for key in scaling_keys}
        notes.append(words("vary.in-wavelengths"))
        buttons.append(edit_button(words("vary.in-metres"), **in_metres))
    return notes, buttons


def _text_in_metres(settings: Settings, key: str) -> str:
    """Write a setting's length, or its list of lengths, in metres at the present frequency."""
    in_wavelengths = np.ravel(np.array(settings[key]))
    return ",".join(f"{length * settings.wavelength:.6g} m" for length in in_wavelengths)
