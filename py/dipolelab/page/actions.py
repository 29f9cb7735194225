"""What a student can do to a link. Each action gives the keys to change; None removes a key."""

from collections.abc import Callable
from typing import Any

from ..inputs import link as links
from ..inputs.checking import design_texts, read
from ..inputs.errors import InputError
from ..inputs.examples import EXAMPLES, example_of
from ..inputs.kinds import Number
from ..inputs.link import Edits, Texts
from ..inputs.settings import PINS, TABLE
from ..words import Phrase, typed
from . import steering, weights


def link_in(address: str) -> Texts:
    opened = links.split(address)
    # An LMS puts its own parameters after ?. They are no link unless one of our keys is there.
    if not address.partition("#")[2] and not opened.keys() & TABLE.keys():
        return {}
    return opened


def _open(texts: Texts, address: str, spare: str = "") -> Edits:
    return dict.fromkeys(texts) | links.split(spare) | link_in(address)


def _load(texts: Texts, link: str) -> Edits:
    """Replace the design, and keep the rest of the page as it is."""
    return dict.fromkeys(design_texts(texts)) | links.split(link)


def _setup(texts: Texts, link: str) -> Edits:
    """The same for a lesson, which also says what view to have open, if any."""
    return {"view": None, **_load(texts, link)}


def _example(texts: Texts, name: str) -> Edits:
    # Pins that came with the last example go with it; the student's own pins stay.
    brought = links.split(EXAMPLES.get(example_of(texts), ""))
    stale = {key: None for key, text in brought.items() if texts.get(key) == text}
    edits = {**stale, **_load(texts, EXAMPLES[name])}
    return {k: v for k, v in edits.items() if k not in PINS or k in stale or k not in texts}


def _edit(texts: Texts, edits: Edits) -> Edits:
    return edits


def _type(texts: Texts, key: str, text: str) -> Edits:
    return {key: text}


def _slide(texts: Texts, key: str, value: float) -> Edits:
    reading, kind = read(texts), TABLE[key].kind
    if isinstance(kind, Number):
        return {key: kind.retyped(value, reading.text(key), reading.settings.wavelength)}
    return {key: typed(value)}


def _pick(texts: Texts, angle: float) -> Edits:
    """A click on a polar plot."""
    view = read(texts).settings.view
    if view == "synthesis":
        return weights.toggle_null(texts, angle)
    return {"probe": typed(angle)} if view == "waves" else {}


def _pin(texts: Texts, slot: str, link: str) -> Edits:
    # An empty value means no pin, so the default design is spelt out.
    return {slot: link or "array=linear"}


_ACTIONS: dict[str, Callable[..., Edits]] = {
    "open": _open,
    "example": _example,
    "setup": _setup,
    "edit": _edit,
    "type": _type,
    "slide": _slide,
    "pick": _pick,
    "pin": _pin,
    "load": _load,
    "steer": steering.steer,
    "sweep": steering.sweep,
    "weight": weights.edit,
    "switch": weights.switch,
}
#: Actions whose refusal is told in the open view, and leaves the design as it was.
IN_VIEW = ("weight", "switch")


def apply(texts: Texts, action: dict[str, Any]) -> Texts:
    """The link after an action: {"do": its name, and its arguments}."""
    # Elsewhere than in a field, `key` only names the stream that the action belongs to.
    unused = ("do",) if action["do"] in ("type", "slide") else ("do", "key")
    arguments = {name: value for name, value in action.items() if name not in unused}
    result = links.edited(texts, _ACTIONS[action["do"]](texts, **arguments))
    if (size := len(links.join(result))) > links.LONGEST_LINK:
        cause = Phrase("error.link-size", size=size, limit=links.LONGEST_LINK)
        if action["do"] == "type":
            raise InputError(cause, action["key"], action["text"])
        raise InputError(cause)
    return result
