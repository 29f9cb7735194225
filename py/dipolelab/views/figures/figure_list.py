"""What shows when no tab is open: the drawing of the array, or the figures of a lesson's step."""

from collections.abc import Callable

from ..drawing import Context
from ..scene import Panel, Scene
from . import array_sketch, path_difference
from .formula import formula

#: Given an angle on the cut, it draws one panel; or none, if it does not suit the design.
Figure = Callable[[Context, float], list[Panel]]

_USUAL: dict[str, Figure] = {"array": array_sketch.pictures, "rays": path_difference.pictures}


def every_figure() -> dict[str, Figure]:
    from ..tabs import array, waves, weight_design  # only a lesson needs these
    from . import charts, rays  # only a lesson needs these

    return _USUAL | {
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


def _drawn(names: tuple[str, ...], context: Context, angle: float) -> list[Panel]:
    table = every_figure() if context.figures else _USUAL
    return [{**panel, "name": name} for name in names for panel in table[name](context, angle)]


def pictures(context: Context, angle: float) -> list[Panel]:
    usual = ("array",) if context.hides_numbers else tuple(_USUAL)
    return _drawn(context.figures, context, angle) or _drawn(usual, context, angle)


def scene(context: Context) -> Scene:
    panels, words = pictures(context, context.state.probe), context.words
    if context.figures or context.hides_numbers:
        return {"panels": panels}
    notes = [words("array.legend"), words("sketch.help")]
    return {"panels": panels, "answer": formula(context.model, words), "notes": notes}
