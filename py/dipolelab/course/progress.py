"""What a student has done: one versioned form for the browser, for files and for the LMS."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import TypeVar

from ..inputs import InputError
from ..words import Phrase

FORMAT, VERSION = "dipolelab-progress", 1
LONGEST = 100_000  # characters
SUSPEND_DATA = 4096  # the most that SCORM 1.2 will hold
MOST_ROUNDS, MOST_ATTEMPTS = 9999, 999
LONGEST_NAME = 100

T = TypeVar("T")
Item = tuple[str, str]  # a lesson, and one of its steps or exercises


def _names(items: Iterable[Item]) -> dict[str, list[str]]:
    nested: dict[str, list[str]] = {}
    for lesson, name in items:
        nested.setdefault(lesson, []).append(name)
    return nested


def _counts(counts: Mapping[Item, int]) -> dict[str, dict[str, int]]:
    nested = _names(sorted(counts)).items()
    return {lesson: {name: counts[lesson, name] for name in names} for lesson, names in nested}


def _greater(ours: Mapping[Item, int], theirs: Mapping[Item, int]) -> dict[Item, int]:
    return {item: max(ours.get(item, 0), theirs.get(item, 0)) for item in {*ours, *theirs}}


@dataclass
class Progress:
    """Items that this course lacks are kept all the same."""

    seed: int  # chooses the student's numbers, and tells one attempt in an LMS from another
    done: set[Item] = field(default_factory=set)
    rounds: dict[Item, int] = field(default_factory=dict)
    attempts: dict[Item, int] = field(default_factory=dict)  # up to the first right answer
    name: str = ""
    exercises: list[Item] = field(default_factory=list)  # in a file: those that were set

    def merged(self, other: "Progress") -> "Progress":
        done, name = self.done | other.done, self.name or other.name
        rounds = _greater(self.rounds, other.rounds)
        return Progress(self.seed, done, rounds, _greater(self.attempts, other.attempts), name)

    def dump(self) -> str:
        """Compact ASCII JSON. The last three fields are optional, and left out when empty."""
        data = {"format": FORMAT, "version": VERSION, "seed": self.seed}
        data |= {"done": _names(sorted(self.done)), "rounds": _counts(self.rounds)}
        more = {
            "attempts": _counts(self.attempts),
            "name": self.name,
            "exercises": _names(self.exercises),
        }
        data |= {key: value for key, value in more.items() if value}
        return json.dumps(data, separators=(",", ":"))

    def suspend_data(self) -> str | None:
        """For the LMS, which knows the name, and has the attempts too should they not fit."""
        texts = (replace(self, name="", attempts=kept).dump() for kept in (self.attempts, {}))
        return next((text for text in texts if len(text) <= SUSPEND_DATA), None)


def tidy_name(name: str) -> str:
    return " ".join("".join(c if c.isprintable() else " " for c in name[:LONGEST_NAME]).split())


def _checked(value: object, kind: type[T]) -> T:
    if type(value) is not kind or (isinstance(value, int) and not 0 <= value < 2**53):
        raise ValueError
    return value


def _read_names(value: object) -> list[Item]:
    lessons = _checked(value, dict).items()
    return [(key, _checked(name, str)) for key, names in lessons for name in _checked(names, list)]


def _read_counts(value: object, most: int) -> dict[Item, int]:
    return {
        (lesson, name): min(_checked(count, int), most)
        for lesson, counts in _checked(value, dict).items()
        for name, count in _checked(counts, dict).items()
    }


def load(text: str) -> Progress:
    """Progress from its text, or InputError that says why not. Nothing is half read."""
    if len(text) > LONGEST:
        raise InputError(Phrase("error.progress.size", limit=LONGEST))
    try:
        # Deep nesting would overflow the stack in the page before Python could notice.
        if text.count("[") + text.count("{") > 400:
            raise ValueError
        data = _checked(json.loads(text), dict)
        if data["format"] != FORMAT or _checked(data["version"], int) < 1:
            raise ValueError
        if data["version"] == VERSION:
            return Progress(
                _checked(data["seed"], int),
                set(_read_names(data["done"])),
                _read_counts(data["rounds"], MOST_ROUNDS),
                _read_counts(data.get("attempts", {}), MOST_ATTEMPTS),
                tidy_name(_checked(data.get("name", ""), str)),
                _read_names(data.get("exercises", {})),
            )
    except (ValueError, KeyError):
        raise InputError(Phrase("error.progress.damaged")) from None
    raise InputError(Phrase("error.progress.newer", version=data["version"]))
