"""Cold start and download size, against stock Pyodide loading and importing numpy."""

import shutil
import tempfile
from pathlib import Path

import numpy as np

from builder import loopback, wheels

from .page import Browsers, Table

_STOCK = """<link rel="icon" href="data:,"><script type="module">
import { loadPyodide } from "./pyodide.mjs";
const python = await loadPyodide({ packages: ["numpy"], packageBaseUrl: location.origin });
python.runPython("import numpy");
document.documentElement.dataset.state = "ready";
</script>"""
_TYPES = loopback.TYPES | {".mjs": "text/javascript", ".wasm": "application/wasm"}
_SIZE = """ready => performance.getEntries().filter(e => e.encodedBodySize && e.startTime < ready)
  .reduce((sum, entry) => sum + entry.encodedBodySize, 0) / 1e6"""


#: Each one's name, whether the server gzips, its bits a second (0: no limit), and runs.
_NETWORKS = [
    ("Loopback", True, 0, 7),
    ("10 Mbit/s and 40 ms, with gzip", True, 10e6, 3),
    ("10 Mbit/s and 40 ms, without", False, 10e6, 3),
]


def _start(browsers: Browsers, origin: str, rate: float) -> tuple[float, float, float]:
    """Milliseconds to ready and to the first plots, and megabytes before ready."""
    with browsers.page() as page:
        if rate:
            speeds = {"downloadThroughput": rate / 8, "uploadThroughput": rate / 8}
            session = page.context.new_cdp_session(page)
            session.send("Network.enable")
            session.send(
                "Network.emulateNetworkConditions", {"offline": False, "latency": 40, **speeds}
            )
        page.goto(origin, wait_until="commit")
        ready = page.evaluate("probe.ready")
        return ready, page.evaluate("Promise.race([probe.plotted, 0])"), page.evaluate(_SIZE, ready)


def _repeat_visit(browsers: Browsers, origin: str) -> float:
    """Return the milliseconds to ready, once a first visit has left the offline copy."""
    with browsers.page() as page:
        page.goto(origin)
        page.wait_for_selector("#offline:not([hidden])", state="attached")
        page.goto("about:blank")
        page.wait_for_timeout(1000)  # let the first visit's Python be cleared away
        page.goto(origin, wait_until="commit")
        return float(page.evaluate("probe.ready"))


def run(browsers: Browsers) -> Table:
    yield ["Network", "Ready", "Stock", "Ratio", "First plots", "Bytes before ready", "Stock"]
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(shutil.copytree(wheels.PYODIDE, Path(temporary) / "stock"))
        shutil.copy(wheels.fetch(wheels.locked("numpy"))[0], folder)
        for name, gzipped, rate, runs in _NETWORKS:
            stock = loopback.site(folder=folder, types=_TYPES, gzipped=gzipped, pages={"/": _STOCK})
            with (
                loopback.serve(loopback.site(gzipped=gzipped)) as ours,
                loopback.serve(stock) as theirs,
            ):
                # The first pair, which pays for the server's compression, is left out.
                speeds = [0, *[rate] * runs]
                pairs, repeats = [], []
                for speed in speeds:  # in turns, so that the machine's drift touches all alike
                    pairs.append([_start(browsers, at, speed) for at in (ours, theirs)])
                    if not rate:
                        repeats.append(_repeat_visit(browsers, ours))
            (ready, plots, size), (base, _, base_size) = np.median(pairs[1:], axis=0)
            times = f"{ready:.0f} ms", f"{base:.0f} ms", f"{ready / base:.2f}", f"{plots:.0f} ms"
            yield [name, *times, f"{size:.2f} MB", f"{base_size:.2f} MB"]
            if repeats:
                again = np.median(repeats[1:])
                cells = f"{again:.0f} ms", times[1], f"{again / base:.2f}"
                yield ["A repeat visit", *cells, "", "", ""]
