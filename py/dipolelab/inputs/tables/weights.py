"""Import a table of weights, and perhaps of positions, as edits to a link.

An element's *weight* is the amplitude and phase with which it is fed. The table has a row for each
element. Its weights are applied to the link's present array, unless the user asks to use its
positions too. It then defines a *custom array*, in which every element has a position of its own.

A link holds a design's settings as text, such as "n=2&amp=1,0.5". Edits are new texts for its keys.
A *note* is a message that tells the user what was assumed about the table. A `ColumnReader` finds a
column by the quantity that it holds, such as "phase", and gives a default if there is none.

Call `read_cells_and_columns` and then `import_weights`. They are separate so that the page can show
how a table was understood, even when its values are then rejected.
"""

import cmath
import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from ...theory import Floats
from ...words import Phrase
from ..errors import Edits
from ..settings import AMPLITUDE, Settings
from . import cell_values, element_order, weight_settings
from .cell_table import CellTable, PlanarSize, read_table
from .cell_values import Amplitude
from .column_reader import ColumnReader, cell_error
from .columns import check_chosen, check_guessed, chosen_columns, guess_columns, with_length_unit
from .custom_array import read_custom_array
from .headings import COORDINATES, WEIGHT_QUANTITIES, Column, read_heading
from .weight_settings import ElementWeight

#: An amplitude is 1 / attenuation. A smaller attenuation is rejected, to avoid dividing by zero.
_LEAST_ATTENUATION = 1e-9


class ImportOptions(NamedTuple):
    """What the user has said about how a table is to be read."""

    column_meanings: Sequence[str] | None = None  # such as "phase_rad"; None to guess them
    transpose: bool = False  # exchange the rows and columns of a table without headings
    reverse_phases: bool = False  # change the sign of every phase
    use_positions: bool = False  # make a custom array with the table's positions
    length_unit: str | None = None  # of the positions and lengths for which the table gives none


class ImportedWeights(NamedTuple):
    """The result of importing a table."""

    row_weights: list[ElementWeight]  # in the order of the table's rows
    row_elements: list[int]  # the element that each row describes, counted from 0
    notes: list[Phrase]  # tell the user what was assumed
    edits: Edits  # apply the table to the link


def read_cells_and_columns(
    text: str, settings: Settings, options: ImportOptions
) -> tuple[CellTable, list[Column]]:
    """Split text into a table with one row for each element, and decide what each column holds."""
    # A planar array's weights may be laid out like the array, with one cell for each element.
    may_be_matrix = settings.array == "planar" and not options.use_positions
    planar_size = PlanarSize(settings.nx, settings.ny) if may_be_matrix else None
    table = read_table(text, planar_size, transpose=options.transpose)
    if options.column_meanings is None:
        columns = guess_columns(table, use_positions=options.use_positions)
    else:
        columns = chosen_columns(table, options.column_meanings)
    if options.length_unit:
        columns = with_length_unit(columns, options.length_unit)
    return table, columns


def import_weights(
    table: CellTable,
    columns: list[Column],
    settings: Settings,
    options: ImportOptions,
    array_positions: Callable[[], Floats],
) -> ImportedWeights:
    """Read each element's weight from a table, and make the edits that apply the weights.

    `array_positions` must return the positions that the link's array would have, if it had as many
    elements as the table has rows. It is called only if the table has positions too. The two sets
    of positions are then compared, to find which element each row describes.
    """
    columns_were_guessed = options.column_meanings is None
    if columns_were_guessed:
        check_guessed(table, columns, use_positions=options.use_positions)
    else:
        check_chosen(columns, use_positions=options.use_positions)

    reader = ColumnReader(table, columns)
    row_weights = _read_weights(reader, options.reverse_phases)
    notes = [table.rearrangement] if table.rearrangement else []  # such as that it was transposed
    if columns_were_guessed:
        notes += _notes_on_guesses(table, columns, reader)

    if not options.use_positions:  # the weights are for the array that the link already has
        weight_settings.check_element_count(reader.row_count, settings)
        row_elements, order_notes = _match_rows_to_array(reader, settings, array_positions)
        weights = element_order.in_element_order(row_weights, row_elements)
        edits = weight_settings.edits_for_array(weights, settings)
        return ImportedWeights(row_weights, row_elements, notes + order_notes, edits)

    # The table describes a new custom array.
    row_elements = _match_rows_by_label(reader)
    weights = element_order.in_element_order(row_weights, row_elements)
    array_edits, array_notes = read_custom_array(reader, row_elements, settings.wavelength)
    if any(map(reader.has, WEIGHT_QUANTITIES)):
        edits = weight_settings.edits_for_weights(weights)
    else:  # the table gives no amplitudes or phases, so the link's steering is kept
        edits = weight_settings.edits_without_weights(
            weights, settings, has_on_column=reader.has("on")
        )
    return ImportedWeights(row_weights, row_elements, notes + array_notes, {**edits, **array_edits})


def _match_rows_to_array(
    reader: ColumnReader, settings: Settings, array_positions: Callable[[], Floats]
) -> tuple[list[int], list[Phrase]]:
    """Return the element that each row describes, and a note if the positions are not the array's.

    Positions are tried before labels, since the table may number its elements in another order.
    """
    row_positions = _read_positions(reader, settings)
    if row_positions is None:
        return _match_rows_by_label(reader), []
    row_elements = element_order.by_position(row_positions, array_positions())
    if row_elements is None:
        return _match_rows_by_label(reader), [Phrase("table.positions")]
    return row_elements, []


