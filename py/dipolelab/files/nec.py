"""The design as a deck of NEC-2 cards, and what NEC-2 will not like in it."""

import re
import textwrap

import numpy as np

from ..inputs import Settings
from ..model import Geometry, geometry_of
from ..model.excitation import excitation_of
from ..model.wires import wires_of
from ..notices.design import close_wires
from ..views.drawing import half_wire
from ..words import Phrase, Words, short
from .report import caption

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


def _warnings(settings: Settings, geometry: Geometry, segments: int, sources: int) -> list[Phrase]:
    """Each of NEC-2's limits and rules that the deck breaks."""
    segment, found = settings.length / segments, []
    if sources > _MOST_SOURCES:
        found.append(Phrase("nec.sources", count=sources, limit=_MOST_SOURCES))
    if (count := geometry.size * segments) > _MOST_SEGMENTS:
        found.append(Phrase("nec.segments", count=count, limit=_MOST_SEGMENTS))
    if not _SEGMENT[0] <= segment <= _SEGMENT[1]:
        found.append(Phrase("nec.segment", size=short(segment), low=_SEGMENT[0], high=_SEGMENT[1]))
    in_line = (line for line in geometry.lines if line.axis == geometry.element.axis)
    if any(line.spacing - settings.length <= _JOINED * segment for line in in_line):
        found.append(Phrase("nec.joined"))
    return found + [notice.text for notice in close_wires(geometry, settings.radius)]


def deck(settings: Settings) -> tuple[str, list[Phrase]]:
    """A wire for each element, in free space, with the weights as feed voltages; and warnings."""
    geometry, segments = geometry_of(settings), max(wires_of(settings).modes, 3)
    voltages, half = excitation_of(settings, geometry).drive.round(12), half_wire(geometry.element)
    warnings = _warnings(settings, geometry, segments, int(np.count_nonzero(voltages)))
    comments = [
        "Dipole Array Lab. GW cards are in wavelengths; GS turns them into metres.",
        "Angles are in degrees.",
        caption(settings),
        *(f"Warning: {Words('en')(warning)}" for warning in warnings),
    ]
    lines = (line for text in comments for line in textwrap.wrap(text.translate(_ASCII), 76))
    cards = [*(f"CM {line}" for line in lines), "CE"]
    for tag, centre in enumerate(geometry.positions, 1):
        ends = *(centre - half), *(centre + half)
        cards.append(_card("GW", [tag, segments], *ends, settings.radius))
    cards += [_card("GS", [0, 0], settings.wavelength), "GE 0"]
    cards.append(_card("FR", [0, 1, 0, 0], settings.f / 1e6, 0))
    for tag, volts in enumerate(voltages.tolist(), 1):
        if volts:  # a wire with no source is shorted
            cards.append(_card("EX", [0, tag, segments // 2 + 1, 0], volts.real, volts.imag))
    if settings.cut == "elevation":
        cards.append(_card("RP", [0, 361, 1, 1000], 0, settings.phi % 360, 1, 0))
    else:
        cards.append(_card("RP", [0, 1, 361, 1000], 90, 0, 0, 1))
    return "\n".join([*cards, "EN", ""]), warnings
