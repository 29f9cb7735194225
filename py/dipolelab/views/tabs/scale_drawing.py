"""Draw the array to scale for the Array view, from above, from the side, or from both.

Each picture is a *panel*, and a *mark* is one thing drawn in it. A picture's `axes` are its
horizontal and its vertical coordinate, such as (X, Z). Lengths are in wavelengths. A *grid* is a
linear or planar array. The `context` holds the design's results and the language.

In a *custom* array, the student gives each element's position. Only its pictures can be edited:
they have *handles*, by which the student drags an element to a new place.
"""

import numpy as np

from ...model.geometry import AXES, Geometry
from ...model.measurements import polar_weights
from ...model.results import Model
from ...theory.space import Floats, X, Y, Z
from ..drawing import Context, axis, chart, mark, mark_at
from ..figures.perspective import strokes
from ..scene import Axis, Bar, Handles, Mark, Panel

_MOST_NUMBERED = 12  # a custom array with more elements is drawn without their numbers
_MOST_THICK_WIRES = 64  # more wires than this are drawn thinner
_DOT_RADIUS_LIMITS = 1, 8  # pixels, for the element with the greatest amplitude
#: Half the width or height of a picture that can be edited, in wavelengths. A few fixed sizes keep
#: the picture from rescaling at every step of a drag.
_FIXED_HALF_SIZES = 0.2 * 1.25 ** np.arange(24)


def pictures(context: Context) -> list[Panel]:
    """Draw the array in one picture, or in two if it needs a view from above and from the side."""
    all_axes = _axes_of_pictures(context.model)
    if len(all_axes) == 1:
        return [_picture(context, all_axes[0], "array.layout")]
    title_keys = {Y: "array.layout.above", Z: "array.layout.side"}  # by the axis that runs up
    return [_picture(context, (across, up), title_keys[up]) for across, up in all_axes]


def _axes_of_pictures(model: Model) -> list[tuple[int, int]]:
    """Choose the horizontal and the vertical coordinate of each picture.

    One picture shows the whole of a linear array, or of a flat array in free space. Any other array
    gets two. The view from above comes first, unless it would show a tall array as only a line.
    """
    geometry, grid = model.geometry, model.geometry.grid
    if grid and model.settings.array == "linear":
        # A linear array is stored as a grid with one row, so `columns` runs along the array axis.
        # The grid's second axis is the wires' direction, unless they lie along the array axis.
        array_axis, second_axis = grid.columns.axis, grid.rows.axis
        if array_axis == Z:
            return [(second_axis, Z)]
        return [(array_axis, Z if geometry.grounded else second_axis)]
    if model.settings.array != "custom" and not geometry.grounded:
        return [(X, Y)]

    has_width, has_depth, has_height = np.ptp(np.vstack(geometry.wire_ends()), axis=0) > 0
    from_above = (X, Y)
    from_side = (Y, Z) if has_depth and not has_width else (X, Z)
    is_line_from_above = not (has_width and has_depth)
    if is_line_from_above and has_height:
        return [from_side, from_above]
    return [from_above, from_side]


def _picture(context: Context, axes: tuple[int, int], title_key: str) -> Panel:
    """Draw the wires and their feeds as they appear in the plane of two axes."""
    model, words, geometry = context.model, context.words, context.model.geometry
    across, up = axes
    is_editable = model.settings.array == "custom"
    shows_ground = geometry.grounded and up == Z
    feeds = geometry.positions[:, axes]
    starts, ends = (points[:, axes] for points in geometry.wire_ends())

    # Each wire runs from its lower coordinate to its higher one.
    lower_left, upper_right = starts.min(axis=0), ends.max(axis=0)
    if shows_ground:
        lower_left[1] = -upper_right[1]  # to make room for the mirror images
    centre, half_size = _frame(lower_left, upper_right, uses_fixed_sizes=is_editable)
    (left, bottom), (right, top) = centre - half_size, centre + half_size
    x_axis, y_axis = axis(left, right, f"{AXES[across]} / λ"), axis(bottom, top, f"{AXES[up]} / λ")

    wires, dot_radius = strokes(starts, ends), _largest_dot_radius(geometry, feeds)
    marks = []
    if shows_ground:
        marks.append(_ground_mark(context, x_axis, y_axis))
        marks += _mirror_image_marks(context, wires, feeds, dot_radius)
    marks += _element_marks(model, wires, feeds, dot_radius)
    if is_editable and geometry.size <= _MOST_NUMBERED:
        wire_tops = ends[:, 1]
        marks += _number_marks(feeds[:, 0], wire_tops + half_size.max() / 16)

    panel = chart(words(title_key), x_axis, y_axis, marks, _caption(context, axes), equal=True)
    panel["description"] += " " + words("array.legend")
    panel["bar"] = Bar(**axis(-180, 180, words("sketch.phase"), step=90), ramp="phase")
    if is_editable:
        step = _drag_step(half_width=half_size[0])
        panel["handles"] = Handles(axes=axes, places=feeds.tolist(), step=step)
        panel["description"] += " " + words("array.drag")
    return panel


