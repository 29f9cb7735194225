"""A sentence about a design, and the edits that would change it."""

from typing import NamedTuple

from ..inputs import Remedy
from ..words import Phrase


class Notice(NamedTuple):
    """One thing that a student is told."""

    code: str  # its kind, which the report and the page's hooks show
    text: Phrase
    remedy: Remedy | None  # a button that changes the settings to put the matter right
    quiet: bool = False  # whether it is for information, and needs no action
