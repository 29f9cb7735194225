"""Turn a table's positions, lengths and wire diameters into the settings of a custom array.

A *custom array* is one in which the user gives the position of every element. The table is one that
the user imports, with a row for each element. The `reader` gives its columns by the quantity that
each holds, such as "x" or "length".

A *link* holds a design's settings as text, such as "array=custom&x=0,0.5". The results are *edits*:
new texts for the keys of a link, such as {"x": "0,0.35m"}. They come with *notes*, which tell the
user what was assumed.
"""

from functools import partial

import numpy as np

from ...words import Phrase, metric_length, short
from ..errors import InputError
from ..kinds import LENGTH, List
from ..settings import MOST_PLACED, PER_ELEMENT_KEYS, TABLE
from . import cell_values
from .column_reader import ColumnReader
from .element_order import in_element_order
from .headings import COORDINATES

#: The settings that give each element of a custom array its position and its length.
_GEOMETRY_KEYS = [
    key
    for key in PER_ELEMENT_KEYS
    if isinstance(kind := TABLE[key].kind, List) and kind.units is LENGTH
]
#: Each of those settings is filled from the column of the same name, except for these.
_QUANTITY_FOR_KEY = {"lengths": "length"}
#: If every value of a coordinate is further than this from zero, in wavelengths, the table probably
#: gives places on a map or heights above sea level. Only the distances between the elements matter,
#: so that coordinate is then measured from its least value.
_FAR_FROM_ORIGIN = 40


def read_custom_array(
    reader: ColumnReader, row_elements: list[int], wavelength: float
) -> tuple[dict[str, str], list[Phrase]]:
    """Return the edits that make the table's array, and notes on what had to be assumed.

    `row_elements` gives the element that each row describes. `wavelength` is in metres.
    """
    if not any(map(reader.has, COORDINATES)):
        raise InputError(Phrase("error.no-positions"))
    if reader.row_count > MOST_PLACED:
        raise InputError(Phrase("error.rows.placed", given=reader.row_count, limit=MOST_PLACED))

    edits = {"array": "custom"}
    notes = _note_on_missing_unit(reader, wavelength)
    for key in _GEOMETRY_KEYS:
        quantity = _QUANTITY_FOR_KEY.get(key, key)
        if not reader.has(quantity):
            edits[key] = ""  # clear any list in the link, which described the previous array
            continue
        values = _in_wavelengths(reader, quantity, wavelength)
        is_far = quantity in COORDINATES and min(map(abs, values)) > _FAR_FROM_ORIGIN
        if is_far:
            notes.append(Phrase("table.moved", axis=quantity))
        origin = min(values) if is_far else 0
        read_cell = partial(cell_values.read_length_for_link, wavelength=wavelength, origin=origin)
        row_texts = reader.values(quantity, read_cell, default="")
        edits[key] = ",".join(in_element_order(row_texts, row_elements))

    if reader.has("diameter"):
        edits["radius"], diameter_notes = _wire_radius(reader, wavelength)
        notes += diameter_notes
    return edits, notes


def _in_wavelengths(reader: ColumnReader, quantity: str, wavelength: float) -> list[float]:
    """Read a column of distances. If the table has no such column, they are all zero."""
    return reader.values(quantity, partial(cell_values.read_length, wavelength=wavelength), 0.0)


def _has_no_unit(reader: ColumnReader, quantity: str) -> bool:
    """Say whether the table has this column, but neither its heading nor its cells give a unit."""
    if not reader.has(quantity) or reader.column(quantity).unit:
        return False
    return not any(LENGTH.unit_in(cell.text) for cell in reader.cells(quantity))


def _note_on_missing_unit(reader: ColumnReader, wavelength: float) -> list[Phrase]:
    """Return a note if numbers without a unit were read as wavelengths.

    The note gives the array's resulting size, from which the user can see if that was wrong.
    """
    if not any(_has_no_unit(reader, quantity) for quantity in (*COORDINATES, "length")):
        return []
    size = max(float(np.ptp(_in_wavelengths(reader, axis, wavelength))) for axis in COORDINATES)
    return [Phrase("table.no-unit", size=short(size, 3), metres=metric_length(size * wavelength))]


def _wire_radius(reader: ColumnReader, wavelength: float) -> tuple[str, list[Phrase]]:
    """Return the text for the setting `radius`, and a note that gives the diameter that is used.

    The lab has one radius for all the wires, so it is half of the table's mean diameter.
    """
    diameters = _in_wavelengths(reader, "diameter", wavelength)
    mean = sum(diameters) / len(diameters)
    unit = reader.column("diameter").unit or LENGTH.unit_in(reader.cells("diameter")[0].text)
    # A diameter in a physical unit gives a radius in metres, which stays fixed as the frequency
    # changes. Any other gives a radius in wavelengths.
    text = f"{mean * wavelength / 2:.6g}m" if unit in LENGTH.metric else f"{mean / 2:.6g}"
    diameters_differ = max(diameters) > min(diameters) * (1 + 1e-9)
    key = "table.diameters" if diameters_differ else "table.diameter"
    return text, [Phrase(key, diameter=metric_length(mean * wavelength))]
