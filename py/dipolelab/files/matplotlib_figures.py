"""Draw scenes with matplotlib, for saved figures."""

import io
import textwrap
from collections.abc import Sequence
from typing import cast

import numpy as np
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.colors import LinearSegmentedColormap, Normalize
from matplotlib.figure import Figure
from matplotlib.gridspec import SubplotSpec
from matplotlib.projections import PolarAxes

from ..inputs import InputError
from ..views.palette import COLOURS, DASHES, RAMPS
from ..views.scene import Axis, Mark, Panel
from ..words import Phrase, quoted

FORMATS = ("png", "svg", "pdf")
_INK = {role: light for role, (light, _) in COLOURS.items()}
_PANEL = 4.4  # inches


def format_of(name: str) -> str:
    form = name.rpartition(".")[2].lower()
    if form not in FORMATS:
        raise InputError(Phrase("error.format", name=quoted(name, 200), formats=", ".join(FORMATS)))
    return form


def _polar_axes(figure: Figure, place: SubplotSpec, panel: Panel) -> PolarAxes:
    axes = cast(PolarAxes, figure.add_subplot(place, projection="polar"))
    if panel["clockwise"]:
        axes.set_theta_zero_location("N")
        axes.set_theta_direction(-1)
    labels = [f"{label}\n{name}" if name else label for _, label, name in panel["rays"]]
    axes.set_thetagrids([ray[0] for ray in panel["rays"]], labels)
    axes.set_rlabel_position(165 if panel["clockwise"] else 285)
    return axes


def _ramp(name: str) -> LinearSegmentedColormap:
    return LinearSegmentedColormap.from_list(name, RAMPS[name])


def _mark(axes: Axes, mark: Mark, polar: bool) -> None:
    kind, colour = mark["kind"], _INK[mark["colour"]]
    x, y = np.radians(mark["x"]) if polar else mark["x"], mark["y"]
    label = mark.get("label") or None
    if kind == "line":
        dashes = (0, [length / 2 for length in DASHES[mark.get("dash", 0)]] or None)
        width = mark.get("width", 1.75) * 0.8
        axes.plot(x, y, color=colour, linewidth=width, linestyle=dashes, label=label)
        if mark.get("fill"):
            axes.fill(x, y, color=colour, alpha=0.12, linewidth=0)
    elif kind == "dots":
        inside = _ramp(mark["ramp"])(mark["values"]) if "ramp" in mark else colour
        face, edge = ("none", colour) if mark.get("hollow") else (inside, "face")
        area = (1.5 * np.asarray(mark.get("sizes", mark.get("size", 3.5)))) ** 2
        axes.scatter(x, y, area, label=label, zorder=3, facecolors=face, edgecolors=edge)
    elif kind == "arrows":
        exact = {"angles": "xy", "scale_units": "xy", "scale": 1, "width": 0.005}
        axes.quiver(x[:-1], y[:-1], np.diff(x), np.diff(y), color=colour, zorder=3, **exact)
    elif kind == "band":
        axes.fill_between(x, *y, color=colour, alpha=0.12, linewidth=0, label=label)
    elif kind == "text":
        align = mark.get("align", "center")
        axes.text(x[0], y[0], mark["text"], color=colour, fontsize=8, ha=align, va="bottom")
    else:
        image = mark["values"].reshape(-1, mark["columns"])
        shades, extent = _ramp(mark["ramp"]), (x[0], x[1], y[0], y[1])
        axes.imshow(
            image, shades, Normalize(0, 1), extent=extent, origin="lower", interpolation="bilinear"
        )


def _ticks(axis: Axis) -> tuple[list[float], list[str]]:
    return [tick[0] for tick in axis["ticks"]], [tick[1] for tick in axis["ticks"]]


def _panel(figure: Figure, place: SubplotSpec, panel: Panel, columns: int) -> None:
    polar, y = panel["kind"] == "polar", panel["y"]
    axes = _polar_axes(figure, place, panel) if polar else figure.add_subplot(place)
    for mark in panel["marks"]:
        _mark(axes, mark, polar)
    axes.set_yticks(*_ticks(y))
    axes.set_ylim(y["low"], y["high"])
    subtitle, readings = panel["subtitle"], panel.get("readings", ())
    if polar:
        subtitle += f" · {y['label']}"
        said = (f"{r['label']} {r['text']}".replace(" ", "\u00a0") for r in readings)
        axes.set_xlabel(textwrap.fill("   ".join(said), 48), fontsize=8)
    else:
        x = panel["x"]
        axes.set_xticks(*_ticks(x))
        axes.set(xlim=(x["low"], x["high"]), xlabel=x["label"], ylabel=y["label"])
        axes.set_aspect("equal" if panel.get("equal") else "auto")
    if panel["kind"] == "figure":
        axes.set_axis_off()
    if not any(mark["kind"] == "image" for mark in panel["marks"]):
        axes.grid(color=_INK["grid"])
        axes.set_axisbelow(True)
    axes.tick_params(labelsize=8, colors=_INK["muted"])
    axes.set_title(f"{panel['title']}\n{textwrap.fill(subtitle, 52 * columns)}", fontsize=9)
    if any(mark.get("label") for mark in panel["marks"]):
        corner = (1.15, 1.1) if polar else None
        axes.legend(fontsize=7, loc="upper right" if polar else "best", bbox_to_anchor=corner)
    if bar := panel.get("bar"):
        colours = ScalarMappable(Normalize(bar["low"], bar["high"]), _ramp(bar["ramp"]))
        key = figure.colorbar(colours, ax=axes, label=bar["label"], shrink=0.7)
        values, labels = _ticks(bar)
        key.set_ticks(values, labels=labels, fontsize=8)


def draw(panels: Sequence[Panel], caption: str) -> Figure:
    """The panels, three to a row and a wide one on its own, over a caption."""
    narrow = [panel for panel in panels if not panel.get("wide")]
    columns = min(len(narrow), 3) if len(narrow) == len(panels) else 3 if len(narrow) == 3 else 2
    rows = [[panel] for panel in panels if panel.get("wide")]
    rows += [narrow[i : i + columns] for i in range(0, len(narrow), columns)]
    lines = textwrap.wrap(caption, int(_PANEL * columns * 14))
    foot = 0.15 * len(lines) + 0.15
    figure = Figure(figsize=(_PANEL * columns, (_PANEL + 0.7) * len(rows) + foot))
    share = foot / figure.get_figheight()
    figure.set_layout_engine("constrained", rect=(0, share, 1, 1 - share), w_pad=0.12)
    grid = figure.add_gridspec(len(rows), columns)
    for row, members in enumerate(rows):
        for column, panel in enumerate(members):
            span = columns if panel.get("wide") else 1
            _panel(figure, grid[row, column : column + span], panel, span)
    text = figure.text(0.5, share / 2, "\n".join(lines), parse_math=False)
    text.set(ha="center", va="center", fontsize=8, color=_INK["muted"])
    return figure


def encode(figure: Figure, form: str) -> bytes:
    file = io.BytesIO()
    figure.savefig(file, format=form, dpi=150)
    return file.getvalue()
