"""Read a typed number, and say how it stands against the right one."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ..inputs.kinds import DECIBELS, DEGREES, PLAIN, Number, Units
from ..words import Phrase

UNITS = {
    "plain": PLAIN,
    "degrees": DEGREES,
    "direction": DEGREES,  # θ, which can also be picked on a plot
    "phase": DEGREES,  # a whole turn makes no difference
    "dB": DECIBELS,
    "dBi": Units("decibels", "dBi", {"": 1, "db": 1, "dbi": 1}),
    "wavelengths": Units("plain", "λ", {"": 1, "λ": 1}),
    "cm": Units("plain", "cm", {"": 1, "cm": 1, "m": 100, "mm": 0.1}),
}
A_TURN = 7  # radians, and a little over: a smaller angle may not be in degrees
_NEARLY = 6  # half-steps of the last place within which only the rounding is at fault


class Verdict(NamedTuple):
    right: bool
    comment: Phrase


def read(text: str, unit: str) -> float:
    return Number(UNITS[unit], -1e6, 1e6).read(text, None)


def error_of(value: float, answer: float, unit: str) -> float:
    if unit == "direction":  # a plot shows each θ twice, and counts on to 360° on its left
        value = abs(math.remainder(value, 360))
    return math.remainder(value - answer, 360) if unit == "phase" else value - answer


def mark(text: str, answers: Sequence[float], unit: str, places: int) -> Verdict:
    """Right within half of the last place of any of `answers`, or if it rounds to the same."""
    given, half_step = read(text, unit), 0.5 * 10.0**-places * (1 + 1e-6)

    def close(value: float, slack: float = 1) -> bool:
        ends = (end for answer in answers for end in (answer, round(answer, places)))
        return any(abs(error_of(value, end, unit)) <= slack * half_step for end in ends)

    if close(given):
        return Verdict(True, Phrase("mark.right"))
    # What the student would have meant, had they made each common slip.
    slips = [("sign", -given)]
    if UNITS[unit] is DEGREES and abs(given) < A_TURN:
        slips.append(("radians", math.degrees(given)))
    if unit == "direction":
        slips.append(("complement", 90 - given))
    in_decibels = unit.startswith("dB")
    half, double = ("ten-or-twenty", "ten-or-twenty") if in_decibels else ("half", "double")
    slips += [(half, 2 * given), (double, given / 2)]
    slip = next((name for name, meant in slips if close(meant, 2)), "wrong")
    if slip == "wrong" and places and close(given, _NEARLY):
        slip = "digits"
    return Verdict(False, Phrase(f"mark.{slip}"))
