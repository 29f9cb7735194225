"""Read the number that a student types as the answer to an exercise, and mark it right or wrong.

A wrong answer is compared with the results of common mistakes, so that the comment can name the
mistake. A `Phrase` is a message that is named by a key, such as "mark.sign", and translated later.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ..inputs.kinds import DECIBELS, DEGREES, PLAIN, Number, Units
from ..words import Phrase

#: How an answer may be typed, for each `unit` that a lesson can ask for. The dictionary in a
#: `Units` gives the factor for each suffix. For example, "2 m" is read as 200 if the unit is "cm".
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
    # θ runs from 0° to 180°, but a polar plot's angles run to 360°. So 300° there means θ = 60°.
    if unit == "direction":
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

    The question asks for `places` decimal places, and the *tolerance* is half of the last place.
    The number is right if it is within the tolerance of any of `answers`, either exact or rounded.
    For example, with the answer 1.23 and one place, anything from 1.15 to 1.28 is right.

    `wrong_answers` lists the mistakes that a student could make while working out this exercise.
    Each is the name of a mistake, with the number to which that mistake leads.
    """
    given = read(text, unit)
    # The extra millionth stops floating-point error from rejecting a number right at the limit.
    tolerance = 0.5 * 10.0**-places * (1 + 1e-6)
    accepted = [*answers, *(round(answer, places) for answer in answers)]

    def is_close(value: float, slack: float = 1) -> bool:
        """Tell whether a value is within `slack` tolerances of any accepted answer."""
        return any(abs(error_of(value, answer, unit)) <= slack * tolerance for answer in accepted)

    if is_close(given):
        return Verdict(True, Phrase("mark.right"))
    for mistake, corrected in _mistakes_in_result(given, unit):
        # Doubling a number doubles its rounding error too, so that correction gets twice the
        # tolerance. The others do not, because the comment would then help a student to guess.
        if is_close(corrected, slack=2 if corrected == 2 * given else 1):
            return Verdict(False, Phrase(f"mark.{mistake}"))
    for mistake, result in wrong_answers:
        is_that_result = abs(error_of(given, result, unit)) <= 2 * tolerance
        # With some numbers, a mistake happens to give the right answer. It is then not blamed.
        if is_that_result and not is_close(result):
            return Verdict(False, Phrase(f"mark.{mistake}"))
    # The advice to keep more digits is given only if the question asks for decimal places.
    if places and is_close(given, _ROUNDING_SLACK):
        return Verdict(False, Phrase("mark.digits"))
    return Verdict(False, Phrase("mark.wrong"))


def _mistakes_in_result(given: float, unit: str) -> list[tuple[str, float]]:
    """List the common mistakes that could be in the `given` number, whatever the exercise is.

    Each comes with the number that the student would have typed without that mistake. For example,
    "half" means that the student gave half of the answer, so its corrected number is 2 × `given`.
    """
    mistakes = [("sign", -given)]
    if UNITS[unit] is DEGREES and abs(given) < LARGEST_IN_RADIANS:
        mistakes.append(("radians", math.degrees(given)))
    if unit == "direction":  # the angle was measured from broadside, and not from the axis
        mistakes += [("complement", 90 - given), ("complement", 90 + given)]
    if unit.startswith("dB"):  # 10 log was used for 20 log, or the reverse
        return [*mistakes, ("ten-or-twenty", 2 * given), ("ten-or-twenty", given / 2)]
    return [*mistakes, ("half", 2 * given), ("double", given / 2)]
