"""The waves around the array, and the phasors for one direction."""

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from ..model import polar_weights
from ..model.geometry import radians
from ..solver import Cut, Integers, Line
from ..solver.ripples import ripples
from ..theory import Complexes, Floats, layouts
from ..theory.array_factor import phasors
from ..words import fixed, short
from . import polar
from .drawing import Context, axis, chart, mark
from .scene import Panel, Rows, Scene, Style

_PIXELS = 112
_MOST_SOURCES = 64
_MOST_ARROWS = 256


@lru_cache(maxsize=1)
def _ripples(columns: Line, rows: Line, cut: Cut) -> tuple[Integers, Floats, NDArray[np.complex64]]:
    """The central elements, the picture's side, and their waves. Steering changes none of it."""
    positions = layouts.grid(columns.points, rows.points)
    central = (positions**2).sum(axis=1).argsort(kind="stable")[:_MOST_SOURCES]
    reach = np.clip(np.ceil(max(columns.extent, rows.extent)), 4, 8)
    side = np.linspace(-reach, reach, _PIXELS)
    return central, side, ripples(positions[central], cut, side)


def _field(context: Context) -> Panel:
    model, state, words = context.model, context.state, context.words
    settings, geometry = model.settings, model.geometry
    central, side, waves = _ripples(geometry.columns, geometry.rows, geometry.cut)
    field = waves @ model.weights[central].astype(np.complex64)
    field /= 2 * (np.sort(np.abs(field), axis=None)[int(0.97 * field.size)] or 1)
    points, angle = geometry.positions[central] @ np.transpose(geometry.cut), radians(state.probe)
    ray = np.array([[0, 0], [np.cos(angle), np.sin(angle)]]) * 2 * side[-1]
    names = ["z / λ", words("waves.across", phi=short(settings.phi))]
    if settings.cut == "azimuth":  # +x is to the right, where in elevation +z is up
        field, points, ray, names = field.T, points[:, ::-1], ray[:, ::-1], ["y / λ", "x / λ"]
    ends = [side[0], side[-1]]
    shades = Style(values=field.real + np.float32(0.5), quadrature=field.imag, columns=_PIXELS)
    shades["ramp"] = "wave"
    marks = [
        mark("image", ends, ends, "ink", **shades),
        mark("line", ray[:, 1], ray[:, 0], "on_wave", dash=1),
        mark("dots", points[:, 1], points[:, 0], "on_wave", size=2.5),
    ]
    about = "waves.central" if len(central) < geometry.size else "waves.about"
    x, y = axis(side[0], side[-1], names[1]), axis(side[0], side[-1], names[0])
    return chart(words("waves.field"), x, y, marks, words(about, count=len(central)), equal=True)


def _phasors(context: Context) -> Complexes:
    """Each element's share of the array factor, with the path of the first as the reference."""
    positions, weights = context.model.geometry.positions, context.model.weights
    towards = np.array(context.model.geometry.cut.vector(radians(context.state.probe)))
    return phasors(positions - positions[0], weights / np.abs(weights).sum(), towards)


def _chain(context: Context) -> Panel:
    model, state, words = context.model, context.state, context.words
    tips = np.append(0, _phasors(context).cumsum())
    tips = tips[np.linspace(0, len(tips) - 1, min(len(tips), _MOST_ARROWS + 1)).astype(int)]
    total = tips[[0, -1]]
    marks = [
        mark("arrows", tips.real, tips.imag, "array_factor"),
        mark("arrows", total.real, total.imag, "ink", width=1),
    ]
    # The chain is one unit long, so a window of constant size always holds it.
    x, y = ((part.min() + part.max()) / 2 for part in (tips.real, tips.imag))
    angle = f"{polar.angle_symbol(model.settings)} = {short(state.probe)}°"
    about = words("waves.sum", angle=angle, size=fixed(abs(tips[-1]), 3))
    across, up = axis(x - 0.56, x + 0.56, "Re"), axis(y - 0.56, y + 0.56, "Im")
    return chart(words("waves.phasors"), across, up, marks, about, equal=True)


def scene(context: Context) -> Scene:
    return {"panels": [_field(context), _chain(context)], "notes": [context.words("waves.note")]}


def rows(context: Context) -> Rows:
    shares = _phasors(context)
    tips = shares.cumsum()
    values = np.column_stack([*polar_weights(shares), tips.real, tips.imag]).tolist()
    header: list[str | float] = ["element", "amplitude", "phase_deg", "sum_real", "sum_imaginary"]
    return [header, *([i, *row] for i, row in enumerate(values, 1))]
