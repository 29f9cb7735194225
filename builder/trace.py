"""Record which modules the lab loads, so that the build can leave out all the others.

This script runs inside Pyodide, with the libraries in /site. It imports the modules that are listed
in /out/imports.json, and writes /out/trace.json. That file lists the loaded modules under "core".
It has a longer list for each optional pack: a set of modules that the page downloads on demand.
"""

import importlib
import io
import json
import sys
from pathlib import Path

sys.path.append("/site")


def loaded_files() -> list[str]:
    """List the files of all the modules that have been imported."""
    return sorted({getattr(module, "__file__", None) or "" for module in sys.modules.values()})


def draw() -> None:
    """Use every feature of matplotlib that the lab's figures use, so that its modules load."""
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
    """Read a workbook as dipolelab.inputs.tables.workbook does, to load openpyxl's modules."""
    # Hide Pillow. Otherwise openpyxl would load it, to read pictures that the lab does not need.
    sys.modules["PIL"] = None  # type: ignore[assignment]
    import openpyxl

    file, book = io.BytesIO(), openpyxl.Workbook()
    book.active.append(["angle", 1.5])
    book.save(file)
    list(openpyxl.load_workbook(file, read_only=True, data_only=True).active.values)


for name in json.loads(Path("/out/imports.json").read_text()):
    importlib.import_module(name)
trace = {"core": loaded_files()}
core_modules = set(sys.modules)
for pack, use_library in {"workbook": read_workbook, "figures": draw}.items():
    use_library()
    trace[pack] = loaded_files()
    # Forget this pack's modules, so that the next pack's list has all that it needs and no more.
    for name in set(sys.modules) - core_modules:
        del sys.modules[name]
Path("/out/trace.json").write_text(json.dumps(trace))
