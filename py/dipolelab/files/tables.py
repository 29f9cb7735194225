"""The design as files: tables of the pattern and the weights, a caption, and the report."""

import csv
import io
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from .. import notices
from ..inputs.settings import TABLE
from ..model.results import PLOTS, Model
from ..solver.numerics import Complexes, Floats, decibels, wrap
from ..words import Words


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


def polar_weights(weights: Complexes) -> tuple[Floats, Floats]:
    """Amplitudes, and phases in degrees within (−180, 180], free of rounding noise."""
    amplitudes = np.abs(weights).round(12)
    phases = wrap(np.angle(weights, deg=True).round(9), 360).round(9)
    return amplitudes, phases * (amplitudes > 0) + 0.0


def pattern_rows(model: Model, plots: Sequence[str] = PLOTS) -> list[list[Any]]:
    """Normalised fields, then the same in dB, every half degree from 0 to 360."""
    rounds = [model.normalised(plot, model.curve(plot).half_degrees) for plot in plots]
    fields = [np.append(values, values[0]) for values in rounds]
    rows = np.column_stack([np.arange(721) / 2, *fields, *map(decibels, fields)]).tolist()
    return [["angle_deg", *plots, *(f"{plot}_db" for plot in plots)], *rows]


def caption(model: Model) -> str:
    """The settings that shape a saved file, by their link keys."""
    s = model.settings
    shown = []
    for key, setting in TABLE.items():
        always = setting.group in ("header", "main", "element") or key in ("norm", "cut")
        always |= key in ("sll", "nbar", "sector_from", "sector_to")
        if (
            setting.is_design
            and setting.applies(s)
            and (always or getattr(s, key) != setting.fallback)
        ):
            shown.append(f"{key}={setting.kind.show(getattr(s, key))}".replace(" ", "\u00a0"))
    return ",  ".join(shown)


def weight_rows(model: Model) -> list[list[Any]]:
    """What each element is fed, in the form that is read back; then what is known about it."""
    fed = model.excitation
    header = ["element", "amplitude", "phase_deg", "on", "x_lambda", "y_lambda", "z_lambda"]
    values = np.column_stack([*polar_weights(fed.commanded), fed.on, model.geometry.positions])
    rows = [[i, *row] for i, row in enumerate(values.tolist(), 1)]
    if model.wires:
        header += ["current", "current_phase_deg", "resistance_ohm", "reactance_ohm"]
        currents = np.column_stack(polar_weights(model.weights)).tolist()
        for row, current, z in zip(rows, currents, model.impedances, strict=True):
            row += [*current, *(("", "") if z is None else (z.real, z.imag))]
    return [header, *rows]


def _elements(model: Model) -> list[dict[str, Any]]:
    currents = np.column_stack(polar_weights(model.weights)).tolist()
    elements: list[dict[str, Any]] = [{"amplitude": a, "phase_deg": p} for a, p in currents]
    if model.wires:
        volts = np.column_stack(polar_weights(model.excitation.drive)).tolist()
        for element, (size, phase), z in zip(elements, volts, model.impedances, strict=True):
            element["voltage"] = {"amplitude": size, "phase_deg": phase}
            if z is not None:
                element["impedance_ohm"] = [z.real, z.imag]
    return elements


def report(model: Model) -> dict[str, Any]:
    words = Words(model.settings.lang or "en")
    found = notices.about_link(model.reading) + notices.about_design(model)
    return {
        "wavelength_m": model.settings.wavelength,
        "directivity_dbi": model.directivity_dbi(),
        "cut": {plot: model.measure(plot)._asdict() for plot in PLOTS},
        "elements": _elements(model),
        "notices": [{"code": notice.code, "text": words(notice.text)} for notice in found],
    }
