"""Memory over a long session, against the same page after a warm-up."""

from playwright.sync_api import Page

from dipolelab.inputs.settings import VIEWS

from .frames import travel
from .page import Browsers, Table, resident_megabytes

_MOVES, _TABS = 5000, 200


def _use(page: Page, tabs: int, start: int) -> None:
    each = _MOVES // _TABS
    for index in range(start, start + tabs):
        page.evaluate("name => probe.click(`[data-tab='${name}']`)", VIEWS[index % len(VIEWS)])
        key, low, high = [("beta", -180, 180), ("d", 0.1, 1.5), ("n", 2, 40)][index % 3]
        moves = travel(low, high, each * (index + 1))[-each:]
        page.evaluate("moves => probe.slide(...moves)", [key, moves])


def _measure(page: Page) -> dict[str, float]:
    page.evaluate("probe.open('n=12&view=3d').then(() => probe.open('n=12'))")
    (worker,) = page.workers
    worker.evaluate("gc()")
    session = page.context.new_cdp_session(page)
    session.send("HeapProfiler.collectGarbage")
    counters = session.send("Memory.getDOMCounters")
    return {
        "Python's heap (MB)": worker.evaluate("heap.buffer.byteLength / 1e6"),
        "Live proxies": worker.evaluate("proxies"),
        "Page's script heap (MB)": page.evaluate("performance.memory.usedJSHeapSize / 1e6"),
        "DOM nodes": counters["nodes"],
        "Event listeners": counters["jsEventListeners"],
        "WebGL buffers": page.evaluate("probe.buffers"),
        "Whole process (MB)": resident_megabytes(page),
    }


def run(browsers: Browsers) -> Table:
    with browsers.lab() as page:
        _use(page, 24, 0)
        before = _measure(page)
        _use(page, _TABS, 24)
        after = _measure(page)
    yield ["Measure", "After a warm-up", f"After {_MOVES} moves and {_TABS} tabs more", "Ratio"]
    for name, value in before.items():
        yield [name, f"{value:.4g}", f"{after[name]:.4g}", f"{after[name] / value:.2f}"]
