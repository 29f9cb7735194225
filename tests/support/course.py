"""The course, as it is built and as it is written."""

from builder import lessons, markup

COURSE = lessons.course()
FOLDERS = {path.name.partition("-")[2]: path for path in sorted(lessons.FOLDER.glob("*-*"))}


def written(lesson, language):
    folder = FOLDERS[lesson]
    return markup.sections(folder / f"{lessons.language_of(folder, language)}.md")
