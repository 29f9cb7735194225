"""Replace each .py file under /out by its bytecode.

This script runs inside Pyodide, because bytecode must match the Python that will load it. Each
folder directly under /out is a pack: a set of modules that the page downloads as one file.
"""

import marshal
from importlib.util import MAGIC_NUMBER
from pathlib import Path

# These are the compiler's levels of optimisation.
DROP_ASSERTS = 1
DROP_ASSERTS_AND_DOCSTRINGS = 2

#: The 12 bytes after the magic number describe the source file, which does not ship.
PYC_HEADER = MAGIC_NUMBER + bytes(12)

for path in list(Path("/out").rglob("*.py")):
    pack, *parts = path.relative_to("/out").parts
    # matplotlib, in the pack "figures", edits its own docstrings as it loads, so it needs them.
    needs_docstrings = pack == "figures" and parts[0] != "numpy"
    level = DROP_ASSERTS if needs_docstrings else DROP_ASSERTS_AND_DOCSTRINGS
    code = compile(path.read_bytes(), "/".join(parts), "exec", dont_inherit=True, optimize=level)
    path.with_suffix(".pyc").write_bytes(PYC_HEADER + marshal.dumps(code))
    path.unlink()
