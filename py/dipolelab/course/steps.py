"""A step: what it asks of the lab, how far the student has got, and how good a prediction was."""

from ..inputs import TABLE, Settings, check, check_design
from ..inputs import link as links
from ..model import ModelCache
from . import answers
from .content import Reach, Side, StepRules, Task
from .formulas import evaluate
from .tasks import same

_NEAR = 0.04  # of a slider's length: about a fingertip


def step_task(rules: StepRules) -> Task:
    return Task(
        start=rules["setup"],
        goal=rules["change"],
        free=list(links.split(rules["change"])),
        hides=rules.get("hides", "notices"),
        figures=rules.get("figures", []),
        conditions=[],
        beams=[],
    )


def reach(task: Task, settings: Settings) -> Reach:
    """How far the student has taken a step's control."""
    key, start = task["free"][0], links.split(task["start"])
    first, goal = (
        check(texts).settings[key] for texts in (start, start | links.split(task["goal"]))
    )
    now, slider = settings[key], TABLE[key].kind.slider
    if same(now, goal) or same(now, first):
        return "there" if same(now, goal) else "start"
    if not (isinstance(now, int | float) and isinstance(goal, int | float)):
        return "moving"
    if slider and abs(now - goal) <= _NEAR * (slider[1] - slider[0]):
        return "there" if abs(now - goal) < slider[2] / 2 else "near"
    assert isinstance(first, int | float)
    return "past" if (now - goal) * (goal - first) > 0 else "moving"


def outcome(rules: StepRules, models: ModelCache) -> float:
    """The number that the student is asked to predict."""
    links_of = rules["setup"], f"{rules['setup']}&{rules['change']}"
    before, after = (check_design(link).build(models.model) for link in links_of)
    return evaluate(rules["predict"], {"start": before}, after)


def try_out(rules: StepRules, models: ModelCache) -> None:
    """Raise whatever is wrong with a step's rules."""
    if len(links.split(rules["change"])) != 1:
        raise ValueError("a step changes one key")
    for link in (rules["setup"], f"{rules['setup']}&{rules['change']}"):
        check_design(link).build(models.model)
    if "predict" in rules:
        side_of("0", rules, models)


def side_of(text: str, rules: StepRules, models: ModelCache) -> Side:
    """Whether a predicted number is too low, close enough, or too high."""
    unit = rules["unit"]
    error = answers.error_of(answers.read(text, unit), outcome(rules, models), unit)
    return "=" if abs(error) <= rules["within"] else "<" if error < 0 else ">"
