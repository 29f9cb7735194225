"""The heaviest inputs that are allowed, and how cost grows with size."""

import random
import statistics

from playwright.sync_api import Page

from dipolelab.inputs import link as links
from dipolelab.inputs.settings import VIEWS

from .page import Browsers, Table, resident_megabytes

_RANDOM = random.Random(1)
_PHASES = ",".join(str(_RANDOM.randrange(360)) for _ in range(128 * 128))
_LINE = "n=1024&d=10&length=5&axis=x&phi=20&steer=scan&theta0=50"
_GRID = "array=planar&nx=128&ny=128&dx=10&dy=10&length=5&theta0=33&phi0=20&phi=45"
_WIRES = "coupling=on&length=5&d=10&dx=10&dy=10&beta=50&theta0=20&phi=30"


def _cloud(size: int, span: float) -> str:
    """A custom array of random positions and phases."""
    lists = {key: [_RANDOM.uniform(0, span) for _ in range(size)] for key in "xyz"}
    lists["phase"] = [_RANDOM.uniform(0, 360) for _ in range(size)]
    texts = {key: ",".join(f"{value:.2f}" for value in values) for key, values in lists.items()}
    return f"array=custom&phi=30&{links.join(texts)}"


_UNEQUAL = ",".join(f"{_RANDOM.uniform(0.4, 2):.2f}" for _ in range(64))
_HEAVY = {
    "1024 elements at 10 λ, Chebyshev": f"{_LINE}&taper=chebyshev",
    "The same with 128 nulls": f"{_LINE}&nulls={','.join(str(k * 1.37 + 1) for k in range(128))}",
    "The same with only the ends fed": f"{_LINE}&amp=1,{'0,' * 1022}1",
    "128 × 128 at 10 λ": _GRID,
    "The same with 2-bit phases": f"{_GRID}&bits=2",
    "The same with random phases": f"{_GRID}&phase={_PHASES}",
    "64 coupled 5 λ dipoles in line": f"n=64&{_WIRES}",
    "8 × 8 coupled 5 λ dipoles": f"array=planar&nx=8&ny=8&axis=x&{_WIRES}",
    "256 at random within 20 λ": _cloud(256, 20),
    "256 within 40 λ, over ground": f"{_cloud(256, 40)}&length=5&axis=x&ground=perfect&h=10",
    "64 coupled and unequal within 20 λ, over ground": f"{_cloud(64, 20)}&lengths={_UNEQUAL}"
    "&coupling=on&ground=perfect&h=1.1",
    "A coupled ring of 40 dipoles of 5 λ, over ground": "array=circular&n=40&ring=10&length=5"
    "&coupling=on&ground=perfect&h=10",
    "8 × 8 coupled at 0.6 λ, over ground": "array=planar&nx=8&ny=8&dx=0.6&axis=x&theta0=20"
    "&coupling=on&ground=perfect",
}
_PINS = {f"pin{k}": f"{_GRID}&bits={k + 2}" for k in (1, 2, 3)}


def _open(page: Page, link: str) -> float:
    return float(page.evaluate("link => probe.open(link)", link))


def _heavy(page: Page, name: str, link: str) -> list[str]:
    """Each view in turn, from a link that nothing has been cached for."""
    times, memory = {}, 0.0
    page.evaluate("probe.longestTask = 0")
    # Software WebGL blocks the page while it rasterises, so 3-D comes last and is not counted.
    for index, view in enumerate(sorted(("", *VIEWS), key="3d".__eq__)):
        blocked = page.evaluate("probe.longestTask")
        # A new frequency makes a new design; a new radius, a new solve.
        unique = f"f={index + 1}GHz&radius=0.00{10 + index}"
        fresh = links.split(link)
        fresh |= {key: f"{text}&{unique}" for key, text in fresh.items() if key in _PINS}
        times[view] = _open(page, f"{links.join(fresh)}&{unique}&view={view}")
        memory = max(memory, resident_megabytes(page))
    worst = max(times, key=times.__getitem__)
    _open(page, "n=2")
    page.wait_for_timeout(1500)
    behind = page.evaluate("heavy => probe.overtake(heavy, 'n=3')", f"{link}&radius=0.002")
    figures = (
        f"{times['']:.0f} ms",
        f"{times[worst]:.0f} ms ({worst or 'none'})",
        f"{memory:.0f} MB",
    )
    return [name, *figures, f"{blocked:.0f} ms" if blocked else "under 50 ms", f"{behind:.0f} ms"]


def run(browsers: Browsers) -> Table:
    yield ["Input", "Plots", "With the slowest view", "Memory", "Longest task", "Next request"]
    with browsers.page() as page:
        yield ["An empty page", "", "", f"{resident_megabytes(page):.0f} MB", "", ""]
    for name, link in {
        **_HEAVY,
        "2-bit 128 × 128, and three pins like it": f"{_GRID}&bits=2&{links.join(_PINS)}",
    }.items():
        with browsers.lab() as page:
            yield _heavy(page, name, link)
    with browsers.lab() as page:
        for usual, large, growth in (
            ("n=100&d=0.5", "n=1000&d=0.5", 10),
            ("array=planar&nx=12&ny=12&bits=3", "array=planar&nx=120&ny=120&bits=3", 100),
        ):
            small, big = (
                statistics.median(
                    _open(page, f"{link}&beta={k}&theta0={k}&phi0=30") for k in range(11, 20)
                )
                for link in (usual, large)
            )
            ratio = f"{big / small:.1f}× the time of `{usual}`, for {growth}× the elements"
            yield [f"`{large}`", f"{big:.0f} ms: {ratio}", "", "", "", ""]
