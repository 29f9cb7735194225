"""Write the generated parts of docs/: the tables of link keys, and the screenshots.

A link, such as "n=8&d=0.5", is the page's state. `TABLE` holds the setting for each of its keys.
"""

import re

from playwright.sync_api import sync_playwright

from dipolelab.inputs.settings import TABLE, Setting
from dipolelab.words import Words

from . import browser
from .environment import DIST, ROOT

LINKS = ROOT / "docs" / "links.md"
#: For each screenshot's name: the link to open, and a selector for the last element to appear.
_SCREENSHOTS = {
    "screenshot": ("n=6&d=0.55&steer=scan&theta0=65", "#view canvas"),
    "lesson": (
        "lesson=scanning&step=broaden&predict=off&n=20&d=0.5&steer=scan&theta0=30&element=isotropic",
        "#why .versions",
    ),
    "three-d": ("array=planar&nx=6&ny=6&axis=x&theta0=25&phi0=90&view=3d", ".stage canvas"),
    "chart": (
        "n=10&d=0.7&element=isotropic&view=compare&vary=d&vary_from=0.1&vary_to=1.3",
        "#view canvas",
    ),
}


#: The heading of each table of keys, and the groups of settings that it lists.
_KEY_TABLES = {
    "The array and its steering": ("header", "main"),
    "The element and the ground": ("element", "ground"),
    "Amplitudes, phases and hardware": ("weights", "hardware"),
    "The plots": ("display",),
    "The views": ("view",),
    "The page and the lessons": ("state",),
}


def key_tables() -> str:
    """Write the section of the manual that lists every link key."""
    lines = ["## Keys", ""]
    for heading, groups in _KEY_TABLES.items():
        lines += [f"### {heading}", "", "| Key | Sets | Values | Default | Applies when |"]
        lines.append("|---|---|---|---|---|")
        lines += [_row(key, setting) for key, setting in TABLE.items() if setting.group in groups]
        lines.append("")
    return "\n".join(lines) + "\n"


def _row(key: str, setting: Setting[object]) -> str:
    """Describe one key in a row of a Markdown table."""
    words = Words("en")
    # A setting applies in any one of its cases, and a case is a set of conditions on other keys.
    cases = [
        " and ".join(_condition(other_key, values) for other_key, values in case.items())
        for case in setting.when
    ]
    # The manual lists the units once, so a closing remark on units, in brackets, is removed.
    values = re.sub(r" \((in |a plain).*\)$", "", words(setting.kind.allowed()))
    cells = f"`{key}`", words(f"field.{key}"), values, setting.default or "none"
    return f"| {' | '.join(cells)} | {';<br>or '.join(cases)} |"


def _condition(key: str, values: list[str]) -> str:
    """Say that a key has one of some values, or name the one value that it may not have."""
    others = [option for option in TABLE[key].kind.options if option not in values]
    if len(others) == 1 and len(values) > 2:
        return f"`{key}` is not {others[0]}"
    return f"`{key}` is {' or '.join(values) or 'empty'}"


def _rewrite_key_tables() -> None:
    """Replace the section "Keys" of docs/links.md, and leave the rest of that page as it is."""
    old_text = LINKS.read_text("utf-8")
    text = re.sub(r"(?ms)^## Keys\n.*?(?=^## )", lambda _: key_tables(), old_text)
    LINKS.write_bytes(text.encode())


def _take_screenshots() -> None:
    """Open the built page at each screenshot's link, and save a picture of it in docs/."""
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(
            executable_path=browser.chromium(), args=browser.FLAGS
        )
        for name, (link, last_element) in _SCREENSHOTS.items():
            page = chromium.new_page(viewport={"width": 1366, "height": 650})
            page.goto(f"{(DIST / 'index.html').as_uri()}#{link}")
            page.wait_for_selector(f"html[data-state=ready] {last_element} >> visible=true")
            # A chart is filled in after the page is ready.
            page.wait_for_selector("progress >> visible=true", state="detached", timeout=120_000)
            page.screenshot(path=ROOT / "docs" / f"{name}.png")


def main() -> None:
    """Bring all the generated parts of docs/ up to date."""
    _rewrite_key_tables()
    _take_screenshots()


if __name__ == "__main__":
    main()
