"""Make the files that the page saves through Python: NEC-2 decks, CSV, SVG and PDF.

A *deck* is an input file that describes the antenna to NEC-2, a simulator of wire antennas. Any
other file holds either some of the three polar *plots* ("element", "array_factor" and "total"), or
the *view*, which is the tab that is open. A `Context` holds the design on screen, its results and
the language.
"""

from ..files import nec
from ..files.csv_export import csv_text, pattern_rows, view_rows
from ..inputs import CheckedLink, InputError
from ..model import PLOTS, ModelCache
from ..views.description import caption
from ..views.drawing import Context
from ..views.open_view import open_scene
from ..views.plots import polar
from ..words import Words
from .guide import drawing_context
from .protocol import Saved, SaveRequest


def save(request: SaveRequest, models: ModelCache) -> Saved:
    """Return the bytes of a file of what is on screen, which is the design that was last drawn.

    The request gives that design as "drawn", in text such as "n=8&d=0.5". Its "link" supplies the
    rest of the page's state, and its "task" says what an open lesson shows and hides. Its "what" is
    the name of one plot, "all" for the three plots, or the name of the view.

    The file is in English. Any error or warning about it is in the page's language.
    """
    context = drawing_context(request["drawn"], request["link"], "en", request.get("task"), models)
    context = context._replace(
        varied_results=request.get("varied"),  # the Compare view's chart, as computed so far
        has_webgl=False,  # so that the 3-D view is a line drawing, which matplotlib can draw
    )
    # If the request names the view, this is empty.
    plots = [plot for plot in PLOTS if request["what"] in (plot, "all")]
    match request["format"]:
        case "nec":
            return _nec_deck(context.design, Words(request["lang"]))
        case "csv":
            return {"file": _csv(context, plots)}
    return {"file": _figure(context, plots, request["format"])}


def _nec_deck(design: CheckedLink, words: Words) -> Saved:
    """Write the design as input for NEC-2, or say why NEC-2 cannot model it."""
    try:
        deck, warnings = design.build(nec.deck)
    except InputError as error:
        return {"error": words(error.phrase)}
    return {"file": deck.encode(), "warnings": [words(warning) for warning in warnings]}


def _csv(context: Context, plots: list[str]) -> bytes:
    """Tabulate the named polar plots, or the open view if none is named."""
    text = csv_text(pattern_rows(context.model, plots) if plots else view_rows(context))
    # Without a byte-order mark, spreadsheets misread λ and θ.
    return text.encode("utf-8" if text.isascii() else "utf-8-sig")


def _figure(context: Context, plots: list[str], file_format: str) -> bytes:
    """Draw the named polar plots with matplotlib, or the open view if none is named."""
    from ..files import matplotlib_figures  # matplotlib is loaded only when it is needed

    panels = [polar.panel(context, plot) for plot in plots] or open_scene(context)["panels"]
    figure = matplotlib_figures.draw(panels, caption(context.model.settings, context.words))
    return matplotlib_figures.encode(figure, file_format)
