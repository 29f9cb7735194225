"""Browsers: the user's own, and Chromium for the tests, which fail without it and never skip."""

import os
import shutil
import subprocess
import sys
import webbrowser
from pathlib import Path

from .environment import run

#: The headless shell comes first. It has no windows to make, so a page costs a seventh less.
_NAMES = (
    "chromium-headless-shell",
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
    "chrome",
)

#: Keeps Chromium from calling home, and gives it WebGL without a graphics card.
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
    """The browser named by DIPOLELAB_BROWSER or found on PATH; None means Playwright's own."""
    return os.environ.get("DIPOLELAB_BROWSER") or next(
        filter(None, map(shutil.which, _NAMES)), None
    )


def apt_install(*packages: str) -> None:
    """Install Debian packages, where that is possible: as root, with apt."""
    if hasattr(os, "geteuid") and os.geteuid() == 0 and shutil.which("apt-get"):
        print(f"Installing {' '.join(packages)}", flush=True)
        quiet = {**os.environ, "DEBIAN_FRONTEND": "noninteractive"}
        for command in (["update"], ["install", "-y", *packages]):
            subprocess.call(["apt-get", "-qq", *command], env=quiet, stdout=subprocess.DEVNULL)


def install() -> None:
    if not chromium():
        apt_install("chromium-headless-shell")
    if not chromium():
        advice = "No browser: put Chromium or Chrome on PATH, or name it in DIPOLELAB_BROWSER."
        run(sys.executable, "-m", "playwright", "install", "chromium", failure=advice)
