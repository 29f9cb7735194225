"""Adapt the page to the open step or exercise, which describes its needs in a `Task`.

A task chooses the figures, hides what would give its answer away, and may set conditions for the
design to meet. The student may change the task's *free* settings; all others are *fixed*.
"""

import math

from ..course import steps, tasks
from ..course.content import Task
from ..inputs import TABLE, check_design
from ..inputs.kinds import Number
from ..model import ModelCache
from ..model.facts import FACTS, PLACES, Condition
from ..notices import Notice
from ..views.drawing import Context
from ..views.open_view import context_on_show
from ..views.scene import Scene, Table
from ..words import Words, fixed, short
from .protocol import ConditionRow, Guidance

_NO_BREAK = "\u00a0"  # a space that keeps a number on one line with its sign and its unit


def apply_task(context: Context, task: Task | None) -> Context:
    """Add a task's target pattern, figures and conditions to the context that views draw from."""
    if not task:
        return context
    target = check_design(task["target"]).build(context.models.model) if "target" in task else None
    return context._replace(
        target=target,
        figures=tuple(task["figures"]),
        conditions=tuple(task["conditions"]),
        hides_numbers=task["hides"] == "numbers",
    )


def drawing_context(
    drawn: str, link: str, language: str, task: Task | None, models: ModelCache
) -> Context:
    """Build the context for drawing the design `drawn`, with `link`'s view and pins, for a task."""
    return apply_task(context_on_show(drawn, link, language, models), task)


def without_forbidden_remedies(notices: list[Notice], task: Task | None) -> list[Notice]:
    """Remove the button from each notice whose remedy would change a fixed setting."""
    if not task:
        return notices
    allowed = []
    for notice in notices:
        changes_fixed_setting = notice.remedy and notice.remedy.edits.keys() - task["free"]
        allowed.append(notice._replace(remedy=None) if changes_fixed_setting else notice)
    return allowed


def scene_for_task(scene: Scene, task: Task, rows: list[ConditionRow], words: Words) -> Scene:
    """Hide a view's notes if they could answer a prediction, and add the table of conditions."""
    if task["hides"] == "notices":
        scene = scene | {"notes": []}
    is_tab_open = bool(scene["name"])
    if is_tab_open or not rows:
        return scene
    table = Table(
        title=words("guide.conditions"),
        columns=[words(f"ui.course.{key}") for key in ("condition", "needed", "achieved")],
        rows=[[row["name"], row["needed"], row["achieved"]] for row in rows],
        narrow=True,
    )
    return scene | {"tables": [table], "tablesAt": 0}  # before the pictures, to stay in sight


def guidance(context: Context, task: Task) -> Guidance:
    """Tell the lessons panel how the student's design compares with what the task asks for."""
    words = context.words
    key = tasks.changed_fixed_setting(task, context.design)
    return Guidance(
        changedFixedSetting=words("guide.strayed", name=words(f"field.{key}")) if key else "",
        reach=steps.reach(task, context.state) if "goal" in task else "start",
        rows=condition_rows(context, task),
    )


def condition_rows(context: Context, task: Task) -> list[ConditionRow]:
    """Write out each of a task's conditions: what is needed, and what the design achieves."""
    results = tasks.check_conditions(task, context.model, context.models)
    return [_condition_row(result, context.words) for result in results]


def _condition_row(result: tasks.ConditionResult, words: Words) -> ConditionRow:
    name, unit = _name_and_unit(result.condition, words)
    unit = unit.replace(" ", _NO_BREAK)
    sign = "✓" if result.met else "✗"
    return ConditionRow(
        name=name,
        needed=_needed(result.condition, words) + unit,
        achieved=f"{sign}{_NO_BREAK}{_achieved(result, unit, words)}",
        met=result.met,
    )


def _name_and_unit(condition: Condition, words: Words) -> tuple[str, str]:
    """Name the measurement or setting that a condition limits. The unit includes any space."""
    quantity = condition["fact"]
    if quantity in FACTS:
        # A name such as "Level at {a}°" has gaps for up to two angles.
        angles = dict(zip(("a", "b"), map(short, condition["angles"]), strict=False))
        return words(f"fact.{quantity}", **angles), FACTS[quantity].unit
    kind = TABLE[quantity].kind
    symbol = kind.units.symbol if isinstance(kind, Number) else ""
    return words(f"field.{quantity}"), symbol if symbol in ("", "°") else f" {symbol}"


def _needed(condition: Condition, words: Words) -> str:
    """Write a condition's limits, such as "≥ 10" or "8 to 12"."""
    low, high = condition["low"], condition["high"]
    if low is None:
        return f"≤{_NO_BREAK}{short(high or 0)}"
    if high is None:
        return f"≥{_NO_BREAK}{short(low)}"
    return words("guide.between", low=short(low), high=short(high))


def _achieved(result: tasks.ConditionResult, unit: str, words: Words) -> str:
    """Write the value that the design achieves, and the beam direction at which it is worst."""
    if not math.isfinite(result.achieved):
        return words("guide.none")
    text = fixed(result.achieved, PLACES) + unit if unit else short(result.achieved)
    if result.worst_beam is None:
        return text
    return f"{text} (θ₀{_NO_BREAK}={_NO_BREAK}{short(result.worst_beam)}°)"
