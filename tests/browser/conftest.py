from functools import cache

import pytest
from playwright.sync_api import expect, sync_playwright

from builder import browser as browsers
from support.driver import INDEX, LAPTOP, PATIENCE, Driver

expect.set_options(timeout=PATIENCE)

#: Each profile has a window, whose address bar would load two web pages that no test sees.
_ADDRESS_BAR_FEATURES = ["WebUIOmniboxPopup", "WebUIOmniboxAimPopup"]
#: Chromium obeys only its last --disable-features, so ours repeats these from Playwright's.
_PLAYWRIGHT_FEATURES = [
    "AutoDeElevate",
    "AvoidUnnecessaryBeforeUnloadCheckSync",
    "BlockOriginHeaderModificationOnRedirect",
    "BoundaryEventDispatchTracksNodeRemoval",
    "DestroyProfileOnBrowserClose",
    "DialMediaRouteProvider",
    "GlobalMediaControls",
    "HttpsUpgrades",
    "LensOverlay",
    "MediaRouter",
    "OptimizationHints",
    "PaintHolding",
    "ThirdPartyStoragePartitioning",
    "Translate",
]
_FEWER_FEATURES = f"--disable-features={','.join(_ADDRESS_BAR_FEATURES + _PLAYWRIGHT_FEATURES)}"
#: Most tests end before the optimising compiler for WebAssembly has repaid its own work. Without
#: it, a page opens in two thirds of the processor time.
_NO_OPTIMISER = "--js-flags=--liftoff-only"


@pytest.fixture(scope="session")
def launch():
    """Start a Chromium with some more flags, or give the one that already has them."""
    with sync_playwright() as playwright:

        @cache
        def launch(*flags):
            flags = [*browsers.FLAGS, _FEWER_FEATURES, *flags]
            return playwright.chromium.launch(executable_path=browsers.chromium(), args=flags)

        yield launch


@pytest.fixture
def browser(launch, request):
    is_long = request.node.get_closest_marker("long_running")
    return launch() if is_long else launch(_NO_OPTIMISER)


class Session:
    """A browser profile in which any script error, or any request to the outside, is recorded."""

    def __init__(self, browser, **options):
        self.context = browser.new_context(**LAPTOP | {"locale": "en-GB"} | options)
        self.context.set_default_timeout(PATIENCE)
        self.requests, self.errors = [], []
        self.context.on("request", lambda request: self.requests.append(request.url))
        self.context.on("weberror", lambda error: self.errors.append(str(error.error)))

    def visit(self, address, script=None):
        page = self.context.new_page()
        if script:
            page.add_init_script(script)
        page.goto(address)
        driver = Driver(page, page.frames[-1])
        driver.session = self
        return driver

    def check(self):
        local = ("file:", "data:", "blob:", "http://127.0.0.1:")
        assert [url for url in self.requests if not url.startswith(local)] == []
        assert self.errors == []


@pytest.fixture
def visit(browser):
    """Open an address in a new profile."""
    sessions = []

    def visit(address=INDEX, script=None, **options):
        sessions.append(Session(browser, **options))
        return sessions[-1].visit(address, script)

    yield visit
    for session in sessions:
        session.context.close()
    for session in sessions:
        session.check()


@pytest.fixture
def lab(visit):
    """A page of the test's own, opened from disk with no network, at the default design."""
    return visit(offline=True).settle()
