"""Runs inside the shipped Pyodide: pytest, on the tests that need only the package."""

import builtins
import codecs
import sys
from importlib.machinery import PathFinder

# pytest needs more of the standard library than is shipped. The lab must never use that part.
SPARE = "/spare/python_stdlib.zip"
sys.path += [SPARE, "/tools", "/tests"]


class RestOfPackages:
    """Finds the modules that were trimmed from a package which ships in part."""

    @staticmethod
    def find_spec(name, path, target=None):
        return PathFinder.find_spec(name, ["/".join([SPARE, *name.split(".")[:-1]])])


sys.meta_path.append(RestOfPackages)
# pytest's own codec, which the lab does without.
escapes = codecs.CodecInfo(codecs.unicode_escape_encode, codecs.unicode_escape_decode)
codecs.register(lambda name: escapes if name == "unicode_escape" else None)
borrowed = set()
real_import = builtins.__import__


def watchful(name, globals=None, locals=None, fromlist=(), level=0):
    module = real_import(name, globals, locals, fromlist, level)
    importer = (globals or {}).get("__name__", "")
    path = getattr(module, "__file__", None) or ""
    if importer.startswith(("dipolelab", "numpy")) and path.startswith(("/spare", "/tools")):
        borrowed.add((importer, name))
    return module


builtins.__import__ = watchful

import pytest  # noqa: E402

import dipolelab  # noqa: E402

assert dipolelab.__file__.endswith("site-packages/dipolelab/__init__.pyc")
options = "-q --capture=sys --import-mode=importlib -p no:cacheprovider -p no:faulthandler"
options += " --ignore=/tests/solver/test_nulls.py"  # it needs numpy.random, which is not shipped
paths = "solver inputs model notices views course/test_progress.py"
assert pytest.main([*options.split(), *(f"/tests/{path}" for path in paths.split())]) == 0
assert not borrowed, borrowed
