"""The package installed outside the checkout. Its dependencies are borrowed, to need no network."""

import json
import os
import shutil
import subprocess
import sys

import pytest

from builder.environment import ROOT
from dipolelab.version import VERSION

NEEDS_GIT = pytest.mark.skipif(not shutil.which("git"), reason="installing from git needs git")


def run(*command, **options):
    return subprocess.run(command, check=True, capture_output=True, **options).stdout


@pytest.mark.parametrize("route", ["wheel", pytest.param("git", marks=NEEDS_GIT)])
def test_installed_command(route, tmp_path):
    source, target = tmp_path / "source", tmp_path / "target"
    shutil.copytree(ROOT / "py", source / "py", ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, source)
    pip, offline = (
        (sys.executable, "-m", "pip"),
        ("--no-deps", "--no-build-isolation", "--no-index"),
    )
    if route == "wheel":
        run(*pip, "wheel", *offline, "-w", tmp_path, source)
        (what,) = tmp_path.glob("*.whl")
    else:
        who = "-c", "user.name=test", "-c", "user.email=test@example.org"
        for command in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "test"]):
            run("git", *who, *command, cwd=source)
        what = f"git+{source.as_uri()}"
    run(*pip, "install", *offline, "--target", target, what)
    assert (target / f"dipolelab-{VERSION}.dist-info").is_dir()

    outside = {"cwd": tmp_path, "env": {**os.environ, "PYTHONPATH": str(target)}}
    for command in ([target / "bin/dipolelab"], [sys.executable, "-m", "dipolelab"]):
        report = json.loads(run(*command, "report", "n=1&element=short", **outside))
        assert report["directivity_dbi"] == pytest.approx(1.761, abs=0.001)
