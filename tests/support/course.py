"""The course, as it is built and as it is written."""

from builder import lessons, markup

COURSE = lessons.course()
FOLDERS = {path.name.partition("-")[2]: path for path in sorted(lessons.FOLDER.glob("*-*"))}


def written(lesson, language):
    folder = FOLDERS[lesson]
    return markup.sections(folder / f"{lessons.language_of(folder, language)}.md")


EXERCISES = [(lesson["name"], name) for lesson in COURSE for name in lesson["exercises"]]


def percent(solved):
    """The grade for that many of the whole course's exercises, as an LMS holds it."""
    return str(100 * solved // len(EXERCISES))
