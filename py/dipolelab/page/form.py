"""Describe the form to the page: its controls, what each one shows, and the messages.

The *form* is the page's menus, text boxes and sliders. Each setting of the antenna or of a tab has
one *control* there. A `Control` says how to build it, and never changes. A `Field` says what the
control shows at present. `TABLE` describes every setting by its *key*, such as "d" for the spacing.

The *link* is the lab's state. It has each setting's text as it was typed, and the value that was
read from that text. A setting is *inactive* if the other settings leave no use for it, as with the
spacing `dx` of a planar array when the array is linear. `words` translates a message.

A *notice* is a message about the design. Its *remedy* is a button that changes some settings.
"""

import math
from functools import lru_cache

from ..inputs import TABLE, CheckedLink, InputError, numbers
from ..inputs.kinds import LENGTH, List, Number
from ..inputs.settings import PANELS, VARIABLE_KEYS, Settings
from ..model import Model
from ..model.geometry import linear_steering
from ..notices import Notice
from ..views import description
from ..words import Words, fixed, metric_length, short
from .protocol import Control, Field, Group, Message

#: The settings whose values decide which controls are on screen, apart from the element counts.
#: A setting's `when` lists the conditions on other settings under which it is active.
_DECIDING_KEYS = sorted(
    {key for setting in TABLE.values() for condition in setting.when for key in condition}
    | {"lesson", "pattern"}
)
#: The settings that count elements, such as "n". With one element, a spacing has no effect.
_COUNT_KEYS = sorted({key for setting in TABLE.values() for key in setting.between})


def controls() -> list[Control]:
    """List the controls from which the page builds its form."""
    return [
        Control(
            key=key,
            group=setting.group,
            options=setting.kind.options,
            slider=setting.kind.slider,
            list=isinstance(setting.kind, List),
        )
        for key, setting in TABLE.items()
        if _has_control(key)
    ]


def fields(link: CheckedLink, errors: list[InputError], words: Words) -> dict[str, Field]:
    """Say what each setting's control is to show now: its text, and its unit or its error."""
    error_by_key = {error.key: error for error in errors}
    shown = _shown_keys(link.settings)
    by_key = {
        key: _field(link, key, error_by_key.get(key), words, is_shown=key in shown)
        for key in TABLE
        if key != "pattern"  # an imported pattern is long, and the page never reads its text
    }
    if by_key["vary"]["shown"]:
        _limit_vary_menu(by_key["vary"], link.settings, words)
    if link.settings.array == "custom":
        _limit_steering_menu(by_key["steer"], link.settings, words)
    return by_key


def add_notes(
    by_key: dict[str, Field], link: CheckedLink, model: Model | None, words: Words
) -> None:
    """Give each control on show its note: small text under its label, such as a length in metres.

    With the design's `model`, the note on `sll` gives the side lobe level that is achieved.
    """
    for key, field in by_key.items():
        if field["shown"] and "error" not in field:
            field["note"] = _note(link, key, words)
    side_lobe = model.curve("array_factor").side_lobe if model else None
    if side_lobe is not None and by_key["sll"]["shown"]:
        by_key["sll"]["note"] = words("metric.achieved", level=fixed(side_lobe))


def groups(settings: Settings, words: Words) -> dict[str, Group]:
    """Summarise each group of controls that can be folded away, and say if it should be open.

    That is every group in `PANELS` except the first, which is always open.
    """
    # With one element there is little else to change, and over ground the height always matters.
    is_one_element = settings.array == "linear" and settings.n == 1
    matters = {"element": is_one_element, "ground": settings.ground != "none"}
    return {
        name: Group(
            summary=description.of_group(settings, name, words), matters=matters.get(name, False)
        )
        for name in PANELS[1:]
    }


def messages(errors: list[InputError], notices: list[Notice], words: Words) -> list[Message]:
    """List the lines under the plots: errors that have no control to stand beside, then notices."""
    general_errors = [_as_notice(error) for error in errors if not _has_control(error.key)]
    return [_message(notice, words) for notice in general_errors + notices]


def _has_control(key: str) -> bool:
    """Say whether a key has a control. The page's own state, such as the open tab, has none."""
    return key in TABLE and TABLE[key].group != "state"


def _field(
    link: CheckedLink, key: str, error: InputError | None, words: Words, *, is_shown: bool
) -> Field:
    """Describe one control. Rejected text stays in it, with the error beside it."""
    if error:
        return Field(text=error.value, shown=True, error=_message(_as_notice(error), words))
    field: Field = {"text": link.text(key), "shown": is_shown}
    value = getattr(link.settings, key)
    if isinstance(value, (str, float, int)):  # a list has no single value
        field["value"] = value
    if is_shown and isinstance(kind := TABLE[key].kind, Number) and not _typed_unit(link, key):
        field["unit"] = kind.units.symbol
    return field


