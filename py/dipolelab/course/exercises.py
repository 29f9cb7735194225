"""One student's version of an exercise, and its marking."""

import math
import re
import zlib
from collections.abc import Mapping

import numpy as np

from ..inputs import TABLE, CheckedLink, InputError, check
from ..inputs import link as links
from ..model import Model, ModelCache
from ..words import Phrase
from . import answers, tasks
from .answers import A_TURN, Verdict
from .content import ExerciseRules, Hidden, Task
from .formulas import condition, evaluate, fill, gap

_MATCHED = 0.025  # the greatest difference of normalised field between matching patterns
#: A match has no notices, since its target may be an array that deserves one.
_HIDES: dict[str, Hidden] = {
    "number": "numbers",
    "choice": "numbers",
    "match": "notices",
    "design": "",
}
_FIGURES = {"match": ["unrolled"], "design": ["array", "unrolled"]}


def _draw(given: Mapping[str, str | list[float]], ticket: int) -> dict[str, float]:
    """Pick from each list, and work out each formula. Successive tickets go through every mix."""
    names: dict[str, float] = {}
    for name, choices in given.items():
        if isinstance(choices, str):
            names[name] = evaluate(choices, names)
        else:
            ticket, index = divmod(ticket, len(choices))
            names[name] = choices[index]
    return names


class Exercise:
    """`rules` is its table in lesson.toml. Each round gives the same student new numbers."""

    def __init__(self, rules: ExerciseRules, seed: str, round_: int, models: ModelCache) -> None:
        self.rules, self.kind, self._models = rules, rules["kind"], models
        given = _draw(rules.get("given", {}), zlib.crc32(seed.encode()) + round_)
        formulas = rules.get("answer", "0"), *rules.get("also", [])
        self.answers = [evaluate(formula, given) for formula in formulas]
        given["answer"] = self.answers[0]
        self.start = links.split(fill(rules["start"], given))
        self.solution = self.start | links.split(fill(rules.get("solution", ""), given))
        self.solved = check(self.solution).build(models.model)
        start = check(self.start).build(models.model)
        self.names: dict[str, float | Model] = {**given, "start": start, "solved": self.solved}
        # The order in which this student sees the choices: a turn of them, either way round.
        turn, backwards = divmod(zlib.crc32(seed.encode()), 2)
        count = len(rules["choices"])
        self.order = [(turn + (-i if backwards else i)) % count for i in range(count)]

    def slots(self) -> list[str]:
        """What fills the gaps in its text."""
        return [gap(slot, self.names) for slot in self.rules["slots"]]

    def choice_text(self, index: int) -> str:
        """Return one of its choices in plain English, with this student's numbers."""
        slots = self.slots()
        text = self.rules["choice_texts"][index]
        return re.sub(r"\{\{(\d+)\}\}", lambda gap: slots[int(gap[1])], text)

    def task(self) -> Task:
        task = Task(
            start=links.join(self.start),
            free=self.rules.get("free", []),
            hides=_HIDES[self.kind],
            figures=_FIGURES.get(self.kind, []),
            conditions=[condition(need, self.names) for need in self.rules.get("needs", [])],
            beams=self.rules.get("beams", []),
        )
        return task | {"target": links.join(self.solution)} if self.kind == "match" else task

    def mark_number(self, text: str) -> Verdict:
        return answers.mark(text, self.answers, self.rules["unit"], self.rules["places"])

    def mark_choice(self, text: str) -> Verdict:
        """`text` is the choice's place in the lesson's text, from 0."""
        right = self.rules["choices"][int(text)]
        return Verdict(right, Phrase("mark.right" if right else "mark.wrong"))

    def _meets(self, model: Model) -> bool:
        if self.kind == "design":
            return all(each.met for each in tasks.standings(self.task(), model, self._models))
        curves = (each.curve("total") for each in (model, self.solved))
        ours, target = (curve.half_degrees / (curve.maximum or 1) for curve in curves)
        return bool(np.abs(ours - target).max() <= _MATCHED)

    def mark_design(self, design: CheckedLink) -> Verdict:
        try:
            model = design.build(self._models.model)
        except InputError as error:
            return Verdict(False, error.phrase)
        if key := tasks.strayed(self.task(), design):
            return Verdict(False, Phrase("mark.fixed", name=Phrase(f"field.{key}")))
        if self._meets(model):
            return Verdict(True, Phrase("mark.right"))
        beta = model.settings.beta
        if beta and TABLE["beta"].applies(model.settings):
            slips = {"beta-sign": -beta}
            if abs(beta) < A_TURN:
                slips["radians"] = math.degrees(beta)
            for slip, meant in slips.items():
                if self._meets(self._models.model(model.settings.replace(beta=meant))):
                    return Verdict(False, Phrase(f"mark.{slip}"))
        return Verdict(False, Phrase(f"mark.unmet.{self.kind}"))
