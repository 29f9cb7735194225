"""Try out a lesson.toml, so that a mistake in it stops the build and never reaches a student."""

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

#: The fields that each kind of exercise needs, besides its `start`.
_NEEDS = {
    "number": ("answer", "unit", "places"),
    "choice": (),
    "design": ("free", "needs", "solution"),
    "match": ("free", "solution"),
}


def _known(what: str, names: Iterable[str], known: Collection[str]) -> None:
    for name in names:
        if name not in known:
            raise ValueError(f"there is no {what} “{name}”")


def _given(rules: Mapping[str, object], *fields: str) -> None:
    for field in fields:
        if field not in rules:
            raise ValueError(f"it needs “{field}”")


def _try_focus(rules: Showing) -> None:
    _known("plot", rules.get("plots", []), PLOTS)
    _known("figure", rules.get("figures", []), every_figure())
    _known("reading", rules.get("readings", []), focus.READINGS)


def _try_step(rules: StepRules) -> None:
    _known("field", rules, StepRules.__annotations__)
    _given(rules, "setup", "change", *(("unit", "within") if "predict" in rules else ()))
    _known("link key", links.split(f"{rules['setup']}&{rules['change']}"), TABLE)
    _try_focus(rules)
    _known("unit", [rules.get("unit", "plain")], answers.UNITS)
    _known("way to hide", [rules.get("hides", "")], get_args(Hidden))
    steps.try_out(rules, ModelCache())


def _try_question(rules: QuestionRules) -> None:
    _known("field", rules, ExerciseRules.__annotations__)
    _given(rules, "kind", "start")
    _known("kind", [rules["kind"]], _NEEDS)
    _given(rules, *_NEEDS[rules["kind"]])
    _known("unit", [rules.get("unit", "plain")], answers.UNITS)
    _try_focus(rules)
    exercise = Exercise(rules, "", 0, models := ModelCache())
    _known("link key", [*exercise.solution, *rules.get("free", [])], TABLE)
    exercise.slots()
    if "wrong" in rules:
        wrong = fill(rules["wrong"], exercise.names | {"guess": exercise.answers[0]})
        _known("link key", links.split(wrong), TABLE)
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
    """Run each step and question once."""
    for name, step in lesson["steps"].items():
        with blamed_on(name, folder):
            _try_step(step)
    for name, question in lesson_parts.questions(lesson).items():
        with blamed_on(name, folder):
            _try_question(question)
