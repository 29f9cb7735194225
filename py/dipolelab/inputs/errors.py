"""Input that is refused: as the model sees it, and as a user is told of it."""

from collections.abc import Mapping
from typing import NamedTuple

from ..words import Phrase, Words, quoted

Edits = Mapping[str, str | None]  # changes to a link's texts; None removes a key


class SettingError(Exception):
    """Settings that are each allowed, but make no design. `CheckedLink.build` puts it in words.

    `key` is at fault, `problem` names a sentence, and `fix` would put it right.
    """

    def __init__(self, key: str, problem: str, fix: Edits | None = None, **facts: float) -> None:
        self.key, self.problem, self.fix, self.facts = key, problem, fix or {key: None}, facts


class Remedy(NamedTuple):
    label: Phrase  # of its button
    edits: Edits


def remedy(edits: Edits) -> Remedy:
    """Edits, with a label that says what they do."""
    if edits.keys() == {"axis"}:
        return Remedy(Phrase("remedy.turn", axis=edits["axis"]), edits)
    if edits == {"coupling": "off"}:
        return Remedy(Phrase("remedy.uncouple"), edits)
    if set(edits.values()) == {None}:
        return Remedy(Phrase("remedy.clear", key=", ".join(edits)), edits)
    change = ", ".join(f"{key} = {text}" for key, text in edits.items() if text)
    return Remedy(Phrase("remedy.set", change=change), edits)


def removal(edits: Edits) -> Remedy:
    return Remedy(Phrase("remedy.remove"), edits)


class InputError(ValueError):
    """Refused input. `key` and `value` say what was given; the message says what is allowed."""

    def __init__(
        self, cause: Phrase, key: str = "", value: str = "", remedy: Remedy | None = None
    ) -> None:
        super().__init__(cause, key, value, remedy)
        self.cause, self.key, self.value, self.remedy = cause, key, value, remedy

    @property
    def phrase(self) -> Phrase:
        if not self.key:
            return self.cause
        return Phrase("error.setting", key=self.key, value=quoted(self.value), cause=self.cause)

    def __str__(self) -> str:
        return Words("en")(self.phrase)
