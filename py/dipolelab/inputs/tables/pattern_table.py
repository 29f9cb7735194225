"""Read a radiation pattern that the student imports, as a table of angle and level.

The text becomes cells in the same way as a table of weights. Each column is then given a *meaning*,
which is one of `MEANINGS`. A *level* is the strength of the radiation, as a field, a power or in
dB. A *note* tells the user about a guess that may be wrong.
"""

import math
import re
from collections.abc import Sequence

import numpy as np

from ...words import Phrase, quoted
from .. import own_pattern
from ..errors import InputError
from ..own_pattern import OwnPattern
from . import cell_values
from .cell_table import CellTable, read_table
from .column_reader import ColumnReader
from .headings import Column, words_of

#: The meanings that a column can have. Each names a quantity, and a unit that `cell_values` knows.
MEANINGS = {
    "angle_deg": Column("angle", "deg"),
    "angle_rad": Column("angle", "rad"),
    "level_db": Column("level", "db"),
    "field": Column("level", ""),
    "power": Column("level", "w"),
    "ignore": Column("ignore"),
}

_ANGLE_WORDS = {
    *("angle", "ang", "theta", "θ", "phi", "φ", "azimuth", "az", "elevation", "el", "bearing"),
    *("deg", "rad", "มุม"),
}
_MAGNITUDE_WORDS = {"magnitude", "mag"}
_FIELD_WORDS = {"field", "e", "af", "voltage", "v", "mv", "amplitude", "สนาม", *_MAGNITUDE_WORDS}
_POWER_WORDS = {"power", "p", "w", "mw", "gain", "directivity", "intensity", "กำลัง"}
_OTHER_LEVEL_WORDS = {"level", "rssi", "pattern", "total", "ระดับ"}
_DECIBELS = re.compile(r"(?<![a-z])db|(?-i:dB)", re.IGNORECASE)  # dB, dBm, dBi, gain_db, GaindB
_WEAKEST_FIELD = 1e-100  # stands for a field of zero, which has no level in dB


def read_cells(text: str) -> CellTable:
    """Split text into a table with one row for each point of the pattern."""
    table = read_table(text)
    if table.has_headings:
        return table
    # numpy writes its headings in a comment. `read_table` knows only the headings of weights, so it
    # may have put that comment in the preamble, with the titles above the table.
    last_title = table.preamble.rpartition("\n")[2].strip()
    names = re.split(r"[\s,;]+", last_title)
    is_row_of_headings = len(names) == len(table.headings) and any(map(_is_angle, names))
    return table._replace(headings=names) if is_row_of_headings else table


def guess_meanings(table: CellTable) -> tuple[list[str], list[Phrase]]:
    """Return the likeliest meaning of each column, and a note for each guess that may be wrong."""
    meanings = ["ignore"] * len(table.headings)
    numeric = _numeric_columns(table)
    if len(numeric) < 2:
        return meanings, []
    varying = _varying_columns(table, numeric)

    named_angles = [index for index in varying if _is_angle(table.headings[index])]
    angle_column = (named_angles or varying or numeric)[0]  # the first, in order of preference
    level_columns = _level_columns(table, numeric, varying, angle_column)
    if not level_columns or len(named_angles) > 1:  # with two varying angles, it is not one plane
        return meanings, []

    level_column = level_columns[0]
    meanings[angle_column], angle_notes = _angle_meaning(table, angle_column)
    meanings[level_column], level_notes = _level_meaning(table, level_column)
    notes = angle_notes + level_notes
    if len(level_columns) > 1:
        notes.insert(0, Phrase("table.pattern.several", number=level_column + 1))
    return meanings, notes


def _level_columns(
    table: CellTable, numeric: list[int], varying: list[int], angle_column: int
) -> list[int]:
    """Return the indexes of the columns that are most likely to hold the level."""
    candidates = [
        index for index in numeric if index != angle_column and not _is_angle(table.headings[index])
    ]
    named = [index for index in candidates if _is_level(table.headings[index])]
    changing = [index for index in candidates if index in varying]
    # An omnidirectional pattern has a constant level, which is then taken from the last column.
    return named or changing or candidates[-1:]


def _numeric_columns(table: CellTable) -> list[int]:
    """Return the indexes of the columns that hold numbers."""
    # Several rows are examined, so that one bad cell does not hide its column. That cell is later
    # reported with its line number.
    first_rows = table.rows[:20]
    indexes = range(len(table.headings))
    return [index for index in indexes if any(_is_value(row[index].text) for row in first_rows)]


