"""Make a SCORM 1.2 package of the lab: the whole course, or chosen lessons as an assignment.

SCORM is the standard by which a learning management system, such as Moodle, runs a web page and
takes marks from it. A package is the zip that a lecturer uploads there. It holds the lab's files,
and a *manifest* that lists them. A package *sets* the lessons that its students are to do.

`build.py scorm` and the page's "For lecturers" both make their packages here.
"""

import hashlib
import io
import re
import zipfile
from collections.abc import Mapping, Sequence
from typing import NamedTuple

NAME = "dipole-array-lab"
_TITLE = "Dipole Array Lab"
_LONGEST_TITLE = 200  # characters: SCORM allows no more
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
#: The start of index.html's root tag, with the attributes that a package must not inherit.
#: `data-hosted` marks the build for a web site of its own, which stores itself for offline use.
#: `data-lessons` is there if the files were taken from another package.
_ROOT_TAG = re.compile(r'<html (?:data-hosted |data-lessons="[^"]*" )*')


class Package(NamedTuple):
    """What a package is called, and which lessons it sets. The default is the whole course."""

    name: str = NAME  # its identifier, and the start of its file's name
    title: str = _TITLE
    lessons: str = ""  # their names, separated by commas; "" means all of them

    @property
    def file_name(self) -> str:
        """The name of the zip file that the lecturer saves."""
        return f"{self.name}-scorm.zip"

    def files(self, site: Mapping[str, str]) -> dict[str, str]:
        """Return the package's files, given the lab's own files in `site`. Both are texts by path.

        The manifest is added, and the page learns its lessons from <html data-lessons="…">.
        """
        paths = sorted(site)
        manifest = _MANIFEST.format(
            name=self.name,
            title=self.title.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"),
            files="\n".join(f'      <file href="{path}"/>' for path in paths),
        )
        files = {"imsmanifest.xml": manifest} | {path: site[path] for path in paths}
        root_tag = f'<html data-lessons="{self.lessons}" '
        files["index.html"] = _ROOT_TAG.sub(root_tag, site["index.html"], count=1)
        return files


def for_lessons(lessons: Sequence[str], titles: Mapping[str, str], title: str = "") -> Package:
    """Name the package that sets some lessons. `titles` gives each lesson's title by its name.

    `title` is the lecturer's own, such as "Week 3". Without it, the package's title lists the
    titles of its lessons.
    """
    printable = "".join(character if character.isprintable() else " " for character in title)
    title = " ".join(printable.split())
    name = "-".join([NAME, *lessons])
    if title:
        # Two weeks may set the same lessons, and their packages still need different identifiers.
        # So a short hash of the title is added. It is a hash of a hash, because packages that are
        # already in use have such identifiers, and a rebuilt one must keep its own.
        name += "-" + hashlib.sha256(hashlib.sha256(title.encode()).digest()).hexdigest()[:6]
    else:
        title = f"{_TITLE}: {'; '.join(titles[lesson] for lesson in lessons)}"
    return Package(name, title[:_LONGEST_TITLE], ",".join(lessons))


def zipped(files: Mapping[str, str]) -> bytes:
    """Compress files into a zip. It holds no dates, so the same files give the same zip."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for path, text in files.items():
            entry = zipfile.ZipInfo(path)
            entry.external_attr = 0o100644 << 16  # an ordinary file that anyone may read
            archive.writestr(entry, text, zipfile.ZIP_DEFLATED, compresslevel=6)
    return buffer.getvalue()
