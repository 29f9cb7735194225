"""The design as a deck of NEC-2 cards, and what NEC-2 will not like in it."""

import re
import textwrap

import numpy as np

from ..inputs import Settings
from ..model import Geometry
from ..model.clearance import least_gap
from ..model.real_wires import check_wires
from ..model.results import Model
from ..notices.wire_clearance import close_wires
from ..views.description import of_antenna
from ..words import Phrase, Words, short

_COLUMNS = 80  # Fortran reads no more of a card
_MOST_SOURCES, _MOST_SEGMENTS = 30, 1500  # as nec2dx.f is compiled
_JOINED = 1e-3  # of a segment: NEC-2 joins wire ends that are closer
_SEGMENT = 1e-3, 0.1  # wavelengths: the lengths that its manual allows
_ASCII = str.maketrans(
    {
        "\u00a0": " ",
        "λ": "wavelengths",
        "°": "",
        "β": "beta",
        "θ": "theta",
        "φ": "phi",
        "₀": "0",
        "\u0304": "bar",
        "×": "x",
        "−": "-",
        "…": "...",
    }
)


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
    found, sizes = [], geometry.lengths / segments
    if sources > _MOST_SOURCES:
        found.append(Phrase("nec.sources", count=sources, limit=_MOST_SOURCES))
    if (count := geometry.size * segments) > _MOST_SEGMENTS:
        found.append(Phrase("nec.segments", count=count, limit=_MOST_SEGMENTS))
    for size in sizes[(sizes < _SEGMENT[0]) | (sizes > _SEGMENT[1])][:1].tolist():
        found.append(Phrase("nec.segment", size=short(size), low=_SEGMENT[0], high=_SEGMENT[1]))
    if least_gap(geometry) <= _JOINED * sizes.max():
        found.append(Phrase("nec.joined"))
    return found + [notice.text for notice in close_wires(settings, geometry)]


def deck(settings: Settings) -> tuple[str, list[Phrase]]:
    """A wire for each element, with the voltages that give its weight; and any warnings."""
    model = Model(settings)
    settings = model.settings
    geometry, segments = model.geometry, max(check_wires(settings, model.geometry), 3)
    voltages = (model.voltages if settings.feed == "current" else model.excitation.drive).round(12)
    warnings = _warnings(settings, geometry, segments, int(np.count_nonzero(voltages)))
    comments = [
        "Dipole Array Lab. GW cards are in wavelengths; GS turns them into metres.",
        "Angles are in degrees.",
        of_antenna(settings, Words("en")),
        *(f"Warning: {Words('en')(warning)}" for warning in warnings),
    ]
    lines = (line for text in comments for line in textwrap.wrap(text.translate(_ASCII), 76))
    cards = [*(f"CM {line}" for line in lines), "CE"]
    for tag, ends in enumerate(np.hstack(geometry.wire_ends()).tolist(), 1):
        cards.append(_card("GW", [tag, segments], *ends, settings.radius))
    cards.append(_card("GS", [0, 0], settings.wavelength))
    cards += ["GE 1", "GN 1"] if geometry.grounded else ["GE 0"]
    cards.append(_card("FR", [0, 1, 0, 0], settings.f / 1e6, 0))
    for tag, volts in enumerate(voltages.tolist(), 1):
        if volts:  # a wire with no source is shorted
            cards.append(_card("EX", [0, tag, segments // 2 + 1, 0], volts.real, volts.imag))
    if settings.cut == "elevation" and geometry.grounded:  # from horizon to horizon
        cards.append(_card("RP", [0, 181, 1, 1000], -90, settings.phi % 360, 1, 0))
    elif settings.cut == "elevation":
        cards.append(_card("RP", [0, 361, 1, 1000], 0, settings.phi % 360, 1, 0))
    else:
        cards.append(_card("RP", [0, 1, 361, 1000], 90, 0, 0, 1))
    return "\n".join([*cards, "EN", ""]), warnings
