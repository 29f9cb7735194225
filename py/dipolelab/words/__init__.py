"""Every word that a user reads, from a catalogue for each language; and numbers as text.

A *catalogue* is a JSON file beside this one, such as en.json. It maps each key to its text, which
may have parameters in braces: "N = {value}".
"""

import itertools
import json
from collections.abc import Iterable
from functools import cache
from pathlib import Path

_FOLDER = Path(__file__).parent
LANGUAGES = tuple(sorted(path.stem for path in _FOLDER.glob("*.json")))


@cache
def catalogue(language: str) -> dict[str, str]:
    """Read the catalogue of a language, such as "th"."""
    entries: dict[str, str] = json.loads((_FOLDER / f"{language}.json").read_bytes())
    return entries


class Phrase:
    """A catalogue key and its parameters, to be translated later. A parameter may be a phrase."""

    def __init__(self, name: str, /, **parameters: object) -> None:
        self.name, self.parameters = name, parameters


class Words:
    """Translates into one language. Call it with a key and its parameters, or with a `Phrase`."""

    def __init__(self, language: str) -> None:
        self.language = language
        self._entries = catalogue(language)

    def __call__(self, name: str | Phrase, /, **parameters: object) -> str:
        if isinstance(name, Phrase):
            return self(name.name, **name.parameters)
        if not parameters:
            return self._entries[name]
        for key, value in parameters.items():
            if isinstance(value, Phrase):
                parameters[key] = self(value)
        return self._entries[name].format_map(parameters)


def in_every_language(phrase: Phrase) -> dict[str, str]:
    """Translate a phrase into each language, so that the page can switch without asking again."""
    return {language: Words(language)(phrase) for language in LANGUAGES}


def fixed(value: float, places: int = 1) -> str:
    """Write a number to a fixed number of places, with a true minus sign, and never as −0."""
    return f"{value:z.{places}f}".replace("-", "−")


def short(value: float, digits: int = 4) -> str:
    """Write a number to a few significant digits, without trailing zeros."""
    rounded = float(f"{value:.{digits}g}")
    return f"{rounded:z.12g}".replace("-", "−")  # formatted again, so that 12000 is not 1.2e+04


def typed(value: float, places: int = 6) -> str:
    """Write a number as it would be typed into a field."""
    return f"{round(float(value), places):z.12g}"


def quoted(text: str, limit: int = 40) -> str:
    """Shorten a user's text, and blank its control characters, for use in a one-line message."""
    shown = "".join(c if c.isprintable() else " " for c in text[:limit])
    return f"{shown}…" if len(text) > limit else shown


def listed(texts: Iterable[str], most: int, between: str = ", ") -> str:
    """Join the first `most` texts, and end with … if there are more."""
    first = list(itertools.islice(texts, most + 1))
    return between.join([*first[:most], "…"] if len(first) > most else first)


def metric_length(metres: float) -> str:
    """Write a length in m, cm or mm, whichever suits its size."""
    if metres >= 1:
        return f"{short(metres, 3)} m"
    if metres >= 1e-2:
        return f"{short(metres / 1e-2, 3)} cm"
    return f"{short(metres / 1e-3, 3)} mm"
