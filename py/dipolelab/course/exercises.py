"""One student's version of an exercise, and its marking."""

import math
import zlib
from collections.abc import Mapping
from typing import NamedTuple, cast

import numpy as np

from ..inputs import TABLE, CheckedLink, InputError, check
from ..inputs import link as links
from ..inputs.kinds import DECIBELS, DEGREES, PLAIN, Number, Units
from ..model import Model, ModelCache
from ..words import Phrase, fixed, short
from .content import ExerciseRules
from .formulas import evaluate, fill

UNITS = {
    "plain": PLAIN,
    "degrees": DEGREES,
    "phase": DEGREES,  # a whole turn makes no difference
    "dB": DECIBELS,
    "wavelengths": Units("plain", "λ", {"": 1, "λ": 1}),
    "cm": Units("plain", "cm", {"": 1, "cm": 1, "m": 100, "mm": 0.1}),
}
_MATCHED = 0.025  # the greatest difference of normalised field between matching patterns
_A_TURN = 7  # radians, and a little over: a smaller angle may not be in degrees
_ALWAYS_FREE = ("f", "norm", "scale", "range")


class Verdict(NamedTuple):
    right: bool
    comment: Phrase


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
    """`spec` is its table in lesson.toml. Each round gives the same student new numbers."""

    def __init__(self, spec: ExerciseRules, seed: str, round_: int, models: ModelCache) -> None:
        self.spec, self.kind, self._models = spec, spec["kind"], models
        given = _draw(spec.get("given", {}), zlib.crc32(seed.encode()) + round_)
        self._answer = given["answer"] = evaluate(spec.get("answer", "0"), given)
        self.start = links.split(fill(spec["start"], given))
        self.solution = self.start | links.split(fill(spec.get("solution", ""), given))
        self._start = check(self.start).build(models.model)
        self._solved = check(self.solution).build(models.model)
        self.names: dict[str, float | Model] = {
            **given,
            "start": self._start,
            "solved": self._solved,
        }

    def slots(self) -> list[str]:
        """The numbers for the gaps in its text, each written as `formula` or `formula:places`."""
        parts = (slot.partition(":") for slot in self.spec["slots"])
        values = ((evaluate(formula, self.names), places) for formula, _, places in parts)
        return [fixed(value, int(places)) if places else short(value) for value, places in values]

    def mark_number(self, text: str) -> Verdict:
        unit, answer = self.spec["unit"], self._answer
        given = Number(UNITS[unit], -1e6, 1e6).read(text, None)

        def close(value: float) -> bool:
            error = math.remainder(value - answer, 360) if unit == "phase" else value - answer
            return bool(abs(error) <= self.spec["tolerance"])

        # What the student would have meant, had they made each common slip.
        slips = [("right", given), ("sign", -given)]
        if UNITS[unit] is DEGREES and abs(given) < _A_TURN:
            slips.append(("radians", math.degrees(given)))
        if unit == "degrees":
            slips.append(("complement", 90 - given))
        half, double = ("ten-or-twenty", "ten-or-twenty") if unit == "dB" else ("half", "double")
        slips += [(half, 2 * given), (double, given / 2)]
        slip = next((name for name, meant in slips if close(meant)), "wrong")
        return Verdict(slip == "right", Phrase(f"mark.{slip}"))

    def _meets(self, model: Model) -> bool:
        if self.kind == "design":
            return bool(evaluate(self.spec["goal"], self.names, model))
        curves = (each.curve("total") for each in (model, self._solved))
        ours, target = (curve.half_degrees / (curve.maximum or 1) for curve in curves)
        return bool(np.abs(ours - target).max() <= _MATCHED)

    def _moved(self, model: Model) -> str | None:
        """A setting that the task fixes, and that the student has changed."""
        start = self._start.settings
        for key, setting in TABLE.items():
            if setting.is_design and key not in (*self.spec["free"], *_ALWAYS_FREE):
                ours, wanted = model.settings[key], start[key]
                same = (
                    abs(ours - cast(float, wanted)) < 1e-3
                    if type(ours) is float
                    else ours == wanted
                )
                if not same and setting.applies(model.settings):
                    return key
        return None

    def mark_design(self, design: CheckedLink) -> Verdict:
        try:
            model = design.build(self._models.model)
        except InputError as error:
            return Verdict(False, error.phrase)
        if key := self._moved(model):
            return Verdict(False, Phrase("mark.fixed", name=Phrase(f"field.{key}")))
        if self._meets(model):
            return Verdict(True, Phrase("mark.right"))
        beta = model.settings.beta
        if beta and TABLE["beta"].applies(model.settings):
            slips = {"beta-sign": -beta}
            if abs(beta) < _A_TURN:
                slips["radians"] = math.degrees(beta)
            for slip, meant in slips.items():
                if self._meets(self._models.model(model.settings.replace(beta=meant))):
                    return Verdict(False, Phrase(f"mark.{slip}"))
        return Verdict(False, Phrase(f"mark.unmet.{self.kind}"))
