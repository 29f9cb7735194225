"""Follow the pointer around the plots, without drawing them again."""

from ..inputs import check, check_design
from ..inputs import link as links
from ..model import ModelCache
from ..views import sketch
from ..views.pointing import on_any_narrow_beam, pointing
from ..views.tabs import context_of
from ..words import Words
from .protocol import Pointed, PointRequest


def point(request: PointRequest, models: ModelCache) -> Pointed:
    design, link = check_design(request["drawn"]), check(links.split(request["link"]))
    context, _ = context_of(design, link, Words(request["lang"]), models)
    found = pointing(context, on_any_narrow_beam(context.model, request["angle"]))
    pictures = [] if link.settings.view else sketch.pictures(context, found["angle"])
    return {"pointing": found, "panels": pictures}
