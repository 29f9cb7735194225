"""A class's exported progress files as one table."""

from collections.abc import Sequence

from ..course import assignment, lms
from ..course.progress import Item, Progress
from ..inputs import InputError
from ..words import Phrase, quoted

#: A file from release 1.0 does not list its exercises. These were they.
_FIRST_RELEASE = {
    "dipole": "size mismatch beamwidth match",
    "pair": "psi null match",
    "many": "null four match",
    "broadside": "fnbw narrow match",
    "endfire": "phase down match",
    "hansen-woodyard": "phase gain match",
    "scanning": "widest point match",
    "planar": "phase fan match",
    "synthesis": "pascal spec match",
    "hardware": "loss reflector match",
}


def _exercises(state: Progress) -> list[Item]:
    first = [(lesson, name) for lesson, names in _FIRST_RELEASE.items() for name in names.split()]
    return state.exercises or first


def _of_lessons(text: str, exercises: list[Item]) -> list[Item]:
    lessons = list(dict.fromkeys(lesson for lesson, _ in exercises))
    picked, unknown = assignment.chosen(text, lessons)
    if unknown:
        raise InputError(Phrase("error.lessons", name=quoted(unknown[0]), known=", ".join(lessons)))
    return [item for item in exercises if item[0] in picked]


def rows(files: Sequence[tuple[str, Progress]], lessons: str = "") -> list[list[str | int]]:
    """A row for each named file, scored on `lessons`, or else on what its own copy had set."""
    every = list(dict.fromkeys(item for _, state in files for item in _exercises(state)))
    columns = _of_lessons(lessons, every) if files else []
    headings = [f"{'/'.join(item)}{part}" for item in columns for part in ("", " attempts")]
    table: list[list[str | int]] = [["name", "file", "solved", "total", "percent", *headings]]
    for file, state in files:
        counted = columns if lessons else _exercises(state)
        solved = len(state.done.intersection(counted))
        row: list[str | int] = [state.name, file, solved, len(counted), lms.score(state, counted)]
        for item in columns:
            result: int | str = int(item in state.done) if item in counted else ""
            row += [result, state.attempts.get(item, "")]
        table.append(row)
    return table
