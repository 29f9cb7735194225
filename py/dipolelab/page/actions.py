"""What a student can do to a link. Each action gives the keys to change; None removes a key."""

from contextlib import suppress

from ..inputs import PINS, TABLE, CheckedLink, Edits, Texts, check, design_texts
from ..inputs import link as links
from ..inputs.errors import InputError
from ..inputs.examples import EXAMPLES, example_of
from ..inputs.kinds import Number
from ..inputs.settings import MOST_PLACED
from ..model import ModelCache
from ..model.geometry import AXES, WIDEST_PLACED
from ..views.plots.pointing import on_any_narrow_beam
from ..words import Phrase, typed
from . import custom_array, hand_steering, weight_edits
from .protocol import Action

_COURSE_KEYS = ("lessons", "lesson", "step", "predict", "mine", "lang")


def link_in(address: str) -> Texts:
    opened = links.split(address)
    # An LMS puts its own parameters after ?. They are no link unless one of our keys is there.
    return opened if address.partition("#")[2] or opened.keys() & TABLE.keys() else {}


def _load(texts: Texts, link: str) -> Edits:
    """Replace the design, and keep the rest of the page as it is."""
    return dict.fromkeys(design_texts(texts)) | links.split(link)


def _own(texts: Texts) -> Texts:
    """All that a lesson replaces."""
    return {key: text for key, text in texts.items() if key in TABLE and key not in _COURSE_KEYS}


def _set_up(texts: Texts, link: str) -> Edits:
    """A lesson takes the lab. The first to do so puts the student's own design aside."""
    mine = texts.get("mine") or links.join(_own(texts)) or "&"  # the default design, not none
    return {**dict.fromkeys(_own(texts)), **links.split(link), "mine": mine}


def _left(texts: Texts) -> Edits:
    restored = _set_up(texts, texts["mine"]) if texts.get("mine") else {}
    return {**restored, **dict.fromkeys(("mine", "lesson", "step"))}


def _example(texts: Texts, name: str) -> Edits:
    # Pins that came with the last example go with it; the student's own pins stay.
    brought = links.split(EXAMPLES.get(example_of(texts), ""))
    stale = {key: None for key, text in brought.items() if texts.get(key) == text}
    own_pins = {key: texts[key] for key in PINS if key in texts and key not in stale}
    return {**stale, **_load(texts, EXAMPLES[name]), **own_pins}


def _slide(link: CheckedLink, key: str, value: float) -> Edits:
    if isinstance(kind := TABLE[key].kind, Number):
        return {key: kind.retyped(value, link.text(key), link.settings.wavelength)}
    return {key: typed(value)}


def _pick(texts: Texts, angle: float, models: ModelCache) -> Edits:
    """A click on a polar plot."""
    if (settings := check(texts).settings).view == "synthesis":
        return weight_edits.toggle_null(settings, angle)
    with suppress(InputError):
        angle = on_any_narrow_beam(check(design_texts(texts)).build(models.model), angle)
    return {"probe": typed(angle)}


def _customised(texts: Texts, models: ModelCache) -> Edits:
    edits = custom_array.as_custom(check(design_texts(texts)).build(models.model))
    try:
        check(design_texts(links.edited(texts, edits))).build(models.model)
    except InputError as error:
        if error.key in ("x", "y", "z"):
            raise InputError(
                Phrase("error.no-custom", most=MOST_PLACED, span=WIDEST_PLACED)
            ) from None
    return edits


def _edits(texts: Texts, action: Action, models: ModelCache) -> Edits:
    match action["do"]:
        case "open":
            spare = links.split(action.get("spare", ""))
            return dict.fromkeys(texts) | spare | link_in(action["address"])
        case "example":
            return _example(texts, action["name"])
        case "load":
            return _load(texts, action["link"])
        case "setup":
            return _set_up(texts, action["link"])
        case "leave":
            return _left(texts)
        case "edit":
            return action["edits"]
        case "type":
            if (action["key"], action["text"]) == ("array", "custom") and not texts.keys() & set(
                AXES
            ):
                with suppress(InputError):  # it starts as the array on show, if that fits
                    return _customised(texts, models)
            return {action["key"]: action["text"]}
        case "slide":
            return _slide(check(texts), action["key"], action["value"])
        case "pick":
            return _pick(texts, action["angle"], models)
        case "steer":
            return hand_steering.steer(check(texts), action["angle"])
        case "sweep":
            return hand_steering.sweep(check(texts), action)
        case "weight":
            design = check(design_texts(texts))
            return weight_edits.edit(design, design.build(models.model), action)
        case "move" | "add" | "remove":
            design = check(design_texts(texts))
            return custom_array.change(design, design.build(models.model), action)
        case "customise":
            return _customised(texts, models)
        case "switch":
            return weight_edits.switch(check(texts).settings, action["number"])


def apply(texts: Texts, action: Action, models: ModelCache) -> Texts:
    """The link after an action."""
    result = links.edited(texts, _edits(texts, action, models))
    typed_into = (action["key"], action["text"]) if action["do"] == "type" else ()
    links.check_size(links.join(result), *typed_into)
    return result
