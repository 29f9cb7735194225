"""Apply what the student did to the link, and return everything that the page shows.

A link holds `key=text` pairs. The *design* is the part of it that describes the antenna; the other
keys describe the page, such as the open *view*, which is a tab under the polar plots. An *action*
is one thing that the student did, such as moving a slider.

A value is *rejected* if it cannot be read or used. A setting is *inactive* if other settings leave
it without effect. A *notice* is a message about the link or the design. A *task* is what an open
lesson asks of the page, and its "hides" names anything that would give an answer away.

A `Model` computes a design's results when they are first asked for, and keeps them. A `Context`
holds the model and everything else that the pictures are drawn from.

The work is written as generators, so that the caller can abandon an update at any `yield` if a
newer one is waiting. The *curves*, which are the polar plots without their measurements, are sent
ahead of the full reply so that they follow a slider closely.
"""

from collections.abc import Generator
from typing import NamedTuple, TypeVar

from ..course.content import Task
from ..inputs import CheckedLink, InputError, Texts, check, design_texts
from ..inputs import link as links
from ..inputs.examples import example_of
from ..model import PLOTS, Model, ModelCache
from ..notices import Notice, about_design, about_link
from ..views.description import caption
from ..views.drawing import Context
from ..views.open_view import context_of, open_scene
from ..views.plots import polar
from ..views.plots.pointing import pointing
from ..words import Phrase, Words, quoted
from . import actions, form, guide, hand_steering
from .protocol import Curves, Drawing, Reply, UpdateRequest

T = TypeVar("T")
#: Work that can be abandoned at each yield, and that finally returns a T. One yield gives the
#: curves, as soon as they are known; the others give None.
Steps = Generator[Curves | None, None, T]

#: The key of the direction that the student has picked by clicking on a plot. The table of settings
#: calls it inactive outside the Waves view, but the page marks that direction in every view.
_PICKED_DIRECTION = "probe"


class _Edited(NamedTuple):
    """The link after the student's actions, and what went wrong with any of them."""

    texts: Texts
    incoming: Texts  # the link that the request brought, or that an action then opened
    rejected_actions: list[InputError]
    rejected_cells: dict[str, Phrase]  # why an edit in a view's table was rejected, by its key
    internal_errors: list[InputError]


class _Results(NamedTuple):
    """What the page shows about the design."""

    drawing: Drawing
    errors: list[InputError]  # why the drawing does not match the link, if it does not
    notices: list[Notice]
    model: Model | None  # of the link's design, unless it is rejected or would reveal an answer


def update(request: UpdateRequest, models: ModelCache) -> Steps[Reply]:
    """Apply the request's actions to its link, draw the design, and build the reply."""
    edited = _apply_actions(request, models)
    link, inactive = _set_aside_inactive(check(edited.texts), edited.incoming)
    words = Words(link.settings.lang or request["lang"])
    results = yield from _results(request, link, edited.internal_errors, words, models)

    errors = results.errors + edited.rejected_actions
    notices = about_link(link, _PICKED_DIRECTION) + results.notices
    task = request.get("task")
    fields = form.fields(link, errors, words)
    if not (task and task["hides"] == "numbers"):  # a note could give away the number asked for
        form.add_notes(fields, link, results.model, words)
    return {
        **results.drawing,
        "link": links.join(link.texts),
        "inactive": links.join(inactive),
        "lang": words.language,
        "ok": not errors,
        "rejectedCells": {key: words(reason) for key, reason in edited.rejected_cells.items()},
        "example": example_of(link.texts),
        "fields": fields,
        "groups": form.groups(link.settings, words),
        "notices": form.messages(errors, notices, words),
    }


def _apply_actions(request: UpdateRequest, models: ModelCache) -> _Edited:
    """Apply each action in turn. An action that fails leaves the link as it was."""
    incoming = links.split(request["link"])
    # An earlier value comes back into use if the actions make its setting active again.
    texts = links.split(request.get("inactive", "")) | incoming
    rejected_actions, rejected_cells, internal_errors = [], {}, []
    for action in request["actions"]:
        try:
            texts = actions.apply(texts, action, models)
            if action["do"] == "open":
                incoming = actions.link_in(action["address"])
        except InputError as error:
            # These actions edit an element's weight, or switch the element on or off. The view
            # shows the reason for a rejection beside that element's cell in its table.
            if action["do"] in ("weight", "switch"):
                rejected_cells[action.get("key", "")] = error.phrase
            else:
                rejected_actions.append(error)
        except Exception as exception:
            internal_errors.append(_internal_error(exception))
    return _Edited(texts, incoming, rejected_actions, rejected_cells, internal_errors)


