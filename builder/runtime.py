"""The Python runtime as the page loads it: trimmed to what is used, compiled and gzipped.

`stdlib` and `numpy` hold what the lab can import. `figures` holds what matplotlib adds to that.
"""

import ast
import gzip
import io
import json
import shutil
import zipfile
from collections.abc import Iterator
from pathlib import Path

from . import wheels
from .environment import PACKAGE, cached, node

_HERE = Path(__file__).parent
_STDLIB = "/lib/python314.zip/"
SITE_PACKAGES = "/lib/python3.14/site-packages/"

_DESKTOP_ONLY = ("cli.py", "__main__.py", "marks.py")
#: What numpy and the codecs import only when it is used, so that no import statement shows it.
_ON_DEMAND = ["numpy.fft", "numpy.linalg"] + [
    f"encodings.{name}"
    for name in (
        "ascii",
        "latin_1",
        "cp874",
        "cp1252",
        "utf_8_sig",
        "utf_16",
        "utf_16_le",
        "utf_16_be",
    )
]
#: matplotlib's data: its settings, one font, and that font's last resort.
_FIGURE_DATA = ("matplotlibrc", "fonts/ttf/DejaVuSans.ttf", "fonts/ttf/LastResortHE-Regular.ttf")


def _sources() -> list[Path]:
    files = (path for path in PACKAGE.rglob("*") if path.suffix in (".py", ".json"))
    return sorted(path for path in files if path.name not in _DESKTOP_ONLY)


def _imports() -> list[str]:
    """Every outside module that the package names, inside functions too, but for matplotlib."""
    names = set(_ON_DEMAND)
    for path in _sources():
        for statement in ast.walk(ast.parse(path.read_bytes())) if path.suffix == ".py" else ():
            if isinstance(statement, ast.Import):
                names.update(alias.name for alias in statement.names)
            elif isinstance(statement, ast.ImportFrom) and not statement.level:
                names.add(str(statement.module))
    return sorted(name for name in names if not name.startswith("matplotlib"))


def _in_pyodide(script: str, **mounts: Path) -> None:
    pairs = (f"/{name}={folder}" for name, folder in mounts.items())
    node(_HERE / "in_pyodide.mjs", _HERE / script, *pairs)


def _files(folder: Path) -> dict[str, bytes]:
    paths = sorted(path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def _pack(folder: Path) -> bytes:
    """The length of a JSON list of [path, size], the list, and the files end to end."""
    files = _files(folder)
    index = json.dumps([[SITE_PACKAGES + name, len(data)] for name, data in files.items()]).encode()
    return len(index).to_bytes(4, "little") + index + b"".join(files.values())


def _stored_zip(folder: Path) -> bytes:
    """Left uncompressed: the browser's gunzip is faster than zlib in WebAssembly."""
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for name, data in _files(folder).items():
            archive.writestr(zipfile.ZipInfo(name), data)
    return file.getvalue()


def _write(path: Path, data: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(data)


def _gzip(folder: Path, name: str, data: bytes) -> None:
    _write(folder / f"{name}.gz", gzip.compress(data, 9, mtime=0))


def _stdlib(traced: list[str]) -> Iterator[tuple[str, bytes]]:
    """The traced part of the standard library. Packages are kept whole, but for the codecs."""
    used = {path.removeprefix(_STDLIB) for path in traced if path.startswith(_STDLIB)}
    whole = {name.split("/")[0] for name in used} - {"encodings"}
    with zipfile.ZipFile(wheels.PYODIDE / "python_stdlib.zip") as archive:
        for name in archive.namelist():
            if name.endswith(".py") and (name in used or name.split("/")[0] in whole):
                yield name, archive.read(name)


def _trim(folder: Path) -> None:
    print("Trimming and compiling the Python runtime", flush=True)
    site, work = folder / "site", folder / "work"
    for wheel in wheels.fetch(wheels.locked()):
        shutil.unpack_archive(wheel, site, "zip")
    _write(folder / "imports.json", json.dumps(_imports()).encode())
    _in_pyodide("trace.py", site=site, out=folder)
    trace = json.loads((folder / "trace.json").read_bytes())

    core = dict(_stdlib(trace["core"]))
    for name, data in _stdlib(trace["figures"]):
        # A codec has to be beside its package.
        place = "stdlib" if name in core or name.startswith("encodings/") else "figures"
        _write(work / place / name, data)
    # numpy's C code imports from numpy._core by name, at any time.
    numpy = {
        *trace["core"],
        *(f"/site/numpy/_core/{p.name}" for p in site.glob("numpy/_core/*.py")),
    }
    extras = [f"/site/matplotlib/mpl-data/{name}" for name in _FIGURE_DATA]
    for path in {*numpy, *trace["figures"], *extras}:
        name = path.removeprefix("/site/")
        if name != path and (site / name).is_file():
            place = "numpy" if path in numpy else "figures"
            _write(work / place / name, (site / name).read_bytes())
    _in_pyodide("bytecode.py", out=work)

    _gzip(folder, "wasm", (wheels.PYODIDE / "pyodide.asm.wasm").read_bytes())
    _gzip(folder, "stdlib", _stored_zip(work / "stdlib"))
    for name in ("numpy", "figures"):
        _gzip(folder, name, _pack(work / name))
    shutil.rmtree(site)
    shutil.rmtree(work)


def _compile_lab(folder: Path) -> None:
    for path in _sources():
        _write(folder / "work/lab" / path.relative_to(PACKAGE.parent), path.read_bytes())
    _in_pyodide("bytecode.py", out=folder / "work")
    _gzip(folder, "lab", _pack(folder / "work/lab"))


def packs() -> dict[str, bytes]:
    """Each gzipped part of the runtime, by its asset name."""
    steps: list[Path | str] = [
        Path(__file__),
        _HERE / "trace.py",
        _HERE / "bytecode.py",
        wheels.version(),
    ]
    runtime = cached("runtime", [*steps, *_imports()], _trim)
    lab = cached("lab", [*steps, *_sources(), *map(str, _sources())], _compile_lab)
    return {path.stem: path.read_bytes() for f in (runtime, lab) for path in sorted(f.glob("*.gz"))}
