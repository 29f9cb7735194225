"""Turn each of the student's actions into a change of the link.

A *link* is the lab's state, such as "n=8&d=0.5". Its `Texts` map each key to the text that was
typed for it. `Edits` map the keys that are to change to their new texts, and None removes a key.

The *design* is the part of a link that describes the antenna. The rest is the state of the page,
such as the open *view* (a tab) and the *pins* (other designs, kept for comparison). `TABLE`
describes every key, and a `Model` holds a design's computed results. While a lesson has replaced
the student's own settings, they are saved as a link under the key `mine`.

An *action* is a message from the page that says what the student did. Its field "do" names the kind
of action. `check` reads a link's texts into values. A *custom* array is one whose elements are at
positions that the student lists.
"""

from collections.abc import Iterable
from contextlib import suppress

from ..inputs import PINS, TABLE, CheckedLink, Edits, Texts, check, design_texts, ranges
from ..inputs import link as links
from ..inputs.errors import InputError
from ..inputs.examples import EXAMPLES, example_of
from ..inputs.kinds import Number, with_unit
from ..inputs.settings import MOST_PLACED, VARIABLE_KEYS
from ..model import Model, ModelCache
from ..model.geometry import AXES, WIDEST_PLACED
from ..views.plots.pointing import on_any_narrow_beam
from ..words import Phrase, typed
from . import custom_array, hand_steering, weight_edits
from .protocol import Action

#: The keys that stay as they are when a lesson sets up the lab.
_COURSE_KEYS = ("lessons", "lesson", "step", "predict", "mine", "lang")
#: The keys that hold a pattern which the student has imported, such as a measurement.
_OWN_PATTERN_KEYS = ("pattern", "pattern_rotate", "pattern_mirror")
#: A link with no keys. Unlike "", it can be stored in `mine` to stand for the default design.
_DEFAULT_DESIGN = "&"


def apply(texts: Texts, action: Action, models: ModelCache) -> Texts:
    """Return the link after an action, or raise InputError if the action is rejected."""
    result = links.edited(texts, _edits_for(texts, action, models))
    if action["do"] == "type":  # the error is then shown at the field that was typed in
        links.check_size(links.join(result), action["key"], action["text"])
    else:
        links.check_size(links.join(result))
    return result


def link_in(address: str) -> Texts:
    """Return the link that a page's address holds after its "#" or "?". The link may be empty."""
    texts = links.split(address)
    has_fragment = bool(address.partition("#")[2])
    # A course site, such as Moodle, puts its own parameters after the "?". So that part of the
    # address counts as a link only if it has one of the lab's keys.
    has_our_keys = bool(texts.keys() & TABLE.keys())
    return texts if has_fragment or has_our_keys else {}


def _edits_for(texts: Texts, action: Action, models: ModelCache) -> Edits:
    """Work out the edits that an action makes to the link `texts`."""
    match action["do"]:
        case "open":  # the page has loaded, or its address has changed
            # The address leaves out settings that have no effect at present, such as `nx` for a
            # linear array. The page keeps their values in the browser's history, and sends them.
            inactive = links.split(action.get("inactive", ""))
            return {**_removing(texts), **inactive, **link_in(action["address"])}
        case "example":
            return _load_example(texts, action["name"])
        case "load":
            return _load_design(texts, action["link"])
        case "setup":
            return _set_up_for_lesson(texts, action["link"])
        case "leave":
            return _leave_lessons(texts)
        case "edit":  # a button or a tick box supplies the edits itself
            return action["edits"]
        case "type":
            return _type(texts, action["key"], action["text"], models)
        case "slide":
            return _slide(check(texts), action["key"], action["value"])
        case "pick":
            return _pick_direction(texts, action["angle"], models)
        case "steer":  # the beam was dragged to an angle on a polar plot
            return hand_steering.steer(check(texts), action["angle"])
        case "sweep":  # one frame of an animation that moves a quantity through its range
            return hand_steering.sweep(check(texts), action)
        case "weight":  # one element's value, such as its amplitude, was typed into a table
            design = check(design_texts(texts))
            return weight_edits.edit_element(design, design.build(models.model), action)
        case "move" | "add" | "remove":  # these act on one element of a custom array
            design = check(design_texts(texts))
            return custom_array.change(design, design.build(models.model), action)
        case "customise":
            return _convert_to_custom(texts, models)
        case "switch":  # an element was switched off, or on again
            return weight_edits.toggle_element(check(texts).settings, action["number"])


def _removing(keys: Iterable[str]) -> Edits:
    """Return the edits that remove these keys from a link."""
    return dict.fromkeys(keys)


