"""Time the heaviest designs that the lab accepts, and show how the time grows with the size.

A *link* is the lab's state, such as "n=8&d=0.5". A *view* is a tab under the polar plots, and the
view "" is the drawing of the array that shows when no tab is open. A *pin* is another design that
the link holds for comparison. The `probe` is the measuring script in the page, probe.js.
"""

import random
import re
import statistics

from playwright.sync_api import Page

from dipolelab.inputs import link as links
from dipolelab.inputs.settings import PINS, VIEWS

from .page import Browsers, Table, resident_megabytes

_RANDOM = random.Random(1)  # a fixed seed, so that every run measures the same designs
_RANDOM_PHASES = ",".join(str(_RANDOM.randrange(360)) for _ in range(128 * 128))
_RANDOM_LENGTHS = ",".join(f"{_RANDOM.uniform(0.4, 2):.2f}" for _ in range(64))
_MANY_NULLS = ",".join(str(index * 1.37 + 1) for index in range(128))  # from 1° to 175°
_ONLY_ENDS_FED = f"1,{'0,' * 1022}1"

_LINEAR = "n=1024&d=10&length=5&axis=x&phi=20&steer=scan&theta0=50"
_PLANAR = "array=planar&nx=128&ny=128&dx=10&dy=10&length=5&theta0=33&phi0=20&phi=45"
_COUPLED = "coupling=on&length=5&d=10&dx=10&dy=10&beta=50&theta0=20&phi=30"
_COUPLED_OVER_GROUND = "coupling=on&ground=perfect"

#: The cases that show how time grows with size. Each has the link of a usual design, the link of a
#: large design, and how many times more elements the large design has.
_GROWTH_CASES = [
    ("n=100&d=0.5", "n=1000&d=0.5", 10),
    ("array=planar&nx=12&ny=12&bits=3", "array=planar&nx=120&ny=120&bits=3", 100),
]

# The lab caches its results, so each timing opens a slightly different *variation* of a design (see
# `_variation`). Variations are numbered. Those that are opened in the views count from 0. The pins,
# and the designs that hold the pins, start from these later numbers, so no number is used twice.
_FIRST_PIN_VARIATION = 20
_FIRST_VARIATION_WITH_PINS = 30
_IDLE_MS = 1500  # a pause that lets the page finish its earlier work


def _random_array(size: int, span: float) -> str:
    """Write the link of a custom array with random phases, in a cube `span` wavelengths wide."""
    lists = {key: [_RANDOM.uniform(0, span) for _ in range(size)] for key in "xyz"}
    lists["phase"] = [_RANDOM.uniform(0, 360) for _ in range(size)]
    texts = {key: ",".join(f"{value:.2f}" for value in values) for key, values in lists.items()}
    return f"array=custom&phi=30&{links.join(texts)}"


#: The link of each heavy design, by the name of its row.
_HEAVY_DESIGNS = {
    "1024 elements at 10 λ, Chebyshev": f"{_LINEAR}&taper=chebyshev",
    "The same with 128 nulls": f"{_LINEAR}&nulls={_MANY_NULLS}",
    "The same with only the ends fed": f"{_LINEAR}&amp={_ONLY_ENDS_FED}",
    "128 × 128 at 10 λ": _PLANAR,
    "The same with 2-bit phases": f"{_PLANAR}&bits=2",
    "The same with random phases": f"{_PLANAR}&phase={_RANDOM_PHASES}",
    "64 coupled 5 λ dipoles in line": f"n=64&{_COUPLED}",
    "8 × 8 coupled 5 λ dipoles": f"array=planar&nx=8&ny=8&axis=x&{_COUPLED}",
    "256 at random within 20 λ": _random_array(256, 20),
    "256 within 40 λ, over ground": f"{_random_array(256, 40)}&length=5&axis=x&ground=perfect&h=10",
    "64 coupled and unequal within 20 λ, over ground": (
        f"{_random_array(64, 20)}&lengths={_RANDOM_LENGTHS}&{_COUPLED_OVER_GROUND}&h=1.1"
    ),
    "A coupled ring of 40 dipoles of 5 λ, over ground": (
        f"array=circular&n=40&ring=10&length=5&{_COUPLED_OVER_GROUND}&h=10"
    ),
    "8 × 8 coupled at 0.6 λ, over ground": (
        f"array=planar&nx=8&ny=8&dx=0.6&axis=x&theta0=20&{_COUPLED_OVER_GROUND}"
    ),
}


