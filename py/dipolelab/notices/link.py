"""Notices about a link itself."""

from collections.abc import Iterator

from ..inputs.checking import Reading
from ..inputs.link import Texts
from ..inputs.settings import TABLE
from ..words import Phrase, quoted
from .notice import Notice

_MOST_UNKNOWN = 5


def _unknown_keys(texts: Texts) -> Iterator[Notice]:
    unknown = [key for key in texts if key not in TABLE]
    for key in unknown[:_MOST_UNKNOWN]:
        from difflib import get_close_matches  # seldom needed, and slow to import in the page

        nearest = get_close_matches(key[:40], TABLE, n=1, cutoff=0)[0]
        names = {"key": quoted(key), "nearest": nearest}
        text, remedy = Phrase("notice.unknown-key", **names), Phrase("remedy.rename", **names)
        yield Notice("unknown-key", text, remedy, {key: None, nearest: texts[key]})
    if more := unknown[_MOST_UNKNOWN:]:
        text = Phrase("notice.unknown-keys", count=len(more))
        yield Notice("unknown-key", text, Phrase("remedy.remove"), dict.fromkeys(unknown))


def _idle_key(reading: Reading, key: str) -> Notice:
    needs = TABLE[key].needs(reading.settings)
    given = {"key": key, "value": quoted(reading.texts[key])}
    if error := next((error for error in reading.ignored if error.key == key), None):
        text = Phrase("notice.ignored-value.bad", error=error.phrase)
    elif rival := next((other for other, value in needs.items() if not value), None):
        text = Phrase("notice.ignored-value.replaced", other=rival, **given)
    else:
        change = ", ".join(f"{other} = {value}" for other, value in needs.items())
        text = Phrase("notice.ignored-value", change=change, **given)
        return Notice("ignored-value", text, Phrase("remedy.set", change=change), needs, quiet=True)
    return Notice("ignored-value", text, Phrase("remedy.remove"), {key: None}, quiet=True)


def about_link(reading: Reading) -> list[Notice]:
    return [*_unknown_keys(reading.texts), *(_idle_key(reading, key) for key in reading.idle)]
