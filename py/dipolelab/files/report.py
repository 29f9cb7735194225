"""A design in words and numbers: a caption for its figures, and the report."""

from typing import TypedDict

import numpy as np

from ..inputs import TABLE, CheckedLink, Settings
from ..model import PLOTS, Model, ModelCache, polar_weights
from ..notices import about_design, about_link
from ..words import Words

#: Shown in a caption even at their defaults, with all of the form's first three groups.
_ALWAYS = "norm", "cut", "sll", "nbar", "sector_from", "sector_to"


class Phasor(TypedDict):
    amplitude: float
    phase_deg: float


class ElementReport(Phasor, total=False):
    voltage: Phasor
    impedance_ohm: list[float]


class DesignReport(TypedDict):
    wavelength_m: float
    directivity_dbi: float | None
    cut: dict[str, dict[str, float | list[float] | None]]
    elements: list[ElementReport]
    notices: list[dict[str, str]]


def caption(settings: Settings) -> str:
    """The settings that shape a saved file, by their link keys."""
    shown = []
    for key, row in TABLE.items():
        always = row.group in ("header", "main", "element") or key in _ALWAYS
        if row.is_design and (always or settings[key] != row.fallback) and row.applies(settings):
            shown.append(f"{key}={row.kind.show(settings[key])}".replace(" ", "\u00a0"))
    return ",  ".join(shown)


def _elements(model: Model) -> list[ElementReport]:
    currents = np.column_stack(polar_weights(model.weights)).tolist()
    elements = [ElementReport(amplitude=size, phase_deg=phase) for size, phase in currents]
    if model.wires:
        volts = np.column_stack(polar_weights(model.excitation.drive)).tolist()
        for element, (size, phase), z in zip(elements, volts, model.impedances, strict=True):
            element["voltage"] = {"amplitude": size, "phase_deg": phase}
            if z is not None:
                element["impedance_ohm"] = [z.real, z.imag]
    return elements


def report(link: CheckedLink, model: Model) -> DesignReport:
    words = Words(link.settings.lang or "en")
    notices = about_link(link) + about_design(model, ModelCache())
    return {
        "wavelength_m": model.settings.wavelength,
        "directivity_dbi": model.directivity_dbi(),
        "cut": {plot: model.measure(plot)._asdict() for plot in PLOTS},
        "elements": _elements(model),
        "notices": [{"code": notice.code, "text": words(notice.text)} for notice in notices],
    }
