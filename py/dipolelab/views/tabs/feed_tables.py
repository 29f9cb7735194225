"""The Array view's tables: each element's place and feed, and the impedances between them.

A *list setting*, such as `amp` or `x`, has one value for each element. Each is a column in which
the student can type. A button or an entry in a cell carries the action that the page sends back
when it is used. The `context` holds the design's results and the language.
"""

import math

from ...inputs.checking import CheckedLink
from ...inputs.kinds import List
from ...inputs.settings import TABLE
from ...model.homework import vswr
from ...model.measurements import polar_weights
from ...theory.space import Complexes
from ...words import fixed
from ..drawing import Context, edit_button, number
from ..scene import Button, Cell, Entry, Place, Quantity, SetWeight, Switch, Table

_ROWS_PER_PAGE = 32
_MOST_PORTS = 8  # only this many rows and columns of the impedance matrix fit on the page


def ohms(z: complex | None) -> Cell:
    """Write an impedance, as in "73.1 + j42.5 Ω", or a dash if there is none."""
    if z is None:
        return "–"
    sign = "−" if z.imag < 0 else "+"
    return Quantity(text=f"{fixed(z.real)} {sign} j{abs(z.imag):.1f} Ω")


def _editable_columns(context: Context) -> dict[str, list[str]]:
    """Return the text of each element's cell, for each list setting that applies to the design."""
    model, size = context.model, context.model.geometry.size
    columns = {}
    for key in ("x", "y", "z", "lengths"):  # these are shown as typed, with their units
        if TABLE[key].applies(model.settings):
            columns[key] = [text.strip() for text in list_texts(context.design, key, size)]
    # `amp` shows the amplitudes in use, even if they come from a taper and were not typed. `phase`
    # shows only what the student adds to the steering's phase, so it starts at zero.
    extra_phases = model.settings.phase or [0] * size
    for key, values in (("amp", model.excitation.amplitudes), ("phase", extra_phases)):
        columns[key] = [f"{round(value, 9):z.4g}" for value in values]
    return columns


def list_texts(design: CheckedLink, key: str, size: int) -> list[str]:
    """Return what was typed for each of `size` elements in the list setting `key`.

    If the list is empty, every element gets the default: the common `length` for `lengths`, 1 for
    `amp`, and 0 for a coordinate or a phase.
    """
    default = {"lengths": design.text("length"), "amp": "1"}.get(key, "0")
    return List.parts(design.text(key)) or [default] * size


def weights_table(context: Context) -> Table:
    """Tabulate what the student sets for each element, and the weight or current that results.

    A *weight* is an element's amplitude and phase. With mutual coupling, the table gives each
    element's current instead, with its input impedance and its VSWR on a line of impedance `z0`.
    """
    model, words, size = context.model, context.words, context.model.geometry.size
    page_count = math.ceil(size / _ROWS_PER_PAGE)
    page = min(context.state.page, page_count)  # counted from 1
    editable = _editable_columns(context)
    can_remove = "x" in editable and size > 1  # only a custom array lists its positions
    amplitudes, phases = polar_weights(model.weights)

    rows = []
    for index in range((page - 1) * _ROWS_PER_PAGE, min(page * _ROWS_PER_PAGE, size)):
        row: list[Cell] = [str(index + 1), _on_off_button(context, index)]
        row += [_entry(context, key, index, texts[index]) for key, texts in editable.items()]
        row += [number(amplitudes[index], 3), number(phases[index], 1, "°")]
        if model.wires:  # the elements are coupled
            impedance = model.impedances[index]
            row += [ohms(impedance), number(vswr(impedance, model.settings.z0))]
        if can_remove:
            row.append(Button(text=words("remedy.remove"), action=Place(do="remove", index=index)))
        rows.append(row)

    results = (
        ["current", "current-phase", "impedance", "vswr"] if model.wires else ["result", "phase"]
    )
    headings = [words("array.number"), words("array.state")]
    headings += [words(f"array.entry.{key}") for key in editable]
    headings += [words(f"array.column.{name}") for name in results]
    table = Table(title=words("array.weights"), columns=headings, rows=rows)
    if page_count > 1:
        table["buttons"] = _page_buttons(context, page, page_count)
    return table


def _on_off_button(context: Context, index: int) -> Button:
    """Make the button that shows whether an element is on, and switches it."""
    state = context.words("array.on" if context.model.excitation.on[index] else "array.off")
    return Button(text=state, action=Switch(do="switch", number=index + 1))


def _entry(context: Context, key: str, index: int, text: str) -> Entry:
    """Make the box in which one element's value of the list setting `key` is typed."""
    heading = context.words(f"array.entry.{key}")
    # The action's own `key`, such as "amp-3", identifies this cell, so that an error can be shown
    # in it. The page fills in the action's `text` with what the student types.
    action = SetWeight(do="weight", key=f"{key}-{index + 1}", column=key, index=index, text="")
    return Entry(text=text, label=f"{heading}, {index + 1}", entry=action)


def _page_buttons(context: Context, page: int, page_count: int) -> list[Button]:
    """Make the buttons that move between the pages of a long table."""
    targets = {
        "first": 1,
        "previous": max(page - 1, 1),
        "next": min(page + 1, page_count),
        "last": page_count,
    }
    return [
        edit_button(context.words(f"page.{name}"), page=str(target))
        for name, target in targets.items()
    ]


def impedance_table(context: Context, matrix: Complexes) -> Table:
    """Tabulate the self and mutual impedances, or only those of the first few elements."""
    shown = matrix[:_MOST_PORTS, :_MOST_PORTS].tolist()
    is_whole = len(shown) == len(matrix)
    title = context.words("array.matrix" if is_whole else "array.matrix.part", count=len(shown))
    rows: list[list[Cell]] = [[str(n), *map(ohms, row)] for n, row in enumerate(shown, 1)]
    return Table(title=title, columns=["Z", *(str(row[0]) for row in rows)], rows=rows)
