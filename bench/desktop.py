"""Time the array factor in desktop Python, against the library phased-array-modeling.

Both compute the same array over the whole sphere, in steps of 1°, and their results must agree.
A *link* is text that describes a design, such as "n=8&d=0.5".
"""

import timeit
from collections.abc import Callable

import numpy as np
from phased_array import array_factor_vectorized

from dipolelab import Design

from .page import Browsers, Table

_LINK = "array=planar&nx=32&ny=32&taper=taylor&theta0=30&phi0=45"
_WAVENUMBER = 2 * np.pi  # because the positions are in wavelengths
_LARGEST_ALLOWED_DIFFERENCE = 1e-10  # between array factors that are at most 1


def _best_milliseconds(function: Callable[[], object], runs: int) -> float:
    """Call a function several times, and return its shortest time."""
    return 1e3 * min(timeit.repeat(function, number=1, repeat=runs))


def _compare(name: str, link: str) -> list[str]:
    """Check that the lab and the library agree on one design, and return the row of their times."""
    theta, phi = np.arange(181.0)[:, None], np.arange(361.0)
    theta_grid, phi_grid = np.radians(np.broadcast_arrays(theta, phi))
    design = Design(link)
    x, y, _ = design.positions.T

    def with_lab() -> object:
        """Compute the array factor with the lab. Starting from the link avoids cached results."""
        return Design(link).field(theta, phi, "array_factor")

    def with_library() -> object:
        """Compute the complex array factor with the library, which does not normalise it."""
        return array_factor_vectorized(theta_grid, phi_grid, x, y, design.weights, _WAVENUMBER)

    expected = np.abs(np.array(with_library())) / np.abs(design.weights).sum()
    difference = np.abs(with_lab() - expected).max()
    if difference > _LARGEST_ALLOWED_DIFFERENCE:
        raise SystemExit(f"The two array factors differ by {difference}.")

    lab_ms = _best_milliseconds(with_lab, runs=15)
    library_ms = _best_milliseconds(with_library, runs=3)  # each run takes seconds
    speed_up = f"{library_ms / lab_ms:.0f}×"
    return [name, f"{lab_ms:.1f} ms", f"{library_ms:.0f} ms", speed_up, f"{difference:.0e}"]


def run(_: Browsers) -> Table:
    """Yield the times for two planar arrays. This benchmark needs no browser.

    The first array's factor is the product of two linear arrays' factors, which is the lab's
    quickest case. Phase quantisation takes that shortcut away from the second.
    """
    yield [
        "32 × 32 on 181 × 361",
        "Lab",
        "phased-array-modeling",
        "Faster by",
        "Greatest difference",
    ]
    yield _compare("Tapered and steered", _LINK)
    yield _compare("With 3-bit phases, which do not factor", f"{_LINK}&bits=3")
