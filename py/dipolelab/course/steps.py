"""Run a lesson's *step*, in which the student predicts a change to one setting and then tries it.

A step's `rules` give its "setup" and its "change" as *links*, such as "n=4&d=0.5" and "n=8". Its
*task* tells the page what to show, hide and allow while the step is open.

If the prediction is a number, the rule "predict" is the formula of its true value, and "within" is
the error that is allowed. The optional rule "data" is changes to the set-up, from which the lab
simulates a noisy measurement to show.
"""

from ..inputs import TABLE, Settings, check, check_design
from ..inputs import link as links
from ..model import Model, ModelCache
from . import answers
from .content import Reach, Side, StepRules, Task
from .focus import focus_of
from .formulas import evaluate
from .tasks import same_value

_NEAR = 0.04  # a control is near its goal within this fraction of its slider: about a fingertip


def step_task(rules: StepRules) -> Task:
    """Describe what a step asks of the lab: to start from its set-up, and change one setting."""
    designs = rules["setup"], f"{rules['setup']}&{rules['change']}"
    task = Task(
        start=rules["setup"],
        goal=rules["change"],
        free=list(links.split(rules["change"])),
        hides=rules.get("hides", "notices"),
        focus=focus_of(rules, designs, figures=["array"], readings=[]),
        conditions=[],
        beams=[],
    )
    return task | {"data": f"{rules['setup']}&{rules['data']}"} if "data" in rules else task


def reach(task: Task, settings: Settings) -> Reach:
    """Say how far the student has moved a step's control, so that the page knows when to explain.

    The result is "start" if the control has not moved, "there" at the goal, and "past" beyond it.
    It is "near" if a slider is so close to the goal that the page may finish the move for the
    student. In any other case it is "moving".
    """
    key = task["free"][0]  # the one setting that the step changes
    setup = links.split(task["start"])
    start = check(setup).settings[key]
    goal = check(setup | links.split(task["goal"])).settings[key]
    now = settings[key]
    if same_value(now, goal):
        return "there"
    if same_value(now, start):
        return "start"
    if not (isinstance(now, int | float) and isinstance(goal, int | float)):
        return "moving"  # a value that is not a number, such as a menu's, has no distance
    if slider := TABLE[key].kind.slider:
        low, high, slider_step = slider
        distance = abs(now - goal)
        if distance <= _NEAR * (high - low):
            return "there" if distance < slider_step / 2 else "near"
    assert isinstance(start, int | float)
    has_overshot = (now - goal) * (goal - start) > 0
    return "past" if has_overshot else "moving"


def _before_and_after(rules: StepRules, models: ModelCache) -> tuple[Model, Model]:
    """Build a step's design before its change, and after it."""
    before = check_design(rules["setup"]).build(models.model)
    after = check_design(f"{rules['setup']}&{rules['change']}").build(models.model)
    return before, after


def true_value(rules: StepRules, models: ModelCache) -> float:
    """Work out the number that the student is asked to predict."""
    before, after = _before_and_after(rules, models)
    # A name such as "hpbw" in the formula measures `after`. The formula calls `before` "start".
    return evaluate(rules["predict"], {"start": before}, after)


def try_out(rules: StepRules, models: ModelCache) -> None:
    """Run a step's rules once, so that a mistake in them raises an exception in the build."""
    if len(links.split(rules["change"])) != 1:
        raise ValueError("a step changes one key")
    _before_and_after(rules, models)
    if "predict" in rules:
        side_of("0", rules, models)  # any prediction will do, to exercise the formula and its unit


def side_of(text: str, rules: StepRules, models: ModelCache) -> Side:
    """Say whether a predicted number is too low ("<"), close enough ("="), or too high (">")."""
    unit = rules["unit"]
    error = answers.error_of(answers.read(text, unit), true_value(rules, models), unit)
    if abs(error) <= rules["within"]:
        return "="
    return "<" if error < 0 else ">"
