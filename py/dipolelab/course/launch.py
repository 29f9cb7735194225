"""What the page knows when a learning management system (LMS), such as Moodle, opens the lab.

These types are apart from `lms.py`, so that the page can start without loading that module.
"""

from typing import Literal, TypedDict

#: The LMS's named values, by their names in SCORM without "cmi.", such as "core.score.raw".
Elements = dict[str, str]


class Launch(TypedDict):
    """One opening of the lab by an LMS."""

    #: A "review" opens an attempt that the LMS has closed. A "preview" is no attempt at all.
    mode: Literal["graded", "review", "preview"]
    read: Elements  # what the LMS held at the launch
    written: Elements  # what this page has set since then
