"""The Array view's tables: each element's place and feed, and the impedances between them."""

import math

from ...inputs.checking import CheckedLink
from ...inputs.kinds import List
from ...inputs.settings import TABLE
from ...model.measurements import polar_weights
from ...theory.space import Complexes
from ...words import fixed
from ..drawing import Context, edit_button, number
from ..scene import Button, Cell, Entry, Place, Quantity, SetWeight, Switch, Table

_PAGE = 32  # rows of the table
_MOST_PORTS = 8  # of the impedance matrix that fit on the page


def ohms(z: complex | None) -> Cell:
    if z is None:
        return "–"
    return Quantity(text=f"{fixed(z.real)} {'−' if z.imag < 0 else '+'} j{abs(z.imag):.1f} Ω")


def _editable(context: Context) -> dict[str, list[str]]:
    """The text of each cell that can be typed in, by its setting and its element."""
    model, size = context.model, context.model.geometry.size
    columns = {}
    for key in ("x", "y", "z", "lengths"):
        if TABLE[key].applies(model.settings):
            columns[key] = [text.strip() for text in list_texts(context.design, key, size)]
    for key, values in (("amp", model.excitation.amplitudes), ("phase", model.settings.phase)):
        columns[key] = [
            f"{round(value, 9):z.4g}" for value in (values if len(values) else [0] * size)
        ]
    return columns


def list_texts(design: CheckedLink, key: str, size: int) -> list[str]:
    """A list setting's texts, one for each element, even if it has been left empty."""
    usual = {"lengths": design.text("length"), "amp": "1"}.get(key, "0")
    return List.parts(design.text(key)) or [usual] * size


def weights_table(context: Context) -> Table:
    """What the student sets for each element, and what comes of it."""
    model, words, size = context.model, context.words, context.model.geometry.size
    pages = math.ceil(size / _PAGE)
    page, editable = min(context.state.page, pages), _editable(context)
    (amplitude, phase), rows = polar_weights(model.weights), []
    for i in range((page - 1) * _PAGE, min(page * _PAGE, size)):
        state = words("array.on" if model.excitation.on[i] else "array.off")
        row: list[Cell] = [str(i + 1), Button(text=state, action=Switch(do="switch", number=i + 1))]
        for key, texts in editable.items():
            entry = SetWeight(do="weight", key=f"{key}-{i + 1}", column=key, index=i, text="")
            row.append(
                Entry(text=texts[i], label=f"{words(f'array.entry.{key}')}, {i + 1}", entry=entry)
            )
        row += [number(amplitude[i], 3), number(phase[i], 1, "°")]
        if model.wires:
            row.append(ohms(model.impedances[i]))
        if "x" in editable and size > 1:
            row.append(Button(text=words("remedy.remove"), action=Place(do="remove", index=i)))
        rows.append(row)
    result = ["current", "current-phase", "impedance"] if model.wires else ["result", "phase"]
    names = [
        "number",
        "state",
        *(f"entry.{key}" for key in editable),
        *(f"column.{name}" for name in result),
    ]
    table = Table(
        title=words("array.weights"), columns=[words(f"array.{name}") for name in names], rows=rows
    )
    steps = {"first": 1, "previous": max(page - 1, 1), "next": min(page + 1, pages), "last": pages}
    turn = [edit_button(words(f"page.{name}"), page=str(to)) for name, to in steps.items()]
    return {**table, "buttons": turn} if pages > 1 else table


def impedance_table(context: Context, matrix: Complexes) -> Table:
    shown = matrix[:_MOST_PORTS, :_MOST_PORTS].tolist()
    title = context.words(
        "array.matrix" if len(shown) == len(matrix) else "array.matrix.part", count=len(shown)
    )
    rows: list[list[Cell]] = [[str(n), *map(ohms, row)] for n, row in enumerate(shown, 1)]
    return Table(title=title, columns=["Z", *(str(row[0]) for row in rows)], rows=rows)
