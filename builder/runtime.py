"""The Python runtime as the page loads it: trimmed to what is used, compiled and compressed.

`stdlib` and `numpy` hold what the lab can import. Two more packs are loaded only on demand:
`figures` holds what matplotlib adds, and `workbook` what openpyxl adds.
"""

import ast
import io
import json
import shutil
import zipfile
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path

from . import packing, wheels
from .environment import PACKAGE, cached, node

_HERE = Path(__file__).parent
_STDLIB = "/lib/python314.zip/"
SITE_PACKAGES = "/lib/python3.14/site-packages/"

_DESKTOP_ONLY = ("cli.py", "__main__.py", "marks.py")
#: Each pack that is loaded on demand, and the library that it is for.
_LATER_PACKS = {"figures": "matplotlib", "workbook": "openpyxl"}
#: Pure Python packages that are copied from the virtual environment, since Pyodide has no wheels.
_FROM_VENV = ("openpyxl", "et_xmlfile")
#: What numpy and the codecs import only when it is used, so that no import statement shows it.
_ON_DEMAND = ["numpy.fft", "numpy.linalg"] + [
    f"encodings.{name}"
    for name in (
        "ascii",
        "latin_1",
        "cp437",  # of the names in a zip
        "cp874",
        "cp1252",
        "utf_8_sig",
        "utf_16",
        "utf_16_le",
        "utf_16_be",
    )
]
#: Modules that only attach help texts, and take long to do it. They ship empty.
_HELP = ("numpy/_core/_add_newdocs.py", "numpy/_core/_add_newdocs_scalars.py")
#: matplotlib's data: its settings, one font, and that font's last resort.
_FIGURE_DATA = ("matplotlibrc", "fonts/ttf/DejaVuSans.ttf", "fonts/ttf/LastResortHE-Regular.ttf")


def _sources() -> list[Path]:
    files = (path for path in PACKAGE.rglob("*") if path.suffix in (".py", ".json"))
    return sorted(path for path in files if path.name not in _DESKTOP_ONLY)


def _imports() -> list[str]:
    """Every outside module that the package names, even in a function, but for the later packs."""
    names = set(_ON_DEMAND)
    for path in _sources():
        for statement in ast.walk(ast.parse(path.read_bytes())) if path.suffix == ".py" else ():
            if isinstance(statement, ast.Import):
                names.update(alias.name for alias in statement.names)
            elif isinstance(statement, ast.ImportFrom) and not statement.level:
                names.add(str(statement.module))
    return sorted(name for name in names if not name.startswith(tuple(_LATER_PACKS.values())))


def _in_pyodide(script: str, **mounts: Path) -> None:
    pairs = (f"/{name}={folder}" for name, folder in mounts.items())
    node(_HERE / "in_pyodide.mjs", _HERE / script, *pairs)


def _files(folder: Path) -> dict[str, bytes]:
    paths = sorted(path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def _archive(folder: Path) -> bytes:
    """The length of a JSON list of [path, size], the list, and the files end to end."""
    files = _files(folder)
    index = json.dumps([[SITE_PACKAGES + name, len(data)] for name, data in files.items()]).encode()
    return len(index).to_bytes(4, "little") + index + b"".join(files.values())


def _stored_zip(folder: Path) -> bytes:
    """Left uncompressed: it is packed as a whole, which is smaller and quicker."""
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for name, data in _files(folder).items():
            archive.writestr(zipfile.ZipInfo(name), data)
    return file.getvalue()


def _write(path: Path, data: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(data)


def _stdlib(core: list[str], pack: str, traced: list[str]) -> Iterator[tuple[str, str, bytes]]:
    """The traced part of the standard library, each file with the pack that it belongs in.

    A module has to be beside its package. Packages that only the later `pack` uses are kept whole.
    """
    early, used = (
        {path.removeprefix(_STDLIB) for path in paths if path.startswith(_STDLIB)}
        for paths in (core, traced)
    )
    first, later = ({name.split("/")[0] for name in names} for names in (early, used))
    with zipfile.ZipFile(wheels.PYODIDE / "python_stdlib.zip") as archive:
        for name in archive.namelist():
            package = name.split("/")[0]
            if package in first and name in used:
                yield "stdlib", name, archive.read(name)
            elif package in later - first and name.endswith(".py"):
                yield pack, name, archive.read(name)


def _trim(folder: Path) -> None:
    print("Trimming and compiling the Python runtime", flush=True)
    site, work = folder / "site", folder / "work"
    for wheel in wheels.fetch(wheels.locked()):
        shutil.unpack_archive(wheel, site, "zip")
    for package in _FROM_VENV:
        shutil.copytree(str(metadata.distribution(package).locate_file(package)), site / package)
    _write(folder / "imports.json", json.dumps(_imports()).encode())
    _in_pyodide("trace.py", site=site, out=folder)
    trace = json.loads((folder / "trace.json").read_bytes())

    for pack in _LATER_PACKS:
        for place, name, data in _stdlib(trace["core"], pack, trace[pack]):
            _write(work / place / name, data)
    # numpy's C code imports from numpy._core by name, at any time.
    numpy = {
        *trace["core"],
        *(f"/site/numpy/_core/{p.name}" for p in site.glob("numpy/_core/*.py")),
    }
    extras = [f"/site/matplotlib/mpl-data/{name}" for name in _FIGURE_DATA]
    pack_of = {path: pack for pack in _LATER_PACKS for path in trace[pack]}
    pack_of |= dict.fromkeys(extras, "figures") | dict.fromkeys(numpy, "numpy")
    for path, place in pack_of.items():
        name = path.removeprefix("/site/")
        if name != path and (site / name).is_file():
            _write(work / place / name, b"" if name in _HELP else (site / name).read_bytes())
    _in_pyodide("bytecode.py", out=work)

    parts = {name: _archive(work / name) for name in (*_LATER_PACKS, "numpy")}
    parts["wasm"] = (wheels.PYODIDE / "pyodide.asm.wasm").read_bytes()
    packing.pack(folder, parts | {"stdlib": _stored_zip(work / "stdlib")})
    shutil.rmtree(site)
    shutil.rmtree(work)


def _compile_lab(folder: Path) -> None:
    for path in _sources():
        _write(folder / "work/lab" / path.relative_to(PACKAGE.parent), path.read_bytes())
    _in_pyodide("bytecode.py", out=folder / "work")
    packing.pack(folder, {"lab": _archive(folder / "work/lab")})


def packs() -> dict[str, bytes]:
    """Each packed part of the runtime, by its asset name."""
    steps: list[Path | str] = [
        Path(__file__),
        _HERE / "trace.py",
        _HERE / "bytecode.py",
        _HERE / "packing.py",
        packing.SCRIPT,
        wheels.version(),
        *map(metadata.version, _FROM_VENV),
    ]
    runtime = cached("runtime", [*steps, *_imports()], _trim)
    lab = cached("lab", [*steps, *_sources(), *map(str, _sources())], _compile_lab)
    return packing.packed(runtime, lab)
