"""Draw the page's pictures with matplotlib, so that they can be saved as PNG, SVG or PDF.

Each picture comes as a *panel*: plain data that gives its title, its axes and its marks. A *mark*
is one thing drawn, such as a line or a set of dots. A panel's kind is "polar", "chart" (with x and
y axes) or "figure" (a drawing that shows no axes). A "wide" panel takes a whole row.

A mark names its colour by a *role*, such as "muted". A *ramp* is a named colour scale. Marks give
their sizes in the page's pixels, but matplotlib takes points, so the sizes are scaled here. Where a
mark gives no size, a default in pixels is used.
"""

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
from ..views.scene import Axis, Bar, Mark, Panel
from ..words import Phrase, quoted

FORMATS = ("png", "svg", "pdf")
#: A saved figure always has the colours of the page's light theme.
_COLOURS = {role: light for role, (light, _dark) in COLOURS.items()}
_FILL_OPACITY = 0.12
_MOST_COLUMNS = 3
# Sizes in inches.
_PANEL_WIDTH = 4.4
_ROW_HEIGHT = _PANEL_WIDTH + 0.7  # with room for a title
_CAPTION_LINE_HEIGHT = 0.15
# The lengths, in characters, at which text is wrapped.
_CAPTION_PER_INCH = 14
_SUBTITLE_PER_COLUMN = 52
_READINGS_PER_LINE = 48


def format_of(name: str) -> str:
    """Return the format that a file name's ending asks for, or raise InputError if it has none."""
    ending = name.rpartition(".")[2].lower()
    if ending not in FORMATS:
        raise InputError(Phrase("error.format", name=quoted(name, 200), formats=", ".join(FORMATS)))
    return ending


def encode(figure: Figure, form: str) -> bytes:
    """Return the bytes of a file that holds the figure. `form` is one of `FORMATS`."""
    file = io.BytesIO()
    figure.savefig(file, format=form, dpi=150)
    return file.getvalue()


def draw(panels: Sequence[Panel], caption: str) -> Figure:
    """Lay panels out as one figure, with a caption under them."""
    rows, column_count = _arrange(panels)
    width = _PANEL_WIDTH * column_count
    caption_lines = textwrap.wrap(caption, int(width * _CAPTION_PER_INCH))
    caption_height = _CAPTION_LINE_HEIGHT * len(caption_lines) + _CAPTION_LINE_HEIGHT
    figure = Figure(figsize=(width, _ROW_HEIGHT * len(rows) + caption_height))
    caption_fraction = caption_height / figure.get_figheight()
    above_caption = (0, caption_fraction, 1, 1 - caption_fraction)  # left, bottom, width, height
    figure.set_layout_engine("constrained", rect=above_caption, w_pad=0.12)

    grid = figure.add_gridspec(len(rows), column_count)
    for row, panels_in_row in enumerate(rows):
        for column, panel in enumerate(panels_in_row):
            span = column_count if panel.get("wide") else 1
            _draw_panel(figure, grid[row, column : column + span], panel, span)
    text = figure.text(0.5, caption_fraction / 2, "\n".join(caption_lines), parse_math=False)
    text.set(ha="center", va="center", fontsize=8, color=_COLOURS["muted"])
    return figure


def _arrange(panels: Sequence[Panel]) -> tuple[list[list[Panel]], int]:
    """Return the panels in rows, and the number of columns. Each wide panel fills a top row."""
    wide = [panel for panel in panels if panel.get("wide")]
    narrow = [panel for panel in panels if not panel.get("wide")]
    if wide:  # a wide panel needs at least two columns
        column_count = _MOST_COLUMNS if len(narrow) == _MOST_COLUMNS else 2
    else:
        column_count = min(len(narrow), _MOST_COLUMNS)
    rows = [[panel] for panel in wide]
    rows += [narrow[first : first + column_count] for first in range(0, len(narrow), column_count)]
    return rows, column_count


def _draw_panel(figure: Figure, place: SubplotSpec, panel: Panel, column_span: int) -> None:
    """Draw one panel at a place in the figure's grid, with its title, legend and colour bar."""
    is_polar = panel["kind"] == "polar"
    axes = _add_polar_axes(figure, place, panel) if is_polar else figure.add_subplot(place)
    for mark in panel["marks"]:
        _draw_mark(axes, mark, is_polar)
    _set_up_axes(axes, panel)

    subtitle = panel["subtitle"]
    if is_polar:  # its radial axis has no room for a label
        subtitle += f" · {panel['y']['label']}"
    subtitle = textwrap.fill(subtitle, _SUBTITLE_PER_COLUMN * column_span)
    axes.set_title(f"{panel['title']}\n{subtitle}", fontsize=9)
    if any(mark.get("label") for mark in panel["marks"]):
        if is_polar:  # the legend goes outside the circle
            axes.legend(fontsize=7, loc="upper right", bbox_to_anchor=(1.15, 1.1))
        else:
            axes.legend(fontsize=7, loc="best")
    if bar := panel.get("bar"):
        _add_colour_bar(figure, axes, bar)


