"""Notices about a link itself."""

from collections.abc import Iterator

from ..inputs import TABLE, CheckedLink, Remedy, Texts, removal
from ..inputs.errors import remedy
from ..words import Phrase, quoted, typed
from .notice import Notice

_MOST_UNKNOWN = 5
_LOWEST_LIKELY = 10_000  # Hz


def _unknown_keys(texts: Texts) -> Iterator[Notice]:
    unknown = [key for key in texts if key not in TABLE]
    for key in unknown[:_MOST_UNKNOWN]:
        from difflib import get_close_matches  # seldom needed, and slow to import in the page

        nearest = get_close_matches(key[:40], TABLE, n=1, cutoff=0)[0]
        names = {"key": quoted(key), "nearest": nearest}
        rename = Remedy(Phrase("remedy.rename", **names), {key: None, nearest: texts[key]})
        yield Notice("unknown-key", Phrase("notice.unknown-key", **names), rename)
    if more := unknown[_MOST_UNKNOWN:]:
        text = Phrase("notice.unknown-keys", count=len(more))
        yield Notice("unknown-key", text, removal(dict.fromkeys(unknown)))


def _inactive_key(link: CheckedLink, key: str) -> Notice:
    needs = TABLE[key].needs(link.settings)
    given = {"key": key, "value": quoted(link.texts[key])}
    if error := next((error for error in link.ignored if error.key == key), None):
        text = Phrase("notice.ignored-value.bad", error=error.phrase)
    elif rival := next((other for other, value in needs.items() if not value), None):
        text = Phrase("notice.ignored-value.replaced", other=rival, **given)
    else:
        change = ", ".join(f"{other} = {value}" for other, value in needs.items())
        text = Phrase("notice.ignored-value", change=change, **given)
        switch = Remedy(Phrase("remedy.set", change=change), needs)
        return Notice("ignored-value", text, switch, quiet=True)
    return Notice("ignored-value", text, removal({key: None}), quiet=True)


def _in_hertz(link: CheckedLink) -> Iterator[Notice]:
    """A small number with no unit was probably typed over the megahertz."""
    if link.settings.f < _LOWEST_LIKELY and link.text("f").strip()[-1:].isdigit():
        value = typed(link.settings.f)
        text = Phrase("notice.in-hertz", value=value)
        yield Notice("in-hertz", text, remedy({"f": f"{value} MHz"}))


def about_link(link: CheckedLink, *at_work: str) -> list[Notice]:
    """The keys `at_work` have an effect here, whatever the table of settings says."""
    inactive = (key for key in link.inactive_keys if key not in at_work)
    return [
        *_unknown_keys(link.texts),
        *(_inactive_key(link, key) for key in inactive),
        *_in_hertz(link),
    ]
