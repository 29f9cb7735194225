"""Export the patterns, the weights or the open view as CSV.

Each `_rows` function returns a heading row and then the data, for `csv_text` to write. A *view* is
one of the tabs of the page, such as the 3-D pattern. A `Model` holds one design's results, and a
`Context` holds a model and the state of the page.
"""

import csv
import io
from collections.abc import Iterable, Sequence
from typing import cast

import numpy as np

from ..inputs.settings import TABLE
from ..model import PLOTS, Model, polar_weights
from ..theory import decibels
from ..views.drawing import Context
from ..views.open_view import view_named
from ..views.scene import Cell, Quantity, Rows


def csv_text(rows: Iterable[Sequence[object]]) -> str:
    """Write rows as CSV, in which no text cell can be taken for a spreadsheet formula."""

    def cell(value: object) -> object:
        """Round a number to ten digits, or put ' before text that a spreadsheet would run."""
        if isinstance(value, float):
            return f"{value:z.10g}"
        is_formula = isinstance(value, str) and value.lstrip().startswith(("=", "+", "-", "@"))
        return f"'{value}" if is_formula else value

    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([cell(value) for value in row] for row in rows)
    return text.getvalue()


def pattern_rows(model: Model, plots: Sequence[str] = PLOTS) -> Rows:
    """Tabulate patterns at every half degree from 0° to 360°, as normalised fields and then in dB.

    `plots` names the patterns. By default they are "element", "array_factor" and "total".
    """
    angles = np.arange(721) / 2
    fields = []
    for plot in plots:
        field = model.normalised(plot, model.curve(plot).half_degrees)
        fields.append(np.append(field, field[0]))  # 360° repeats 0°
    rows = np.column_stack([angles, *fields, *map(decibels, fields)]).tolist()
    return [["angle_deg", *plots, *(f"{plot}_db" for plot in plots)], *rows]


def weight_rows(model: Model) -> Rows:
    """Tabulate each element's weight and position, in a form that can be imported again.

    The weight is the one that was asked for (`commanded`), even if the element is switched off.
    The column "on" is 0 for such an element. If each wire has its own length, a column gives it.

    With mutual coupling, the currents can differ from the weights, so each element's current and
    impedance follow. The impedance is left empty for an element that is not driven.
    """
    excitation, positions = model.excitation, model.geometry.positions
    header = ["element", "amplitude", "phase_deg", "on", "x_lambda", "y_lambda", "z_lambda"]
    values = np.column_stack([*polar_weights(excitation.commanded), excitation.on, positions])
    rows = [[number, *row] for number, row in enumerate(values.tolist(), 1)]
    if TABLE["lengths"].applies(model.settings) and model.settings.lengths:
        header.append("length_lambda")
        rows = [[*row, length] for row, length in zip(rows, model.settings.lengths, strict=True)]
    if model.wires:  # the elements are coupled
        header += ["current", "current_phase_deg", "resistance_ohm", "reactance_ohm"]
        currents = np.column_stack(polar_weights(model.weights)).tolist()
        for row, current, impedance in zip(rows, currents, model.impedances, strict=True):
            row += current
            row += ["", ""] if impedance is None else [impedance.real, impedance.imag]
    return [[*header], *rows]


def view_rows(context: Context) -> Rows:
    """Tabulate the numbers behind the open view. If none is open, tabulate the weights."""
    name = context.state.view
    if name == "rectangular":
        return pattern_rows(context.model)
    if name in ("", "array"):
        return weight_rows(context.model)
    view = view_named(name)
    if view.rows and (own_rows := view.rows(context)):  # it has an export of its own
        return own_rows

    # Any other view exports the tables that it shows on the page, one below another.
    rows: Rows = []
    for table in view.scene(context).get("tables", ()):
        if rows:
            rows.append([])  # an empty line between two tables
        rows.append([*table["columns"]])
        rows += [[_unrounded(cell) for cell in row] for row in table["rows"]]
    return rows


def _unrounded(cell: Cell) -> str | float:
    """Return a cell's text or, if it shows a number, that number with all its digits."""
    return cell if isinstance(cell, str) else cast(Quantity, cell).get("value", "")
