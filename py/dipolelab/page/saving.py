"""The files that the page saves through Python."""

from typing import Any

from .. import exports
from ..inputs import link as links
from ..model import PLOTS, model_of
from ..views import polar
from ..words import Words


def save(request: dict[str, Any]) -> dict[str, Any]:
    """The request names `what` to save (a plot, or "all"), the `format` and the link `drawn`."""
    model, what, form = model_of(links.split(request["drawn"])), request["what"], request["format"]
    plots = PLOTS if what == "all" else [what]
    if form == "csv":
        return {"file": exports.pattern_table(model, plots).encode()}
    from .. import figures  # matplotlib is loaded only when it is needed

    panels = [polar.panel(model, plot, Words("en")) for plot in plots]
    return {"file": figures.encode(figures.draw(panels, polar.caption(model)), form)}
