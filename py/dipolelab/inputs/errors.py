"""The errors that reject input, and the fixes that can be offered with them.

The model knows neither the typed text nor any language, so it raises a `SettingError`. That becomes
an `InputError`, which is the only kind that a user sees.
"""

from collections.abc import Mapping
from typing import NamedTuple

from ..words import Phrase, Words, quoted

#: Changes to a link: the new text of each key, or None to remove the key.
Edits = Mapping[str, str | None]


class SettingError(Exception):
    """The settings are each allowed, but together they do not make a design.

    `key` names the setting to report the error against. The message is `error.<problem>` in the
    catalogues of words, and `facts` are the numbers that it quotes. `fix` would correct the
    design; by default it resets `key`. `CheckedLink.build` turns this error into an `InputError`.
    """

    def __init__(self, key: str, problem: str, fix: Edits | None = None, **facts: float) -> None:
        self.key = key
        self.problem = problem
        self.fix = fix or {key: None}
        self.facts = facts


class Remedy(NamedTuple):
    """A button beside a message: its label, and the edits that pressing it makes."""

    label: Phrase
    edits: Edits


def remedy(edits: Edits) -> Remedy:
    """Offer edits as a button whose label says what they do, such as "Set d = 0.5"."""
    # Three common fixes have labels in plain words, such as "Turn the dipoles along x".
    if edits.keys() == {"axis"} and edits["axis"]:
        return Remedy(Phrase("remedy.turn", axis=edits["axis"]), edits)
    if edits.get("element") == "monopole":
        return Remedy(Phrase("remedy.monopole"), edits)
    if edits == {"coupling": "off"}:
        return Remedy(Phrase("remedy.uncouple"), edits)
    only_removes_keys = set(edits.values()) == {None}
    if only_removes_keys:
        return Remedy(Phrase("remedy.clear", key=", ".join(edits)), edits)
    change = ", ".join(f"{key} = {text}" for key, text in edits.items() if text)
    return Remedy(Phrase("remedy.set", change=change), edits)


def removal(edits: Edits) -> Remedy:
    """Offer edits as a button labelled "Remove", when the message already names the subject."""
    return Remedy(Phrase("remedy.remove"), edits)


class InputError(ValueError):
    """The user's input is rejected.

    `cause` says what is wrong and what is allowed. If one setting is at fault, `key` names it and
    `value` is the text that was typed for it.
    """

    def __init__(
        self, cause: Phrase, key: str = "", value: str = "", remedy: Remedy | None = None
    ) -> None:
        super().__init__(cause, key, value, remedy)  # so that the error can be copied and pickled
        self.cause = cause
        self.key = key
        self.value = value
        self.remedy = remedy

    @property
    def phrase(self) -> Phrase:
        """The whole message, ready to be translated: the key and its text, and then the cause."""
        if not self.key:
            return self.cause
        return Phrase("error.setting", key=self.key, value=quoted(self.value), cause=self.cause)

    def __str__(self) -> str:
        return Words("en")(self.phrase)
