"""Compare licences.html with what the built files really contain."""

import base64
import gzip
import html
import io
import json
import re
import subprocess
import zipfile
from fnmatch import fnmatchcase
from functools import cache
from typing import NamedTuple

import pytest

from builder import runtime, wheels
from builder.environment import DIST, RELEASE, ROOT, node_command

# Words from the terms of each common licence.
MIT = "this permission notice shall be included in all copies"
BSD = "Redistributions in binary form must reproduce the above copyright notice"
APACHE = "You must give any other recipients of the Work or Derivative Works a copy"
MPL = "Distribution of Executable Form"
PERMISSION = "Permission to use, copy, modify"

# Patterns for the names that shipped_files() gives.
BROTLI = "brotli.wasm"
PYODIDE = "pyodide.js"
WASM = "pyodide.wasm"
NUMPY_CORE = "numpy/_core/_multiarray_umath.*.so"
NUMPY_LINALG = "numpy/linalg/_umath_linalg.*.so"
FT2FONT = "matplotlib/ft2font.*.so"
IMAGING = "PIL/_imaging.*.so"

WOFF2_IN_BASE64 = base64.b64encode(b"wOF2\0\1")  # how a compressed TrueType font begins


class Evidence(NamedTuple):
    """How to recognise a component in the built files, and its notice in licences.html."""

    file: str  # a pattern for the name of the file that contains the component
    marker: bytes  # bytes in that file; empty if the file itself is the component
    holder: str  # words that name the copyright holder, or the source
    terms: str  # words from the licence


