"""One student's version of an exercise, and its marking."""

import math
import zlib
from typing import Any, NamedTuple

import numpy as np

from ..inputs import link as links
from ..inputs.errors import InputError
from ..inputs.kinds import DECIBELS, DEGREES, PLAIN, Number, Units
from ..inputs.link import Texts
from ..inputs.settings import TABLE
from ..model.cache import model_of
from ..model.results import Model
from ..words import Phrase, fixed, short, typed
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
_ALWAYS_FREE = ("f", "norm", "scale", "range")


class Mark(NamedTuple):
    right: bool
    comment: Phrase


def _draw(given: dict[str, Any], ticket: int) -> dict[str, Any]:
    """Pick from each list, and work out each formula. Successive tickets go through every mix."""
    names: dict[str, Any] = {}
    for name, choices in given.items():
        if isinstance(choices, str):
            names[name] = evaluate(choices, names)
        else:
            ticket, index = divmod(ticket, len(choices))
            names[name] = choices[index]
    return names


class Exercise:
    """`spec` is its table in lesson.toml. Each round gives the same student new numbers."""

    def __init__(self, spec: dict[str, Any], seed: str, round_: int = 0) -> None:
        self.spec, self.kind = spec, spec["kind"]
        self.names = _draw(spec.get("given", {}), zlib.crc32(seed.encode()) + round_)
        if self.kind == "number":
            self.names["answer"] = evaluate(spec["answer"], self.names)
        self.start = links.split(fill(spec["start"], self.names))
        self.solution = self.edited("solution")
        self.names |= {"start": model_of(self.start), "solved": model_of(self.solution)}

    def edited(self, which: str) -> Texts:
        return self.start | links.split(fill(self.spec.get(which, ""), self.names))

    def slots(self) -> list[str]:
        """The numbers for the gaps in its text, each written as `formula` or `formula:places`."""
        parts = (slot.partition(":") for slot in self.spec["slots"])
        values = ((evaluate(formula, self.names), places) for formula, _, places in parts)
        return [fixed(value, int(places)) if places else short(value) for value, places in values]

    def mark_number(self, text: str) -> Mark:
        unit, answer = self.spec["unit"], self.names["answer"]
        given = Number(UNITS[unit], -1e6, 1e6).read(text, None)

        def close(value: float) -> bool:
            error = math.remainder(value - answer, 360) if unit == "phase" else value - answer
            return bool(abs(error) <= self.spec["tolerance"])

        # What the student would have meant, had they made each common slip.
        slips = {"right": given, "sign": -given}
        if UNITS[unit] is DEGREES and abs(given) < 7:
            slips["radians"] = math.degrees(given)
        if unit == "degrees":
            slips["complement"] = 90 - given
        if unit == "dB":
            slips |= {"ten-or-twenty": 2 * given, "twenty-or-ten": given / 2}
        else:
            slips |= {"half": 2 * given, "double": given / 2}
        slip = next((name for name, meant in slips.items() if close(meant)), "wrong")
        return Mark(
            slip == "right", Phrase(f"mark.{slip.replace('twenty-or-ten', 'ten-or-twenty')}")
        )

    def _meets(self, model: Model) -> bool:
        if self.kind == "design":
            return bool(evaluate(self.spec["goal"], self.names, model))
        curves = (each.curve("total") for each in (model, self.names["solved"]))
        ours, target = (curve.half_degrees / (curve.maximum or 1) for curve in curves)
        return bool(np.abs(ours - target).max() <= _MATCHED)

    def _moved(self, model: Model) -> str | None:
        """A setting that the task fixes, and that the student has changed."""
        start = self.names["start"].settings
        for key, setting in TABLE.items():
            if setting.is_design and key not in (*self.spec["free"], *_ALWAYS_FREE):
                ours, wanted = getattr(model.settings, key), getattr(start, key)
                same = abs(ours - wanted) < 1e-3 if isinstance(wanted, float) else ours == wanted
                if not same and setting.applies(model.settings):
                    return key
        return None

    def mark_design(self, texts: Texts) -> Mark:
        try:
            model = model_of(texts)
        except InputError as error:
            return Mark(False, error.phrase)
        if key := self._moved(model):
            return Mark(False, Phrase("mark.fixed", name=Phrase(f"field.{key}")))
        if self._meets(model):
            return Mark(True, Phrase("mark.right"))
        beta = model.settings.beta
        if beta and TABLE["beta"].applies(model.settings):
            slips = {"beta-sign": -beta} | (
                {"radians": math.degrees(beta)} if abs(beta) < 7 else {}
            )
            for slip, meant in slips.items():
                if self._meets(model_of(texts | {"beta": typed(meant)})):
                    return Mark(False, Phrase(f"mark.{slip}"))
        return Mark(False, Phrase(f"mark.unmet.{self.kind}"))
