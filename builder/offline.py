"""What only the hosted site has: a manifest, icons, and a service worker that keeps it offline.

The zips and the single file go to course sites and folders, where none of this may run.
"""

import base64
import hashlib
import json
import struct
import zlib

import numpy as np

from dipolelab.theory.array_factor import uniform_factor
from dipolelab.views.palette import COLOURS

from .environment import digest

_ICON_SIZES = 192, 512


def _png(pixels: np.typing.NDArray[np.uint8]) -> bytes:
    def chunk(kind: bytes, data: bytes) -> bytes:
        return (
            struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))
        )

    header = struct.pack(">IIBBBBB", len(pixels), len(pixels), 8, 2, 0, 0, 0)  # 8-bit RGB
    rows = zlib.compress(b"".join(b"\0" + row.tobytes() for row in pixels))
    return (
        b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + chunk(b"IDAT", rows) + chunk(b"IEND", b"")
    )


def _icon(size: int) -> bytes:
    """Four sources' pattern, small enough for a phone to crop the corners."""
    z, y = np.mgrid[-1 : 1 : 2j * size, -1 : 1 : 2j * size]
    radius = np.hypot(y, z)
    inside = radius < 0.78 * np.sqrt(np.abs(uniform_factor(4, np.pi * z / radius)))
    cover = inside.reshape(size, 2, size, 2).mean(axis=(1, 3))[..., None]
    blue = np.array(list(bytes.fromhex(COLOURS["total"][0][1:])))
    return _png((blue + cover * (255 - blue)).astype(np.uint8))


def _manifest(icons: dict[str, int]) -> bytes:
    manifest = {
        "name": "Dipole Array Lab",
        "short_name": "Dipole Lab",
        "start_url": "./",
        "display": "standalone",
        "background_color": COLOURS["page"][0],
        "theme_color": COLOURS["page"][0],
        "icons": [
            {"src": path, "sizes": f"{size}x{size}", "type": "image/png", "purpose": "any maskable"}
            for path, size in icons.items()
        ],
    }
    return json.dumps(manifest, indent=2).encode()


def hosted(site: dict[str, str], worker: str) -> dict[str, bytes]:
    """The site's files with those additions. The worker lists each with its hash."""
    icons = {f"icon-{size}.png": size for size in _ICON_SIZES}
    files = {path: text.encode() for path, text in site.items()}
    files["index.html"] = files["index.html"].replace(b"<html ", b"<html data-hosted ", 1)
    files |= {path: _icon(size) for path, size in icons.items()}
    files["manifest.webmanifest"] = _manifest(icons)
    hashes = {
        path: f"sha256-{base64.b64encode(hashlib.sha256(data).digest()).decode()}"
        for path, data in files.items()
    }
    release = {"name": digest(hashes.values()), "files": hashes}
    return files | {"sw.js": f"const RELEASE={json.dumps(release)};\n{worker}".encode()}
