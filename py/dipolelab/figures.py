"""Draw scenes with matplotlib, for saved figures."""

import io
import textwrap
from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from .inputs.errors import InputError
from .views.palette import COLOURS
from .views.scene import Scene
from .words import Phrase, quoted

FORMATS = ("png", "svg", "pdf")
_INK = {role: light for role, (light, _) in COLOURS.items()}
_PANEL = 4.4  # inches


def format_of(name: str) -> str:
    form = name.rpartition(".")[2].lower()
    if form not in FORMATS:
        raise InputError(Phrase("error.format", name=quoted(name, 200), formats=", ".join(FORMATS)))
    return form


def _polar_axes(figure: Figure, place: Any, panel: Scene) -> Any:
    axes: Any = figure.add_subplot(place, projection="polar")
    if panel["clockwise"]:
        axes.set_theta_zero_location("N")
        axes.set_theta_direction(-1)
    labels = [f"{label}\n{name}" if name else label for _, label, name in panel["rays"]]
    axes.set_thetagrids([ray[0] for ray in panel["rays"]], labels)
    axes.set_rlabel_position(165 if panel["clockwise"] else 285)
    return axes


def _mark(axes: Any, mark: Scene, polar: bool) -> None:
    x, y = np.radians(mark["x"]) if polar else mark["x"], mark["y"]
    colour = _INK[mark["colour"]]
    axes.plot(x, y, color=colour, linewidth=1.5)
    if mark.get("fill"):
        axes.fill(x, y, color=colour, alpha=0.12, linewidth=0)


def _panel(figure: Figure, place: Any, panel: Scene) -> None:
    axes = _polar_axes(figure, place, panel)
    for mark in panel["marks"]:
        _mark(axes, mark, True)
    y = panel["y"]
    axes.set_yticks([tick[0] for tick in y["ticks"]], [tick[1] for tick in y["ticks"]])
    axes.set_ylim(y["low"], y["high"])
    axes.grid(color=_INK["grid"])
    axes.tick_params(labelsize=8, colors=_INK["muted"])
    axes.set_title(f"{panel['title']}\n{panel['subtitle']} · {y['label']}", fontsize=10)
    readings = [f"{r['label']} {r['text']}".replace(" ", "\u00a0") for r in panel["readings"]]
    axes.set_xlabel(textwrap.fill("   ".join(readings), 48), fontsize=8)


def draw(panels: Sequence[Scene], caption: str) -> Figure:
    """The panels side by side, over a caption."""
    width = _PANEL * len(panels)
    lines = textwrap.wrap(caption, int(width * 14))
    foot = 0.15 * len(lines) + 0.15
    figure = Figure(figsize=(width, _PANEL + 0.7 + foot))
    share = foot / figure.get_figheight()
    figure.set_layout_engine("constrained", rect=(0, share, 1, 1 - share), w_pad=0.12)
    grid = figure.add_gridspec(1, len(panels))
    for index, panel in enumerate(panels):
        _panel(figure, grid[index], panel)
    style: Scene = {"ha": "center", "va": "center", "fontsize": 8, "color": _INK["muted"]}
    figure.text(0.5, share / 2, "\n".join(lines), parse_math=False, **style)
    return figure


def encode(figure: Figure, form: str) -> bytes:
    file = io.BytesIO()
    figure.savefig(file, format=form, dpi=150)
    return file.getvalue()
