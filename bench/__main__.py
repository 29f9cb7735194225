"""Run the named benchmarks, or all of them, and print Markdown tables."""

import os
import platform
import sys

from playwright.sync_api import sync_playwright

from . import built, desktop, frames, limits, memory, startup
from .page import Browsers

PARTS = {
    "startup": startup.run,
    "frames": frames.run,
    "built": built.run,
    "desktop": desktop.run,
    "limits": limits.run,
    "memory": memory.run,
}

if unknown := set(sys.argv[1:]) - PARTS.keys():
    raise SystemExit(f"No benchmark is named {unknown.pop()}. There are: {', '.join(PARTS)}.")
with sync_playwright() as playwright:
    browsers = Browsers(playwright)
    with browsers.page() as page:
        version = page.context.browser and page.context.browser.version
    print(f"Chromium {version}, {os.cpu_count()} cores, {platform.system()} {platform.machine()}")
    for name in sys.argv[1:] or PARTS:
        print(f"\n## {name}\n", flush=True)
        for index, row in enumerate(PARTS[name](browsers)):
            print(f"| {' | '.join(row)} |" + f"\n{'|---' * len(row)}|" * (index == 0), flush=True)
