"""A sentence about a design, and the edits that would change it."""

from typing import NamedTuple

from ..inputs.link import Edits
from ..words import Phrase


class Notice(NamedTuple):
    code: str
    text: Phrase
    remedy: Phrase
    edits: Edits
    quiet: bool = False