SHIPPED = {
    "three.js": Evidence("solid.js", b"THREE.WebGLRenderer", "three.js authors", MIT),
    "idb-keyval": Evidence("app.js", b"createObjectStore", "Jake Archibald", APACHE),
    "Noto Sans": Evidence("app.js", WOFF2_IN_BASE64, "The Noto Project Authors", "SIL OPEN FONT"),
    "Noto Sans Thai": Evidence("font.js", b"", "The Noto Project Authors", "SIL OPEN FONT"),
    "brotli-dec-wasm": Evidence(BROTLI, b"decompressstream_new", "Yulong Ming", MIT),
    "rust-brotli-decompressor": Evidence(BROTLI, b"/brotli-decompressor-", "Dropbox", BSD),
    "alloc-stdlib and alloc-no-stdlib": Evidence(BROTLI, b"/alloc-stdlib-", "Dropbox", BSD),
    "wasm-bindgen": Evidence(BROTLI, b"/wasm-bindgen-", "Alex Crichton", MIT),
    "dlmalloc for Rust": Evidence(BROTLI, b"/dlmalloc-", "Alex Crichton", MIT),
    "console_error_panic_hook": Evidence(BROTLI, b"/console_error_panic_hook-", "Fitzgerald", MIT),
    "Rust standard library": Evidence(BROTLI, b"/library/alloc/", "The Rust Project", MIT),
    "Pyodide": Evidence(PYODIDE, b"loadPyodide", "github.com/pyodide/pyodide", MPL),
    "hiwire": Evidence(WASM, b"hiwire_incref", "github.com/pyodide/hiwire", MPL),
    "stackframe and error-stack-parser": Evidence(PYODIDE, b"parseV8OrIE", "Eric Wendelin", MIT),
    "@arrowood.dev/socket": Evidence(PYODIDE, b"wintercg-sockets", "Ethan Arrowood", MIT),
    "Emscripten": Evidence(WASM, b"emscripten_builtin_malloc", "Emscripten authors", MIT),
    "MiniLZ4": Evidence(PYODIDE, b"LZ4.codec", "Pierre Curto", MIT),
    "LLVM runtime libraries": Evidence(WASM, b"/libcxxabi/src/", "LLVM exceptions", APACHE),
    "musl": Evidence(WASM, b"Illegal byte sequence", "Rich Felker", MIT),
    "TRE regular expressions": Evidence(WASM, b"regcomp", "Ville Laurikari", BSD),
    "FreeSec": Evidence(WASM, b"__crypt_des", "David Burren", BSD),
    "Sun's mathematical functions": Evidence(WASM, b"lgamma_r", "Sun Microsystems", PERMISSION),
    "FreeBSD's mathematical functions": Evidence(WASM, b"csqrt", "David Schultz", BSD),
    "Moshier's mathematical functions": Evidence(WASM, b"catanf", "Moshier", "AUTHOR DISCLAIMS"),
    "CPython": Evidence(WASM, b"Py_GetCopyright", "Python Software Foundation", "PSF hereby"),
    "dtoa": Evidence(WASM, b"Python/pystrtod.c", "David M. Gay", PERMISSION),
    "Mersenne Twister": Evidence(WASM, b"PyInit__random", "Makoto Matsumoto", BSD),
    "SipHash": Evidence(WASM, b"PyHash_GetFuncDef", "Marek Majkowski", MIT),
    "cfuhash": Evidence(WASM, b"_Py_hashtable_new", "Don Owens", BSD),
    "Unicode Character Database": Evidence(WASM, b"PyInit_unicodedata", "Unicode", "DATA FILES"),
    "uvloop": Evidence("asyncio/sslproto.pyc", b"", "MagicStack", MIT),
    "logging": Evidence("logging/__init__.pyc", b"", "Vinay Sajip", PERMISSION),
    "platform": Evidence("platform.pyc", b"", "Marc-Andre Lemburg", PERMISSION),
    "unittest": Evidence("unittest/__init__.pyc", b"", "Steve Purcell", "same terms as Python"),
    "ElementTree": Evidence("xml/etree/ElementTree.pyc", b"", "Fredrik Lundh", PERMISSION),
    "Expat": Evidence(WASM, b"expat_2.", "Expat maintainers", MIT),
    "libmpdec": Evidence(WASM, b"libmpdec/mpdecimal.c", "Stefan Krah", BSD),
    "libffi": Evidence(WASM, b"ffi_call", "Anthony Green", MIT),
    "HACL*": Evidence(WASM, b"Hacl_Hash_SHA3.c", "INRIA", MIT),
    "mimalloc": Evidence(WASM, b"mimalloc: error", "Daan Leijen", MIT),
    "Zstandard": Evidence(WASM, b"ZSTD_decompress", "Meta Platforms", BSD),
    "libdivsufsort-lite": Evidence(WASM, b"divsufsort", "Yuta Mori", MIT),
    "zlib": Evidence(WASM, b"inflate_copyright", "Mark Adler", "must not be misrepresented"),
    "bzip2": Evidence(WASM, b"BZ2_bzlibVersion", "Seward", "must not be misrepresented"),
    "liblzma": Evidence(WASM, b"lzma_code", "5.2.2", "public domain"),
    "SQLite": Evidence(WASM, b"sqlite3_open", "The author", "disclaims copyright"),
    "NumPy": Evidence(NUMPY_CORE, b"", "NumPy Developers", BSD),
    "numpy.ma": Evidence("numpy/ma/core.pyc", b"", "University of Georgia", BSD),
    "pocketfft": Evidence("numpy/fft/*.so", b"pocketfft", "Max-Planck-Society", BSD),
    "LAPACK": Evidence(NUMPY_LINALG, b"DGESDD", "University of Tennessee", BSD),
    "libf2c": Evidence(NUMPY_LINALG, b"DGESDD", "Bellcore", PERMISSION),
    "Dragon4": Evidence(NUMPY_CORE, b"dragon4_positional", "Ryan Juckett", MIT),
    # These two are headers that leave no marker. NumPy's wheel declares them.
    "libdivide": Evidence(NUMPY_CORE, b"", "ridiculous_fish", "must not be misrepresented"),
    "Highway": Evidence(NUMPY_CORE, b"", "The Highway Project Authors", BSD),
    "Matplotlib": Evidence("matplotlib/*", b"", "Matplotlib Development Team", "MDT hereby"),
    "Anti-Grain Geometry": Evidence("matplotlib/*.so", b"N3agg", "Maxim Shemanarev", BSD),
    "FreeType": Evidence(FT2FONT, b"FREETYPE_PROPERTIES", "David Turner", "the FreeType Team"),
    "FreeType's BDF and PCF drivers": Evidence(FT2FONT, b"STARTFONT", "Zappa Nardelli", MIT),
    "FreeType's PCF bitmap utilities": Evidence(FT2FONT, b"pcf", "The Open Group", PERMISSION),
    "pybind11": Evidence("matplotlib/*.so", b"__pybind11_internals", "Wenzel Jakob", BSD),
    "SimpleXMLWriter": Evidence("*/backend_svg.pyc", b"XMLWriter", "Fredrik Lundh", PERMISSION),
    "ColorBrewer colour maps": Evidence("matplotlib/_cm.pyc", b"YlGnBu", "Cynthia Brewer", APACHE),
    "Yorick colour maps": Evidence("matplotlib/_cm.pyc", b"gist_earth", "Regents", PERMISSION),
    "Turbo colour map": Evidence("matplotlib/_cm_listed.pyc", b"turbo", "Google", APACHE),
    "DejaVu Sans": Evidence("*/DejaVuSans.ttf", b"", "Bitstream", "Permission is hereby granted"),
    "cycler": Evidence("cycler/*", b"", "matplotlib project", BSD),
    "fontTools": Evidence("fontTools/*", b"", "Just van Rossum", MIT),
    "kiwisolver": Evidence("kiwisolver/*", b"", "Nucleic", BSD),
    "cppy": Evidence("kiwisolver/*.so", b"4cppy", "Nucleic", BSD),
    "packaging": Evidence("packaging/*", b"", "Donald Stufft", BSD),
    "Pillow": Evidence(IMAGING, b"", "Secret Labs", PERMISSION),
    "libjpeg": Evidence(IMAGING, b"Thomas G. Lane", "Vollbeding", "the Independent JPEG Group"),
    "libtiff": Evidence(IMAGING, b"LIBTIFF, Version", "Sam Leffler", PERMISSION),
    "pyparsing": Evidence("pyparsing/*", b"", "Paul", MIT),
    "python-dateutil": Evidence("dateutil/*", b"", "Gustavo Niemeyer", BSD),
    "six": Evidence("six.pyc", b"", "Benjamin Peterson", MIT),
    "openpyxl": Evidence("openpyxl/*", b"", "2010 openpyxl", MIT),
    "et_xmlfile": Evidence("et_xmlfile/*", b"", "2010 openpyxl", MIT),
}

