"""Combine the progress files that a class has exported into one table of marks.

A `Progress` is one student's work. An `Item` names an exercise, as (its lesson, its own name).
"""

from collections.abc import Sequence

from ..course import assignment, lms
from ..course.progress import Item, Progress
from ..inputs import InputError
from ..words import Phrase, quoted

#: The exercises of each lesson in release 1.0, whose progress files do not list them.
_FIRST_RELEASE_EXERCISES = {
    "dipole": ("size", "mismatch", "beamwidth", "match"),
    "pair": ("psi", "null", "match"),
    "many": ("null", "four", "match"),
    "broadside": ("fnbw", "narrow", "match"),
    "endfire": ("phase", "down", "match"),
    "hansen-woodyard": ("phase", "gain", "match"),
    "scanning": ("widest", "point", "match"),
    "planar": ("phase", "fan", "match"),
    "synthesis": ("pascal", "spec", "match"),
    "hardware": ("loss", "reflector", "match"),
}


def _assigned_exercises(progress: Progress) -> list[Item]:
    """Return the exercises that were set in the copy of the lab that a student used."""
    if progress.exercises:
        return progress.exercises
    return [(lesson, name) for lesson, names in _FIRST_RELEASE_EXERCISES.items() for name in names]


def _only_in_lessons(exercises: list[Item], lesson_list: str) -> list[Item]:
    """Keep the exercises of the lessons in a list such as "dipole,pair", or all if it is empty."""
    known = list(dict.fromkeys(lesson for lesson, _ in exercises))
    chosen, unknown = assignment.chosen(lesson_list, known)
    if unknown:
        raise InputError(Phrase("error.lessons", name=quoted(unknown[0]), known=", ".join(known)))
    return [(lesson, name) for lesson, name in exercises if lesson in chosen]


def rows(files: Sequence[tuple[str, Progress]], lessons: str = "") -> list[list[str | int]]:
    """Return a row of headings, and then a row of marks for each file name and its progress.

    If `lessons` lists some lessons, every student is scored on those. Otherwise each student is
    scored on the exercises that were set in the student's own copy of the lab.
    """
    assigned = (exercise for _, progress in files for exercise in _assigned_exercises(progress))
    all_exercises = list(dict.fromkeys(assigned))
    shown_exercises = _only_in_lessons(all_exercises, lessons) if files else []

    headings: list[str | int] = ["name", "file", "solved", "total", "percent"]
    for lesson, name in shown_exercises:
        headings += [f"{lesson}/{name}", f"{lesson}/{name} attempts"]
    table = [headings]
    for file_name, progress in files:
        scored = shown_exercises if lessons else _assigned_exercises(progress)
        solved, percent = progress.solved_among(scored), lms.score(progress, scored)
        row: list[str | int] = [progress.name, file_name, solved, len(scored), percent]
        for exercise in shown_exercises:
            # The mark is left blank for an exercise that this student was not set.
            row.append(int(exercise in progress.done) if exercise in scored else "")
            row.append(progress.attempts.get(exercise, ""))
        table.append(row)
    return table
