"""How the student's array stands against a task: what has strayed, and what it meets."""

from typing import NamedTuple

from ..inputs import TABLE, CheckedLink, check
from ..inputs import link as links
from ..model import Model, ModelCache
from ..model.facts import Condition, margin
from .content import Task

_ALWAYS_FREE = ("f", "norm", "scale", "range")


def same(ours: object, theirs: object) -> bool:
    if isinstance(ours, float) and isinstance(theirs, float):
        return abs(ours - theirs) < 1e-3
    return ours == theirs


def strayed(task: Task, design: CheckedLink) -> str | None:
    """A setting that the task fixes, and that the student has changed."""
    own: dict[str, str | None] = {key: design.text(key) for key in (*task["free"], *_ALWAYS_FREE)}
    expected, ours = check(links.edited(links.split(task["start"]), own)).settings, design.settings
    fixed = (key for key, row in TABLE.items() if row.is_design and row.applies(ours))
    return next((key for key in fixed if not same(ours[key], expected[key])), None)


class Standing(NamedTuple):
    condition: Condition
    met: bool
    achieved: float  # in the worst case
    beam: float | None  # the θ₀ of that case


def cases(task: Task, model: Model, models: ModelCache) -> dict[float | None, Model]:
    """The design at each of the task's beams."""
    beams = task["beams"]
    if not beams:
        return {None: model}
    return {beam: models.model(model.settings.replace(theta0=float(beam))) for beam in beams}


def standings(task: Task, model: Model, models: ModelCache) -> list[Standing]:
    found, designs = [], cases(task, model, models)
    for condition in task["conditions"]:
        margins = {beam: margin(condition, each) for beam, each in designs.items()}
        worst = min(margins, key=lambda beam: margins[beam][0])
        spare, achieved = margins[worst]
        varies = len({value for _, value in margins.values()}) > 1
        found.append(Standing(condition, spare >= 0, achieved, worst if varies else None))
    return found
