"""The waves around the array, and the phasors for one direction."""

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from ...model import polar_weights
from ...model.geometry import radians
from ...solver import CutPlane, Integers
from ...solver.near_field import ripples
from ...theory import Complexes, Floats
from ...theory.array_factor import phasors
from ...theory.space import Z
from ...words import fixed, short
from ..drawing import Context, axis, chart, mark
from ..plots import polar
from ..scene import Panel, Rows, Scene, Style

_PIXELS = 112
_MOST_SOURCES = 64
_MOST_ARROWS = 256


@lru_cache(maxsize=1)
def _ripples(positions: bytes, cut: CutPlane) -> tuple[Integers, Floats, NDArray[np.complex64]]:
    """The central sources, the picture's side, and their waves. Steering changes none of it."""
    points = np.frombuffer(positions).reshape(-1, 3)
    # An image is as central as its element, so the two are kept together.
    central = np.lexsort((*np.abs(points).T, (points**2).sum(axis=1)))[:_MOST_SOURCES]
    reach = np.clip(np.ceil(np.ptp(points, axis=0).max()), 3, 8)
    side = np.linspace(-reach, reach, _PIXELS)
    return central, side, ripples(points[central], cut, side)


def _field(context: Context, probe: float) -> Panel:
    """Draw the moving field around the sources, with an arrow at the angle `probe`."""
    model, words = context.model, context.words
    settings, geometry = model.settings, model.geometry
    positions, weights = geometry.with_images(model.weights)
    middle = (positions.min(axis=0) + positions.max(axis=0)) / 2  # on the ground, if there is one
    positions = (positions - middle).round(12)
    central, side, waves = _ripples(positions.tobytes(), geometry.cut)
    field = waves @ weights[central].astype(np.complex64)
    field /= 2 * (np.sort(np.abs(field), axis=None)[int(0.97 * field.size)] or 1)
    points = positions[central] @ np.transpose([geometry.cut.start, geometry.cut.quarter])
    angle = radians(probe)
    ray = np.array([[0, 0], [np.cos(angle), np.sin(angle)]]) * 0.96 * side[-1]
    names = ["z / λ", words("waves.across", phi=short(settings.phi))]
    if settings.cut == "azimuth":  # +x is to the right, where in elevation +z is up
        field, points, ray, names = field.T, points[:, ::-1], ray[:, ::-1], ["y / λ", "x / λ"]
    ends = [side[0], side[-1]]
    shades = Style(values=field.real + np.float32(0.5), quadrature=field.imag, columns=_PIXELS)
    shades["ramp"] = "wave"
    marks = [
        mark("image", ends, ends, "ink", **shades),
        mark("arrows", ray[:, 1], ray[:, 0], "ink", width=1.5),
        mark("dots", points[:, 1], points[:, 0], "ink", size=3.5),
    ]
    if geometry.grounded and settings.cut == "elevation":
        shades["values"][: _PIXELS // 2], shades["quadrature"][: _PIXELS // 2] = 0.5, 0
        marks.insert(1, mark("band", ends, [side[0], 0], "ground", label=words("plot.ground")))
    about = "waves.central" if len(central) < len(positions) else "waves.about"
    x, y = axis(side[0], side[-1], names[1]), axis(side[0], side[-1], names[0])
    caption = f"{words('waves.point-sources')} {words(about, count=len(central))}"
    return chart(words("waves.field"), x, y, marks, caption, equal=True)


def _phasors(context: Context, probe: float) -> Complexes:
    """Each element's share of the array factor, then each image's, against the first's path."""
    positions, weights = context.model.geometry.with_images(context.model.weights)
    towards = np.array(context.model.geometry.cut.vector(radians(probe)))
    return phasors(positions - positions[0], weights / np.abs(weights).sum(), towards)


def _chain(context: Context, probe: float) -> Panel:
    model, words = context.model, context.words
    tips = np.append(0, _phasors(context, probe).cumsum())
    tips = tips[np.linspace(0, len(tips) - 1, min(len(tips), _MOST_ARROWS + 1)).astype(int)]
    total = tips[[0, -1]]
    marks = [
        mark("arrows", tips.real, tips.imag, "array_factor"),
        mark("arrows", total.real, total.imag, "ink", width=1),
    ]
    # The chain is one unit long, so a window of constant size always holds it.
    x, y = ((part.min() + part.max()) / 2 for part in (tips.real, tips.imag))
    angle = f"{polar.angle_symbol(model.settings)} = {short(probe)}°"
    about = words("waves.sum", angle=angle, size=fixed(abs(tips[-1]), 3))
    if model.geometry.grounded:
        below = model.geometry.cut.vector(radians(probe))[Z] < 0
        about += " " + words("waves.below" if below else "waves.images")
    across, up = axis(x - 0.56, x + 0.56, "Re"), axis(y - 0.56, y + 0.56, "Im")
    return chart(words("waves.phasors"), across, up, marks, about, equal=True)


def bare_chain(context: Context, probe: float) -> list[Panel]:
    """The phasors as a lesson's figure: without axes, and with the turn from one to the next."""
    panel, shares = _chain(context, probe), _phasors(context, probe)
    about = f"|AF| / N = {fixed(abs(shares.sum()), 3)}"
    if context.model.settings.array == "linear" and len(shares) > 1 and shares[0] * shares[1]:
        about = f"ψ = {short(round(np.angle(shares[1] / shares[0], deg=True), 1))}°;  {about}"
    return [{**panel, "kind": "figure", "subtitle": about}]


def bare_field(context: Context, angle: float) -> list[Panel]:
    """The waves as a lesson's figure, without axes."""
    return [_field(context, angle) | {"kind": "figure", "subtitle": ""}]


def scene(context: Context) -> Scene:
    field, chain = _field(context, context.state.probe), _chain(context, context.state.probe)
    panels = [field | {"share": 2.1}, chain | {"kind": "figure"}]
    return {"panels": panels, "help": [context.words("waves.note")]}


def rows(context: Context) -> Rows:
    shares = _phasors(context, context.state.probe)
    tips = shares.cumsum()
    values = np.column_stack([*polar_weights(shares), tips.real, tips.imag]).tolist()
    header: list[str | float] = ["element", "amplitude", "phase_deg", "sum_real", "sum_imaginary"]
    return [header, *([i, *row] for i, row in enumerate(values, 1))]
