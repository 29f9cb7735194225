"""A lesson as the build hands it to the page. docs/lessons.md says what each field means."""

from typing import Literal, NotRequired, TypedDict

from ..model.facts import Condition

Reach = Literal["start", "moving", "near", "there", "past"]  # of a step's control, to its goal
Hidden = Literal["", "notices", "numbers"]  # what would give an answer away
Side = Literal["<", "=", ">"]  # of a predicted number, to the true one
Part = Literal["first", "main", "retry"]  # which of an exercise's questions is being asked


class Showing(TypedDict, total=False):
    """What a step or a question may say about its pictures."""

    plots: list[str]
    figures: list[str]
    readings: list[str]
    absolute: float  # the directivity at the rim, for a plot that is not scaled to its own peak
    data: str  # changes to its design, from which a synthetic measurement is made


class StepRules(Showing):
    setup: str
    change: str
    choices: list[bool]  # whether each one in its text is right
    hides: NotRequired[Hidden]  # until the prediction is made
    predict: NotRequired[str]  # a formula, if the prediction is a number
    unit: NotRequired[str]
    within: NotRequired[float]


class QuestionRules(Showing):
    """One question: an exercise's own, the calculation before it, or the one after a mistake."""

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
    wrong: NotRequired[str]  # changes to `start` that show a wrong number, which they call `guess`
    free: NotRequired[list[str]]
    needs: NotRequired[list[str]]
    beams: NotRequired[list[float | str]]
    report: NotRequired[bool]
    # The page ignores the rest. They are for checking the lesson: see docs/lessons.md.
    confirm: NotRequired[str]
    confirm_within: NotRequired[float]
    claims: NotRequired[list[str]]
    near_miss: NotRequired[str]
    others: NotRequired[list[str]]
    like: NotRequired[str]


class ExerciseRules(QuestionRules):
    first: NotRequired[QuestionRules]  # a calculation that must be right before this is shown
    retry: NotRequired[QuestionRules]  # takes the place of a choice, once that has been missed
    example: NotRequired[dict[str, float]]  # the numbers of a worked example, on the page before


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


class Focus(TypedDict):
    """The only pictures and numbers that a step or an exercise shows."""

    plots: list[str]
    figures: list[str]
    readings: list[str]  # by their keys in the report
    absolute: float | None  # as in `Showing`


class Task(TypedDict):
    """What the open step or exercise asks of the lab. The page sends it with every request."""

    start: str
    free: list[str]  # the keys that the student is to change
    hides: Hidden
    focus: Focus
    wholeLab: NotRequired[bool]  # whether the student has asked to see everything after all
    goal: NotRequired[str]  # a step's change
    target: NotRequired[str]  # the design whose pattern is to be matched
    data: NotRequired[str]  # the design from which a synthetic measurement is made
    conditions: list[Condition]
    beams: list[float]  # each θ₀ at which they must hold; if none, the design's own


class LessonRules(TypedDict):
    name: str
    steps: dict[str, StepRules]
    exercises: dict[str, ExerciseRules]
    examples: dict[str, Task]  # what each worked example shows, by the name of its page


class Lesson(LessonRules):
    number: int
    terms: list[str]  # those that it defines
    text: dict[str, dict[str, Section]]  # by language and name; "" is the introduction
