"""The report: a design's measurements, weights and notices, as data for JSON."""

from typing import TypedDict

import numpy as np

from ..inputs import CheckedLink
from ..model import PLOTS, Model, ModelCache, polar_weights
from ..model.homework import (
    cross_hpbw_deg,
    front_to_back_db,
    impedance_matrix_ohm,
    radiation_resistance_ohm,
    vswr,
)
from ..notices import about_design, about_link
from ..words import Words


class Phasor(TypedDict):
    amplitude: float
    phase_deg: float


class ElementReport(Phasor, total=False):
    voltage: Phasor
    impedance_ohm: list[float]
    vswr: float | None


class DesignReport(TypedDict):
    wavelength_m: float
    directivity_dbi: float | None
    front_to_back_db: float | None
    cross_hpbw_deg: float | None
    radiation_resistance_ohm: float | None
    impedance_matrix_ohm: list[list[list[float]]] | None
    cut: dict[str, dict[str, float | list[float] | None]]
    elements: list[ElementReport]
    notices: list[dict[str, str]]


def _elements(model: Model) -> list[ElementReport]:
    currents = np.column_stack(polar_weights(model.weights)).tolist()
    elements = [ElementReport(amplitude=size, phase_deg=phase) for size, phase in currents]
    if model.wires:
        volts = np.column_stack(polar_weights(model.voltages)).tolist()
        for element, (size, phase), z in zip(elements, volts, model.impedances, strict=True):
            element["voltage"] = {"amplitude": size, "phase_deg": phase}
            if z is not None:
                element["impedance_ohm"] = [z.real, z.imag]
                element["vswr"] = vswr(z, model.settings.z0)
    return elements


def report(link: CheckedLink, model: Model) -> DesignReport:
    words = Words(link.settings.lang or "en")
    notices = about_link(link) + about_design(model, ModelCache())
    z = impedance_matrix_ohm(model)
    return {
        "wavelength_m": model.settings.wavelength,
        "directivity_dbi": model.directivity_dbi(),
        "front_to_back_db": front_to_back_db(model),
        "cross_hpbw_deg": cross_hpbw_deg(model),
        "radiation_resistance_ohm": radiation_resistance_ohm(model),
        "impedance_matrix_ohm": None if z is None else np.stack([z.real, z.imag], -1).tolist(),
        "cut": {plot: model.measure(plot)._asdict() for plot in PLOTS},
        "elements": _elements(model),
        "notices": [{"code": notice.code, "text": words(notice.text)} for notice in notices],
    }
