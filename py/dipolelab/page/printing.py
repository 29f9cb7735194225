"""Work out the numbers and pictures of a printed handout, worksheet, answer key or report.

A *link* is the lab's state, such as "n=8&d=0.5". A lesson has *steps*, each of which demonstrates
one change to a design, and *exercises*. In a "design" exercise the student has to meet some
conditions, and in a "match" to reproduce a target pattern. A *task* is what a step or an exercise
asks of the lab: its "start" link, the "goal" changes, and the settings that are "free" to change. A
*panel* is one picture.
"""

from ..course.content import Task
from ..course.exercises import Exercise
from ..course.steps import step_task
from ..course.tasks import models_by_beam
from ..inputs import check
from ..inputs import link as links
from ..model import ModelCache, polar_weights
from ..views.description import caption
from ..views.drawing import Context
from ..views.figures import charts
from ..views.open_view import open_scene
from ..views.plots import polar
from ..views.scene import Panel
from ..words import fixed, short
from . import guide
from .exercise import posed
from .protocol import Printed, PrintRequest

_FIGURES_IN_A_STEP = 2  # with the polar plot, they fill the width of a page


def sheet(request: PrintRequest, models: ModelCache) -> list[Printed]:
    """Return what Python adds to each section of the sheet. The page has the lesson's text."""
    match request["what"]:
        case "handout":
            return [_step(name, request, models) for name in request["lesson"]["steps"]]
        case "report":
            return [_report(request["task"], request, models)]
    return [_exercise(name, request, models) for name in request["lesson"]["exercises"]]


def _context(link: str, task: Task, request: PrintRequest, models: ModelCache) -> Context:
    """Build the context for drawing a link's design, as the page would show it during a task."""
    return guide.drawing_context(link, link, request["lang"], task, models)


def _step(name: str, request: PrintRequest, models: ModelCache) -> Printed:
    """Draw a step's total pattern and figures, as they are after the step's change."""
    task = step_task(request["lesson"]["steps"][name]) | {"hides": ""}  # on paper, show everything
    context = _context(f"{task['start']}&{task['goal']}", task, request, models)
    panels = [polar.panel(context, "total"), *open_scene(context)["panels"][:_FIGURES_IN_A_STEP]]
    return Printed(name=name, panels=panels, caption=caption(context.model.settings, context.words))


def _exercise(name: str, request: PrintRequest, models: ModelCache) -> Printed:
    """Pose an exercise with the numbers that the request's seed gives. An answer key solves it."""
    lesson = request["lesson"]
    seed = f"{request['seed']}/{lesson['name']}/{name}"
    exercise = Exercise(lesson["exercises"][name], seed, 0, models)  # its first set of numbers
    printed = Printed(name=name, panels=[], caption="", posed=posed(exercise))
    if exercise.kind not in ("design", "match"):  # the other kinds need no picture
        return printed

    task = exercise.task()
    is_key = request["what"] == "key"
    is_match = exercise.kind == "match"
    # On paper a match is solved from its target alone, so the target is the design to draw.
    link = links.join(exercise.solution if is_key or is_match else exercise.start)
    context = _context(link, task, request, models)
    title = context.words("plot.target" if is_match else "plot.total")
    printed["panels"] = [
        polar.panel(context, "total") | {"title": title},
        charts.unrolled(context, 0)[0] | {"wide": True},
    ]
    if is_key:
        printed["caption"] = caption(context.model.settings, context.words)
    else:  # leave out the settings that the student is to find
        printed["caption"] = caption(
            check(exercise.start).settings, context.words, without=task["free"]
        )
    printed["rows"] = guide.condition_rows(context, task)
    return printed


def _report(task: Task, request: PrintRequest, models: ModelCache) -> Printed:
    """Report on the student's design, with a pattern and the weights for each beam direction."""
    context = _context(request["link"], task, request, models)
    words = context.words
    element_numbers = range(1, context.model.geometry.size + 1)
    panels: list[Panel] = []
    columns = [[words("array.number"), *map(str, element_numbers)]]
    for beam, model in models_by_beam(task, context.model, models).items():
        title = words("plot.total") if beam is None else f"θ₀ = {short(beam)}°"
        panels.append(polar.panel(context._replace(model=model), "total") | {"title": title})
        weights = zip(*polar_weights(model.weights), strict=True)
        cells = [f"{fixed(amplitude, 3)} ∠ {fixed(phase)}°" for amplitude, phase in weights]
        columns.append([title, *cells])
    guidance = guide.guidance(context, task)
    return Printed(
        name="",
        panels=panels,
        caption=caption(context.model.settings, context.words),
        rows=guidance["rows"],
        changedFixedSetting=guidance["changedFixedSetting"],
        weights=[list(row) for row in zip(*columns, strict=True)],
    )
