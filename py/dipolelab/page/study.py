"""What the lessons panel asks of Python. It sends the course and the stored progress each time."""

from binascii import a2b_base64
from typing import Any

from ..course import progress
from ..course.exercises import UNITS, Exercise
from ..course.progress import Progress
from ..inputs import encoding
from ..inputs import link as links
from ..inputs.errors import InputError
from ..words import Words

Item = tuple[str, str]


def _gather(stored: dict[str, str], seed: int) -> tuple[Progress, dict[str, InputError]]:
    """All the stores that can be read, as one; and what is wrong with each of the others."""
    found, unreadable = None, {}
    for name, text in stored.items():
        try:
            loaded = progress.load(text)
        except InputError as error:
            unreadable[name] = error
        else:
            found = found.merged(loaded) if found else loaded
    return found or Progress(seed, set(), {}), unreadable


def _exercise(request: dict[str, Any], item: Item, state: Progress, words: Words) -> dict[str, Any]:
    spec, do = request["exercises"][item[0]][item[1]], request["do"]
    shown = state.rounds.get(item, 0) + (do == "renew")
    # Once its solution has been seen, a round is spent.
    if do in ("renew", "reveal"):
        state.rounds[item] = (state.rounds.get(item, 0) + 1) % (progress.MOST_ROUNDS + 1)
    exercise = Exercise(spec, f"{state.seed}/{item[0]}/{item[1]}", shown)
    reply: dict[str, Any] = {"slots": exercise.slots(), "start": links.join(exercise.start)}
    if exercise.kind == "match":
        reply["target"] = links.join(exercise.solution)
    if exercise.kind == "number":
        reply["unit"] = UNITS[spec["unit"]].symbol
    if do == "check":
        try:
            if exercise.kind == "number":
                mark = exercise.mark_number(request["answer"])
            else:
                mark = exercise.mark_design(links.split(request["link"]))
        except InputError as error:
            return reply | {"comment": words("mark.unread", cause=error.phrase)}
        if mark.right:
            state.done.add(item)
        reply |= {"right": mark.right, "comment": words(mark.comment)}
    return reply


def study(request: dict[str, Any]) -> dict[str, Any]:
    """`do` is show, read, check, reveal, renew or import; `item` is the [lesson, step] in view."""
    words, item = Words(request["lang"]), (request["item"][0], request["item"][1])
    state, unreadable = _gather(request["stored"], request["seed"])
    reply: dict[str, Any] = {}
    if request["do"] == "import":
        try:
            merged = state.merged(progress.load(encoding.decode(a2b_base64(request["file"]))))
            state = progress.load(merged.dump())  # the two together must stay within the limits
            reply["comment"] = words("ui.course.imported")
        except InputError as error:
            reply["comment"] = words("ui.course.not-imported", cause=error.phrase)
    elif request["do"] == "read":
        state.done.add(item)
    elif item[1] in request["exercises"].get(item[0], ()):
        reply = _exercise(request, item, state, words)
    every = {(lesson, name) for lesson, names in request["exercises"].items() for name in names}
    return reply | {
        "progress": state.dump(),
        "unreadable": {name: words(error.phrase) for name, error in unreadable.items()},
        "done": sorted("/".join(item) for item in state.done),
        "solved": len(every & state.done),
        "total": len(every),
    }
