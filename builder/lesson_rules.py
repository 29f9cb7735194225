"""Try out a lesson.toml, so that a mistake in it stops the build and never reaches a student."""

from collections.abc import Collection, Iterable, Mapping
from pathlib import Path
from typing import get_args

from dipolelab.course import answers, focus, steps, tasks
from dipolelab.course.content import ExerciseRules, Hidden, LessonRules, StepRules
from dipolelab.course.exercises import Exercise
from dipolelab.inputs import TABLE, InputError
from dipolelab.inputs import link as links
from dipolelab.model.cache import ModelCache
from dipolelab.model.results import PLOTS
from dipolelab.views.figures.figure_list import every_figure
from dipolelab.words import Words

#: The fields that each kind of exercise needs, besides its `start`.
_NEEDS = {
    "number": ("answer", "unit", "places"),
    "choice": (),
    "design": ("free", "needs", "solution"),
    "match": ("free", "solution"),
}
_FOR_THE_TESTS = ("confirm", "near_miss", "others", "claims")


def _known(what: str, names: Iterable[str], known: Collection[str]) -> None:
    for name in names:
        if name not in known:
            raise ValueError(f"there is no {what} “{name}”")


def _given(rules: Mapping[str, object], *fields: str) -> None:
    for field in fields:
        if field not in rules:
            raise ValueError(f"it needs “{field}”")


def _try_focus(rules: StepRules | ExerciseRules) -> None:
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


def _try_exercise(rules: ExerciseRules) -> None:
    _known("field", rules, [*ExerciseRules.__annotations__, *_FOR_THE_TESTS])
    _given(rules, "kind", "start")
    _known("kind", [rules["kind"]], _NEEDS)
    _given(rules, *_NEEDS[rules["kind"]])
    _known("unit", [rules.get("unit", "plain")], answers.UNITS)
    _try_focus(rules)
    exercise = Exercise(rules, "", 0, models := ModelCache())
    _known("link key", [*exercise.solution, *rules.get("free", [])], TABLE)
    exercise.slots()
    tasks.check_conditions(exercise.task(), exercise.solved, models)


def try_out(lesson: LessonRules, folder: Path) -> None:
    for name in (*lesson["steps"], *lesson["exercises"]):
        try:
            if name in lesson["steps"]:
                _try_step(lesson["steps"][name])
            else:
                _try_exercise(lesson["exercises"][name])
        except InputError as error:
            raise SystemExit(f"{folder}: “{name}”: {Words('en')(error.phrase)}") from None
        except (ValueError, LookupError, SyntaxError, TypeError, ArithmeticError) as error:
            raise SystemExit(f"{folder}: “{name}”: {error}") from None
