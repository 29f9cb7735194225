"""What the open step or exercise adds to the page, and what it holds back."""

import math

from ..course import steps, tasks
from ..course.content import Task
from ..inputs import TABLE, check_design
from ..inputs.kinds import Number
from ..model.facts import FACTS, PLACES
from ..notices import Notice
from ..views.drawing import Context
from ..views.scene import Scene, Table
from ..words import Words, fixed, short
from .protocol import ConditionRow, Guidance


def guided(context: Context, task: Task | None) -> Context:
    if not task:
        return context
    target = check_design(task["target"]).build(context.models.model) if "target" in task else None
    figures, conditions = tuple(task["figures"]), tuple(task["conditions"])
    hides_numbers = task["hides"] == "numbers"
    return context._replace(
        target=target, figures=figures, conditions=conditions, hides_numbers=hides_numbers
    )


def restrained(notices: list[Notice], task: Task | None) -> list[Notice]:
    """Without the remedies that would change what a task fixes."""
    return [
        n._replace(remedy=None) if task and n.remedy and n.remedy.edits.keys() - task["free"] else n
        for n in notices
    ]


def _row(standing: tasks.Standing, words: Words) -> ConditionRow:
    condition, met, value, beam = standing
    fact, low, high = condition["fact"], condition["low"], condition["high"]
    if fact in FACTS:
        angles = dict(zip("ab", map(short, condition["angles"]), strict=False))
        name, unit = words(f"fact.{fact}", **angles), FACTS[fact].unit
    else:
        kind = TABLE[fact].kind
        symbol = kind.units.symbol if isinstance(kind, Number) else ""
        name, unit = words(f"field.{fact}"), symbol if symbol in "°" else f" {symbol}"
    unit = unit.replace(" ", "\u00a0")
    if low is not None and high is not None:
        needed = words("guide.between", low=short(low), high=short(high))
    else:
        needed = f"≥\u00a0{short(low)}" if low is not None else f"≤\u00a0{short(high or 0)}"
    achieved = (fixed(value, PLACES) if unit else short(value)) + unit
    if not math.isfinite(value):
        achieved = words("guide.none")
    elif beam is not None:
        achieved += f" (θ₀\u00a0=\u00a0{short(beam)}°)"
    return ConditionRow(
        name=name, needed=needed + unit, achieved=f"{'✓' if met else '✗'}\u00a0{achieved}", met=met
    )


def rows(context: Context, task: Task) -> list[ConditionRow]:
    """Needed against achieved, for each condition."""
    return [_row(s, context.words) for s in tasks.standings(task, context.model, context.models)]


def staged(scene: Scene, task: Task, rows: list[ConditionRow], words: Words) -> Scene:
    """A view's notes could answer a prediction. Conditions come first, and so stay in sight."""
    if task["hides"] == "notices":
        scene = scene | {"notes": []}
    if scene["name"] or not rows:
        return scene
    table = Table(
        title=words("guide.conditions"),
        columns=[words(f"ui.course.{key}") for key in ("condition", "needed", "achieved")],
        rows=[[row["name"], row["needed"], row["achieved"]] for row in rows],
        narrow=True,
    )
    return scene | {"tables": [table], "tablesAt": 0}


def guidance(context: Context, task: Task) -> Guidance:
    key, words = tasks.strayed(task, context.design), context.words
    return Guidance(
        strayed=words("guide.strayed", name=words(f"field.{key}")) if key else "",
        reach=steps.reach(task, context.state) if "goal" in task else "start",
        rows=rows(context, task),
    )
