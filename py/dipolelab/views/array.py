"""The array itself: where the elements are, what they are fed, and what one of them does."""

import math

import numpy as np

from ..model import AXES, polar_weights
from ..solver import AS_GOOD_AS_IDEAL
from ..theory import Floats, dipole
from ..words import fixed, short
from . import polar
from .drawing import Context, axis, chart, edit_button, half_wire, mark, number
from .scene import Bar, Button, Cell, Entry, Panel, Scene, SetWeight, Switch, Table

PAGE = 32  # rows of the table


def _strokes(starts: Floats, ends: Floats) -> Floats:
    """Coordinates for separate line segments."""
    return np.column_stack([starts, ends, np.full(len(starts), np.nan)]).ravel()


def _layout(context: Context) -> Panel:
    model, words = context.model, context.words
    geometry, length = model.geometry, model.geometry.element.length
    across, up = geometry.columns.axis, geometry.rows.axis
    x, y = geometry.positions[:, [across, up]].T
    half = half_wire(geometry.element)
    dx, dy = half[across], half[up]
    amplitude, phase = polar_weights(model.weights)
    biggest = float(np.clip(200 / max(geometry.columns.size, 2 * geometry.rows.size), 1, 8))
    marks = [
        mark("line", _strokes(x - dx, x + dx), _strokes(y - dy, y + dy), "element", width=2),
        mark("dots", x[amplitude == 0], y[amplitude == 0], "muted", hollow=True, size=biggest),
        mark("dots", x, y, "ink", ramp="phase", values=(phase / 360 + 0.5).astype(np.float32)),
    ]
    marks[-1]["sizes"] = (biggest * np.sqrt(amplitude)).astype(np.float32)
    wide, high = 1.06 * (x.max() + dx) + 0.2, 1.06 * (y.max() + dy) + 0.2
    high = max(high, wide / 5)
    seen = "sources" if length is None else "along" if dx or dy else "end-on"
    about = words(f"array.{seen}", axis=AXES[geometry.element.axis]) + " " + words("array.legend")
    axes = axis(-wide, wide, f"{AXES[across]} / λ"), axis(-high, high, f"{AXES[up]} / λ")
    panel = chart(words("array.layout"), *axes, marks, about, equal=True)
    bar = Bar(**axis(-180, 180, "°", step=90), ramp="phase")
    return {**panel, "bar": bar, "wide": geometry.rows.size == 1}


def _current(context: Context, length: float) -> Panel:
    words, along = context.words, np.linspace(-0.5, 0.5, 201)
    flow = dipole.current(along * length, length) if length else np.ones(len(along))
    flow = flow / np.abs(flow).max()
    marks = [mark("line", [-0.5, *along, 0.5], [0, *flow, 0], "element", fill=True)]
    about = words("array.sinusoidal", length=short(length)) if length else words("array.uniform")
    if wires := context.model.wires:
        solved = np.abs(context.model.patterns["total"].factor.weights[:, 0, 0])
        place, size = [-0.5, *wires.nodes.positions / length, 0.5], [0, *solved / solved.max(), 0]
        marks.append(mark("line", place, size, "ink", dash=1, label=words("array.solved")))
    x, y = axis(-0.5, 0.5, words("array.position"), step=0.25), axis(-1.05, 1.05, "I", step=0.5)
    return chart(words("array.current"), x, y, marks, about)


def _planes(context: Context) -> Panel:
    words, element = context.words, context.model.geometry.element
    gamma = np.arange(361.0)
    angles, length = np.radians(gamma), element.length or 0
    is_ideal = length < AS_GOOD_AS_IDEAL
    e_plane = np.abs(dipole.ideal_field(angles) if is_ideal else dipole.field(angles, length))
    e_plane /= e_plane.max()
    marks = [
        mark("line", gamma, e_plane, "element", fill=True, label="E"),
        mark("line", gamma, np.full(361, e_plane[90]), "ink", dash=1, label="H"),
    ]
    title, about = words("array.planes"), words("array.planes.about")
    return polar.circular(title, about, axis(0, 1, words("axis.field"), step=0.25), marks, [""] * 4)


def _rows(context: Context, indices: range) -> list[list[Cell]]:
    """What the student sets for each element, and what comes of it."""
    model, words = context.model, context.words
    fed, (amplitude, phase) = model.excitation, polar_weights(model.weights)
    rows = []
    for i in indices:
        state = words("array.on" if fed.on[i] else "array.off")
        row: list[Cell] = [str(i + 1), Button(text=state, action=Switch(do="switch", number=i + 1))]
        extra = model.settings.phase[i] if model.settings.phase else 0
        editable = ("amp", "amplitude", fed.amplitudes[i]), ("phase", "extra", extra)
        for column, name, value in editable:
            text, label = f"{round(value, 9):z.4g}", f"{words(f'array.{name}')}, {i + 1}"
            entry = SetWeight(do="weight", key=f"{column}-{i + 1}", column=column, index=i, text="")
            row.append(Entry(text=text, label=label, entry=entry))
        row += [number(amplitude[i], 3), number(phase[i], 1, "°")]
        if model.wires:
            z = model.impedances[i]
            sign = "−" if z and z.imag < 0 else "+"
            ohms = "–" if z is None else f"{fixed(z.real)} {sign} j{abs(z.imag):.1f} Ω"
            row.append({"text": ohms})
        rows.append(row)
    return rows


def _weights(context: Context) -> Table:
    model, state, words = context.model, context.state, context.words
    pages = math.ceil(model.geometry.size / PAGE)
    page = min(state.page, pages)
    cells = _rows(context, range((page - 1) * PAGE, min(page * PAGE, model.geometry.size)))
    result = ["current", "current-phase", "impedance"] if model.wires else ["result", "phase"]
    columns = [words(f"array.{name}") for name in ("number", "state", "amplitude", "extra")]
    columns += [words(f"array.column.{name}") for name in result]
    steps = {"first": 1, "previous": max(page - 1, 1), "next": min(page + 1, pages), "last": pages}
    turn = [edit_button(words(f"page.{k}"), page=str(to)) for k, to in steps.items()]
    table = Table(title=words("array.weights"), columns=columns, rows=cells)
    return {**table, "buttons": turn} if pages > 1 else table


def scene(context: Context) -> Scene:
    element, panels, notes = context.model.geometry.element, [_layout(context)], []
    if element.length is not None:
        panels += [_current(context, element.length), _planes(context)]
        others = "-".join(name for name in AXES if name != AXES[element.axis])
        notes.append(context.words("array.polarisation", axis=AXES[element.axis], plane=others))
    notes.append(context.words("array.coupled" if context.model.wires else "array.edit"))
    return {"panels": panels, "notes": notes, "tables": [_weights(context)]}
