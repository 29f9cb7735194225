"""List the third-party software in the built lab, with the notice that each licence asks for.

tests/builder/test_licences.py finds each component in the built files, and NOTICES.md names it.
Where a project offers a choice of licences, the table holds the one that the lab uses.

The lab runs Python in the browser with Pyodide, which is CPython compiled to WebAssembly. Much of
the software here is listed because it is compiled into Pyodide or into one of its packages.

The licence texts are read from packages during the build. Each `from_` function reads a file from
one kind of package. `standard` gives a licence's standard text, by its name in the SPDX list of
licences. That text does not name a project's authors, so their copyright lines are written here.
`excerpt` cuts a notice out of a source file, given the notice's first and last words.
"""

from typing import NamedTuple

from . import wheels
from .licence_texts import excerpt, from_installed, from_npm, from_stdlib, from_wheel, standard

_TRIMMED = "Only the modules that the lab loads are included, compiled to bytecode."


class Component(NamedTuple):
    """A piece of third-party software, and what the page of licences says about it."""

    name: str
    terms: str  # the text of the licence
    copyrights: tuple[str, ...] = ()  # the copyright lines that `terms` does not hold
    note: str = ""  # a credit that the licence requires, or a summary of our changes


def by_part() -> dict[str, list[Component]]:
    """Return every component, grouped under the headings of the page of licences."""
    return {
        "The page": _page(),
        "The Brotli decoder": _brotli_decoder(),
        "Pyodide and Emscripten": _pyodide(),
        "Python": _python(),
        "Libraries linked into Python": _python_libraries(),
        "NumPy": _numpy(),
        "Matplotlib": _matplotlib(),
        "Packages that Matplotlib loads": _matplotlib_dependencies(),
        "The reader of Excel workbooks": [
            Component("openpyxl", from_installed("openpyxl", "LICENCE.rst"), note=_TRIMMED),
            Component(
                "et_xmlfile",
                "\n".join(
                    from_installed("et-xmlfile", f"LICENCE.{end}") for end in ("rst", "python")
                ),
            ),
        ],
    }


def _page() -> list[Component]:
    """Return what the page's own scripts and styles bundle."""
    return [
        Component("three.js", from_npm("three/LICENSE")),
        # The package's own file is only a notice, which refers to the full text.
        Component("idb-keyval", from_npm("idb-keyval/LICENCE") + "\n" + standard("Apache-2.0")),
        Component(
            "Noto Sans",
            from_npm("@expo-google-fonts/noto-sans/LICENSE_FONT"),
            note="Only some of its Latin and Greek characters and symbols are included.",
        ),
        Component("Noto Sans Thai", from_npm("@fontsource/noto-sans-thai/LICENSE")),
    ]


def _brotli_decoder() -> list[Component]:
    """Return the decoder of the page's compressed files, and the Rust crates compiled into it."""
    dropbox = ("Copyright (c) 2016 Dropbox, Inc. All rights reserved.",)
    alex_crichton = ("Copyright (c) 2014 Alex Crichton",)
    return [
        Component("brotli-dec-wasm", from_npm("brotli-dec-wasm/LICENSE-MIT.txt")),
        Component(
            "rust-brotli-decompressor",
            standard("BSD-3-Clause"),
            (*dropbox, "Copyright 2013 Google Inc. All Rights Reserved."),
        ),
        Component("alloc-stdlib and alloc-no-stdlib", standard("BSD-3-Clause"), dropbox),
        Component("wasm-bindgen", standard("MIT"), alex_crichton),
        Component("dlmalloc for Rust", standard("MIT"), alex_crichton),
        Component(
            "console_error_panic_hook", standard("MIT"), ("Copyright (c) 2018 Nick Fitzgerald",)
        ),
        Component(
            "Rust standard library",
            standard("MIT"),
            ("Copyright (c) 2014-2026 The Rust Project Developers",),
        ),
    ]


