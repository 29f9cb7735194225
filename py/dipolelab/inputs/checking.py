"""Check a link's texts against the table of settings. This is where text ends."""

from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple, TypeVar

from ..words import Phrase, short
from . import link as links
from .errors import InputError, SettingError, remedy
from .kinds import Choice
from .link import Texts
from .settings import TABLE, Settings

T = TypeVar("T")

# Choices come first, and then the frequency: they decide how the rest is read.
_ORDER = sorted(TABLE, key=lambda key: (not isinstance(TABLE[key].kind, Choice), key != "f"))


class CheckedLink(NamedTuple):
    """A link's texts, and the settings that they give. A refused key keeps its default."""

    texts: Texts
    settings: Settings
    errors: list[InputError]
    ignored: list[InputError]  # bad values of keys that belong to another kind of array

    def text(self, key: str) -> str:
        return self.texts.get(key, TABLE[key].default)

    @property
    def inactive_keys(self) -> list[str]:
        """The keys that were given, and have no effect under the other settings."""
        refused = {error.key for error in self.errors}
        given = (key for key in self.texts if key in TABLE and key not in refused)
        return [key for key in given if not TABLE[key].applies(self.settings)]

    def build(self, make: Callable[[Settings], T]) -> T:
        """What `make` gives for the settings; or InputError, which quotes the text at fault."""
        for error in self.errors:
            raise error
        try:
            return make(self.settings)
        except SettingError as error:
            facts = {name: short(value, 5) for name, value in error.facts.items()}
            cause = Phrase(f"error.{error.problem}", **facts)
            raise InputError(cause, error.key, self.text(error.key), remedy(error.fix)) from None


@lru_cache(maxsize=32)
def _read(key: str, text: str, wavelength: float | None) -> object:
    """A request checks its link several times, and a move changes one text of it."""
    return TABLE[key].kind.read(text, wavelength)


def check(texts: Texts) -> CheckedLink:
    """Unknown keys are kept. A text that repeats its default is dropped, unless it is inactive."""
    link = CheckedLink(dict(texts), settings := Settings(), [], [])
    for key in (key for key in _ORDER if key in texts and texts[key] != TABLE[key].default):
        setting = TABLE[key]
        known = setting.applies(settings) and all(error.key != "f" for error in link.errors)
        try:
            value = _read(key, texts[key], settings.wavelength if known else None)
        except InputError as error:
            ours = not setting.needs(settings, only="array")
            (link.errors if ours else link.ignored).append(InputError(error.cause, key, texts[key]))
        else:
            setattr(settings, key, value)
    for key in TABLE.keys() & texts.keys():
        if texts[key] == TABLE[key].default and (not texts[key] or TABLE[key].applies(settings)):
            del link.texts[key]
    return link


def design_texts(texts: Texts) -> Texts:
    """The part of a link that describes the design, and not the state of the page."""
    return {key: texts[key] for key in TABLE if key in texts and TABLE[key].is_design}


def check_design(link: str) -> CheckedLink:
    return check(design_texts(links.split(link)))