def _limit_steering_menu(field: Field, settings: Settings, words: Words) -> None:
    """Offer a custom array only two kinds of steering, as it has no axis for a phase shift β.

    The value "phase" then has no β to apply, so it means that the elements are fed in phase.
    """
    field["options"] = {"phase": words("option.steer.none"), "scan": words("option.steer.scan")}
    field["value"] = "scan" if settings.steer == "scan" else "phase"


def _limit_vary_menu(field: Field, settings: Settings, words: Words) -> None:
    """Limit the menu `vary` to the settings that affect this design, and the present choice.

    That menu chooses the setting against which a result, such as the directivity, is charted.
    """
    keys = (key for key in VARIABLE_KEYS if TABLE[key].has_effect(settings) or key == settings.vary)
    field["options"] = {"none": words("option.vary.none")} | {
        key: words(f"field.{key}") for key in keys
    }


def _shown_keys(settings: Settings) -> frozenset[str]:
    """Return the keys of the controls that belong on screen."""
    values = [(key, settings[key]) for key in _DECIDING_KEYS]
    # Any count above 1 shows the same controls. Passing 2 for them all keeps the cache valid.
    counts = [(key, 1 if settings[key] == 1 else 2) for key in _COUNT_KEYS]
    return _shown_keys_for((*values, *counts))


@lru_cache(maxsize=1)
def _shown_keys_for(deciding_values: tuple[tuple[str, object], ...]) -> frozenset[str]:
    """Work out `_shown_keys`. This is cached, because moving a slider seldom changes them."""
    settings = Settings().replace(**dict(deciding_values))
    return frozenset(key for key in TABLE if _is_worth_showing(settings, key))


def _is_worth_showing(settings: Settings, key: str) -> bool:
    """Say whether a setting's control belongs on screen, given the other settings."""
    # `probe` is the direction that is picked on the plots. `pattern_rotate` and `pattern_mirror`
    # align an imported pattern. A lesson may ask for the first two, whichever tab is open.
    if key in ("probe", "pattern_rotate") and settings.lesson:
        return True
    setting = TABLE[key]
    if key in ("pattern_rotate", "pattern_mirror"):
        return settings.view == "compare" and bool(settings.pattern)
    if setting.applies(settings):
        return setting.has_effect(settings)
    # If only its own value makes it inactive, it stays, so that the student can change that value.
    # For example, `steer` is inactive if it says "broadside" and the array is a custom one.
    keys_to_change = setting.needs(settings).keys()
    return keys_to_change == {key}


def _typed_unit(link: CheckedLink, key: str) -> str:
    """Return the unit that was typed with a number, or "" if there is none."""
    return _unit_in(link.text(key))


@lru_cache(maxsize=16)  # moving a slider changes only one of the texts
def _unit_in(text: str) -> str:
    """Return the unit in a typed number."""
    return numbers.read(text).unit


def _note(link: CheckedLink, key: str, words: Words) -> str:
    """Say what a setting's value means in other terms, or return "" if there is nothing to say.

    A kind of steering gives its phase shift β, the frequency gives the wavelength, and the scan
    angle `theta0` is given from broadside. A length in wavelengths is given in metric units, and a
    physical length is given in wavelengths.
    """
    settings, kind, value = link.settings, TABLE[key].kind, link.settings[key]
    if key == "steer" and value != "phase" and settings.array == "linear":
        beta, _ = linear_steering(settings)
        return f"β = {short(math.degrees(beta))}°"
    if key == "f":
        return f"λ = {metric_length(settings.wavelength)}"
    if key == "theta0" and settings.array != "custom":  # a custom array may have no broadside
        return words("ui.from-broadside", angle=short(round(_from_broadside(settings), 1)))
    if isinstance(kind, List) and kind.units is LENGTH:
        return words("ui.list.unit")
    if not (isinstance(kind, Number) and kind.units is LENGTH and isinstance(value, float)):
        return ""
    is_typed_in_metric = _typed_unit(link, key) in LENGTH.metric
    return f"{short(value)} λ" if is_typed_in_metric else metric_length(value * settings.wavelength)


def _from_broadside(settings: Settings) -> float:
    """Return the angle in degrees between the scanned beam and the normal to the array."""
    if settings.array == "linear":
        _, cosine = linear_steering(settings)  # of the beam's angle from the array axis
        return abs(math.degrees(math.asin(min(max(cosine, -1), 1))))
    # A planar or circular array is horizontal, so its normals are +z and −z.
    from_z = abs(math.remainder(settings.theta0, 360))
    return min(from_z, 180 - from_z)


def _as_notice(error: InputError) -> Notice:
    """Turn a rejected value into a notice, so that both are worded in the same way."""
    return Notice("error", error.phrase, error.remedy)


def _message(notice: Notice, words: Words) -> Message:
    """Put a notice, and the button of its remedy, into the page's language."""
    remedy = notice.remedy
    return Message(
        code=notice.code,
        text=words(notice.text),
        remedy=words(remedy.label) if remedy else "",
        edits=remedy.edits if remedy else {},
        quiet=notice.quiet,
        # The wires of the default design overlap, which is not the student's mistake. So that
        # notice is hidden until the student opens the list of notices.
        listedOnly=notice.code == "overlap",
    )
