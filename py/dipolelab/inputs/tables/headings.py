"""Interpret a column's heading: which quantity the column holds, and in which unit.

The column is in a table that a user imports, with a row for each element of an array. Such tables
come from many programs, so one quantity has many headings: "Phase (deg)", "phs", "txPhase". An
element's *weight* is its complex feed, which has an amplitude and a phase.

To recognise another heading, add its word to `_NAMES`. A new quantity also needs its units in
`_UNITS_OF`, and an entry in `MEANINGS` if users should be able to choose it.
"""

import re
from typing import Literal, NamedTuple

from .. import numbers
from ..kinds import LENGTH
from .cell_values import AMPLITUDE_UNITS, is_number

#: The sets of columns that can give a complex weight. A table uses only one of them.
WEIGHT_FORMS = {"amplitude", "phase"}, {"real", "imag"}, {"complex"}
WEIGHT_QUANTITIES = {quantity for form in WEIGHT_FORMS for quantity in form}
COORDINATES = ("x", "y", "z")
#: The quantities that are measured in metres or wavelengths.
DISTANCES = (*COORDINATES, "length", "diameter")
#: The weights and the positions. A row that names one of these is taken for the row of headings.
MAIN_QUANTITIES = {*WEIGHT_QUANTITIES, *COORDINATES}
#: The meanings that a user can choose for a column. Each is itself a valid heading.
MEANINGS = (
    *("amplitude", "amplitude_db", "amplitude_w", "phase_deg", "phase_rad"),
    *("real", "imag", "complex", "element", "on", *DISTANCES, "ignore"),
)

#: The words that name each quantity. If a heading names two quantities, the earlier one in this
#: table wins: "weight phase" is a phase, and "phase error" is ignored.
_NAMES = {
    "ignore": "ignore skip error err std sigma",
    "real": "real re ส่วนจริง",
    "imag": "imag imaginary im ส่วนจินตภาพ",
    "phase": "phase phases phs angle angles ang arg fase déphasage เฟส มุม",
    "complex": "complex",
    "amplitude": "amplitude amplitudes amp amps ampl amplitud magnitude magnitudes mag abs modulus"
    " betrag power attenuation attenuator atten loss weight weights excitation taper gain voltage"
    " current coefficient แอมพลิจูด ขนาด ค่าถ่วงน้ำหนัก",
    "length": "length lengths len ความยาว",
    "diameter": "diameter diam dia เส้นผ่านศูนย์กลาง",
    "x": "x ix col column east easting",
    "y": "y iy row north northing",
    "z": "z position pos up elev elevation altitude ตำแหน่ง",
    "on": "on enabled active เปิด",
    "element": "element elements elem n no number index idx id # port source antenna channel name"
    " อีลิเมนต์ ลำดับ ลำดับที่",
}
#: Names that often mean something else, and so lose to a clearer name in another column. If a table
#: has both "amplitude" and "current", the current is probably a computed result, and not the feed.
_VAGUE_NAMES = {"weight", "excitation", "taper", "gain", "voltage", "current", "angle", "name"}
#: Names for a coordinate that often mean something else: an angle, or the name of an element.
SURVEYING_NAMES = {"east", "north", "up", "elev", "elevation", "altitude"}
#: Names for a coordinate that count the columns or the rows of a grid.
_GRID_INDEX_NAMES = {"ix", "col", "column", "iy", "row"}
#: Symbols and units that stand for a quantity, but only in a heading that has no other words.
_SYMBOLS = {
    **dict.fromkeys(["a", "w", "i", "db"], "amplitude"),
    **dict.fromkeys(["phi", "φ", "ϕ", "ph", "deg", "rad"], "phase"),
    "q": "imag",
}
#: Words for a quantity that is counted the other way: 3 dB of loss is a level of −3 dB.
_NEGATING_WORDS = {"attenuation", "attenuator", "atten", "loss", "lag", "delay"}
#: Words for a setting of the hardware, such as "phase code", whose scale we cannot know.
_HARDWARE_WORDS = {"code", "word", "state", "bits", "lsb", "steps", "register"}
#: With more words than this, besides the quantity and its unit, the text is a title.
_MOST_OTHER_WORDS = 2

