"""The pattern, the weights and the open view as CSV."""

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
    """CSV in which no text cell can be taken for a spreadsheet formula."""

    def cell(value: object) -> object:
        if isinstance(value, float):
            return f"{value:z.10g}"
        risky = isinstance(value, str) and value.lstrip().startswith(("=", "+", "-", "@"))
        return f"'{value}" if risky else value

    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([cell(value) for value in row] for row in rows)
    return text.getvalue()


def pattern_rows(model: Model, plots: Sequence[str] = PLOTS) -> Rows:
    """Normalised fields, then the same in dB, every half degree from 0 to 360."""
    rounds = [model.normalised(plot, model.curve(plot).half_degrees) for plot in plots]
    fields = [np.append(values, values[0]) for values in rounds]
    rows = np.column_stack([np.arange(721) / 2, *fields, *map(decibels, fields)]).tolist()
    return [["angle_deg", *plots, *(f"{plot}_db" for plot in plots)], *rows]


def weight_rows(model: Model) -> Rows:
    """What each element is fed, in the form that is read back; then what is known about it."""
    fed = model.excitation
    header = ["element", "amplitude", "phase_deg", "on", "x_lambda", "y_lambda", "z_lambda"]
    values = np.column_stack([*polar_weights(fed.commanded), fed.on, model.geometry.positions])
    rows = [[i, *row] for i, row in enumerate(values.tolist(), 1)]
    if TABLE["lengths"].applies(model.settings) and model.settings.lengths:
        header.append("length_lambda")
        rows = [[*row, length] for row, length in zip(rows, model.settings.lengths, strict=True)]
    if model.wires:
        header += ["current", "current_phase_deg", "resistance_ohm", "reactance_ohm"]
        currents = np.column_stack(polar_weights(model.weights)).tolist()
        for row, current, z in zip(rows, currents, model.impedances, strict=True):
            row += [*current, *(("", "") if z is None else (z.real, z.imag))]
    return [[*header], *rows]


def view_rows(context: Context) -> Rows:
    """The open view's numbers."""
    name, view = context.state.view, view_named(context.state.view)
    if name in ("", "array", "rectangular"):
        return (pattern_rows if name == "rectangular" else weight_rows)(context.model)
    if view.rows:
        return view.rows(context)
    lines: Rows = []
    for table in view.scene(context).get("tables", ()):
        lines += [[], [*table["columns"]], *([*map(_whole, row)] for row in table["rows"])]
    return lines[1:]


def _whole(cell: Cell) -> str | float:
    return cell if isinstance(cell, str) else cast(Quantity, cell).get("value", "")
