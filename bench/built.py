"""A slider's move on arrays that are no plain line or grid, against one on the default design."""

import statistics

from dipolelab.inputs import link as links
from dipolelab.inputs.examples import EXAMPLES

from .frames import ROUNDS, slide
from .page import Browsers, Table

_RING = "array=circular&n=16&ring=1.25&theta0=60"
_BACKED = "array=planar&nx=8&ny=8&axis=x&ground=perfect&theta0=20"
_YAGI = links.join(links.edited(links.split(EXAMPLES["built.yagi-6"]), {"view": None, "cut": None}))
#: A name, a link, the slider, and the ends of its travel.
_CASES = [
    ("The default", "n=10", "beta", -180, 180),
    ("A ring of 16", _RING, "theta0", -80, 80),
    ("A ring of 16", _RING, "ring", 0.3, 2),
    ("A backed 8 × 8", _BACKED, "theta0", -80, 80),
    ("A backed 8 × 8", _BACKED, "h", 0.1, 2),
    ("The six-element Yagi", _YAGI, "phi", -180, 180),
    ("The same over ground, solved at each move", f"{_YAGI}&ground=perfect", "h", 0.3, 2),
]


def run(browsers: Browsers) -> Table:
    yield ["Design", "Slider", "Median", "Ratio to the default"]
    times: list[list[float]] = [[] for _ in _CASES]
    with browsers.lab() as page:
        for turn in range(ROUNDS):  # in turns, so that the machine's drift touches all alike
            for taken, (_, link, key, low, high) in zip(times, _CASES, strict=True):
                taken += [done for _, done in slide(page, (link, key, low, high), turn)]
    medians = [statistics.median(taken) for taken in times]
    for (name, _, key, _, _), median in zip(_CASES, medians, strict=True):
        yield [name, f"`{key}`", f"{median:.1f} ms", f"{median / medians[0]:.2f}"]
