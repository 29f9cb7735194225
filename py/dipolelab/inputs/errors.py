"""The one exception for input that is refused."""

from collections.abc import Mapping

from ..words import Phrase, Words, quoted

#: A button's label, and the edits that would put the input right.
Remedy = tuple[Phrase, Mapping[str, str | None]]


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
