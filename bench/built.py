"""Time a slider's move on circular arrays, arrays over ground and Yagis.

The module is named after the group "Arrays as they are built" in the Examples menu, which has
designs of these kinds. A *backed* array is one over a ground plane. A *link* is the lab's state,
such as "n=8&d=0.5".

Each time runs from the move until the page has finished all its work, and is compared with the time
for the default design. The moves are made in *rounds*. `time_round` makes one round of moves, and
gives two times for each move: until the curves are painted, and until all the work is done.
"""

import statistics

from dipolelab.inputs import link as links
from dipolelab.inputs.examples import EXAMPLES

from .frames import ROUNDS, Case, time_round
from .page import Browsers, Table

_CIRCULAR = "array=circular&n=16&ring=1.25&theta0=60"
_OVER_GROUND = "array=planar&nx=8&ny=8&axis=x&ground=perfect&theta0=20"
#: The example's own view and cut are removed, so that every case draws the default ones.
_YAGI = links.join(links.edited(links.split(EXAMPLES["built.yagi-6"]), {"view": None, "cut": None}))
_YAGI_OVER_GROUND = f"{_YAGI}&ground=perfect"

#: The name of each row, and its case: a link, a slider's key, and the range in which to move it.
_NAMED_CASES = [
    ("The default", Case("n=10", "beta", -180, 180)),
    ("A ring of 16", Case(_CIRCULAR, "theta0", -80, 80)),
    ("A ring of 16", Case(_CIRCULAR, "ring", 0.3, 2)),
    ("A backed 8 × 8", Case(_OVER_GROUND, "theta0", -80, 80)),
    ("A backed 8 × 8", Case(_OVER_GROUND, "h", 0.1, 2)),
    ("The six-element Yagi", Case(_YAGI, "phi", -180, 180)),
    ("The same over ground, solved at each move", Case(_YAGI_OVER_GROUND, "h", 0.3, 2)),
]


def run(browsers: Browsers) -> Table:
    """Yield a table's headings, and then each case's median time and its ratio to the default."""
    yield ["Design", "Slider", "Median", "Ratio to the default"]
    times_by_case: list[list[float]] = [[] for _ in _NAMED_CASES]
    with browsers.lab() as page:
        # The cases take turns, so that a drift in the machine's speed affects them all alike.
        for round_index in range(ROUNDS):
            for (_, case), times in zip(_NAMED_CASES, times_by_case, strict=True):
                times.extend(all_done for _, all_done in time_round(page, case, round_index))
    medians = [statistics.median(times) for times in times_by_case]
    default_median = medians[0]
    for (name, case), median in zip(_NAMED_CASES, medians, strict=True):
        yield [name, f"`{case.slider}`", f"{median:.1f} ms", f"{median / default_median:.2f}"]
