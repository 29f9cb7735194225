"""From a slider's move to the painted curves, and to the end of all work, against release 1.0."""

import numpy as np
from playwright.sync_api import Page

from . import released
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
    baseline = released.site()
    yield ["Design", "Slider", "Curves", "In 1.0", "Ratio", "At the 95th percentile", "All done"]
    with browsers.lab() as ours, browsers.lab(baseline) as theirs:
        for case in _CASES:
            new, old = [], []
            for turn in range(ROUNDS):  # in turns, so that the machine's drift touches both alike
                new += slide(ours, case, turn)
                old += slide(theirs, case, turn)
            (curves, done), (worst, _) = np.percentile(new, [50, 95], axis=0)
            (base, base_done), (base_worst, _) = np.percentile(old, [50, 95], axis=0)
            yield [
                f"`{case[0]}`",
                f"`{case[1]}`",
                f"{curves:.1f} ms",
                f"{base:.1f} ms",
                f"{curves / base:.2f}",
                f"{worst:.1f} ms, {worst / base_worst:.2f}",
                f"{done:.1f} ms, {done / base_done:.2f}",
            ]
