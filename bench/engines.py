"""Check that the lab's main features work in Firefox and in WebKit, which is Safari's engine.

The same smoke test runs on the built folder, on the single-file release, and on the hosted site
after its server has stopped. Browsers that are missing are installed with apt, if possible.
"""

import contextlib
import os
import shutil
import subprocess
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from playwright.sync_api import sync_playwright
from selenium import webdriver

from builder import browser, loopback
from builder.environment import DIST, RELEASE

#: A function that evaluates a JavaScript expression in the open page, and returns its value.
Evaluate = Callable[[str], Any]
#: A function that opens an address in a browser, and returns the `Evaluate` for that page.
Opener = Callable[[str], Evaluate]

#: Ten isotropic elements half a wavelength apart, with the 3-D view and a lesson in Thai.
_LINK = "d=0.5&element=isotropic&view=3d&lang=th&lesson=many"
#: The Debian package that supplies each program that the test needs.
_PACKAGES = {"firefox-esr": "firefox-esr", "WebKitWebDriver": "webkit2gtk-driver", "Xvfb": "xvfb"}
_MOST_POLLS, _POLL_SECONDS = 900, 0.1  # so a condition has at least 90 s to become true


@contextlib.contextmanager
def _firefox() -> Iterator[tuple[str, Opener]]:
    """Start the system's Firefox with Playwright. Yield its name and version, and its opener."""
    path = shutil.which("firefox-esr") or shutil.which("firefox")
    with sync_playwright() as playwright:
        firefox = playwright.firefox.launch(channel="moz-firefox", executable_path=path)
        # Firefox's own remote protocol has no emulation, so those options are switched off.
        no_emulation: Any = dict.fromkeys(
            ["color_scheme", "reduced_motion", "forced_colors", "contrast"], "null"
        )
        page = firefox.new_context(no_viewport=True, **no_emulation).new_page()

        def opener(address: str) -> Evaluate:
            """Load a page in Firefox, and return the function that runs JavaScript in it."""
            page.goto(address)
            return page.evaluate

        yield f"Firefox {firefox.version}", opener


@contextlib.contextmanager
def _webkit() -> Iterator[tuple[str, Opener]]:
    """Start WebKitGTK with Selenium. Yield its name and version, and its opener."""
    with contextlib.ExitStack() as stack:
        # WebKitGTK needs a display. Xvfb makes a virtual one, and prints the display's number.
        screen = subprocess.Popen(["Xvfb", "-displayfd", "1"], stdout=subprocess.PIPE, text=True)
        stack.callback(screen.terminate)
        assert screen.stdout
        variables = {**os.environ, "DISPLAY": f":{screen.stdout.readline().strip()}"}
        options = webdriver.WebKitGTKOptions()
        options.binary_location = str(next(Path("/usr/lib").glob("*/webkit2gtk-*/MiniBrowser")))
        options.add_argument("--automation")
        service = webdriver.WebKitGTKService(shutil.which("WebKitWebDriver"), env=variables)
        driver = stack.enter_context(webdriver.WebKitGTK(options=options, service=service))

        def opener(address: str) -> Evaluate:
            """Load a page in WebKit, and return the function that runs JavaScript in it."""
            driver.get(address)
            return lambda expression: driver.execute_script(f"return {expression}")

        yield f"WebKitGTK {driver.capabilities['browserVersion']}", opener


def _wait_until(evaluate: Evaluate, condition: str) -> None:
    """Wait for a JavaScript condition to be true. If it never is, exit and show the page's text."""
    for _ in range(_MOST_POLLS):
        if evaluate(f"Boolean({condition})"):
            return
        time.sleep(_POLL_SECONDS)
    raise SystemExit(f"Never true: {condition}\n{evaluate('document.body.innerText')}")


def _element(selector: str) -> str:
    """Write the JavaScript expression that finds an element by its CSS selector."""
    return f'document.querySelector("{selector}")'