#: The units that a heading may give for each quantity. An "index" counts rows or columns of a grid.
_UNITS_OF = {
    "amplitude": tuple(AMPLITUDE_UNITS),
    "phase": ("deg", "rad", "pi"),
    **dict.fromkeys(DISTANCES, (*LENGTH.sizes, "index")),
}
#: For each unit's symbol, a pattern that matches its other spellings.
_UNIT_SPELLINGS = {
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
    "": "linear|lin|in",  # these name no unit, as in "Gain (linear)" and "Phase in degrees"
}

#: Where the words of "phaseDeg" and "magnitudedB" meet. "dB" itself is not split.
_CAMEL_CASE_BOUNDARY = re.compile(r"(?<=[a-z]{2})(?=[A-Z])(?<!d)|(?<=[a-z])(?=dB)")
#: Where the words of "phasedeg" and "portno" meet.
_BEFORE_SUFFIX = re.compile(
    r"(?<=[a-z]{3})(?=(?:db|deg|degrees?|rad|radians?|number|no|lin|linear)\b)"
)
#: A run of Latin, accented or Thai letters, or a sign that serves as a word.
_WORD = re.compile(r"[a-zλφϕ\u00e0-\u00ff\u0e01-\u0e4e]+|[°%#]")

#: How a column's quantity was recognised: by a word in `_NAMES`, by one in `_VAGUE_NAMES`, by one
#: in `_SYMBOLS`, or from the contents of its cells. `_STRONGEST_FIRST` ranks these kinds.
Evidence = Literal["name", "vague name", "symbol", "contents"]
_STRONGEST_FIRST: tuple[Evidence, ...] = ("name", "vague name", "symbol", "contents")


class Column(NamedTuple):
    """What one column of a table holds."""

    quantity: str = ""  # a key of `_NAMES`, or "" if the column is not recognised
    unit: str = ""  # "" if none is given
    is_negated: bool = False  # it holds an attenuation or a phase lag
    evidence: Evidence = "name"
    has_other_words: bool = False  # its heading has more than a quantity and a unit: "tx_phase"

    @property
    def doubt(self) -> tuple[int, bool]:
        """A sort key for how uncertain the quantity is.

        If two columns seem to hold the same quantity, the one with less doubt is used.
        """
        return _STRONGEST_FIRST.index(self.evidence), self.has_other_words

    @property
    def meaning(self) -> str:
        """The standard heading for such a column, such as "phase_deg" or "attenuation_db"."""
        name = self.quantity or "ignore"
        if self.is_negated:
            name = "attenuation" if name == "amplitude" else "phase_lag"
        unit = self.unit or ("deg" if self.quantity == "phase" else "")
        return f"{name}_{unit}" if unit else name


UNRECOGNISED = Column()


class _NamedQuantity(NamedTuple):
    """The quantity that a heading names, and the words of the heading that name it."""

    quantity: str
    words: list[str]
    evidence: Evidence


def read_heading(heading: str) -> Column:
    """Work out what a column holds from its heading alone.

    >>> read_heading("Excitation Phase [radians]").meaning, read_heading("Loss").meaning
    ('phase_rad', 'attenuation_db')
    >>> read_heading("Amplitude and phase") == UNRECOGNISED  # a title
    True
    """
    if is_number(heading):
        return UNRECOGNISED
    words = words_of(heading)
    # Text that names both amplitude and phase is a title, since a column holds only one of them.
    names_phase = any(word in _NAMES["phase"].split() for word in words)
    names_amplitude = "amplitude" in words or "magnitude" in words
    if (names_amplitude and names_phase) or _HARDWARE_WORDS.intersection(words):
        return UNRECOGNISED
    named = _named_quantity(words)
    # "Elevation (m)" is a height, but "Elevation (deg)" is a direction.
    has_angle_unit = "deg" in words or "rad" in words
    is_elevation_angle = has_angle_unit and not SURVEYING_NAMES.isdisjoint(words)
    if named is None or (named.quantity == "z" and is_elevation_angle):
        return UNRECOGNISED

    remaining_words = [word for word in words if word not in named.words]
    units = [word for word in remaining_words if word in _UNITS_OF.get(named.quantity, ())]
    # In "Magnitude (W)" the w is watts, but in "abs(w)" and "w_amp" it is the name of the weights.
    w_means_watts = (
        "W" in heading or "watt" in heading or heading.endswith("_w") or "power" in words
    )
    if not w_means_watts:
        units = [unit for unit in units if unit != "w"]
    other_word_count = len(remaining_words) - len(units)
    if other_word_count > _MOST_OTHER_WORDS:
        return UNRECOGNISED
    return Column(
        named.quantity,
        unit=units[-1] if units else _implied_unit(named.quantity, words, says_linear(heading)),
        is_negated=not _NEGATING_WORDS.isdisjoint(words),
        evidence=named.evidence,
        has_other_words=other_word_count > 0,
    )


