"""Write the site in the forms to be handed out: a zip, a SCORM 1.2 package and one HTML file."""

import html
from pathlib import Path

from dipolelab.course.package import NAME, Package, zipped

from .environment import RELEASE
from .site import Site


def _single_file(site: Site) -> str:
    """Return the whole site as one HTML page, with its scripts and its licences inside it."""
    for name, script in site.scripts.items():
        if "</script" in script.lower() or "<!--" in script:
            raise SystemExit(f"The {name} script cannot be put inside a <script> element.")
    # The main script comes first, so that the page shows while the rest is still being read.
    # The other scripts are stored as plain text, so that none runs until the page needs it.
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
    """Write the site's files as a SCORM package for a course site, and return the zip's path."""
    folder.mkdir(exist_ok=True)
    path = folder / package.file_name
    path.write_bytes(zipped(package.files(site)))
    return path


def write(site: Site) -> None:
    """Write the zip, the SCORM package of the whole course, and the single file to release/."""
    RELEASE.mkdir(exist_ok=True)
    (RELEASE / f"{NAME}.zip").write_bytes(zipped(site.files))
    write_scorm(site.files, Package())
    (RELEASE / f"{NAME}.html").write_bytes(_single_file(site).encode())