def _pyodide() -> list[Component]:
    """Return Pyodide, and the runtime that the Emscripten compiler links into it."""
    return [
        Component(
            "Pyodide",
            standard("MPL-2.0"),
            note="Its JavaScript is bundled into one file. Its Python is trimmed and compiled to "
            f"bytecode. The source of this version, {wheels.version()}, is at "
            "https://github.com/pyodide/pyodide.",
        ),
        Component(
            "hiwire",
            standard("MPL-2.0"),
            note="Its source is at https://github.com/pyodide/hiwire.",
        ),
        Component(
            "stackframe and error-stack-parser",
            standard("MIT"),
            ("Copyright (c) 2017 Eric Wendelin and other contributors",),
        ),
        Component("@arrowood.dev/socket", standard("MIT"), ("Copyright (c) 2023 Ethan Arrowood",)),
        Component(
            "Emscripten",
            standard("MIT"),
            (
                "Copyright (c) 2010-2014 Emscripten authors, see AUTHORS file.",
                "Copyright Joyent, Inc. and other Node contributors. All rights reserved.",
            ),
        ),
        Component("MiniLZ4", standard("MIT"), ("Copyright (c) 2012 Pierre Curto",)),
        Component(
            "LLVM runtime libraries",
            standard("Apache-2.0"),
            note="These are libc++, libc++abi and compiler-rt. Their licence is Apache 2.0 with "
            "the LLVM exceptions, which waive the notices for code that a compiler embeds.",
        ),
        *_musl(),
    ]


def _musl() -> list[Component]:
    """Return Emscripten's C library, and the parts of it that have licences of their own."""
    return [
        Component(
            "musl",
            standard("MIT"),
            (
                "Copyright © 2005-2020 Rich Felker, et al.",
                "Copyright © 2011 Valentin Ochs",
                "Copyright © 2017-2018 Arm Limited",
            ),
        ),
        Component(
            "TRE regular expressions",
            standard("BSD-2-Clause"),
            ("Copyright (c) 2001-2009 Ville Laurikari",),
        ),
        Component(
            "FreeSec",
            standard("BSD-3-Clause"),
            (
                "Copyright (c) 1994 David Burren",
                "Copyright (c) 2000,2002,2010,2012 Solar Designer",
            ),
        ),
        Component(
            "Sun's mathematical functions",
            standard("SunPro"),
            ("Copyright (C) 2004 by Sun Microsystems, Inc. All rights reserved.",),
        ),
        Component(
            "FreeBSD's mathematical functions",
            standard("BSD-2-Clause"),
            (
                "Copyright © 2003-2011 David Schultz",
                "Copyright © 2003-2009 Steven G. Kargl",
                "Copyright © 2003-2009 Bruce D. Evans",
            ),
        ),
        Component(
            "Moshier's mathematical functions",
            # The SPDX text names the consortium that first used this licence.
            standard("ISC").replace(" ISC ", " THE AUTHOR "),
            ("Copyright (c) 2008 Stephen L. Moshier",),
        ),
    ]


def _python() -> list[Component]:
    """Return CPython, and the parts of it that have notices of their own."""
    return [
        Component(
            "CPython",
            # Pyodide's files lack Python's licence, and this package carries a copy of it.
            from_installed("typing-extensions", "LICENSE"),
            (
                "Copyright (c) 2001 Python Software Foundation. All Rights Reserved.",
                "Copyright (c) 2000 BeOpen.com.",
                "Copyright (c) 1995-2001 Corporation for National Research Initiatives.",
                "Copyright (c) 1991-1995 Stichting Mathematisch Centrum, Amsterdam.",
                "Copyright (c) 1997-2002 by Secret Labs AB",
            ),
            note=f"This is Pyodide's build, with Pyodide's patches. {_TRIMMED}",
        ),
        Component("dtoa", standard("dtoa")),
        Component(
            "Mersenne Twister",
            standard("BSD-3-Clause"),
            ("Copyright (C) 1997 - 2002, Makoto Matsumoto and Takuji Nishimura",),
        ),
        Component("SipHash", standard("MIT"), ("Copyright (c) 2013 Marek Majkowski",)),
        Component("cfuhash", standard("BSD-3-Clause"), ("Copyright (c) 2005 Don Owens",)),
        Component("Unicode Character Database", standard("Unicode-3.0"), ("© 2025 Unicode, Inc.",)),
        Component("uvloop", standard("MIT"), ("Copyright (c) 2015-2021 MagicStack Inc.",)),
        Component(
            "logging",
            excerpt(from_stdlib("logging/__init__.py"), "Copyright", "OF THIS SOFTWARE."),
        ),
        Component(
            "platform",
            excerpt(from_stdlib("platform.py"), "Copyright (c)", "OF THIS SOFTWARE !"),
        ),
        Component(
            "unittest",
            excerpt(from_stdlib("unittest/__init__.py"), "Copyright (c)", "OR MODIFICATIONS."),
        ),
        Component(
            "ElementTree",
            excerpt(
                from_stdlib("xml/etree/ElementTree.py"),
                "The ElementTree toolkit is",
                "OF THIS SOFTWARE.",
            ),
        ),
    ]


