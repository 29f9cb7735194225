"""The heaviest inputs that are allowed, and how cost grows with size."""

import random
import re
import statistics

from playwright.sync_api import Page

from dipolelab.inputs import link as links
from dipolelab.inputs.settings import PINS, VIEWS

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


def _open(page: Page, link: str) -> float:
    return float(page.evaluate("link => probe.open(link)", link))


def _fresh(link: str, index: int) -> str:
    """With a new length, radius and first position, it shares no cached work with another."""
    link = re.sub(r"&x=[\d.]+", rf"\g<0>{10 + index}", link)
    length = float(links.split(link).get("length", 0.5)) - index / 10_000
    return f"{link}&length={length:.4f}&radius=0.00{10 + index}"


def _heavy(page: Page, name: str, link: str) -> list[str]:
    """With three pins like it, and then each view in turn. Nothing is cached for any."""
    pinned, times, memory = [], {}, 0.0
    for index, view in enumerate(("", "compare")):
        pins = {key: _fresh(link, 20 + 3 * index + k) for k, key in enumerate(PINS)}
        whole = f"{_fresh(link, 30 + index)}&{links.join(pins)}&view={view}"
        pinned.append(f"{_open(page, whole):.0f} ms")
        memory = max(memory, resident_megabytes(page))
    # With no graphics card, the 3-D view's rasterising would be charged to the view that follows.
    views = ["", *(view for view in VIEWS if view != "3d"), "3d"]
    for index, view in enumerate(views):
        times[view] = _open(page, f"{_fresh(link, index)}&view={view}")
        memory = max(memory, resident_megabytes(page))
    worst = max(times, key=times.__getitem__)
    _open(page, "n=2")
    page.wait_for_timeout(1500)
    behind = page.evaluate("heavy => probe.overtake(heavy, 'n=3')", f"{link}&radius=0.002")
    alone = f"{times[worst]:.0f} ms ({worst or 'drawing'})"
    return [name, alone, *pinned, f"{memory:.0f} MB", f"{behind:.0f} ms"]


def run(browsers: Browsers) -> Table:
    yield ["Input", "Slowest view", "Three pins", "And Compare", "Memory", "Next request"]
    with browsers.page() as page:
        yield ["An empty page", "", "", "", f"{resident_megabytes(page):.0f} MB", ""]
    for name, link in _HEAVY.items():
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
