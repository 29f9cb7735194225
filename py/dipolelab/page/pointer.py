"""Follow the pointer around the plots, without drawing them again."""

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
