"""From a slider's move to the plots and measurements, against the time allowed for a frame."""

import time

import numpy as np

from dipolelab.page.bridge import Bridge
from dipolelab.page.protocol import Slide

from .page import Browsers, Table

_MOVES = 200
_LINE = "n=64&d=0.5"
_GRID = "array=planar&nx=16&ny=16&theta0=25&phi0=30&phi=30"
#: A link, the slider, the ends of its travel, and the milliseconds allowed.
_CASES = [
    ("", "beta", -180, 180, 16),
    (_LINE, "beta", -180, 180, 16),
    (f"{_LINE}&steer=scan&theta0=60", "d", 0.1, 2, 16),
    (f"{_LINE}&taper=chebyshev&axis=x&beta=-40", "n", 8, 64, 16),
    (_GRID, "theta0", -80, 80, 16),
    (f"{_GRID}&taper=taylor&axis=x", "dx", 0.1, 2, 16),
    ("array=planar&nx=32&ny=32&axis=x&phi0=30&phi=30&view=3d", "theta0", -80, 80, 33),
    (f"{_LINE}&axis=x&coupling=on", "beta", -180, 180, 33),
]


def travel(low: float, high: float, count: int) -> list[float]:
    """Values that never repeat soon enough to be served from a cache."""
    values: list[float] = (low + (high - low) * (np.arange(count) * 0.618034 % 1)).tolist()
    return values


def _on_the_desktop(link: str, key: str, values: list[float]) -> float:
    """The median milliseconds of the same requests in native Python, with nothing painted."""
    times, bridge = [], Bridge()
    for value in values:
        action = Slide(do="slide", key=key, value=round(value) if key == "n" else value)
        began = time.perf_counter()
        bridge.answer(
            {"op": "update", "link": link, "drawn": None, "lang": "en", "actions": [action]}
        )
        times.append(1e3 * (time.perf_counter() - began))
    return float(np.median(times))


def run(browsers: Browsers) -> Table:
    yield ["Design", "Slider", "Median", "95th percentile", "Allowed", "Ratio", "Native Python"]
    with browsers.lab() as page:
        for link, key, low, high, allowed in _CASES:
            page.evaluate("link => probe.open(link)", link or "n=10")
            values = travel(low, high, _MOVES + 20)
            times = page.evaluate("moves => probe.slide(...moves)", [key, values])[20:]
            median, worst = np.percentile(times, [50, 95])
            figures = (
                f"{median:.1f} ms",
                f"{worst:.1f} ms",
                f"{allowed} ms",
                f"{worst / allowed:.2f}",
            )
            yield [
                f"`{link}`" if link else "The default",
                f"`{key}`",
                *figures,
                f"{_on_the_desktop(link, key, values):.1f} ms",
            ]
