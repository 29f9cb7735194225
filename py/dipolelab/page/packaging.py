"""Make a SCORM package of the lessons that a lecturer chooses, from the lab's own files.

A SCORM package is a zip that a course site, such as Moodle, can run and take marks from. The *site*
is the lab's own files, as texts by path. The page sends them if it can read them. It cannot if it
was opened from a disk, or is the single-file build. The lecturer then supplies one of the zips in
which the lab is released.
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
    scorm_package = package.for_lessons(request["lessons"], request["titles"], request["title"])
    file = package.zipped(scorm_package.files(site))
    return {"name": _file_name(request["title"]) or scorm_package.file_name, "file": file}


def _file_name(title: str) -> str:
    """Name the file after the package's title, or return "" if the title has no words."""
    words = re.findall(r"[\w\u0e00-\u0e7f]+", title[:60])  # \w alone would drop Thai vowel marks
    return f"{'-'.join(words)}-scorm.zip" if words else ""


def _site_in_zip(data: bytes, paths: list[str]) -> dict[str, str]:
    """Read the lab's files from one of its release's zips. `paths` are those that it must hold."""
    too_large = InputError(Phrase("error.file-size", limit=LARGEST_ZIP // 1_000_000))
    if len(data) > LARGEST_ZIP:
        raise too_large
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            # If the lecturer unpacked the zip and zipped its folder, every path has a prefix. So
            # only the end of each path is compared.
            entries = {
                path: entry
                for entry in archive.infolist()
                for path in paths
                if f"/{entry.filename}".endswith(f"/{path}")
            }
            # Some files' names depend on their content, so another version's zip lacks those names.
            if len(entries) < len(paths):
                raise InputError(Phrase("error.package.other-version"))
            if sum(entry.file_size for entry in entries.values()) > LARGEST_ZIP:
                raise too_large
            return {path: archive.read(entry).decode() for path, entry in entries.items()}
    except (zipfile.BadZipFile, zlib.error, UnicodeDecodeError, EOFError, RuntimeError):
        # RuntimeError is how zipfile rejects a password, or a compression that it does not know.
        raise InputError(Phrase("error.package.not-zip")) from None
