"""The types of a lesson, as the build hands it to the page.

A lesson has *steps*, in which the student predicts a change and then tries it, and *exercises*,
which are marked. Their *rules* come from the lesson's lesson.toml, which docs/lessons.md describes.

A *design* is one antenna's settings. It is written as a *link*, such as "n=8&d=0.5", and so are
changes to a design. A *formula* is text such as "10 * log10(N)". *Plots* are the three polar plots,
*figures* are the other pictures, and *readings* are the measurements under a plot. *Notices* are
the lab's messages about a design, such as a warning of grating lobes.

An exercise asks up to three *questions*. It always has a "main" one. It may ask for a calculation
"first", and it may have a "retry", which replaces a multiple-choice question after a wrong answer.
Each student gets their own numbers, which fill the *slots* (gaps) in a question's text. The *LMS*
is the course site, such as Moodle, that reports the student's work to the lecturer.
"""

from typing import Literal, NotRequired, TypedDict

from ..model.facts import Condition

#: How far the student has moved a step's control towards its goal.
Reach = Literal["start", "moving", "near", "there", "past"]
#: What the page hides, because it would give an answer away: nothing, the notices, or with
#: "numbers" both the notices and the measurements.
Hidden = Literal["", "notices", "numbers"]
#: Whether a predicted number is too low, close enough or too high.
Side = Literal["<", "=", ">"]
#: Which of an exercise's questions is being asked.
Part = Literal["first", "main", "retry"]


class Showing(TypedDict, total=False):
    """The optional rules with which a step or a question chooses what the page shows."""

    plots: list[str]
    figures: list[str]
    readings: list[str]
    absolute: float  # the directivity at the rim, for a plot that is not scaled to its own peak
    # Changes to the design. The lab plots noisy points from the changed design, as if they had
    # been measured. This is called a synthetic measurement.
    data: str


class StepRules(Showing):
    """One step: a design, a change to it, and what the student predicts about that change."""

    setup: str  # the link that the step opens with
    change: str  # the one setting that the student changes, such as "n=8"
    choices: list[bool]  # whether each choice in its text is right
    hides: NotRequired[Hidden]  # until the prediction is made
    predict: NotRequired[str]  # a formula, if the prediction is a number
    unit: NotRequired[str]  # of that number
    within: NotRequired[float]  # a prediction this close counts as right


class QuestionRules(Showing):
    """One question: an exercise's own, the calculation before it, or the one after a mistake."""

    # The student types a "number", picks a "choice", makes a "design" that meets some conditions,
    # or changes a design until its pattern is a "match" for a target.
    kind: Literal["number", "choice", "design", "match"]
    start: str  # the link that the question opens with
    slots: list[str]  # the formulas of the gaps in its text
    choices: list[bool]  # whether each choice in its text is right
    title: str  # "Lesson's title / Question's title", in English, for the LMS's report
    choice_texts: list[str]  # in plain English, for that report; {{0}} stands for the first slot
    # How each student's numbers are made. With {"N": [6, 8], "H": "70 / N"}, the student gets one
    # of the values of N, and H is worked out from it.
    given: NotRequired[dict[str, str | list[float]]]
    solution: NotRequired[str]  # changes to `start` that solve it, or that show the answer
    answer: NotRequired[str]  # the formula of the right number
    also: NotRequired[list[str]]  # the formulas of other numbers that are accepted
    unit: NotRequired[str]  # of the answer
    places: NotRequired[int]  # the decimal places to which the student must agree with the answer
    # Changes to `start` that plot the effect of a wrong answer, such as "beta={guess}". The
    # student's number takes the place of {guess}.
    wrong: NotRequired[str]
    free: NotRequired[list[str]]  # the keys of the settings that the student may change
    needs: NotRequired[list[str]]  # the conditions for the student's design, such as "hpbw <= 10"
    beams: NotRequired[list[float | str]]  # each θ₀ at which those conditions must hold
    report: NotRequired[bool]  # whether the student is offered a report to print
    # The page ignores the rest. They are for checking the lesson: see docs/lessons.md.
    confirm: NotRequired[str]
    confirm_within: NotRequired[float]
    claims: NotRequired[list[str]]
    near_miss: NotRequired[str]
    others: NotRequired[list[str]]
    like: NotRequired[str]


class ExerciseRules(QuestionRules):
    """One exercise: its main question, and whatever comes before or after that question."""

    first: NotRequired[QuestionRules]  # a calculation that must be right before this is shown
    retry: NotRequired[QuestionRules]  # takes the place of a choice, once that has been missed
    example: NotRequired[dict[str, float]]  # the numbers of a worked example, on the page before


class Section(TypedDict):
    """The text of one page of a lesson, in one language. Everything except the title is HTML."""

    title: str
    parts: list[str]  # such as the question, the hint and the solution
    # The text of each choice. A step that asks for a number has "<" and ">" here instead, which
    # stand for a prediction that is too low and a prediction that is too high.
    choices: list[str]
    replies: list[str]  # the feedback on each of `choices`


class Definition(TypedDict):
    """A term of the glossary."""

    title: str
    text: str  # HTML


class Focus(TypedDict):
    """The only pictures and numbers that a step or an exercise shows."""

    plots: list[str]
    figures: list[str]
    readings: list[str]  # by their keys in a design's results, such as "hpbw_deg"
    absolute: float | None  # as in `Showing`


class Task(TypedDict):
    """What the open step or exercise asks of the lab. The page sends it with every request."""

    start: str  # the link that it opens with
    free: list[str]  # the keys that the student is to change
    hides: Hidden
    focus: Focus
    wholeLab: NotRequired[bool]  # whether the student has asked to see everything after all
    goal: NotRequired[str]  # a step's change
    target: NotRequired[str]  # the design whose pattern is to be matched
    data: NotRequired[str]  # the design from which a synthetic measurement is made
    conditions: list[Condition]  # that the student's design must meet
    beams: list[float]  # each θ₀ at which they must hold; if none, the design's own


class LessonRules(TypedDict):
    """A lesson without its text. Its steps and exercises are listed by their names."""

    name: str
    steps: dict[str, StepRules]
    exercises: dict[str, ExerciseRules]
    examples: dict[str, Task]  # what each worked example shows, by the name of its page


class Lesson(LessonRules):
    """A whole lesson: its rules and its text."""

    number: int  # its place in the course
    terms: list[str]  # the terms of the glossary that it defines
    # By language, and then by the section's name. The introduction's name is "".
    text: dict[str, dict[str, Section]]
