"""Run the named benchmarks, or all of them, and print Markdown tables."""

import argparse
import os
import platform

from playwright.sync_api import sync_playwright

from . import baseline, built, desktop, frames, limits, memory, startup
from .page import Browsers

PARTS = {
    "startup": startup.run,
    "frames": frames.run,
    "built": built.run,
    "desktop": desktop.run,
    "limits": limits.run,
    "memory": memory.run,
}

parser = argparse.ArgumentParser(prog="build.py bench", description=__doc__)
parser.add_argument("parts", nargs="*", help=f"any of: {', '.join(PARTS)}")
parser.add_argument("--against", metavar="COMMIT", help="compare `frames` with this commit")
arguments = parser.parse_args()
if unknown := set(arguments.parts) - PARTS.keys():
    raise SystemExit(f"No benchmark is named {unknown.pop()}. There are: {', '.join(PARTS)}.")
baseline_site = baseline.site(arguments.against) if arguments.against else None
with sync_playwright() as playwright:
    browsers = Browsers(playwright, baseline_site)
    with browsers.page() as page:
        version = page.context.browser and page.context.browser.version
    print(f"Chromium {version}, {os.cpu_count()} cores, {platform.system()} {platform.machine()}")
    for name in arguments.parts or PARTS:
        print(f"\n## {name}\n", flush=True)
        for index, row in enumerate(PARTS[name](browsers)):
            print(f"| {' | '.join(row)} |" + f"\n{'|---' * len(row)}|" * (index == 0), flush=True)
