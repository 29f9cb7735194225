"""From a slider's move to the painted curves, and to the end of all work."""

from contextlib import ExitStack

import numpy as np
from playwright.sync_api import Page

from .page import Browsers, Table

ROUNDS, _MOVES, _WARM_UP = 6, 30, 5
_LINE = "n=64&d=0.5"
_GRID = "array=planar&nx=16&ny=16&theta0=25&phi0=30&phi=30"

#: A link, the slider, and the ends of its travel.
Case = tuple[str, str, float, float]
_CASES: list[Case] = [
    ("n=10", "beta", -180, 180),
    (_LINE, "beta", -180, 180),
    (f"{_LINE}&steer=scan&theta0=60", "d", 0.1, 2),
    (f"{_LINE}&taper=chebyshev&axis=x&beta=-40", "n", 8, 64),
    (_GRID, "theta0", -80, 80),
    (f"{_GRID}&taper=taylor&axis=x", "dx", 0.1, 2),
    ("array=planar&nx=32&ny=32&axis=x&phi0=30&phi=30&view=3d", "theta0", -80, 80),
    (f"{_LINE}&axis=x&coupling=on", "beta", -180, 180),
]


def travel(low: float, high: float, count: int) -> list[float]:
    """Values that never repeat soon enough to be served from a cache."""
    values: list[float] = (low + (high - low) * (np.arange(count) * 0.618034 % 1)).tolist()
    return values


def slide(page: Page, case: Case, turn: int) -> list[list[float]]:
    """One round of moves: each one's milliseconds to the curves, and to the end."""
    link, key, low, high = case
    page.evaluate("link => probe.open(link)", f"{link}&range={40 + turn}")
    values = travel(low, high, ROUNDS * _MOVES)[turn * _MOVES :][:_MOVES]
    times: list[list[float]] = page.evaluate("moves => probe.slide(...moves)", [key, values])
    return times[_WARM_UP:]


def run(browsers: Browsers) -> Table:
    """Time each case. If there is a baseline, follow each time with its ratio to the baseline's."""
    yield ["Design", "Slider", "Curves", "Curves, 95th percentile", "All done"]
    with ExitStack() as stack:
        pages = [stack.enter_context(browsers.lab())]
        if browsers.baseline:
            pages.append(stack.enter_context(browsers.lab(browsers.baseline)))
        for case in _CASES:
            moves: list[list[list[float]]] = [[] for _ in pages]
            for turn in range(ROUNDS):  # in turns, so that the machine's drift touches both alike
                for page, times in zip(pages, moves, strict=True):
                    times += slide(page, case, turn)
            figures = [_figures(times) for times in moves]
            cells = [_cell(*measured) for measured in zip(*figures, strict=True)]
            yield [f"`{case[0]}`", f"`{case[1]}`", *cells]


def _figures(times: list[list[float]]) -> tuple[float, float, float]:
    """Return the median and the 95th percentile for the curves, and the median for all the work."""
    (curves, done), (slow_curves, _) = np.percentile(times, [50, 95], axis=0)
    return curves, slow_curves, done


def _cell(milliseconds: float, baseline: float | None = None) -> str:
    ratio = f", {milliseconds / baseline:.2f}×" if baseline else ""
    return f"{milliseconds:.1f} ms{ratio}"
