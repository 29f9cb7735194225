"""The array itself: where the elements are, what they are fed, and what one of them does."""

import numpy as np

from ..files import tables as exports
from ..model.geometry import AXES
from ..solver import elements
from ..solver.numerics import Floats
from ..words import fixed, short
from . import polar
from .drawing import Context, Rows, Scene, action, axis, chart, half_wire, mark, number, table

PAGE = 32  # rows of the table


def _strokes(starts: Floats, ends: Floats) -> Floats:
    """Coordinates for separate line segments."""
    return np.column_stack([starts, ends, np.full(len(starts), np.nan)]).ravel()


def _layout(context: Context) -> Scene:
    model, _, words, _ = context
    g, length = model.geometry, model.geometry.element.length
    across, up = g.columns.axis, g.rows.axis
    x, y = g.positions[:, [across, up]].T
    half = half_wire(g.element)
    dx, dy = half[across], half[up]
    amplitude, phase = exports.polar_weights(model.weights)
    biggest = float(np.clip(200 / max(g.columns.size, 2 * g.rows.size), 1, 8))
    marks = [
        mark("line", _strokes(x - dx, x + dx), _strokes(y - dy, y + dy), "element", width=2),
        mark("dots", x[amplitude == 0], y[amplitude == 0], "muted", hollow=True, size=biggest),
        mark("dots", x, y, "ink", ramp="phase", values=(phase / 360 + 0.5).astype(np.float32)),
    ]
    marks[-1]["sizes"] = (biggest * np.sqrt(amplitude)).astype(np.float32)
    reach = [1.06 * (line.extent / 2 + d) + 0.2 for line, d in ((g.columns, dx), (g.rows, dy))]
    seen = "sources" if length is None else "along" if dx or dy else "end-on"
    about = words(f"array.{seen}", axis=AXES[g.element.axis]) + " " + words("array.legend")
    return chart(
        words("array.layout"),
        axis(-reach[0], reach[0], f"{AXES[across]} / λ"),
        axis(-max(reach[1], reach[0] / 5), max(reach[1], reach[0] / 5), f"{AXES[up]} / λ"),
        marks,
        about,
        equal=True,
        wide=g.rows.size == 1,
        bar=axis(-180, 180, "°", step=90) | {"ramp": "phase"},
    )


def _current(context: Context, length: float) -> Scene:
    words, along = context.words, np.linspace(-0.5, 0.5, 201)
    flow = elements.current(along * length, length=length) if length else np.ones(len(along))
    flow = flow / np.abs(flow).max()
    marks = [mark("line", [-0.5, *along, 0.5], [0, *flow, 0], "element", fill=True)]
    about = words("array.sinusoidal", length=short(length)) if length else words("array.uniform")
    if wires := context.model.wires:
        solved = np.abs(context.model.patterns["total"].factor.weights[:, 0, 0])
        place, size = [-0.5, *wires.nodes.positions / length, 0.5], [0, *solved / solved.max(), 0]
        marks.append(mark("line", place, size, "ink", dash=1, label=words("array.solved")))
    x, y = axis(-0.5, 0.5, words("array.position"), step=0.25), axis(-1.05, 1.05, "I", step=0.5)
    return chart(words("array.current"), x, y, marks, about)


def _planes(context: Context) -> Scene:
    words, element = context.words, context.model.geometry.element
    gamma = np.arange(361.0)
    e_plane = element.field(np.cos(np.radians(gamma)))
    marks = [
        mark("line", gamma, e_plane, "element", fill=True, label="E"),
        mark("line", gamma, np.full(361, e_plane[90]), "ink", dash=1, label="H"),
    ]
    title, about = words("array.planes"), words("array.planes.about")
    return {
        "kind": "polar",
        "title": title,
        "subtitle": about,
        "description": f"{title}. {about}",
        "clockwise": True,
        "rays": polar.rays("", "", "", ""),
        "y": axis(0, 1, words("axis.field"), step=0.25),
        "marks": marks,
    }


def _rows(context: Context, indices: range) -> Rows:
    """What the student sets for each element, and what comes of it."""
    model, _, words, _ = context
    fed, (amplitude, phase) = model.excitation, exports.polar_weights(model.weights)
    rows = []
    for i in indices:
        state = words("array.on" if fed.on[i] else "array.off")
        row: list[Scene | str] = [str(i + 1), action(state, "switch", number=i + 1)]
        extra = model.settings.phase[i] if model.settings.phase else 0
        for column, name, value in (
            ("amp", "amplitude", fed.amplitudes[i]),
            ("phase", "extra", extra),
        ):
            cell = action(
                f"{round(value, 9):z.4g}", "weight", key=f"{column}-{i + 1}", column=column, index=i
            )
            row.append(cell | {"label": f"{words(f'array.{name}')}, {i + 1}"})
        row += [number(amplitude[i], 3), number(phase[i], 1, "°")]
        if model.wires:
            z = model.impedances[i]
            ohms = "–" if z is None else f"{fixed(z.real)} {'+−'[z.imag < 0]} j{abs(z.imag):.1f} Ω"
            row.append({"text": ohms})
        rows.append(row)
    return rows


def _weights(context: Context) -> Scene:
    model, state, words, _ = context
    g = model.geometry
    pages = -(-g.size // PAGE)
    page = min(state.page, pages)
    cells = _rows(context, range((page - 1) * PAGE, min(page * PAGE, g.size)))
    result = ["current", "current-phase", "impedance"] if model.wires else ["result", "phase"]
    columns = [words(f"array.{name}") for name in ("number", "state", "amplitude", "extra")]
    columns += [words(f"array.column.{name}") for name in result]
    steps = {"first": 1, "previous": max(page - 1, 1), "next": min(page + 1, pages), "last": pages}
    turn = [action(words(f"page.{k}"), "edit", edits={"page": str(to)}) for k, to in steps.items()]
    return table(words("array.weights"), columns, cells) | {"buttons": turn * (pages > 1)}


def scene(context: Context) -> Scene:
    element, panels, notes = context.model.geometry.element, [_layout(context)], []
    if element.length is not None:
        panels += [_current(context, element.length), _planes(context)]
        others = "-".join(name for name in AXES if name != AXES[element.axis])
        notes.append(context.words("array.polarisation", axis=AXES[element.axis], plane=others))
    notes.append(context.words("array.coupled" if context.model.wires else "array.edit"))
    return {"panels": panels, "notes": notes, "tables": [_weights(context)]}


def rows(context: Context) -> Rows:
    return exports.weight_rows(context.model)