def _model_of(texts: Texts, models: ModelCache) -> Model:
    """Build the design that a link describes, or raise InputError."""
    return check(design_texts(texts)).build(models.model)


def _load_design(texts: Texts, link: str) -> Edits:
    """Replace the design with the one in `link`, and keep the rest of the page as it is."""
    return {**_removing(design_texts(texts)), **links.split(link)}


def _load_example(texts: Texts, name: str) -> Edits:
    """Replace the design with an example from the menu.

    Any pins or view that came with the previous example are removed, but the student's own pins
    stay. An imported pattern is removed, because it belongs to the earlier design.
    """
    last_example = links.split(EXAMPLES.get(example_of(texts), ""))
    inherited = [key for key, text in last_example.items() if texts.get(key) == text]
    own_pins = {key: texts[key] for key in PINS if key in texts and key not in inherited}
    removed = _removing([*inherited, *_OWN_PATTERN_KEYS])
    return {**removed, **_load_design(texts, EXAMPLES[name]), **own_pins}


def _set_up_for_lesson(texts: Texts, link: str) -> Edits:
    """Replace the design, the view and the pins with those in a lesson's `link`.

    The first lesson to do so saves the student's own settings under the key `mine`.
    """
    replaced = {
        key: text for key, text in texts.items() if key in TABLE and key not in _COURSE_KEYS
    }
    own_design = texts.get("mine") or links.join(replaced) or _DEFAULT_DESIGN
    return {**_removing(replaced), **links.split(link), "mine": own_design}


def _leave_lessons(texts: Texts) -> Edits:
    """Close the lessons, and restore the student's own settings if a lesson replaced them."""
    # Restoring the saved link is the same operation as loading a lesson's link.
    restored = _set_up_for_lesson(texts, texts["mine"]) if texts.get("mine") else {}
    return {**restored, **_removing(("mine", "lesson", "step"))}


def _type(texts: Texts, key: str, text: str, models: ModelCache) -> Edits:
    """Set a key to the text that was typed or chosen in its control.

    Two choices fill in other keys too. Choosing the setting to `vary` in a chart gives the chart a
    range. Choosing a custom array, when the link has no positions, copies the present positions.
    """
    if key == "vary":
        return _choose_varied_setting(check(texts), text)
    chose_custom_array = key == "array" and text == "custom"
    has_positions = any(axis in texts for axis in AXES)
    if chose_custom_array and not has_positions:
        with suppress(InputError):  # start from the array that is on screen, if it fits
            return _convert_to_custom(texts, models)
    return {key: text}


def _choose_varied_setting(link: CheckedLink, key: str) -> Edits:
    """Choose the setting for a chart such as directivity against spacing, and a range for it."""
    if key not in VARIABLE_KEYS:
        return {"vary": key}
    units = ranges.units_of(key)
    ends = ranges.usual_ends(key, link.settings)
    first, last = (with_unit(end, units, digits=4) for end in ends)
    return {"vary": key, "vary_from": first, "vary_to": last}


def _slide(link: CheckedLink, key: str, value: float) -> Edits:
    """Set a key to a slider's value, written in the unit that the student last typed."""
    kind = TABLE[key].kind
    if isinstance(kind, Number):
        return {key: kind.retyped(value, link.text(key), link.settings.wavelength)}
    return {key: typed(value)}


def _pick_direction(texts: Texts, angle: float, models: ModelCache) -> Edits:
    """Mark the direction that was clicked on a plot.

    In the Synthesis view, where the student designs the weights, the click instead asks for a null
    in that direction, or removes the null that is already there.
    """
    settings = check(texts).settings
    if settings.view == "synthesis":
        return weight_edits.toggle_null(settings, angle)
    with suppress(InputError):  # a rejected design has no beam to snap to
        angle = on_any_narrow_beam(_model_of(texts, models), angle)  # snap to a narrow beam's peak
    return {"probe": typed(angle)}  # `probe` is the key of the marked direction


def _convert_to_custom(texts: Texts, models: ModelCache) -> Edits:
    """Rewrite the array as a list of positions, or raise InputError if it is too large for one."""
    edits = custom_array.as_custom(_model_of(texts, models))
    try:
        _model_of(links.edited(texts, edits), models)
    except InputError as error:
        # An error in the positions means that the array is too large. Any other error is later
        # shown at its own field, where the student can fix it.
        if error.key in ("x", "y", "z"):
            too_large = Phrase("error.no-custom", most=MOST_PLACED, span=WIDEST_PLACED)
            raise InputError(too_large) from None
    return edits
