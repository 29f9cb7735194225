"""The chart of one figure, such as directivity, against one setting, such as the spacing.

Its rows take time to compute, so the page has a second Python work them out (`page/vary.py`), and
sends back those that are ready with each request.
"""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...inputs import TABLE, check_design, design_texts, ranges
from ...inputs import link as links
from ...inputs.kinds import HERTZ, with_unit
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
    return list(varying.rows_for(check_design(link), Range(key, list(values))))


def job_for(context: Context, varied: Range) -> Job:
    """Describe the work behind a chart. Its `id` changes only if the rows would."""
    texts = design_texts(context.design.texts)
    unaffecting = (varied.key, "scale", "range", "norm")
    link = links.join({key: text for key, text in texts.items() if key not in unaffecting})
    ends = f"{varied.values[0]}:{varied.values[-1]}:{len(varied.values)}"
    return Job(id=f"{varied.key}={ends}&{link}", link=link, key=varied.key, values=varied.values)


def current_rows(context: Context, job: Job) -> list[VariedRow]:
    """Return the rows that the page has sent, if they belong to this job."""
    results = context.varied_results
    return results["rows"] if results and results["id"] == job["id"] else []


def panel(context: Context, varied: Range, rows: list[VariedRow]) -> Panel:
    """Chart some rows, and mark the present design on them."""
    words, figure = context.words, _FIGURES[context.state.vary_figure]
    scale, x_axis = _setting_axis(context, varied)
    # Until the first new rows arrive, the last chart stays as a dashed line.
    earlier = context.varied_results
    is_earlier = bool(not rows and earlier and earlier["key"] == varied.key)
    drawn_rows = earlier["rows"] if earlier and is_earlier else rows
    x = np.array([row["value"] for row in drawn_rows]) / scale
    present_figures = varying.figures_of(context.model)
    present_x = context.model.settings[varied.key]
    assert isinstance(present_x, int | float)

    marks: list[Mark] = []
    heights: list[Floats] = []
    for index, (name, label) in enumerate(figure.series.items()):
        y = _heights([row["figures"].get(name) for row in drawn_rows], figure)
        present_y = _heights([present_figures.get(name)], figure)
        colour = "muted" if is_earlier else ("accent", "pin1")[index]
        marks.append(mark("line", x, y, colour, width=2, dash=int(is_earlier), label=label))
        marks.append(mark("dots", x, y, colour, size=1.75))  # a lone value between gaps still shows
        present_label = "" if index else words("compare.current")
        marks.append(
            mark("dots", present_x / scale, present_y, "ink", size=5.5, label=present_label)
        )
        heights += [y, present_y]

    name = words(f"option.vary_figure.{context.state.vary_figure}")
    y_axis = _figure_axis(
        np.concatenate(heights), f"{name} ({figure.unit})" if figure.unit else name
    )
    marks = _gaps(context, rows, scale, y_axis) + marks
    title = words("vary.title", figure=name, setting=words(f"field.{varied.key}"))
    result = chart(title, x_axis, y_axis, marks, words("vary.click"), wide=True)
    texts = [_as_typed(context, varied.key, value) for value in varied.values]
    result["picks"] = {"key": varied.key, "x": [v / scale for v in varied.values], "texts": texts}
    return result


def _heights(values: list[float | None], figure: _Figure) -> Floats:
    """Turn figures into heights on the chart. A missing figure is NaN, which leaves a gap."""
    heights: Floats = np.minimum(np.array(values, float), figure.ceiling)
    return heights


def _setting_axis(context: Context, varied: Range) -> tuple[float, Axis]:
    """Return the size of the horizontal axis's unit, such as 1e6 for megahertz, and that axis."""
    units, scale = ranges.units_of(varied.key), 1.0
    low, high = min(varied.values), max(varied.values)
    symbol = units.symbol
    if units is HERTZ and high > 0:
        size, symbol = with_unit(high, HERTZ).split()
        scale = 1000.0 ** round(math.log10(high / float(size)) / 3)
    label = context.words(f"field.{varied.key}") + (f" ({symbol})" if symbol else "")
    margin = 0 if high > low else 1
    return scale, axis(low / scale - margin, high / scale + margin, label)


def _figure_axis(heights: Floats, label: str) -> Axis:
    """Frame the heights that are known, with a little room above and below."""
    known = heights[np.isfinite(heights)]
    low, high = (float(known.min()), float(known.max())) if len(known) else (0.0, 1.0)
    margin = max(0.06 * (high - low), 0.1)
    return axis(low - margin, high + margin, label)


def _gaps(context: Context, rows: list[VariedRow], scale: float, y_axis: Axis) -> list[Mark]:
    """Mark each rejected value along the foot of the chart."""
    x = [row["value"] / scale for row in rows if row["error"]]
    label = context.words("vary.rejected")
    return (
        [mark("dots", x, [y_axis["low"]] * len(x), "error", hollow=True, label=label)] if x else []
    )


def _as_typed(context: Context, key: str, value: float) -> str:
    """Write a value for the setting's control, in the unit that the student last typed there."""
    retyped = getattr(TABLE[key].kind, "retyped", None)
    if not retyped or (value <= 0 and ranges.units_of(key) is HERTZ):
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
    scaling_keys = ranges.lengths_in_wavelengths(context.design) if varied.key == "f" else []
    if scaling_keys:
        in_metres = {
            key: ",".join(
                f"{each * settings.wavelength:.6g} m" for each in np.ravel(np.array(settings[key]))
            )
            for key in scaling_keys
        }
        notes.append(words("vary.in-wavelengths"))
        buttons.append(edit_button(words("vary.in-metres"), **in_metres))
    return notes, buttons
