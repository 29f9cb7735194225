"""The arithmetic that lessons are written in. It is interpreted here, and never run as Python."""

import ast
import math
import operator
import re
from collections.abc import Callable, Mapping

import numpy as np

from ..inputs import TABLE
from ..model import Model
from ..theory import decibels
from ..words import typed

Names = Mapping[str, float | Model]

#: Angles are in degrees.
_FUNCTIONS: dict[str, Callable[[float], float]] = {
    "sin": lambda x: math.sin(math.radians(x)),
    "cos": lambda x: math.cos(math.radians(x)),
    "asin": lambda x: math.degrees(math.asin(x)),
    "acos": lambda x: math.degrees(math.acos(x)),
    **{function.__name__: function for function in (math.sqrt, math.log10, math.floor, math.ceil)},
    "abs": abs,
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


def _level(model: Model, angle: float) -> float:
    curve = model.curve("total")
    return float(decibels(curve.field(np.radians([angle])) / (curve.maximum or 1))[0])


#: What a formula can ask of a design, besides its settings.
_FACTS: dict[str, Callable[[Model], float | None]] = {
    "peak": lambda model: model.measure().peak_deg,
    "hpbw": lambda model: model.measure().hpbw_deg,
    "fnbw": lambda model: model.measure().fnbw_deg,
    "sidelobe": lambda model: model.measure().sll_db,
    "dbi": Model.directivity_dbi,
    "missed": lambda model: model.missed_db,
    "gratings": lambda model: len(
        model.lattice.repeats if model.lattice else model.grating_lobes("array_factor")
    ),
    "beta": lambda model: model.geometry.grid and math.degrees(model.geometry.grid.phase_steps[0]),
    "wavelength": lambda model: model.settings.wavelength,
    "first_off": lambda model: min(model.settings.off, default=None),
}
#: The same, of an angle, or of an element or a null that is counted from 1.
_FACTS_AT: dict[str, Callable[[Model, float], float]] = {
    "level": _level,
    "factor": lambda model, angle: model.curve("array_factor").field(np.radians([angle]))[0],
    "null": lambda model, k: math.degrees(model.curve("total").nulls[int(k) - 1]),
    "amplitude": lambda model, k: abs(model.weights[int(k) - 1]),
    "angle": lambda model, k: math.degrees(np.angle(model.weights[int(k) - 1])),
    "resistance": lambda model, k: (model.impedances[int(k) - 1] or 0).real,
    "reactance": lambda model, k: (model.impedances[int(k) - 1] or 0).imag,
}


def _named(name: str, model: float | Model | None, *arguments: float) -> float:
    """A function's value, or a fact about a design."""
    match name, arguments, model:
        case "min" | "max", [_, _, *_], _:
            return min(arguments) if name == "min" else max(arguments)
        case "round", [x, *places], _:
            return round(x, int(sum(places)))
        case _, [x], _ if name in _FUNCTIONS:
            return _FUNCTIONS[name](x)
        case _, [x], Model() as design if name in _FACTS_AT:
            return _FACTS_AT[name](design, x)
        case _, [], Model() as design if name in _FACTS or name in TABLE:
            fact = _FACTS[name](design) if name in _FACTS else design.settings[name]
            if fact is None or isinstance(fact, int | float):
                return math.nan if fact is None else fact  # NaN meets no goal
    raise ValueError(f"“{name}” is not a name that a formula can use here")


def evaluate(formula: str, names: Names, model: Model | None = None) -> float:
    """Other names are facts about `model`; `start.hpbw` asks the model that `start` names."""

    def value(node: ast.expr, *arguments: float) -> float:
        match node:
            case ast.Constant(int() | float() as number):
                return number
            case ast.Name(name):
                known = names.get(name, math.pi if name == "pi" else None)
                return known if isinstance(known, int | float) else _named(name, model, *arguments)
            case ast.Attribute(ast.Name(owner), name):
                return _named(name, names.get(owner), *arguments)
            case ast.Call(ast.Name() | ast.Attribute() as function, given, []):
                return value(function, *map(value, given))
            case ast.UnaryOp(ast.USub(), operand):
                return -value(operand)
            case ast.BinOp(left, op, right) | ast.Compare(left, [op], [right]) if (
                type(op) in _OPERATORS
            ):
                return _OPERATORS[type(op)](value(left), value(right))
            case ast.BoolOp(op, parts):
                return (all if isinstance(op, ast.And) else any)(map(value, parts))
        raise ValueError(f"“{formula}” uses more than plain arithmetic")

    return value(ast.parse(formula.strip(), mode="eval").body)


def fill(link: str, names: Names) -> str:
    """A link with each {formula} replaced by its value."""
    return re.sub(r"\{(.+?)\}", lambda found: typed(evaluate(found[1], names)), link)
