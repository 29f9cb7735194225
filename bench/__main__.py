"""Run the named benchmarks, or all of them, and print Markdown tables."""

import argparse
import os
import platform

from playwright.sync_api import sync_playwright

from . import baseline, built, desktop, frames, limits, memory, startup
from .page import Browsers, Table

#: Each benchmark is a function that yields the rows of its table, with the headings first.
BENCHMARKS = {
    "startup": startup.run,  # the time and the download until the page is ready
    "frames": frames.run,  # the time to follow one move of a slider
    "built": built.run,  # the same for circular arrays, ground and Yagis
    "desktop": desktop.run,  # the array factor in desktop Python, beside another library
    "limits": limits.run,  # the time and memory that the heaviest inputs take
    "memory": memory.run,  # whether memory grows during long use
}


def _parse_arguments() -> argparse.Namespace:
    """Read the command line, and exit if it names a benchmark that does not exist."""
    known_names = ", ".join(BENCHMARKS)
    parser = argparse.ArgumentParser(prog="build.py bench", description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"any of: {known_names}")
    parser.add_argument("--against", metavar="COMMIT", help="compare `frames` with this commit")
    arguments = parser.parse_args()
    if unknown := set(arguments.parts) - BENCHMARKS.keys():
        raise SystemExit(f"No benchmark is named {unknown.pop()}. There are: {known_names}.")
    return arguments


def _print_machine(browsers: Browsers) -> None:
    """Say which browser and machine the measurements come from."""
    with browsers.page() as page:
        browser = page.context.browser
        version = browser.version if browser else "of unknown version"
    print(f"Chromium {version}, {os.cpu_count()} cores, {platform.system()} {platform.machine()}")


def _print_table(table: Table) -> None:
    """Print a table in Markdown. Each row appears as soon as it has been measured."""
    for index, row in enumerate(table):
        print(f"| {' | '.join(row)} |", flush=True)
        if index == 0:  # Markdown needs a rule under the headings
            print("|---" * len(row) + "|", flush=True)


def main() -> None:
    """Run the benchmarks that the command line asks for, and print each under its name."""
    arguments = _parse_arguments()
    baseline_site = baseline.site(arguments.against) if arguments.against else None
    with sync_playwright() as playwright:
        browsers = Browsers(playwright, baseline_site)
        _print_machine(browsers)
        for name in arguments.parts or BENCHMARKS:
            print(f"\n## {name}\n", flush=True)
            _print_table(BENCHMARKS[name](browsers))


if __name__ == "__main__":
    main()
