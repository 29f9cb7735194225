"""The type of a notice: a message about the student's design, which may offer a fix."""

from typing import NamedTuple

from ..inputs import Remedy
from ..words import Phrase


class Notice(NamedTuple):
    """One thing that a student is told."""

    code: str  # its kind, such as "grating-lobes", for the report and for scripts
    text: Phrase  # the message, ready to be translated
    remedy: Remedy | None  # a button that changes the settings to put the matter right
    quiet: bool = False  # whether it is for information, and needs no action
