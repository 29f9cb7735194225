"""Adapt the page to the open step or exercise, which describes its needs in a `Task`.

A task chooses the figures, hides what would give its answer away, and may set conditions for the
design to meet. The student may change the task's *free* settings; all others are *fixed*.

A task's "hides" is "", "notices" or "numbers". *Notices* are the lab's messages about a design.
With "numbers", the measurements are hidden as well as the notices.

A *step* asks the student to change one setting, and its task has that change as its "goal". An
exercise's task has no goal. A `Context` holds the design on screen, and says what to draw of it.
The *figures* are the small pictures beside the polar plots, and the *readings* are measurements
such as the beamwidth. A *link* is text that describes a design, such as "n=8&d=0.5".
"""

import math

from ..course import steps, tasks
from ..course.content import Task
from ..inputs import TABLE, check_design
from ..inputs.kinds import Number
from ..model import Model, ModelCache, comparison
from ..model.facts import FACTS, PLACES, Condition
from ..notices import Notice
from ..views.drawing import Context
from ..views.open_view import context_on_show
from ..views.scene import Scene
from ..words import Words, fixed, short
from .protocol import ConditionRow, Guidance

_NO_BREAK = "\u00a0"  # a space that keeps a number on one line with its sign and its unit


def apply_task(context: Context, task: Task | None) -> Context:
    """Add what a task shows and hides to the context that the views draw from."""
    if not task:
        return context
    # An exercise may ask the student to match the pattern of a target design.
    target = check_design(task["target"]).build(context.models.model) if "target" in task else None
    context = context._replace(
        target=target,
        before=_design_before_change(context, task),
        conditions=tuple(task["conditions"]),
        hides_numbers=task["hides"] == "numbers",
    )
    if "data" in task:
        context = _with_synthetic_data(context, task["data"])
    if task.get("wholeLab"):  # the student has asked to see every plot and control
        return context
    focus = task["focus"]  # the parts of the lab that the task is about
    # An exercise that hides the numbers would leave every reading blank, so it shows none.
    is_exercise_without_numbers = context.hides_numbers and "goal" not in task
    return context._replace(
        plots=tuple(focus["plots"]),
        figures=tuple(focus["figures"]),
        readings=() if is_exercise_without_numbers else tuple(focus["readings"]),
        absolute=focus["absolute"],  # the directivity at a plot's rim, or None to scale to the peak
        lets_steer=_can_steer_by_dragging(context, task),
    )


def _with_synthetic_data(context: Context, link: str) -> Context:
    """Show a simulated measurement of the design in `link`, in place of an imported pattern."""
    from ..course.synthetic import measurement  # only one lesson needs it

    state = context.state
    is_mirrored = state.pattern_mirror == "on"
    pattern = comparison.aligned(measurement(link), state.pattern_rotate, mirror=is_mirrored)
    return context._replace(own_pattern=pattern, is_synthetic=True)


def _design_before_change(context: Context, task: Task) -> Model | None:
    """Return the design that a step began with, so that its curves can be drawn for comparison.

    The result is None until the student has made a change that alters the curves.
    """
    if "goal" not in task:
        return None
    (key,) = task["free"]
    start = check_design(task["start"])
    # `scale`, `range` and `norm` change only how a curve is drawn. After a change of `cut`, the old
    # curve would be drawn against the wrong angles.
    changes_curves = TABLE[key].is_design and key not in ("scale", "range", "norm", "cut")
    if not changes_curves or tasks.same_value(start.settings[key], context.design.settings[key]):
        return None
    return start.build(context.models.model)


def _can_steer_by_dragging(context: Context, task: Task) -> bool:
    """Tell whether dragging the beam would change only a setting that the task leaves free."""
    settings = context.model.settings
    # A drag sets θ₀ or φ₀. An array that is not yet steered by those angles, such as a broadside
    # array, must also have `steer` changed to "scan". So `steer` then has to be free too.
    is_scanned = settings.array in ("planar", "circular") or settings.steer == "scan"
    dragged_key = "theta0" if settings.cut == "elevation" else "phi0"
    return dragged_key in task["free"] and (is_scanned or "steer" in task["free"])


def drawing_context(
    drawn: str, link: str, language: str, task: Task | None, models: ModelCache
) -> Context:
    """Build the context for drawing a design as the page shows it during a task, if there is one.

    `drawn` is the design's link. `link` supplies the rest of the page, such as the open tab.
    """
    return apply_task(context_on_show(drawn, link, language, models), task)


def without_forbidden_remedies(notices: list[Notice], task: Task | None) -> list[Notice]:
    """Remove a notice's remedy (a button that edits the design) if it changes a fixed setting."""
    if not task:
        return notices
    allowed = []
    for notice in notices:
        changes_fixed_setting = notice.remedy and notice.remedy.edits.keys() - task["free"]
        allowed.append(notice._replace(remedy=None) if changes_fixed_setting else notice)
    return allowed


def scene_for_task(scene: Scene, task: Task) -> Scene:
    """Hide a view's notes and help while they could answer a prediction."""
    return scene | {"notes": [], "help": []} if task["hides"] == "notices" else scene


def guidance(context: Context, task: Task) -> Guidance:
    """Tell the lessons panel how the student's design compares with what the task asks for.

    The result warns of any fixed setting that was changed, and has a row for each condition. Its
    `reach` says how far a step's control has moved towards the goal, such as "near" or "past".
    """
    words = context.words
    changed_key = tasks.changed_fixed_setting(task, context.design)
    warning = ""
    if changed_key:
        warning = words("guide.changed-setting", name=words(f"field.{changed_key}"))
    return Guidance(
        changedFixedSetting=warning,
        reach=steps.reach(task, context.state) if "goal" in task else "start",
        rows=condition_rows(context, task),
    )


def condition_rows(context: Context, task: Task) -> list[ConditionRow]:
    """Write out each of a task's conditions: what is needed, and what the design achieves."""
    results = tasks.check_conditions(task, context.model, context.models)
    return [_condition_row(result, context.words) for result in results]


def _condition_row(result: tasks.ConditionResult, words: Words) -> ConditionRow:
    """Write one condition as a row of the table, with a tick if it is met and a cross if not."""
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
    """Return the name and the unit of the measurement or setting that a condition limits.

    The unit is ready to append to a number, so it starts with a space if it needs one.
    """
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
    """Write the value that the design achieves, such as "10.21 dBi".

    A task may test the design with its beam steered to several angles θ₀. If the value differs
    between them, the worst value is written, followed by its θ₀.
    """
    if not math.isfinite(result.achieved):
        return words("guide.none")
    text = fixed(result.achieved, PLACES) + unit if unit else short(result.achieved)
    if result.worst_beam is None:
        return text
    return f"{text} (θ₀{_NO_BREAK}={_NO_BREAK}{short(result.worst_beam)}°)"
