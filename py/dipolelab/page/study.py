"""Answer a request from the lessons panel, which sends the course and the stored progress.

A student's *progress* records which *items* (steps and exercises, each named by lesson and name)
they have done. The browser stores several *copies* of it, which may disagree and are merged. If a
learning management system (LMS) such as Moodle *launched* the lab, its *attempt* holds one more
copy, and takes the grade. The *seed* chooses the numbers in the student's exercises.

An attempt has one of three *modes*. In "graded", the student's work earns marks. In "review", the
student has opened an attempt that the LMS has closed. A "preview" records nothing.

In a *step*, the student predicts the effect of a change and then tries it. An exercise is marked.

In this module `state` is the progress. An *outcome* is the part of the reply that depends on what
was asked. A `Phrase` is a message that has not yet been put into a language.
"""

from binascii import a2b_base64

from ..course import assignment, copies, lms, progress
from ..course.answers import UNITS
from ..course.content import StepRules
from ..course.progress import Item, Progress
from ..course.steps import side_of, step_task
from ..inputs import InputError, encoding
from ..model import ModelCache
from ..words import Phrase, in_every_language, quoted
from . import exercise
from .protocol import Outcome, Study, StudyRequest


def study(request: StudyRequest, models: ModelCache) -> Study:
    """Gather the progress, do what the student asked, and say what to store and to report.

    Python keeps no progress between requests. The reply holds the new progress for the page to
    store, the score, and any warnings. Only the lessons that the lecturer has assigned count.
    """
    lessons, unknown_lessons = assignment.chosen(request["assigned"], list(request["exercises"]))
    titles = {
        (lesson, name): rules["title"]
        for lesson in lessons
        for name, rules in request["exercises"][lesson].items()
    }
    exercises = list(titles)
    launch = request["launch"]
    attempt = lms.Attempt(launch, titles, request["seed"]) if launch else None
    stored, unreadable = copies.read(request["stored"])

    state = _gather_progress(request, stored, attempt)
    state, outcome = _carry_out(request, state, exercises, models)

    errors = list(unreadable.values())
    warnings = []
    if attempt:
        graded = _graded_progress(attempt, state, stored)
        outcome["changes"] = attempt.changes(graded)  # the values for the page to send to the LMS
        if attempt.mode != "preview":
            outcome["grade"] = attempt.grade(graded)
        warnings += _closed_attempt_warnings(attempt, graded, exercises)
        errors += [attempt.error] if attempt.error else []
    warnings += [Phrase("ui.course.unreadable", cause=error.phrase) for error in errors]
    if unknown_lessons:
        warnings.append(Phrase("ui.course.unknown", names=quoted(", ".join(unknown_lessons), 80)))
    return {
        **outcome,
        "asked": request["do"],
        "progress": state.dump(),
        "seed": state.seed,
        "name": state.name,
        "unreadable": list(unreadable),
        "warnings": [in_every_language(warning) for warning in warnings],
        "lessons": lessons,
        "done": sorted("/".join(item) for item in state.done),
        "answered": any(item in state.attempts or item in state.done for item in exercises),
        "solved": state.solved_among(exercises),
        "total": len(exercises),
    }


def _gather_progress(
    request: StudyRequest, stored: list[Progress], attempt: lms.Attempt | None
) -> Progress:
    """Combine the stored copies, the page's own copy, and whatever the LMS holds."""
    in_memory, _ = copies.read({"page": request["progress"]})  # empty in the first request
    every_copy = [*stored, *in_memory]
    if attempt:
        return copies.merged_into_attempt(attempt.progress(), every_copy)
    if request["do"] == "clear":  # the student has pressed "Start again"
        return copies.fresh_start(every_copy, request["seed"])
    return copies.combined(every_copy, request["seed"])


def _carry_out(
    request: StudyRequest, state: Progress, exercises: list[Item], models: ModelCache
) -> tuple[Progress, Outcome]:
    """Do what was asked. Return the progress afterwards, and what the open page is to show."""
    lesson, name = request["item"]
    item = lesson, name
    match request["do"]:
        case "refresh" | "clear":  # `_gather_progress` has already done all the work
            return state, {}
        case "import":
            return _import_progress(request["text"], state)
        case "export":  # the request's text is the student's name
            state.name = progress.tidy_name(request["text"])
            return state, {"file": state.exported(exercises)}
        case "read":  # the student has read a step to its end
            state.done.add(item)
            return state, {}
    # Any other request is about the open page, such as showing it or checking an answer. Only a
    # step or an exercise needs an outcome. The contents page and a summary, for example, do not.
    if "step" in request:
        return state, _step_outcome(request, request["step"], models)
    if item in exercises:
        return state, exercise.work_on(request, item, state, models)
    return state, {}


def _import_progress(file_in_base64: str, state: Progress) -> tuple[Progress, Outcome]:
    """Add an exported file's progress to the student's. A rejected file changes nothing."""
    try:
        imported = progress.load(encoding.decode(a2b_base64(file_in_base64)))
        merged = state.merged(imported)
        progress.load(merged.dump())  # raises an error if the result could not be loaded again
    except InputError as error:
        rejection = Phrase("ui.course.not-imported", cause=error.phrase)
        return state, {"comment": in_every_language(rejection)}
    return merged, {"comment": in_every_language(Phrase("ui.course.imported"))}


def _step_outcome(request: StudyRequest, rules: StepRules, models: ModelCache) -> Outcome:
    """Return how the lab is to be set up for a step, and judge any number that was predicted.

    The outcome's "side" says whether the prediction was too low, too high or close enough.
    """
    outcome = Outcome(task=step_task(rules), unit=UNITS[rules.get("unit", "plain")].symbol)
    if request["do"] == "predict":
        try:
            outcome["side"] = side_of(request["text"], rules, models)
        except InputError as error:
            outcome["comment"] = in_every_language(Phrase("mark.unread", cause=error.phrase))
    return outcome


def _graded_progress(attempt: lms.Attempt, state: Progress, stored: list[Progress]) -> Progress:
    """Return the progress that counts for the grade."""
    if attempt.mode == "graded":
        return state
    # Answers given in a review or a preview earn no credit, so only the stored work counts.
    return copies.merged_into_attempt(attempt.progress(), stored)


def _closed_attempt_warnings(
    attempt: lms.Attempt, graded: Progress, exercises: list[Item]
) -> list[Phrase]:
    """Warn a student who is reviewing an attempt that the LMS has closed, if marks are missing.

    The LMS may have recorded less than they earned, or closed the attempt before they finished.
    """
    if attempt.mode != "review":
        return []
    messages = []
    recorded, earned = round(attempt.score_at_launch), lms.score(graded, exercises)
    if earned > recorded:
        messages.append(Phrase("ui.marks.restoring", recorded=recorded, earned=earned))
    solved = graded.solved_among(exercises)
    if solved < len(exercises) and recorded < lms.FULL_MARKS:
        messages.append(Phrase("ui.marks.closed-early", solved=solved, total=len(exercises)))
    return messages
