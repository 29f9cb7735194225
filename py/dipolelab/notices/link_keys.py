"""Notices about mistakes in a link, such as a misspelt key or a missing unit.

A *link* is the lab's state, such as "n=8&d=0.5". Its `texts` map each key to what was typed for it,
and `TABLE` describes every valid key. A key is *inactive* if other settings leave it without
effect, as a side lobe level is with a uniform taper.

A *notice* is a message to the student. It may offer a *remedy*: a button that gives some keys new
texts, or removes those that it maps to None. `remedy` labels the button from its edits, and
`removal` labels it "Remove". A *quiet* notice is information, and not a warning.
"""

from collections.abc import Iterator

from ..inputs import TABLE, CheckedLink, Remedy, Texts, removal
from ..inputs.errors import remedy
from ..model.real_wires import THICKEST, as_ring_radius
from ..words import Phrase, quoted, short, typed
from .notice import Notice

_MOST_UNKNOWN = 5  # this many unknown keys get a notice each, and the rest share one
_LOWEST_LIKELY = 10_000  # Hz: a lower frequency with no unit is probably a mistake


def _unknown_keys(texts: Texts) -> Iterator[Notice]:
    """Report each key that is not a setting, and suggest the key with the closest spelling."""
    unknown = [key for key in texts if key not in TABLE]
    for key in unknown[:_MOST_UNKNOWN]:
        from difflib import get_close_matches  # seldom needed, and slow to import in the page

        nearest = get_close_matches(key[:40], TABLE, n=1, cutoff=0)[0]
        names = {"key": quoted(key), "nearest": nearest}
        if nearest in texts:  # renaming would overwrite a value that the user gave
            fix = removal({key: None})
        else:
            fix = Remedy(Phrase("remedy.rename", **names), {key: None, nearest: texts[key]})
        yield Notice("unknown-key", Phrase("notice.unknown-key", **names), fix)
    if more := unknown[_MOST_UNKNOWN:]:
        text = Phrase("notice.unknown-keys", count=len(more))
        yield Notice("unknown-key", text, removal(dict.fromkeys(unknown)))


def _inactive_key(link: CheckedLink, key: str) -> Notice:
    """Report that a key has no effect, and why."""
    needs = TABLE[key].needs(link.settings)  # the values of other keys that would activate it
    given = {"key": key, "value": quoted(link.texts[key])}
    # `link.ignored` holds the errors in the values of inactive keys.
    error = next((error for error in link.ignored if error.key == key), None)
    # If another key would have to be empty, then that key overrides this one. For example, a list
    # of amplitudes overrides the taper.
    overriding_key = next((other for other, value in needs.items() if value == ""), None)
    if error:
        text = Phrase("notice.ignored-value.bad", error=error.phrase)
        fix = removal({key: None})
    elif overriding_key:
        text = Phrase("notice.ignored-value.replaced", other=overriding_key, **given)
        fix = removal({key: None})
    else:
        change = ", ".join(f"{other} = {value}" for other, value in needs.items())
        text = Phrase("notice.ignored-value", change=change, **given)
        fix = Remedy(Phrase("remedy.set", change=change), needs)
    return Notice("ignored-value", text, fix, quiet=True)


def _frequency_without_unit(link: CheckedLink) -> Iterator[Notice]:
    """Report a small frequency with no unit, which was probably meant in megahertz."""
    has_no_unit = link.text("f").strip()[-1:].isdigit()
    if link.settings.f < _LOWEST_LIKELY and has_no_unit:
        value = typed(link.settings.f)
        text = Phrase("notice.in-hertz", value=value)
        yield Notice("in-hertz", text, remedy({"f": f"{value} MHz"}))


def _thick_wire(link: CheckedLink) -> Iterator[Notice]:
    """Report a `radius` that is too large for a wire, and may be meant for a circular array."""
    settings = link.settings
    is_rejected = settings.coupling == "on"  # the radius is then reported as an error instead
    if settings.radius > THICKEST and not is_rejected:
        text = Phrase("notice.wire-radius", radius=short(settings.radius))
        yield Notice("wire-radius", text, remedy(as_ring_radius(settings) or {"radius": None}))


def about_link(link: CheckedLink, *also_active: str) -> list[Notice]:
    """Return every notice about a link.

    The keys in `also_active` have an effect for the caller, whatever the table of settings says.
    For example, the page always marks the direction that the student has picked.
    """
    inactive = (key for key in link.inactive_keys if key not in also_active)
    return [
        *_unknown_keys(link.texts),
        *_thick_wire(link),
        *(_inactive_key(link, key) for key in inactive),
        *_frequency_without_unit(link),
    ]