def run(browsers: Browsers) -> Table:
    """Yield a row for an empty page, for each heavy design, and for each growth in size.

    "Three pins" is the time to open a design that has three equally heavy pins. "And Compare" is
    the same with the Compare view open. "Next request" is the time to draw a light design that is
    asked for while the heavy design is still being computed.
    """
    yield ["Input", "Slowest view", "Three pins", "And Compare", "Memory", "Next request"]
    with browsers.page() as page:
        yield ["An empty page", "", "", "", f"{resident_megabytes(page):.0f} MB", ""]
    for name, link in _HEAVY_DESIGNS.items():
        with browsers.lab() as page:
            yield _heavy_design_row(page, name, link)
    with browsers.lab() as page:
        for usual_link, large_link, size_ratio in _GROWTH_CASES:
            yield _growth_row(page, usual_link, large_link, size_ratio)


def _time_opening(page: Page, link: str) -> float:
    """Open a link, and return the milliseconds until the page has drawn it."""
    return float(page.evaluate("link => probe.open(link)", link))


def _variation(link: str, number: int) -> str:
    """Change a design very slightly, so that it shares no cached work with its other variations.

    The `number` alters the dipoles' length, their radius, and a custom array's first x.
    """
    extra_digits = 10 + number  # always two digits, to append to a decimal
    link = re.sub(r"&x=[\d.]+", rf"\g<0>{extra_digits}", link)
    length = float(links.split(link).get("length", 0.5)) - number / 10_000
    return f"{link}&length={length:.4f}&radius=0.00{extra_digits}"


def _links_with_pins(link: str) -> list[str]:
    """Write two links that each pin three variations of a design: without a view, and Compare."""
    pinned_links = []
    for index, view in enumerate(("", "compare")):
        first_number = _FIRST_PIN_VARIATION + len(PINS) * index
        pins = {key: _variation(link, number) for number, key in enumerate(PINS, first_number)}
        design = _variation(link, _FIRST_VARIATION_WITH_PINS + index)
        pinned_links.append(f"{design}&{links.join(pins)}&view={view}")
    return pinned_links


def _time_next_request(page: Page, heavy_link: str) -> float:
    """Return the milliseconds to draw a light design while a heavy one is being computed."""
    _time_opening(page, "n=2")
    page.wait_for_timeout(_IDLE_MS)
    uncached_link = f"{heavy_link}&radius=0.002"
    return float(page.evaluate("heavy => probe.overtake(heavy, 'n=3')", uncached_link))


def _heavy_design_row(page: Page, name: str, link: str) -> list[str]:
    """Open a design with three pins, and then in each view. Report the times and peak memory."""
    peak_megabytes = 0.0
    pinned_cells = []
    for pinned_link in _links_with_pins(link):
        pinned_cells.append(f"{_time_opening(page, pinned_link):.0f} ms")
        peak_megabytes = max(peak_megabytes, resident_megabytes(page))

    # The 3-D view is last. With no graphics card, rasterising it would slow the view that follows.
    views = ["", *(view for view in VIEWS if view != "3d"), "3d"]
    times_by_view = {}
    for number, view in enumerate(views):
        times_by_view[view] = _time_opening(page, f"{_variation(link, number)}&view={view}")
        peak_megabytes = max(peak_megabytes, resident_megabytes(page))
    slowest_view = max(views, key=lambda view: times_by_view[view])
    slowest_cell = f"{times_by_view[slowest_view]:.0f} ms ({slowest_view or 'drawing'})"

    next_request_cell = f"{_time_next_request(page, link):.0f} ms"
    return [name, slowest_cell, *pinned_cells, f"{peak_megabytes:.0f} MB", next_request_cell]


def _median_time_steered(page: Page, link: str) -> float:
    """Open a design steered to nine different angles, and return the median milliseconds."""
    # A linear array is steered by `beta`, and a planar array by `theta0`.
    steered_links = (f"{link}&beta={angle}&theta0={angle}&phi0=30" for angle in range(11, 20))
    return statistics.median(_time_opening(page, steered) for steered in steered_links)


def _growth_row(page: Page, usual_link: str, large_link: str, size_ratio: int) -> list[str]:
    """Compare the times for a usual design and one that has `size_ratio` times its elements."""
    usual_ms = _median_time_steered(page, usual_link)
    large_ms = _median_time_steered(page, large_link)
    growth = (
        f"{large_ms / usual_ms:.1f}× the time of `{usual_link}`, for {size_ratio}× the elements"
    )
    return [f"`{large_link}`", f"{large_ms:.0f} ms: {growth}", "", "", "", ""]
