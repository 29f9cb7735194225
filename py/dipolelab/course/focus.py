"""Choose what a step or an exercise shows: its plots, its figures and its readings.

The *plots* are the three polar plots, *figures* are the other pictures, and *readings* are the
measurements under a plot. A lesson may name each of them. The defaults here show only what a page
is likely to be about. A *link* is a design written as text, such as "n=8&d=0.5".
"""

from collections.abc import Iterable

from ..inputs import Settings, check_design
from ..model import PLOTS
from .content import Focus, Showing

#: The measurements that can stand under a plot. Lessons call them by their names in formulas.
READINGS = {
    "peak": "peak_deg",
    "hpbw": "hpbw_deg",
    "sidelobe": "sll_db",
    "fnbw": "fnbw_deg",
    "dbi": "directivity_dbi",
}


def focus_of(
    rules: Showing, designs: Iterable[str], figures: list[str], readings: list[str]
) -> Focus:
    """Return what the `rules` of a step or an exercise ask to show.

    `designs` are the links that the page goes through. `figures` and `readings` are the defaults.
    """
    has_product = any(_has_two_factors(check_design(link).settings) for link in designs)
    plots = list(PLOTS) if has_product else ["total"]
    return Focus(
        plots=rules.get("plots", plots),
        figures=rules.get("figures", figures),
        readings=[READINGS[name] for name in rules.get("readings", readings)],
        absolute=rules.get("absolute"),
    )


def _has_two_factors(settings: Settings) -> bool:
    """Tell whether the total pattern differs from both the element's and the array factor."""
    is_one_source = settings.array == "linear" and settings.n == 1 and settings.ground == "none"
    return settings.element != "isotropic" and not is_one_source
