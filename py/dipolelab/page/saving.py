"""The files that the page saves through Python."""

from ..files import nec
from ..files.csv_export import csv_text, pattern_rows, view_rows
from ..files.report import caption
from ..inputs import InputError
from ..model import PLOTS, ModelCache
from ..views.open_view import context_on_show, open_scene
from ..views.plots import polar
from ..words import Words
from . import guide
from .protocol import Saved, SaveRequest


def save(request: SaveRequest, models: ModelCache) -> Saved:
    context = context_on_show(request["drawn"], request["link"], "en", models)
    context = guide.guided(context, request.get("task"))
    model, what, form = context.model, request["what"], request["format"]
    plots = [plot for plot in PLOTS if what in (plot, "all")]
    if form == "nec":
        words = Words(request["lang"])
        try:
            deck, warnings = context.design.build(nec.deck)
        except InputError as error:
            return {"declined": words(error.phrase)}
        return {"file": deck.encode(), "warnings": [words(warning) for warning in warnings]}
    if form == "csv":
        text = csv_text(pattern_rows(model, plots) if plots else view_rows(context))
        # Without a byte-order mark, spreadsheets misread λ and θ.
        return {"file": text.encode("utf-8" if text.isascii() else "utf-8-sig")}
    from ..files import matplotlib_figures  # matplotlib is loaded only when it is needed

    panels = [polar.panel(context, plot) for plot in plots] or open_scene(context)["panels"]
    return {
        "file": matplotlib_figures.encode(
            matplotlib_figures.draw(panels, caption(model.settings)), form
        )
    }