#: What Pyodide's packages hold, or could link, but the lab leaves out: a file pattern and a marker.
NOT_SHIPPED = {
    "Qhull": ("*.so", b"qh_"),
    "contourpy": ("contourpy/*", b""),
    "pytz": ("pytz/*", b""),
    "STIX": ("*/STIX*", b""),
    "PCG": ("numpy/random/*", b""),
    "SVML": ("*.so", b"__svml_"),
    "libwebp": ("*.so", b"WebP"),
    "libpng": ("*.so", b"libpng"),
    "OpenSSL": (WASM, b"OpenSSL"),
}


def asset(name: str) -> bytes:
    """Return one of the built scripts."""
    (path,) = DIST.glob(f"assets/{name}-*.js")
    return path.read_bytes()


def longest_base64(script: bytes) -> bytes:
    """Decode the binary data that a script carries as base64 text."""
    return base64.b64decode(max(re.findall(rb"[A-Za-z0-9+/=]+", script), key=len))


def unpack(name: str) -> bytes:
    """Undo the compression of builder/packing.py for one asset."""
    brotli = gzip.decompress(longest_base64(asset(name)))
    program = "process.stdout.write(zlib.brotliDecompressSync(fs.readFileSync(0)))"
    command = [node_command(), "--eval", program]
    return subprocess.run(command, input=brotli, capture_output=True, check=True).stdout


@cache
def package_files() -> dict[str, bytes]:
    """Return the files of the packs that the page writes into site-packages."""
    files = {}
    for name in ("numpy", "figures", "workbook"):
        archive = io.BytesIO(unpack(name))
        index_size = int.from_bytes(archive.read(4), "little")
        for path, size in json.loads(archive.read(index_size)):
            files[path.removeprefix(runtime.SITE_PACKAGES)] = archive.read(size)
    return files


@cache
def shipped_files() -> dict[str, bytes]:
    """Return every file in the built site that can hold third-party work, unpacked."""
    files = {f"{name}.js": asset(name) for name in ("app", "solid", "font")}
    files[BROTLI] = longest_base64(asset("brotli"))
    files[PYODIDE] = unpack("pyodide")
    files[WASM] = unpack("wasm")
    with zipfile.ZipFile(io.BytesIO(unpack("stdlib"))) as archive:
        files |= {name: archive.read(name) for name in archive.namelist()}
    return files | package_files()


