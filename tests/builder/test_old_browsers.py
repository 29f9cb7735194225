"""The oldest supported browsers cannot be run here, so the code is read instead.

The features that it uses are looked up by name in MDN's browser compatibility data.
"""

import json
import re
from collections import defaultdict
from functools import cache

import pytest

from builder.environment import DIST, MODULES, ROOT
from dipolelab.words import LANGUAGES, catalogue

Version = tuple[int, ...]
NEVER: Version = (9999,)

#: The classes whose methods are checked. Rarer ones have methods with names like the lab's own.
COMMON_CLASS = re.compile(
    r"javascript\.builtins\.\w+"
    r"|api\.(\w*Element|Node|Document|Blob|Response|URLSearchParams|CanvasRenderingContext2D)"
)

#: Features that are newer than a supported browser, and why the lab works without each of them.
OPTIONAL = {
    "css.at-rules.page": "A printed sheet gets the browser's own margins.",
    "css.properties.align-content.safe": "The notes beside a figure are not centred.",
    "css.properties.break-after.avoid": "A printed heading can be the last line of a page.",
    "css.properties.overflow-anchor": "Such a browser has no scroll anchoring to turn off.",
    "css.properties.overflow-anchor.none": "Such a browser has no scroll anchoring to turn off.",
    "css.properties.scrollbar-width": "The row of tabs shows a scroll bar.",
    "css.properties.scrollbar-width.none": "The row of tabs shows a scroll bar.",
    "css.properties.scrollbar-width.thin": "A view's row of buttons has a wider scroll bar.",
    "css.properties.text-wrap": "The lines of a group's summary are less even.",
    "css.properties.text-wrap.balance": "The lines of a group's summary are less even.",
    "javascript.builtins.Uint8Array.fromBase64": "js/bridge/bytes.js has a fallback.",
}

#: Features that a search for names cannot find.
ALSO_NEEDED = {
    "api.Worker.Worker.ecmascript_modules",
    "api.WebGL2RenderingContext",
    "html.elements.dialog",
    "mathml.elements.math",
    "webassembly.BigInt-to-i64-integration",
    "webassembly.bulk-memory-operations",
    "webassembly.exception-handling",
    "webassembly.reference-types",
}


def targets() -> dict[str, str]:
    """Return the oldest supported version of each browser, as builder/bundle.mjs states it."""
    script = (ROOT / "builder/bundle.mjs").read_text("utf-8")
    return dict(re.findall(r'"(chrome|firefox|safari)([\d.]+)"', script))


def style() -> str:
    """Return the style sheet of the built page."""
    return re.search(r"(?s)<style>(.*)</style>", (DIST / "index.html").read_text("utf-8"))[1]


def scripts() -> str:
    """Return the lab's own JavaScript, without its comments."""
    source = "\n".join(path.read_text("utf-8") for path in (ROOT / "js").rglob("*.js"))
    return re.sub(r"(?s)/\*.*?\*/|(?<!\S)//[^\n]*", "", source)


@cache
def support_table() -> dict[str, dict]:
    """Return MDN's support statements for each feature, by a name like "css.selectors.has"."""
    data = json.loads((MODULES / "@mdn/browser-compat-data/data.json").read_bytes())
    areas = "api", "css", "html", "javascript", "mathml", "webassembly"
    waiting = [(area, data[area]) for area in areas]
    table = {}
    while waiting:
        name, entry = waiting.pop()
        for key, child in entry.items():
            if key == "__compat":
                table[name] = child["support"]
            else:
                waiting.append((f"{name}.{key}", child))
    return table


def parse_version(text: str) -> Version:
    """Turn "16.4" into (16, 4). MDN writes "≤37" where it does not know the exact version."""
    return tuple(int(part) for part in text.removeprefix("≤").split("."))


def first_version(feature: str, browser: str) -> Version:
    """Return the first version that has a feature under its standard name, with no flag."""
    statements = support_table()[feature][browser]
    if not isinstance(statements, list):
        statements = [statements]
    versions = []
    for statement in statements:
        is_released = statement["version_added"] not in (False, "preview")
        is_standard = statement.keys().isdisjoint({"flags", "prefix", "alternative_name"})
        if is_released and is_standard:
            versions.append(parse_version(statement["version_added"]))
    return min(versions, default=NEVER)


def too_new(features: set[str], browsers: dict[str, str]) -> set[str]:
    """Return the features that at least one of the given browser versions lacks."""
    return {
        feature
        for feature in features
        for browser, version in browsers.items()
        if first_version(feature, browser) > parse_version(version)
    }


