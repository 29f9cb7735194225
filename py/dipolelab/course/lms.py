"""Work out what to read from and write to a learning management system (LMS), under SCORM 1.2.

The LMS holds named values, which SCORM calls *elements*. The *suspend data* is one free text, in
which the lab keeps the student's `Progress`. *Objectives* and *interactions* are two lists, and the
lab gives each exercise one entry in both. An interaction is a *cell* of the lecturer's report. An
`Item` names a step or an exercise, as (its lesson, its own name).

An exercise is *set* if the lecturer has assigned it. An *attempt* is one student's run through the
set lessons. It has a random *seed*, which chooses the numbers in that student's exercises.

A *launch* is one opening of the lab by the LMS, in one of three modes. In "graded" mode, the work
is recorded. A "review" opens an attempt that the LMS has closed. A "preview" is no attempt at all.

js/course/lms/ reads the elements at the launch, and delivers the changes that are worked out here.

SCORM gives a package its data only at the launch, so an old tab can overwrite the score and the
suspend data with less than another device has since earned. Each exercise therefore also has an
objective whose score is written when the exercise is solved, and at no other time. No tab can take
that back, so the next launch on any device finds every solved exercise and restores the grade.
"""

import zlib
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Literal

from ..inputs import InputError
from . import progress, report_cells
from .launch import Elements, Launch
from .progress import Item, Progress

FULL_MARKS = 100
_NOT_BEGUN = ("", "not attempted", "browsed")  # Open edX always reads the status back as ""
#: The result of an exercise's interaction, for each status of its objective.
_INTERACTION_RESULTS = {"passed": "correct", "failed": "wrong", "not attempted": "neutral"}


def score(state: Progress, exercises: Sequence[Item]) -> int:
    """Return the percentage of the exercises that are solved, rounded down so that 100 is all."""
    return FULL_MARKS * state.solved_among(exercises) // max(len(exercises), 1)


def _identifier(item: Item) -> str:
    """Return the identifier of an exercise's objective and interaction, such as "pair_null"."""
    return "_".join(item)


def _objective_status(item: Item, state: Progress) -> str:
    """Return SCORM's word for an exercise that is solved, answered wrongly, or not yet tried."""
    if item in state.done:
        return "passed"
    return "failed" if item in state.attempts else "not attempted"


def _number(text: str) -> float:
    """Read an element that holds a number. One that is not set counts as 0."""
    try:
        return float(text)
    except ValueError:
        return 0


