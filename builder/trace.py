"""Runs inside Pyodide: record the modules that the lab loads, then those that figures add."""

import importlib
import io
import json
import sys
from pathlib import Path

sys.path.append("/site")


def loaded() -> list[str]:
    return sorted({getattr(module, "__file__", None) or "" for module in sys.modules.values()})


def draw() -> None:
    """Use each part of matplotlib that dipolelab.figures does."""
    from matplotlib.figure import Figure

    figure = Figure(layout="constrained")
    figure.add_subplot(121, projection="polar").fill([0, 1, 2], [1, 2, 1])
    axes = figure.add_subplot(122)
    axes.plot([0, 1], [0, 1], "o--", label="λ")
    axes.quiver([0], [0], [1], [1])
    axes.legend()
    figure.colorbar(axes.imshow([[0, 1], [1, 0]]))
    for form in ("png", "svg", "pdf"):
        figure.savefig(io.BytesIO(), format=form)


for name in json.loads(Path("/out/imports.json").read_text()):
    importlib.import_module(name)
core = loaded()
draw()
Path("/out/trace.json").write_text(json.dumps({"core": core, "figures": loaded()}))
