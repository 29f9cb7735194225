"""SCORM 1.2 packages: the whole course, or chosen lessons as an assignment."""

import argparse
import html
from collections.abc import Sequence
from typing import NamedTuple

from dipolelab.course import assignment

from . import lessons
from .environment import digest
from .site import NAME

_TITLE = "Dipole Array Lab"
# Moodle keeps students' attempts across a new upload only if the item keeps its identifier.
_MANIFEST = """<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="{name}" version="1.0"
    xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
    xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>{title}</title>
      <item identifier="lessons" identifierref="lab">
        <title>{title}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="lab" type="webcontent" adlcp:scormtype="sco" href="index.html">
{files}
    </resource>
  </resources>
</manifest>
"""


class Package(NamedTuple):
    name: str = NAME  # its identifier, and the start of its file's name
    title: str = _TITLE
    lessons: str = ""  # all

    def files(self, site: dict[str, str]) -> dict[str, str]:
        listed = "\n".join(f'      <file href="{name}"/>' for name in site)
        manifest = _MANIFEST.format(name=self.name, title=html.escape(self.title), files=listed)
        page = site["index.html"].replace("<html ", f'<html data-lessons="{self.lessons}" ', 1)
        return {"imsmanifest.xml": manifest, **site, "index.html": page}


def asked_for(arguments: Sequence[str]) -> Package:
    """The package that `build.py scorm` was asked for."""
    titles = {lesson["name"]: lesson["text"]["en"][""]["title"] for lesson in lessons.course()}
    parser = argparse.ArgumentParser(prog="build.py scorm", description=__doc__)
    parser.add_argument("--lessons", required=True, help=f"some of {','.join(titles)}")
    parser.add_argument("--title", default="", help="what the LMS calls the activity")
    given = parser.parse_args(arguments)
    chosen, unknown = assignment.chosen(given.lessons, list(titles))
    if unknown or not given.lessons.strip(" ,;"):
        parser.error(
            f"no lesson is named “{' '.join(unknown[:1])}”. There are: {', '.join(titles)}"
        )
    title = (
        " ".join(given.title.split()) or f"{_TITLE}: {'; '.join(titles[name] for name in chosen)}"
    )
    label = "-".join(chosen) + (f"-{digest([title])[:6]}" if given.title else "")
    return Package(f"{NAME}-{label}", title[:200], ",".join(chosen))  # SCORM allows no longer title
