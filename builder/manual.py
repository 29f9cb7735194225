"""The generated parts of docs/: the table of link keys, and the screenshots."""

import re

from playwright.sync_api import sync_playwright

from dipolelab.inputs.settings import TABLE
from dipolelab.words import Words

from . import browser
from .environment import DIST, ROOT

LINKS = ROOT / "docs" / "links.md"
#: Each one's link, and the last thing to appear on it.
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


def key_table() -> str:
    words = Words("en")
    rows = ["| Key | Sets | Values | Default | Applies when |", "|---|---|---|---|---|"]
    for key, setting in TABLE.items():
        when = "; or ".join(
            " and ".join(
                f"`{name}` is {' or '.join(values) or 'empty'}" for name, values in case.items()
            )
            for case in setting.when
        )
        # The page lists each kind of unit once, so the rows need not repeat them.
        values = re.sub(r" \((in |a plain).*\)$", "", words(setting.kind.allowed()))
        cells = f"`{key}`", words(f"field.{key}"), values
        rows.append(f"| {' | '.join(cells)} | {setting.default or 'none'} | {when} |")
    return "\n".join(rows) + "\n"


def main() -> None:
    text = re.sub(r"\| Key \| Sets .*\n(\|.*\n)*", lambda _: key_table(), LINKS.read_text("utf-8"))
    LINKS.write_bytes(text.encode())
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(
            executable_path=browser.chromium(), args=browser.FLAGS
        )
        for name, (link, last) in _SCREENSHOTS.items():
            page = chromium.new_page(viewport={"width": 1366, "height": 650})
            page.goto(f"{(DIST / 'index.html').as_uri()}#{link}")
            page.wait_for_selector(f"html[data-state=ready] {last} >> visible=true")
            # A chart is filled in after the page is ready.
            page.wait_for_selector("progress >> visible=true", state="detached", timeout=120_000)
            page.screenshot(path=ROOT / "docs" / f"{name}.png")


if __name__ == "__main__":
    main()
