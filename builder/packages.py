"""The forms in which the site is handed out: a zip, a SCORM 1.2 package, and one HTML file."""

import html
import zipfile
from pathlib import Path

from .environment import RELEASE
from .scorm import Package
from .site import NAME, Site


def _zip(path: Path, files: dict[str, str]) -> None:
    with zipfile.ZipFile(path, "w") as archive:
        for name, text in files.items():
            entry = zipfile.ZipInfo(name)  # undated, so equal sites give equal zips
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, text, zipfile.ZIP_DEFLATED, compresslevel=6)


def _single_file(site: Site) -> str:
    """The app's script comes first, so that the page shows while the rest is still being read."""
    for name, script in site.scripts.items():
        if "</script" in script.lower() or "<!--" in script:
            raise SystemExit(f"The {name} script cannot be put inside a <script> element.")
    parts = [f"<script>{site.scripts['app']}</script>"]
    parts += [
        f'<script type="text/plain" id="asset-{name}">{script}</script>'
        for name, script in site.scripts.items()
        if name != "app"
    ]
    parts.append(
        f'<template id="licence-page">{html.escape(site.files["licences.html"])}</template>'
    )
    page = site.page.replace("<html ", "<html data-single ", 1)
    return page.replace("<!--scripts-->", "".join(parts))


def write_scorm(site: dict[str, str], package: Package, folder: Path = RELEASE) -> Path:
    folder.mkdir(exist_ok=True)
    _zip(path := folder / f"{package.name}-scorm.zip", package.files(site))
    return path


def write(site: Site) -> None:
    RELEASE.mkdir(exist_ok=True)
    _zip(RELEASE / f"{NAME}.zip", site.files)
    write_scorm(site.files, Package())
    (RELEASE / f"{NAME}.html").write_bytes(_single_file(site).encode())
