"""Merge the copies of a student's progress, which records the exercises that they have solved.

The browser keeps a copy in each of its two stores, and each open tab has one in memory. Each copy
has a random *seed*, which chooses the numbers in the exercises. A student keeps their seed until
they press "Start again". A solved exercise stays solved, whatever its numbers were.

A course site such as Moodle (an *LMS*) has one more copy for each *attempt*, which is one graded
run through the course. Every attempt has a seed of its own.
"""

from collections.abc import Iterable, Mapping

from ..inputs import InputError
from . import progress
from .progress import Progress

#: A tab that stays open through more fresh starts than this could bring its old progress back.
_MOST_DISCARDED_SEEDS = 50


def read(texts: Mapping[str, str]) -> tuple[list[Progress], dict[str, InputError]]:
    """Read the text from each store. Return the good copies, and an error for each other store."""
    readable, unreadable = [], {}
    for name, text in texts.items():
        try:
            readable.append(progress.load(text))
        except InputError as error:
            unreadable[name] = error
    return readable, unreadable


def combined(copies: list[Progress], new_seed: int) -> Progress:
    """Return the student's progress outside an LMS: every copy that was not discarded, merged.

    The seeds may differ, as when two tabs were both opened before anything was stored. The result
    takes the first copy's seed, so list the stored copies first. If "Start again" has discarded
    every copy, the result is empty progress with `new_seed`.
    """
    discarded = _latest_seeds(seed for copy in copies for seed in copy.discarded_seeds)
    current = [copy for copy in copies if copy.seed not in discarded]
    result = Progress(current[0].seed if current else new_seed, discarded_seeds=discarded)
    for copy in current:
        result = result.merged(copy)
    return result


def merged_into_attempt(attempt: Progress, copies: list[Progress]) -> Progress:
    """Return the student's progress inside an LMS: the attempt, and any work not yet sent to it.

    A copy with another seed is ignored. It belongs to another attempt or another student, and must
    not add to this grade.
    """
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
