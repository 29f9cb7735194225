"""Prepare the Python that the page loads: trimmed to what is used, compiled and compressed.

The page runs Python with Pyodide, an interpreter that is compiled to WebAssembly (wasm).

A pack is a set of modules that the page downloads as one file. The pack `lab` is our own package,
and `stdlib` and `numpy` hold what it can import. Two optional packs are loaded only on demand:
`figures` holds what matplotlib adds, and `workbook` what openpyxl adds.

To find out what is used, trace.py runs in Pyodide. Its trace lists the files of the modules that
are loaded: under "core" for the lab alone, and under each optional pack's name with that pack too.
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
# Where the standard library and the other packages are, in Pyodide's own file system.
_STDLIB = "/lib/python314.zip/"
SITE_PACKAGES = "/lib/python3.14/site-packages/"

#: The files of our package that the page does not need.
_DESKTOP_ONLY = ("cli.py", "__main__.py", "marks.py")
#: Each pack that is loaded on demand, and the library that it is for.
_OPTIONAL_PACKS = {"figures": "matplotlib", "workbook": "openpyxl"}
#: Pure Python packages that are copied from the virtual environment, since Pyodide has no wheels.
_FROM_VENV = ("openpyxl", "et_xmlfile")
#: What numpy and the codecs import only when it is used, so that no import statement shows it.
_ON_DEMAND = ["numpy.fft", "numpy.linalg"] + [
    f"encodings.{name}"
    for name in (
        "ascii",
        "latin_1",
        "cp437",  # the encoding of the file names in a zip
        "cp874",
        "cp1252",
        "utf_8_sig",
        "utf_16",
        "utf_16_le",
        "utf_16_be",
    )
]
#: These modules only attach help texts, and are slow to load, so empty files replace them.
_HELP_MODULES = ("numpy/_core/_add_newdocs.py", "numpy/_core/_add_newdocs_scalars.py")
#: The data files that matplotlib needs: its settings, one font, and a fallback font.
_FIGURE_DATA = ("matplotlibrc", "fonts/ttf/DejaVuSans.ttf", "fonts/ttf/LastResortHE-Regular.ttf")


def _sources() -> list[Path]:
    """List the files of our package that go into the page."""
    files = (path for path in PACKAGE.rglob("*") if path.suffix in (".py", ".json"))
    return sorted(path for path in files if path.name not in _DESKTOP_ONLY)


def _imports() -> list[str]:
    """List the outside modules that our package may import, except those of the optional packs."""
    names = set(_ON_DEMAND)
    for path in _sources():
        if path.suffix != ".py":
            continue
        for statement in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(statement, ast.Import):
                names.update(alias.name for alias in statement.names)
            elif isinstance(statement, ast.ImportFrom) and statement.level == 0:  # not relative
                names.add(str(statement.module))
    optional_libraries = tuple(_OPTIONAL_PACKS.values())
    return sorted(name for name in names if not name.startswith(optional_libraries))


def _run_in_pyodide(script: str, **mounts: Path) -> None:
    """Run one of the builder's scripts in Pyodide. With `out=folder`, /out is that folder."""
    mount_arguments = (f"/{name}={folder}" for name, folder in mounts.items())
    node(_HERE / "in_pyodide.mjs", _HERE / script, *mount_arguments)


