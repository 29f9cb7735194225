"""Make a week's SCORM package for a lecturer, from the files of the lab that they have open.

A SCORM package is a zip that a course site, such as Moodle, can run and take marks from. The *site*
is the lab's own files, as texts by path. The page sends them if it can read them. Otherwise the
lecturer supplies one of the zips in which the lab is released.
"""

import io
import re
import zipfile
import zlib
from binascii import a2b_base64

from ..course import package
from ..inputs import InputError
from ..words import Phrase, Words
from .protocol import Packaged, PackageRequest

LARGEST_ZIP = 30_000_000  # bytes, packed or unpacked: over twice the size of the lab


def make_package(request: PackageRequest) -> Packaged:
    """Return the package, or the reason why the lecturer's zip cannot be used for it."""
    try:
        site = request["site"] or _site_in_zip(a2b_base64(request["zip"]), request["paths"])
    except InputError as error:
        return {"error": Words(request["lang"])(error.phrase)}
    week = package.for_lessons(request["lessons"], request["titles"], request["title"])
    file = package.zipped(week.files(site))
    return {"name": _file_name(request["title"]) or week.file_name, "file": file}


def _file_name(title: str) -> str:
    """Name the file after the title, so that it is easy to tell from the release's own zips."""
    words = re.findall(r"[\w\u0e00-\u0e7f]+", title[:60])  # \w alone would drop Thai vowel marks
    return f"{'-'.join(words)}-scorm.zip" if words else ""


def _site_in_zip(data: bytes, paths: list[str]) -> dict[str, str]:
    """Read the lab's files from one of its release's zips. `paths` are those that it must hold."""
    too_large = InputError(Phrase("error.file-size", limit=LARGEST_ZIP // 1_000_000))
    if len(data) > LARGEST_ZIP:
        raise too_large
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            # A folder that was zipped again has its files one level down, so only the ends count.
            entries = {
                path: entry
                for entry in archive.infolist()
                for path in paths
                if f"/{entry.filename}".endswith(f"/{path}")
            }
            # An asset is named by its content, so a zip from another version lacks some of them.
            if len(entries) < len(paths):
                raise InputError(Phrase("error.package.other-version"))
            if sum(entry.file_size for entry in entries.values()) > LARGEST_ZIP:
                raise too_large
            return {path: archive.read(entry).decode() for path, entry in entries.items()}
    except (zipfile.BadZipFile, zlib.error, UnicodeDecodeError, EOFError, RuntimeError):
        # RuntimeError is how zipfile rejects a password, or a compression that it does not know.
        raise InputError(Phrase("error.package.not-zip")) from None
