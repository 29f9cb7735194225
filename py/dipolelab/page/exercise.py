"""Pose one exercise for a student, mark their answer, and note the result in their progress.

An *item* names an exercise, as (lesson, name). Its numbers are drawn at random from a *variant*:
the student's own seed, and a *round* that counts how often they have had new numbers. An *outcome*
is what the page is to show. Its *task* tells the lab how to set itself up for the exercise. A
`Phrase` is a message that has not yet been put into a language.
"""

from ..course import progress
from ..course.answers import UNITS, Verdict
from ..course.exercises import Exercise
from ..course.progress import Item, Progress
from ..inputs import TABLE, InputError, check_design
from ..inputs import link as links
from ..model import ModelCache
from ..words import Phrase, Words, fixed, in_every_language, short
from .protocol import Outcome, Posed, StudyRequest, Variant


def posed(exercise: Exercise) -> Posed:
    """Return one student's version of an exercise, as the page states it."""
    unit = UNITS[exercise.rules["unit"]].symbol if exercise.kind == "number" else ""
    return Posed(
        slots=exercise.slots(),
        order=exercise.order,
        unit=unit,
        terms=in_every_language(_how_it_is_marked(exercise, unit)),
        solution=links.join(exercise.solution),
    )


def _how_it_is_marked(exercise: Exercise, unit: str) -> Phrase:
    """Tell the student what counts as right, such as "Answer to the nearest 1°"."""
    if exercise.kind != "number":
        return Phrase(f"guide.{exercise.kind}")
    space = "" if unit in ("", "°") else " "
    precision = short(10.0 ** -exercise.rules["places"]) + space + unit
    if exercise.rules["unit"] == "phase":
        return Phrase("guide.phase", step=precision)
    return Phrase("guide.whole" if precision == "1" else "guide.nearest", step=precision)


def work_on(request: StudyRequest, item: Item, state: Progress, models: ModelCache) -> Outcome:
    """Do what the student has asked for on an exercise's page. This changes `state`.

    They can "check" an answer, "reveal" the solution, or "renew" the numbers. Any other request
    only shows the exercise.
    """
    asked = request["do"]
    if asked == "renew":
        _move_to_new_numbers(item, state)
    current = Variant(seed=state.seed, round=state.rounds.get(item, 0))
    # Another tab, or storage that answered late, can change the progress while a question is on
    # screen. An answer is always marked against the numbers that the student was shown.
    variant = request.get("variant", current) if asked in ("check", "reveal") else current
    has_old_numbers = variant["round"] < current["round"]
    if asked == "check" and has_old_numbers:
        # The solution for those numbers may have been seen, so they can no longer earn the mark.
        _, outcome = _pose(request, item, current, models)
        return outcome | {"comment": in_every_language(Phrase("mark.new-numbers"))}

    exercise, outcome = _pose(request, item, variant, models)
    if asked == "reveal":
        _move_to_new_numbers(item, state)
    elif asked == "check":
        outcome |= _check(exercise, request, item, state)
    return outcome


def _move_to_new_numbers(item: Item, state: Progress) -> None:
    """Start the exercise's next round. Each round gives the same student other numbers."""
    state.rounds[item] = min(state.rounds.get(item, 0) + 1, progress.MOST_ROUNDS)


def _pose(
    request: StudyRequest, item: Item, variant: Variant, models: ModelCache
) -> tuple[Exercise, Outcome]:
    """Build one version of an exercise, and the outcome that shows it on the page."""
    lesson, name = item
    rules = request["exercises"][lesson][name]
    exercise = Exercise(rules, f"{variant['seed']}/{lesson}/{name}", variant["round"], models)
    return exercise, Outcome(posed=posed(exercise), task=exercise.task(), variant=variant)


def _check(exercise: Exercise, request: StudyRequest, item: Item, state: Progress) -> Outcome:
    """Mark an answer. One that cannot be read, or that follows a right one, is no attempt."""
    try:
        verdict, answer = _mark(exercise, request)
    except InputError as error:
        return {"comment": in_every_language(Phrase("mark.unread", cause=error.phrase))}
    if item not in state.done:
        state.attempts[item] = min(state.attempts.get(item, 0) + 1, progress.MOST_ATTEMPTS)
        state.answers[item] = answer[: progress.LONGEST_ANSWER]
    if verdict.right:
        state.done.add(item)
    return {"right": verdict.right, "comment": in_every_language(verdict.comment)}


def _mark(exercise: Exercise, request: StudyRequest) -> tuple[Verdict, str]:
    """Return the verdict, and the answer as a lecturer would want to read it."""
    text = request["text"]
    if exercise.kind == "number":
        verdict = exercise.mark_number(text)
        return verdict, _describe_number(text, exercise, verdict.right)
    if exercise.kind == "choice":
        return exercise.mark_choice(text), exercise.choice_text(int(text))
    # The answer is a design, so list the settings that the student was free to choose.
    design, english = check_design(request["link"]), Words("en")
    chosen = [key for key in exercise.rules["free"] if TABLE[key].applies(design.settings)]
    values = [f"{english(f'field.{key}')} = {design.text(key) or 'none'}" for key in chosen]
    return exercise.mark_design(design), "; ".join(values)


def _describe_number(text: str, exercise: Exercise, is_right: bool) -> str:
    """Give a typed number its unit. Students have different numbers, so add the right one too."""
    unit, typed = UNITS[exercise.rules["unit"]].symbol, text.strip()
    answer = f"{typed} {unit}".strip() if typed[-1].isdigit() else typed
    if is_right:
        return answer
    right_answer = f"{fixed(exercise.answers[0], exercise.rules['places'])} {unit}".strip()
    return f"{answer} (right answer: {right_answer})"