def _read_files(folder: Path) -> dict[str, bytes]:
    """Read every file under a folder, by its path within that folder."""
    paths = sorted(path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def _archive(folder: Path) -> bytes:
    """Join a folder's files into the simple archive that the page unpacks into site-packages.

    The archive has three parts: the length of an index, in four bytes; the index, which is a JSON
    list of [path, size]; and the contents of the files, one after another.
    """
    files = _read_files(folder)
    index = json.dumps([[SITE_PACKAGES + name, len(data)] for name, data in files.items()]).encode()
    return len(index).to_bytes(4, "little") + index + b"".join(files.values())


def _uncompressed_zip(folder: Path) -> bytes:
    """Zip a folder without compression. Compressing the whole zip later is smaller and quicker."""
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for name, data in _read_files(folder).items():
            archive.writestr(zipfile.ZipInfo(name), data)
    return file.getvalue()


def _write(path: Path, data: bytes) -> None:
    """Write a file, after creating any of its folders that do not exist."""
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(data)


def _stdlib_names(paths: list[str]) -> set[str]:
    """Pick out the standard library's files from traced paths, by their names within its zip."""
    return {path.removeprefix(_STDLIB) for path in paths if path.startswith(_STDLIB)}


def _package_of(name: str) -> str:
    """Return the top-level package or module of a file, such as "json" for "json/decoder.py"."""
    return name.split("/")[0]


def _stdlib_files(trace: dict[str, list[str]], pack: str) -> Iterator[tuple[str, str, bytes]]:
    """Yield the pack, the name and the content of each standard module that is used with `pack`.

    `pack` is an optional pack, but a module that it uses may have to go into `stdlib` instead,
    because all the modules of one package must be in the same place. So if the lab alone (the core)
    uses any module of a package, every used module of that package goes into `stdlib`. Any other
    used package goes whole into `pack`.
    """
    used_names = _stdlib_names(trace[pack])
    core_packages = {_package_of(name) for name in _stdlib_names(trace["core"])}
    extra_packages = {_package_of(name) for name in used_names} - core_packages
    with zipfile.ZipFile(wheels.PYODIDE / "python_stdlib.zip") as archive:
        for name in archive.namelist():
            package = _package_of(name)
            if package in core_packages and name in used_names:
                yield "stdlib", name, archive.read(name)
            elif package in extra_packages and name.endswith(".py"):
                yield pack, name, archive.read(name)


def _library_files(trace: dict[str, list[str]], site: Path) -> Iterator[tuple[str, str, bytes]]:
    """Yield the pack, the name and the content of each file that is needed from the libraries.

    The libraries are installed in `site`, which the trace calls /site.
    """
    figure_data = [f"/site/matplotlib/mpl-data/{name}" for name in _FIGURE_DATA]
    # numpy's C code imports from numpy._core by name, at any time, so all of that folder is kept.
    numpy_core = [f"/site/numpy/_core/{path.name}" for path in site.glob("numpy/_core/*.py")]
    pack_of_path = {path: pack for pack in _OPTIONAL_PACKS for path in trace[pack]}
    pack_of_path |= dict.fromkeys(figure_data, "figures")
    # This comes last, because a file that the core needs must not be left in an optional pack.
    pack_of_path |= dict.fromkeys([*trace["core"], *numpy_core], "numpy")
    for path, pack in pack_of_path.items():
        name = path.removeprefix("/site/")
        if path.startswith("/site/") and (site / name).is_file():
            yield pack, name, b"" if name in _HELP_MODULES else (site / name).read_bytes()


def _install_libraries(site: Path) -> None:
    """Put the whole of numpy, matplotlib, openpyxl and their dependencies into a folder."""
    for wheel in wheels.fetch(wheels.locked()):
        shutil.unpack_archive(wheel, site, "zip")
    for package in _FROM_VENV:
        shutil.copytree(str(metadata.distribution(package).locate_file(package)), site / package)


def _build_runtime(folder: Path) -> None:
    """Write the compressed interpreter, and every pack except `lab`, to a folder."""
    print("Trimming and compiling the Python runtime", flush=True)
    site = folder / "site"
    _install_libraries(site)
    _write(folder / "imports.json", json.dumps(_imports()).encode())
    _run_in_pyodide("trace.py", site=site, out=folder)
    trace = json.loads((folder / "trace.json").read_bytes())

    work = folder / "work"  # it has a folder for each pack
    for optional_pack in _OPTIONAL_PACKS:
        for pack, name, data in _stdlib_files(trace, optional_pack):
            _write(work / pack / name, data)
    for pack, name, data in _library_files(trace, site):
        _write(work / pack / name, data)
    _run_in_pyodide("bytecode.py", out=work)

    parts = {pack: _archive(work / pack) for pack in (*_OPTIONAL_PACKS, "numpy")}
    parts["wasm"] = (wheels.PYODIDE / "pyodide.asm.wasm").read_bytes()
    parts["stdlib"] = _uncompressed_zip(work / "stdlib")
    packing.pack(folder, parts)
    shutil.rmtree(site)
    shutil.rmtree(work)


def _build_lab(folder: Path) -> None:
    """Compile our own package, and write it to a folder as the pack `lab`."""
    for path in _sources():
        _write(folder / "work/lab" / path.relative_to(PACKAGE.parent), path.read_bytes())
    _run_in_pyodide("bytecode.py", out=folder / "work")
    packing.pack(folder, {"lab": _archive(folder / "work/lab")})


def packs() -> dict[str, bytes]:
    """Return the compressed interpreter and packs by name. They are built only if out of date."""
    build_inputs: list[Path | str] = [
        Path(__file__),
        _HERE / "trace.py",
        _HERE / "bytecode.py",
        _HERE / "packing.py",
        packing.SCRIPT,
        wheels.version(),
        *map(metadata.version, _FROM_VENV),
    ]
    runtime = cached("runtime", [*build_inputs, *_imports()], _build_runtime)
    # `cached` builds again when an input changes, and for a Path it looks at the file's content.
    # The names are therefore added as text, so that renaming a file is noticed too.
    source_names = [str(path) for path in _sources()]
    lab = cached("lab", [*build_inputs, *_sources(), *source_names], _build_lab)
    return packing.packed(runtime, lab)
