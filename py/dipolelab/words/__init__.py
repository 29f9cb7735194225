"""Every word that a user reads, from a catalogue for each language; and numbers as text."""

import itertools
import json
from collections.abc import Iterable
from functools import cache
from pathlib import Path

_FOLDER = Path(__file__).parent
LANGUAGES = tuple(sorted(path.stem for path in _FOLDER.glob("*.json")))


@cache
def catalogue(language: str) -> dict[str, str]:
    entries: dict[str, str] = json.loads((_FOLDER / f"{language}.json").read_bytes())
    return entries


class Phrase:
    """Words to be put into a language later. Parameters are text or other phrases."""

    def __init__(self, name: str, /, **parameters: object) -> None:
        self.name, self.parameters = name, parameters


class Words:
    """Call it with a catalogue key and its parameters, or with a phrase."""

    def __init__(self, language: str) -> None:
        self.language = language
        self._entries = catalogue(language)

    def __call__(self, name: str | Phrase, /, **parameters: object) -> str:
        if isinstance(name, Phrase):
            return self(name.name, **name.parameters)
        if not parameters:
            return self._entries[name]
        said = {key: self(v) if isinstance(v, Phrase) else v for key, v in parameters.items()}
        return self._entries[name].format_map(said)


def in_every_language(phrase: Phrase) -> dict[str, str]:
    """Translate a phrase into each language, so that the page can switch without asking again."""
    return {language: Words(language)(phrase) for language in LANGUAGES}


def fixed(value: float, places: int = 1) -> str:
    """A number for reading: a true minus sign, and never −0."""
    return f"{value:z.{places}f}".replace("-", "−")


def short(value: float, digits: int = 4) -> str:
    """A number for reading, without trailing zeros."""
    return f"{float(f'{value:.{digits}g}'):z.12g}".replace("-", "−")


def typed(value: float, places: int = 6) -> str:
    """A number as it would be typed into a field."""
    return f"{round(float(value), places):z.12g}"


def quoted(text: str, limit: int = 40) -> str:
    """Users' text, made safe for a one-line message."""
    shown = "".join(c if c.isprintable() else " " for c in text[:limit])
    return f"{shown}…" if len(text) > limit else shown


def listed(texts: Iterable[str], most: int, between: str = ", ") -> str:
    """The first few texts, and … if there are more."""
    first = list(itertools.islice(texts, most + 1))
    return between.join([*first[:most], "…"] if len(first) > most else first)


def metric_length(metres: float) -> str:
    """A length in m, cm or mm, whichever suits its size."""
    if metres >= 1:
        return f"{short(metres, 3)} m"
    if metres >= 1e-2:
        return f"{short(metres / 1e-2, 3)} cm"
    return f"{short(metres / 1e-3, 3)} mm"
