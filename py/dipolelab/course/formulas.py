"""Evaluate the formulas in lessons, such as "10 * log10(N)" or "start.hpbw / 2".

A formula has Python's syntax, but it is interpreted here, and is never run as Python. It can use
the caller's `names`, each of which stands for a number or for a `Model` (one design's results). A
*fact* is a named number about a design, such as its half-power beamwidth `hpbw`, or `level(90)`,
which is its level in dB at 90°.

Each student gets different numbers, so a lesson's text has *gaps*. A gap holds a formula, and the
student sees its value. A formula's *working* is the formula with the numbers put in.
"""

import ast
import math
import operator
import re
from collections.abc import Callable, Mapping

from ..model import Model
from ..model.facts import PLACES, Condition, fact
from ..words import fixed, short, typed

Names = Mapping[str, float | Model]

#: The functions that a formula can call. Their angles are in degrees.
_FUNCTIONS: dict[str, Callable[..., float]] = {
    "sin": lambda x: math.sin(math.radians(x)),
    "cos": lambda x: math.cos(math.radians(x)),
    "asin": lambda x: math.degrees(math.asin(x)),
    "acos": lambda x: math.degrees(math.acos(x)),
    "sqrt": math.sqrt,
    "log10": math.log10,
    "floor": math.floor,
    "ceil": math.ceil,
    "abs": abs,
    "min": min,
    "max": max,
    "round": round,
}
_OPERATORS: dict[type, Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
    ast.Eq: operator.eq,
}
#: How the parts of a formula are written for a student.
_SPELLINGS = {
    "**": "^",
    "*": "×",
    "-": "−",
    "asin": "arcsin",
    "acos": "arccos",
    "pi": "π",
    "sqrt": "√",
    "log10": "log₁₀",
}
_NAME_OR_OPERATOR = re.compile(r"[A-Za-z_][\w.]*|\*\*|[*-]")


def evaluate(formula: str, names: Names, model: Model | None = None) -> float:
    """Return a formula's value, or raise ValueError if it uses anything that is not allowed.

    A name such as `hpbw` that is not in `names` is a fact about `model`. `start.hpbw` is the same
    fact about the model `names["start"]`.

    >>> evaluate("2 * N * cos(0)", {"N": 4})
    8.0
    """
    return _evaluate_node(_parse(formula), names, model)


def fill(link: str, names: Names) -> str:
    """Replace each {formula} in a link, which is a design written as text, by its value.

    >>> fill("n={N}&d={2 / N}", {"N": 4})
    'n=4&d=0.5'
    """
    return re.sub(r"\{(.+?)\}", lambda found: typed(evaluate(found[1], names)), link)


def gap(text: str, names: Names) -> str:
    """Return what the student sees in a gap in a lesson's text, given the formula in that gap.

    The formula may be followed by "=" to show the working, and then by ":" and the number of
    decimal places.

    >>> gap("360 * D", {"D": 0.2}), gap("360 * D =:1", {"D": 0.2})
    ('72', '360 × 0.2 = 72.0')
    """
    formula, _, places = text.partition(":")
    shows_working = formula.endswith("=")
    formula = formula.removesuffix("=")
    value = evaluate(formula, names)
    result = fixed(value, int(places)) if places else short(value)
    return f"{_working(formula, names)} = {result}" if shows_working else result


