"""From a model to scenes: plain data that the canvas and matplotlib both draw.

Each tab is a module here with `scene(context)`, and `rows(context)` if its CSV is not its tables.
"""

from importlib import import_module
from typing import Any

from ..inputs import link as links
from ..inputs.checking import Reading
from ..inputs.errors import InputError
from ..inputs.settings import PINS
from ..model.cache import model_of
from ..model.results import Model
from ..words import Phrase, Words
from .drawing import Context, Rows, Scene


def context(
    model: Model, reading: Reading, words: Words, refused: list[InputError] | None = None
) -> Context:
    """Pins are seen on the model's own cut. A bad one is added to `refused`, or else raised."""
    shared = {key: model.reading.text(key) for key in ("cut", "phi", "norm")}
    pins = {}
    for key in PINS:
        if link := getattr(reading.settings, key):
            try:
                pins[key] = model_of(links.split(link) | shared)
            except InputError as error:
                cause = Phrase("error.pin", error=error.phrase)
                problem = InputError(cause, key, link, (Phrase("remedy.remove"), {key: None}))
                if refused is None:
                    raise problem from error
                refused.append(problem)
    return Context(model, reading.settings, words, pins)


def _module(name: str) -> Any:
    return import_module(f"{__name__}.{'solid' if name == '3d' else name}")


def scene(context: Context) -> Scene:
    """The open tab. Nothing is computed, or even imported, for the others."""
    name = context.state.view
    parts: Scene = _module(name).scene(context) if name else {}
    return {"name": name, "panels": [], "tables": [], "notes": [], "buttons": []} | parts


def rows(context: Context) -> Rows:
    """The open tab's numbers."""
    module = _module(context.state.view)
    if hasattr(module, "rows"):
        return list(module.rows(context))
    lines: Rows = []
    for table in scene(context)["tables"]:
        lines += [*[[]] * bool(lines), table["columns"], *table["rows"]]
    return [[c.get("value", "") if isinstance(c, dict) else c for c in row] for row in lines]