def _add_polar_axes(figure: Figure, place: SubplotSpec, panel: Panel) -> PolarAxes:
    """Add polar axes, with the panel's sense of rotation and its labelled lines of angle."""
    axes = cast(PolarAxes, figure.add_subplot(place, projection="polar"))
    if panel["clockwise"]:
        axes.set_theta_zero_location("N")
        axes.set_theta_direction(-1)
    angles = [angle for angle, _, _ in panel["rays"]]
    labels = [f"{label}\n{name}" if name else label for _, label, name in panel["rays"]]
    axes.set_thetagrids(angles, labels)
    axes.set_rlabel_position(165 if panel["clockwise"] else 285)  # just right of straight down
    return axes


def _set_up_axes(axes: Axes, panel: Panel) -> None:
    """Give a panel's axes their limits, ticks, labels and grid."""
    x_axis, y_axis = panel["x"], panel["y"]
    axes.set_yticks(*_tick_values_and_labels(y_axis))
    axes.set_ylim(y_axis["low"], y_axis["high"])
    if panel["kind"] == "polar":
        axes.set_xlabel(_readings_text(panel), fontsize=8)
    else:
        axes.set_xticks(*_tick_values_and_labels(x_axis))
        axes.set_xlim(x_axis["low"], x_axis["high"])
        axes.set(xlabel=x_axis["label"], ylabel=y_axis["label"])
        axes.set_aspect("equal" if panel.get("equal") else "auto")
    if panel["kind"] == "figure":  # a drawing, and not a chart
        axes.set_axis_off()
    if not any(mark["kind"] == "image" for mark in panel["marks"]):
        axes.grid(color=_COLOURS["grid"])
        axes.set_axisbelow(True)
    axes.tick_params(labelsize=8, colors=_COLOURS["muted"])


def _readings_text(panel: Panel) -> str:
    """Write the measurements that go under a polar plot. No line breaks inside a measurement."""
    texts = (f"{reading['label']} {reading['text']}" for reading in panel.get("readings", ()))
    unbreakable = (text.replace(" ", "\u00a0") for text in texts)
    return textwrap.fill("   ".join(unbreakable), _READINGS_PER_LINE)


def _add_colour_bar(figure: Figure, axes: Axes, bar: Bar) -> None:
    """Add a bar beside a panel that shows the value that each colour stands for."""
    colours = ScalarMappable(Normalize(bar["low"], bar["high"]), _colour_map(bar["ramp"]))
    colour_bar = figure.colorbar(colours, ax=axes, label=bar["label"], shrink=0.7)
    values, labels = _tick_values_and_labels(bar)
    colour_bar.set_ticks(values, labels=labels, fontsize=8)


def _draw_mark(axes: Axes, mark: Mark, is_polar: bool) -> None:
    """Draw one mark of any kind. On a polar panel, its x is an angle in degrees."""
    kind, colour = mark["kind"], _COLOURS[mark["colour"]]
    x = np.radians(mark["x"]) if is_polar else mark["x"]
    y = mark["y"]
    label = mark.get("label") or None
    if kind == "line":
        # matplotlib multiplies the lengths of dashes by the line's width, so they are halved here.
        dash_lengths = [length / 2 for length in DASHES[mark.get("dash", 0)]]
        line_style = (0, dash_lengths or None)  # no offset; None is a solid line
        width = mark.get("width", 1.75) * 0.8  # from pixels to points, roughly
        axes.plot(x, y, color=colour, linewidth=width, linestyle=line_style, label=label)
        if mark.get("fill"):
            axes.fill(x, y, color=colour, alpha=_FILL_OPACITY, linewidth=0)
    elif kind == "dots":
        fill = _colour_map(mark["ramp"])(mark["values"]) if "ramp" in mark else colour
        face, edge = ("none", colour) if mark.get("hollow") else (fill, "face")
        radii = np.asarray(mark.get("sizes", mark.get("size", 3.5)))
        diameters = 1.5 * radii  # twice the radius, and a pixel is 0.75 points
        axes.scatter(x, y, diameters**2, label=label, zorder=3, facecolors=face, edgecolors=edge)
    elif kind == "arrows":  # one arrow runs from each point to the next
        true_length = {"angles": "xy", "scale_units": "xy", "scale": 1, "width": 0.005}
        axes.quiver(x[:-1], y[:-1], np.diff(x), np.diff(y), color=colour, zorder=3, **true_length)
    elif kind == "band":  # a shaded rectangle
        axes.fill_between(x, *y, color=colour, alpha=_FILL_OPACITY, linewidth=0, label=label)
    elif kind == "text":
        align = mark.get("align", "center")
        axes.text(x[0], y[0], mark["text"], color=colour, fontsize=8, ha=align, va="bottom")
    else:  # an image, whose pixels are shades from 0 to 1 on its ramp
        axes.imshow(
            mark["values"].reshape(-1, mark["columns"]),
            cmap=_colour_map(mark["ramp"]),
            norm=Normalize(0, 1),
            extent=(x[0], x[1], y[0], y[1]),
            origin="lower",
            interpolation="bilinear",
        )


def _colour_map(ramp: str) -> LinearSegmentedColormap:
    """Make matplotlib's version of one of the page's colour scales."""
    return LinearSegmentedColormap.from_list(ramp, RAMPS[ramp])


def _tick_values_and_labels(axis: Axis) -> tuple[list[float], list[str]]:
    """Split an axis's ticks into the two lists that matplotlib takes."""
    return [value for value, _ in axis["ticks"]], [label for _, label in axis["ticks"]]
