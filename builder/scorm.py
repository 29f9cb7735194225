"""Write a SCORM 1.2 package that shows and scores only the chosen lessons."""

import argparse
from collections.abc import Sequence

from dipolelab.course import assignment, package

from . import lessons


def asked_for(arguments: Sequence[str]) -> package.Package:
    """Return the package that the arguments of `build.py scorm` describe."""
    titles = {
        lesson["name"]: lesson["text"]["en"][lessons.INTRODUCTION]["title"]
        for lesson in lessons.course()
    }
    parser = argparse.ArgumentParser(prog="build.py scorm", description=__doc__)
    parser.add_argument("--lessons", required=True, help=f"some of {','.join(titles)}")
    parser.add_argument("--title", default="", help="what the LMS calls the activity")
    given = parser.parse_args(arguments)
    chosen, unknown = assignment.chosen(given.lessons, list(titles))
    if unknown or not given.lessons.strip(" ,;"):
        parser.error(
            f"no lesson is named “{' '.join(unknown[:1])}”. There are: {', '.join(titles)}"
        )
    return package.for_lessons(chosen, titles, given.title)
