"""A lesson as the build hands it to the page. docs/lessons.md says what each field means."""

from typing import Literal, NotRequired, TypedDict

from ..model.facts import Condition

Reach = Literal["start", "moving", "near", "there", "past"]  # of a step's control, to its goal
Hidden = Literal["", "notices", "numbers"]  # what would give an answer away
Side = Literal["<", "=", ">"]  # of a predicted number, to the true one


class StepRules(TypedDict):
    setup: str
    change: str
    choices: list[bool]  # whether each one in its text is right
    hides: NotRequired[Hidden]  # until the prediction is made
    plots: NotRequired[list[str]]
    figures: NotRequired[list[str]]
    readings: NotRequired[list[str]]
    predict: NotRequired[str]  # a formula, if the prediction is a number
    unit: NotRequired[str]
    within: NotRequired[float]


class ExerciseRules(TypedDict):
    kind: Literal["number", "choice", "design", "match"]
    start: str
    slots: list[str]  # the formulas of the gaps in its text
    choices: list[bool]  # whether each one in its text is right
    title: str  # in English and with its lesson's, for the LMS's report
    choice_texts: list[str]  # in plain English, for that report; {{0}} stands for the first slot
    given: NotRequired[dict[str, str | list[float]]]
    solution: NotRequired[str]
    answer: NotRequired[str]
    also: NotRequired[list[str]]
    unit: NotRequired[str]
    places: NotRequired[int]
    free: NotRequired[list[str]]
    needs: NotRequired[list[str]]
    beams: NotRequired[list[float]]
    report: NotRequired[bool]
    plots: NotRequired[list[str]]
    figures: NotRequired[list[str]]
    readings: NotRequired[list[str]]


class Section(TypedDict):
    """All is HTML but the title."""

    title: str
    parts: list[str]
    choices: list[str]  # for a number, the signs < and > that its replies answer
    replies: list[str]  # to each choice


class Definition(TypedDict):
    """A term of the glossary."""

    title: str
    text: str  # HTML


class LessonRules(TypedDict):
    name: str
    steps: dict[str, StepRules]
    exercises: dict[str, ExerciseRules]


class Lesson(LessonRules):
    number: int
    terms: list[str]  # those that it defines
    text: dict[str, dict[str, Section]]  # by language and name; "" is the introduction


class Focus(TypedDict):
    """The only pictures and numbers that a step or an exercise shows."""

    plots: list[str]
    figures: list[str]
    readings: list[str]  # by their keys in the report


class Task(TypedDict):
    """What the open step or exercise asks of the lab. The page sends it with every request."""

    start: str
    free: list[str]  # the keys that the student is to change
    hides: Hidden
    focus: Focus
    wholeLab: NotRequired[bool]  # whether the student has asked to see everything after all
    goal: NotRequired[str]  # a step's change
    target: NotRequired[str]  # the design whose pattern is to be matched
    conditions: list[Condition]
    beams: list[float]  # each θ₀ at which they must hold; if none, the design's own
