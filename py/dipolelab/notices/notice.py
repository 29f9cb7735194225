"""A sentence about a design, and the edits that would change it."""

from typing import NamedTuple

from ..inputs import Remedy
from ..words import Phrase


class Notice(NamedTuple):
    code: str
    text: Phrase
    remedy: Remedy | None
    quiet: bool = False
