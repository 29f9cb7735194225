"""What the lessons panel asks of Python. It sends the course and the stored progress each time."""

from binascii import a2b_base64
from dataclasses import replace

from ..course import assignment, lms, progress
from ..course.answers import UNITS
from ..course.content import StepRules
from ..course.exercises import Exercise
from ..course.progress import Item, Progress
from ..course.steps import side_of, step_task
from ..inputs import InputError, check_design, encoding
from ..inputs import link as links
from ..model import ModelCache
from ..words import LANGUAGES, Phrase, Words, quoted, short
from .protocol import Outcome, Posed, Study, StudyRequest, Translated


def _said(phrase: Phrase) -> Translated:
    """In every language, so that the page can switch without asking again."""
    return {language: Words(language)(phrase) for language in LANGUAGES}


def _gather(request: StudyRequest) -> tuple[Progress, dict[str, InputError]]:
    """All the copies that can be read, as one; and what is wrong with each of the others.

    In an LMS, only copies of the attempt that it launched count.
    """
    found, in_lms = None, request["suspended"] is not None
    unreadable: dict[str, InputError] = {}
    if request["suspended"] is not None:
        found, error = lms.attempt_in(request["suspended"], request["seed"])
        unreadable |= {"lms": error} if error else {}
    for name, text in request["stored"].items():
        try:
            loaded = progress.load(text)
        except InputError as error:
            unreadable[name] = error
            continue
        if not found:
            found = loaded
        elif not in_lms or loaded.seed == found.seed:
            found = found.merged(loaded)
    return found or Progress(request["seed"]), unreadable


def posed(exercise: Exercise) -> Posed:
    """One student's version of an exercise, as the page states it."""
    rules = exercise.rules
    if exercise.kind == "number":
        unit = UNITS[rules["unit"]].symbol
        step = short(10.0 ** -rules["places"]) + (unit if unit in "°" else f" {unit}")
        kind = "phase" if rules["unit"] == "phase" else "whole" if step == "1" else "nearest"
        terms = Phrase(f"guide.{kind}", step=step)
    else:
        unit, terms = "", Phrase(f"guide.{exercise.kind}")
    return Posed(
        slots=exercise.slots(),
        order=exercise.order,
        unit=unit,
        terms=_said(terms),
        solution=links.join(exercise.solution),
    )


def _exercise(request: StudyRequest, item: Item, state: Progress, models: ModelCache) -> Outcome:
    rules, do = request["exercises"][item[0]][item[1]], request["do"]
    shown = state.rounds.get(item, 0) + (1 if do == "renew" else 0)
    # Once its solution has been seen, a round is spent.
    if do in ("renew", "reveal"):
        state.rounds[item] = (state.rounds.get(item, 0) + 1) % (progress.MOST_ROUNDS + 1)
    exercise = Exercise(rules, f"{state.seed}/{item[0]}/{item[1]}", shown, models)
    reply: Outcome = {"posed": posed(exercise), "task": exercise.task()}
    if do == "check":
        try:
            if exercise.kind == "number":
                mark = exercise.mark_number(request["text"])
            elif exercise.kind == "choice":
                mark = exercise.mark_choice(request["text"])
            else:
                mark = exercise.mark_design(check_design(request["link"]))
        except InputError as error:
            return reply | {"comment": _said(Phrase("mark.unread", cause=error.phrase))}
        if item not in state.done:
            state.attempts[item] = min(state.attempts.get(item, 0) + 1, progress.MOST_ATTEMPTS)
        if mark.right:
            state.done.add(item)
        reply |= {"right": mark.right, "comment": _said(mark.comment)}
    return reply


def _step(request: StudyRequest, rules: StepRules, models: ModelCache) -> Outcome:
    reply = Outcome(task=step_task(rules), unit=UNITS[rules.get("unit", "plain")].symbol)
    if request["do"] == "predict":
        try:
            reply["side"] = side_of(request["text"], rules, models)
        except InputError as error:
            reply["comment"] = _said(Phrase("mark.unread", cause=error.phrase))
    return reply


def study(request: StudyRequest, models: ModelCache) -> Study:
    item = request["item"][0], request["item"][1]
    state, unreadable = _gather(request)
    lessons, unknown = assignment.chosen(request["assigned"], list(request["exercises"]))
    exercises = [(lesson, name) for lesson in lessons for name in request["exercises"][lesson]]
    reply = Outcome()
    if request["do"] == "import":
        try:
            merged = state.merged(progress.load(encoding.decode(a2b_base64(request["text"]))))
            state = progress.load(merged.dump())  # the two together must stay within the limits
            reply["comment"] = _said(Phrase("ui.course.imported"))
        except InputError as error:
            reply["comment"] = _said(Phrase("ui.course.not-imported", cause=error.phrase))
    elif request["do"] == "export":
        state.name = progress.tidy_name(request["text"])
        reply["file"] = replace(state, exercises=exercises).dump()
    elif request["do"] == "read":
        state.done.add(item)
    elif step := request.get("step"):
        reply = _step(request, step, models)
    elif item in exercises:
        reply = _exercise(request, item, state, models)

    # After the launch only an answer is reported, so that a stale tab can be read in safely.
    answered = request["do"] in ("check", "reveal", "renew", "import")
    if request["suspended"] is not None and (answered or not request["reported"]):
        last = request["reported"] or request["suspended"]
        told = lms.attempt_in(last, state.seed)[0] if last else None
        report = lms.report(state, told, exercises, {item: request["text"]})
        reply["report"] = {**report, "suspend": None} if "lms" in unreadable else report
    warnings = [Phrase("ui.course.unreadable", cause=error.phrase) for error in unreadable.values()]
    if unknown:
        warnings.append(Phrase("ui.course.unknown", names=quoted(", ".join(unknown), 80)))
    return {
        **reply,
        "asked": request["do"],
        "progress": state.dump(),
        "seed": state.seed,
        "name": state.name,
        "unreadable": list(unreadable),
        "warnings": [_said(warning) for warning in warnings],
        "lessons": lessons,
        "done": sorted("/".join(item) for item in state.done),
        "solved": len(state.done.intersection(exercises)),
        "total": len(exercises),
    }
