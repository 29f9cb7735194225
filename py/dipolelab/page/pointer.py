"""Follow the pointer around the plots, without drawing them again."""

from ..model import ModelCache
from ..views.figures import figure_list
from ..views.open_view import context_on_show
from ..views.plots.pointing import on_any_narrow_beam, pointing
from . import guide
from .protocol import Pointed, PointRequest


def point(request: PointRequest, models: ModelCache) -> Pointed:
    context = context_on_show(request["drawn"], request["link"], request["lang"], models)
    context = guide.guided(context, request.get("task"))
    found = pointing(context, on_any_narrow_beam(context.model, request["angle"]))
    pictures = [] if context.state.view else figure_list.pictures(context, found["angle"])
    return {"pointing": found, "panels": pictures}
