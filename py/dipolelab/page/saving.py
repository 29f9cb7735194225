"""The files that the page saves through Python."""

from typing import Any

from .. import views
from ..files import nec
from ..files import tables as exports
from ..inputs import link as links
from ..inputs.checking import read
from ..inputs.errors import InputError
from ..model.cache import model_of
from ..model.results import PLOTS
from ..views import polar
from ..words import Words


def save(request: dict[str, Any]) -> dict[str, Any]:
    """Save `what` (a plot, "all" three, or the open view) of the design `drawn` in a `format`."""
    model, what, form = model_of(links.split(request["drawn"])), request["what"], request["format"]
    context = views.context(model, read(links.split(request["link"])), Words("en"), [])
    plots = PLOTS if what == "all" else [what] if what in PLOTS else []
    if form == "nec":
        try:
            warnings = [Words(request["lang"])(warning) for warning in nec.warnings(model)]
            return {"file": nec.deck(model).encode(), "warnings": warnings}
        except InputError as error:
            return {"declined": Words(request["lang"])(error.phrase)}
    if form == "csv":
        rows = exports.pattern_rows(model, plots) if plots else views.rows(context)
        # Without a byte-order mark, spreadsheets misread λ and θ.
        text = exports.csv_text(rows)
        return {"file": text.encode("utf-8" if text.isascii() else "utf-8-sig")}
    from ..files import figures  # matplotlib is loaded only when it is needed

    panels = [polar.panel(context, plot) for plot in plots] or views.scene(context)["panels"]
    return {"file": figures.encode(figures.draw(panels, exports.caption(model)), form)}
