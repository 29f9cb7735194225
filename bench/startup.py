"""Cold start and download size, against stock Pyodide loading and importing numpy."""

import shutil
import statistics
import tempfile
from pathlib import Path

from builder import loopback, wheels

from .page import Browsers, Table

_RUNS = 7
_STOCK = """<link rel="icon" href="data:,"><script type="module">
import { loadPyodide } from "./pyodide.mjs";
const python = await loadPyodide({ packages: ["numpy"], packageBaseUrl: location.origin });
python.runPython("import numpy");
document.documentElement.dataset.state = "ready";
</script>"""
_TYPES = loopback.TYPES | {".mjs": "text/javascript", ".wasm": "application/wasm"}
_SIZE = """ready => performance.getEntries().filter(e => e.encodedBodySize && e.startTime < ready)
  .reduce((sum, entry) => sum + entry.encodedBodySize, 0) / 1e6"""


def run(browsers: Browsers) -> Table:
    ready: dict[str, list[float]] = {"stock": [], "lab": []}
    plotted, size = [], {}
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(shutil.copytree(wheels.PYODIDE, Path(temporary) / "stock"))
        shutil.copy(wheels.fetch(wheels.locked("numpy"))[0], folder)
        stock = loopback.site(folder=folder, types=_TYPES, gzipped=True, pages={"/": _STOCK})
        with loopback.serve(stock) as one, loopback.serve(loopback.site(gzipped=True)) as other:
            for _ in range(_RUNS + 1):
                for name, origin in (("stock", one), ("lab", other)):
                    with browsers.page() as page:
                        page.goto(origin, wait_until="commit")
                        ready[name].append(page.evaluate("probe.ready"))
                        size[name] = page.evaluate(_SIZE, ready[name][-1])
                        if name == "lab":
                            plotted.append(page.evaluate("probe.plotted"))
    # The first run of each also pays for the server's compression.
    base, ours, first = (statistics.median(times[1:]) for times in (*ready.values(), plotted))
    yield ["Measure", "Lab", "Stock Pyodide and numpy", "Ratio"]
    yield ["Navigation to ready", f"{ours:.0f} ms", f"{base:.0f} ms", f"{ours / base:.2f}"]
    yield [
        "First three plots on screen",
        f"{first:.0f} ms",
        f"{base:.0f} ms",
        f"{first / base:.3f}",
    ]
    sizes = f"{size['lab']:.2f} MB", f"{size['stock']:.2f} MB"
    yield ["Compressed bytes before ready", *sizes, f"{size['lab'] / size['stock']:.2f}"]
