"""The form and its messages, from the table of settings."""

import math
from typing import Any

from ..inputs.checking import Reading
from ..inputs.errors import InputError
from ..inputs.kinds import LENGTH, Number
from ..inputs.numbers import read
from ..inputs.settings import TABLE
from ..model.geometry import geometry
from ..model.results import Model
from ..notices import Notice
from ..words import Words, fixed, short


def controls() -> list[dict[str, Any]]:
    """What the page builds its form from."""
    return [
        {"key": key, "group": setting.group, **setting.kind.control()}
        for key, setting in TABLE.items()
        if setting.group != "state"
    ]


def _metres(length: float) -> str:
    size, unit = (1, "m") if length >= 1 else (1e-2, "cm") if length >= 1e-2 else (1e-3, "mm")
    return f"{short(length / size, 3)} {unit}"


def _units(reading: Reading, key: str) -> dict[str, str]:
    """The unit to show beside a bare number, and the same quantity in its other unit."""
    kind, s = TABLE[key].kind, reading.settings
    if key == "steer" and s.steer != "phase":
        return {"note": f"β = {short(math.degrees(geometry(s).phase_steps[0]))}°"}
    if not isinstance(kind, Number):
        return {}
    unit = read(reading.text(key))[1]
    note = f"λ = {_metres(s.wavelength)}" if key == "f" else ""
    if kind.units is LENGTH:
        value = getattr(s, key)
        note = f"{short(value)} λ" if unit in LENGTH.metric else _metres(value * s.wavelength)
    return {"unit": "" if unit else kind.units.symbol, "note": note}


def achieved(model: Model, words: Words) -> dict[str, str]:
    """Notes that set what the design does beside what a field asks for."""
    lobe = model.curve("array_factor").side_lobe
    if not model.settings.asks_sll or lobe is None:
        return {}
    return {"sll": words("metric.achieved", level=fixed(lobe))}


def _message(error: InputError, words: Words) -> dict[str, Any]:
    label, edits = (words(error.remedy[0]), error.remedy[1]) if error.remedy else ("", {})
    return {"code": "error", "text": words(error.phrase), "remedy": label, "edits": edits}


def fields(
    reading: Reading, errors: list[InputError], words: Words, notes: dict[str, str]
) -> dict[str, Any]:
    refused = {error.key: error for error in errors}
    states = {}
    for key, setting in TABLE.items():
        value = getattr(reading.settings, key)
        state = {"text": reading.text(key), "changed": key in reading.texts}
        if key in refused:
            state |= {"shown": True, "text": refused[key].value}
            state["error"] = _message(refused[key], words)
        elif setting.applies(reading.settings):
            state |= {"shown": True, **_units(reading, key)}
        if isinstance(value, str | float | int) and key not in refused:
            state["value"] = value
        states[key] = state | ({"note": notes[key]} if key in notes else {})
    return states


def messages(errors: list[InputError], notices: list[Notice], words: Words) -> list[dict[str, Any]]:
    """The lines under the plots: errors that have no field to stand beside, then notices."""
    homeless = [e for e in errors if e.key not in TABLE or TABLE[e.key].group == "state"]
    return [_message(error, words) for error in homeless] + [
        notice._asdict() | {"text": words(notice.text), "remedy": words(notice.remedy)}
        for notice in notices
    ]