def _frame(
    lower_left: Floats, upper_right: Floats, *, uses_fixed_sizes: bool
) -> tuple[Floats, Floats]:
    """Fit a picture around a rectangle. Return its centre, and half of its width and height.

    With `uses_fixed_sizes`, both are rounded to steps, so that the picture keeps still in a drag.
    """
    centre, half_size = (lower_left + upper_right) / 2, (upper_right - lower_left) / 2
    longer = half_size.max()
    # The picture is at most three times as long as it is wide, and has a margin all round.
    half_size = np.maximum(half_size, longer / 3) + 0.1 * longer + 0.05
    if not uses_fixed_sizes:
        return centre, half_size
    # The centre moves in steps too, so the extra 6% leaves room for it to be off by half a step.
    next_larger = _FIXED_HALF_SIZES.searchsorted(1.06 * half_size)
    half_size = _FIXED_HALF_SIZES[np.minimum(next_larger, len(_FIXED_HALF_SIZES) - 1)]
    centre_step = half_size / 8
    return (centre / centre_step).round() * centre_step, half_size


def _largest_dot_radius(geometry: Geometry, feeds: Floats) -> float:
    """Choose the radius in pixels of the strongest feed's dot. Crowded feeds get smaller dots."""
    if geometry.grid:
        columns, rows = len(set(feeds[:, 0])), len(set(feeds[:, 1]))
        dots_across: float = max(columns, 2 * rows)  # a picture has less room up than across
    else:
        dots_across = geometry.size / 2
    return float(np.clip(200 / dots_across, *_DOT_RADIUS_LIMITS))


def _element_marks(model: Model, wires: Floats, feeds: Floats, dot_radius: float) -> list[Mark]:
    """Draw the wires, and a dot at each feed.

    A dot's area shows the amplitude, and its colour the phase. An element that is not driven has a
    hollow circle around its feed.
    """
    amplitudes, phases = polar_weights(model.weights)
    radii = (dot_radius * np.sqrt(amplitudes)).astype(np.float32)
    shades = (phases / 360 + 0.5).astype(np.float32)  # from 0 at −180° to 1 at 180°
    is_undriven = model.excitation.drive == 0
    wire_width = 3 if model.geometry.size <= _MOST_THICK_WIRES else 1.5
    return [
        mark_at("line", wires, "element", width=wire_width),
        mark_at("dots", feeds[is_undriven], "muted", hollow=True, size=dot_radius),
        mark_at("dots", feeds, "ink", ramp="phase", values=shades, sizes=radii),
    ]


def _ground_mark(context: Context, x_axis: Axis, y_axis: Axis) -> Mark:
    """Shade the part of the picture that is below z = 0."""
    x, y = [x_axis["low"], x_axis["high"]], [y_axis["low"], 0]
    return mark("band", x, y, "ground", label=context.words("plot.ground"))


def _mirror_image_marks(
    context: Context, wires: Floats, feeds: Floats, dot_radius: float
) -> list[Mark]:
    """Draw the mirror images of the wires and their feeds, below the ground."""
    reflection = [1, -1]
    return [
        mark_at("line", wires * reflection, "muted", dash=2, label=context.words("array.images")),
        mark_at("dots", feeds * reflection, "muted", hollow=True, size=dot_radius / 2),
    ]


def _number_marks(xs: Floats, ys: Floats) -> list[Mark]:
    """Write each element's number, counted from 1, at the place that is given for it."""
    places = zip(xs, ys, strict=True)
    return [mark("text", x, y, "muted", text=str(n)) for n, (x, y) in enumerate(places, 1)]


def _caption(context: Context, axes: tuple[int, int]) -> str:
    """Say which way the wires lie, and whether the picture shows them end-on."""
    element = context.model.geometry.element
    if not element.has_axis:  # isotropic sources have no wires
        return context.words("array.sources")
    key = "array.along" if element.axis in axes else "array.end-on"
    return context.words(key, axis=AXES[element.axis])


def _drag_step(half_width: float) -> float:
    """Choose the step to which a dragged element's position is rounded, to suit the scale."""
    if half_width < 2:
        return 0.01
    return 0.05 if half_width < 8 else 0.25
