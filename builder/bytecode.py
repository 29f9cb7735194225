"""Runs inside Pyodide: replace each .py file under /out by its bytecode."""

import marshal
from importlib.util import MAGIC_NUMBER
from pathlib import Path

for path in list(Path("/out").rglob("*.py")):
    pack, *parts = path.relative_to("/out").parts
    # matplotlib edits its own docstrings as it loads, so it keeps them.
    level = 1 if pack == "figures" and parts[0] != "numpy" else 2
    code = compile(path.read_bytes(), "/".join(parts), "exec", dont_inherit=True, optimize=level)
    path.with_suffix(".pyc").write_bytes(MAGIC_NUMBER + bytes(12) + marshal.dumps(code))
    path.unlink()
