"""Build the report: one design's measurements, weights and notices, as data for JSON.

The command line writes this report to a file, and the Python API returns it.

A *link* is the design as text, such as "n=8&d=0.5", and a `Model` holds its results. The *cut* is
the plane that the polar plots show. A *notice* is a message about the design, such as a warning of
grating lobes.
"""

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
from ..theory import Complexes
from ..words import Words


class Phasor(TypedDict):
    """A complex current or voltage. The largest in the array has the amplitude 1."""

    amplitude: float
    phase_deg: float


class ElementReport(Phasor, total=False):
    """One element's feed current, as an amplitude and a phase.

    With mutual coupling on, it also has the feed's `voltage`. A driven element then also has its
    input impedance, and its voltage standing wave ratio on a feed line of the impedance `z0`.
    """

    voltage: Phasor
    impedance_ohm: list[float]  # the resistance and the reactance
    vswr: float | None


class DesignReport(TypedDict):
    """The whole report. A value that does not exist for the design is None."""

    wavelength_m: float
    directivity_dbi: float | None
    front_to_back_db: float | None
    cross_hpbw_deg: float | None  # the half-power beamwidth at right angles to the cut
    radiation_resistance_ohm: float | None
    impedance_matrix_ohm: list[list[list[float]]] | None  # each entry is [R, X]
    cut: dict[str, dict[str, float | list[float] | None]]  # each pattern's measurements
    elements: list[ElementReport]
    notices: list[dict[str, str]]


def _phasors(values: Complexes) -> list[Phasor]:
    """Convert complex currents or voltages to amplitudes and phases."""
    pairs = np.column_stack(polar_weights(values)).tolist()
    return [Phasor(amplitude=amplitude, phase_deg=phase) for amplitude, phase in pairs]


def _element_reports(model: Model) -> list[ElementReport]:
    """Report each element's current and, with coupling, what happens at its feed."""
    elements = [
        ElementReport(amplitude=current["amplitude"], phase_deg=current["phase_deg"])
        for current in _phasors(model.weights)
    ]
    if model.wires:  # the elements are coupled
        voltages = _phasors(model.voltages)
        for element, voltage, impedance in zip(elements, voltages, model.impedances, strict=True):
            element["voltage"] = voltage
            if impedance is not None:
                element["impedance_ohm"] = [impedance.real, impedance.imag]
                element["vswr"] = vswr(impedance, model.settings.z0)
    return elements


def report(link: CheckedLink, model: Model) -> DesignReport:
    """Build the report of a link and its model. The notices are in the link's language."""
    words = Words(link.settings.lang or "en")
    notices = about_link(link) + about_design(model, ModelCache())
    matrix = impedance_matrix_ohm(model)
    matrix_as_pairs = None if matrix is None else np.stack([matrix.real, matrix.imag], -1).tolist()
    return {
        "wavelength_m": model.settings.wavelength,
        "directivity_dbi": model.directivity_dbi(),
        "front_to_back_db": front_to_back_db(model),
        "cross_hpbw_deg": cross_hpbw_deg(model),
        "radiation_resistance_ohm": radiation_resistance_ohm(model),
        "impedance_matrix_ohm": matrix_as_pairs,
        "cut": {plot: model.measure(plot)._asdict() for plot in PLOTS},
        "elements": _element_reports(model),
        "notices": [{"code": notice.code, "text": words(notice.text)} for notice in notices],
    }