def condition(formula: str, names: Names) -> Condition:
    """Read a condition that a design must meet. Its limits may be formulas that use `names`.

    The forms are `fact <= high`, `fact >= low` and `low <= fact <= high`. The limits are rounded to
    `PLACES` decimal places, because a condition is judged on the digits that the student is shown.

    >>> condition("level(90) <= -20", {})
    {'fact': 'level', 'angles': [90], 'low': None, 'high': -20}
    """
    limits: tuple[ast.expr | None, ast.expr | None]
    match _parse(formula):
        case ast.Compare(subject, [ast.LtE()], [high]):
            limits = None, high
        case ast.Compare(subject, [ast.GtE()], [low]):
            limits = low, None
        case ast.Compare(low, [ast.LtE(), ast.LtE()], [subject, high]):
            limits = low, high
        case _:
            raise ValueError(f"“{formula}” is not a fact with its limits")
    arguments: list[ast.expr] = []
    if isinstance(subject, ast.Call):  # a fact that takes angles, such as level(90)
        arguments = subject.args
        subject = subject.func
    if not isinstance(subject, ast.Name):
        raise ValueError(f"“{formula}” is not a fact with its limits")
    least, most = (
        round(_evaluate_node(limit, names, None), PLACES) if limit else None for limit in limits
    )
    angles = [_evaluate_node(argument, names, None) for argument in arguments]
    return Condition(fact=subject.id, angles=angles, low=least, high=most)


def _parse(formula: str) -> ast.expr:
    """Return the root of a formula's syntax tree."""
    return ast.parse(formula.strip(), mode="eval").body


def _evaluate_node(node: ast.expr, names: Names, model: Model | None, *arguments: float) -> float:
    """Evaluate one part of a syntax tree.

    A call such as `level(90)` is evaluated as its name, `level`, with the `arguments` (90,).
    """

    def value_of(child: ast.expr) -> float:
        """Evaluate an operand or an argument, with the same names and model."""
        return _evaluate_node(child, names, model)

    match node:
        case ast.Constant(int() | float() as number):
            return number
        case ast.Name(name):  # N, pi, sqrt or hpbw
            known = names.get(name, math.pi if name == "pi" else None)
            if isinstance(known, int | float):
                return known
            return _function_or_fact(name, model, *arguments)
        case ast.Attribute(ast.Name(design_name), name):  # start.hpbw
            return _function_or_fact(name, names.get(design_name), *arguments)
        case ast.Call(ast.Name() | ast.Attribute() as function, argument_nodes, []):
            return _evaluate_node(function, names, model, *map(value_of, argument_nodes))
        case ast.UnaryOp(ast.USub(), operand):
            return -value_of(operand)
        case ast.BinOp(left, op, right) | ast.Compare(left, [op], [right]):
            if type(op) in _OPERATORS:
                return _OPERATORS[type(op)](value_of(left), value_of(right))
        case ast.BoolOp(op, operands):
            combine = all if isinstance(op, ast.And) else any
            return combine(map(value_of, operands))
    raise ValueError("a formula can use no more than plain arithmetic")


def _function_or_fact(name: str, model: float | Model | None, *arguments: float) -> float:
    """Call the mathematical function `name` or, if there is none, look up that fact in `model`."""
    if name in _FUNCTIONS:
        return _FUNCTIONS[name](*arguments)
    if isinstance(model, Model):
        return fact(name, model, *arguments)
    raise ValueError(f"“{name}” is not a name that a formula can use here")


def _working(formula: str, names: Names) -> str:
    """Write a formula as it would be written by hand, with the student's numbers in it."""

    def spell(found: re.Match[str]) -> str:
        """Replace a name by its value, or a function or an operator by its usual symbol."""
        token = found[0]
        name_before_dot = token.partition(".")[0]  # "start", in "start.hpbw"
        if name_before_dot not in names:
            return _SPELLINGS.get(token, token)
        text = short(evaluate(token, names), 5)
        return f"({text})" if text.startswith("−") else text

    text = _NAME_OR_OPERATOR.sub(spell, formula.strip())
    text = re.sub(r"\b(sin|cos)\(([\d.]+)\)", "\\1\u00a0\\2°", text)  # sin(30) becomes sin 30°
    text = re.sub(r"\b(sin|cos)\(([\d.]+) ", r"\1(\2° ", text)  # sin(30 / 2) becomes sin(30° / 2)
    text = re.sub(r"abs\(([^()]*)\)", r"|\1|", text)
    return text.replace(" ^ ", "^")