def ships(file_pattern: str, marker: bytes) -> bool:
    """Say whether a built file matches the pattern and contains the marker."""
    files = shipped_files()
    return any(marker in files[name] for name in files if fnmatchcase(name, file_pattern))


@cache
def notices() -> dict[str, str]:
    """Return the text of each section of licences.html, on one line, by its heading."""
    page = (DIST / "licences.html").read_text("utf-8")
    found = {}
    for heading, body in re.findall(r"(?s)<section><h3>(.*?)</h3>(.*?)</section>", page):
        text = html.unescape(re.sub(r"<[^>]+>", " ", body))
        # Some licence files are C comments, with a star at the start of each line.
        words = [word for word in text.split() if word != "*"]
        found[html.unescape(heading)] = " ".join(words)
    return found


def test_the_licences_are_carried():
    page = (DIST / "licences.html").read_text("utf-8")
    assert html.escape((ROOT / "LICENSE").read_text("utf-8")) in page
    for name in ("dipole-array-lab.zip", "dipole-array-lab-scorm.zip"):
        with zipfile.ZipFile(RELEASE / name) as archive:
            assert archive.read("licences.html") == (DIST / "licences.html").read_bytes()
    assert html.escape(page) in (RELEASE / "dipole-array-lab.html").read_text("utf-8")


@pytest.mark.parametrize("name", SHIPPED)
def test_each_component_ships_with_its_notice(name):
    evidence = SHIPPED[name]
    assert ships(evidence.file, evidence.marker), "it no longer ships, so remove its notice"
    assert evidence.holder in notices()[name]
    assert evidence.terms in notices()[name]


def test_every_notice_belongs_to_a_component_that_ships():
    assert set(notices()) == set(SHIPPED)


@pytest.mark.parametrize("name", NOT_SHIPPED)
def test_what_is_left_out_is_not_named(name):
    assert not ships(*NOT_SHIPPED[name]), "it ships now, so add it to builder/components.py"
    assert name not in (DIST / "licences.html").read_text("utf-8")
    assert name not in (ROOT / "NOTICES.md").read_text("utf-8")


def test_no_notice_holds_a_placeholder():
    for name, text in notices().items():
        assert not re.search(r"<(owner|copyright holders?|related entities)>", text), name


def test_the_repository_lists_the_same_components():
    table = re.findall(r"(?m)^\|.* \| (.*) \|$", (ROOT / "NOTICES.md").read_text("utf-8"))
    listed = [name for cell in table[1:] for name in cell.split(", ")]
    assert sorted(listed) == sorted(SHIPPED)


def test_every_wheel_that_ships_has_a_notice():
    """A change to the figures can make the build keep a package that it used to leave out."""
    shipped_sources = {re.sub(r"\.pyc$", ".py", name) for name in package_files()}
    named = {name.lower().replace("-", "_") for name in notices()}
    for wheel in wheels.fetch(wheels.locked()):
        with zipfile.ZipFile(wheel) as archive:
            wheel_ships = not shipped_sources.isdisjoint(archive.namelist())
        package = wheel.name.split("-")[0]
        assert wheel_ships == (package in named), package


def test_every_rust_crate_has_a_notice():
    """The decoder holds the path of each crate's source, for its error messages."""
    paths = re.findall(rb"(/[a-z_-]+-)\d+\.\d+\.\d+/src/", shipped_files()[BROTLI])
    markers = {evidence.marker for evidence in SHIPPED.values()}
    assert paths and set(paths) <= markers


def test_the_binaries_are_the_ones_that_were_examined():
    """Another binary may link a library that has no marker yet. NOTICES.md says what to do."""
    assert wheels.version() == "314.0.3"
    assert {name.split(".")[0] for name in package_files() if name.endswith(".so")} == {
        "numpy/_core/_multiarray_umath",
        "numpy/fft/_pocketfft_umath",
        "numpy/linalg/_umath_linalg",
        "matplotlib/_c_internal_utils",
        "matplotlib/_image",
        "matplotlib/_path",
        "matplotlib/backends/_backend_agg",
        "matplotlib/ft2font",
        "kiwisolver/_cext",
        "PIL/_imaging",
        "PIL/_imagingmath",
    }
