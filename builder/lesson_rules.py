"""Try out a lesson.toml, so that a mistake in it stops the build and never reaches a student.

That file holds the *rules* of a lesson: a table of fields for each step and each question. In a
*step*, the student predicts what a change to one setting will do, and then tries it. A *question*
is marked. An exercise has a main question, and may have one before it and one after a wrong answer.
Each step or question is one *section* of the lesson.

The rules describe a design by a link, such as "n=8&d=0.5", whose keys must be in `TABLE`, the table
of settings. docs/lessons.md explains every field.
"""

from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import get_args

from dipolelab.course import answers, focus, steps, tasks
from dipolelab.course.content import (
    ExerciseRules,
    Hidden,
    LessonRules,
    QuestionRules,
    Showing,
    StepRules,
)
from dipolelab.course.exercises import Exercise
from dipolelab.course.formulas import fill
from dipolelab.inputs import TABLE, InputError
from dipolelab.inputs import link as links
from dipolelab.model.cache import ModelCache
from dipolelab.model.results import PLOTS
from dipolelab.views.figures.figure_list import every_figure
from dipolelab.words import Words

from . import lesson_parts

#: The fields that each kind of exercise needs, besides its `start`. The student types a "number",
#: picks a "choice", makes a "design" that meets some conditions, or has to "match" a given pattern.
_REQUIRED_FIELDS = {
    "number": ("answer", "unit", "places"),
    "choice": (),
    "design": ("free", "needs", "solution"),
    "match": ("free", "solution"),
}


def _require_known(what: str, names: Iterable[str], known: Collection[str]) -> None:
    """Raise an error if any name is unknown. `what` is the kind of thing named, such as "plot"."""
    for name in names:
        if name not in known:
            raise ValueError(f"there is no {what} “{name}”")


def _require_fields(rules: Mapping[str, object], *fields: str) -> None:
    """Raise an error if the rules lack any of these fields."""
    for field in fields:
        if field not in rules:
            raise ValueError(f"it needs “{field}”")


def _try_focus(rules: Showing) -> None:
    """Check that everything that the rules ask to show exists.

    A *plot* is one of the three polar plots, a *figure* is any other picture, and a *reading* is a
    measurement under a plot, such as the beamwidth.
    """
    _require_known("plot", rules.get("plots", []), PLOTS)
    _require_known("figure", rules.get("figures", []), every_figure())
    _require_known("reading", rules.get("readings", []), focus.READINGS)


def _try_step(rules: StepRules) -> None:
    """Check the fields and names in a step's rules, and then run the step once."""
    _require_known("field", rules, StepRules.__annotations__)
    _require_fields(rules, "setup", "change")
    if "predict" in rules:  # the student predicts a number, which needs a unit and a tolerance
        _require_fields(rules, "unit", "within")
    _require_known("link key", links.split(f"{rules['setup']}&{rules['change']}"), TABLE)
    _try_focus(rules)
    _require_known("unit", [rules.get("unit", "plain")], answers.UNITS)
    _require_known("way to hide", [rules.get("hides", "")], get_args(Hidden))
    steps.try_out(rules, ModelCache())


def _try_question(rules: QuestionRules) -> None:
    """Check the fields and names in a question's rules, and then work out one version of it.

    Students get different numbers in the same question. Only one set of numbers is tried here.
    """
    _require_known("field", rules, ExerciseRules.__annotations__)
    _require_fields(rules, "kind", "start")
    _require_known("kind", [rules["kind"]], _REQUIRED_FIELDS)
    _require_fields(rules, *_REQUIRED_FIELDS[rules["kind"]])
    _require_known("unit", [rules.get("unit", "plain")], answers.UNITS)
    _try_focus(rules)
    models = ModelCache()
    exercise = Exercise(rules, "", 0, models)  # "" and 0 are the seed and round that pick numbers
    _require_known("link key", [*exercise.solution, *rules.get("free", [])], TABLE)
    exercise.slots()  # this evaluates each formula in the question's text
    if "wrong" in rules:  # the link of a design that shows what a student's wrong guess would do
        wrong = fill(rules["wrong"], exercise.names | {"guess": exercise.answers[0]})
        _require_known("link key", links.split(wrong), TABLE)
    # This shows only that each condition can be evaluated. It does not require that they are met.
    tasks.check_conditions(exercise.task(), exercise.solved, models)


@contextmanager
def blamed_on(name: str, folder: Path) -> Iterator[None]:
    """Stop the build if a section's rules raise an error, and say which section it is."""
    try:
        yield
    except InputError as error:
        raise SystemExit(f"{folder}: “{name}”: {Words('en')(error.phrase)}") from None
    except (ValueError, LookupError, SyntaxError, TypeError, ArithmeticError) as error:
        raise SystemExit(f"{folder}: “{name}”: {error}") from None


def try_out(lesson: LessonRules, folder: Path) -> None:
    """Run each step and question once, and stop the build at the first mistake."""
    for name, step in lesson["steps"].items():
        with blamed_on(name, folder):
            _try_step(step)
    for name, question in lesson_parts.questions(lesson).items():
        with blamed_on(name, folder):
            _try_question(question)
