"""Write TypeScript declarations for the messages between Python and the page's scripts.

The messages' types are then defined only once, in Python, and both sides are checked against them.

The *bridge* is the code that carries the messages. It can carry only what JSON can hold, bytes, and
numpy arrays. The arrays in the messages are all float32, so each arrives as a Float32Array.
"""

import json
from collections.abc import Mapping
from types import NoneType, UnionType
from typing import Literal, Union, get_args, get_origin, get_type_hints, is_typeddict

import numpy as np

from .environment import ROOT

FILE = ROOT / "js" / "bridge" / "python.d.ts"
_SIMPLE_TYPES: dict[object, str] = {
    str: "string",
    int: "number",
    float: "number",
    bool: "boolean",
    NoneType: "null",
    bytes: "Uint8Array<ArrayBuffer>",
}


def _interface_for(typed_dict: type, interfaces: dict[str, str]) -> str:
    """Return the declaration of the TypeScript interface that matches a TypedDict."""
    required: frozenset[str] = vars(typed_dict)["__required_keys__"]
    lines = [f"export interface {typed_dict.__name__} {{"]
    for name, hint in get_type_hints(typed_dict).items():
        optional_mark = "" if name in required else "?"
        lines.append(f"  {name}{optional_mark}: {_to_typescript(hint, interfaces)};")
    return "\n".join([*lines, "}"])


def _is_numpy_array(origin: object) -> bool:
    """Say whether a hint such as NDArray[np.float32] is a numpy array, given the hint's origin.

    The origin is what `get_origin` returns. It is either np.ndarray itself or, from numpy 2.5, a
    type alias whose `__value__` holds the real type.
    """
    aliased_type = getattr(origin, "__value__", None)
    return np.ndarray in (origin, get_origin(aliased_type))


def _to_typescript(hint: object, interfaces: dict[str, str]) -> str:
    """Translate a Python type hint to TypeScript.

    The declaration of each TypedDict that the hint uses is added to `interfaces`, by its name.
    """
    if isinstance(hint, type) and is_typeddict(hint):
        if hint.__name__ not in interfaces:
            interfaces[hint.__name__] = _interface_for(hint, interfaces)
        return hint.__name__
    if hint in _SIMPLE_TYPES:
        return _SIMPLE_TYPES[hint]

    # For list[int], the origin is list and the arguments are (int,).
    origin, arguments = get_origin(hint), get_args(hint)
    if origin is Literal:
        return " | ".join(map(json.dumps, arguments))
    if _is_numpy_array(origin):
        return "Float32Array"
    parts = [_to_typescript(argument, interfaces) for argument in arguments if argument is not ...]
    if origin in (Union, UnionType):
        return " | ".join(parts)
    if origin in (dict, Mapping):
        return f"Record<string, {parts[1]}>"
    is_tuple_of_any_length = ... in arguments
    if origin is list or is_tuple_of_any_length:
        return f"Array<{parts[0]}>"
    if origin is tuple:
        return f"[{', '.join(parts)}]"
    raise TypeError(f"{hint} cannot cross the bridge")


def write(*classes: type, **aliases: object) -> None:
    """Write python.d.ts, with an interface for each TypedDict in `classes` and each one they use.

    Each keyword gives a name to a union. For example, `Id=str | int` is written as
    `export type Id = string | number;`.
    """
    interfaces: dict[str, str] = {}
    for typed_dict in classes:
        _to_typescript(typed_dict, interfaces)
    alias_lines = [
        f"export type {name} = {_to_typescript(hint, interfaces)};"
        for name, hint in aliases.items()
    ]
    header = "// Written by the build from page/protocol.py and views/scene.py. Do not edit."
    FILE.write_bytes("\n\n".join([header, *interfaces.values(), *alias_lines, ""]).encode())
