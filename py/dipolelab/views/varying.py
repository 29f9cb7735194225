"""Work out a design's figures, such as its directivity, for each value of one of its settings.

This gives the data for a chart such as directivity against spacing. A *figure* here is a number
that describes the antenna, and not a picture.

A *design* is one antenna's settings, and its `texts` are their values as they were typed. `varied`
holds the key of the setting, such as "d", and its values. A *row* holds the figures at one of those
values. A figure is None if the design does not have it, as when a pattern has no side lobes.
"""

from collections.abc import Iterator

from ..inputs import CheckedLink, InputError, check, design_texts
from ..inputs.ranges import Range
from ..model import Model, homework
from ..words import Words, in_every_language
from .plots.readings import measured
from .scene import Rows, VariedRow

#: The figures that always get a column, in order: the beam's direction, the half-power and the
#: first-null beamwidths, the side lobe level, and the directivity.
_MAIN_FIGURES = ("peak_deg", "hpbw_deg", "fnbw_deg", "sll_db", "directivity_dbi")


def rows_for(design: CheckedLink, varied: Range) -> Iterator[VariedRow]:
    """Build the design at each value in turn. The row of a rejected value gives the reason."""
    texts = design_texts(design.texts)
    for value in varied.values:
        try:
            model = check(texts | {varied.key: f"{value:.12g}"}).build(Model)
        except InputError as error:
            yield VariedRow(value=value, figures={}, error=in_every_language(error.phrase))
        else:
            yield VariedRow(value=value, figures=figures_of(model), error={})


def figures_of(model: Model) -> dict[str, float | None]:
    """Return the total pattern's figures by name.

    With coupling, the impedance and the VSWR of the first driven element follow them.
    """
    figures = measured(model, "total")
    figures["front_to_back_db"] = homework.front_to_back_db(model)
    figures["cross_hpbw_deg"] = homework.cross_hpbw_deg(model)
    figures["radiation_resistance_ohm"] = homework.radiation_resistance_ohm(model)
    impedance = next((each for each in model.impedances if each is not None), None)
    if impedance is not None:
        figures["resistance_ohm"], figures["reactance_ohm"] = impedance.real, impedance.imag
        figures["vswr"] = homework.vswr(impedance, model.settings.z0)
    return figures


def figure_names(rows: list[VariedRow]) -> list[str]:
    """Name the main figures, and any other that exists for at least one of the rows."""
    present = (name for row in rows for name, value in row["figures"].items() if value is not None)
    return list(dict.fromkeys([*_MAIN_FIGURES, *present]))


def table_of(key: str, rows: list[VariedRow], words: Words) -> Rows:
    """Tabulate the rows for a CSV file. A last column gives the reason for any rejected value."""
    names = figure_names(rows)
    has_errors = any(row["error"] for row in rows)
    table: Rows = [[key, *names, *(["error"] if has_errors else [])]]
    for row in rows:
        figures = (row["figures"].get(name) for name in names)
        cells: list[str | float] = [row["value"]]
        cells += ["" if figure is None else figure for figure in figures]
        if has_errors:
            cells.append(row["error"].get(words.language, ""))
        table.append(cells)
    return table
