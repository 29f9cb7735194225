"""What a student has done: one versioned form for the browser, for files and for the LMS."""

import json
from typing import Any, NamedTuple

from ..inputs.errors import InputError
from ..words import Phrase

FORMAT, VERSION = "dipolelab-progress", 1
LONGEST = 100_000  # characters
SUSPEND_DATA = 4096  # the most that SCORM 1.2 will hold
MOST_ROUNDS = 9999


class Progress(NamedTuple):
    """Items are (lesson, step or exercise). Those that this course lacks are kept all the same."""

    seed: int
    done: set[tuple[str, str]]
    rounds: dict[tuple[str, str], int]

    def merged(self, other: "Progress") -> "Progress":
        items = self.rounds | other.rounds
        rounds = {item: max(self.rounds.get(item, 0), other.rounds.get(item, 0)) for item in items}
        return Progress(self.seed, self.done | other.done, rounds)

    def dump(self) -> str:
        """Compact ASCII JSON."""
        done: dict[str, list[str]] = {}
        rounds: dict[str, dict[str, int]] = {}
        for lesson, item in sorted(self.done):
            done.setdefault(lesson, []).append(item)
        for (lesson, item), count in sorted(self.rounds.items()):
            rounds.setdefault(lesson, {})[item] = count
        data = {"format": FORMAT, "version": VERSION, "seed": self.seed, "done": done}
        return json.dumps(data | {"rounds": rounds}, separators=(",", ":"))


def _checked(value: Any, kind: type) -> Any:
    if type(value) is not kind or (isinstance(value, int) and not 0 <= value < 2**53):
        raise ValueError
    return value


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
            done = {
                (lesson, _checked(item, str))
                for lesson, items in _checked(data["done"], dict).items()
                for item in _checked(items, list)
            }
            rounds = {
                (lesson, item): min(_checked(count, int), MOST_ROUNDS)
                for lesson, counts in _checked(data["rounds"], dict).items()
                for item, count in _checked(counts, dict).items()
            }
            return Progress(_checked(data["seed"], int), done, rounds)
    except (ValueError, KeyError):
        raise InputError(Phrase("error.progress.damaged")) from None
    raise InputError(Phrase("error.progress.newer", version=data["version"]))
