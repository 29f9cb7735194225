"""Runs inside Pyodide: record the modules that the lab loads, and that each later pack adds."""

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


def read_workbook() -> None:
    """Use openpyxl as dipolelab.inputs.tables.workbook does."""
    # openpyxl would load Pillow, if it could, for a workbook's pictures.
    sys.modules["PIL"] = None  # type: ignore[assignment]
    import openpyxl

    file, book = io.BytesIO(), openpyxl.Workbook()
    book.active.append(["angle", 1.5])
    book.save(file)
    list(openpyxl.load_workbook(file, read_only=True, data_only=True).active.values)


for name in json.loads(Path("/out/imports.json").read_text()):
    importlib.import_module(name)
trace, core_modules = {"core": loaded()}, set(sys.modules)
for pack, use in {"workbook": read_workbook, "figures": draw}.items():
    use()
    trace[pack] = loaded()
    for name in set(sys.modules) - core_modules:  # so that each pack is complete without the other
        del sys.modules[name]
Path("/out/trace.json").write_text(json.dumps(trace))
