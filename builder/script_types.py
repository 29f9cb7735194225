"""Write the types that cross the bridge as TypeScript, so that they are defined in Python alone."""

import json
from collections.abc import Mapping
from types import NoneType, UnionType
from typing import Literal, Union, get_args, get_origin, get_type_hints, is_typeddict

import numpy as np

from .environment import ROOT

FILE = ROOT / "js" / "bridge" / "python.d.ts"
_PLAIN: dict[object, str] = {
    **{str: "string", int: "number", float: "number", bool: "boolean", NoneType: "null"},
    bytes: "Uint8Array<ArrayBuffer>",
}


def _spell(hint: object, found: dict[str, str]) -> str:
    """A type as TypeScript writes it. Each TypedDict that it names is added to `found`."""
    if isinstance(hint, type) and is_typeddict(hint):
        if hint.__name__ not in found:
            required: frozenset[str] = vars(hint)["__required_keys__"]
            fields = [
                f"  {name}{'' if name in required else '?'}: {_spell(field, found)};\n"
                for name, field in get_type_hints(hint).items()
            ]
            found[hint.__name__] = f"export interface {hint.__name__} {{\n{''.join(fields)}}}"
        return hint.__name__
    if hint in _PLAIN:
        return _PLAIN[hint]
    origin, given = get_origin(hint), get_args(hint)
    if origin is Literal:
        return " | ".join(map(json.dumps, given))
    if np.ndarray in (
        origin,
        get_origin(getattr(origin, "__value__", None)),
    ):  # numpy 2.5 aliases it
        return "Float32Array"
    parts = [_spell(part, found) for part in given if part is not ...]
    if origin in (Union, UnionType):
        return " | ".join(parts)
    if origin in (dict, Mapping):
        return f"Record<string, {parts[1]}>"
    if origin is list or ... in given:
        return f"Array<{parts[0]}>"
    if origin is tuple:
        return f"[{', '.join(parts)}]"
    raise TypeError(f"{hint} cannot cross the bridge")


def write(*classes: type, **aliases: object) -> None:
    found: dict[str, str] = {}
    for each in classes:
        _spell(each, found)
    named = [f"export type {name} = {_spell(hint, found)};" for name, hint in aliases.items()]
    head = "// Written by the build from page/protocol.py and views/scene.py. Do not edit."
    FILE.write_bytes("\n\n".join([head, *found.values(), *named, ""]).encode())
