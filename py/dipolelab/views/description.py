"""Describe a design's settings in words, for captions, the Compare view and the form.

The *form* is the page's controls. They are in *groups*, and a group that is folded away shows its
description. `words` looks text up in the catalogue for one language. A setting's phrase there is
`describe.KEY`, or `describe.KEY.VALUE` for a choice from a menu.
"""

from collections.abc import Collection

from ..inputs.settings import PANELS, TABLE, Settings
from ..words import Words

#: The groups of settings that make up the antenna, in the order in which they are described.
_ANTENNA_GROUPS = ("header", "main", "element", "ground", "weights", "hardware")
_SETTINGS_BY_GROUP = {
    group: {key: setting for key, setting in TABLE.items() if setting.group == group}
    for group in ("header", *PANELS)
}


def of_group(settings: Settings, group: str, words: Words) -> str:
    """Describe one group of the form, such as "dipole, L = 0.5 λ, along z".

    A group with nothing to mention gets a word for its usual state, such as "uniform" for weights.
    """
    return ", ".join(_phrases(settings, group, words)) or words(f"describe.{group}.usual")


def of_antenna(settings: Settings, words: Words, without: Collection[str] = ()) -> str:
    """Describe the antenna, leaving out the settings in `without`."""
    by_group = (_phrases(settings, group, words, without) for group in _ANTENNA_GROUPS)
    return "; ".join(", ".join(phrases) for phrases in by_group if phrases)


def caption(settings: Settings, words: Words, without: Collection[str] = ()) -> str:
    """Describe the antenna and how it is plotted, for a saved or printed figure."""
    return f"{of_antenna(settings, words, without)}. {of_group(settings, 'display', words)}."


def _phrases(
    settings: Settings, group: str, words: Words, without: Collection[str] = ()
) -> list[str]:
    """Return a phrase for each setting of a group that is worth a mention and not in `without`.

    Most settings are mentioned only if they differ from their default value, `fallback`. The basic
    ones, such as the number of elements, are `always_quoted`: they are mentioned at any value. A
    setting that has no effect, such as the spacing of a single element, is never mentioned.
    """
    phrases = []
    for key, setting in _SETTINGS_BY_GROUP[group].items():
        if key in without:
            continue
        value = settings[key]
        is_worth_saying = setting.always_quoted or value != setting.fallback
        if not (is_worth_saying and setting.has_effect(settings)):
            continue
        if setting.kind.options:
            phrases.append(words(f"describe.{key}.{value}"))
        else:
            shown = setting.kind.show(value).replace(" ", "\u00a0")  # keep a unit with its number
            phrases.append(words(f"describe.{key}", value=shown))
    return phrases
