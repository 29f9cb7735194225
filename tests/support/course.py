"""The course, as it is built and as it is written."""

from functools import cache

from builder import lesson_check, lesson_parts, lessons, markup
from dipolelab.course.exercises import Exercise
from dipolelab.model import ModelCache

COURSE = lessons.course()
FOLDERS = lessons.folders()


def written(lesson, language):
    folder = FOLDERS[lesson]
    return markup.sections(folder / f"{lessons.language_of(folder, language)}.md")


EXERCISES = [(lesson["name"], name) for lesson in COURSE for name in lesson["exercises"]]


def percent(solved):
    """The grade for that many of the whole course's exercises, as an LMS holds it."""
    return str(100 * solved // len(EXERCISES))


#: Every question of every exercise, by "lesson/section".
QUESTIONS = {
    f"{lesson['name']}/{name}": rules
    for lesson in COURSE
    for name, rules in lesson_parts.questions(lesson).items()
}


@cache
def versions(name):
    """Every version of a question that any seed can give."""
    return lesson_check.versions(QUESTIONS[name])


def fixed(name, **given):
    """One version of a question, with chosen numbers."""
    rules = QUESTIONS[name]
    numbers = {key: [value] for key, value in given.items()}
    return Exercise(rules | {"given": rules.get("given", {}) | numbers}, "", 0, ModelCache())
