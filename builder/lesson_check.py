"""Check that a lesson's numbers are right, for every version that a student can get.

A lesson has steps, which demonstrate ideas, and exercises, which ask questions. Their rules are in
its lesson.toml. A question's `given` may list several values for a number, and each combination is
one *version*. An `Exercise` is one version, and can mark an answer to it.

A *design* is one antenna's settings, written as text such as "n=8&d=0.5". A question's `kind` says
what the student must give: a "number", a "choice", a "design" that meets some conditions, or a
design whose pattern is a "match" for a target. Each question has a `start` design, and its
`solution` is a list of changes to that design.

A *formula*, such as "hpbw <= 10", can name the lab's measurements of a design. For a question, it
measures the solution (`exercise.solved`), and can use the version's numbers (`exercise.names`).

An ordinary build does not try every version, because that takes too long. `build.py lesson NAME`
runs this check, and the tests run it on the built-in course.
"""

import math
from collections.abc import Iterator, Sequence
from pathlib import Path

from dipolelab.course import answers
from dipolelab.course.content import Lesson, QuestionRules, StepRules
from dipolelab.course.exercises import Exercise
from dipolelab.course.formulas import evaluate, fill
from dipolelab.inputs import check
from dipolelab.inputs import link as links
from dipolelab.model import Model, ModelCache
from dipolelab.words import LANGUAGES, Words, short

from . import lesson_parts, lesson_rules, lessons, markup

#: The error that a quoted number may have, in units of its last digit. It is a little over a half,
#: so that a value on the boundary may be rounded either way.
_ROUNDING_ERROR = 0.501


def main(names: Sequence[str]) -> None:
    """Check the lessons with these names, or all of them, and stop if any has a fault."""
    course = {lesson["name"]: lesson for lesson in lessons.course()}
    if unknown := [name for name in names if name not in course]:
        raise SystemExit(f"No lesson is named “{unknown[0]}”. There are: {', '.join(course)}.")
    folders = lessons.folders()
    found = [fault for name in names or course for fault in faults(course[name], folders[name])]
    if found:
        raise SystemExit("\n".join(found))
    print("Every quoted number is right, and every version of every exercise can be solved.")


def faults(lesson: Lesson, folder: Path) -> Iterator[str]:
    """Describe each wrong number in a lesson's steps, and the first fault in each question."""
    for language in {lessons.language_of(folder, wanted) for wanted in LANGUAGES}:
        path = folder / f"{language}.md"
        sections = markup.sections(path)
        for name, step in lesson["steps"].items():
            with lesson_rules.blamed_on(name, folder):
                for fault in wrong_quotes(step, "".join(sections[name].in_order())):
                    yield f"{path}: “{name}”: {fault}."

    for name, rules in lesson_parts.questions(lesson).items():
        with lesson_rules.blamed_on(name, folder):
            if first := _first_fault(rules):
                yield f"{folder / 'lesson.toml'}: “{name}”: {first}."


def versions(rules: QuestionRules) -> list[Exercise]:
    """Return every version of a question that any student can get.

    Each round gives a student the next combination of numbers. The seed only chooses which
    combination comes first, so any seed will do.
    """
    lists = [values for values in rules.get("given", {}).values() if isinstance(values, list)]
    count = math.prod(len(values) for values in lists)
    return [Exercise(rules, "seed", round_, ModelCache()) for round_ in range(count)]


def wrong_quotes(step: StepRules, text: str) -> Iterator[str]:
    """Describe each {{number = formula}} in a step's text whose number is wrong.

    A step opens with the design `setup`, and the student then makes its `change`. In a formula,
    `hpbw` is the beamwidth after that change, and `start.hpbw` is the beamwidth before it.
    """
    before = check(links.split(step["setup"])).build(Model)
    after = check(links.split(f"{step['setup']}&{step['change']}")).build(Model)
    for gap in markup.GAP.findall(text):
        quoted, _, formula = (part.strip() for part in gap.partition("="))
        value = evaluate(formula, {"start": before}, after)
        places = len(quoted.partition(".")[2])
        error = abs(float(quoted.replace("−", "-")) - value)
        is_close = error <= _ROUNDING_ERROR * 10**-places  # False if the value is NaN (undefined)
        if not is_close:
            yield f"the text says {quoted}, but {formula} is {short(value, 6)}"


