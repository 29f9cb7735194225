"""The form and its messages, from the table of settings."""

import math

from ..inputs import TABLE, CheckedLink, InputError, numbers
from ..inputs.kinds import LENGTH, List, Number
from ..model import Model
from ..model.geometry import linear_steering
from ..notices import Notice
from ..words import Words, fixed, short
from .protocol import Control, Field, Message


def controls() -> list[Control]:
    """What the page builds its form from."""
    rows = ((key, row.group, row.kind) for key, row in TABLE.items() if row.group != "state")
    return [
        Control(key=key, group=group, options=of.options, slider=of.slider, list=type(of) is List)
        for key, group, of in rows
    ]


def _metres(length: float) -> str:
    size, unit = (1, "m") if length >= 1 else (1e-2, "cm") if length >= 1e-2 else (1e-3, "mm")
    return f"{short(length / size, 3)} {unit}"


def _unit_and_note(link: CheckedLink, key: str) -> tuple[str, str]:
    """The unit to show beside a bare number, and the same quantity in its other unit."""
    kind, settings, value = TABLE[key].kind, link.settings, link.settings[key]
    if key == "steer" and value != "phase" and settings.array == "linear":
        return "", f"β = {short(math.degrees(linear_steering(settings)[0]))}°"
    if not isinstance(kind, Number) or not isinstance(value, float):
        return "", ""
    unit = numbers.read(link.text(key))[1]
    note = f"λ = {_metres(settings.wavelength)}" if key == "f" else ""
    if kind.units is LENGTH:
        in_metres = _metres(value * settings.wavelength)
        note = f"{short(value)} λ" if unit in LENGTH.metric else in_metres
    return "" if unit else kind.units.symbol, note


def achieved(model: Model, words: Words) -> dict[str, str]:
    """Notes that set what the design does beside what a field asks for."""
    lobe = model.curve("array_factor").side_lobe
    if lobe is None or not TABLE["sll"].applies(model.settings):
        return {}
    return {"sll": words("metric.achieved", level=fixed(lobe))}


def _message(notice: Notice, words: Words) -> Message:
    code, text, remedy, quiet = notice
    label, edits = (words(remedy.label), remedy.edits) if remedy else ("", {})
    return Message(code=code, text=words(text), remedy=label, edits=edits, quiet=quiet)


def fields(
    link: CheckedLink, errors: list[InputError], words: Words, notes: dict[str, str] | None
) -> dict[str, Field]:
    """`notes` replace the usual ones. None leaves all out, since they could answer a question."""
    refused, found = {error.key: error for error in errors}, {}
    for key, setting in TABLE.items():
        # A choice that does not suit the others stays on show, so that it can be changed.
        needs = setting.needs(link.settings)
        shown = key in refused or needs.keys() <= {key}
        shown |= key == "probe" and bool(link.settings.lesson)  # a step may ask for it in any view
        found[key] = field = Field(text=link.text(key), changed=key in link.texts, shown=shown)
        if error := refused.get(key):
            field["text"] = error.value
            field["error"] = _message(Notice("error", error.phrase, error.remedy), words)
        elif isinstance(value := link.settings[key], str | float | int):
            field["value"] = value
            if shown:
                field["unit"], note = _unit_and_note(link, key)
                field["note"] = "" if notes is None else notes.get(key, note)
    if link.settings.array == "custom":  # which has no row to step its phase along
        found["steer"]["options"] = {
            "phase": words("option.steer.none"),
            "scan": words("option.steer.scan"),
        }
        found["steer"]["value"] = "scan" if link.settings.steer == "scan" else "phase"
    return found


def messages(errors: list[InputError], notices: list[Notice], words: Words) -> list[Message]:
    """The lines under the plots: errors that have no field to stand beside, then notices."""
    homeless = (e for e in errors if e.key not in TABLE or TABLE[e.key].group == "state")
    first = [Notice("error", error.phrase, error.remedy) for error in homeless]
    return [_message(notice, words) for notice in first + notices]
