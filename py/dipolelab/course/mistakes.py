"""Work out the numbers that a student would get by making a common mistake in a formula.

If a student's wrong answer is one of these numbers, the feedback can name the likely mistake.

Each mistake is a rewriting of the exercise's own formula, so a lesson need not list any. A formula
is text such as "acos(1 / (N * D))", with angles in degrees. `names` gives the value of each name in
it for this student, such as N = 8.
"""

import ast
import re
from collections.abc import Iterator

from .formulas import Names, evaluate

_SINE_OR_COSINE = re.compile(r"\ba?(sin|cos)(?=\()")
_OTHER_FUNCTION = {"sin": "cos", "cos": "sin"}


def wrong_answers(formula: str, names: Names) -> list[tuple[str, float]]:
    """List each mistake that can be made in a formula, by its name, with the number it gives.

    A mistake that does not change the formula gives the right answer, and the caller ignores it.
    """
    results = []
    for mistake, mistaken_formula in _mistaken_formulas(formula):
        try:
            results.append((mistake, evaluate(mistaken_formula, names)))
        except (ValueError, ArithmeticError):
            continue  # the student's calculator would have refused it too
    return results


def _mistaken_formulas(formula: str) -> Iterator[tuple[str, str]]:
    """Yield the name of each mistake, and the formula as it is with that mistake."""
    # A sine was used for a cosine, or the reverse. Each place in the formula is tried separately.
    for found in _SINE_OR_COSINE.finditer(formula):
        before, after = formula[: found.start(1)], formula[found.end(1) :]
        yield "sine-for-cosine", before + _OTHER_FUNCTION[found[1]] + after

    # Degrees were typed into a calculator that is set to radians.
    yield "radian-mode", re.sub(r"\b(sin|cos)\(([^()]+)\)", r"\1((\2) * 180 / pi)", formula)
    # The phase kd = 360° × d/λ was worked out in radians, and then added to degrees.
    yield "mixed-units", formula.replace("360 * ", "2 * pi * ")
    # asin x was taken to be x radians.
    yield "small-angle", formula.replace("asin(", "(180 / pi) * (")

    # In a sum or a difference, one of the two terms or both were given the wrong sign.
    match ast.parse(formula.strip(), mode="eval").body:
        case ast.BinOp(left, ast.Add() | ast.Sub(), right) | ast.UnaryOp(
            ast.USub(), ast.BinOp(left, ast.Add() | ast.Sub(), right)
        ):
            # `ast.unparse` would import a module that the page's trimmed Python does not have.
            first = ast.get_source_segment(formula.strip(), left)
            second = ast.get_source_segment(formula.strip(), right)
            for signs in ("++", "+-", "-+", "--"):  # one of these is the right answer again
                yield "term-sign", f"0 {signs[0]} ({first}) {signs[1]} ({second})"
