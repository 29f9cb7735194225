"""A smoke test, from disk and offline, in Firefox and WebKit, which it installs if it can."""

import contextlib
import os
import shutil
import subprocess
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

from playwright.sync_api import sync_playwright
from selenium import webdriver

from builder import browser, loopback
from builder.environment import DIST, RELEASE

#: Opens an address, and gives a function that evaluates a JavaScript expression there.
Opener = Callable[[str], Callable[[str], Any]]
_LINK = "d=0.5&element=isotropic&view=3d&lang=th&lesson=many"
_PROGRAMS = {"firefox-esr": "firefox-esr", "WebKitWebDriver": "webkit2gtk-driver", "Xvfb": "xvfb"}


@contextlib.contextmanager
def _firefox() -> Iterator[tuple[str, Opener]]:
    path = shutil.which("firefox-esr") or shutil.which("firefox")
    with sync_playwright() as playwright:
        firefox = playwright.firefox.launch(channel="moz-firefox", executable_path=path)
        # Firefox's own remote protocol has no emulation, so those options are switched off.
        off: Any = dict.fromkeys(
            ["color_scheme", "reduced_motion", "forced_colors", "contrast"], "null"
        )
        page = firefox.new_context(no_viewport=True, **off).new_page()

        def opener(address: str) -> Callable[[str], Any]:
            page.goto(address)
            return page.evaluate

        yield f"Firefox {firefox.version}", opener


@contextlib.contextmanager
def _webkit() -> Iterator[tuple[str, Opener]]:
    with contextlib.ExitStack() as stack:
        screen = subprocess.Popen(["Xvfb", "-displayfd", "1"], stdout=subprocess.PIPE, text=True)
        stack.callback(screen.terminate)
        assert screen.stdout
        variables = {**os.environ, "DISPLAY": f":{screen.stdout.readline().strip()}"}
        options = webdriver.WebKitGTKOptions()
        options.binary_location = str(next(Path("/usr/lib").glob("*/webkit2gtk-*/MiniBrowser")))
        options.add_argument("--automation")
        service = webdriver.WebKitGTKService(shutil.which("WebKitWebDriver"), env=variables)
        driver = stack.enter_context(webdriver.WebKitGTK(options=options, service=service))

        def opener(address: str) -> Callable[[str], Any]:
            driver.get(address)
            return lambda expression: driver.execute_script(f"return {expression}")

        yield f"WebKitGTK {driver.capabilities['browserVersion']}", opener


def _until(evaluate: Callable[[str], Any], condition: str) -> None:
    for _ in range(900):
        if evaluate(f"Boolean({condition})"):
            return
        time.sleep(0.1)
    raise SystemExit(f"Never true: {condition}\n{evaluate('document.body.innerText')}")


def _smoke(evaluate: Callable[[str], Any]) -> None:
    def find(selector: str) -> str:
        return f'document.querySelector("{selector}")'

    until = partial(_until, evaluate)
    gain = f"{find('[data-metric=directivity_dbi]')}?.dataset.value"
    until(f"{find('html[data-state=ready]')} && Math.abs({gain} - 10) < 1e-6")  # D = N
    evaluate(
        f"({find('[name=n]')}.value = 100, {find('[name=n]')}.dispatchEvent(new Event('input')))"
    )
    until(f"Math.abs({gain} - 20) < 1e-6")
    plot = find("[data-plot=total]")
    image = f"{plot}.getContext('2d').getImageData(0, 0, {plot}.width, {plot}.height)"
    until(f"{image}.data.some(Boolean)")
    plot_bottom, figure_bottom = (
        f"{each}.getBoundingClientRect().bottom" for each in (plot, f"{plot}.parentNode")
    )
    until(f"{plot_bottom} <= {figure_bottom} + 1")  # so that it does not cover the readings
    until(f"{find('#course [lang=th] math')}?.getBoundingClientRect().width > 0")
    until(f"{find('.stage')} || {find('#view .panels canvas')}")  # with WebGL, or as a line drawing
    evaluate("HTMLAnchorElement.prototype.click = function () { window.saved = this.download; }, 0")
    evaluate(f"({find('#save')}.click(), {find('#save-what')}.value = 'all')")
    evaluate(f"{find('[data-format=pdf]')}.click()")
    until("window.saved === 'dipolelab-all.pdf'")


def main() -> None:
    if missing := [package for name, package in _PROGRAMS.items() if not shutil.which(name)]:
        browser.apt_install(*missing)
    if missing := [package for name, package in _PROGRAMS.items() if not shutil.which(name)]:
        raise SystemExit(f"This needs the Debian packages {', '.join(missing)}.")
    for engine in (_firefox, _webkit):
        with engine() as (name, opener):
            for file in (DIST / "index.html", RELEASE / "dipole-array-lab.html"):
                _smoke(opener(f"{file.as_uri()}#{_LINK}"))
                print(f"{name}: {file.name} passed", flush=True)
            with loopback.serve(loopback.site(gzipped=True)) as origin:
                _until(opener(origin), "document.querySelector('#offline:not([hidden])')")
            _smoke(opener(f"{origin}/index.html#{_LINK}"))
            print(f"{name}: the hosted site passed with its server stopped", flush=True)


if __name__ == "__main__":
    main()
