"""Run one of build.py's commands, inside the virtual environment."""

import sys
from collections.abc import Sequence
from pathlib import Path

from . import browser, lesson_check, packages, scorm, site, tools
from .environment import DIST, MODULES, node, run


def lint() -> None:
    """Check the style, the types and the imports of the Python, and then of the JavaScript."""
    run(sys.executable, "-m", "ruff", "check", ".")
    run(sys.executable, "-m", "ruff", "format", "--check", ".")
    run(sys.executable, "-m", "mypy")
    run(Path(sys.executable).with_name("lint-imports"), "--no-cache")
    node(MODULES / "@biomejs/biome/bin/biome", "ci", "--error-on-warnings")
    for project in (".", "js/offline"):  # a service worker's globals differ from a page's
        node(MODULES / "typescript/bin/tsc", "--project", project)


def _write_scorm(arguments: Sequence[str]) -> None:
    """Build the site, and write a SCORM package of the lessons that the arguments name."""
    package = scorm.asked_for(arguments)
    path = packages.write_scorm(site.build().files, package)
    print(f"Wrote {path} ({path.stat().st_size / 1e6:.1f} MB)")


def _test(pytest_arguments: Sequence[str]) -> None:
    """Run the linters, and then the tests in two processes."""
    lint()
    pytest = sys.executable, "-m", "pytest", "-n2", "--dist=worksteal"
    run(*pytest, *pytest_arguments, failure="Some tests failed.")


def main(command: str, *arguments: str) -> None:
    """Run a command. All but "lesson" and "scorm" begin by building the site and its packages."""
    tools.install_modules()
    if command == "lesson":
        lesson_check.main(arguments)
        return
    if command == "scorm":
        _write_scorm(arguments)
        return

    packages.write(site.build())
    print(f"Built {DIST / 'index.html'}", flush=True)
    if command == "build":
        should_open = bool(arguments)  # build.py passes either "--open" or nothing
        if should_open and not browser.show(DIST / "index.html"):
            print("No browser could be started from here: open that file yourself.")
        return
    if command == "engines":
        run(sys.executable, "-m", "bench.engines", failure="An engine failed.")
        return

    browser.install()  # the remaining commands all drive Chromium
    if command == "test":
        _test(arguments)
    else:
        module = {"docs": "builder.manual", "bench": "bench"}[command]
        run(sys.executable, "-m", module, *arguments)


main(*sys.argv[1:])
