"""Time how quickly the lab responds to one move of a slider, for several designs.

Each move has two times: until the curves of the polar plots are painted, and until all the work is
done. A *link* is the lab's state, such as "n=8&d=0.5". The *baseline* is the built site of
another commit, with which this one is compared. The `probe` is the measuring script in the page,
probe.js.

The moves are made in *rounds*. This site and the baseline take turns, a round each, so that a
drift in the machine's speed affects both alike.
"""

from contextlib import ExitStack
from typing import NamedTuple

import numpy as np
from playwright.sync_api import Page

from .page import Browsers, Table

ROUNDS = 6
_MOVES_PER_ROUND = 30
_WARM_UP_MOVES = 5  # at the start of each round; their times are discarded
_GOLDEN_FRACTION = 0.618034  # steps of this fraction of a range cover it evenly, without repeats


class Case(NamedTuple):
    """A design, and the slider that is to be moved on it."""

    link: str
    slider: str  # the key of its setting
    low: float  # the slider is moved between `low` and `high`
    high: float


class _Summary(NamedTuple):
    """The figures for one case on one site, in milliseconds and in the order of the columns."""

    curves_median: float
    curves_95th_percentile: float
    all_done_median: float


_LINEAR = "n=64&d=0.5"
_PLANAR = "array=planar&nx=16&ny=16&theta0=25&phi0=30&phi=30"
_CASES = [
    Case("n=10", "beta", -180, 180),
    Case(_LINEAR, "beta", -180, 180),
    Case(f"{_LINEAR}&steer=scan&theta0=60", "d", 0.1, 2),
    Case(f"{_LINEAR}&taper=chebyshev&axis=x&beta=-40", "n", 8, 64),
    Case(_PLANAR, "theta0", -80, 80),
    Case(f"{_PLANAR}&taper=taylor&axis=x", "dx", 0.1, 2),
    Case("array=planar&nx=32&ny=32&axis=x&phi0=30&phi=30&view=3d", "theta0", -80, 80),
    Case(f"{_LINEAR}&axis=x&coupling=on", "beta", -180, 180),
]


def slider_values(low: float, high: float, count: int) -> list[float]:
    """Scatter values over a range, so that none repeats soon enough to be served from a cache."""
    fractions = (np.arange(count) * _GOLDEN_FRACTION) % 1
    values: list[float] = (low + (high - low) * fractions).tolist()
    return values


def time_round(page: Page, case: Case, round_index: int) -> list[list[float]]:
    """Make one round of moves. Return each move's milliseconds as [to the curves, to all done]."""
    # `probe.open` waits for a redraw, and opening the link that is already shown causes none. So
    # each round gives the plots another dB range, which makes its link a new one.
    page.evaluate("link => probe.open(link)", f"{case.link}&range={40 + round_index}")
    all_values = slider_values(case.low, case.high, ROUNDS * _MOVES_PER_ROUND)
    first = round_index * _MOVES_PER_ROUND
    values = all_values[first : first + _MOVES_PER_ROUND]
    times: list[list[float]] = page.evaluate(
        "([key, values]) => probe.slide(key, values)", [case.slider, values]
    )
    return times[_WARM_UP_MOVES:]


def run(browsers: Browsers) -> Table:
    """Time each case, and yield a table of the results: its headings, then a row for each case.

    If there is a baseline, each time is followed by its ratio to the baseline's time.
    """
    yield ["Design", "Slider", "Curves", "Curves, 95th percentile", "All done"]
    with ExitStack() as stack:
        pages = [stack.enter_context(browsers.lab())]
        if browsers.baseline:
            pages.append(stack.enter_context(browsers.lab(browsers.baseline)))
        for case in _CASES:
            summaries = _time_case(pages, case)
            # Each column gets this site's figure, and then the baseline's if there is one.
            cells = [_format_time(*figures) for figures in zip(*summaries, strict=True)]
            yield [f"`{case.link}`", f"`{case.slider}`", *cells]


def _time_case(pages: list[Page], case: Case) -> list[_Summary]:
    """Run every round of a case on each page in turn, and return a summary for each page."""
    times_by_page: list[list[list[float]]] = [[] for _ in pages]
    for round_index in range(ROUNDS):
        for page, times in zip(pages, times_by_page, strict=True):
            times.extend(time_round(page, case, round_index))
    return [_summarise(times) for times in times_by_page]


def _summarise(times: list[list[float]]) -> _Summary:
    """Reduce the pairs of times from many moves to the three figures that the table shows."""
    curves, all_done = np.transpose(times)
    return _Summary(np.median(curves), np.percentile(curves, 95), np.median(all_done))


def _format_time(milliseconds: float, baseline_milliseconds: float | None = None) -> str:
    """Write a time, and its ratio to the baseline's if there is one, as in "7.5 ms, 0.98×"."""
    ratio = f", {milliseconds / baseline_milliseconds:.2f}×" if baseline_milliseconds else ""
    return f"{milliseconds:.1f} ms{ratio}"
