"""A lesson as the build hands it to the page. docs/lessons.md says what each field means."""

from typing import Literal, NotRequired, TypedDict


class StepRules(TypedDict):
    setup: str
    change: str


class ExerciseRules(TypedDict):
    kind: Literal["number", "design", "match"]
    start: str
    slots: list[str]  # the formulas of the gaps in its text
    given: NotRequired[dict[str, str | list[float]]]
    solution: NotRequired[str]
    answer: NotRequired[str]
    unit: NotRequired[str]
    tolerance: NotRequired[float]
    free: NotRequired[list[str]]
    goal: NotRequired[str]


class Lesson(TypedDict):
    name: str
    number: int
    steps: dict[str, StepRules]
    exercises: dict[str, ExerciseRules]
    text: dict[str, dict[str, list[str]]]  # by language and section: its title, then parts in HTML
