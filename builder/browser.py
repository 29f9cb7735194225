"""Open the built page in the user's browser, and find or install Chromium for the tests."""

import os
import shutil
import subprocess
import sys
import webbrowser
from pathlib import Path

from .environment import run

#: The names of Chromium's program, in order of preference. The headless shell comes first, because
#: it creates no windows, and so opens a page with about a seventh less work.
_PROGRAM_NAMES = (
    "chromium-headless-shell",
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
    "chrome",
)

#: These stop Chromium's own network requests, and give it WebGL without a graphics card.
FLAGS = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-quic",
    "--disable-sync",
    "--enable-unsafe-swiftshader",
]


def show(page: Path) -> bool:
    """Open a file in the user's browser, and say whether that worked."""
    # Windows cannot open a file: address with percent-encoded Thai in it, but takes a plain path.
    return webbrowser.open(str(page) if sys.platform == "win32" else page.as_uri())


def chromium() -> str | None:
    """Return the browser that DIPOLELAB_BROWSER names, or else a Chromium that is on PATH.

    Return None if there is neither. Playwright then uses its own copy of Chromium.
    """
    if chosen := os.environ.get("DIPOLELAB_BROWSER"):
        return chosen
    for name in _PROGRAM_NAMES:
        if path := shutil.which(name):
            return path
    return None


def apt_install(*packages: str) -> None:
    """Install Debian packages. Do nothing unless this process is root and apt is available."""
    is_root = hasattr(os, "geteuid") and os.geteuid() == 0
    if is_root and shutil.which("apt-get"):
        print(f"Installing {' '.join(packages)}", flush=True)
        quiet = {**os.environ, "DEBIAN_FRONTEND": "noninteractive"}
        for command in (["update"], ["install", "-y", *packages]):
            subprocess.call(["apt-get", "-qq", *command], env=quiet, stdout=subprocess.DEVNULL)


def install() -> None:
    """Make sure that there is a Chromium: install Debian's if possible, or else Playwright's."""
    if not chromium():
        apt_install("chromium-headless-shell")
    if not chromium():
        advice = "No browser: put Chromium or Chrome on PATH, or name it in DIPOLELAB_BROWSER."
        run(sys.executable, "-m", "playwright", "install", "chromium", failure=advice)
