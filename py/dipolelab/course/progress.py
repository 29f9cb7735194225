"""Record what a student has done, and write and read that record as versioned JSON.

The same format is kept in the browser, in exported files, and in a learning management system
(LMS). The LMS keeps it in a text that SCORM calls the *suspend data*. A lesson has *steps*, which
are read, and *exercises*, which are marked. An exercise is *set* if the lecturer has assigned it.

SCORM is the standard by which the lab talks to an LMS. An *LMS attempt* is one graded run through
the set lessons. It is unrelated to the field `attempts`, which counts the answers to one exercise.

Several *copies* of one student's progress can exist at once, for example in two open tabs and in
the LMS. They are merged so that no work is lost.
"""

import json
import zlib
from binascii import a2b_base64, b2a_base64
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import TypeVar

from ..inputs import InputError
from ..words import Phrase

FORMAT, VERSION = "dipolelab-progress", 1
LONGEST_TEXT = 100_000  # characters
LONGEST_NAME = 100  # characters
LONGEST_ANSWER = 150  # characters
MOST_ROUNDS, MOST_ATTEMPTS = 9999, 999
#: SCORM 1.2 allows 4096 characters of suspend data. One is left free, because
#: js/course/lms/channel.js adds a character when it has to send the same data again.
LONGEST_SUSPEND_DATA = 4095
#: Suspend data that begins with this is the usual JSON, compressed with zlib and in base64.
_COMPRESSED = "dipolelab-zlib:"
#: JSON with more brackets could be nested deeply enough to overflow the stack of the page's Python.
_MOST_BRACKETS = 400

T = TypeVar("T")
Item = tuple[str, str]  # a lesson, and one of its steps or exercises


@dataclass
class Progress:
    """One student's work. Items are kept even if the present course has no such lesson or item."""

    #: The random seed that chooses the numbers in this student's exercises. Each LMS attempt gets a
    #: new seed, and so does each press of "Start again", so the seed also identifies the progress.
    seed: int
    #: The steps that have been read, and the exercises that have been solved.
    done: set[Item] = field(default_factory=set)
    #: How many times each exercise has been posed again with new numbers, as it is after the
    #: student has looked at the solution.
    rounds: dict[Item, int] = field(default_factory=dict)
    #: How many answers were given to each exercise, up to the first right one.
    attempts: dict[Item, int] = field(default_factory=dict)
    name: str = ""
    #: In an exported file only: the exercises that were set.
    exercises: list[Item] = field(default_factory=list)
    #: In the browser only: the last answer that `attempts` counted, for the LMS's report.
    answers: dict[Item, str] = field(default_factory=dict)
    #: In the browser only: the seeds of the progress that "Start again" has removed. Another open
    #: tab may still hold that progress, and this list tells the tab not to save it again.
    discarded_seeds: list[int] = field(default_factory=list)
    #: In an LMS only. The LMS builds the lecturer's report from a list of *interactions*, in which
    #: the lab writes one entry for each exercise. This is the index of the first of those entries.
    first_interaction: int | None = None

    def solved_among(self, exercises: Iterable[Item]) -> int:
        """Count how many of the given exercises the student has solved."""
        return len(self.done.intersection(exercises))

    def merged(self, other: "Progress") -> "Progress":
        """Combine the work in two copies. The result keeps this copy's seed."""
        combined = replace(
            self,
            done=self.done | other.done,
            rounds=_greater_counts(self.rounds, other.rounds),
            attempts=_greater_counts(self.attempts, other.attempts),
            name=self.name or other.name,
            exercises=[],
        )
        combined.answers = other._answers_valid_in(combined) | self._answers_valid_in(combined)
        return combined

    def _answers_valid_in(self, combined: "Progress") -> dict[Item, str]:
        """Return those of this copy's answers that are still up to date in the `combined` progress.

        An answer is up to date if it solved the exercise. If neither copy has solved the exercise,
        the answer is up to date unless the other copy has counted more answers.
        """
        valid = {}
        for item, answer in self.answers.items():
            is_latest_try = self.attempts.get(item) == combined.attempts.get(item)
            if item in self.done or (item not in combined.done and is_latest_try):
                valid[item] = answer
        return valid

    def dump(self) -> str:
        """Write compact ASCII JSON. The optional fields are left out when they are empty."""
        required = {
            "format": FORMAT,
            "version": VERSION,
            "seed": self.seed,
            "done": _names_by_lesson(sorted(self.done)),
            "rounds": _values_by_lesson(self.rounds),
        }
        optional = {
            "attempts": _values_by_lesson(self.attempts),
            "name": self.name,
            "exercises": _names_by_lesson(self.exercises),
            "answers": _values_by_lesson(self.answers),
            "discarded_seeds": self.discarded_seeds,
        }
        data = required | {key: value for key, value in optional.items() if value}
        if self.first_interaction is not None:
            data["first_interaction"] = self.first_interaction
        return json.dumps(data, separators=(",", ":"))

    def exported(self, exercises: list[Item]) -> str:
        """Write the file that a student hands in, which lists the exercises that were set."""
        return Progress(
            self.seed, self.done, self.rounds, self.attempts, self.name, exercises
        ).dump()

    def suspend_data(self) -> str | None:
        """Write what the LMS keeps between launches. Return None if it cannot be made to fit."""
        text = replace(self, name="", answers={}).dump()
        if len(text) > LONGEST_SUSPEND_DATA:
            compressed = zlib.compress(text.encode(), level=9)
            text = _COMPRESSED + b2a_base64(compressed, newline=False).decode()
        return text if len(text) <= LONGEST_SUSPEND_DATA else None


