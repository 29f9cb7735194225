"""Compress the large files that the page downloads. js/bridge/start/unpack.js decompresses them.

A *part* is the content of one such file. It has a name, such as "wasm" for the Python interpreter
or "lab" for the archive of the lab's own modules.
"""

import gzip
from pathlib import Path

from .environment import node

SCRIPT = Path(__file__).with_name("brotli.mjs")

_BEST_QUALITY = 11
_FASTER_QUALITY = 9
#: For more bytes than this, Brotli's best quality takes too long for the little that it gains.
_LARGEST_FOR_BEST_QUALITY = 12e6


def pack(folder: Path, parts: dict[str, bytes]) -> None:
    """Compress each part with Brotli, and write it to the folder as NAME.pack.

    Brotli has no checksum. So the result is wrapped in gzip, with no further compression, whose
    checksum lets the page detect a damaged file.
    """
    files = {folder / f"{name}.pack": data for name, data in parts.items()}
    arguments = []
    for path, data in files.items():
        path.write_bytes(data)
        quality = _FASTER_QUALITY if len(data) > _LARGEST_FOR_BEST_QUALITY else _BEST_QUALITY
        arguments.append(f"{path}={quality}")
    node(SCRIPT, *arguments)  # it compresses each file in place
    for path in files:
        # With no time in the gzip header, the same part always gives the same bytes.
        path.write_bytes(gzip.compress(path.read_bytes(), compresslevel=0, mtime=0))


def packed(*folders: Path) -> dict[str, bytes]:
    """Read the files that `pack` has written to these folders, by the names of their parts."""
    paths = [path for folder in folders for path in sorted(folder.glob("*.pack"))]
    return {path.stem: path.read_bytes() for path in paths}
