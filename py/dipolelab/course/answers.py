"""Read a typed number, and mark it against the right answer."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ..inputs.kinds import DECIBELS, DEGREES, PLAIN, Number, Units
from ..words import Phrase

#: How an answer may be typed, for each `unit` that a lesson can ask for.
UNITS = {
    "plain": PLAIN,
    "degrees": DEGREES,
    "direction": DEGREES,  # θ, which can also be picked on a plot
    "phase": DEGREES,  # adding 360° makes no difference
    "dB": DECIBELS,
    "dBi": Units("decibels", "dBi", {"": 1, "db": 1, "dbi": 1}),
    "wavelengths": Units("plain", "λ", {"": 1, "λ": 1}),
    "cm": Units("plain", "cm", {"": 1, "cm": 1, "m": 100, "mm": 0.1}),
}
#: An angle smaller than this, which is a little over 2π, may have been given in radians by mistake.
LARGEST_IN_RADIANS = 7
#: An answer within this many tolerances is probably right, but rounded too coarsely.
_ROUNDING_SLACK = 3


class Verdict(NamedTuple):
    """Whether an answer is right, and what to tell the student."""

    right: bool
    comment: Phrase


def read(text: str, unit: str) -> float:
    """Read a typed number in one of `UNITS`, or raise InputError."""
    return Number(UNITS[unit], -1e6, 1e6).read(text, None)


def error_of(value: float, answer: float, unit: str) -> float:
    """Return how far a value is above the answer, treating equivalent angles as equal."""
    if unit == "direction":  # a plot shows each θ twice, and counts on to 360° on its left
        value = abs(math.remainder(value, 360))
    return math.remainder(value - answer, 360) if unit == "phase" else value - answer


def mark(
    text: str,
    answers: Sequence[float],
    unit: str,
    places: int,
    wrong_answers: Sequence[tuple[str, float]] = (),
) -> Verdict:
    """Mark a typed number, and name the likely mistake if it is wrong.

    It is right if it is within half of the last decimal place of any of `answers`, either as they
    are or rounded to `places`. `wrong_answers` are the results of named mistakes in the working.
    """
    given = read(text, unit)
    tolerance = 0.5 * 10.0**-places * (1 + 1e-6)
    accepted = [*answers, *(round(answer, places) for answer in answers)]

    def is_close(value: float, slack: float = 1) -> bool:
        """Tell whether a value is within `slack` tolerances of any accepted answer."""
        return any(abs(error_of(value, answer, unit)) <= slack * tolerance for answer in accepted)

    if is_close(given):
        return Verdict(True, Phrase("mark.right"))
    for mistake, corrected in _mistakes_in_result(given, unit):
        # Doubling a number doubles its rounding error too. Any more slack would guide a guesser.
        if is_close(corrected, slack=2 if corrected == 2 * given else 1):
            return Verdict(False, Phrase(f"mark.{mistake}"))
    for mistake, result in wrong_answers:
        is_that_result = abs(error_of(given, result, unit)) <= 2 * tolerance
        if is_that_result and not is_close(result):
            return Verdict(False, Phrase(f"mark.{mistake}"))
    if places and is_close(given, _ROUNDING_SLACK):
        return Verdict(False, Phrase("mark.digits"))
    return Verdict(False, Phrase("mark.wrong"))


def _mistakes_in_result(given: float, unit: str) -> list[tuple[str, float]]:
    """List the mistakes that could be in a final number, each with the number as corrected."""
    mistakes = [("sign", -given)]
    if UNITS[unit] is DEGREES and abs(given) < LARGEST_IN_RADIANS:
        mistakes.append(("radians", math.degrees(given)))
    if unit == "direction":  # the angle was measured from broadside, and not from the axis
        mistakes += [("complement", 90 - given), ("complement", 90 + given)]
    if unit.startswith("dB"):  # 10 log was used for 20 log, or the reverse
        return [*mistakes, ("ten-or-twenty", 2 * given), ("ten-or-twenty", given / 2)]
    return [*mistakes, ("half", 2 * given), ("double", given / 2)]
