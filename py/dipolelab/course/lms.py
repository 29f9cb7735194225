"""What an LMS is told about a student's work. js/course/scorm.js delivers it."""

import zlib
from collections.abc import Sequence
from typing import TypedDict

from ..inputs import InputError, numbers
from . import progress
from .progress import Item, Progress

_MOST_REPLAYED = 5  # attempts at one exercise that are reported late, as after work offline


class Interaction(TypedDict):
    id: str
    student_response: str
    result: str


class Report(TypedDict):
    """`suspend` is None when there is no new work: reading must not overwrite another device's."""

    suspend: str | None
    score: int
    complete: bool
    objectives: dict[str, str]  # the status of each exercise that has been tried
    interactions: list[Interaction]  # the attempts that the LMS has not had


def attempt_in(suspended: str, new_seed: int) -> tuple[Progress, InputError | None]:
    """The progress that an attempt holds; or a fresh start, and why its data cannot be read."""
    try:
        return progress.load(suspended) if suspended else Progress(new_seed), None
    except InputError as error:
        return Progress(zlib.crc32(suspended.encode(errors="replace"))), error


def score(state: Progress, exercises: Sequence[Item]) -> int:
    """The percentage solved, rounded down so that 100 means all."""
    return 100 * len(state.done.intersection(exercises)) // max(len(exercises), 1)


def _interactions(item: Item, state: Progress, told: Progress, answer: str) -> list[Interaction]:
    count, found = state.attempts.get(item, 0), []
    for number in range(max(told.attempts.get(item, 0), count - _MOST_REPLAYED) + 1, count + 1):
        last = number == count
        typed = ascii(numbers.clean(answer[:40]))[1:-1] if last else ""
        response = f"attempt {number}: {typed}".rstrip(": ")[:255]
        result = "correct" if last and item in state.done else "wrong"
        found.append(Interaction(id="_".join(item), student_response=response, result=result))
    return found


def report(
    state: Progress, told: Progress | None, exercises: Sequence[Item], answers: dict[Item, str]
) -> Report:
    """`told` is what the LMS was last given, if anything; `answers`, what has just been typed."""
    known = told or Progress(state.seed)
    solved = state.done.intersection(exercises)
    tried_since = state.rounds != known.rounds or state.attempts != known.attempts
    news = tried_since or not solved <= known.done
    tried = (item for item in exercises if item in solved or item in state.attempts)
    return Report(
        # An attempt's seed goes in at once, so that this browser's copy can later be known as its.
        suspend=state.suspend_data() if news or not told else None,
        score=score(state, exercises),
        complete=len(solved) == len(exercises) > 0,
        objectives={"_".join(item): "passed" if item in solved else "failed" for item in tried},
        interactions=[
            each
            for item in exercises
            for each in _interactions(item, state, known, answers.get(item, ""))
        ],
    )