def unit_in_heading(heading: str, quantity: str) -> str:
    """Return the unit that a heading gives, supposing that its column holds this quantity.

    This is for a column whose quantity was decided some other way, such as by the user's choice.

    >>> unit_in_heading("From the reflector (mm)", "x"), unit_in_heading("S21 [dB]", "phase")
    ('mm', '')
    """
    column = read_heading(heading)
    if column.quantity == quantity:
        return column.unit
    words = words_of(heading)
    # A heading of one letter, such as "W" or "A", is the column's name, and not watts or amperes.
    may_end_in_unit = len(words) > 1 or any(len(word) > 1 for word in words)
    return words[-1] if may_end_in_unit and words[-1] in _UNITS_OF.get(quantity, ()) else ""


def words_of(heading: str) -> list[str]:
    """Split a heading into lower-case words, with each unit written as its symbol."""
    return [symbol for word in _split_words(heading) if (symbol := unit_symbol(word))]


def says_linear(heading: str) -> bool:
    """Say whether a heading states that its values are plain numbers, and not decibels."""
    return not {"linear", "lin"}.isdisjoint(_split_words(heading))


def unit_symbol(word: str) -> str:
    """Return the symbol of a unit that is spelt out, and any other word unchanged.

    >>> unit_symbol("metres"), unit_symbol("phase")
    ('m', 'phase')
    """
    for symbol, spellings in _UNIT_SPELLINGS.items():
        if re.fullmatch(spellings, word):
            return symbol
    return word


def _split_words(heading: str) -> list[str]:
    """Split a heading into lower-case words.

    >>> _split_words("txPhase in degrees"), _split_words("|I| (dB)")
    (['tx', 'phase', 'in', 'degrees'], ['abs', 'i', 'db'])
    """
    text = re.sub(r"[(\[_]in\b", " inch", heading)  # as in "x (in)"; any other "in" is not a unit
    text = text.replace("|", " abs ", 1).replace("π", "pi")
    text = numbers.clean(_CAMEL_CASE_BOUNDARY.sub(" ", text[:80]))
    text = re.sub(r"[0-9] ?db", "", text)  # in "Chebyshev weights 30 dB", dB is not their unit
    text = _BEFORE_SUFFIX.sub(" ", text)
    return _WORD.findall(text)


def _named_quantity(words: list[str]) -> _NamedQuantity | None:
    """Find the quantity that a heading's words name, or else the one that its symbol stands for."""
    for quantity, names in _NAMES.items():
        if naming_words := [word for word in words if word in names.split()]:
            is_vague = _VAGUE_NAMES.issuperset(naming_words)
            return _NamedQuantity(quantity, naming_words, "vague name" if is_vague else "name")
    has_only_symbols = all(word in _SYMBOLS or word in AMPLITUDE_UNITS for word in words)
    if words and words[0] in _SYMBOLS and has_only_symbols:
        symbol = words[0]
        # The caller looks for a unit only among the words that do not name the quantity. A symbol
        # such as "rad" or "db" is the unit too, so it is left out of the naming words.
        naming_words = [symbol] if len(symbol) == 1 else []
        return _NamedQuantity(_SYMBOLS[symbol], naming_words, "symbol")
    return None


def _implied_unit(quantity: str, words: list[str], is_linear: bool) -> str:
    """Return the unit that goes without saying in a heading such as "Power", "Loss" or "Row".

    A power is in watts, and a row or a column of a grid is an "index". An attenuation is in dB,
    unless its heading says that it is linear (`is_linear`). It is then a ratio of amplitudes, and
    gets the unit "linear". An empty unit would not do: `Column.meaning` would be the bare heading
    "attenuation", which is read as dB.
    """
    names_an_index = quantity not in words and not _GRID_INDEX_NAMES.isdisjoint(words)
    if quantity in ("x", "y") and names_an_index:
        return "index"
    if "power" in words:
        return "w"
    is_attenuation = quantity == "amplitude" and not _NEGATING_WORDS.isdisjoint(words)
    if is_attenuation:
        return "linear" if is_linear else "db"
    return ""
