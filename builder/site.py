"""Assemble the site in dist/: index.html, and the assets that it loads.

An asset is a script whose file name includes a hash of its content. Even data, such as the lessons
and Python itself, is wrapped in a script, because a page that is opened from a disk can load
classic scripts but cannot fetch other files. The asset "app" is the page's main script.

A *bundle* is several source files from js/ or css/, joined and minified by bundle.mjs. The page
runs Python in the browser with Pyodide, which takes a while to start. A *catalogue* holds all the
lab's texts in one language, each under a key such as "ui.close".
"""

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
#: Where the page may be opened from. js/first.js chooses one, to give advice on a missing file.
_PLACES = "web", "computer", "phone"


class Boot(TypedDict):
    """What the page's script knows before Python starts. It is that script's global `BOOT`."""

    assets: dict[str, str]  # each asset's path, by its name
    catalogues: dict[str, dict[str, str]]  # the page's texts, by language and then by key
    colours: dict[str, tuple[str, str]]  # for each role, its light and dark colours
    ramps: dict[str, list[str]]  # the colour scales
    dashes: list[list[int]]  # the dash patterns of lines
    views: tuple[str, ...]  # the names of the tabs
    controls: list[Control]  # what the form needs to build each setting's control
    examples: list[str]  # the names of the designs in the Examples menu
    largestFile: int  # the limit on an imported file, in bytes
    largestZip: int  # the limit on a zip of the site, from which a lecturer makes a package
    plots: tuple[str, ...]  # the names of the three polar plots
    previews: dict[str, str]  # Python's reply for the default design, in base64, by language
    typeface: dict[str, str]  # Lab Sans, which is needed for the first paint
    worker: str  # the source code of the worker that runs Python


class Site(NamedTuple):
    """The built site, in the pieces from which the zips and the single file are made."""

    page: str  # index.html, with <!--scripts--> still to be filled
    scripts: dict[str, str]  # by asset name; "app" starts the page
    files: dict[str, str]  # what the zips hold, by path


def _javascript_literal(value: object) -> str:
    """Write a value as JavaScript that is safe inside <script>.

    The result is ASCII, because some servers declare the wrong encoding for a script.
    """
    return json.dumps(value, separators=(",", ":")).replace("<", r"\u003c")


def _base64(data: bytes) -> str:
    """Encode bytes as base64 text, which a script can hold."""
    return base64.b64encode(data).decode()


def _bundles() -> dict[str, str]:
    """Bundle and minify the scripts and the styles. Return each bundle's text by its name.

    "app" is the main script, "style" is the style sheet, and "pyodide" is Pyodide's own script.
    "worker" runs Python in the background, "solid" draws the 3-D view, and "brotli" decompresses
    assets. "first" prepares the message that is shown if the main script is missing. "offline" is
    the service worker, which stores the site for use without a network.
    """
    sources = [path for name in ("js", "css") for path in sorted((ROOT / name).rglob("*.*"))]
    bundler = Path(__file__).with_name("bundle.mjs")
    inputs = [*sources, bundler, ROOT / "package.json"]
    folder = cached("bundle", inputs, lambda output: node(bundler, output))
    return {path.stem: path.read_text("utf-8") for path in folder.iterdir()}


def _compressed_python(pyodide_script: str) -> dict[str, bytes]:
    """Return the compressed files of Python, its libraries and Pyodide's script, by asset name."""
    parts = {"pyodide": pyodide_script.encode()}
    inputs: list[Path | str] = [pyodide_script, packing.SCRIPT]
    folder = cached("script", inputs, lambda output: packing.pack(output, parts))
    return runtime.packs() | packing.packed(folder)


def _preview(language: str) -> str:
    """Compute Python's reply for the default design, which the page shows while Python starts."""
    request = UpdateRequest(op="update", link="", drawn=None, actions=[], lang=language)
    return _base64(Bridge().answer(request))


def _page_catalogue(language: str) -> dict[str, str]:
    """Return the texts that the page's script needs in one language, by their keys."""
    return {key: text for key, text in catalogue(language).items() if key.startswith(_PAGE_WORDS)}


def _boot(asset_paths: dict[str, str], worker_script: str) -> Boot:
    """Gather the data that is written into the page's main script as `BOOT`."""
    return {
        "assets": asset_paths,
        "catalogues": {language: _page_catalogue(language) for language in LANGUAGES},
        "colours": COLOURS,
        "ramps": RAMPS,
        "dashes": DASHES,
        "views": VIEWS,
        "controls": form.controls(),
        "examples": list(EXAMPLES),
        "largestFile": LARGEST_FILE,
        "largestZip": LARGEST_ZIP,
        "plots": PLOTS,
        "previews": {language: _preview(language) for language in LANGUAGES},
        "typeface": {weight: _base64(file) for weight, file in fonts.latin_and_greek().items()},
        "worker": worker_script,
    }


