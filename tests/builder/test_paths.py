"""The build works wherever the checkout is."""

import shutil
import subprocess
import sys
import webbrowser

import pytest

from builder import browser
from builder.environment import DIST, MODULES, ROOT, node_command

AWKWARD = "แล็บ (1) [a] x=y #2 %20 & 100%"


@pytest.mark.parametrize(
    ("runner", "packs"), [("builder/in_pyodide.mjs", []), ("tests/support/shipped.mjs", ["lab"])]
)
def test_pyodide_starts_from_an_awkward_path(runner, packs, tmp_path):
    root = tmp_path / AWKWARD
    for folder in (
        ROOT / "builder",
        ROOT / "js",
        ROOT / "tests/support",
        MODULES / "pyodide",
        DIST,
    ):
        copy = root / folder.relative_to(ROOT)
        shutil.copytree(folder, copy, ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copy(ROOT / "package.json", root)
    script = root / "script.py"
    script.write_text("with open('/out/sum', 'w') as file: file.write(str(1 + 1))")
    command = [node_command(), root / runner, script, *packs, f"/out={root}"]
    subprocess.run(command, cwd=root, check=True)
    assert (root / "sum").read_text() == "2"


def test_ruff_knows_the_projects_imports_in_an_awkward_path(tmp_path):
    root = tmp_path / AWKWARD
    shutil.copytree(ROOT / "py", root / "py")
    shutil.copy(ROOT / "pyproject.toml", root)
    (root / "sample.py").write_text("import pytest\n\nimport dipolelab\n")
    command = [sys.executable, "-m", "ruff", "check", "--select=I", "sample.py"]
    assert subprocess.call(command, cwd=root) == 0


@pytest.mark.parametrize("system", ["win32", "darwin", "linux"])
def test_windows_is_given_a_path_to_open_and_others_an_address(system, tmp_path, monkeypatch):
    page, opened = tmp_path / AWKWARD / "index.html", []
    with monkeypatch.context() as patch:
        patch.setattr(webbrowser, "open", lambda what: opened.append(what) or True)
        patch.setattr(sys, "platform", system)
        assert browser.show(page)
    assert opened == [str(page) if system == "win32" else page.as_uri()]
