"""Fill one student's numbers into an exercise, and mark the student's answer.

There are four kinds of exercise. The student types a *number*, picks a *choice*, makes a *design*
that meets some conditions, or changes a design until its pattern is a *match* for a target.

A design is written as a *link*, such as "n=8&d=0.5". A *task* tells the page what to show, hide and
allow while the exercise is open. *Readings* are the measurements under a plot, and *notices* are
the lab's messages about a design. A `Model` holds a design's computed patterns and measurements.

The lesson's author writes each exercise as a table of *rules*. These are the main ones:

- `given` names the numbers that differ between students, as in { N = [7, 13], D = [0.3, 0.45] }.
- `start` is the link that the exercise opens with, and `solution` is the changes that solve it.
  Both may quote a number in braces, as in "n={N}".
- `answer` is the formula of the right number, and `also` lists other formulas that are accepted.
- `slots` are the formulas of the numbers in the exercise's wording.
- `free` lists the settings that the student may change. All the others are *fixed*.
- `needs` are a design's conditions, such as "hpbw <= 10". They must hold with the beam steered to
  each angle in `beams`, if there are any.
- `data` is changes to `start`, from which the lab simulates a noisy measurement to show.
"""

import math
import re
import zlib
from collections.abc import Mapping

import numpy as np

from ..inputs import TABLE, CheckedLink, InputError, check
from ..inputs import link as links
from ..model import Model, ModelCache
from ..words import Phrase
from . import answers, mistakes, tasks
from .answers import LARGEST_IN_RADIANS, Verdict
from .content import Hidden, QuestionRules, Task
from .focus import focus_of
from .formulas import condition, evaluate, fill, gap

_MATCHED = 0.025  # the greatest difference of normalised field between matching patterns
#: What the page hides during each kind of exercise. "numbers" could give the answer away. A match
#: hides notices, since the target itself may be an array that the lab would warn about.
_HIDES: dict[str, Hidden] = {
    "number": "numbers",
    "choice": "numbers",
    "match": "notices",
    "design": "",
}
_MAIN_READINGS = ["peak", "hpbw", "sidelobe", "dbi"]
#: The readings that each kind of exercise shows. A design has its table of conditions instead.
_READINGS = {
    "number": _MAIN_READINGS,
    "choice": _MAIN_READINGS,
    "match": ["peak", "hpbw"],
    "design": [],
}
#: The picture beside the polar plots. "unrolled" is the pattern against angle, on rectangular axes.
#: The kinds that are not listed show the drawing of the array.
_FIGURES = {"match": ["unrolled"], "design": ["unrolled"]}


def _choose_numbers(given: Mapping[str, str | list[float]], serial: int) -> dict[str, float]:
    """Give a value to each name in an exercise's `given` table: a formula, or a list to pick from.

    `serial` decides which value is picked from each list, and successive serial numbers go through
    every combination. With the lists [7, 13] and [2, 3], the serial numbers 0, 1, 2 and 3 pick
    (7, 2), (13, 2), (7, 3) and (13, 3).
    """
    names: dict[str, float] = {}
    for name, formula_or_list in given.items():
        if isinstance(formula_or_list, str):
            names[name] = evaluate(formula_or_list, names)
        else:
            serial, index = divmod(serial, len(formula_or_list))
            names[name] = formula_or_list[index]
    return names


def _order_of_choices(count: int, serial: int) -> list[int]:
    """Order the choices for one student: start at any of them, and go forwards or backwards."""
    first, is_backwards = divmod(serial, 2)
    direction = -1 if is_backwards else 1
    return [(first + direction * place) % count for place in range(count)]


