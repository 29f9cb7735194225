"""The array factor on the desktop, against phased-array-modeling at equal values."""

import timeit

import numpy as np
from phased_array import array_factor_vectorized

from dipolelab import Design

from .page import Browsers, Table

_LINK = "array=planar&nx=32&ny=32&taper=taylor&theta0=30&phi0=45"


def _compare(name: str, link: str) -> list[str]:
    theta, phi = np.arange(181.0)[:, None], np.arange(361.0)
    grid = np.radians(np.broadcast_arrays(theta, phi))
    design = Design(link)
    x, y, _ = design.positions.T

    def ours() -> object:  # from the link, so that nothing is cached
        return Design(link).field(theta, phi, "array_factor")

    def theirs() -> object:
        return array_factor_vectorized(grid[0], grid[1], x, y, design.weights, 2 * np.pi)

    expected = np.abs(np.array(theirs())) / np.abs(design.weights).sum()
    error = np.abs(ours() - expected).max()
    if error > 1e-10:
        raise SystemExit(f"The two array factors differ by {error}.")
    fast, slow = (
        1e3 * min(timeit.repeat(f, number=1, repeat=n)) for f, n in ((ours, 15), (theirs, 3))
    )
    return [name, f"{fast:.1f} ms", f"{slow:.0f} ms", f"{slow / fast:.0f}×", f"{error:.0e}"]


def run(_: Browsers) -> Table:
    yield [
        "32 × 32 on 181 × 361",
        "Lab",
        "phased-array-modeling",
        "Faster by",
        "Greatest difference",
    ]
    yield _compare("Tapered and steered", _LINK)
    yield _compare("With 3-bit phases, which do not factor", f"{_LINK}&bits=3")
