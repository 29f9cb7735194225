"""The design as a deck of NEC-2 cards."""

import textwrap

import numpy as np

from . import wiring
from .exports import caption
from .model import Model


def _card(name: str, *values: float) -> str:
    return " ".join([name, *(f"{value:z.7g}" for value in values)])


def deck(model: Model) -> str:
    """One wire for each element, in free space, with the weights as feed voltages."""
    s, g = model.settings, model.geometry
    wires = wiring.wires(model.reading, g)
    segments, half = max(wires.modes, 3), np.eye(3)[g.element.axis] * s.length / 2
    about = caption(model).replace("\u00a0", " ").replace("λ", "wavelengths").replace("°", "")
    about = about.replace("−", "-").replace("…", "...")
    lines = [
        "Dipole Array Lab. GW cards are in wavelengths; GS turns them into metres.",
        "Angles are in degrees.",
    ]
    cards = [f"CM {line}" for line in lines + textwrap.wrap(about, 76)] + ["CE"]
    for tag, centre in enumerate(g.positions, 1):
        cards.append(_card("GW", tag, segments, *(centre - half), *(centre + half), wires.radius))
    cards += [_card("GS", 0, 0, s.wavelength), "GE 0", _card("FR", 0, 1, 0, 0, s.f / 1e6, 0)]
    for tag, volts in enumerate(model.excitation.drive.round(12).tolist(), 1):
        if volts:  # a wire with no source is shorted
            cards.append(_card("EX", 0, tag, segments // 2 + 1, 0, volts.real, volts.imag))
    if s.cut == "elevation":
        cards.append(_card("RP", 0, 361, 1, 1000, 0, s.phi % 360, 1, 0))
    else:
        cards.append(_card("RP", 0, 1, 361, 1000, 90, 0, 0, 1))
    return "\n".join([*cards, "EN", ""])
