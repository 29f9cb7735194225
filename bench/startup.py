"""Measure how long the lab takes to start, and how much it downloads, on several networks.

The lab runs Python in the browser, by means of Pyodide. It is compared with the *stock* page, which
only loads unmodified Pyodide and imports numpy. A page is *ready* when its Python can be used. Both
sites are served from this machine (the "loopback"), and the browser simulates the slower networks.

The `probe` is the measuring script in the page, probe.js. `probe.ready` and `probe.plotted` are
promises. They give the times at which the page became ready, and at which it showed its plots.
"""

import shutil
import tempfile
from pathlib import Path
from typing import NamedTuple

import numpy as np
from playwright.sync_api import Page

from builder import loopback, wheels

from .page import Browsers, Table

_STOCK_PAGE = """<link rel="icon" href="data:,"><script type="module">
import { loadPyodide } from "./pyodide.mjs";
const python = await loadPyodide({ packages: ["numpy"], packageBaseUrl: location.origin });
python.runPython("import numpy");
document.documentElement.dataset.state = "ready";
</script>"""
_STOCK_MEDIA_TYPES = loopback.TYPES | {".mjs": "text/javascript", ".wasm": "application/wasm"}

#: A script that adds up the sizes, as sent, of the files requested before the time `ready`.
_MEGABYTES_BEFORE = """ready => performance.getEntries()
  .filter(entry => entry.encodedBodySize && entry.startTime < ready)
  .reduce((sum, entry) => sum + entry.encodedBodySize, 0) / 1e6"""
#: A script that gives the time of the first plots, or 0 at once if there are none yet. It must not
#: wait for them, because the stock page never draws any.
_FIRST_PLOTS_TIME = "Promise.race([probe.plotted, 0])"

_UNLIMITED = 0  # the speed of a network that is not slowed down
_LATENCY_MS = 40  # of a network that is slowed down


class _Network(NamedTuple):
    """The conditions for one row of the table."""

    name: str
    gzipped: bool  # whether the server compresses the files
    bits_per_second: float
    runs: int  # how many starts are timed


class _Start(NamedTuple):
    """The measurements of one first visit. Times run from the start of the navigation."""

    ready_ms: float
    first_plots_ms: float
    megabytes: float  # requested before the page was ready


_NETWORKS = [
    _Network("Loopback", gzipped=True, bits_per_second=_UNLIMITED, runs=7),
    _Network("10 Mbit/s and 40 ms, with gzip", gzipped=True, bits_per_second=10e6, runs=3),
    _Network("10 Mbit/s and 40 ms, without", gzipped=False, bits_per_second=10e6, runs=3),
]


def run(browsers: Browsers) -> Table:
    """Yield the lab's start-up figures beside the stock page's, for each network."""
    yield ["Network", "Ready", "Stock", "Ratio", "First plots", "Bytes before ready", "Stock"]
    with tempfile.TemporaryDirectory() as temporary:
        stock_folder = Path(shutil.copytree(wheels.PYODIDE, Path(temporary) / "stock"))
        numpy_wheel = wheels.fetch(wheels.locked("numpy"))[0]
        shutil.copy(numpy_wheel, stock_folder)
        for network in _NETWORKS:
            yield from _rows_for_network(browsers, network, stock_folder)


def _rows_for_network(browsers: Browsers, network: _Network, stock_folder: Path) -> Table:
    """Yield the row for a first visit. On an unlimited network, add a row for a repeat visit."""
    lab, stock, repeat_ms = _measure_network(browsers, network, stock_folder)

    def beside_stock(ready_ms: float) -> list[str]:
        """Write the cells for a time to be ready, the stock page's time, and their ratio."""
        return [
            f"{ready_ms:.0f} ms",
            f"{stock.ready_ms:.0f} ms",
            f"{ready_ms / stock.ready_ms:.2f}",
        ]

    sizes = f"{lab.megabytes:.2f} MB", f"{stock.megabytes:.2f} MB"
    yield [network.name, *beside_stock(lab.ready_ms), f"{lab.first_plots_ms:.0f} ms", *sizes]
    if repeat_ms is not None:
        yield ["A repeat visit", *beside_stock(repeat_ms), "", "", ""]


def _measure_network(
    browsers: Browsers, network: _Network, stock_folder: Path
) -> tuple[_Start, _Start, float | None]:
    """Time several visits on one network, and return the medians.

    They are for a first visit to the lab, a first visit to the stock page, and a repeat visit to
    the lab. The last is None on a slowed network, where repeat visits are not measured.
    """
    stock_site = loopback.site(
        folder=stock_folder,
        types=_STOCK_MEDIA_TYPES,
        gzipped=network.gzipped,
        pages={"/": _STOCK_PAGE},
    )
    lab_starts, stock_starts, repeat_times = [], [], []
    with (
        loopback.serve(loopback.site(gzipped=network.gzipped)) as lab_origin,
        loopback.serve(stock_site) as stock_origin,
    ):
        # An extra run at full speed comes first, in which the servers compress their files.
        for speed in [_UNLIMITED] + [network.bits_per_second] * network.runs:
            # The visits take turns, so that a drift in the machine's speed affects them all alike.
            lab_starts.append(_first_visit(browsers, lab_origin, speed))
            stock_starts.append(_first_visit(browsers, stock_origin, speed))
            if network.bits_per_second == _UNLIMITED:
                repeat_times.append(_repeat_visit(browsers, lab_origin))

    # The medians leave out that extra run.
    lab = _Start(*np.median(lab_starts[1:], axis=0))
    stock = _Start(*np.median(stock_starts[1:], axis=0))
    return lab, stock, float(np.median(repeat_times[1:])) if repeat_times else None


def _first_visit(browsers: Browsers, origin: str, bits_per_second: float) -> _Start:
    """Open a site in a new browser, which has nothing cached, and measure its start."""
    with browsers.page() as page:
        if bits_per_second != _UNLIMITED:
            _slow_down_network(page, bits_per_second)
        page.goto(origin, wait_until="commit")
        ready_ms = page.evaluate("probe.ready")
        first_plots_ms = page.evaluate(_FIRST_PLOTS_TIME)
        return _Start(ready_ms, first_plots_ms, page.evaluate(_MEGABYTES_BEFORE, ready_ms))


def _slow_down_network(page: Page, bits_per_second: float) -> None:
    """Make the browser simulate a network of this speed in both directions, with some latency."""
    bytes_per_second = bits_per_second / 8
    conditions = {
        "offline": False,
        "latency": _LATENCY_MS,
        "downloadThroughput": bytes_per_second,
        "uploadThroughput": bytes_per_second,
    }
    devtools = page.context.new_cdp_session(page)
    devtools.send("Network.enable")
    devtools.send("Network.emulateNetworkConditions", conditions)


def _repeat_visit(browsers: Browsers, origin: str) -> float:
    """Return the milliseconds until the lab is ready, once it has stored its offline copy."""
    with browsers.page() as page:
        page.goto(origin)
        # The lab reveals this note in its footer when its offline copy is complete.
        page.wait_for_selector("#offline:not([hidden])", state="attached")
        page.goto("about:blank")
        page.wait_for_timeout(1000)  # let the browser free the first visit's Python
        page.goto(origin, wait_until="commit")
        return float(page.evaluate("probe.ready"))
