"""Combine the copies of a student's progress that the browser holds in different places.

Each copy has a random *seed*, which the student keeps until they press "Start again". Copies with
the same seed therefore come from the same start. `new_seed` is used if a new start is needed.
"""

from collections.abc import Iterable, Mapping

from ..inputs import InputError
from . import progress
from .progress import Progress

#: A tab that stays open through more fresh starts than this could bring its old progress back.
_MOST_DISCARDED_SEEDS = 50


def read(texts: Mapping[str, str]) -> tuple[list[Progress], dict[str, InputError]]:
    """Return the copies that can be read, and what is wrong with each other copy, by its name."""
    readable, unreadable = [], {}
    for name, text in texts.items():
        try:
            readable.append(progress.load(text))
        except InputError as error:
            unreadable[name] = error
    return readable, unreadable


def combined(copies: list[Progress], new_seed: int) -> Progress:
    """Merge every copy that "Start again" has not discarded. The first of them gives the seed."""
    discarded = _latest_seeds(seed for copy in copies for seed in copy.discarded_seeds)
    current = [copy for copy in copies if copy.seed not in discarded]
    result = Progress(current[0].seed if current else new_seed, discarded_seeds=discarded)
    for copy in current:
        result = result.merged(copy)
    return result


def added_to_attempt(attempt: Progress, copies: list[Progress]) -> Progress:
    """Merge into an LMS's attempt the copies of that same attempt, which have its seed."""
    for copy in copies:
        if copy.seed == attempt.seed:
            attempt = attempt.merged(copy)
    return attempt


def fresh_start(copies: list[Progress], new_seed: int) -> Progress:
    """Make the empty progress that "Start again" leaves.

    It lists the seeds of the copies that it replaces. Another open tab still holds one of those
    copies in memory, and so learns to drop it instead of saving it again.
    """
    earlier = [seed for copy in copies for seed in copy.discarded_seeds]
    replaced = [copy.seed for copy in copies]
    return Progress(new_seed, discarded_seeds=_latest_seeds([*earlier, *replaced]))


def _latest_seeds(seeds: Iterable[int]) -> list[int]:
    """Remove repeats from a list of discarded seeds, and keep only as many as are remembered."""
    return list(dict.fromkeys(seeds))[-_MOST_DISCARDED_SEEDS:]
