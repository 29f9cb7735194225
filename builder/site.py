"""Assemble the site: index.html, and classic scripts named by their content."""

import base64
import html
import json
import re
import shutil
from pathlib import Path
from typing import NamedTuple, TypedDict

from dipolelab.course.content import Definition, Lesson
from dipolelab.inputs.encoding import LARGEST_FILE
from dipolelab.inputs.examples import EXAMPLES
from dipolelab.inputs.settings import VIEWS
from dipolelab.model.results import PLOTS
from dipolelab.page import form
from dipolelab.page.bridge import Bridge
from dipolelab.page.packaging import LARGEST_ZIP
from dipolelab.page.protocol import (
    Action,
    Control,
    Curves,
    Question,
    Replies,
    Request,
    UpdateRequest,
)
from dipolelab.version import VERSION
from dipolelab.views.palette import COLOURS, DASHES, RAMPS
from dipolelab.views.scene import Cell, Placement
from dipolelab.words import LANGUAGES, Words, catalogue

from . import fonts, lessons, licences, offline, packing, runtime, script_types
from .environment import DIST, ROOT, cached, digest, node

#: The catalogue entries that the page's own script needs, by prefix.
_PAGE_WORDS = ("ui.", "field.", "option.", "group.", "example.", "plot.", "view.")
_PLACES = "web", "computer", "phone"  # from which the page is opened: see js/first.js


class Boot(TypedDict):
    """What the page's script knows before Python starts."""

    assets: dict[str, str]
    catalogues: dict[str, dict[str, str]]
    colours: dict[str, tuple[str, str]]
    ramps: dict[str, list[str]]
    dashes: list[list[int]]
    views: tuple[str, ...]
    controls: list[Control]
    examples: list[str]
    largestFile: int
    largestZip: int
    plots: tuple[str, ...]
    previews: dict[str, str]
    typeface: dict[str, str]  # Lab Sans, which is needed for the first paint
    worker: str


class Site(NamedTuple):
    page: str  # index.html, with <!--scripts--> still to be filled
    scripts: dict[str, str]  # by asset name; "app" starts the page
    files: dict[str, str]  # what the zips hold, by path


def _literal(value: object) -> str:
    """JavaScript for a value: ASCII, since hosts mislabel encodings, and safe inside <script>."""
    return json.dumps(value, separators=(",", ":")).replace("<", r"\u003c")


def _base64(data: bytes) -> str:
    return base64.b64encode(data).decode()


def _bundles() -> dict[str, str]:
    sources = [path for name in ("js", "css") for path in sorted((ROOT / name).rglob("*.*"))]
    script = Path(__file__).with_name("bundle.mjs")
    folder = cached("bundle", [*sources, script, ROOT / "package.json"], lambda f: node(script, f))
    return {path.stem: path.read_text("utf-8") for path in folder.iterdir()}


def _packs(pyodide: str) -> dict[str, bytes]:
    """The runtime, with Pyodide's own script."""
    parts = {"pyodide": pyodide.encode()}
    folder = cached("script", [pyodide, packing.SCRIPT], lambda f: packing.pack(f, parts))
    return runtime.packs() | packing.packed(folder)


def _preview(language: str) -> str:
    """The reply for the default design, which the page shows while Python starts."""
    request = UpdateRequest(op="update", link="", drawn=None, actions=[], lang=language)
    return _base64(Bridge().answer(request))


def _boot(paths: dict[str, str], worker: str) -> Boot:
    return {
        "assets": paths,
        "catalogues": {
            code: {
                key: text for key, text in catalogue(code).items() if key.startswith(_PAGE_WORDS)
            }
            for code in LANGUAGES
        },
        "colours": COLOURS,
        "ramps": RAMPS,
        "dashes": DASHES,
        "views": VIEWS,
        "controls": form.controls(),
        "examples": list(EXAMPLES),
        "largestFile": LARGEST_FILE,
        "largestZip": LARGEST_ZIP,
        "plots": PLOTS,
        "previews": {code: _preview(code) for code in LANGUAGES},
        "typeface": {weight: _base64(file) for weight, file in fonts.latin_and_greek().items()},
        "worker": worker,
    }


def _message(name: str, advice: dict[str, str]) -> str:
    """For when the page's script cannot run. Each piece of advice has its key and attributes."""
    parts = {f"ui.{name}": "", **advice}
    lines = (
        f'<p lang="{code}"{more}>{html.escape(Words(code)(key, name="app.js"))}</p>'
        for code in LANGUAGES
        for key, more in parts.items()
    )
    return f'<div id="{name}" role="alert">{"".join(lines)}</div>'


def _page(style: str, first: str) -> str:
    light, dark = ("".join(f"--{k}:{pair[i]};" for k, pair in COLOURS.items()) for i in (0, 1))
    head = (
        f"<style>:root{{{light}}}@media(prefers-color-scheme:dark){{:root{{{dark}}}}}{style}</style>"
        f"<script>{first}</script>"
    )
    # With no script, the device is unknown.
    blocked = _message("blocked", dict.fromkeys(("ui.blocked.phone", "ui.blocked.computer"), ""))
    missing = _message("missing", {f"ui.missing.{at}": f' data-for="{at}"' for at in _PLACES})
    messages = f'<div id="messages"><h1>Dipole Array Lab</h1>{blocked}{missing}</div>'
    page = (ROOT / "index.html").read_text("utf-8").replace("<!--version-->", VERSION)
    page = re.sub(r"(?s)<!--messages-->.*<!--/messages-->", lambda _: messages, page)
    return page.replace('data-state="error"', 'data-state="loading"').replace("<!--head-->", head)


def _path(name: str, script: str) -> str:
    return f"assets/{name}-{digest([script])}.js"


def build() -> Site:
    types = Boot, Curves, Definition, Lesson, Placement, Question, Replies
    script_types.write(*types, Action=Action, Cell=Cell, Request=Request)
    bundles = _bundles()
    packs = _packs(bundles["pyodide"])
    values: dict[str, object] = {name: _base64(data) for name, data in packs.items()}
    values["lessons"], values["glossary"] = lessons.course(), lessons.glossary()
    values["font"] = {weight: _base64(file) for weight, file in fonts.thai().items()}
    scripts = {name: f'dipolelabAsset("{name}",{_literal(v)});\n' for name, v in values.items()}
    scripts["pyodide"] = "/*! Pyodide, MPL-2.0: see licences.html */\n" + scripts["pyodide"]
    scripts |= {name: bundles[name] for name in ("solid", "brotli")}
    boot = _boot({name: _path(name, script) for name, script in scripts.items()}, bundles["worker"])
    scripts["app"] = f"const BOOT={_literal(boot)};\n{bundles['app']}"

    app_path = _path("app", scripts["app"])
    page = _page(bundles["style"], bundles["first"].strip())
    page = page.replace("<html ", f'<html data-script="{app_path}" ', 1)
    start = f'<script src="{app_path}"></script>'
    files = {_path(name, script): script for name, script in scripts.items()}
    files["index.html"] = page.replace("<!--scripts-->", start)
    files["licences.html"] = licences.page()
    shutil.rmtree(DIST, ignore_errors=True)
    (DIST / "assets").mkdir(parents=True)
    for path, data in {**offline.hosted(files, bundles["offline"]), ".nojekyll": b""}.items():
        (DIST / path).write_bytes(data)
    return Site(page, scripts, files)
