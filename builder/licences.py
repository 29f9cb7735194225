"""The page of licences that every built form carries."""

import html
import re
import zipfile
from collections.abc import Iterator
from importlib import metadata

from . import wheels
from .environment import MODULES, ROOT


def _installed(name: str) -> str:
    """The licence text that a package in the virtual environment carries."""
    file = next(file for file in metadata.files(name) or () if file.name == "LICENSE")
    return file.read_text(encoding="utf-8")


def _sections() -> Iterator[tuple[str, str]]:
    yield "Dipole Array Lab", (ROOT / "LICENSE").read_text("utf-8")
    yield "What this build contains", (ROOT / "NOTICES.md").read_text("utf-8")
    yield f"Pyodide {wheels.version()}", _installed("pathspec")
    yield "CPython", _installed("typing-extensions")
    for name in ("three", "@fontsource/noto-sans-thai"):
        yield name, (MODULES / name / "LICENSE").read_text("utf-8")
    yield "brotli-dec-wasm", (MODULES / "brotli-dec-wasm/LICENSE-MIT.txt").read_text("utf-8")
    # Its own file is only a notice; TypeScript's is the full text of the same licence.
    apache = (MODULES / name for name in ("idb-keyval/LICENCE", "typescript/LICENSE"))
    yield "idb-keyval", "\n\n".join(path.read_text("utf-8") for path in apache)
    for wheel in wheels.fetch(wheels.locked()):
        with zipfile.ZipFile(wheel) as archive:
            for name in archive.namelist():
                if re.search(r"(LICENSE|COPYING)[^/]*$", name):
                    yield name, archive.read(name).decode(errors="replace")


def page() -> str:
    body = "".join(
        f"<h2>{html.escape(title)}</h2><pre>{html.escape(text)}</pre>"
        for title, text in _sections()
    )
    return (
        '<!doctype html><html lang="en"><meta charset="utf-8"><title>Licences</title>'
        '<meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">'
        "<style>body{font-family:system-ui;max-width:50em;margin:auto;padding:1em}"
        f"pre{{white-space:pre-wrap}}h2{{overflow-wrap:anywhere}}</style><h1>Licences</h1>{body}"
    )