def _python_libraries() -> list[Component]:
    """Return the C libraries in pyodide.asm.wasm, which ships whole, used or not."""
    return [
        Component(
            "Expat",
            standard("MIT"),
            (
                "Copyright (c) 1998-2000 Thai Open Source Software Center Ltd and Clark Cooper",
                "Copyright (c) 2001-2025 Expat maintainers",
            ),
        ),
        Component(
            "libmpdec",
            standard("BSD-2-Clause"),
            ("Copyright (c) 2008-2020 Stefan Krah. All rights reserved.",),
        ),
        Component(
            "libffi",
            standard("MIT"),
            (
                "Copyright (c) 1996-2022 Anthony Green, Red Hat, Inc and others.",
                "Copyright (c) 2018-2023 Hood Chatham, Brion Vibber, Kleis Auke Wolthuizen, "
                "and others.",
            ),
        ),
        Component(
            "HACL*",
            standard("MIT"),
            (
                "Copyright (c) 2016-2022 INRIA, CMU and Microsoft Corporation",
                "Copyright (c) 2022-2023 HACL* Contributors",
            ),
        ),
        Component(
            "mimalloc",
            standard("MIT"),
            ("Copyright (c) 2018-2021, Microsoft Research, Daan Leijen",),
        ),
        Component(
            "Zstandard",
            standard("BSD-3-Clause"),
            (
                "Copyright (c) Meta Platforms, Inc. and affiliates. All rights reserved.",
                "Copyright (c) Yann Collet - Meta Platforms, Inc",
            ),
        ),
        Component(
            "libdivsufsort-lite",
            standard("MIT"),
            ("Copyright (c) 2003-2008 Yuta Mori All Rights Reserved.",),
        ),
        Component(
            "zlib", standard("Zlib"), ("Copyright 1995-2024 Jean-loup Gailly and Mark Adler",)
        ),
        Component("bzip2", standard("bzip2-1.0.6")),
        Component("liblzma", "Version 5.2.2, which is included here, is in the public domain."),
        Component("SQLite", standard("blessing")),
    ]


def _numpy() -> list[Component]:
    """Return NumPy, and the libraries that are compiled into the parts of it that ship."""
    # The standard text of libf2c's licence, HPND, is a template with gaps for the holders' names.
    f2c_holders = "AT&T, Lucent Technologies and Bellcore"
    f2c_terms = standard("HPND").replace("<copyright holder>", f2c_holders)
    f2c_terms = f2c_terms.replace("<related entities>", "any of their entities")
    return [
        Component(
            "NumPy",
            from_wheel("numpy", "dist-info/licenses/LICENSE.txt"),
            note=f"{_TRIMMED} Some help texts are removed.",
        ),
        Component("numpy.ma", from_wheel("numpy", "licenses/numpy/ma/LICENSE")),
        Component("pocketfft", from_wheel("numpy", "pocketfft/LICENSE.md")),
        Component("LAPACK", from_wheel("numpy", "lapack_lite/LICENSE.txt")),
        Component("libf2c", f2c_terms, (f"Copyright 1990-1997 {f2c_holders}",)),
        Component("Dragon4", from_wheel("numpy", "dragon4_LICENSE.txt")),
        Component(
            "libdivide",
            from_wheel("numpy", "licenses/numpy/_core/include/numpy/libdivide/LICENSE.txt"),
        ),
        Component("Highway", from_wheel("numpy", "highway/LICENSE")),
    ]


