"""The array itself: where the elements are, what they are fed, and what one of them does."""

import numpy as np

from ...model import AXES
from ...model.homework import (
    cross_hpbw_deg,
    front_to_back_db,
    impedance_matrix_ohm,
    radiation_resistance_ohm,
)
from ...words import fixed, short
from ..drawing import Context, axis, chart, mark
from ..plots import polar
from ..scene import Button, Panel, Place, Scene
from . import feed_tables, scale_drawing


def current(context: Context) -> list[Panel]:
    """The current along one dipole. An isotropic source has none."""
    element = context.model.geometry.element
    if not element.has_axis:
        return []
    words, length, along = context.words, element.length, np.linspace(-0.5, 0.5, 201)
    flow = element.current(along)
    flow = flow / np.abs(flow).max()
    from_feed = along + 0.5 - element.feed_position
    ends = float(from_feed[0]), float(from_feed[-1])
    marks = [mark("line", [ends[0], *from_feed, ends[1]], [0, *flow, 0], "element", fill=True)]
    about = (
        words("array.sinusoidal", length=short(length))
        if element.is_wire
        else words("array.uniform")
    )
    if (solution := context.model.solution) and context.model.wires:
        first = int(context.model.excitation.on.argmax())  # which the element's plot shows too
        solved, label = np.abs(solution.modes[first]), words("array.solved", number=first + 1)
        place = context.model.wires.wires[first].nodes / length
        is_real = (place > -1e-9) | (not element.stands_on_ground)  # and not a part of the image
        magnitude = np.array([0, *solved / solved.max(), 0])
        marks.append(mark("line", place[is_real], magnitude[is_real], "ink", dash=1, label=label))
    x = axis(*ends, words("array.position"), step=0.25)
    y = axis(-1.05, 1.05, "I / Iₘₐₓ", step=0.5)
    return [chart(words("array.current"), x, y, marks, about)]


def _planes(context: Context) -> Panel:
    words, element = context.words, context.model.geometry.element
    gamma = np.arange(361.0)
    e_plane = element.field(np.cos(np.radians(gamma)))
    if element.stands_on_ground:
        e_plane = e_plane * (np.abs(gamma - 180) >= 90)
    marks = [
        mark("line", gamma, e_plane, "element", fill=True, label="E"),
        mark("line", gamma, np.full(361, e_plane[90]), "ink", dash=1, label="H"),
    ]
    title, about = words("array.planes"), words("array.planes.about")
    return polar.circular(title, about, axis(0, 1, words("axis.field"), step=0.25), marks, [""] * 4)


def _figures(context: Context) -> str:
    """Give the figures that homework asks for, in one line."""
    ratio, resistance = front_to_back_db(context.model), radiation_resistance_ohm(context.model)
    words = context.words
    back = words("array.no-back") if ratio is None else f"{fixed(ratio) if ratio < 300 else '∞'} dB"
    why_none = "array.in-ground" if context.model.geometry.element.is_wire else "array.no-length"
    radiation = words(why_none) if resistance is None else f"{short(resistance)} Ω"
    across = cross_hpbw_deg(context.model)
    width = words("array.no-width") if across is None else f"{fixed(across)}°"
    return words("array.figures", ratio=back, resistance=radiation, width=width)


def scene(context: Context) -> Scene:
    """Show the drawing and the weights first, and the element's own figures on a later page."""
    model, words, element = context.model, context.words, context.model.geometry.element
    is_custom = model.settings.array == "custom"
    main_drawing, *other_drawings = scale_drawing.pictures(context)
    weights = feed_tables.weights_table(context)
    # A custom array's table has many columns, so it needs a page of its own.
    weights |= {"page": 1} if is_custom else {"share": 1.4}
    help_texts = [words("array.legend"), words("array.drag" if is_custom else "array.edit")]

    about_element: list[Panel] = []
    if element.has_axis:
        about_element = [*current(context), _planes(context)]
        others = "-".join(name for name in AXES if name != AXES[element.axis])
        help_texts.append(words("array.polarisation", axis=AXES[element.axis], plane=others))
    help_texts.append(words("array.figures.note"))

    panels = [main_drawing, *(each | {"page": 2} for each in other_drawings)]
    element_page = 3 if model.geometry.size > 1 else -1  # one element is all that there is to see
    panels += [each | {"page": element_page} for each in about_element]
    tables = [weights]
    if (matrix := impedance_matrix_ohm(model)) is not None:
        help_texts += [words(f"array.coupled.{model.settings.feed}"), words("array.matrix.note")]
        tables.append(feed_tables.impedance_table(context, matrix) | {"page": 4})
    button = Button(text=words("array.customise"), action=Place(do="customise"))
    if is_custom:
        button = Button(text=words("array.add"), action=Place(do="add"))
    answer = _figures(context)
    return Scene(panels=panels, tables=tables, help=help_texts, answer=answer, buttons=[button])
