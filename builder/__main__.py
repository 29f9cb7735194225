"""Run one of build.py's commands, inside the virtual environment."""

import sys
from pathlib import Path

from . import browser, lesson_check, packages, scorm, site, tools
from .environment import DIST, MODULES, node, run


def lint() -> None:
    run(sys.executable, "-m", "ruff", "check", ".")
    run(sys.executable, "-m", "ruff", "format", "--check", ".")
    run(sys.executable, "-m", "mypy")
    run(Path(sys.executable).with_name("lint-imports"), "--no-cache")
    node(MODULES / "@biomejs/biome/bin/biome", "ci", "--error-on-warnings")
    for project in (".", "js/offline"):  # a service worker has other globals than a page
        node(MODULES / "typescript/bin/tsc", "--project", project)


def main(command: str, *rest: str) -> None:
    tools.install_modules()
    if command == "lesson":
        lesson_check.main(rest)
        return
    if command == "scorm":
        package = scorm.asked_for(rest)
        path = packages.write_scorm(site.build().files, package)
        print(f"Wrote {path} ({path.stat().st_size / 1e6:.1f} MB)")
        return
    packages.write(site.build())
    print(f"Built {DIST / 'index.html'}", flush=True)
    if command == "build":
        if rest and not browser.show(DIST / "index.html"):
            print("No browser could be started from here: open that file yourself.")
        return
    if command == "engines":
        run(sys.executable, "-m", "bench.engines", failure="An engine failed.")
        return
    browser.install()
    if command == "test":
        lint()
        run(
            sys.executable,
            "-m",
            "pytest",
            "-n2",
            "--dist=worksteal",
            *rest,
            failure="Some tests failed.",
        )
    else:
        run(sys.executable, "-m", {"docs": "builder.manual", "bench": "bench"}[command], *rest)


main(*sys.argv[1:])