def _set_aside_inactive(link: CheckedLink, incoming: Texts) -> tuple[CheckedLink, Texts]:
    """Split a link into the part that is shared, and the values that the page keeps to itself.

    For example, `theta0` becomes inactive when the student chooses broadside steering. Its value
    is set aside, so that it neither clutters the link nor is lost. A key that was already inactive
    in the `incoming` link is probably its author's mistake: it stays, and so gets a notice.
    """
    inactive = [key for key in link.inactive_keys if key != _PICKED_DIRECTION]
    # Checking a link takes time, and in a slider's move there is usually no need.
    arrived_inactive = check(incoming).inactive_keys if incoming.keys() & inactive else []
    set_aside = {key: link.texts[key] for key in inactive if key not in arrived_inactive}
    if "mine" in link.texts:  # the student's own design, kept during a lesson, is not shared either
        set_aside["mine"] = link.texts["mine"]
    shared = {key: text for key, text in link.texts.items() if key not in set_aside}
    return link._replace(texts=shared), set_aside


def _results(
    request: UpdateRequest,
    link: CheckedLink,
    internal_errors: list[InputError],
    words: Words,
    models: ModelCache,
) -> Steps[_Results]:
    """Draw the link's design and find its notices. If it is rejected, draw the last good design."""
    task = request.get("task")
    errors = link.errors + internal_errors
    drawing, notices, model = Drawing(), [], None
    try:
        design, rejection = _without_rejected_settings(link.texts, models)
        if rejection:
            errors = errors or [rejection]
            if request["drawn"] is not None:  # the design on screen; None if there is none yet
                design, _ = _without_rejected_settings(links.split(request["drawn"]), models)
        # The extras are optional parts of the link, such as a pattern that the student imported.
        context, rejected_extras = context_of(design, link, words, models)
        context = context._replace(
            varied_results=request.get("varied"), has_webgl=request.get("hasWebgl", True)
        )
        errors += rejected_extras
        drawing = yield from _draw(context, task)
        could_reveal_answer = bool(task and task["hides"])
        if not errors and not could_reveal_answer:
            yield None
            notices = guide.without_forbidden_remedies(about_design(context.model, models), task)
            model = context.model
    except Exception as exception:
        errors.append(_internal_error(exception))
    return _Results(drawing, errors, notices, model)


def _without_rejected_settings(
    texts: Texts, models: ModelCache
) -> tuple[CheckedLink, InputError | None]:
    """Reset rejected settings until the design can be built. Return it, and the first error."""
    design = check(design_texts(texts))
    try:
        design.build(models.model)
    except InputError as error:
        # If the setting is at its default already, fall back on the default design.
        remaining = links.edited(texts, {error.key: None}) if error.key in texts else {}
        design, _ = _without_rejected_settings(remaining, models)
        return design, error
    return design, None


def _draw(context: Context, task: Task | None) -> Steps[Drawing]:
    """Make the plots and the open view. The curves go first, since they matter most in a drag."""
    context = guide.apply_task(context, task)
    context.models.drop_unused()
    yield from _compute_patterns(context)

    direction = None if context.picked is None else pointing(context, context.picked)
    quick = context._replace(estimates_peaks=True)  # the exact peaks can wait for the reply
    estimated = {plot: polar.curves(quick, plot) for plot in PLOTS}
    yield Curves(plots=list(estimated.values()), pointing=direction)

    yield from _compute_directivity(context.model)
    plots = [polar.panel(context, plot, estimated[plot]) for plot in PLOTS]
    yield None
    drawing: Drawing = {
        "drawn": links.join(context.design.texts),
        "plots": plots,
        "view": open_scene(context),
        "pointing": direction,
        "sweeps": hand_steering.available_sweeps(context.model.settings),
        "caption": caption(context.model.settings, context.words),
    }
    if task:
        yield None
        drawing["guidance"] = guide.guidance(context, task)
        drawing["view"] = guide.scene_for_task(drawing["view"], task)
    return drawing


def _compute_patterns(context: Context) -> Steps[None]:
    """Compute the slow patterns of the design and of its pinned designs, one in each step.

    A pinned design is one that the student has kept on the plots for comparison.
    """
    for model in (context.model, *context.pins.values()):
        for plot in ("array_factor", "total"):  # the element's pattern takes no time
            yield None
            model.curve(plot)  # the model keeps the result


def _compute_directivity(model: Model) -> Steps[None]:
    """Compute the two slow parts of the directivity, one in each step. The model keeps both."""
    model.peak("total")
    yield None
    _ = model.mean_square
    yield None


def _internal_error(exception: Exception) -> InputError:
    """Report an exception of ours like rejected input, so that the student keeps their design."""
    return InputError(Phrase("error.internal", fault=quoted(repr(exception), 200)))
