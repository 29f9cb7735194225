"""Write a design's array factor as the textbook does, for the caption of a drawing.

A `Model` holds one design's results. A *grid* is a linear or planar array. Its `columns` and `rows`
each give an axis and a number of elements, and a linear array has only one row.

In the formulas, wₙ is an element's complex weight, and aₙ is that weight without the progressive
phase shift β. A circular array has the radius a, and its element n is at the angle φₙ. In any other
array, rₙ is an element's position, and u is the unit vector towards the observer.
"""

import numpy as np

from ...model.geometry import Grid
from ...model.results import Model
from ...theory.space import K, Z

#: The formulas for a direction's cosines along x, y and z.
PROJECTIONS = "sin θ cos φ", "sin θ sin φ", "cos θ"


def formula(model: Model) -> list[str]:
    """Return the array factor and then what its symbols stand for, as short lines."""
    geometry = model.geometry
    if geometry.size == 1:
        lines = ["AF = 1"]
    elif geometry.grid and model.settings.array == "linear":
        lines = _of_linear_array(model, geometry.grid)
    elif geometry.grid:
        lines = _of_planar_array(model, geometry.grid)
    elif model.settings.array == "circular":
        lines = ["AF = Σ wₙ exp(jψₙ)", "ψₙ = ka sin θ cos(φ − φₙ)"]
    else:
        lines = ["AF = Σ wₙ exp(jk rₙ·u)"]
    # A ground adds the elements' mirror images. A monopole's image is part of the element's own
    # pattern, so monopoles that stand on the ground take neither branch.
    if geometry.grounded and np.ptp(geometry.positions[:, Z]):  # the elements' heights differ
        lines[0] += " + AF′"  # the array factor of their mirror images
    elif geometry.is_above_ground:  # all are at the height h, so their images make one factor
        lines[0] += " × 2 cos(kh cos θ)" if geometry.element.axis == Z else " × 2j sin(kh cos θ)"
    # For one element over ground, "AF = 1 × 2 cos(…)" is shortened to "AF = 2 cos(…)".
    return [line.replace("= 1 × ", "= ") for line in lines]


def _is_uniform(model: Model) -> bool:
    """Tell whether the weights are equal apart from the steering, so the sum has a closed form."""
    # `aim` holds the direction cosines at which the steering puts all the waves in phase.
    steering = np.exp(-1j * K * model.geometry.positions @ model.geometry.aim)
    amplitudes = model.weights / steering
    return bool(np.abs(amplitudes - amplitudes[0]).max() < 1e-6)


def _of_linear_array(model: Model, grid: Grid) -> list[str]:
    """Write a linear array's factor, in closed form if it is uniform, and then define ψ."""
    total = f"sin({grid.columns.size}ψ/2) / sin(ψ/2)" if _is_uniform(model) else "Σ aₙ exp(jnψ)"
    shift = "" if model.settings.is_shaped else " + β"  # a shaped beam's phases are in its weights
    return [f"AF = {total}", f"ψ = kd {PROJECTIONS[grid.columns.axis]}{shift}"]


def _of_planar_array(model: Model, grid: Grid) -> list[str]:
    """Write a planar array's factor, in closed form if it is uniform, and then define ψx and ψy."""
    total = "Σ aₘₙ exp j(mψx + nψy)"
    if _is_uniform(model):
        counts = {"x": grid.columns.size, "y": grid.rows.size}
        factors = (f"sin({count}ψ{axis}/2)/sin(ψ{axis}/2)" for axis, count in counts.items())
        total = " × ".join(factors)
    return [f"AF = {total}", "ψx = k dx sin θ cos φ + βx", "ψy = k dy sin θ sin φ + βy"]