def _first_fault(rules: QuestionRules) -> str | None:
    """Describe the first fault in any version of a question, with that version's numbers."""
    for exercise in versions(rules):
        if fault := next(faults_in_version(exercise), None):
            given = {name: exercise.names[name] for name in rules.get("given", {})}
            numbers = [f"{k} = {short(v)}" for k, v in given.items() if not isinstance(v, Model)]
            return f"with {', '.join(numbers)}, {fault}" if numbers else fault
    return None


def faults_in_version(exercise: Exercise) -> Iterator[str]:
    """Describe whatever is wrong with one version of a question."""
    # The slots are the numbers that fill the question's text. An undefined one is written "nan".
    if "nan" in "".join(exercise.slots()):
        yield "the text quotes a measurement that this array does not have"
    if exercise.kind == "number" and "confirm" in exercise.rules:
        yield from _unconfirmed_answer(exercise)
    if exercise.kind in ("design", "match"):
        yield from _wrongly_marked_designs(exercise)
    # A claim is a formula that must be true. The author lists one for whatever the hint asserts.
    for claim in exercise.rules.get("claims", []):
        if not evaluate(claim, exercise.names, exercise.solved):
            yield f"the claim {claim} is false"


def _unconfirmed_answer(exercise: Exercise) -> Iterator[str]:
    """Describe any disagreement between the answer's formula and the lab's own measurement.

    The rule `confirm` names that measurement, such as "dbi". A student who typed the measured value
    must be marked right, unless `confirm_within` says how far from the answer that value may be.
    """
    rules, answer = exercise.rules, exercise.answers[0]
    measured = float(evaluate(rules["confirm"], exercise.names, exercise.solved))
    if within := rules.get("confirm_within"):  # the question asks for an estimate
        agrees = abs(answers.error_of(measured, answer, rules["unit"])) <= within
    else:
        agrees = math.isfinite(measured) and exercise.mark_number(f"{measured:.9f}").right
    if not agrees:
        yield f"the answer is {short(answer, 6)}, but {rules['confirm']} is {short(measured, 6)}"


def _wrongly_marked_designs(exercise: Exercise) -> Iterator[str]:
    """Mark each design that the rules list, and describe any that gets the wrong verdict.

    The `solution` and the alternative solutions in `others` must earn the mark. The starting design
    must not, and nor must the `near_miss`, a design that the author gives as a wrong answer.
    """
    rules = exercise.rules
    for changes in (rules["solution"], *rules.get("others", [])):
        filled, verdict = _mark(exercise, changes)
        if not verdict.right:
            yield f"{filled} should earn the mark, but gets “{Words('en')(verdict.comment)}”"

    should_fail = [""]  # the starting design, with no changes
    if "near_miss" in rules:
        should_fail.append(rules["near_miss"])
    for changes in should_fail:
        filled, verdict = _mark(exercise, changes)
        if verdict.right:
            yield f"{filled or 'the start'} should not earn the mark, but does"
        # The student may change only the settings in `free`. A design that changes another setting
        # is rejected at once, so it does not test the question's conditions.
        if verdict.comment.name == "mark.fixed":
            yield f"{filled} changes a setting that is not listed in “free”"


def _mark(exercise: Exercise, changes: str) -> tuple[str, answers.Verdict]:
    """Mark the design that results from some changes to the starting one.

    Return the changes with this version's numbers filled in, and the verdict.
    """
    filled = fill(changes, exercise.names)
    return filled, exercise.mark_design(check(exercise.start | links.split(filled)))
