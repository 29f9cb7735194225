"""The arithmetic that lessons are written in. It is interpreted here, and never run as Python."""

import ast
import math
import operator
import re
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from ..model.results import Model
from ..solver.numerics import decibels
from ..words import typed

#: Angles are in degrees.
_MATHEMATICS: dict[str, Any] = {
    "sin": lambda x: math.sin(math.radians(x)),
    "cos": lambda x: math.cos(math.radians(x)),
    "asin": lambda x: math.degrees(math.asin(x)),
    "acos": lambda x: math.degrees(math.acos(x)),
    **{name: getattr(math, name) for name in ("sqrt", "log10", "floor", "ceil", "pi")},
    **{function.__name__: function for function in (abs, min, max, round)},
}
_OPERATORS: dict[type, Callable[..., Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
    ast.USub: operator.neg,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
    ast.Eq: operator.eq,
}


def _level(model: Model, angle: float) -> float:
    curve = model.curve("total")
    return float(decibels(curve.field(np.radians([angle])) / (curve.maximum or 1))[0])


def _missed(model: Model) -> float:
    ratio = model.curve("array_factor").maximum / (model.maximum("array_factor") or 1)
    return -float(decibels(ratio))


#: What a formula can ask of a design, besides its settings. Elements and nulls count from 1.
_FACTS: dict[str, Callable[[Model], Any]] = {
    "peak": lambda m: m.measure().peak_deg,
    "hpbw": lambda m: m.measure().hpbw_deg,
    "fnbw": lambda m: m.measure().fnbw_deg,
    "sidelobe": lambda m: m.measure().sll_db,
    "dbi": Model.directivity_dbi,
    "missed": _missed,
    "gratings": lambda m: len(m.grating_lobes),
    "beta": lambda m: math.degrees(m.geometry.phase_steps[0]),
    "first_off": lambda m: min(m.settings.off, default=None),
    "level": lambda m: lambda angle: _level(m, angle),
    "factor": lambda m: lambda angle: m.curve("array_factor").field(np.radians([angle]))[0],
    "null": lambda m: lambda k: math.degrees(m.curve("total").nulls[k - 1]),
    "amplitude": lambda m: lambda k: abs(m.weights[k - 1]),
    "angle": lambda m: lambda k: np.angle(m.weights[k - 1], deg=True),
    "resistance": lambda m: lambda k: (m.impedances[k - 1] or 0).real,
    "reactance": lambda m: lambda k: (m.impedances[k - 1] or 0).imag,
}


def _fact(model: Model | None, name: str) -> Any:
    if model and name in _FACTS:
        fact = _FACTS[name](model)
        return math.nan if fact is None else fact  # so that it meets no goal
    setting = getattr(model and model.settings, name, None)
    if not isinstance(setting, int | float):
        raise ValueError(f"“{name}” is not a name that a formula can use here")
    return setting


def evaluate(formula: str, names: Mapping[str, Any], model: Model | None = None) -> Any:
    """Other names are facts about `model`; `start.hpbw` asks the model that `start` names."""

    def value(node: ast.expr) -> Any:
        match node:
            case ast.Constant(int() | float() as number):
                return number
            case ast.Name(name):
                return (
                    names.get(name, _MATHEMATICS.get(name)) if known(name) else _fact(model, name)
                )
            case ast.Attribute(ast.Name(owner), name) if isinstance(names.get(owner), Model):
                return _fact(names[owner], name)
            case ast.Call(function, arguments, []):
                return value(function)(*map(value, arguments))
            case ast.UnaryOp(op, operand) if type(op) in _OPERATORS:
                return _OPERATORS[type(op)](value(operand))
            case ast.BinOp(left, op, right) | ast.Compare(left, [op], [right]) if (
                type(op) in _OPERATORS
            ):
                return _OPERATORS[type(op)](value(left), value(right))
            case ast.BoolOp(op, parts):
                return (all if isinstance(op, ast.And) else any)(map(value, parts))
        raise ValueError(f"“{formula}” uses more than plain arithmetic")

    def known(name: str) -> bool:
        return name in names or name in _MATHEMATICS

    return value(ast.parse(formula.strip(), mode="eval").body)


def fill(link: str, names: Mapping[str, Any]) -> str:
    """A link with each {formula} replaced by its value."""
    return re.sub(r"\{(.+?)\}", lambda found: typed(evaluate(found[1], names)), link)
