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

    def refuse(self, key: str, error: InputError) -> InputError:
        """The same error, naming the key and its text."""
        error.key, error.value = key, self.text(key)
        return error


def read(texts: Texts) -> Reading:
    """Texts that only repeat a default are dropped; unknown keys are kept."""
    texts = {k: text for k, text in texts.items() if k not in TABLE or text != TABLE[k].default}
    reading = Reading(texts, settings := Settings(), [], [])
    for key in _ORDER:
        if key not in texts:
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
    return reading


def design_texts(texts: Texts) -> Texts:
    """The part of a link that describes the design, and not the state of the page."""
    return {key: texts[key] for key in TABLE if key in texts and TABLE[key].is_design}