def _match_rows_by_label(reader: ColumnReader) -> list[int]:
    """Return the element that each row describes, by its number or name, or else by its order."""
    if reader.has("element"):
        return element_order.by_label(reader.cells("element"))
    return list(range(reader.row_count))


def _read_weights(reader: ColumnReader, reverse_phases: bool) -> list[ElementWeight]:
    """Read the weight in each row. By default, its amplitude is 1, its phase is 0, and it is on."""
    if reader.has("complex") or reader.has("real") or reader.has("imag"):
        values = _read_complex_weights(reader)
        amplitudes = [abs(value) for value in values]
        phases = [math.degrees(cmath.phase(value)) for value in values]
    else:
        amplitudes = _read_amplitudes(reader)
        phases = _read_phases(reader)
    if reverse_phases:
        phases = [-phase for phase in phases]
    are_on = reader.values("on", lambda cell, _unit: cell_values.read_is_on(cell), default=True)
    return list(map(ElementWeight, amplitudes, phases, are_on))


def _read_complex_weights(reader: ColumnReader) -> list[complex]:
    """Read weights that are given as complex numbers, or as real and imaginary parts."""
    # The table uses only one of the two forms, so the other adds zero.
    complexes = reader.values("complex", cell_values.read_real_or_complex, default=0j)
    reals = reader.values("real", cell_values.read_real_or_complex, default=0j)
    imags = reader.values("imag", cell_values.read_real_or_complex, default=0j)
    return [
        value + real + 1j * imag for value, real, imag in zip(complexes, reals, imags, strict=True)
    ]


def _read_amplitudes(reader: ColumnReader) -> list[float]:
    """Read each row's amplitude as a field quantity, such as a voltage, and not as a power.

    The cells may be given as fields, as powers or in decibels. A column that mixes these, such as
    volts with watts, is rejected because its values cannot be compared.
    """
    default = Amplitude(value=1.0, given_as="field")
    amplitudes = reader.values("amplitude", cell_values.read_amplitude, default)
    for index, amplitude in enumerate(amplitudes):
        if amplitude.given_as != amplitudes[0].given_as:
            cell = reader.cells("amplitude")[index]
            raise cell_error("amplitude", cell, Phrase("error.mixed-units"))
    values = [amplitude.value for amplitude in amplitudes]
    is_attenuation = reader.column("amplitude").is_negated
    if is_attenuation:
        for value, cell in zip(values, reader.cells("amplitude"), strict=True):
            if value < _LEAST_ATTENUATION:
                raise cell_error("amplitude", cell, Phrase("error.attenuation"))
        return [1 / value for value in values]
    # A level such as 200 dB gives a larger amplitude than a link allows. Only the ratios of the
    # amplitudes matter, so in that case they are all scaled down.
    largest = max(map(abs, values), default=0)
    return [value / largest for value in values] if largest > AMPLITUDE.high else values


def _read_phases(reader: ColumnReader) -> list[float]:
    """Read the phases in degrees, with a lead as positive."""
    phases = reader.values("phase", cell_values.read_angle, default=0.0)
    is_lag = reader.column("phase").is_negated
    return [-phase for phase in phases] if is_lag else phases


def _read_positions(reader: ColumnReader, settings: Settings) -> Floats | None:
    """Read each row's x, y and z in wavelengths, or return None if they cannot tell rows apart.

    That happens if all the rows have the same position, as they do in a table with no positions.
    """
    read_length = partial(cell_values.read_length, wavelength=settings.wavelength)
    positions = np.transpose([reader.values(axis, read_length, 0.0) for axis in COORDINATES])
    is_planar = settings.array == "planar"
    # A column whose unit is "index" counts elements, so the array's spacing gives the distance.
    if reader.column("x").unit == "index":
        positions[:, 0] *= settings.dx if is_planar else settings.d
    if reader.column("y").unit == "index":
        positions[:, 1] *= settings.dy if is_planar else settings.d
    return positions if np.ptp(positions, axis=0).any() else None


def _notes_on_guesses(
    table: CellTable, columns: list[Column], reader: ColumnReader
) -> list[Phrase]:
    """Tell the user what was assumed about the columns, wherever the assumption could be wrong."""
    notes = []
    if not table.has_headings:
        meanings = ", ".join(column.meaning for column in columns)
        notes.append(Phrase("table.assumed", columns=meanings))
    for heading, column in zip(table.headings, columns, strict=True):
        decibels_were_inferred = column.unit == "db" and read_heading(heading).unit != "db"
        if decibels_were_inferred:
            notes.append(Phrase("table.decibels"))
    if _phases_seem_too_small_for_degrees(reader):
        # Suggest another reading. A negative amplitude hints that the columns are Re and Im.
        may_be_real_and_imaginary = not table.has_headings and min(_read_amplitudes(reader)) < 0
        notes.append(Phrase("table.parts" if may_be_real_and_imaginary else "table.radians"))
    return notes


def _phases_seem_too_small_for_degrees(reader: ColumnReader) -> bool:
    """Say whether phases that have no unit, and so were read as degrees, may really be radians.

    They may be if they all lie within ±2π, and are not all whole numbers.
    """
    if not reader.has("phase") or reader.column("phase").unit:
        return False
    phases = _read_phases(reader)
    return max(map(abs, phases)) <= math.tau and any(phase % 1 for phase in phases)
