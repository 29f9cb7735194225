"""What a column's heading says that it holds."""

import re
from typing import NamedTuple

from .. import numbers
from ..kinds import LENGTH
from .cells import LEVELS, is_number

WAYS = {"amplitude", "phase"}, {"real", "imag"}, {"complex"}  # of giving a weight
WEIGHTS = {quantity for way in WAYS for quantity in way}
PLACES = {"x", "y", "z"}
#: The meanings to choose from. Each is also a heading that reads as itself.
MEANINGS = (
    *("amplitude", "amplitude_db", "amplitude_w", "phase_deg", "phase_rad"),
    *("real", "imag", "complex", "element", "on", "x", "y", "z", "length", "ignore"),
)

#: In a heading that has words of two rows, as "weight phase" has, the earlier row wins.
_WORDS = {
    "ignore": "ignore|skip|error|err|std|sigma",
    "real": "real|re|ส่วนจริง",
    "imag": "imag|imaginary|im|ส่วนจินตภาพ",
    "phase": "phase|phases|phs|angle|angles|ang|arg|fase|déphasage|เฟส|มุม",
    "complex": "complex",
    "amplitude": "amplitude|amplitudes|amp|amps|ampl|amplitud|magnitude|magnitudes|mag|abs|modulus"
    "|betrag|power|attenuation|attenuator|atten|loss|weight|weights|excitation|taper|gain|voltage|current"
    "|coefficient|แอมพลิจูด|ขนาด|ค่าถ่วงน้ำหนัก",
    "length": "length|lengths|len|ความยาว",
    "x": "x|ix|col|column",
    "y": "y|iy|row",
    "z": "z|position|pos|ตำแหน่ง",
    "on": "on|enabled|active|เปิด",
    "element": "element|elements|elem|n|no|number|index|idx|id|#|port|source|antenna|channel|name"
    "|อีลิเมนต์|ลำดับ|ลำดับที่",
}
#: Symbols that count only alone, and only if no other column says the same in words.
_SYMBOLS = {"a": "amplitude", "w": "amplitude", "i": "amplitude", "q": "imag"}
_SYMBOLS |= dict.fromkeys(["phi", "φ", "ϕ", "ph", "deg", "rad"], "phase") | {"db": "amplitude"}
_VAGUE = {"weight", "excitation", "taper", "gain", "voltage", "current", "angle", "name"}
_SPELLINGS = {
    "deg": "degs?|degrees?|°|องศา",
    "rad": "rads?|radians?|เรเดียน",
    "m": "met(?:er|re)s?",
    "cm": "centimet(?:er|re)s?",
    "mm": "millimet(?:er|re)s?",
    "ft": "feet|foot",
    "inch": "inches",
    "λ": "lambdas?|wavelengths?|wl",
    "w": "watts?",
    "v": "volts?",
    "": "linear|lin|in",
}
_UNITS = {
    "amplitude": LEVELS,
    "phase": ("deg", "rad", "pi"),
    **dict.fromkeys(["x", "y", "z", "length"], (*LENGTH.sizes, "index")),
}
_MOST_OTHER_WORDS = 2  # any more, and it is a title


class Column(NamedTuple):
    quantity: str = ""  # none, if the heading is not known
    unit: str = ""
    #: Of two columns that claim a quantity, the one in less doubt has it: 0 for its own name,
    #: 2 for a vague one, 4 for a symbol; and 1 more if other words stand beside that.
    doubt: int = 0
    negated: bool = False  # an attenuation or a lag

    @property
    def is_plain(self) -> bool:
        """Whether its heading has no words but the quantity's and the unit's."""
        return self.doubt % 2 == 0

    @property
    def meaning(self) -> str:
        """A heading that would read as the same column."""
        name = self.quantity or "ignore"
        if self.negated:
            name = "attenuation" if name == "amplitude" else "phase_lag"
        unit = self.unit or ("deg" if self.quantity == "phase" else "")
        return f"{name}_{unit}" if unit else name


def unit_named(word: str) -> str:
    """The usual symbol for a unit that is spelt out; any other word is returned as it is."""
    return next((unit for unit, names in _SPELLINGS.items() if re.fullmatch(names, word)), word)


def _words(heading: str) -> list[str]:
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z])(?<!d)|(?<=[a-z])(?=dB)", " ", heading[:80])
    text = re.sub(r"[0-9] ?db", "", numbers.clean(text))  # a level in a title is no unit
    text = re.sub(
        r"(?<=[a-z]{3})(?=(?:db|deg|degrees?|rad|radians?|number|no|lin|linear)\b)", " ", text
    )
    words = map(unit_named, re.findall(r"[a-zλφϕ\u00e0-\u00ff\u0e01-\u0e4e]+|[°%#]", text))
    return list(filter(None, words))


def read(heading: str) -> Column:
    if is_number(heading):
        return Column()
    words = _words(
        re.sub(r"[(\[_]in\b", " inch", heading).replace("|", " abs ", 1).replace("π", "pi")
    )
    named = {
        quantity: found
        for quantity, names in _WORDS.items()
        if (found := [word for word in words if word in names.split("|")])
    }
    if "phase" in named and {"amplitude", "magnitude"} & set(words):
        return Column()  # a title, such as "Amplitude and phase"
    if {"code", "word", "state", "bits", "lsb", "steps", "register"} & set(words):
        return Column()  # a setting of the hardware, on a scale that only its owner knows
    if named:
        quantity, own = next(iter(named.items()))
        doubt = 2 if set(own) <= _VAGUE else 0
    elif words and words[0] in _SYMBOLS and all(w in LEVELS or w in _SYMBOLS for w in words):
        quantity, doubt = _SYMBOLS[words[0]], 4
        own = words[:1] if len(words[0]) == 1 else []  # "rad" and "db" are units as well
    else:
        return Column()
    others = [word for word in words if word not in own]
    # In "abs(w)" and "w_amp" the w is a name, but in "Magnitude (W)" it is a unit.
    watts = "W" in heading or "watt" in heading or heading.endswith("_w") or "power" in words
    units = [w for w in others if w in _UNITS.get(quantity, ()) and (w != "w" or watts)]
    if len(others) - len(units) > _MOST_OTHER_WORDS:
        return Column()
    negated = bool({"attenuation", "attenuator", "atten", "loss", "lag", "delay"} & set(words))
    implied = "w" if "power" in words else "db" if negated and quantity == "amplitude" else ""
    if quantity in ("x", "y") and not {"x", "y"} & set(own):
        implied = "index"
    return Column(quantity, units[-1] if units else implied, doubt + int(others != units), negated)


def settled(columns: list[Column]) -> list[Column]:
    """The same columns, with one claim at most to each quantity, and one way to give weights."""
    quantities = {column.quantity for column in columns}
    if "imag" in quantities and "real" not in quantities:  # I and Q
        columns = [Column("real") if c == read("I") else c for c in columns]
    best: dict[str, int] = {}
    for index, column in sorted(enumerate(columns), key=lambda pair: pair[1].doubt):
        best.setdefault(column.quantity, index)
    way = max(WAYS, key=lambda way: len(way & best.keys()) / len(way))
    kept = {index for quantity, index in best.items() if quantity not in WEIGHTS - way}
    return [c if i in kept or not c.quantity else Column("ignore") for i, c in enumerate(columns)]
