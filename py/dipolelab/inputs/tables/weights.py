"""From a table to each element's weight, and to the settings that feed it."""

import cmath
import math
from collections.abc import Callable, Iterable, Sequence
from functools import cache, partial
from typing import NamedTuple, TypeVar

import numpy as np

from ...theory import Floats
from ...words import Phrase, quoted
from .. import encoding
from ..errors import Edits, InputError
from ..settings import MOST_IN_A_LINE, MOST_PLACED, Settings
from . import cells, columns, headings, layout, order
from .headings import PLACES, Column
from .layout import Cell, Table
from .sheets import refusal

T = TypeVar("T")

#: Rounding scatters a null of high order, so weights keep every digit while a link can hold them.
_EXACT_UP_TO = 4096  # elements


class Choices(NamedTuple):
    """What the user has said about a table."""

    columns: Sequence[str] | None = None
    swap: bool = False  # its rows and columns
    reverse: bool = False  # the sign of its phases
    place: bool = False  # take its positions too, and make a custom array


class Feed(NamedTuple):
    amplitude: float
    phase: float  # degrees
    on: bool = True


class Imported(NamedTuple):
    feeds: list[Feed]  # for each row of the table
    elements: list[int]  # the element, from 0, that each row feeds
    notes: list[Phrase]  # what was assumed
    edits: Edits


def laid_out(text: str, settings: Settings, choices: Choices) -> tuple[Table, list[Column]]:
    """The table with a row for each element, and what each column is taken for."""
    encoding.check_size(text)
    grid = (settings.nx, settings.ny) if settings.array == "planar" and not choices.place else None
    table = layout.table_in(text, grid, swap=choices.swap)
    if choices.columns is None:
        return table, columns.guessed(table, place=choices.place)
    return table, columns.chosen(table, choices.columns)


class _Reader:
    """Reads a table by quantity, and names the cell that is at fault."""

    def __init__(self, table: Table, meanings: list[Column]) -> None:
        self.size = len(table.rows)
        self.columns = {column.quantity: column for column in meanings}
        self.cells = {c.quantity: [row[i] for row in table.rows] for i, c in enumerate(meanings)}

    def __call__(self, quantity: str, read: Callable[[str, str], T], absent: T) -> list[T]:
        if quantity not in self.columns:
            return [absent] * self.size
        values, unit, read = [], self.columns[quantity].unit, cache(read)  # cells repeat
        for cell in self.cells[quantity]:
            try:
                values.append(read(cell.text, unit))
            except InputError as error:
                raise self.refusal(quantity, cell, error.cause) from None
        return values

    def refusal(self, quantity: str, cell: Cell, cause: Phrase) -> InputError:
        name = Phrase(f"column.{quantity}")
        return refusal("cell", cell.row, column=name, value=quoted(cell.text), cause=cause)


def _amplitudes(read: _Reader) -> list[float]:
    levels = read("amplitude", cells.level, (1.0, "field"))
    for index, (_, measure) in enumerate(levels):
        if measure != levels[0][1]:
            cell = read.cells["amplitude"][index]
            raise read.refusal("amplitude", cell, Phrase("error.mixed-units"))
    if read.columns.get("amplitude", Column()).negated:
        return [1 / max(level, 1e-9) for level, _ in levels]
    return [level for level, _ in levels]


def _feeds(read: _Reader, reverse: bool) -> list[Feed]:
    if not read.columns.keys() & {"complex", "real", "imag"}:
        amplitudes, phases = _amplitudes(read), read("phase", cells.angle, 0.0)
        reverse ^= read.columns.get("phase", Column()).negated
    else:
        parts = (read(name, cells.number, 0j) for name in ("complex", "real", "imag"))
        values = [whole + real + 1j * imag for whole, real, imag in zip(*parts, strict=True)]
        amplitudes = [abs(value) for value in values]
        phases = [math.degrees(cmath.phase(value)) for value in values]
    switches = read("on", lambda text, _: cells.switch(text), True)
    return list(map(Feed, amplitudes, [-phase if reverse else phase for phase in phases], switches))


def _positions(read: _Reader, settings: Settings) -> Floats | None:
    """In wavelengths, if the table gives any that differ."""
    place = partial(cells.place, wavelength=settings.wavelength)
    points = np.transpose([read(axis, place, 0.0) for axis in "xyz"])
    for index, (axis, spacing) in enumerate((("x", settings.dx), ("y", settings.dy))):
        if read.columns.get(axis, Column()).unit == "index":
            points[:, index] *= spacing if settings.array == "planar" else settings.d
    return points if np.ptp(points, axis=0).any() else None