def _failure_message(name: str, advice: dict[str, str]) -> str:
    """Write the HTML, in every language, that explains one reason why the main script cannot run.

    `name` is the reason: "blocked" or "missing". `advice` maps the catalogue key of each paragraph
    of advice to the HTML attributes of that paragraph, such as ' data-for="phone"'.
    """
    attributes_by_key = {f"ui.{name}": "", **advice}
    paragraphs = []
    for language in LANGUAGES:
        for key, attributes in attributes_by_key.items():
            text = html.escape(Words(language)(key, name="app.js"))
            paragraphs.append(f'<p lang="{language}"{attributes}>{text}</p>')
    return f'<div id="{name}" role="alert">{"".join(paragraphs)}</div>'


def _failure_messages() -> str:
    """Write the HTML that is shown if scripts are blocked, or if the main script is missing."""
    # If scripts are blocked, nothing can detect the device, so the advice for both kinds is shown.
    blocked = _failure_message("blocked", {"ui.blocked.phone": "", "ui.blocked.computer": ""})
    advice_by_place = {f"ui.missing.{place}": f' data-for="{place}"' for place in _PLACES}
    missing = _failure_message("missing", advice_by_place)
    return f'<div id="messages"><h1>Dipole Array Lab</h1>{blocked}{missing}</div>'


def _colour_variables() -> str:
    """Write the CSS that defines a variable for each colour, in the light and the dark theme."""
    light = "".join(f"--{role}:{colour};" for role, (colour, _) in COLOURS.items())
    dark = "".join(f"--{role}:{colour};" for role, (_, colour) in COLOURS.items())
    return ":root{" + light + "}@media(prefers-color-scheme:dark){:root{" + dark + "}}"


def _page(style: str, first_script: str) -> str:
    """Fill in the template index.html, except for its main script."""
    head = f"<style>{_colour_variables()}{style}</style><script>{first_script}</script>"
    page = (ROOT / "index.html").read_text("utf-8").replace("<!--version-->", VERSION)
    # Someone may open the template itself, so it starts in the state "error", with a message that
    # says to run the build. The built page needs other messages, and starts in the state "loading".
    page = re.sub(r"(?s)<!--messages-->.*<!--/messages-->", lambda _: _failure_messages(), page)
    return page.replace('data-state="error"', 'data-state="loading"').replace("<!--head-->", head)


def _asset_path(name: str, script: str) -> str:
    """Return an asset's path in the site. It changes whenever the asset's content does."""
    return f"assets/{name}-{digest([script])}.js"


def _asset_scripts(bundles: dict[str, str]) -> dict[str, str]:
    """Return the script of every asset, by the asset's name."""
    compressed = _compressed_python(bundles["pyodide"])
    data: dict[str, object] = {name: _base64(file) for name, file in compressed.items()}
    data["lessons"] = lessons.course()
    data["glossary"] = lessons.glossary()
    data["font"] = {weight: _base64(file) for weight, file in fonts.thai().items()}
    # An asset hands its data to the page by calling the global function `dipolelabAsset`.
    scripts = {
        name: f'dipolelabAsset("{name}",{_javascript_literal(value)});\n'
        for name, value in data.items()
    }
    scripts["pyodide"] = "/*! Pyodide, MPL-2.0: see licences.html */\n" + scripts["pyodide"]
    scripts |= {name: bundles[name] for name in ("solid", "brotli")}

    # The main script comes last, because it holds the paths of all the other assets.
    asset_paths = {name: _asset_path(name, script) for name, script in scripts.items()}
    boot = _boot(asset_paths, bundles["worker"])
    scripts["app"] = f"const BOOT={_javascript_literal(boot)};\n{bundles['app']}"
    return scripts


def _write_dist(files: dict[str, bytes]) -> None:
    """Replace the contents of dist/ with these files."""
    shutil.rmtree(DIST, ignore_errors=True)
    (DIST / "assets").mkdir(parents=True)
    for path, data in files.items():
        (DIST / path).write_bytes(data)
    (DIST / ".nojekyll").write_bytes(b"")  # tells GitHub Pages to serve the files as they are


def build() -> Site:
    """Build the site, write it to dist/, and return its pieces for packaging."""
    # Write TypeScript declarations of the data that Python gives the page. The page's scripts are
    # type-checked against them.
    types = Boot, Curves, Definition, Lesson, Placement, Question, Replies
    script_types.write(*types, Action=Action, Cell=Cell, Request=Request)
    bundles = _bundles()
    scripts = _asset_scripts(bundles)

    app_path = _asset_path("app", scripts["app"])
    page = _page(bundles["style"], bundles["first"].strip())
    # The main script's path differs in each release, so the page uses it to identify its release.
    page = page.replace("<html ", f'<html data-script="{app_path}" ', 1)
    files = {_asset_path(name, script): script for name, script in scripts.items()}
    files["index.html"] = page.replace("<!--scripts-->", f'<script src="{app_path}"></script>')
    files["licences.html"] = licences.page()
    _write_dist(offline.hosted(files, bundles["offline"]))
    return Site(page, scripts, files)
