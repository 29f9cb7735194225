"""Check a link's texts against the table of settings."""

from typing import NamedTuple

from .errors import InputError
from .kinds import Choice
from .link import Texts
from .settings import TABLE, Settings

# Choices come first, and then the frequency: they decide how the rest is read.
_ORDER = sorted(TABLE, key=lambda key: (not isinstance(TABLE[key].kind, Choice), key != "f"))


class Reading(NamedTuple):
    """A refused or ignored key keeps its default in `settings`."""

    texts: Texts
    settings: Settings
    errors: list[InputError]
    ignored: list[InputError]  # bad values of keys that belong to the other array type

    def text(self, key: str) -> str:
        return self.texts.get(key, TABLE[key].default)

    @property
    def idle(self) -> list[str]:
        """The keys that were given, and have no effect under the other settings."""
        refused = {error.key for error in self.errors}
        given = (key for key in self.texts if key in TABLE and key not in refused)
        return [key for key in given if not TABLE[key].applies(self.settings)]

    def without(self, keys: list[str]) -> "Reading":
        """The same, less some idle keys."""
        texts = {key: text for key, text in self.texts.items() if key not in keys}
        return self._replace(texts=texts, ignored=[e for e in self.ignored if e.key not in keys])

    def refuse(self, key: str, error: InputError) -> InputError:
        """The same error, naming the key and its text."""
        error.key, error.value = key, self.text(key)
        return error


def read(texts: Texts) -> Reading:
    """Unknown keys are kept. A text that repeats its default is dropped, unless it is idle."""
    reading = Reading(texts := dict(texts), settings := Settings(), [], [])
    for key in _ORDER:
        if texts.get(key, TABLE[key].default) == TABLE[key].default:
            continue
        setting = TABLE[key]
        known = setting.applies(settings) and all(error.key != "f" for error in reading.errors)
        try:
            value = setting.kind.read(texts[key], settings.wavelength if known else None)
        except InputError as error:
            ours = setting.applies(settings, only="array")
            (reading.errors if ours else reading.ignored).append(reading.refuse(key, error))
        else:
            setattr(settings, key, value)
    for key in TABLE.keys() & texts.keys():
        if texts[key] == TABLE[key].default and (not texts[key] or TABLE[key].applies(settings)):
            del texts[key]
    return reading


def design_texts(texts: Texts) -> Texts:
    """The part of a link that describes the design, and not the state of the page."""
    return {key: texts[key] for key in TABLE if key in texts and TABLE[key].is_design}
