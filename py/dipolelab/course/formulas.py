"""The arithmetic that lessons are written in. It is interpreted here, and never run as Python."""

import ast
import math
import operator
import re
from collections.abc import Callable, Mapping

from ..model import Model
from ..model.facts import PLACES, Condition, fact
from ..words import fixed, short, typed

Names = Mapping[str, float | Model]

#: Angles are in degrees.
_FUNCTIONS: dict[str, Callable[..., float]] = {
    "sin": lambda x: math.sin(math.radians(x)),
    "cos": lambda x: math.cos(math.radians(x)),
    "asin": lambda x: math.degrees(math.asin(x)),
    "acos": lambda x: math.degrees(math.acos(x)),
    **{each.__name__: each for each in (math.sqrt, math.log10, math.floor, math.ceil)},
    **{each.__name__: each for each in (abs, min, max, round)},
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
#: How a formula is written out for a student.
_SPELLINGS = {"**": "^", "*": "×", "-": "−", "asin": "arcsin", "acos": "arccos", "pi": "π"}
_SPELLINGS |= {"sqrt": "√", "log10": "log₁₀"}


def _called(name: str, model: float | Model | None, *arguments: float) -> float:
    """A function's value, or a fact about a design."""
    if name in _FUNCTIONS:
        return _FUNCTIONS[name](*arguments)
    if isinstance(model, Model):
        return fact(name, model, *arguments)
    raise ValueError(f"“{name}” is not a name that a formula can use here")


def _value(node: ast.expr, names: Names, model: Model | None, *arguments: float) -> float:
    def of(part: ast.expr) -> float:
        return _value(part, names, model)

    match node:
        case ast.Constant(int() | float() as number):
            return number
        case ast.Name(name):
            known = names.get(name, math.pi if name == "pi" else None)
            return known if isinstance(known, int | float) else _called(name, model, *arguments)
        case ast.Attribute(ast.Name(owner), name):
            return _called(name, names.get(owner), *arguments)
        case ast.Call(ast.Name() | ast.Attribute() as function, given, []):
            return _value(function, names, model, *map(of, given))
        case ast.UnaryOp(ast.USub(), operand):
            return -of(operand)
        case ast.BinOp(left, op, right) | ast.Compare(left, [op], [right]) if (
            type(op) in _OPERATORS
        ):
            return _OPERATORS[type(op)](of(left), of(right))
        case ast.BoolOp(op, parts):
            return (all if isinstance(op, ast.And) else any)(map(of, parts))
    raise ValueError("a formula can use no more than plain arithmetic")


def _parsed(formula: str) -> ast.expr:
    return ast.parse(formula.strip(), mode="eval").body


def evaluate(formula: str, names: Names, model: Model | None = None) -> float:
    """Other names are facts about `model`; `start.hpbw` asks the model that `start` names."""
    return _value(_parsed(formula), names, model)


def fill(link: str, names: Names) -> str:
    """A link with each {formula} replaced by its value."""
    return re.sub(r"\{(.+?)\}", lambda found: typed(evaluate(found[1], names)), link)


def condition(formula: str, names: Names) -> Condition:
    """Read `fact <= limit`, `fact >= limit` or `low <= fact <= high`."""
    limits: tuple[ast.expr | None, ast.expr | None]
    match _parsed(formula):
        case ast.Compare(subject, [ast.LtE()], [high]):
            limits = None, high
        case ast.Compare(subject, [ast.GtE()], [low]):
            limits = low, None
        case ast.Compare(low, [ast.LtE(), ast.LtE()], [subject, high]):
            limits = low, high
        case _:
            raise ValueError(f"“{formula}” is not a fact with its limits")
    name, given = (subject.func, subject.args) if isinstance(subject, ast.Call) else (subject, [])
    if not isinstance(name, ast.Name):
        raise ValueError(f"“{formula}” is not a fact with its limits")
    least, most = (round(_value(end, names, None), PLACES) if end else None for end in limits)
    angles = [_value(angle, names, None) for angle in given]
    return Condition(fact=name.id, angles=angles, low=least, high=most)


def _working(formula: str, names: Names) -> str:
    """A formula with the student's numbers in it, as it would be written by hand."""

    def spell(found: re.Match[str]) -> str:
        if found[0].partition(".")[0] not in names:
            return _SPELLINGS.get(found[0], found[0])
        text = short(evaluate(found[0], names), 5)
        return f"({text})" if text.startswith("−") else text

    text = re.sub(r"[A-Za-z_][\w.]*|\*\*|[*-]", spell, formula.strip())
    text = re.sub(r"\b(sin|cos)\(([\d.]+)\)", "\\1\u00a0\\2°", text)
    text = re.sub(r"\b(sin|cos)\(([\d.]+) ", r"\1(\2° ", text)
    return re.sub(r"abs\(([^()]*)\)", r"|\1|", text).replace(" ^ ", "^")


def gap(text: str, names: Names) -> str:
    """What fills `formula`, `formula:places`, or `formula =:places`, which shows its working."""
    formula, _, places = text.partition(":")
    value = evaluate(formula.removesuffix("="), names)
    result = fixed(value, int(places)) if places else short(value)
    return f"{_working(formula[:-1], names)} = {result}" if formula.endswith("=") else result
