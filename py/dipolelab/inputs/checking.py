"""Check a link's texts against the table of settings. Later stages get values, and never text.

A *link* is the part of the page's address that describes a design, such as "n=8&d=0.25". Its
*texts* are its values as they were typed, by key: {"n": "8", "d": "0.25"}. A setting is *active*,
or *applies*, if it has an effect under the other settings: `nx` applies only to a planar array.

`TABLE` describes every setting, by its key. A setting's *kind* reads its text. For example, the
kind `Choice` accepts one word from a list, such as "planar". A default may depend on the other
settings, so it is found by `default_for(settings)`.
"""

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

# The choices are read first, because they decide which other settings are active. The frequency
# comes next, because a length in metres cannot be converted without it.
_CHOICE_KEYS = [key for key, setting in TABLE.items() if isinstance(setting.kind, Choice)]
_FREQUENCY_KEY = "f"
_READING_ORDER = list(dict.fromkeys([*_CHOICE_KEYS, _FREQUENCY_KEY, *TABLE]))  # each key once


class CheckedLink(NamedTuple):
    """A link's texts, and the settings that they give. A rejected key keeps its default value."""

    texts: Texts
    settings: Settings
    #: The rejected values that prevent the design from being built.
    errors: list[InputError]
    #: The rejected values that do no harm, because their keys belong to another kind of array.
    ignored: list[InputError]

    def text(self, key: str) -> str:
        """Return the text that the link gives for a setting, or else the text of its default."""
        return self.texts[key] if key in self.texts else TABLE[key].default_for(self.settings)

    @property
    def inactive_keys(self) -> list[str]:
        """The keys that were given, and have no effect under the other settings."""
        rejected = {error.key for error in self.errors}
        given = (key for key in self.texts if key in TABLE and key not in rejected)
        return [key for key in given if not TABLE[key].applies(self.settings)]

    def build(self, make: Callable[[Settings], T]) -> T:
        """Call `make` with the settings, as in `link.build(Model)`, and return its result.

        If the link has a rejected value, its InputError is raised instead. If `make` raises a
        SettingError, that becomes an InputError which quotes the text that the user typed.
        """
        if self.errors:
            raise self.errors[0]
        try:
            return make(self.settings)
        except SettingError as error:
            # The facts are the numbers that the message quotes, such as a limit.
            facts = {name: short(value, digits=5) for name, value in error.facts.items()}
            cause = Phrase(f"error.{error.problem}", **facts)
            raise InputError(cause, error.key, self.text(error.key), remedy(error.fix)) from None


@lru_cache(maxsize=32)
def _read_value(key: str, text: str, wavelength: float | None) -> object:
    """Read one setting's text. This is cached, since moving a slider changes only one text."""
    return TABLE[key].kind.read(text, wavelength)


def check(texts: Texts) -> CheckedLink:
    """Read every setting in a link. Rejected values are collected in the result, and not raised.

    The result's texts omit those that only repeat a default, as "d" does in this example. Unknown
    keys are kept.

    >>> link = check({"n": "8", "d": "0.25", "beta": "much"})
    >>> link.settings.n, link.texts, [error.key for error in link.errors]
    (8, {'n': '8', 'beta': 'much'}, ['beta'])
    """
    settings = Settings()
    errors: list[InputError] = []
    ignored: list[InputError] = []
    for key in _READING_ORDER:
        if key not in texts or texts[key] == TABLE[key].default_for(settings):
            continue
        setting = TABLE[key]
        # Without a wavelength, a length in metres is not checked against its limits. That avoids
        # rejecting a length that has no effect, or one whose only fault is a bad frequency.
        frequency_is_rejected = any(error.key == _FREQUENCY_KEY for error in errors)
        should_check_metres = setting.applies(settings) and not frequency_is_rejected
        wavelength = settings.wavelength if should_check_metres else None
        try:
            value = _read_value(key, texts[key], wavelength)
        except InputError as error:
            # `needs` lists the changes that would make the setting active. With only="array", the
            # result is empty unless the kind of array would have to change.
            is_for_another_array = bool(setting.needs(settings, only="array"))
            collected = ignored if is_for_another_array else errors
            collected.append(InputError(error.cause, key, texts[key]))
        else:
            setattr(settings, key, value)
    kept = {key: text for key, text in texts.items() if not _is_redundant(key, text, settings)}
    return CheckedLink(kept, settings, errors, ignored)


def _is_redundant(key: str, text: str, settings: Settings) -> bool:
    """Say whether a key's text only repeats its default, and can be dropped from the link.

    An inactive key is kept even then, unless its text is empty. The user can then be told that the
    key has no effect.
    """
    if key not in TABLE or text != TABLE[key].default_for(settings):
        return False
    return not text or TABLE[key].applies(settings)


def design_texts(texts: Texts) -> Texts:
    """Return the part of a link that describes the design, without the state of the page."""
    return {key: texts[key] for key in TABLE if key in texts and TABLE[key].is_design}


def check_design(link: str) -> CheckedLink:
    """Check the design in a link. The keys that describe the page, such as `view`, are left out."""
    return check(design_texts(links.split(link)))
