"""The design as a deck of NEC-2 cards, and what NEC-2 will not like in it."""

import re
import textwrap

import numpy as np

from ..model import wires as wiring
from ..model.results import Model
from ..solver.coupling import Wires
from ..words import Phrase, Words, short
from .tables import caption

_COLUMNS = 80  # Fortran reads no more of a card
_MOST_SOURCES, _MOST_SEGMENTS = 30, 1500  # as nec2dx.f is compiled
_JOINED = 1e-3  # of a segment: NEC-2 joins wire ends that are closer
_SEGMENT = 1e-3, 0.1  # wavelengths: the lengths that its manual allows
_ASCII = str.maketrans({"\u00a0": " ", "λ": "wavelengths", "°": "", "−": "-", "…": "..."})


def _card(name: str, whole: list[int], *values: float) -> str:
    """A card with as many digits as fit on it."""
    for digits in range(7, 1, -1):
        numbers = [re.sub(r"e\+?(-?)0*", r"e\1", f"{value:z.{digits}g}") for value in values]
        card = " ".join([name, *map(str, whole), *numbers])
        if len(card) <= _COLUMNS:
            break
    return card


def _segments(wires: Wires) -> int:
    return max(wires.modes, 3)


def warnings(model: Model) -> list[Phrase]:
    """Each of NEC-2's limits and rules that the deck breaks."""
    g, wires = model.geometry, wiring.wires(model.reading, model.geometry)
    segment, found = model.settings.length / _segments(wires), []
    if (count := int(np.count_nonzero(model.excitation.drive.round(12)))) > _MOST_SOURCES:
        found.append(Phrase("nec.sources", count=count, limit=_MOST_SOURCES))
    if (count := g.size * _segments(wires)) > _MOST_SEGMENTS:
        found.append(Phrase("nec.segments", count=count, limit=_MOST_SEGMENTS))
    if not _SEGMENT[0] <= segment <= _SEGMENT[1]:
        found.append(Phrase("nec.segment", size=short(segment), low=_SEGMENT[0], high=_SEGMENT[1]))
    in_line = [
        line for line in (g.columns, g.rows) if line.size > 1 and line.axis == g.element.axis
    ]
    if any(line.spacing - model.settings.length <= _JOINED * segment for line in in_line):
        found.append(Phrase("nec.joined"))
    if crowded := wiring.crowding(g, wires.radius):
        found.append(crowded)
    return found


def deck(model: Model) -> str:
    """One wire for each element, in free space, with the weights as feed voltages."""
    s, g = model.settings, model.geometry
    wires = wiring.wires(model.reading, g)
    segments, half = _segments(wires), np.eye(3)[g.element.axis] * s.length / 2
    comments = [
        "Dipole Array Lab. GW cards are in wavelengths; GS turns them into metres.",
        "Angles are in degrees.",
        caption(model),
        *(f"Warning: {Words('en')(warning)}" for warning in warnings(model)),
    ]
    lines = (line for text in comments for line in textwrap.wrap(text.translate(_ASCII), 76))
    cards = [*(f"CM {line}" for line in lines), "CE"]
    for tag, centre in enumerate(g.positions, 1):
        cards.append(_card("GW", [tag, segments], *(centre - half), *(centre + half), wires.radius))
    cards += [_card("GS", [0, 0], s.wavelength), "GE 0", _card("FR", [0, 1, 0, 0], s.f / 1e6, 0)]
    for tag, volts in enumerate(model.excitation.drive.round(12).tolist(), 1):
        if volts:  # a wire with no source is shorted
            cards.append(_card("EX", [0, tag, segments // 2 + 1, 0], volts.real, volts.imag))
    if s.cut == "elevation":
        cards.append(_card("RP", [0, 361, 1, 1000], 0, s.phi % 360, 1, 0))
    else:
        cards.append(_card("RP", [0, 1, 361, 1000], 90, 0, 0, 1))
    return "\n".join([*cards, "EN", ""])