class Attempt:
    """The LMS's record of one student's attempt, as far as this page knows it.

    `titles` names each exercise that is set, in the course's order. `new_seed` is used in a
    preview, and if the LMS holds no progress yet.
    """

    def __init__(self, launch: Launch, titles: Mapping[Item, str], new_seed: int) -> None:
        self.mode, self._titles = launch["mode"], titles
        #: What the LMS holds now: the elements read at the launch, and this page's changes since.
        self._held = launch["read"] | launch["written"]
        self.score_at_launch = _number(launch["read"].get("core.score.raw", ""))
        self._objective_indexes = self._place_objectives()
        #: Why the suspend data cannot be read, if it cannot. It is then never written over.
        self.error: InputError | None = None
        self._suspended = self._read_suspend_data(new_seed)
        if self.mode == "preview":
            # A preview shows solutions and records nothing. With the attempt's own seed, it would
            # show the answers to the very numbers on which the student is to be graded.
            self._suspended.seed = new_seed

    def progress(self) -> Progress:
        """Return all the work that the LMS knows of, from its suspend data and its objectives."""
        solved = {item for item in self._titles if self._objective_says_solved(item)}
        state = self._suspended.merged(Progress(self._suspended.seed, solved))
        if state.first_interaction is None:
            # The progress does not yet say at which index the exercises' cells begin. Any existing
            # interactions come from an earlier release and are kept, so the cells begin after them.
            state.first_interaction = self._list_length("interactions") or 0
        return state

    def grade(self, state: Progress) -> int:
        """Return the percentage that the LMS is to hold for the progress in `state`.

        A grade is never lowered, even if a new package has more exercises than the old one.
        """
        return max(score(state, list(self._titles)), round(self.score_at_launch))

    def changes(self, state: Progress) -> Elements:
        """Return the elements to set, in order, so that the LMS holds the progress in `state`."""
        earned = score(state, list(self._titles))
        raises_score = earned > _number(self._held.get("core.score.raw", ""))
        # A closed attempt is written to only to restore a grade that it has lost.
        if self.mode == "preview" or (self.mode == "review" and not raises_score):
            return {}

        wanted = self._suspend_data(state)
        if raises_score:
            wanted["core.score.min"] = "0"
            wanted["core.score.max"] = str(FULL_MARKS)
            wanted["core.score.raw"] = str(earned)
        # The status follows the score, because Open edX publishes its grade on "completed".
        wanted |= self._status(is_complete=earned == FULL_MARKS)
        for item in self._objective_indexes:
            wanted |= self._objective(item, state)
        wanted |= self._interactions(state)
        return {name: value for name, value in wanted.items() if self._held.get(name) != value}

    def _list_length(self, name: Literal["objectives", "interactions"]) -> int | None:
        """Return how long a list was at the launch, or None if this LMS has no such list."""
        count = self._held.get(f"{name}._count", "")
        return int(count) if count.isdecimal() else None

    def _place_objectives(self) -> dict[Item, int]:
        """Give each exercise its index among the objectives, and return them in that order.

        A new attempt gets the course's order, so an exercise has the same index for every student.
        An exercise that a later package adds goes at the end, and moves no other.
        """
        count = self._list_length("objectives") or 0
        # Moodle sends only changed values to its server. So to repeat a lost identifier, the page
        # first writes it with "_" added. The "_" stays there if the connection breaks just then.
        names = [self._held.get(f"objectives.{index}.id", "").rstrip("_") for index in range(count)]
        names += [name for name in map(_identifier, self._titles) if name not in names]
        indexes = {item: names.index(_identifier(item)) for item in self._titles}
        return dict(sorted(indexes.items(), key=lambda entry: entry[1]))

    def _read_suspend_data(self, new_seed: int) -> Progress:
        """Read the progress that the LMS has kept, or else start afresh with `new_seed`."""
        text = self._held.get("suspend_data", "")
        if not text:
            return Progress(new_seed)
        try:
            return progress.load(text)
        except InputError as error:
            self.error = error
            # The browser keeps its own copy of the progress, which is used only if its seed is the
            # attempt's. A checksum of the unreadable text gives the same seed at every launch.
            return Progress(zlib.crc32(text.encode(errors="replace")))

    def _objective_says_solved(self, item: Item) -> bool:
        """Tell whether the LMS's objective for an exercise records it as solved."""
        objective = f"objectives.{self._objective_indexes[item]}"
        has_score = _number(self._held.get(f"{objective}.score.raw", "")) > 0
        return has_score or self._held.get(f"{objective}.status") == "passed"

    def _suspend_data(self, state: Progress) -> Elements:
        """Return the suspend data to write, or nothing if the student has only read some steps.

        Reading in an old tab then cannot overwrite newer work. The steps that were read are saved
        with the next answer.
        """

        def graded_part(copy: Progress) -> Progress:
            """Leave out the steps that were read, and what the suspend data never holds."""
            return replace(copy, done=copy.done.intersection(self._titles), name="", answers={})

        if self.error or graded_part(state) == graded_part(self._suspended):
            return {}
        text = state.suspend_data()
        return {"suspend_data": text} if text else {}

    def _status(self, is_complete: bool) -> Elements:
        """Return the attempt's status to write, or nothing if the LMS already has a final status.

        A final status is "completed", or one that the LMS chose, such as "passed" for a pass mark.
        """
        if self._held.get("core.lesson_status", "") not in (*_NOT_BEGUN, "incomplete"):
            return {}
        return {"core.lesson_status": "completed" if is_complete else "incomplete"}

    def _objective(self, item: Item, state: Progress) -> Elements:
        """Return the elements of one exercise's objective, if this LMS has objectives."""
        if self._list_length("objectives") is None:
            return {}
        objective = f"objectives.{self._objective_indexes[item]}"
        elements = {
            f"{objective}.id": _identifier(item),
            f"{objective}.status": _objective_status(item, state),
        }
        if item in state.done:
            elements[f"{objective}.score.raw"] = str(FULL_MARKS)
        return elements

    def _interactions(self, state: Progress) -> Elements:
        """Return the cells of the lecturer's report: one interaction for each objective.

        The cells are in the same order as the objectives, and begin at `state.first_interaction`.
        A cell that the LMS already has is written again only if this browser has a newer one.
        """
        count = self._list_length("interactions")
        if count is None or self.error:
            return {}
        # ILIAS empties the list at each launch, and the list then starts again from 0.
        first = min(state.first_interaction or 0, count)
        items = {place: item for item, place in self._objective_indexes.items()}
        elements: Elements = {}
        for place in range(max(items, default=-1) + 1):
            index, item = first + place, items.get(place)
            is_missing = index >= count
            if item and (is_missing or self._has_newer_cell(item, state)):
                cell = self._cell(item, state)
            elif is_missing:
                # This objective's exercise is no longer set, but the list can have no gap.
                cell = {"id": self._held[f"objectives.{place}.id"]}
            else:
                continue
            elements |= {f"interactions.{index}.{name}": value for name, value in cell.items()}
        return elements

    def _has_newer_cell(self, item: Item, state: Progress) -> bool:
        """Tell whether this browser can improve on the cell that the LMS has for an exercise.

        Interactions cannot be read back. Only the browser in which an answer was given knows that
        answer, so another browser leaves the cell alone unless the exercise's result has changed.
        """
        held_status = self._held.get(f"objectives.{self._objective_indexes[item]}.status")
        result_changed = held_status not in (None, _objective_status(item, state))
        return item in state.answers or result_changed

    def _cell(self, item: Item, state: Progress) -> Elements:
        """Return the fields of the interaction that reports on one exercise."""
        return {
            "id": _identifier(item),
            "type": "fill-in",
            "student_response": report_cells.cell(self._titles[item], item, state),
            "result": _INTERACTION_RESULTS[_objective_status(item, state)],
        }
