"""The design as files: the pattern table and the report."""

import csv
import io
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from . import notices
from .measurements import measure
from .model import PLOTS, Model
from .physics.numerics import Complexes, Floats, decibels, wrap
from .words import Words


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


def report(model: Model) -> dict[str, Any]:
    words = Words(model.settings.lang or "en")
    amplitudes, phases = (part.tolist() for part in polar_weights(model.weights))
    found = notices.about_link(model.reading) + notices.about_design(model)
    return {
        "wavelength_m": model.settings.wavelength,
        "directivity_dbi": model.directivity_dbi(),
        "cut": {plot: measure(model.curve(plot))._asdict() for plot in PLOTS},
        "elements": [
            {"amplitude": amplitude, "phase_deg": phase}
            for amplitude, phase in zip(amplitudes, phases, strict=True)
        ],
        "notices": [{"code": notice.code, "text": words(notice.text)} for notice in found],
    }
