"""Look for memory leaks, by comparing the page after a warm-up and after long use.

The `probe` is the measuring script in the page, probe.js. That script also gives Python's worker
two globals: `heap`, its WebAssembly memory, and `proxies`, a count of the live references that
Pyodide keeps from JavaScript to Python objects.
"""

from playwright.sync_api import Page

from dipolelab.inputs.settings import VIEWS

from .frames import slider_values
from .page import Browsers, Table, resident_megabytes

_WARM_UP_TABS = 24  # how many times a tab is clicked before the first measurement
_TABS = 200  # and how many times between the two measurements
_MOVES_PER_TAB = 25  # of a slider, after each click
#: The sliders that take turns: each one's key, and the range in which it is moved.
_SLIDERS = [("beta", -180, 180), ("d", 0.1, 1.5), ("n", 2, 40)]


def _use_lab(page: Page, click_numbers: range) -> None:
    """Click the tabs in turn, and move a slider after each click, as a busy student would.

    Each click's number chooses its tab, its slider and its values.
    """
    for number in click_numbers:
        page.evaluate("name => probe.click(`[data-tab='${name}']`)", VIEWS[number % len(VIEWS)])
        key, low, high = _SLIDERS[number % len(_SLIDERS)]
        # The sequence of values carries on from where the previous click's moves ended.
        moves_so_far = _MOVES_PER_TAB * number
        values = slider_values(low, high, moves_so_far + _MOVES_PER_TAB)[moves_so_far:]
        page.evaluate("([key, values]) => probe.slide(key, values)", [key, values])


def _measure_memory(page: Page) -> dict[str, float]:
    """Collect the garbage, and return each measure of memory by the name of its row."""
    # Both measurements follow the same two designs, so that the page holds the same things.
    page.evaluate("probe.open('n=12&view=3d').then(() => probe.open('n=12'))")
    (worker,) = page.workers
    worker.evaluate("gc()")
    devtools = page.context.new_cdp_session(page)
    devtools.send("HeapProfiler.collectGarbage")
    counters = devtools.send("Memory.getDOMCounters")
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
    """Yield each measure of memory after the warm-up and after long use, with their ratio."""
    with browsers.lab() as page:
        _use_lab(page, range(_WARM_UP_TABS))
        before = _measure_memory(page)
        _use_lab(page, range(_WARM_UP_TABS, _WARM_UP_TABS + _TABS))
        after = _measure_memory(page)
    moves = _TABS * _MOVES_PER_TAB
    yield ["Measure", "After a warm-up", f"After {moves} moves and {_TABS} tabs more", "Ratio"]
    for name, value in before.items():
        yield [name, f"{value:.4g}", f"{after[name]:.4g}", f"{after[name] / value:.2f}"]