def css_features(css: str) -> set[str]:
    """Find the at-rules, selectors, properties, keywords and functions in minified CSS."""
    names = {f"css.at-rules.{name}" for name in re.findall(r"@([a-z-]+)", css)}
    for selector in re.findall(r"(?<![^{};])([^{};@]+)\{", css):
        names |= {f"css.selectors.{name}" for name in re.findall(r":([a-z-]+)", selector)}
    for name, value in re.findall(r"[{;]([a-z-]+):([^{};]+)(?=[;}])", css):
        names.add(f"css.properties.{name}")
        value = re.sub(r"var\(--[\w-]+", "", value)
        for keyword in re.findall(r"[a-z][a-z-]*", value):
            names.add(f"css.properties.{name}.{keyword}")
        for function in re.findall(r"([a-z-]+)\(", value):
            names |= {f"css.types.{group}{function}" for group in ("", "color.", "gradient.")}
    return names & support_table().keys()


def script_features(script: str, browsers: dict[str, str]) -> set[str]:
    """Find the classes, static members and methods that JavaScript source uses.

    The class of `x` in `x.union()` is not known. So a method counts only if it is too new for the
    given browsers in every common class that has a method of that name.
    """
    names = set()
    for area in ("api", "javascript.builtins"):
        names |= {f"{area}.{name}" for name in re.findall(r"\bnew ([A-Z]\w+)", script)}
        for owner, member in re.findall(r"\b([A-Z]\w+)\.(\w+)", script):
            names |= {f"{area}.{owner}.{member}", f"{area}.{owner}.{member}_static"}
    for owner, member in re.findall(r"\b(document|navigator|window)\.(\w+)", script):
        names.add(f"api.{owner.title()}.{member}")

    features_by_method = defaultdict(set)
    for feature in support_table():
        owner, _, member = feature.rpartition(".")
        if COMMON_CLASS.fullmatch(owner):
            features_by_method[member].add(feature)
    own_methods = set(re.findall(r"(?m)^ +(?:async )?(\w+)\(.*\) \{$", script))
    own_methods.add("dispose")  # This is the method of three.js, not that of DisposableStack.
    for method in set(re.findall(r"\.(\w+)\(", script)) - own_methods:
        candidates = features_by_method[method]
        if too_new(candidates, browsers) == candidates:
            names |= candidates
    return names & support_table().keys()


def named_versions(text: str) -> dict[str, str]:
    """Return the version that a text gives for each browser."""
    pairs = re.findall(r"(Chrome|Firefox|Safari)\s+(\d+(?:\.\d+)?)", text)
    return {name.lower(): version for name, version in pairs}


def test_the_manual_names_the_browsers_that_the_bundle_targets():
    manual = (ROOT / "docs/hosting.md").read_text("utf-8")
    sentences = re.split(r"\.\s", manual)
    assert len(targets()) == 3
    assert targets() in [named_versions(sentence) for sentence in sentences]


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_failure_message_names_the_browsers_that_the_bundle_targets(language):
    assert named_versions(catalogue(language)["ui.failed"]) == targets()


def test_the_oldest_browsers_have_every_feature_that_is_needed():
    used = css_features(style()) | script_features(scripts(), targets()) | ALSO_NEEDED
    assert too_new(used, targets()) - OPTIONAL.keys() == set()


def test_has_is_too_new_for_firefox_120():
    features = css_features("dialog:has(#preview){width:1px}")
    assert too_new(features, {"firefox": "120"}) == {"css.selectors.has"}
    assert too_new(features, {"firefox": "121"}) == set()


@pytest.mark.parametrize(
    "css",
    [
        "a{top:0}a:popover-open{top:1px}",
        "@starting-style{a{top:0}}",
        "a{top:0;field-sizing:content}",
        "a{grid-template-columns:subgrid}",
        "a{color:light-dark(red,blue)}",
    ],
)
def test_a_new_style_feature_is_noticed(css):
    assert too_new(css_features(css), {"chrome": "112"})


@pytest.mark.parametrize(
    "script",
    ["Promise.withResolvers()", "URL.canParse(a)", "a.isSubsetOf(b)", "new Float16Array(1)"],
)
def test_a_new_script_feature_is_noticed(script):
    browsers = {"chrome": "112"}
    assert too_new(script_features(script, browsers), browsers)


def test_text_decoration_holds_only_a_line():
    """Safari before 26.2 drops the shorthand if it has a thickness, a style or a colour."""
    values = set(re.findall(r"[{;]text-decoration:([^;}]+)", style()))
    assert values and values <= {"none", "underline", "overline", "line-through"}


def test_generated_content_does_not_need_alternative_text():
    """Firefox before 128 and Safari before 17.4 drop `content: "…" / "…"`."""
    unguarded = re.sub(r"@supports[^{]*\{([^{}]*\{[^{}]*\})*\}", "", style())
    values = re.findall(r"[{;]content:([^;}]+)", unguarded)
    assert values and not [value for value in values if re.search(r'"\s*/\s*"', value)]
