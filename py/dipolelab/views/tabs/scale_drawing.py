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
#: Half the width or height of a picture that can be edited, in wavelengths. A few fixed sizes keep
#: the picture from rescaling at every step of a drag.
_SIZES = 0.2 * 1.25 ** np.arange(24)


def _sides(model: Model) -> list[tuple[int, int]]:
    """Return the axes that run across and up in each picture. The more telling picture is first."""
    geometry, grid = model.geometry, model.geometry.grid
    if grid and model.settings.array == "linear":
        is_vertical = grid.columns.axis == Z
        if is_vertical or geometry.grounded:
            return [(grid.rows.axis if is_vertical else grid.columns.axis, Z)]
        return [(grid.columns.axis, grid.rows.axis)]
    if model.settings.array != "custom" and not geometry.grounded:
        return [(X, Y)]
    spans = np.ptp(np.vstack(geometry.wire_ends()), axis=0)
    above, side = (X, Y), (Y if spans[Y] and not spans[X] else X, Z)
    is_flat_from_above = not (spans[X] and spans[Y])
    return [side, above] if is_flat_from_above and spans[Z] else [above, side]


def _window(low: Floats, high: Floats, *, steady: bool) -> tuple[Floats, Floats]:
    """Frame a subject. Return the picture's centre, and half of its width and of its height."""
    centre, half = (low + high) / 2, (high - low) / 2
    half = np.maximum(half, half.max() / 3) + 0.1 * half.max() + 0.05
    if not steady:
        return centre, half
    sizes = _SIZES[np.minimum(_SIZES.searchsorted(1.06 * half), len(_SIZES) - 1)]
    return (centre / (sizes / 8)).round() * (sizes / 8), sizes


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
        mark_at("line", wires, "element", width=3 if geometry.size <= 64 else 1.5),
        mark("dots", x[unfed], y[unfed], "muted", hollow=True, size=biggest),
        mark("dots", x, y, "ink", ramp="phase", values=shades, sizes=sizes),
    ]
    if editable and geometry.size <= _MOST_NUMBERED:
        above = np.maximum(starts[:, 1], ends[:, 1]) + reach.max() / 16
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
    about = words(f"array.{seen}", axis=AXES[geometry.element.axis])
    panel = chart(words(title), across, up, marks, about, equal=True)
    panel["description"] += " " + words("array.legend")
    panel["bar"] = Bar(**axis(-180, 180, words("sketch.phase"), step=90), ramp="phase")
    if editable:
        step = 0.01 if reach[0] < 2 else 0.05 if reach[0] < 8 else 0.25
        panel["handles"] = Handles(axes=axes, places=places.tolist(), step=step)
        panel["description"] += " " + words("array.drag")
    return panel


def pictures(context: Context) -> list[Panel]:
    sides = _sides(context.model)
    if len(sides) == 1:
        return [_picture(context, sides[0], "array.layout")]
    titles = {Y: "array.layout.above", Z: "array.layout.side"}  # by the axis that runs up
    return [_picture(context, axes, titles[axes[1]]) for axes in sides]
