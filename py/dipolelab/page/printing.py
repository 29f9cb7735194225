"""The numbers and pictures of a printed handout, worksheet, answer key or design report."""

from ..course.content import Task
from ..course.exercises import Exercise
from ..course.steps import step_task
from ..course.tasks import cases
from ..files.report import caption
from ..inputs import check
from ..inputs import link as links
from ..model import ModelCache, polar_weights
from ..views.drawing import Context
from ..views.figures import charts
from ..views.open_view import context_on_show, open_scene
from ..views.plots import polar
from ..views.scene import Panel
from ..words import fixed, short
from . import guide
from .exercise import posed
from .protocol import Printed, PrintRequest


def _context(link: str, task: Task, request: PrintRequest, models: ModelCache) -> Context:
    return guide.guided(context_on_show(link, link, request["lang"], models), task)


def _step(name: str, request: PrintRequest, models: ModelCache) -> Printed:
    """The pattern and the figure, after the step's change."""
    task = step_task(request["lesson"]["steps"][name]) | {"hides": ""}
    context = _context(f"{task['start']}&{task['goal']}", task, request, models)
    panels = [polar.panel(context, "total"), *open_scene(context)["panels"][:2]]
    return Printed(name=name, panels=panels, caption=caption(context.model.settings))


def _exercise(name: str, request: PrintRequest, models: ModelCache) -> Printed:
    """As a student with that seed first meets it; on the key, solved."""
    lesson = request["lesson"]
    seed = f"{request['seed']}/{lesson['name']}/{name}"
    exercise = Exercise(lesson["exercises"][name], seed, 0, models)
    printed = Printed(name=name, panels=[], caption="", posed=posed(exercise))
    if exercise.kind not in ("design", "match"):
        return printed
    task, is_key = exercise.task(), request["what"] == "key"
    # On paper a match is solved from its target alone, so that is also the design drawn.
    link = links.join(exercise.solution if is_key or "target" in task else exercise.start)
    context = _context(link, task, request, models)
    title = context.words("plot.target" if "target" in task else "plot.total")
    printed["panels"] = [
        polar.panel(context, "total") | {"title": title},
        charts.unrolled(context, 0)[0] | {"wide": True},
    ]
    shown = context.model.settings if is_key else check(exercise.start).settings
    printed["caption"] = caption(shown, without=() if is_key else task["free"])
    return printed | {"rows": guide.rows(context, task)}


def _report(task: Task, request: PrintRequest, models: ModelCache) -> Printed:
    """The student's own design: a pattern and the weights for each beam."""
    context = _context(request["link"], task, request, models)
    words = context.words
    panels: list[Panel] = []
    columns = [[words("array.number"), *map(str, range(1, context.model.geometry.size + 1))]]
    for beam, model in cases(task, context.model, models).items():
        title = words("plot.total") if beam is None else f"θ₀ = {short(beam)}°"
        panels.append(polar.panel(context._replace(model=model), "total") | {"title": title})
        weights = zip(*polar_weights(model.weights), strict=True)
        columns.append([title, *(f"{fixed(size, 3)} ∠ {fixed(turn)}°" for size, turn in weights)])
    return Printed(
        name="",
        panels=panels,
        caption=caption(context.model.settings),
        rows=guide.rows(context, task),
        strayed=guide.guidance(context, task)["strayed"],
        weights=[list(row) for row in zip(*columns, strict=True)],
    )


def sheet(request: PrintRequest, models: ModelCache) -> list[Printed]:
    match request["what"]:
        case "handout":
            return [_step(name, request, models) for name in request["lesson"]["steps"]]
        case "report":
            return [_report(request["task"], request, models)]
    return [_exercise(name, request, models) for name in request["lesson"]["exercises"]]
