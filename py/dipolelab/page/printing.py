"""Work out the numbers and pictures of a printed handout, worksheet, answer key or report.

A *link* is the lab's state, such as "n=8&d=0.5". A lesson has *steps*, each of which demonstrates
one change to a design, and *exercises*. In a "design" exercise the student has to meet some
conditions, and in a "match" to reproduce a target pattern. A *task* is what a step or an exercise
asks of the lab: its "start" link, the "goal" changes, and the settings that are "free" to change. A
*panel* is one picture, and a `Context` holds a design's results and says what to draw of them.

There are four kinds of *sheet*. A "handout" shows a lesson's steps and worked examples. A
"worksheet" poses its exercises, and the "key" solves them. A "report" presents the student's own
design for one exercise. The request's *seed* chooses the numbers in the exercises, so a worksheet
and a key with the same seed agree.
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

_PANELS_IN_A_ROW = 3


def sheet(request: PrintRequest, models: ModelCache) -> list[Printed]:
    """Return the numbers and pictures of each section. The page adds the lesson's text to them."""
    match request["what"]:
        case "handout":
            lesson = request["lesson"]
            steps = [_step_section(name, request, models) for name in lesson["steps"]]
            worked_examples = [
                _as_on_screen(name, task["start"], task, request, models)
                for name, task in lesson["examples"].items()
            ]
            return steps + worked_examples
        case "report":
            return [_design_report(request["task"], request, models)]
    # What remains is a worksheet or its answer key.
    return [_exercise_section(name, request, models) for name in request["lesson"]["exercises"]]


def _context(link: str, task: Task, request: PrintRequest, models: ModelCache) -> Context:
    """Build the context for drawing a link's design, as the page would show it during a task."""
    return guide.drawing_context(link, link, request["lang"], task, models)


def _as_on_screen(
    name: str, link: str, task: Task, request: PrintRequest, models: ModelCache
) -> Printed:
    """Draw the plots and the figures that the page would show for a design during a task."""
    # Without WebGL, a 3-D view becomes a line drawing, which is a panel like any other.
    context = _context(link, task, request, models)._replace(has_webgl=False)
    figures = open_scene(context)["panels"]
    plots: list[Panel] = [polar.panel(context, plot) for plot in task["focus"]["plots"]]
    panels = [panel | {"wide": False} for panel in (plots + figures)[:_PANELS_IN_A_ROW]]
    return Printed(name=name, panels=panels, caption=caption(context.model.settings, context.words))


def _step_section(name: str, request: PrintRequest, models: ModelCache) -> Printed:
    """Draw a step's pictures before its change, and after it."""
    task = step_task(request["lesson"]["steps"][name])
    before = _as_on_screen(name, task["start"], task, request, models)
    changed_link = f"{task['start']}&{task['goal']}"
    # The task hides things only so that the student can predict the change. Afterwards, show all.
    after = _as_on_screen(name, changed_link, task | {"hides": ""}, request, models)
    after["before"] = {"panels": before["panels"], "caption": before["caption"]}
    return after


def _exercise_section(name: str, request: PrintRequest, models: ModelCache) -> Printed:
    """Fill in an exercise's numbers from the request's seed, and add any pictures that it needs."""
    lesson = request["lesson"]
    seed = f"{request['seed']}/{lesson['name']}/{name}"
    rules = lesson["exercises"][name]
    exercise = Exercise(rules, seed, 0, models)  # its first set of numbers
    printed = Printed(name=name, panels=[], caption="", posed=posed(exercise))
    if "first" in rules:  # a calculation that comes before the main question
        printed["first"] = posed(Exercise(rules["first"], seed, 0, models), "first")
    if exercise.kind in ("design", "match"):  # the other kinds need no picture
        _add_design(printed, exercise, request, models)
    return printed


def _add_design(
    printed: Printed, exercise: Exercise, request: PrintRequest, models: ModelCache
) -> None:
    """Add a design or match exercise's pattern, caption and conditions to `printed`."""
    task = exercise.task()
    is_answer_key, is_match = request["what"] == "key", "target" in task
    # On paper a match is solved from its target alone, so the target is the design to draw.
    link = links.join(exercise.solution if is_answer_key or is_match else exercise.start)
    context = _context(link, task, request, models)
    if is_answer_key:
        polar_plot = polar.panel(context, "total")
        printed["caption"] = caption(context.model.settings, context.words)
    else:  # leave out the measurements, and the settings that the student is to find
        polar_plot = polar.curves(context, "total")
        starting_settings = check(exercise.start).settings
        printed["caption"] = caption(starting_settings, context.words, without=task["free"])
    title = context.words("plot.target" if is_match else "plot.total")
    rectangular_plot = charts.unrolled(context, 0)[0]
    printed["panels"] = [polar_plot | {"title": title}, rectangular_plot | {"wide": True}]
    printed["rows"] = guide.condition_rows(context, task)


def _design_report(task: Task, request: PrintRequest, models: ModelCache) -> Printed:
    """Report on the student's design, with a pattern and the weights for each beam direction.

    A task may test the design with its beam steered to several angles θ₀. If it lists no angles,
    the design is reported once, as it is. The report also shows which conditions the design meets,
    and warns if the student has changed a setting that was not free.
    """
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
