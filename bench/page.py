"""Start a fresh Chromium for each measurement, and read how much memory it uses.

Every page gets the script probe.js, which adds a global object `probe`. The benchmarks call its
functions to operate the lab and to time it.
"""

import contextlib
import subprocess
from collections.abc import Iterator
from pathlib import Path

from playwright.sync_api import Page, Playwright

from builder import browser
from builder.environment import DIST

#: What a benchmark yields: a row of headings, and then each row of results.
Table = Iterator[list[str]]

#: These let the memory benchmark collect garbage, and read the exact size of the script heap.
_MEMORY_FLAGS = ["--js-flags=--expose-gc", "--enable-precise-memory-info"]
_BROWSER_START_MS = 1000  # a pause, so that the browser's own start-up is not measured


class Browsers:
    """Opens each page that a benchmark needs in a browser of its own."""

    def __init__(self, playwright: Playwright, baseline: Path | None) -> None:
        self._playwright = playwright
        #: The built site of another commit to compare with, if one was asked for.
        self.baseline = baseline

    @contextlib.contextmanager
    def page(self) -> Iterator[Page]:
        """Open an empty page in a new browser process, so that nothing is cached."""
        with self._playwright.chromium.launch(
            executable_path=browser.chromium(), args=[*browser.FLAGS, *_MEMORY_FLAGS]
        ) as chromium:
            page = chromium.new_page(viewport={"width": 1366, "height": 768}, locale="en")
            page.add_init_script(path=Path(__file__).with_name("probe.js"))
            page.wait_for_timeout(_BROWSER_START_MS)
            yield page

    @contextlib.contextmanager
    def lab(self, site: Path = DIST) -> Iterator[Page]:
        """Open the lab from the folder `site` in a new browser, and wait until it is ready."""
        with self.page() as page:
            page.goto((site / "index.html").as_uri())
            page.evaluate("probe.ready")
            yield page


def resident_megabytes(page: Page) -> float:
    """Return the resident memory of the process that runs the page and its workers.

    The result is NaN on a system that has no `ps` command.
    """
    assert page.context.browser
    devtools = page.context.browser.new_browser_cdp_session()
    processes = devtools.send("SystemInfo.getProcessInfo")["processInfo"]
    renderer_ids = [str(process["id"]) for process in processes if process["type"] == "renderer"]
    command = ["ps", "-o", "rss=", "-p", ",".join(renderer_ids)]
    try:
        kilobytes = subprocess.check_output(command, text=True).split()
    except (OSError, subprocess.CalledProcessError):
        return float("nan")
    # Chromium may have more than one renderer process. The largest is taken to be the page's.
    return max(map(int, kilobytes)) / 1000
