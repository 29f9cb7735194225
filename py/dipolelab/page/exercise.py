"""Pose one exercise for a student, mark their answer, and note the result in their progress.

An *item* names an exercise, as (lesson, name). Its numbers are drawn at random from a *variant*:
the student's own seed, and a *round* that counts how often they have had new numbers. An *outcome*
is what the page is to show. Its *task* tells the lab how to set itself up for the exercise. A
`Phrase` is a message that has not yet been put into a language.

An exercise's *kind* says what the answer is: a "number", a "choice" from a list, or a design of an
array ("design" and "match"). Its questions are called *parts*. Every exercise has a "main" part. A
design exercise may ask for a calculation "first". A choice exercise may have a "retry", which is
asked in place of the main part after a wrong answer.

The feedback on a wrong number or choice points towards the right one. So only the first answer to
a variant can earn the mark. After that the variant is *spent*, and more answers to it are practice.
Revealing the solution spends a variant too. `_is_spent_by_a_mistake` gives the exceptions.

The progress records that a variant is spent by moving on to the next round. The page still shows
the old numbers, so a variant is spent if its round is lower than the round in the progress.
"""

from ..course import progress
from ..course.answers import UNITS, Verdict
from ..course.content import ExerciseRules, Part
from ..course.exercises import Exercise
from ..course.progress import Item, Progress
from ..inputs import TABLE, CheckedLink, InputError, check_design
from ..model import ModelCache
from ..words import Phrase, Words, fixed, in_every_language, short
from .protocol import Outcome, Posed, StudyRequest, Variant

#: The lecturer's report has one cell for an exercise, so an answer says which part it belongs to.
_ANSWER_PREFIXES = {"main": "", "first": "(first calculation) ", "retry": "(second question) "}


def posed(exercise: Exercise, part: Part = "main") -> Posed:
    """Return one student's version of an exercise, as the page states it."""
    unit = UNITS[exercise.rules["unit"]].symbol if exercise.kind == "number" else ""
    return Posed(
        part=part,
        slots=exercise.slots(),
        order=exercise.order,
        unit=unit,
        terms=in_every_language(_how_it_is_marked(exercise, unit)),
        solvedTask=exercise.solved_task(),
    )


def _how_it_is_marked(exercise: Exercise, unit: str) -> Phrase:
    """Tell the student what counts as right, such as "Answer to the nearest 1°"."""
    if exercise.kind != "number":
        return Phrase(f"guide.{exercise.kind}")
    space = "" if unit in ("", "°") else " "
    last_decimal_place = 10.0 ** -exercise.rules["places"]
    precision = short(last_decimal_place) + space + unit
    if exercise.rules["unit"] == "phase":
        return Phrase("guide.phase", step=precision)
    return Phrase("guide.whole" if precision == "1" else "guide.nearest", step=precision)


def work_on(request: StudyRequest, item: Item, state: Progress, models: ModelCache) -> Outcome:
    """Do what the student has asked for on an exercise's page, and update their progress, `state`.

    They can "check" an answer, "reveal" the solution, or "renew" the numbers. Any other request
    only shows the exercise.
    """
    asked = request["do"]
    if asked == "renew":
        _move_to_new_numbers(item, state)
    variant = _variant_to_use(request, item, state)
    exercise, outcome = _pose(request, item, variant, state, models)
    is_spent = variant["round"] < state.rounds.get(item, 0)
    if asked == "reveal":
        # The page already has the solution's text, so revealing it only has to spend the variant.
        if not is_spent:
            _move_to_new_numbers(item, state)
        return outcome | {"spent": True}
    if asked != "check":
        return outcome

    try:
        verdict, answer = _mark(exercise, request)
    except InputError as error:  # an answer that cannot be read does not count as an attempt
        rejection = in_every_language(Phrase("mark.unread", cause=error.phrase))
        return outcome | {"comment": rejection, "spent": is_spent}
    if not is_spent:
        if verdict.right and outcome["posed"]["part"] == "first":
            # The calculation earns no mark by itself. It only unlocks the main part.
            calculated = _with_unit(request["text"], exercise)
            _, main_part = _pose(request, item, variant | {"calculated": calculated}, state, models)
            return main_part
        part = outcome["posed"]["part"]
        _record(verdict, _ANSWER_PREFIXES[part] + answer, item, state)
        if not verdict.right and _is_spent_by_a_mistake(exercise, is_solved=item in state.done):
            _move_to_new_numbers(item, state)
            is_spent = True

    comment = in_every_language(verdict.comment)
    outcome |= {"right": verdict.right, "comment": comment, "spent": is_spent}
    is_wrong_number = exercise.kind == "number" and not verdict.right
    if is_wrong_number and (link := exercise.link_showing(request["text"])):
        outcome["showing"] = link  # a design in which the student can see their answer's effect
    return outcome


