"""Describe the form to the page: its controls, what each one shows, and the messages."""

import math

from ..inputs import TABLE, CheckedLink, InputError, numbers
from ..inputs.kinds import LENGTH, List, Number
from ..inputs.settings import PANELS, Settings
from ..model import Model
from ..model.geometry import linear_steering
from ..notices import Notice
from ..views import description
from ..words import Words, fixed, metric_length, short
from .protocol import Control, Field, Group, Message


def controls() -> list[Control]:
    """List the controls from which the page builds its form."""
    return [
        Control(
            key=key,
            group=setting.group,
            options=setting.kind.options,
            slider=setting.kind.slider,
            list=type(setting.kind) is List,
        )
        for key, setting in TABLE.items()
        if _has_control(key)
    ]


def fields(
    link: CheckedLink, errors: list[InputError], words: Words, notes: dict[str, str] | None
) -> dict[str, Field]:
    """Say what each setting's control is to show now.

    A note is the small text beside a control. Those in `notes` replace the usual ones. If `notes`
    is None there are no notes at all, since they could answer an open question.
    """
    rejected = {error.key: error for error in errors}
    by_key = {key: _field(link, key, rejected.get(key), words, notes) for key in TABLE}
    if link.settings.array == "custom":
        # It has no array axis for a progressive phase shift, so it is either scanned or unsteered.
        by_key["steer"]["options"] = {
            "phase": words("option.steer.none"),
            "scan": words("option.steer.scan"),
        }
        by_key["steer"]["value"] = "scan" if link.settings.steer == "scan" else "phase"
    return by_key


def groups(settings: Settings, words: Words) -> dict[str, Group]:
    """Say what each folded group of the form is set to."""
    # With one element there is little else to change, and over ground the height always matters.
    is_one_element = settings.array == "linear" and settings.n == 1
    matters = {"element": is_one_element, "ground": settings.ground != "none"}
    return {
        name: Group(
            summary=description.of_group(settings, name, words), matters=matters.get(name, False)
        )
        for name in PANELS[1:]
    }


def achieved_notes(model: Model, words: Words) -> dict[str, str]:
    """Return a note of the achieved side-lobe level, to show beside the requested level."""
    side_lobe = model.curve("array_factor").side_lobe
    if side_lobe is None or not TABLE["sll"].applies(model.settings):
        return {}
    return {"sll": words("metric.achieved", level=fixed(side_lobe))}


def messages(errors: list[InputError], notices: list[Notice], words: Words) -> list[Message]:
    """List the lines under the plots: errors that have no control to stand beside, then notices."""
    general_errors = [_as_notice(error) for error in errors if not _has_control(error.key)]
    return [_message(notice, words) for notice in general_errors + notices]


def _has_control(key: str) -> bool:
    return key in TABLE and TABLE[key].group != "state"


def _field(
    link: CheckedLink,
    key: str,
    error: InputError | None,
    words: Words,
    notes: dict[str, str] | None,
) -> Field:
    """Describe one control. Rejected text stays in it, with the error beside it."""
    shown = error is not None or _is_relevant(link, key)
    field = Field(text=link.text(key), shown=shown)
    value = link.settings[key]
    if error:
        field["text"] = error.value
        field["error"] = _message(_as_notice(error), words)
    elif isinstance(value, str | float | int):
        field["value"] = value
        if shown:
            field["unit"], usual_note = _unit_and_note(link, key, words)
            field["note"] = "" if notes is None else notes.get(key, usual_note)
    return field


def _is_relevant(link: CheckedLink, key: str) -> bool:
    """Say whether a setting's control belongs on screen, given the other settings."""
    if key == "probe" and link.settings.lesson:  # a step may ask for a direction in any view
        return True
    setting = TABLE[key]
    if setting.applies(link.settings):
        return setting.has_effect(link.settings)
    # If only its own value makes it inactive, it stays, so that the student can change that value.
    return setting.needs(link.settings).keys() == {key}


def _unit_and_note(link: CheckedLink, key: str, words: Words) -> tuple[str, str]:
    """Return the unit to show beside a bare number, and a note such as the length in metres."""
    settings = link.settings
    kind, value = TABLE[key].kind, settings[key]
    if key == "steer" and value != "phase" and settings.array == "linear":
        beta, _ = linear_steering(settings)
        return "", f"β = {short(math.degrees(beta))}°"
    if not isinstance(kind, Number) or not isinstance(value, float):
        return "", ""
    _, typed_unit = numbers.read(link.text(key))
    unit = "" if typed_unit else kind.units.symbol
    if key == "f":
        return unit, f"λ = {metric_length(settings.wavelength)}"
    if key == "theta0" and settings.array != "custom":  # a custom array may have no broadside
        return unit, words("ui.from-broadside", angle=short(round(_from_broadside(settings), 1)))
    if kind.units is not LENGTH:
        return unit, ""
    if typed_unit in LENGTH.metric:
        return unit, f"{short(value)} λ"
    return unit, metric_length(value * settings.wavelength)


def _from_broadside(settings: Settings) -> float:
    """Return the angle in degrees between the scanned beam and the normal to the array."""
    if settings.array == "linear":
        _, cosine = linear_steering(settings)
        return abs(math.degrees(math.asin(min(max(cosine, -1), 1))))
    from_z = abs(math.remainder(settings.theta0, 360))
    return min(from_z, 180 - from_z)


def _as_notice(error: InputError) -> Notice:
    return Notice("error", error.phrase, error.remedy)


def _message(notice: Notice, words: Words) -> Message:
    """Put a notice, and the button of its remedy, into the page's language."""
    code, text, remedy, quiet = notice
    return Message(
        code=code,
        text=words(text),
        remedy=words(remedy.label) if remedy else "",
        edits=remedy.edits if remedy else {},
        quiet=quiet,
        listedOnly=code == "overlap",  # the released default design overlaps, and is no mistake
    )