def _assumptions(table: Table, meanings: list[Column], read: _Reader) -> list[Phrase]:
    notes = []
    if not any(table.headings):
        notes.append(Phrase("table.assumed", columns=", ".join(c.meaning for c in meanings)))
    for heading, column in zip(table.headings, meanings, strict=True):
        if column.unit == "db" and headings.read(heading).unit != "db":
            notes.append(Phrase("table.decibels"))
    if (phase := read.columns.get("phase")) and not phase.unit:
        phases = np.array(read("phase", cells.angle, 0.0))
        if np.abs(phases).max() <= math.tau and (phases % 1).any():
            signed = not any(table.headings) and min(_amplitudes(read)) < 0
            notes.append(Phrase("table.parts" if signed else "table.radians"))
    return notes


def _check_size(size: int, settings: Settings) -> None:
    """A line or a ring takes the table's size. The other arrays must have it already."""
    most = {"linear": MOST_IN_A_LINE, "circular": MOST_PLACED}.get(settings.array)
    placed = max(1, len(settings.x), len(settings.y), len(settings.z))
    wanted = settings.nx * settings.ny if settings.array == "planar" else placed
    if size > most if most else size != wanted:
        sizes = {"given": size, "nx": settings.nx, "ny": settings.ny, "limit": most or wanted}
        raise InputError(Phrase(f"error.rows.{settings.array}", **sizes))


def _placing(read: _Reader, elements: list[int], wavelength: float) -> Edits:
    """A custom array at the table's positions. Those in metres or feet stay physical lengths."""
    if not read.columns.keys() & PLACES:
        raise InputError(Phrase("error.no-positions"))
    if read.size > MOST_PLACED:
        raise InputError(Phrase("error.rows.placed", given=read.size, limit=MOST_PLACED))
    edits: dict[str, str | None] = {"array": "custom"}
    for quantity, key in (("x", "x"), ("y", "y"), ("z", "z"), ("length", "lengths")):
        texts = read(quantity, partial(cells.place_text, wavelength=wavelength), "")
        edits[key] = ",".join(text for _, text in sorted(zip(elements, texts, strict=True))).strip(
            ","
        )
    return edits


def edits_for(feeds: Sequence[Feed], settings: Settings) -> Edits:
    """Settings under which the array is fed exactly so."""
    _check_size(len(feeds), settings)
    if not any(feed.amplitude and feed.on for feed in feeds):
        raise InputError(Phrase("error.silent"))
    edits: dict[str, str | None] = dict.fromkeys(["theta0", "phi0", "bits", "taper", "sll", "nbar"])
    if settings.array in ("linear", "custom"):
        edits |= dict.fromkeys(["steer", "beta", "nulls", "shape", "sector_from", "sector_to"])
    if settings.array in ("linear", "circular"):
        edits["n"] = str(len(feeds))

    def listed(values: Iterable[float]) -> str:
        if len(feeds) > _EXACT_UP_TO:
            return ",".join(f"{value:z.8g}" for value in values)
        return ",".join(f"{value:z}".removesuffix(".0") for value in values)

    return edits | {
        "amp": listed(feed.amplitude for feed in feeds),
        "phase": listed(math.fmod(feed.phase, 360) for feed in feeds),
        "off": ",".join(str(number) for number, feed in enumerate(feeds, 1) if not feed.on),
    }


def imported(
    table: Table,
    meanings: list[Column],
    settings: Settings,
    choices: Choices,
    positions: Callable[[], Floats],
) -> Imported:
    """`positions` gives the array's, once it has as many elements as the table."""
    read, notes = _Reader(table, meanings), [table.shape] if table.shape else []
    if choices.columns is None:
        columns.check_guess(table, meanings, place=choices.place)
    else:
        columns.check_choice(meanings, place=choices.place)
    feeds, elements = _feeds(read, choices.reverse), None
    if choices.columns is None:
        notes += _assumptions(table, meanings, read)
    if not choices.place:
        _check_size(len(feeds), settings)
        if (given := _positions(read, settings)) is not None:
            elements = order.by_position(given, positions())
            notes += [] if elements else [Phrase("table.positions")]
    if not elements and "element" in read.cells:
        elements = order.by_number(read.cells["element"])
    elements = elements or list(range(len(feeds)))
    ordered = [feed for _, feed in sorted(zip(elements, feeds, strict=True))]
    if not choices.place:
        return Imported(feeds, elements, notes, edits_for(ordered, settings))
    placed = _placing(read, elements, settings.wavelength)
    custom = settings.replace("x", "y", array="custom", z=(0.0,) * len(feeds))
    return Imported(feeds, elements, notes, {**edits_for(ordered, custom), **placed})
