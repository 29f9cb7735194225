"""Choose and draw the pictures of the first tab, which shows until the student opens another.

Normally it has a drawing under each of the three polar plots: one element, the point sources, and
the whole array. A step of a lesson can instead ask for other *figures* by name. A figure is a
function that draws a picture, and most figures illustrate one direction.

A *panel* describes one picture as plain data, and a *scene* holds all the panels of a tab. The
*cut* is the plane that the plots show. The *context* holds the design's model and the page's state.
"""

import math
from collections.abc import Callable

from ..drawing import Context
from ..scene import Panel, Scene
from . import one_element, point_sources, whole_array

#: A figure takes the angle of a direction on the cut, in degrees. It returns a list of one panel,
#: or an empty list if the figure does not suit the design.
Figure = Callable[[Context, float], list[Panel]]

#: The drawings under the element pattern, the array factor and the total pattern, in that order.
#: Each shows the thing that radiates that pattern.
_UNDER_THE_PLOTS: dict[str, Figure] = {
    "element": one_element.pictures,
    "sources": point_sources.pictures,
    "array": whole_array.pictures,
}
#: These show the direction of the beam, until the student picks another.
_FOLLOWING_THE_BEAM = ("sources", "waves", "angles")


def every_figure() -> dict[str, Figure]:
    """Return each figure that a lesson can ask for, by its name."""
    # These are imported late, because only a lesson needs them.
    from ..tabs import array, waves, weight_design
    from . import angles, charts, path_difference, polarisation, rays

    return _UNDER_THE_PLOTS | {
        "rays": path_difference.pictures,
        "angles": angles.pictures,
        "receivers": polarisation.receivers,
        "incoming": polarisation.incoming,
        "waves": waves.bare_field,
        "aperture": rays.aperture,
        "image": rays.image,
        "lobes": charts.lobes,
        "unrolled": charts.unrolled,
        "sinc": charts.sinc,
        "hansen": charts.hansen,
        "amplitudes": charts.amplitudes,
        "phases": charts.phases,
        "phasors": waves.bare_chain,
        "current": lambda context, _: array.current(context),
        "factor": lambda context, _: [weight_design.against_uniform(context)],
        "zeros": lambda context, _: weight_design.unit_circle(context),
    }


def pictures(context: Context) -> list[Panel]:
    """Draw the figures of the open step, or else the drawings under the plots."""
    if context.figures is None:
        names, figures = tuple(_UNDER_THE_PLOTS), _UNDER_THE_PLOTS
    else:
        names, figures = context.figures, every_figure()
    return [
        {**panel, "name": name}
        for name in names
        for panel in figures[name](context, _angle_for(name, context))
    ]


def scene(context: Context) -> Scene:
    """Return the first tab's scene: its pictures, and the sentences that Help gives about them."""
    keys = "sketch.help.product", "sketch.help.sources", "sketch.help.array"
    return {"panels": pictures(context), "help": [context.words(key) for key in keys]}


def _angle_for(name: str, context: Context) -> float:
    """Return the angle on the cut, in degrees, of the direction that a figure illustrates.

    A direction that the student has picked or points at comes first. Without one, some figures show
    the beam, unless the pattern has none or a question is hiding the numbers. The rest use the
    setting `probe`. It stores the picked direction, so with none picked it has its default value.
    """
    if context.picked is not None:
        return context.picked
    curve = context.model.curve("array_factor")
    follows_beam = name in _FOLLOWING_THE_BEAM and not context.hides_numbers and not curve.is_flat
    return math.degrees(curve.peak or 0) if follows_beam else context.state.probe
