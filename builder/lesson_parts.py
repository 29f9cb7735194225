"""The sections that belong to an exercise: its worked example, and its further questions.

A lesson has a text, which is divided into named sections, and *rules*, which come from its
lesson.toml. It begins with *steps*, which are guided experiments, and ends with marked exercises.
A question's `kind` says what the student must do: calculate a "number", make a "choice", "design"
an antenna that meets some conditions, or "match" a given pattern.

For an exercise called NAME, the lesson's text has up to four sections, in this order:

- NAME-example works a calculation with other numbers;
- NAME-first asks for a calculation, which must be right before a design or a match is shown;
- NAME is the exercise's own question;
- NAME-retry takes the place of a choice that the student has answered wrongly.
"""

from typing import cast

from dipolelab.course.content import LessonRules, QuestionRules

#: A first question is about the same design as its exercise, so it shares these fields. They are
#: the numbers in the question, the design that it opens with, and the changes that solve it.
_SHARED_WITH_FIRST = ("given", "start", "solution")


def complete(lesson: LessonRules) -> None:
    """Fill in the fields that lesson.toml may omit from an exercise's `first` and `retry`."""
    for exercise in lesson["exercises"].values():
        if "first" in exercise:
            shared = {key: value for key, value in exercise.items() if key in _SHARED_WITH_FIRST}
            exercise["first"] = cast(
                QuestionRules, {"kind": "number", **shared, **exercise["first"]}
            )
        if "retry" in exercise:
            exercise["retry"].setdefault("kind", "number")


def questions(lesson: LessonRules) -> dict[str, QuestionRules]:
    """Return the rules of every question, by the name of its section, in the text's order."""
    found: dict[str, QuestionRules] = {}
    for name, exercise in lesson["exercises"].items():
        if "first" in exercise:
            found[f"{name}-first"] = exercise["first"]
        found[name] = exercise
        if "retry" in exercise:
            found[f"{name}-retry"] = exercise["retry"]
    return found


def examples(lesson: LessonRules) -> dict[str, QuestionRules]:
    """Return the rules of each worked example, by the name of its section.

    An example copies the rules of the exercise's `first` question or, if there is none, of the
    exercise itself. Only the numbers differ.
    """
    found = {}
    for name, exercise in lesson["exercises"].items():
        if "example" in exercise:
            calculation = exercise.get("first", exercise).copy()
            # `given` lists the values from which each number is picked. A list of one fixes it.
            own_numbers = {key: [value] for key, value in exercise["example"].items()}
            calculation["given"] = {**calculation.get("given", {}), **own_numbers}
            found[f"{name}-example"] = calculation
    return found


def section_names(lesson: LessonRules) -> list[str]:
    """List the sections that the text must have between its introduction and its summary."""
    present = questions(lesson) | examples(lesson)
    endings = ("-example", "-first", "", "-retry")
    possible = (name + ending for name in lesson["exercises"] for ending in endings)
    return [*lesson["steps"], *(name for name in possible if name in present)]
