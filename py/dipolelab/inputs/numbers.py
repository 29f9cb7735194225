"""Numbers as people type them: 2,4 GHz, λ/4, −π/2, ๑๐. Text is matched, never evaluated."""

import math
import re

_LOOKALIKES = str.maketrans(
    {
        **{chr(0x0E50 + digit): str(digit) for digit in range(10)},  # Thai
        **{chr(0xFF01 + offset): chr(0x21 + offset) for offset in range(94)},  # full-width
        **dict.fromkeys("−–—‐‑", "-"),
        **dict.fromkeys("º˚", "°"),
        **dict.fromkeys("×·", "*"),
        **dict.fromkeys("⁄∕", "/"),
        **dict.fromkeys("\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"),  # invisible
        # The space keeps 1½ from becoming 11/2.
        **{"½": " 1/2", "¼": " 1/4", "¾": " 3/4"},
    }
)
_DIGITS = r"[0-9.,]+(?:e[+-]?[0-9]+)?"
_VALUE = rf"([+-]?) ?({_DIGITS})? ?(?:\*? ?([λπ]))? ?(?:/ ?({_DIGITS}))? ?\*? ?([^0-9]*)"
_PLAIN = re.compile(r"-?[0-9]{1,20}(\.[0-9]{1,20})?(e[+-]?[0-9]{1,3})?")
_LONGEST = 64


def clean(text: str) -> str:
    """Lower case, with ASCII digits and signs, and single spaces between words only."""
    return " ".join(text.translate(_LOOKALIKES).casefold().split())


def _readings(digits: str) -> list[float]:
    """Each number that a run of digits, dots and commas could mean."""
    mantissa, _, exponent = digits.partition("e")
    forms = []
    if re.fullmatch(r"[0-9]+[.,]?[0-9]*|[.,][0-9]+", mantissa):
        forms.append(mantissa.replace(",", "."))
    if re.fullmatch(r"[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?", mantissa):
        forms.append(mantissa.replace(",", ""))
    elif not forms and re.fullmatch(r"[1-9][0-9]{0,2}(\.[0-9]{3})+(,[0-9]*)?", mantissa):
        forms.append(mantissa.replace(".", "").replace(",", "."))
    return [float(f"{form}e{exponent or 0}") for form in forms]


def read(text: str) -> tuple[list[float], str]:
    """The possible values of a typed number (none, one, or two for "1,000") and its unit."""
    if _PLAIN.fullmatch(text):  # long lists are read ten times faster for this
        return [float(text)], ""
    if len(text) > 4 * _LONGEST or len(text := clean(text)) > _LONGEST:
        return [], ""
    text = re.sub(r"(?<=[0-9]) (?=[0-9]{3}(?![0-9]))", "", text)
    text = re.sub(r"lambda|wavelengths?", "λ", text).replace("pi", "π")
    match = re.fullmatch(_VALUE, text)
    if not match or not (match[2] or match[3]):
        return [], ""
    sign, top, symbol, bottom, unit = match.groups()
    scale = -1.0 if sign == "-" else 1.0
    if symbol:
        implied = "rad" if symbol == "π" else "λ"
        if unit and not unit.startswith(implied):
            return [], ""
        scale, unit = scale * (math.pi if symbol == "π" else 1), unit or implied
    tops, bottoms = _readings(top or "1"), _readings(bottom or "1")
    return [scale * a / b for a in tops for b in bottoms if b], unit.replace(" ", "")
