"""The Array view: where the elements are, how they are fed, and how one of them radiates.

A *panel* is one picture, and a *mark* is one thing drawn in it. The view's panels and tables are
spread over numbered *pages*, of which the lowest comes first. The `context` holds the design's
results (its *model*) and the language. A model has `wires` and a `solution` only if mutual coupling
is on. The *weights* are the elements' amplitudes and phases. A *custom* array is one whose elements
are at positions that the student lists.
"""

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
from ..scene import Button, Mark, Panel, Place, Scene
from . import feed_tables, scale_drawing

# The main drawing is on page 0.
_BEFORE_THE_DRAWING = -1
_WEIGHTS_PAGE, _SECOND_DRAWING_PAGE, _ELEMENT_PAGE, _IMPEDANCE_PAGE = 1, 2, 3, 4
_INFINITE_RATIO = 300  # dB: the front-to-back ratio that is reported when the back is a null
_ROUNDING = 1e-9  # keeps the point at a monopole's feed, even if rounding puts it below the ground


def scene(context: Context) -> Scene:
    """Build the view: the drawing and the weights first, and one element's charts after them."""
    model, words, element = context.model, context.words, context.model.geometry.element
    is_custom = model.settings.array == "custom"
    main_drawing, *other_drawings = scale_drawing.pictures(context)
    panels = [main_drawing, *(panel | {"page": _SECOND_DRAWING_PAGE} for panel in other_drawings)]
    weights = feed_tables.weights_table(context)
    # A custom array's table has many columns, so it needs a page of its own. Any other array's
    # table goes beside the main drawing, and "share" is its relative width there.
    weights |= {"page": _WEIGHTS_PAGE} if is_custom else {"share": 1.4}
    tables = [weights]
    help_texts = [words("array.legend"), words("array.drag" if is_custom else "array.edit")]

    if element.has_axis:  # it is not an isotropic source
        # A single element has no layout to look at, so its own charts come first.
        page = _ELEMENT_PAGE if model.geometry.size > 1 else _BEFORE_THE_DRAWING
        element_panels = [*current(context), _e_and_h_planes(context)]
        panels += [panel | {"page": page} for panel in element_panels]
        h_plane = "-".join(name for name in AXES if name != AXES[element.axis])
        help_texts.append(words("array.polarisation", axis=AXES[element.axis], plane=h_plane))
    help_texts.append(words("array.figures.note"))

    if (matrix := impedance_matrix_ohm(model)) is not None:
        help_texts += [words(f"array.coupled.{model.settings.feed}"), words("array.matrix.note")]
        tables.append(feed_tables.impedance_table(context, matrix) | {"page": _IMPEDANCE_PAGE})

    if is_custom:
        button = Button(text=words("array.add"), action=Place(do="add"))
    else:
        button = Button(text=words("array.customise"), action=Place(do="customise"))
    answer = _homework_figures(context)
    return Scene(panels=panels, tables=tables, help=help_texts, answer=answer, buttons=[button])


def current(context: Context) -> list[Panel]:
    """Chart the current along one element. An isotropic source has none, and gets no panel.

    The filled curve is the current that textbook theory assumes. With mutual coupling on, a dashed
    curve adds the current that the solver finds, so that the student can compare the two.
    """
    words, element = context.words, context.model.geometry.element
    if not element.has_axis:
        return []
    # Places on the element are fractions of its length.
    from_centre = np.linspace(-0.5, 0.5, 201)
    from_feed = from_centre + 0.5 - element.feed_position
    first, last = float(from_feed[0]), float(from_feed[-1])
    currents = element.current(from_centre)
    currents = currents / np.abs(currents).max()
    # The outline drops to zero at both ends, so that the area under it can be filled.
    assumed = mark("line", [first, *from_feed, last], [0, *currents, 0], "element", fill=True)
    marks = [assumed, *_coupled_current(context)]

    if element.is_wire:
        caption = words("array.sinusoidal", length=short(element.length))
    else:
        caption = words("array.uniform")
    x_axis = axis(first, last, words("array.position"), step=0.25)
    y_axis = axis(-1.05, 1.05, "I / Iₘₐₓ", step=0.5)
    return [chart(words("array.current"), x_axis, y_axis, marks, caption)]


def _coupled_current(context: Context) -> list[Mark]:
    """Draw the magnitude of the current on the first driven element, if coupling is on."""
    model, element = context.model, context.model.geometry.element
    if not (model.solution and model.wires):
        return []
    # This is the same element whose pattern the polar plot of the element shows.
    index = int(model.excitation.on.argmax())
    # The nodes divide the wire into segments. The solution gives the current at each inner node,
    # and the current is zero at the wire's two ends.
    from_feed = model.wires.wires[index].nodes / element.length
    at_inner_nodes = np.abs(model.solution.modes[index])
    magnitudes = np.array([0, *at_inner_nodes / at_inner_nodes.max(), 0])
    if element.stands_on_ground:  # a monopole is solved as a dipole, whose lower half is its image
        is_above_ground = from_feed > -_ROUNDING
        from_feed, magnitudes = from_feed[is_above_ground], magnitudes[is_above_ground]
    label = context.words("array.solved", number=index + 1)
    return [mark("line", from_feed, magnitudes, "ink", dash=1, label=label)]


def _e_and_h_planes(context: Context) -> Panel:
    """Draw one element's E-plane and H-plane patterns on a polar plot."""
    words, element = context.words, context.model.geometry.element
    angles = np.arange(361.0)  # degrees: from the wire in the E-plane, and around it in the H-plane
    e_plane = element.field(np.cos(np.radians(angles)))
    if element.stands_on_ground:
        is_above_ground = (angles <= 90) | (angles >= 270)
        e_plane = e_plane * is_above_ground
    h_plane = np.full(len(angles), e_plane[90])  # the whole H-plane is at 90° to the wire
    marks = [
        mark("line", angles, e_plane, "element", fill=True, label="E"),
        mark("line", angles, h_plane, "ink", dash=1, label="H"),
    ]
    title, caption = words("array.planes"), words("array.planes.about")
    radial_axis = axis(0, 1, words("axis.field"), step=0.25)
    no_direction_names = [""] * 4
    return polar.circular(title, caption, radial_axis, marks, no_direction_names)


def _homework_figures(context: Context) -> str:
    """Write the line under the pictures, with three results that textbook problems ask for.

    They are the front-to-back ratio, the radiation resistance, and the half-power beamwidth at
    right angles to the plane of the polar plots. A result that does not exist is written as "none".
    For example, a beam that points straight up from a ground has no back.
    """
    model, words = context.model, context.words
    ratio = front_to_back_db(model)
    if ratio is None:
        ratio_text = words("array.no-back")
    else:
        ratio_text = f"{fixed(ratio)} dB" if ratio < _INFINITE_RATIO else "∞ dB"

    resistance = radiation_resistance_ohm(model)
    if resistance is None:
        is_wire = model.geometry.element.is_wire
        resistance_text = words("array.in-ground" if is_wire else "array.no-length")
    else:
        resistance_text = f"{short(resistance)} Ω"

    width = cross_hpbw_deg(model)
    width_text = words("array.no-width") if width is None else f"{fixed(width)}°"
    return words("array.figures", ratio=ratio_text, resistance=resistance_text, width=width_text)
