"""Write the design as input for NEC-2, and warn of what NEC-2 may not handle.

NEC-2 is the standard program for simulating wire antennas. Its input is a *deck* of *cards*. A card
is one line: a two-letter name, some integers, and then some real numbers. Each wire has a number,
its *tag*, and is divided into *segments*.

A *design* is one antenna's settings. Its lengths are in wavelengths.
"""

import re
import textwrap

import numpy as np

from ..inputs import Settings
from ..model import Geometry
from ..model.clearance import least_gap
from ..model.real_wires import check_wires
from ..model.results import Model
from ..notices.wire_clearance import close_wires
from ..theory import Complexes
from ..views.description import of_antenna
from ..words import Phrase, Words, short

_COLUMNS = 80  # Fortran reads no more of a card
_MOST_SOURCES, _MOST_SEGMENTS = 30, 1500  # the limits in NEC-2's source file nec2dx.f
_JOINED = 1e-3  # NEC-2 joins wire ends that are closer than this fraction of a segment
_SHORTEST_SEGMENT, _LONGEST_SEGMENT = 1e-3, 0.1  # wavelengths, as its manual allows
_FEWEST_SEGMENTS = 3  # on one wire
_COMMENT_WIDTH = 76
_POWER_GAIN = 1000  # the RP card's options: print vertical, horizontal and total power gain
#: A deck is plain ASCII, so these characters are replaced in its comments.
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
        "Ω": "ohms",
        "−": "-",
        "…": "...",
    }
)


def deck(settings: Settings) -> tuple[str, list[Phrase]]:
    """Return the text of the deck, and a warning for each of NEC-2's limits that it breaks.

    Each element becomes one wire, with a voltage source on its middle segment. A monopole has its
    source on its lowest segment.
    """
    model = Model(settings)
    settings, geometry = model.settings, model.geometry
    # `check_wires` rejects elements that are not thin, separate wires. It returns the odd number of
    # pieces in which the lab would model each wire, and the deck uses as many segments.
    segments = max(check_wires(settings, geometry), _FEWEST_SEGMENTS)  # on each wire
    feed_segment = segments // 2 + 1
    if geometry.element.stands_on_ground:
        # A monopole is the upper half of a dipole, so it gets half of the segments, rounded up.
        segments, feed_segment = max(feed_segment, _FEWEST_SEGMENTS), 1
    # NEC-2's sources are voltages, so a feed by current uses the voltages that give that current.
    # Otherwise `drive` already holds the voltages. Rounding makes a negligible part exactly zero.
    voltages = (model.voltages if settings.feed == "current" else model.excitation.drive).round(12)
    warnings = _warnings(settings, geometry, segments, int(np.count_nonzero(voltages)))
    megahertz = settings.f / 1e6
    cards = [
        *_comment_cards(settings, warnings),
        *_geometry_cards(settings, geometry, segments),
        _card("FR", [0, 1, 0, 0], megahertz, 0),  # one frequency
        *_source_cards(voltages, feed_segment),
        _pattern_card(settings, geometry),
        "EN",
    ]
    return "\n".join(cards) + "\n", warnings


def _card(name: str, integers: list[int], *reals: float) -> str:
    """Write one card, giving its real numbers as many digits as fit on it."""
    for digits in range(7, 1, -1):
        texts = [f"{value:z.{digits}g}" for value in reals]
        texts = [re.sub(r"e\+?(-?)0*", r"e\1", text) for text in texts]  # 1e-05 becomes 1e-5
        card = " ".join([name, *map(str, integers), *texts])
        if len(card) <= _COLUMNS:
            break
    return card


def _comment_cards(settings: Settings, warnings: list[Phrase]) -> list[str]:
    """Write the comments that open the deck: its units, the design, and any warnings."""
    english = Words("en")
    comments = [
        "Dipole Array Lab. GW cards are in wavelengths; GS turns them into metres.",
        "Angles are in degrees.",
        of_antenna(settings, english),
        *(f"Warning: {english(warning)}" for warning in warnings),
    ]
    cards = []
    for comment in comments:
        lines = textwrap.wrap(comment.translate(_ASCII), _COMMENT_WIDTH)
        cards += [f"CM {line}" for line in lines]
    return [*cards, "CE"]


def _geometry_cards(settings: Settings, geometry: Geometry, segments: int) -> list[str]:
    """Write each wire (GW), the scale to metres (GS), and whether there is a ground (GE, GN).

    GE ends the geometry, and its 1 says that there is a ground. "GN 1" makes that ground a perfect
    conductor.
    """
    cards = []
    for tag, ends in enumerate(np.hstack(geometry.wire_ends()).tolist(), 1):
        cards.append(_card("GW", [tag, segments], *ends, settings.radius))
    cards.append(_card("GS", [0, 0], settings.wavelength))
    return cards + (["GE 1", "GN 1"] if geometry.grounded else ["GE 0"])


def _source_cards(voltages: Complexes, feed_segment: int) -> list[str]:
    """Write a voltage source for each driven wire. A wire with no source is short-circuited."""
    return [
        _card("EX", [0, tag, feed_segment, 0], volts.real, volts.imag)
        for tag, volts in enumerate(voltages.tolist(), 1)
        if volts
    ]


def _pattern_card(settings: Settings, geometry: Geometry) -> str:
    """Ask for the radiation pattern at every degree, in the plane that the page plots.

    The card's integers are the mode (0 is the ordinary far field), how many values of θ and of φ
    there are, and what to print. Its real numbers are the first θ and φ, and then their steps.
    """
    if settings.cut != "elevation":  # an azimuth cut: θ is fixed, and φ goes all the way round
        return _card("RP", [0, 1, 361, _POWER_GAIN], settings.theta, 0, 0, 1)
    # Over ground, the pattern runs only from horizon to horizon.
    first_theta, count = (-90, 181) if geometry.grounded else (0, 361)
    return _card("RP", [0, count, 1, _POWER_GAIN], first_theta, settings.phi % 360, 1, 0)


def _warnings(settings: Settings, geometry: Geometry, segments: int, sources: int) -> list[Phrase]:
    """Return a warning for each of NEC-2's limits that the design breaks.

    `segments` is the number on each wire, and `sources` is the number of wires that are driven.
    """
    warnings = []
    if sources > _MOST_SOURCES:
        warnings.append(Phrase("nec.sources", count=sources, limit=_MOST_SOURCES))
    total_segments = geometry.size * segments
    if total_segments > _MOST_SEGMENTS:
        warnings.append(Phrase("nec.segments", count=total_segments, limit=_MOST_SEGMENTS))
    segment_lengths = geometry.lengths / segments
    is_out_of_range = (segment_lengths < _SHORTEST_SEGMENT) | (segment_lengths > _LONGEST_SEGMENT)
    if is_out_of_range.any():
        example = short(float(segment_lengths[is_out_of_range][0]))
        warnings.append(
            Phrase("nec.segment", size=example, low=_SHORTEST_SEGMENT, high=_LONGEST_SEGMENT)
        )
    if least_gap(geometry) <= _JOINED * segment_lengths.max():
        warnings.append(Phrase("nec.joined"))
    return warnings + [notice.text for notice in close_wires(settings, geometry)]
