"""How a binary asset is compressed. js/bridge/start/unpack.js undoes it."""

import gzip
from pathlib import Path

from .environment import node

SCRIPT = Path(__file__).with_name("brotli.mjs")
_LARGE = 12e6  # bytes beyond which Brotli's best takes too long for what it gains


def pack(folder: Path, parts: dict[str, bytes]) -> None:
    """Write each part as NAME.pack: Brotli, inside a stored gzip that adds a checksum."""
    paths = {folder / f"{name}.pack": data for name, data in parts.items()}
    for path, data in paths.items():
        path.write_bytes(data)
    node(SCRIPT, *(f"{path}={9 if len(data) > _LARGE else 11}" for path, data in paths.items()))
    for path in paths:
        path.write_bytes(gzip.compress(path.read_bytes(), 0, mtime=0))


def packed(*folders: Path) -> dict[str, bytes]:
    return {p.stem: p.read_bytes() for folder in folders for p in sorted(folder.glob("*.pack"))}
