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
    """Choose the plots, figures and readings for a step or an exercise.

    Whatever its `rules` name is shown. The arguments `figures` and `readings` are the defaults.
    `designs` are the links that the student will see, such as an exercise's start and its solution.

    The three plots show that element pattern × array factor = total pattern. By default they are
    all shown only if that product matters in one of the designs. Otherwise the total is enough.

    The rule `absolute` asks for plots that are not normalised to their own peak. Its value is the
    directivity at the rim of the plot.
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
    """Tell whether the total pattern differs from both the element pattern and the array factor.

    With isotropic elements, the total equals the array factor. With a single source, it equals the
    element pattern. One element over ground is not a single source, because it has an image.
    """
    is_one_source = settings.array == "linear" and settings.n == 1 and settings.ground == "none"
    return settings.element != "isotropic" and not is_one_source
