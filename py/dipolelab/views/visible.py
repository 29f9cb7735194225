"""The array factor beyond real angles, and the part of it that is visible."""

import math

import numpy as np

from ..model import Model
from ..solver import TAU, from_disc, lobes
from ..theory import Floats
from ..words import fixed
from .drawing import Context, axis, chart, mark
from .levels import drawn, level_axis, level_bar, share, thinned
from .scene import Rows, Scene, Style


def _window(model: Model) -> tuple[float, float]:
    """β and kd in degrees: ψ is visible from β − kd to β + kd."""
    geometry = model.geometry
    beta = 0 if model.settings.is_shaped else -360 * geometry.columns.spacing * geometry.aim[0]
    return beta, 360 * geometry.columns.spacing


def _against_psi(model: Model) -> tuple[Floats, Floats]:
    (beta, kd), factor = _window(model), model.patterns["array_factor"].factor
    turns = max(2, math.ceil((abs(beta) + kd) / 360 + 0.1))
    count = 16 * max(model.geometry.size, 12)
    cosine = (np.arange(count) * (360 / count) - beta) / kd
    period = factor(from_disc(factor, cosine, np.zeros(count)))
    values = np.append(np.tile(period, 2 * turns), period[0]) / period.max()
    return np.linspace(-360 * turns, 360 * turns, len(values)), values


def _linear(context: Context) -> Scene:
    model, words = context.model, context.words
    settings, (beta, kd), (psi, values) = model.settings, _window(model), _against_psi(model)
    x = axis(psi[0], psi[-1], "ψ = kd cos θ + β (°)", step=180 * math.ceil(psi[-1] / 900))
    y = level_axis(settings, words)
    psi, values = thinned(psi, values, psi[0], psi[-1])
    levels, ends, heights = drawn(values, settings), [beta - kd, beta + kd], [y["low"], y["high"]]
    marks = [
        mark("band", ends, heights, "total", label=words("view.visible")),
        mark("line", psi, levels, "array_factor", label=words("plot.array_factor")),
    ]
    high = y["low"] + 0.9 * (y["high"] - y["low"])
    labels = Style(text="θ = 180° ", align="right"), Style(text=" θ = 0°", align="left")
    for end, label in zip(ends, labels, strict=True):
        marks.append(mark("line", [end, end], heights, "total", width=1))
        marks.append(mark("text", end, high, "ink", **label))
    about = words("visible.window", low=fixed(beta - kd), high=fixed(beta + kd))
    panel = chart(words("visible.linear"), x, y, marks, about, wide=True)
    return {"panels": [panel], "notes": [words("visible.linear.note")]}


def _map(model: Model) -> tuple[Floats, Floats]:
    """The cosines along either side of the map, and the factor on it."""
    geometry = model.geometry
    reach = 1.5 if min((line.spacing for line in geometry.lines), default=1) > 1 else 2.5
    size = max(geometry.columns.extent, geometry.rows.extent)
    cosines = np.linspace(-reach, reach, 2 * int(np.clip(3 * size * reach, 70, 160)) + 1)
    field = np.abs(model.patterns["array_factor"].factor.outer(cosines, cosines)[0])
    return cosines, field / max(field.max(), model.maximum("array_factor"), 1e-9)


def _planar(context: Context) -> Scene:
    model, words = context.model, context.words
    settings, geometry, (cosines, field) = model.settings, model.geometry, _map(model)
    reach, (u0, v0) = float(cosines[-1]), model.aim
    edges = np.array([-1, 1]) * (reach + (cosines[1] - cosines[0]) / 2)
    shades = share(field, settings).astype(np.float32)
    us, vs = lobes.repeats(geometry.columns, u0, reach), lobes.repeats(geometry.rows, v0, reach)
    lattice = np.tile(us, len(vs)), vs.repeat(len(us))
    turn = np.linspace(0, TAU, 121)
    cut_u, cut_v, _ = geometry.cut.directions(turn[:: 1 if settings.cut == "azimuth" else 30])
    marks = [
        mark("image", edges, edges, "ink", ramp="level", values=shades, columns=len(cosines)),
        mark("line", np.cos(turn), np.sin(turn), "on_ramp", width=2),
        mark("line", cut_u, cut_v, "on_ramp", width=1, dash=1),
        mark("dots", *lattice, "on_ramp", hollow=True, size=7 if len(us) * len(vs) < 200 else 2),
    ]
    x, y = (axis(-reach, reach, name, step=1) for name in ("u = sin θ cos φ", "v = sin θ sin φ"))
    about, bar = words("visible.count", count=len(model.grating_lobes)), level_bar(settings, words)
    panel = chart(words("visible.planar"), x, y, marks, about, equal=True, bar=bar)
    return {"panels": [panel], "notes": [words("visible.planar.note")]}


def scene(context: Context) -> Scene:
    return _linear(context) if context.model.settings.array == "linear" else _planar(context)


def rows(context: Context) -> Rows:
    model = context.model
    if model.settings.array == "linear":
        (beta, kd), (psi, values) = _window(model), _against_psi(model)
        names, columns = ["psi_deg"], [psi, values, np.abs(psi - beta) <= kd]
    else:
        cosines, field = _map(model)
        u, v = (part.ravel() for part in np.meshgrid(cosines, cosines))
        names, columns = ["u", "v"], [u, v, field.ravel(), u * u + v * v <= 1]
    return [[*names, "array_factor", "visible"], *np.column_stack(columns).tolist()]
