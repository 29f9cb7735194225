"""The waves around the array, and the phasors for one direction."""

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from ..files import tables as exports
from ..model.geometry import Geometry, radians
from ..solver import ripples as waves
from ..solver.numerics import Complexes, Floats, Integers
from ..words import fixed, short
from . import polar
from .drawing import Context, Rows, Scene, axis, chart, mark

_PIXELS = 112
_MOST_SOURCES = 64
_MOST_ARROWS = 256


@lru_cache(maxsize=1)
def _ripples(g: Geometry) -> tuple[Integers, Floats, NDArray[np.complex64]]:
    """The central elements, the picture's side, and their waves. Steering changes none of it."""
    positions = g.positions
    central = (positions**2).sum(axis=1).argsort(kind="stable")[:_MOST_SOURCES]
    reach = np.clip(np.ceil(max(g.columns.extent, g.rows.extent)), 4, 8)
    side = np.linspace(-reach, reach, _PIXELS)
    return central, side, waves.ripples(positions[central], g.cut, side)


def _field(context: Context) -> Scene:
    model, state, words, _ = context
    s, g = model.settings, model.geometry
    central, side, ripples = _ripples(g._replace(phase_steps=(0, 0), aim=(0, 0), steered=(0, 0, 1)))
    field = ripples @ model.weights[central].astype(np.complex64)
    field /= 2 * (np.sort(np.abs(field), axis=None)[int(0.97 * field.size)] or 1)
    points, angle = g.positions[central] @ np.transpose(g.cut), radians(state.probe)
    ray = np.array([[0, 0], [np.cos(angle), np.sin(angle)]]) * 2 * side[-1]
    names = ["z / λ", words("waves.across", phi=short(s.phi))]
    if s.cut == "azimuth":  # +x is to the right, where in elevation +z is up
        field, points, ray, names = field.T, points[:, ::-1], ray[:, ::-1], ["y / λ", "x / λ"]
    ends = [side[0], side[-1]]
    shades = {"values": field.real + np.float32(0.5), "quadrature": field.imag, "columns": _PIXELS}
    marks = [
        mark("image", ends, ends, "ink", ramp="wave", **shades),
        mark("line", ray[:, 1], ray[:, 0], "on_wave", dash=1),
        mark("dots", points[:, 1], points[:, 0], "on_wave", size=2.5),
    ]
    about = (
        words("waves.central", count=len(central))
        if len(central) < g.size
        else words("waves.about")
    )
    x, y = axis(side[0], side[-1], names[1]), axis(side[0], side[-1], names[0])
    return chart(words("waves.field"), x, y, marks, about, equal=True)


def _phasors(context: Context) -> Complexes:
    g = context.model.geometry
    direction = np.ravel(g.cut.directions(np.array([radians(context.state.probe)])))
    return waves.phasors(g.positions, context.model.weights, direction)


def _chain(context: Context) -> Scene:
    model, state, words, _ = context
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
    values = np.column_stack([*exports.polar_weights(shares), tips.real, tips.imag]).tolist()
    header = ["element", "amplitude", "phase_deg", "sum_real", "sum_imaginary"]
    return [header, *([i, *row] for i, row in enumerate(values, 1))]
