"""Fresh browsers with the measuring script in them."""

import contextlib
import subprocess
from collections.abc import Iterator
from pathlib import Path

from playwright.sync_api import Page, Playwright

from builder import browser
from builder.environment import DIST

Table = Iterator[list[str]]  # the headings, then the rows


class Browsers:
    def __init__(self, playwright: Playwright, baseline: Path | None) -> None:
        self._playwright = playwright
        #: The site of another commit to compare with, if one was asked for.
        self.baseline = baseline

    @contextlib.contextmanager
    def page(self) -> Iterator[Page]:
        """A page in a new browser process, so that nothing is cached."""
        options = [*browser.FLAGS, "--js-flags=--expose-gc", "--enable-precise-memory-info"]
        with self._playwright.chromium.launch(
            executable_path=browser.chromium(), args=options
        ) as b:
            page = b.new_page(viewport={"width": 1366, "height": 768}, locale="en")
            page.add_init_script(path=Path(__file__).with_name("probe.js"))
            page.wait_for_timeout(1000)  # let the browser finish starting
            yield page

    @contextlib.contextmanager
    def lab(self, site: Path = DIST) -> Iterator[Page]:
        with self.page() as page:
            page.goto((site / "index.html").as_uri())
            page.evaluate("probe.ready")
            yield page


def resident_megabytes(page: Page) -> float:
    """The resident memory of the page's whole process, its workers included; NaN without `ps`."""
    assert page.context.browser
    found = page.context.browser.new_browser_cdp_session().send("SystemInfo.getProcessInfo")
    ids = ",".join(str(p["id"]) for p in found["processInfo"] if p["type"] == "renderer")
    try:
        sizes = subprocess.check_output(["ps", "-o", "rss=", "-p", ids], text=True)
    except (OSError, subprocess.CalledProcessError):
        return float("nan")
    return max(map(int, sizes.split())) / 1000