def _varying_columns(table: CellTable, numeric: list[int]) -> list[int]:
    """Return those of the `numeric` columns that vary, except for one that only numbers the rows.

    A constant column is of no use: a field solver repeats the frequency in every row, for example.
    """
    varying = [index for index in numeric if len(set(table.column_texts(index))) > 1]
    starts_with_row_numbers = (
        len(varying) > 2
        and table.has_headings
        and not _is_angle(table.headings[varying[0]])
        and cell_values.counts_up(table.column_texts(varying[0])[:50])
    )
    return varying[1:] if starts_with_row_numbers else varying


def read_pattern(table: CellTable, meanings: Sequence[str]) -> OwnPattern:
    """Read the points, given the meaning of each column, or raise InputError."""
    if len(meanings) != len(table.headings):
        width = len(table.headings)
        raise InputError(Phrase("error.columns.count", given=len(meanings), width=width))
    for meaning in meanings:
        if meaning not in MEANINGS:
            known = ", ".join(MEANINGS)
            raise InputError(Phrase("error.columns.unknown", name=quoted(meaning), known=known))
    columns = [MEANINGS[meaning] for meaning in meanings]
    quantities = [column.quantity for column in columns]
    if quantities.count("angle") != 1 or quantities.count("level") != 1:
        raise InputError(Phrase("error.columns.pattern"))

    reader = ColumnReader(table, columns)
    # The reader converts each angle to degrees, and each level to a field. Both columns exist, so
    # neither default is used.
    angles = reader.values("angle", cell_values.read_angle, default=0.0)
    fields = np.abs(reader.values("level", cell_values.read_real_or_complex, default=0j))
    if not fields.any():
        raise InputError(Phrase("error.pattern.zero"))
    return own_pattern.checked(angles, 20 * np.log10(np.maximum(fields, _WEAKEST_FIELD)))


def _is_value(text: str) -> bool:
    """Say whether a cell holds a number. A pattern may start in a null, at −∞ dB."""
    return cell_values.is_number(text) or text.casefold().lstrip("-−") in ("inf", "nan")


def _is_angle(heading: str) -> bool:
    """Say whether a heading names a direction. "E_theta (dB)" and "Phase (deg)" do not."""
    words = {*words_of(heading), *heading[:1]}  # `words_of` drops θ, so add the first character
    return not _is_level(heading) and "phase" not in words and bool(words & _ANGLE_WORDS)


def _is_level(heading: str) -> bool:
    """Say whether a heading names the strength of the radiation, on any scale."""
    level_words = _FIELD_WORDS | _POWER_WORDS | _OTHER_LEVEL_WORDS
    return bool(_DECIBELS.search(heading) or level_words.intersection(words_of(heading)))


def _bare_numbers(table: CellTable, index: int) -> list[float]:
    """Return the values in a column, leaving out any cell that has a unit or is not a number."""
    values = []
    for text in set(table.column_texts(index)):
        try:
            value = float(text.replace("−", "-"))
        except ValueError:
            continue
        if not math.isnan(value):
            values.append(value)
    return values


def _angle_meaning(table: CellTable, index: int) -> tuple[str, list[Phrase]]:
    """Choose degrees or radians: by the heading, or else by whether the angles stay within 2π."""
    words = words_of(table.headings[index])
    if "rad" in words or "deg" in words:
        return ("angle_rad" if "rad" in words else "angle_deg"), []
    angles = _bare_numbers(table, index)
    are_small = all(abs(angle) < math.tau + 0.01 for angle in angles)
    have_fractions = any(angle % 1 for angle in angles)
    if are_small and have_fractions:
        return "angle_rad", [Phrase("table.pattern.radians")]
    return "angle_deg", []


def _level_meaning(table: CellTable, index: int) -> tuple[str, list[Phrase]]:
    """Choose dB, field or power: by the heading, or else by whether any level is negative."""
    heading = table.headings[index]
    words, levels = set(words_of(heading)), _bare_numbers(table, index)
    if _DECIBELS.search(heading) or _DECIBELS.search(table.rows[0][index].text):
        return "level_db", []
    lowest, highest = min(levels, default=0), max(levels, default=0)
    if lowest < 0:
        # An array factor may change sign, but its peak is then positive. A magnitude has no sign.
        may_have_sign = words & _FIELD_WORDS and not words & _MAGNITUDE_WORDS
        peak_is_positive = highest >= -lowest
        if may_have_sign and peak_is_positive:
            return "field", [Phrase("table.pattern.signed")]
        return "level_db", [Phrase("table.pattern.decibels")]
    if words & _FIELD_WORDS:
        return "field", []
    if words & _POWER_WORDS:
        is_in_watts = words & {"w", "mw"}  # without a unit, "Gain" might be in dB
        return "power", [] if is_in_watts else [Phrase("table.pattern.power")]
    return "field", [Phrase("table.pattern.field")]
