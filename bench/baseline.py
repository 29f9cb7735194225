"""Build the site as it was at an earlier commit, so that a benchmark can compare with it."""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from builder.environment import CACHE, ROOT, cached


def _git(*arguments: str | Path) -> str:
    """Run git in this repository, and return what it prints."""
    return subprocess.check_output(["git", *arguments], cwd=ROOT, text=True).strip()


def _build(commit: str, folder: Path) -> None:
    """Build a commit, and put the built site in `folder`, as "dist"."""
    # The checkout's own path may have spaces or brackets, which an old build cannot cope with.
    with tempfile.TemporaryDirectory() as temporary:
        archive, source = Path(temporary) / "source.zip", Path(temporary) / "source"
        _git("archive", "-o", archive, commit)
        shutil.unpack_archive(archive, source)
        # Copying the wheels saves downloading them. The old build then uses a cache of its own.
        shutil.copytree(CACHE / "wheels", source / ".cache" / "wheels")
        variables = {key: text for key, text in os.environ.items() if key != "DIPOLELAB_CACHE"}
        command = [sys.executable, "build.py", "--no-open"]
        subprocess.run(command, cwd=source, env=variables, stdout=sys.stderr, check=True)
        shutil.move(source / "dist", folder / "dist")


def site(revision: str) -> Path:
    """Return the built site of a commit, branch or tag. It is built only the first time."""
    try:
        commit = _git("rev-parse", "--verify", "--quiet", f"{revision}^{{commit}}")
    except (OSError, subprocess.CalledProcessError):
        raise SystemExit(f"--against needs git, and a commit named “{revision}”.") from None
    return cached("baseline", [commit], lambda folder: _build(commit, folder)) / "dist"