def _variant_to_use(request: StudyRequest, item: Item, state: Progress) -> Variant:
    """Choose between the numbers that are on screen, and those that the progress has reached.

    They differ after a wrong answer, or if another tab or slow storage has changed the progress.
    An answer is always marked against the numbers that the student was shown.
    """
    current = Variant(seed=state.seed, round=state.rounds.get(item, 0))
    shown = request.get("variant", current)
    is_current = (shown["seed"], shown["round"]) == (current["seed"], current["round"])
    # If both are the same round, `shown` is kept because it may also hold the first calculation.
    return shown if is_current or request["do"] in ("check", "reveal") else current


def _move_to_new_numbers(item: Item, state: Progress) -> None:
    """Start the exercise's next round. Each round gives the same student other numbers."""
    state.rounds[item] = min(state.rounds.get(item, 0) + 1, progress.MOST_ROUNDS)


def _pose(
    request: StudyRequest, item: Item, variant: Variant, state: Progress, models: ModelCache
) -> tuple[Exercise, Outcome]:
    """Build the question that the student has reached, and the outcome that shows it."""
    lesson, name = item
    rules = request["exercises"][lesson][name]
    part = _part_reached(rules, variant, is_solved=item in state.done)
    seed = f"{variant['seed']}/{lesson}/{name}"
    exercise = Exercise(rules if part == "main" else rules[part], seed, variant["round"], models)
    return exercise, Outcome(posed=posed(exercise, part), task=exercise.task(), variant=variant)


def _part_reached(rules: ExerciseRules, variant: Variant, *, is_solved: bool) -> Part:
    """Choose which of an exercise's questions to ask.

    A "retry" is asked in every round but the first. A "first" calculation is asked until the
    student gets it right, which adds their answer to the variant as "calculated".
    """
    if "retry" in rules and variant["round"] > 0:
        return "retry"
    if "first" in rules and "calculated" not in variant and not is_solved:
        return "first"
    return "main"


def _record(verdict: Verdict, answer: str, item: Item, state: Progress) -> None:
    """Record an answer in the progress, unless the exercise has already been solved."""
    if item not in state.done:
        state.attempts[item] = min(state.attempts.get(item, 0) + 1, progress.MOST_ATTEMPTS)
        state.answers[item] = answer[: progress.LONGEST_ANSWER]
    if verdict.right:
        state.done.add(item)


def _is_spent_by_a_mistake(exercise: Exercise, *, is_solved: bool) -> bool:
    """Say whether the student must answer another question to earn the mark, after a wrong answer.

    A mistake spends the variant only if there is another question to ask: a choice needs a "retry",
    and a number needs other values to draw from. A number that is already solved has no mark left
    to earn. A design may be checked any number of times, so a wrong design never spends a variant.
    """
    if exercise.kind == "choice":
        return "retry" in exercise.rules
    return exercise.kind == "number" and exercise.has_other_numbers and not is_solved


def _mark(exercise: Exercise, request: StudyRequest) -> tuple[Verdict, str]:
    """Mark an answer. Return the verdict, and a description of the answer for the lecturer."""
    text = request["text"]
    if exercise.kind == "number":
        verdict = exercise.mark_number(text)
        return verdict, _describe_number(text, exercise, verdict.right)
    if exercise.kind == "choice":
        return exercise.mark_choice(text), exercise.choice_text(int(text))
    # The answer is a design, so list the settings that the student was free to choose.
    design = check_design(request["link"])
    chosen = [key for key in exercise.rules["free"] if TABLE[key].applies(design.settings)]
    return exercise.mark_design(design), "; ".join(_describe_setting(design, key) for key in chosen)


def _describe_setting(design: CheckedLink, key: str) -> str:
    """Describe one of a design's settings for the lecturer, in the form's English words."""
    english = Words("en")
    is_menu = bool(TABLE[key].kind.options)
    value = english(f"option.{key}.{design.settings[key]}") if is_menu else design.text(key)
    return f"{english(f'field.{key}')} = {value or 'none'}"


def _with_unit(text: str, exercise: Exercise) -> str:
    """Give a typed number its unit, unless the student has typed one."""
    unit, typed = UNITS[exercise.rules["unit"]].symbol, text.strip()
    space = "" if unit in ("", "°") else " "
    lacks_a_unit = typed[-1].isdigit()
    return typed + space + unit if lacks_a_unit else typed


def _describe_number(text: str, exercise: Exercise, is_right: bool) -> str:
    """Describe a typed number for the lecturer.

    Each student has different numbers, so a wrong answer is followed by the right one.
    """
    answer = _with_unit(text, exercise)
    if is_right:
        return answer
    right_answer = _with_unit(fixed(exercise.answers[0], exercise.rules["places"]), exercise)
    return f"{answer} (right answer: {right_answer})"
