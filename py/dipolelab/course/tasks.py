"""Compare the student's design with a task: its fixed settings, and its conditions.

A *task* is what the open step or exercise asks for. The student may change its *free* settings, and
all others are *fixed*. A *condition* limits one measurement, as in "hpbw <= 10" for the
half-power beamwidth. A task may also list *beams*: angles θ₀, in degrees, to which the design is
steered in turn.

A *link* is a design written as text, such as "n=8&d=0.5", and a `Model` holds its results. `TABLE`
lists every setting.
"""

import math
from typing import NamedTuple

from ..inputs import TABLE, CheckedLink, check
from ..inputs import link as links
from ..model import Model, ModelCache
from ..model.facts import Condition, margin
from .content import Task

#: The frequency, and how the plots are scaled. The student may change these in any task.
_ALWAYS_FREE = ("f", "norm", "scale", "range")


def same_value(first: object, second: object) -> bool:
    """Say whether two values of a setting are equal, allowing for rounding in typed numbers."""
    if isinstance(first, float) and isinstance(second, float):
        # A relative test keeps small values apart, such as wire radii of 0.0001 λ and 0.001 λ.
        is_within_one_percent = math.isclose(first, second, rel_tol=0.01, abs_tol=1e-6)
        return abs(first - second) < 1e-3 and is_within_one_percent
    return first == second


def changed_fixed_setting(task: Task, design: CheckedLink) -> str | None:
    """Return the key of a setting that the task fixes and the student has changed, if any."""
    # The expected design is the task's starting link, with the student's free settings. A free
    # setting can change a fixed one: 25 cm is more wavelengths at a higher frequency.
    free_texts = {key: design.text(key) for key in (*task["free"], *_ALWAYS_FREE)}
    expected_texts = links.edited(links.split(task["start"]), free_texts)
    expected = check(expected_texts).settings
    actual = design.settings
    for key, setting in TABLE.items():
        # A setting of the display, or one that has no effect at present, does not count.
        affects_design = setting.is_design and setting.applies(actual)
        if affects_design and not same_value(actual[key], expected[key]):
            return key
    return None


class ConditionResult(NamedTuple):
    """How a design does on one condition, at the beam direction where it does worst."""

    condition: Condition
    met: bool
    achieved: float  # the measured value
    worst_beam: float | None  # that direction's θ₀, or None if the direction makes no difference


def models_by_beam(task: Task, model: Model, models: ModelCache) -> dict[float | None, Model]:
    """Return the design steered to each θ₀ that the task lists, by that θ₀.

    If the task lists none, the result is {None: the design as it is}.
    """
    beams = task["beams"]
    if not beams:
        return {None: model}
    return {beam: models.model(model.settings.replace(theta0=float(beam))) for beam in beams}


def check_conditions(task: Task, model: Model, models: ModelCache) -> list[ConditionResult]:
    """Test a design against each of the task's conditions, at all of the task's beam directions."""
    steered = models_by_beam(task, model, models)
    return [_worst_result(condition, steered) for condition in task["conditions"]]


def _worst_result(condition: Condition, steered: dict[float | None, Model]) -> ConditionResult:
    """Test one condition on the design at each beam direction, and return the worst result."""
    margins, achieved = {}, {}  # a margin is negative where the condition is not met
    for beam, model in steered.items():
        margins[beam], achieved[beam] = margin(condition, model)
    worst = min(margins, key=lambda beam: margins[beam])
    depends_on_beam = len(set(achieved.values())) > 1  # `margin` has rounded them
    return ConditionResult(
        condition, margins[worst] >= 0, achieved[worst], worst if depends_on_beam else None
    )
