"""The one exception for input that is refused."""

from ..words import Phrase, Words, quoted


class InputError(ValueError):
    """Refused input. `key` and `value` say what was given; the message says what is allowed."""

    def __init__(
        self, cause: Phrase, key: str = "", value: str = "", remedy: dict[str, str] | None = None
    ) -> None:
        super().__init__(cause, key, value, remedy)
        self._cause, self.key, self.value, self._remedy = cause, key, value, remedy

    def __str__(self) -> str:
        return explain(self, Words("en"))


def explain(error: InputError, words: Words) -> str:
    """The message in a language."""
    if not error.key:
        return words(error._cause)
    return words("error.setting", key=error.key, value=quoted(error.value), cause=error._cause)


def remedy(error: InputError, words: Words) -> tuple[str, dict[str, str]] | None:
    """A button's label, and the edits that would put the input right."""
    if error._remedy is None:
        return None
    return words(f"{error._cause.name}.remedy", **error._cause.parameters), error._remedy
