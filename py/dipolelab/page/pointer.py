"""Report on the direction under the mouse pointer, without redrawing the polar plots.

The request describes the page by two links, which are texts such as "n=8&d=0.5": `drawn` is the
design on screen, and `link` is the present state. The *figures* are the small pictures that are
shown with the polar plots, such as the phasor sum.
"""

from ..model import ModelCache
from ..views.figures import figure_list
from ..views.plots.pointing import on_any_narrow_beam, pointing
from .guide import drawing_context
from .protocol import Pointed, PointRequest


def point(request: PointRequest, models: ModelCache) -> Pointed:
    """Return the levels in the direction under the pointer, and the figures that mark it."""
    context = drawing_context(
        request["drawn"], request["link"], request["lang"], request.get("task"), models
    )
    angle = on_any_narrow_beam(context.model, request["angle"])  # snap to a narrow beam's peak
    direction = pointing(context, angle)
    is_tab_open = bool(context.state.view)  # an open tab takes the place of the figures
    figures = (
        [] if is_tab_open else figure_list.pictures(context._replace(picked=direction["angle"]))
    )
    return {"pointing": direction, "panels": figures}
