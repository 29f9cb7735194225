"""Apply what the student did to the link, and return everything that the page shows."""

from collections.abc import Generator
from typing import TypeVar

from ..course.content import Task
from ..files.report import caption
from ..inputs import CheckedLink, InputError, Texts, check, design_texts
from ..inputs import link as links
from ..inputs.examples import example_of
from ..model import PLOTS, ModelCache
from ..notices import about_design, about_link
from ..views.drawing import Context
from ..views.open_view import context_of, open_scene
from ..views.plots import polar
from ..views.plots.pointing import pointing
from ..words import Phrase, Words, quoted
from . import actions, form, guide, hand_steering
from .protocol import Curves, Drawing, Reply, UpdateRequest

T = TypeVar("T")
#: Work that can be dropped at each yield. The curves are yielded as soon as they are known.
Steps = Generator[Curves | None, None, T]


def _fault(fault: Exception) -> InputError:
    """A fault of ours is reported like bad input, so that it does not cost the design."""
    return InputError(Phrase("error.internal", fault=quoted(repr(fault), 200)))


def _drawable(texts: Texts, models: ModelCache) -> tuple[CheckedLink, InputError | None]:
    """A design, with each refused setting at its default; and the first refusal."""
    design = check(design_texts(texts))
    try:
        design.build(models.model)
    except InputError as error:
        rest = links.edited(texts, {error.key: None}) if error.key in texts else {}
        return _drawable(rest, models)[0], error
    return design, None


def _draw(context: Context, task: Task | None, *, picked: bool) -> Steps[Drawing]:
    model = context.model
    context.models.drop_unused()
    context = guide.guided(context, task)
    for each in (model, *context.pins.values()):
        for plot in PLOTS[1:]:  # the element's takes no time
            yield None
            each.curve(plot)
    direction = pointing(context, context.state.probe) if picked else None
    estimates_peaks = context._replace(estimates_peaks=True)
    yield Curves(plots=[polar.curves(estimates_peaks, plot) for plot in PLOTS], pointing=direction)
    plots = [polar.panel(context, plot) for plot in PLOTS]
    yield None
    drawing: Drawing = {
        "drawn": links.join(context.design.texts),
        "plots": plots,
        "view": open_scene(context),
        "pointing": direction,
        "sweeps": hand_steering.sweeps(model.settings),
        "caption": caption(model.settings),
    }
    if task:
        yield None
        drawing["guidance"] = guidance = guide.guidance(context, task)
        drawing["view"] = guide.staged(drawing["view"], task, guidance["rows"], context.words)
    return drawing


def update(request: UpdateRequest, models: ModelCache) -> Steps[Reply]:
    arrived = links.split(request["link"])
    texts = links.split(request.get("spare", "")) | arrived
    untaken = []  # actions that would spoil the link itself
    declined = {}  # edits in the open view, which tells of them beside their cells
    faults = []
    for action in request["actions"]:
        try:
            texts = actions.apply(texts, action, models)
            if action["do"] == "open":
                arrived = actions.link_in(action["address"])
        except InputError as error:
            if action["do"] in ("weight", "switch"):  # told in the open view
                declined[action.get("key", "")] = error.phrase
            else:
                untaken.append(error)
        except Exception as fault:
            faults.append(_fault(fault))

    # A key that was idle in the link as it arrived gets a notice. The form's own are set aside.
    link = check(texts)
    picked = "probe" in link.texts or link.settings.view == "waves"
    idle = [
        key for key in link.inactive_keys if key != "probe"
    ]  # which the page marks in every view
    idle_on_arrival = check(arrived).inactive_keys if arrived.keys() & idle else []
    spare = {key: link.texts.pop(key) for key in idle if key not in idle_on_arrival}
    if "mine" in link.texts:  # it is kept with the address, and is not for sharing
        spare["mine"] = link.texts.pop("mine")
    words = Words(link.settings.lang or request["lang"])
    # What is refused stays in its field, and the plots keep to the last design that was not.
    refused, notices = link.errors + faults, []
    drawing, notes, task = Drawing(), {}, request.get("task")
    hides = task["hides"] if task else ""
    try:
        design, refusal = _drawable(link.texts, models)
        if refusal:
            refused = refused or [refusal]
            if request["drawn"] is not None:  # the last good plots stay
                design, _ = _drawable(links.split(request["drawn"]), models)
        context, bad_pins = context_of(design, link, words, models)
        refused += bad_pins
        drawing = yield from _draw(context, task, picked=picked)
        if not refused and not hides:
            notices = guide.restrained(about_design(context.model, models), task)
            notes = form.achieved(context.model, words)
    except Exception as fault:
        refused.append(_fault(fault))
    return {
        **drawing,
        "link": links.join(link.texts),
        "spare": links.join(spare),
        "lang": words.language,
        "keeps": bool(links.split(link.settings.mine)),
        "ok": not (refused or untaken),
        "declined": {key: words(phrase) for key, phrase in declined.items()},
        "example": example_of(link.texts),
        "fields": form.fields(
            link, refused + untaken, words, None if hides == "numbers" else notes
        ),
        "notices": form.messages(refused + untaken, about_link(link, "probe") + notices, words),
    }
