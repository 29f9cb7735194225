"""Write the site in the forms to be handed out: a zip, a SCORM 1.2 package and one HTML file."""

import html
from pathlib import Path

from dipolelab.course.package import NAME, Package, zipped

from .environment import RELEASE
from .site import Site


def _single_file(site: Site) -> str:
    """Return the whole site as one HTML page, with its scripts and its licences inside it."""
    for name, script in site.scripts.items():
        # Either of these texts would change where the browser thinks that the script ends.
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
    # `data-single` tells the page to take its other scripts from itself, and not from files.
    page = site.page.replace("<html ", "<html data-single ", 1)
    return page.replace("<!--scripts-->", "".join(parts))


def write_scorm(site_files: dict[str, str], package: Package, folder: Path = RELEASE) -> Path:
    """Write a SCORM package, which is a zip that a course site can grade, and return its path.

    `package` gives its title and its lessons. By default it has the whole course.
    """
    folder.mkdir(exist_ok=True)
    path = folder / package.file_name
    path.write_bytes(zipped(package.files(site_files)))
    return path


def write(site: Site) -> None:
    """Write the zip, the SCORM package of the whole course, and the single file to release/."""
    RELEASE.mkdir(exist_ok=True)
    (RELEASE / f"{NAME}.zip").write_bytes(zipped(site.files))
    write_scorm(site.files, Package())
    (RELEASE / f"{NAME}.html").write_bytes(_single_file(site).encode())
