"""The array drawn to scale, from one side or two."""

import numpy as np

from ...model.geometry import AXES
from ...model.measurements import polar_weights
from ...model.results import Model
from ...theory.space import Floats, X, Y, Z
from ..drawing import Context, axis, chart, mark, mark_at
from ..figures.perspective import strokes
from ..scene import Bar, Handles, Panel

_MOST_NUMBERED = 12
_SIZES = 0.6, 0.75, 0.9, 1.2, 1.5, 2.1, 3, 4.5, 6, 9, 15, 24  # wavelengths each way from the centre


def _sides(model: Model) -> list[tuple[int, int]]:
    """The axes that run across and up in each picture."""
    geometry, grid = model.geometry, model.geometry.grid
    spans = np.ptp(geometry.positions, axis=0)
    side = Y if spans[Y] and not spans[X] else X, Z
    if grid and model.settings.array == "linear":
        upright = grid.columns.axis == Z
        if upright or geometry.grounded:
            return [(grid.rows.axis if upright else grid.columns.axis, Z)]
        return [(grid.columns.axis, grid.rows.axis)]
    return [(X, Y), side] if geometry.grounded or model.settings.array == "custom" else [(X, Y)]


def _window(low: Floats, high: Floats, *, steady: bool) -> tuple[Floats, Floats]:
    """The centre and half size of a picture. A `steady` one changes seldom under a drag."""
    centre, half = (low + high) / 2, 1.06 * (high - low) / 2 + 0.2
    if not steady:
        return centre, np.maximum(half, half.max() / 2.5)
    size = next((size for size in _SIZES if size >= 1.1 * half.max()), _SIZES[-1])
    return (centre / (size / 3)).round() * (size / 3), np.full(2, float(size))


def _picture(context: Context, axes: tuple[int, int], title: str) -> Panel:
    model, words, geometry = context.model, context.words, context.model.geometry
    editable, over_ground = model.settings.array == "custom", geometry.grounded and axes[1] == Z
    places = geometry.positions[:, axes]
    starts, ends = (each[:, axes] for each in geometry.wire_ends())
    x, y = places.T
    low, high = starts.min(axis=0), ends.max(axis=0)
    if over_ground:
        low[1] = -high[1]
    centre, reach = _window(low, high, steady=editable)
    across, up = (
        axis(centre[i] - reach[i], centre[i] + reach[i], f"{AXES[axes[i]]} / λ") for i in (0, 1)
    )

    wires = strokes(starts, ends)
    amplitude, phase = polar_weights(model.weights)
    crowd = max(len(set(x)), 2 * len(set(y))) if geometry.grid else geometry.size / 2
    biggest = float(np.clip(200 / crowd, 1, 8))
    sizes, shades = (
        part.astype(np.float32) for part in (biggest * np.sqrt(amplitude), phase / 360 + 0.5)
    )
    unfed = model.excitation.drive == 0
    marks = [
        mark_at("line", wires, "element", width=2),
        mark("dots", x[unfed], y[unfed], "muted", hollow=True, size=biggest),
        mark("dots", x, y, "ink", ramp="phase", values=shades, sizes=sizes),
    ]
    if editable and geometry.size <= _MOST_NUMBERED:
        above = np.maximum(starts[:, 1], ends[:, 1]) + reach[1] / 7
        marks += [mark("text", x[i], above[i], "muted", text=str(i + 1)) for i in range(len(x))]
    if over_ground:
        marks[:0] = [
            mark(
                "band",
                [across["low"], across["high"]],
                [up["low"], 0],
                "ground",
                label=words("plot.ground"),
            ),
            mark_at("line", wires * [1, -1], "muted", dash=2, label=words("array.images")),
            mark("dots", x, -y, "muted", hollow=True, size=biggest / 2),
        ]
    seen = "along" if geometry.element.axis in axes else "end-on"
    if not geometry.element.has_axis:
        seen = "sources"
    about = words(f"array.{seen}", axis=AXES[geometry.element.axis]) + " " + words("array.legend")
    panel = chart(words(title), across, up, marks, about, equal=True)
    panel["bar"] = Bar(**axis(-180, 180, "°", step=90), ramp="phase")
    if editable:
        step = 0.01 if reach[0] < 2 else 0.05 if reach[0] < 8 else 0.25
        panel["handles"] = Handles(axes=axes, places=places.tolist(), step=step)
        panel["description"] += " " + words("array.drag")
    return panel


def pictures(context: Context) -> list[Panel]:
    sides = _sides(context.model)
    titles = ["array.layout.above", "array.layout.side"] if len(sides) > 1 else ["array.layout"]
    return [_picture(context, axes, title) for axes, title in zip(sides, titles, strict=True)]
