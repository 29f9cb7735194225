"""The array factor beyond real angles, and the part of it that is visible."""

import math

import numpy as np

from ...model import Model
from ...model.geometry import AXES
from ...solver import TAU
from ...theory import Floats
from ...theory.space import Z
from ...words import fixed
from ..drawing import Context, axis, chart, mark
from ..plots import polar
from ..plots.levels import drawn, level_axis, level_bar, share, thinned
from ..scene import Rows, Scene, Style


def _free(context: Context) -> Model:
    """The array's own factor repeats, and its images' does not: so this view leaves them out."""
    if not context.model.geometry.grounded:
        return context.model
    return context.models.model(context.model.settings_without("ground"))


def _window(model: Model) -> tuple[float, float]:
    """β and kd in degrees: ψ is visible from β − kd to β + kd."""
    settings, kd = model.settings, 360 * model.settings.d
    return 0 if settings.is_shaped else -kd * model.geometry.aim[AXES.index(settings.line)], kd


def _against_psi(model: Model) -> tuple[Floats, Floats]:
    (beta, kd), factor = _window(model), model.patterns["array_factor"].factor
    turns = max(2, math.ceil((abs(beta) + kd) / 360 + 0.1))
    count = 16 * max(model.geometry.size, 12)
    cosine = (np.arange(count) * (360 / count) - beta) / kd
    period = factor((cosine, cosine, cosine))  # it reads only that along its row
    values = np.append(np.tile(period, 2 * turns), period[0]) / period.max()
    return np.linspace(-360 * turns, 360 * turns, len(values)), values


def _linear(context: Context, model: Model) -> Scene:
    words, angle = context.words, "θ" if model.settings.line == "z" else "γ"
    settings, (beta, kd), (psi, values) = model.settings, _window(model), _against_psi(model)
    x = axis(psi[0], psi[-1], f"ψ = kd cos {angle} + β (°)", step=180 * math.ceil(psi[-1] / 900))
    y = level_axis(settings, words)
    psi, values = thinned(psi, values, psi[0], psi[-1])
    levels, ends, heights = drawn(values, settings), [beta - kd, beta + kd], [y["low"], y["high"]]
    marks = [
        mark("band", ends, heights, "accent", label=words("view.visible")),
        mark("line", psi, levels, "array_factor", label=words("plot.array_factor")),
    ]
    high = y["low"] + 0.9 * (y["high"] - y["low"])
    labels = (
        Style(text=f"{angle} = 180° ", align="right"),
        Style(text=f" {angle} = 0°", align="left"),
    )
    for end, label in zip(ends, labels, strict=True):
        marks.append(mark("line", [end, end], heights, "accent", width=1))
        marks.append(mark("text", end, high, "ink", **label))
    about = words("visible.window", low=fixed(beta - kd), high=fixed(beta + kd))
    panel = chart(words("visible.linear"), x, y, marks, about, wide=True)
    return {
        "panels": [panel],
        "notes": polar.row_angle(context),
        "help": [words("visible.linear.note")],
    }


def _map(model: Model) -> tuple[Floats, Floats]:
    """The cosines along either side of the map, and the factor on it."""
    geometry = model.geometry
    spacings = [line.spacing for line in geometry.grid.lines] if geometry.grid else [np.inf]
    reach = 1.5 if min(spacings, default=1) > 1 else 2.5  # far enough to show the first repeats
    size = np.ptp(geometry.positions, axis=0).max()
    cosines = np.linspace(-reach, reach, 2 * int(np.clip(3 * size * reach, 70, 160)) + 1)
    field = np.abs(model.patterns["array_factor"].factor.on_cosine_grid(cosines, cosines)[0])
    return cosines, field / max(field.max(), model.maximum("array_factor"), 1e-9)


def _level(context: Context, model: Model) -> Scene:
    words, settings, geometry = context.words, model.settings, model.geometry
    cosines, field = _map(model)
    reach = float(cosines[-1])
    edges = np.array([-1, 1]) * (reach + (cosines[1] - cosines[0]) / 2)
    shades = share(field, settings).astype(np.float32)
    turn = np.linspace(0, TAU, 121)
    cut_u, cut_v, _ = geometry.cut.directions(turn[:: 1 if settings.cut == "azimuth" else 30])
    marks = [
        mark("image", edges, edges, "ink", ramp="level", values=shades, columns=len(cosines)),
        mark("line", np.cos(turn), np.sin(turn), "on_ramp", width=2),
        mark("line", cut_u, cut_v, "on_ramp", width=1, dash=1),
    ]
    about, note = words("visible.no-lattice"), words("visible.level.note")
    if (lobes := model.grating) and lobes.lattice.indexes is not None:
        centres = np.vstack([lobes.beam, lobes.lattice.repeats(lobes.beam, reach * 2**0.5)])
        u, v, _ = centres[np.abs(centres).max(axis=1) <= reach * (1 + 1e-9)].T
        marks.append(mark("dots", u, v, "on_ramp", hollow=True, size=7 if len(u) < 200 else 2))
        about, note = words("visible.count", count=len(lobes.visible)), words("visible.planar.note")
    x, y = (axis(-reach, reach, name, step=1) for name in ("u = sin θ cos φ", "v = sin θ sin φ"))
    bar = level_bar(settings, words)
    return {
        "panels": [chart(words("visible.planar"), x, y, marks, about, equal=True, bar=bar)],
        "notes": [],
        "help": [note],
    }


def scene(context: Context) -> Scene:
    model = _free(context)
    if model.settings.array != "linear" and np.ptp(model.geometry.positions[:, Z]):
        return {"notes": [context.words("visible.not-level")]}
    found = (_linear if model.settings.array == "linear" else _level)(context, model)
    if context.model.geometry.grounded:
        found["notes"].append(context.words("visible.ground"))
    return found


def rows(context: Context) -> Rows:
    model = _free(context)
    if model.settings.array == "linear":
        (beta, kd), (psi, values) = _window(model), _against_psi(model)
        names, columns = ["psi_deg"], [psi, values, np.abs(psi - beta) <= kd]
    else:
        cosines, field = _map(model)
        u, v = (part.ravel() for part in np.meshgrid(cosines, cosines))
        names, columns = ["u", "v"], [u, v, field.ravel(), u * u + v * v <= 1]
    return [[*names, "array_factor", "visible"], *np.column_stack(columns).tolist()]
