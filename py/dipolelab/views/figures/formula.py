"""The design's array factor as the textbook writes it, with the student's numbers."""

import math

import numpy as np

from ...model.geometry import Grid
from ...model.results import Model
from ...theory.space import Z
from ...words import Words, short
from .path_difference import PROJECTIONS


def _degrees(value: float) -> str:
    return f"{short(round(value, 1))}°"


def _psi(spacing: float, along: int, step: float) -> str:
    beta = round(math.degrees(step), 1)
    sign = "−" if beta < 0 else "+"
    return f"{_degrees(360 * spacing)} {PROJECTIONS[along]} {sign} {_degrees(abs(beta))}"


def _of_grid(model: Model, grid: Grid) -> tuple[str, str]:
    """The sum, closed if the weights are uniform; and what its ψ stands for."""
    steps = np.exp(-2j * np.pi * model.geometry.positions @ model.geometry.aim)
    ratios = model.weights / steps
    uniform = np.abs(ratios - ratios[0]).max() < 1e-6
    lines = grid.columns, grid.rows
    psi = [
        _psi(line.spacing, line.axis, step)
        for line, step in zip(lines, grid.phase_steps, strict=True)
    ]
    if model.settings.array == "linear":
        count = grid.columns.size
        total = f"sin({count}ψ/2) / sin(ψ/2)" if uniform else "Σ aₙ exp(jnψ)"
        if model.settings.is_shaped:  # its phases are all in the weights
            return total, f"ψ = {_psi(grid.columns.spacing, grid.columns.axis, 0)}"
        return total, f"ψ = kd {PROJECTIONS[grid.columns.axis]} + β = {psi[0]}"
    closed = (
        f"[sin({line.size}ψ{name}/2) / sin(ψ{name}/2)]"
        for line, name in zip(lines, "xy", strict=True)
    )
    total = " ".join(closed) if uniform else "Σ aₘₙ exp j(mψx + nψy)"
    return total, f"ψx = {psi[0]}, ψy = {psi[1]}"


def formula(model: Model, words: Words) -> str:
    settings, geometry = model.settings, model.geometry
    if geometry.size == 1:
        total, terms = "1", words("sketch.single")
    elif geometry.grid:
        total, terms = _of_grid(model, geometry.grid)
    elif settings.array == "circular":
        total = f"Σ wₙ exp j[{_degrees(360 * settings.ring)} sin θ cos(φ − φₙ)]"
        terms = f"φₙ = {_degrees(360 / geometry.size)} n, n = 0 … {geometry.size - 1}"
    else:
        total, terms = "Σ wₙ exp(jk rₙ·u)", f"n = 1 … {geometry.size}"
    if geometry.grounded and np.ptp(geometry.positions[:, Z]):
        total += f" + {words('sketch.images')}"
    elif geometry.grounded:
        wave = "2 cos" if geometry.element.axis == Z else "2j sin"
        total += f" × {wave}({_degrees(360 * settings.h)} cos θ)"
    return f"AF = {total};\u2003{terms}"
