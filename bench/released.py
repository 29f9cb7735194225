"""Release 1.0, built from this repository's history, as the baseline of a run."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from builder.environment import CACHE, ROOT, cached

COMMIT = "fdd231a"


def _build(folder: Path) -> None:
    source = folder / "source"
    try:
        subprocess.run(
            ["git", "archive", "-o", folder / "source.zip", COMMIT], cwd=ROOT, check=True
        )
    except (OSError, subprocess.CalledProcessError):
        raise SystemExit(f"This benchmark needs git, and the history back to {COMMIT}.") from None
    shutil.unpack_archive(folder / "source.zip", source)
    shutil.copytree(CACHE / "wheels", source / ".cache" / "wheels")
    own = {key: text for key, text in os.environ.items() if key != "DIPOLELAB_CACHE"}
    command = [sys.executable, "build.py", "--no-open"]
    subprocess.run(command, cwd=source, env=own, stdout=sys.stderr, check=True)
    (source / "dist").rename(folder / "dist")
    shutil.rmtree(source)


def site() -> Path:
    return cached("released", [COMMIT], _build) / "dist"