def tidy_name(name: str) -> str:
    """Shorten a student's name to the limit, and to one line of printable characters."""
    printable = "".join(c if c.isprintable() else " " for c in name[:LONGEST_NAME])
    return " ".join(printable.split())


def load(text: str) -> Progress:
    """Read stored progress. If any part cannot be read, raise an InputError that says why."""
    if len(text) > LONGEST_TEXT:
        raise InputError(Phrase("error.progress.size", limit=LONGEST_TEXT))
    try:
        data = _parse(text)
        version = _checked(data["version"], int)
        if data["format"] != FORMAT or version < 1:
            raise ValueError
        if version == VERSION:
            return _from_json(data)
    except (ValueError, KeyError, zlib.error):
        raise InputError(Phrase("error.progress.damaged")) from None
    raise InputError(Phrase("error.progress.newer", version=version))


def _greater_counts(ours: Mapping[Item, int], theirs: Mapping[Item, int]) -> dict[Item, int]:
    """Merge two copies' counts, keeping the greater count for each item."""
    return {item: max(ours.get(item, 0), theirs.get(item, 0)) for item in {*ours, *theirs}}


def _names_by_lesson(items: Iterable[Item]) -> dict[str, list[str]]:
    """Group items for JSON, as {lesson: [name, …]}."""
    lessons: dict[str, list[str]] = {}
    for lesson, name in items:
        lessons.setdefault(lesson, []).append(name)
    return lessons


def _values_by_lesson(values: Mapping[Item, T]) -> dict[str, dict[str, T]]:
    """Group the values of items for JSON, as {lesson: {name: value}}."""
    lessons: dict[str, dict[str, T]] = {}
    for lesson, name in sorted(values):
        lessons.setdefault(lesson, {})[name] = values[lesson, name]
    return lessons


def _parse(text: str) -> dict[str, object]:
    """Turn stored text, compressed or not, into a JSON object."""
    if text.startswith(_COMPRESSED):
        compressed = a2b_base64(text.removeprefix(_COMPRESSED))
        text = zlib.decompressobj().decompress(compressed, LONGEST_TEXT).decode()
    if text.count("[") + text.count("{") > _MOST_BRACKETS:
        raise ValueError
    return _checked(json.loads(text), dict)


def _from_json(data: dict[str, object]) -> Progress:
    """Build progress from a JSON object. Raise ValueError or KeyError if it is malformed."""
    first_interaction = data.get("first_interaction")
    discarded_seeds = _checked(data.get("discarded_seeds", []), list)
    return Progress(
        seed=_checked(data["seed"], int),
        done=set(_read_names(data["done"])),
        rounds=_read_counts(data["rounds"], MOST_ROUNDS),
        attempts=_read_counts(data.get("attempts", {}), MOST_ATTEMPTS),
        name=tidy_name(_checked(data.get("name", ""), str)),
        exercises=_read_names(data.get("exercises", {})),
        answers=_read_values(data.get("answers", {}), str),
        discarded_seeds=[_checked(seed, int) for seed in discarded_seeds],
        first_interaction=None if first_interaction is None else _checked(first_interaction, int),
    )


def _checked(value: object, kind: type[T]) -> T:
    """Return a JSON value if it has the expected type, and raise ValueError if it does not."""
    if type(value) is not kind:
        raise ValueError
    if isinstance(value, int) and not 0 <= value < 2**53:  # JavaScript holds no more exactly
        raise ValueError
    return value


def _read_names(lessons: object) -> list[Item]:
    """Read the items in JSON of the form {lesson: [name, …]}."""
    return [
        (lesson, _checked(name, str))
        for lesson, names in _checked(lessons, dict).items()
        for name in _checked(names, list)
    ]


def _read_values(lessons: object, kind: type[T]) -> dict[Item, T]:
    """Read JSON of the form {lesson: {name: value}}, whose values must have the type `kind`."""
    return {
        (lesson, name): _checked(value, kind)
        for lesson, values in _checked(lessons, dict).items()
        for name, value in _checked(values, dict).items()
    }


def _read_counts(lessons: object, most: int) -> dict[Item, int]:
    """Read a count for each item, and lower any that is above `most`."""
    return {item: min(count, most) for item, count in _read_values(lessons, int).items()}
