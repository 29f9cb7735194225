"""Notices about a link itself."""

from collections.abc import Iterator

from ..inputs.link import Texts
from ..inputs.reading import Reading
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


def about_link(reading: Reading) -> list[Notice]:
    notices = list(_unknown_keys(reading.texts))
    for error in reading.ignored:
        text = Phrase("notice.ignored-value", error=error.phrase)
        notices.append(Notice("ignored-value", text, Phrase("remedy.remove"), {error.key: None}))
    return notices
