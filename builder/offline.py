"""Add the files that let the hosted site work offline: a manifest, icons and a service worker.

The *service worker* is a script that the browser installs. It stores the site's files, and serves
them when there is no network. The manifest and the icons let a phone install the site as an app.

The lab is also released as zip files and as a single HTML file, which do not get these additions.
They are opened on course sites and from disks, where the lab must not install anything.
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

_ICON_SIZES = 192, 512  # pixels
#: The pattern's peak, as a fraction of the icon's half width. A phone may crop what is further out.
_ICON_PEAK_RADIUS = 0.78
_PNG_SIGNATURE = b"\x89PNG\r\n\x1a\n"


def _png_chunk(kind: bytes, data: bytes) -> bytes:
    """Encode one chunk of a PNG file: its length, its kind, its data and a checksum."""
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))


def _png(pixels: np.typing.NDArray[np.uint8]) -> bytes:
    """Encode a square array of RGB pixels as a PNG file."""
    side = len(pixels)
    bit_depth, rgb_colour_type = 8, 2
    # The three zeros choose the standard compression, the standard filters, and no interlacing.
    header = struct.pack(">IIBBBBB", side, side, bit_depth, rgb_colour_type, 0, 0, 0)
    no_filter = b"\0"  # each row begins by naming its filter
    rows = zlib.compress(b"".join(no_filter + row.tobytes() for row in pixels))
    chunks = _png_chunk(b"IHDR", header), _png_chunk(b"IDAT", rows), _png_chunk(b"IEND", b"")
    return _PNG_SIGNATURE + b"".join(chunks)


def _icon(size: int) -> bytes:
    """Draw the icon as a PNG: the polar pattern of four sources λ/2 apart, in white on blue."""
    # Each pixel is the mean of 2 × 2 samples, which smooths the pattern's edge. To `mgrid`, an
    # imaginary step is a number of points, so there are 2 × size samples along each side.
    z, y = np.mgrid[-1 : 1 : 2j * size, -1 : 1 : 2j * size]
    radius = np.hypot(y, z)
    # The sources lie along z, so ψ = kd cos θ = π z / radius.
    array_factor = np.abs(uniform_factor(4, np.pi * z / radius))
    is_inside = radius < _ICON_PEAK_RADIUS * np.sqrt(array_factor)  # the root enlarges side lobes
    whiteness = is_inside.reshape(size, 2, size, 2).mean(axis=(1, 3))[..., None]
    light_theme_blue, _ = COLOURS["total"]
    blue = np.array(list(bytes.fromhex(light_theme_blue.removeprefix("#"))))
    return _png((blue + whiteness * (255 - blue)).astype(np.uint8))


def _manifest(icons: dict[str, int]) -> bytes:
    """Write the web app manifest, which lets a phone install the site.

    `icons` gives each icon's size in pixels, by its path.
    """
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
    """Return the site's files by path, with the icons, the manifest and the service worker added.

    `worker` is the service worker's script. A constant `RELEASE` is put before it, which lists the
    path and the hash of every other file, so that the worker knows what to store. The release's
    name changes whenever one of those files changes, and each name gets a cache of its own.
    """
    icons = {f"icon-{size}.png": size for size in _ICON_SIZES}
    files = {path: text.encode() for path, text in site.items()}
    # The page uses the service worker only if it finds this attribute.
    files["index.html"] = files["index.html"].replace(b"<html ", b"<html data-hosted ", 1)
    files |= {path: _icon(size) for path, size in icons.items()}
    files["manifest.webmanifest"] = _manifest(icons)
    hashes = {
        path: f"sha256-{base64.b64encode(hashlib.sha256(data).digest()).decode()}"
        for path, data in files.items()
    }
    release = {"name": digest(hashes.values()), "files": hashes}
    return files | {"sw.js": f"const RELEASE={json.dumps(release)};\n{worker}".encode()}
