"""Which lessons are set."""

import re
from collections.abc import Sequence


def chosen(text: str, lessons: Sequence[str]) -> tuple[list[str], list[str]]:
    """The lessons that a list of names picks, in the course's order; and its unknown names.

    A list that picks none means the whole course.
    """
    names = re.findall(r"[^\s,;]+", text.casefold())
    picked = [lesson for lesson in lessons if lesson in names]
    return picked or list(lessons), [name for name in names if name not in lessons]
