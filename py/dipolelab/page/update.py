"""Apply what the student did to the link, and return everything that the page shows."""

from collections.abc import Generator
from typing import Any

from .. import notices, views
from ..files import tables as exports
from ..inputs import link as links
from ..inputs.checking import design_texts, read
from ..inputs.errors import InputError
from ..inputs.examples import example_of
from ..inputs.link import Texts
from ..model.cache import drop_unused, model_of
from ..model.results import PLOTS, Model
from ..views import overlays, polar
from ..views.drawing import Context
from ..words import Phrase, Words, quoted
from . import actions, form, steering


def _salvage(texts: Texts) -> Model:
    """The design with each refused setting at its default."""
    try:
        return model_of(texts)
    except InputError as error:
        return _salvage({k: v for k, v in texts.items() if k != error.key and error.key in texts})


def _fault(fault: Exception) -> InputError:
    """A fault of ours is reported like bad input, so that it does not cost the design."""
    return InputError(Phrase("error.internal", fault=quoted(repr(fault), 200)))


def _draw(context: Context, target: str | None) -> Generator[None, None, dict[str, Any]]:
    model, panels = context.model, []
    drop_unused()
    for plot in PLOTS:
        for each in (model, *context.pins.values()):
            yield
            each.curve(plot)
        yield
        panels.append(polar.panel(context, plot))
    if target is not None:
        panels[-1]["marks"].append(overlays.target(context, model_of(links.split(target))))
    yield
    return {
        "drawn": links.join(model.reading.texts),
        "plots": panels,
        "view": views.scene(context),
        "sweeps": steering.sweeps(model.settings),
        "caption": exports.caption(model),
    }


def update(request: dict[str, Any]) -> Generator[None, None, dict[str, Any]]:
    """The request has the `link`, the link last `drawn`, new `actions` and the browser's `lang`.

    It may have an exercise's `target` too, and the `spare` values that the form has left behind
    in controls that no longer apply. Both are kept out of the link.
    """
    arrived, errors = links.split(request["link"]), []
    texts = links.split(request.get("spare", "")) | arrived
    faults = []
    declined: tuple[str, Phrase] | None = None
    for action in request["actions"]:
        try:
            texts = actions.apply(texts, action)
            if action["do"] == "open":
                arrived = actions.link_in(action["address"])
        except InputError as error:
            if action["do"] in actions.IN_VIEW:
                declined = action.get("key", ""), error.phrase
            else:
                errors.append(error)
        except Exception as fault:
            faults.append(_fault(fault))
    reading = read(texts)
    # A key that was already idle in the link as it arrived stays there, and gets a notice.
    told = read(arrived).idle if arrived.keys() & reading.idle else []
    spare = [key for key in reading.idle if key not in told]
    reading = reading.without(spare)
    words = Words(reading.settings.lang or request["lang"])
    refused = reading.errors + faults
    found = notices.about_link(reading)
    shown, notes = {}, {}
    try:
        try:
            model = model_of(reading.texts)
        except InputError as error:
            refused = refused or [error]
            last = request["drawn"]
            model = _salvage(design_texts(texts) if last is None else links.split(last))
        shown = yield from _draw(
            views.context(model, reading, words, refused), request.get("target")
        )
        if not refused:
            found += notices.about_design(model)
            notes = form.achieved(model, words)
    except Exception as fault:
        refused.append(_fault(fault))
    return shown | {
        "link": links.join(reading.texts),
        "spare": links.join({key: texts[key] for key in spare}),
        "lang": words.language,
        "ok": not (refused or errors),
        "declined": declined and {"key": declined[0], "text": words(declined[1])},
        "example": example_of(reading.texts),
        "fields": form.fields(reading, refused + errors, words, notes),
        "notices": form.messages(refused + errors, found, words),
    }
