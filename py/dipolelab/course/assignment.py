"""Work out which lessons a lecturer has assigned, from a list of their names."""

import re
from collections.abc import Sequence


def chosen(text: str, lessons: Sequence[str]) -> tuple[list[str], list[str]]:
    """Return the lessons that a text such as "dipole,pair" names, and its names that are unknown.

    `lessons` names every lesson in the course, and the result keeps their order. If the text names
    none of them, the whole course is assigned.
    """
    names = re.findall(r"[^\s,;]+", text.casefold())
    assigned = [lesson for lesson in lessons if lesson in names]
    unknown = [name for name in names if name not in lessons]
    return assigned or list(lessons), unknown
