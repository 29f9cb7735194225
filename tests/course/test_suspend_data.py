"""These need the built course, so they cannot run inside the trimmed runtime."""

import random

import pytest

from builder import lessons
from dipolelab import InputError
from dipolelab.course import progress
from support.course import COURSE, EXERCISES


def test_suspend_data_has_room_for_twice_the_course():
    """The second course shares no name with the first, and the counts do not repeat."""
    chance = random.Random(1)
    fullest = lessons.fullest(COURSE)
    items = [*sorted(fullest.done), *((a[::-1], b[::-1]) for a, b in sorted(fullest.done))]
    exercises = [*EXERCISES, *((a[::-1], b[::-1]) for a, b in EXERCISES)]
    twice = progress.Progress(
        seed=2**32,
        done=set(items),
        rounds={item: chance.randint(0, progress.MOST_ROUNDS) for item in exercises},
        attempts={item: chance.randint(1, progress.MOST_ATTEMPTS) for item in exercises},
        first_interaction=9999,
    )
    text = twice.suspend_data()
    assert len(text) < 4096 and text.isascii() and progress.load(text) == twice
    with pytest.raises(InputError, match="damaged"):
        progress.load(text[:-40])
