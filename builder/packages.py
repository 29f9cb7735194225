"""The forms in which the site is handed out."""

import zipfile
from pathlib import Path

from .environment import RELEASE
from .site import Site

NAME = "dipole-array-lab"


def _zip(path: Path, files: dict[str, str]) -> None:
    with zipfile.ZipFile(path, "w") as archive:
        for name, text in files.items():
            entry = zipfile.ZipInfo(name)  # undated, so equal sites give equal zips
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, text, zipfile.ZIP_DEFLATED, compresslevel=1)


def write(site: Site) -> None:
    RELEASE.mkdir(exist_ok=True)
    _zip(RELEASE / f"{NAME}.zip", site.files)