def _check_directivity(evaluate: Evaluate) -> None:
    """Check that Python starts, and that it recomputes the design when the student types.

    The directivity of this array equals its number of elements: 10 dBi for 10, and 20 dBi for 100.
    """
    is_ready = _element("html[data-state=ready]")
    directivity_dbi = f"{_element('[data-metric=directivity_dbi]')}?.dataset.value"
    _wait_until(evaluate, f"{is_ready} && Math.abs({directivity_dbi} - 10) < 1e-6")
    count_field = _element("[name=n]")
    evaluate(f"({count_field}.value = 100, {count_field}.dispatchEvent(new Event('input')))")
    _wait_until(evaluate, f"Math.abs({directivity_dbi} - 20) < 1e-6")


def _check_polar_plot(evaluate: Evaluate) -> None:
    """Check that the total pattern is painted, and does not cover the readings under it."""
    plot = _element("[data-plot=total]")
    image = f"{plot}.getContext('2d').getImageData(0, 0, {plot}.width, {plot}.height)"
    _wait_until(evaluate, f"{image}.data.some(Boolean)")
    plot_bottom = f"{plot}.getBoundingClientRect().bottom"
    container_bottom = f"{plot}.parentNode.getBoundingClientRect().bottom"
    _wait_until(evaluate, f"{plot_bottom} <= {container_bottom} + 1")


def _check_lesson_and_3d_view(evaluate: Evaluate) -> None:
    """Check that a formula in the Thai lesson is laid out, and that the 3-D view appears."""
    formula = _element("#course [lang=th] math")
    _wait_until(evaluate, f"{formula}?.getBoundingClientRect().width > 0")
    webgl_view, line_drawing = _element(".stage"), _element("#view .panels canvas")
    _wait_until(evaluate, f"{webgl_view} || {line_drawing}")


def _check_saving_a_pdf(evaluate: Evaluate) -> None:
    """Check that the Save dialog produces a PDF, which needs matplotlib to load."""
    # Record the file's name instead of downloading it. The final ", 0" is the expression's value:
    # otherwise the value would be the function, and Playwright would call it.
    evaluate("HTMLAnchorElement.prototype.click = function () { window.saved = this.download; }, 0")
    evaluate(f"({_element('#save')}.click(), {_element('#save-what')}.value = 'all')")
    evaluate(f"{_element('[data-format=pdf]')}.click()")
    _wait_until(evaluate, "window.saved === 'dipolelab-all.pdf'")


def _smoke_test(evaluate: Evaluate) -> None:
    """Run every check on a page that has just been opened with `_LINK`."""
    _check_directivity(evaluate)
    _check_polar_plot(evaluate)
    _check_lesson_and_3d_view(evaluate)
    _check_saving_a_pdf(evaluate)


def _missing_packages() -> list[str]:
    """Name the Debian packages whose programs are not installed."""
    return [package for program, package in _PACKAGES.items() if not shutil.which(program)]


def main() -> None:
    """Install the browsers if need be, and run the smoke test on each form of the lab in each."""
    if missing := _missing_packages():
        browser.apt_install(*missing)
    if missing := _missing_packages():
        raise SystemExit(f"This needs the Debian packages {', '.join(missing)}.")
    for engine in (_firefox, _webkit):
        with engine() as (name, opener):
            for file in (DIST / "index.html", RELEASE / "dipole-array-lab.html"):
                _smoke_test(opener(f"{file.as_uri()}#{_LINK}"))
                print(f"{name}: {file.name} passed", flush=True)
            # Visit the hosted site until it has stored its offline copy. Then stop its server.
            with loopback.serve(loopback.site(gzipped=True)) as origin:
                _wait_until(opener(origin), "document.querySelector('#offline:not([hidden])')")
            _smoke_test(opener(f"{origin}/index.html#{_LINK}"))
            print(f"{name}: the hosted site passed with its server stopped", flush=True)


if __name__ == "__main__":
    main()
