"""Read numbers as people type them, such as 2,4 GHz, λ/4, −π/2, 2/pi and ๑๐.

The text is matched against a pattern. It is never evaluated as code.
"""

import math
import re
from typing import NamedTuple

#: Characters that keyboards and word processors produce, and the plain ones that they stand for.
_LOOKALIKES = str.maketrans(
    {
        **{chr(0x0E50 + digit): str(digit) for digit in range(10)},  # Thai digits
        **{chr(0xFF01 + offset): chr(0x21 + offset) for offset in range(94)},  # full-width ASCII
        **dict.fromkeys("−–—‐‑", "-"),
        **dict.fromkeys("º˚", "°"),
        **dict.fromkeys("×·", "*"),
        **dict.fromkeys("⁄∕", "/"),
        **dict.fromkeys("\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"),  # invisible, so removed
        # The space keeps 1½ from becoming 11/2.
        **{"½": " 1/2", "¼": " 1/4", "¾": " 3/4"},
    }
)
_LONGEST_NUMBER = 64  # characters

#: A number that `float` can read just as it is.
_PLAIN_NUMBER = re.compile(r"-?[0-9]{1,20}(\.[0-9]{1,20})?(e[+-]?[0-9]{1,3})?")
_DIGITS = r"[0-9.,]+(?:e[+-]?[0-9]+)?"
#: The symbol π, but not at the start of a word: "pin" is not π with the unit "n".
_PI = r"π(?=rad|[^a-z]|$)"
#: What may follow a slash: 4, π or (2π). The last needs its brackets, since 1/2π is ambiguous.
_DIVISOR = (
    rf"(?P<denominator>{_DIGITS})"
    rf"|(?P<pi_divisor>{_PI}|\( ?(?:(?P<pi_multiple>{_DIGITS}) ?\*? ?)?π ?\))"
)
#: The general form, as in "-3π/2 rad". It needs a numerator or a symbol, and the rest is optional.
_GENERAL_NUMBER = re.compile(
    r"(?P<sign>[+-]?) ?"
    rf"(?P<numerator>{_DIGITS})? ?"
    rf"(?:\*? ?(?P<symbol>λ|{_PI}))? ?"
    rf"(?:/ ?(?:{_DIVISOR}))? ?"
    r"\*? ?(?P<unit>[^0-9]*)"
)
_SPACE_BETWEEN_THOUSANDS = re.compile(r"(?<=[0-9]) (?=[0-9]{3}(?![0-9]))")


class TypedNumber(NamedTuple):
    """What a typed number could mean."""

    #: Usually one value. There are none if the text is not a number, and two for a text such as
    #: "1,000", whose comma could be a decimal mark or could separate thousands.
    values: list[float]
    #: The text after the number, in lower case. The caller decides whether it is a valid unit.
    unit: str


def clean(text: str) -> str:
    """Return text in lower case, with ASCII digits and signs, and one space between its words."""
    return " ".join(text.translate(_LOOKALIKES).casefold().split())


def read(text: str, *, unit_of_pi: str = "rad") -> TypedNumber:
    """Split a typed number into its possible values and its unit.

    >>> read("3λ/2")
    TypedNumber(values=[1.5], unit='λ')
    >>> read("2,400 MHz")
    TypedNumber(values=[2.4, 2400.0], unit='mhz')

    A multiple of π that has no unit, such as "pi/2", is usually an angle, so it gets the unit
    "rad". For any other quantity, pass `unit_of_pi=""`. Dividing by π implies no unit.

    >>> read("2pi").unit, read("2pi", unit_of_pi="").unit, read("2/pi").unit
    ('rad', '', '')
    """
    if _PLAIN_NUMBER.fullmatch(text):  # this shortcut reads a long list ten times faster
        return TypedNumber([float(text)], "")
    match = _match_general_number(text)
    if match is None:
        return TypedNumber([], "")

    factor = -1.0 if match["sign"] == "-" else 1.0
    unit = match["unit"]
    if match["symbol"] == "λ":
        if unit and not unit.startswith("λ"):  # a second unit, as in "λ/4 cm"
            return TypedNumber([], "")
        unit = unit or "λ"
    if match["symbol"] == "π":
        factor *= math.pi
        unit = unit or unit_of_pi
    if match["pi_divisor"]:
        factor /= math.pi
    values = [
        factor * numerator / denominator
        for numerator in _possible_values(match["numerator"] or "1")
        for denominator in _possible_values(match["denominator"] or match["pi_multiple"] or "1")
        if denominator != 0
    ]
    return TypedNumber(values, unit.replace(" ", ""))


def _match_general_number(text: str) -> re.Match[str] | None:
    """Find the parts of a typed number, or return None if the text does not have that form."""
    if len(text) > 4 * _LONGEST_NUMBER:  # not worth cleaning, even if much of it is spaces
        return None
    text = clean(text)
    if len(text) > _LONGEST_NUMBER:
        return None
    text = _SPACE_BETWEEN_THOUSANDS.sub("", text)
    text = re.sub(r"lambda|wavelengths?", "λ", text).replace("pi", "π")
    match = _GENERAL_NUMBER.fullmatch(text)
    return match if match and (match["numerator"] or match["symbol"]) else None


def _possible_values(digits: str) -> list[float]:
    """Return each number that a run of digits, points and commas could mean.

    A single point is always a decimal point, but a single comma can be ambiguous.

    >>> _possible_values("1.500"), _possible_values("1,500"), _possible_values("1.500,5")
    ([1.5], [1.5, 1500.0], [1500.5])
    """
    mantissa, _, exponent = digits.partition("e")
    is_ungrouped = re.fullmatch(r"[0-9]+[.,]?[0-9]*|[.,][0-9]+", mantissa)
    is_grouped_by_commas = re.fullmatch(r"[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?", mantissa)
    is_grouped_by_points = re.fullmatch(r"[1-9][0-9]{0,2}(\.[0-9]{3})+(,[0-9]*)?", mantissa)
    spellings = []
    if is_ungrouped:
        spellings.append(mantissa.replace(",", "."))
    if is_grouped_by_commas:
        spellings.append(mantissa.replace(",", ""))
    if is_grouped_by_points and not spellings:
        spellings.append(mantissa.replace(".", "").replace(",", "."))
    return [float(f"{spelling}e{exponent or 0}") for spelling in spellings]
