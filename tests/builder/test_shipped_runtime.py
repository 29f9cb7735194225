import importlib.util
import shutil
import subprocess
from pathlib import Path

from builder.environment import MODULES, ROOT, node_command

SUPPORT = ROOT / "tests" / "support"


def test_the_package_passes_its_tests_in_the_trimmed_runtime(tmp_path):
    for name in ("pytest", "_pytest", "pluggy", "iniconfig", "packaging", "pygments"):
        shutil.copytree(Path(importlib.util.find_spec(name).origin).parent, tmp_path / name)
    shutil.copy(importlib.util.find_spec("py").origin, tmp_path)
    mounts = f"/tests={ROOT / 'tests'}", f"/tools={tmp_path}", f"/spare={MODULES / 'pyodide'}"
    command = [node_command(), SUPPORT / "shipped.mjs", SUPPORT / "in_shipped.py", "numpy,lab"]
    result = subprocess.run([*command, *mounts], cwd=ROOT, capture_output=True, encoding="utf-8")
    assert result.returncode == 0, result.stdout[-4000:] + result.stderr[-2000:]
    assert " passed" in result.stdout
