"""The forms in which the site is handed out: a zip, a SCORM 1.2 package, and one HTML file."""

import html
import zipfile
from pathlib import Path

from .environment import RELEASE
from .site import Site

NAME = "dipole-array-lab"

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
      <title>Dipole Array Lab</title>
      <item identifier="lessons" identifierref="lab">
        <title>Dipole Array Lab</title>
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


def _zip(path: Path, files: dict[str, str]) -> None:
    with zipfile.ZipFile(path, "w") as archive:
        for name, text in files.items():
            entry = zipfile.ZipInfo(name)  # undated, so equal sites give equal zips
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, text, zipfile.ZIP_DEFLATED, compresslevel=1)


def _scorm(site: Site) -> dict[str, str]:
    listed = "\n".join(f'      <file href="{name}"/>' for name in site.files)
    manifest = _MANIFEST.format(name=NAME, files=listed)
    return {"imsmanifest.xml": manifest, **site.files}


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


def write(site: Site) -> None:
    RELEASE.mkdir(exist_ok=True)
    _zip(RELEASE / f"{NAME}.zip", site.files)
    _zip(RELEASE / f"{NAME}-scorm.zip", _scorm(site))
    (RELEASE / f"{NAME}.html").write_bytes(_single_file(site).encode())