class Exercise:
    """One question of an exercise with a student's numbers filled in, which can mark the answer.

    `rules` is its table in lesson.toml. `seed` is a text that differs between students, and decides
    their numbers. `round_` counts how many times this student has moved on to new numbers.
    """

    def __init__(self, rules: QuestionRules, seed: str, round_: int, models: ModelCache) -> None:
        self.rules = rules
        self.kind = rules["kind"]
        self._models = models
        serial = zlib.crc32(seed.encode())
        given = _choose_numbers(rules.get("given", {}), serial + round_)
        formulas = rules.get("answer", "0"), *rules.get("also", [])
        #: Every number that is accepted. The first is the exercise's own answer.
        self.answers = [evaluate(formula, given) for formula in formulas]
        given["answer"] = self.answers[0]
        #: The links of the design that the student starts from, and of one that solves it.
        self.start = links.split(fill(rules["start"], given))
        self.solution = self.start | links.split(fill(rules.get("solution", ""), given))
        self.solved = check(self.solution).build(models.model)
        start = check(self.start).build(models.model)
        #: The names that its formulas may use: the given numbers, and the two designs' models.
        self.names: dict[str, float | Model] = {**given, "start": start, "solved": self.solved}
        #: The order in which this student sees the choices.
        self.order = _order_of_choices(len(rules["choices"]), serial)

    @property
    def has_other_numbers(self) -> bool:
        """Whether another round would ask this question with other numbers."""
        given = self.rules.get("given", {}).values()
        return any(isinstance(values, list) and len(values) > 1 for values in given)

    def slots(self) -> list[str]:
        """Return the texts that fill the gaps in the exercise's wording."""
        return [gap(slot, self.names) for slot in self.rules["slots"]]

    def choice_text(self, index: int) -> str:
        """Return one choice in plain English, with this student's numbers, for the lecturer.

        In the choice's text, {{0}} stands for the first slot, {{1}} for the second, and so on.
        """
        slots = self.slots()
        text = self.rules["choice_texts"][index]
        return re.sub(r"\{\{(\d+)\}\}", lambda found: slots[int(found[1])], text)

    def task(self) -> Task:
        """Describe what the exercise asks of the lab while it is open."""
        designs = links.join(self.start), links.join(self.solution)
        task = Task(
            start=links.join(self.start),
            free=self.rules.get("free", []),
            hides=_HIDES[self.kind],
            focus=focus_of(
                self.rules, designs, _FIGURES.get(self.kind, ["array"]), _READINGS[self.kind]
            ),
            conditions=[condition(need, self.names) for need in self.rules.get("needs", [])],
            beams=[evaluate(str(beam), self.names) for beam in self.rules.get("beams", [])],
        )
        if "data" in self.rules:  # in a match, the measurement stands in for the dashed target
            changes = links.split(fill(self.rules["data"], self.names))
            task["data"] = links.join(self.start | changes)
        elif self.kind == "match":
            task["target"] = links.join(self.solution)
        return task

    def solved_task(self) -> Task:
        """Describe what the lab shows beside the worked solution, when no answer needs hiding."""
        task = self.task()
        task["start"] = links.join(self.solution)
        # The question may have shown no plots, but its solution shows at least the total pattern.
        task["focus"]["plots"] = task["focus"]["plots"] or ["total"]
        return task | {"hides": ""} if task["hides"] == "numbers" else task

    def link_showing(self, text: str) -> str | None:
        """Return the link of a design in which the student can see the effect of a wrong number.

        `text` is the number as it was typed. The rule `wrong` says where it goes, as in
        "beta={guess}". Without that rule, a direction goes into `probe`, the direction that the
        pictures mark. The result is None if the number has no place, or makes no valid design.
        """
        is_direction = self.rules["unit"] == "direction"
        changes = self.rules.get("wrong", "probe={guess}" if is_direction else "")
        names = self.names | {"guess": answers.read(text, self.rules["unit"])}
        try:
            texts = self.start | links.split(fill(changes, names))
            check(texts).build(self._models.model)
        except (ValueError, ArithmeticError):  # such as a negative spacing
            return None
        return links.join(texts) if changes else None

    def mark_number(self, text: str) -> Verdict:
        """Mark a typed number, or raise InputError if it cannot be read."""
        # These are the results of common mistakes, so that the feedback can name the mistake.
        wrong_answers = mistakes.wrong_answers(self.rules["answer"], self.names)
        unit, places = self.rules["unit"], self.rules["places"]
        return answers.mark(text, self.answers, unit, places, wrong_answers)

    def mark_choice(self, text: str) -> Verdict:
        """Mark a choice. `text` is its position in the lesson's text, counted from 0."""
        right = self.rules["choices"][int(text)]
        return Verdict(right, Phrase("mark.right" if right else "mark.wrong"))

    def mark_design(self, design: CheckedLink) -> Verdict:
        """Mark the student's design in a design or match exercise."""
        try:
            model = design.build(self._models.model)
        except InputError as error:
            return Verdict(False, error.phrase)
        if key := tasks.changed_fixed_setting(self.task(), design):
            return Verdict(False, Phrase("mark.fixed", name=Phrase(f"field.{key}")))
        if self._is_solved_by(model):
            return Verdict(True, Phrase("mark.right"))
        if mistake := self._mistake_in_beta(model):
            return Verdict(False, Phrase(f"mark.{mistake}"))
        return Verdict(False, Phrase(f"mark.unmet.{self.kind}"))

    def _is_solved_by(self, model: Model) -> bool:
        """Say whether a design meets every condition or, in a match, has the target's pattern."""
        if self.kind == "design":
            results = tasks.check_conditions(self.task(), model, self._models)
            return all(result.met for result in results)
        # Compare the two total patterns at every half degree, each scaled to its own peak.
        curves = model.curve("total"), self.solved.curve("total")
        pattern, target = (curve.half_degrees / (curve.maximum or 1) for curve in curves)
        return bool(np.abs(pattern - target).max() <= _MATCHED)

    def _mistake_in_beta(self, model: Model) -> str | None:
        """Name a common mistake in the phase shift β, if correcting it would solve the exercise.

        The student may have given β the wrong sign, or typed it in radians instead of degrees.
        """
        beta = model.settings.beta
        if not beta or not TABLE["beta"].applies(model.settings):
            return None
        corrections = {"beta-sign": -beta}
        if abs(beta) < LARGEST_IN_RADIANS:
            corrections["radians"] = math.degrees(beta)
        for mistake, corrected in corrections.items():
            if self._is_solved_by(self._models.model(model.settings.replace(beta=corrected))):
                return mistake
        return None