def _matplotlib() -> list[Component]:
    """Return Matplotlib, and the libraries, colour maps and font that it contains."""
    svg_backend = from_wheel("matplotlib", "backends/backend_svg.py")
    return [
        Component(
            "Matplotlib",
            from_wheel("matplotlib", "dist-info/LICENSE"),
            note=f"This is Pyodide's build, with Pyodide's patches. {_TRIMMED}",
        ),
        Component(
            "Anti-Grain Geometry",
            standard("BSD-3-Clause"),
            ("Copyright (C) 2002-2005 Maxim Shemanarev (McSeem)",),
        ),
        Component(
            "FreeType",
            standard("FTL"),
            ("Portions of this software are copyright © 2024 The FreeType Project.",),
            note="This software is based in part on the work of the FreeType Team "
            "(https://freetype.org).",
        ),
        Component(
            "FreeType's BDF and PCF drivers",
            standard("MIT"),
            (
                "Copyright 2000 Computing Research Labs, New Mexico State University",
                "Copyright 2000-2015 Francesco Zappa Nardelli",
            ),
        ),
        Component(
            "FreeType's PCF bitmap utilities",
            standard("MIT-open-group"),
            ("Copyright 1990, 1994, 1998 The Open Group",),
        ),
        Component(
            "pybind11",
            standard("BSD-3-Clause"),
            ("Copyright (c) 2016 Wenzel Jakob, All rights reserved.",),
        ),
        Component(
            "SimpleXMLWriter",
            excerpt(svg_backend, "The SimpleXMLWriter module is", "OF THIS SOFTWARE."),
        ),
        Component(
            "ColorBrewer colour maps",
            standard("Apache-2.0"),
            (
                "Copyright (c) 2002 Cynthia Brewer, Mark Harrower, and The Pennsylvania State "
                "University.",
            ),
            note="This product includes color specifications and designs developed by Cynthia "
            "Brewer (http://colorbrewer.org/).",
        ),
        # Pyodide's files lack this licence, and the package cmap carries a copy of it.
        Component("Yorick colour maps", from_installed("cmap", "LicenseRef-Yorick.txt")),
        Component("Turbo colour map", standard("Apache-2.0"), ("Copyright 2019 Google LLC.",)),
        Component("DejaVu Sans", from_wheel("matplotlib", "LICENSE_DEJAVU")),
    ]


def _matplotlib_dependencies() -> list[Component]:
    """Return the other packages that saving a figure loads, and the libraries inside them."""
    return [
        Component("cycler", from_wheel("cycler", "/LICENSE")),
        Component("fontTools", from_wheel("fonttools", "/LICENSE")),
        Component("kiwisolver", from_wheel("kiwisolver", "/LICENSE")),
        Component("cppy", standard("BSD-3-Clause"), ("Copyright (c) 2014, Nucleic",)),
        Component("packaging", from_wheel("packaging", "/LICENSE.BSD")),
        Component("Pillow", from_wheel("pillow", "/LICENSE")),
        Component(
            "libjpeg",
            standard("IJG"),
            ("Copyright (C) 1991-2024, Thomas G. Lane, Guido Vollbeding.",),
            note="This software is based in part on the work of the Independent JPEG Group.",
        ),
        Component("libtiff", standard("libtiff")),
        Component("pyparsing", from_wheel("pyparsing", "/LICENSE")),
        Component("python-dateutil", from_wheel("python_dateutil", "/LICENSE")),
        Component("six", from_wheel("six", "/LICENSE")),
    ]
