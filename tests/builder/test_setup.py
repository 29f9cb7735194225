"""Set-up, with the real venv, pip and npm against registries on loopback."""

import base64
import hashlib
import io
import json
import os
import socket
import subprocess
import sys
import tarfile
import zipfile
from pathlib import Path

import pytest

from builder import causes, tools, wheels
from support import hosts

WHEEL = "demo-1.0-py3-none-any.whl"


def wheel():
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for name, text in {
            "demo.py": "print('installed')",
            "demo-1.0.dist-info/METADATA": "Metadata-Version: 2.1\nName: demo\nVersion: 1.0\n",
            "demo-1.0.dist-info/WHEEL": "Wheel-Version: 1.0\nRoot-Is-Purelib: true\n",
            "demo-1.0.dist-info/RECORD": "",
        }.items():
            archive.writestr(zipfile.ZipInfo(name), text)
    return file.getvalue()


def altered_package(path):
    """An npm registry whose package is not the one in the lock."""
    if path == "/demo":
        dist = {"tarball": f"{os.environ['NPM_CONFIG_REGISTRY']}/demo.tgz"}
        versions = {"1.0.0": {"name": "demo", "version": "1.0.0", "dist": dist}}
        return 200, {}, json.dumps({"name": "demo", "versions": versions}).encode()
    file = io.BytesIO()
    with tarfile.open(fileobj=file, mode="w:gz") as archive:
        archive.addfile(tarfile.TarInfo("package/index.js"))
    return 200, {}, file.getvalue()


def offering(*names, data=b""):
    page = "".join(f'<a href="/files/{name}">{name}</a>' for name in names).encode()
    html = {"Content-Type": "text/html"}
    return lambda path: (200, {}, data) if path.startswith("/files/") else (200, html, page)


@pytest.fixture
def project(tmp_path):
    """A project that locks one package for pip, and one for npm."""
    root = tmp_path / "project"
    (root / "requirements").mkdir(parents=True)
    lock = f"demo==1.0 --hash=sha256:{hashlib.sha256(wheel()).hexdigest()}"
    (root / "requirements/build.txt").write_text(lock)
    package = {"dependencies": {"demo": "1.0.0"}}
    integrity = f"sha512-{base64.b64encode(bytes(64)).decode()}"
    packages = {"": package, "node_modules/demo": {"version": "1.0.0", "integrity": integrity}}
    (root / "package.json").write_text(json.dumps(package))
    (root / "package-lock.json").write_text(
        json.dumps({"lockfileVersion": 3, "packages": packages})
    )
    return root


@pytest.fixture
def use_registry(monkeypatch, tmp_path):
    """Point pip and npm at one address, with none of the machine's settings."""
    for name in list(os.environ):
        if name.upper().startswith(("PIP_", "NPM_")) or name.upper().endswith("_PROXY"):
            monkeypatch.delenv(name)

    def use(origin):
        for name, value in {
            "NO_PROXY": "127.0.0.1",
            "PIP_CONFIG_FILE": os.devnull,
            "PIP_INDEX_URL": origin,
            "PIP_NO_CACHE_DIR": "1",
            "PIP_RETRIES": "0",
            "NPM_CONFIG_USERCONFIG": os.devnull,
            "NPM_CONFIG_REGISTRY": origin,
            "NPM_CONFIG_CACHE": str(tmp_path / "npm"),
            "NPM_CONFIG_FETCH_RETRIES": "0",
        }.items():
            monkeypatch.setenv(name, value)

    return use


def complaint(tool, project):
    """The last line of what the user is told."""
    lock = project / "requirements/build.txt"
    download = "download", "-d", project, "--require-hashes", "-r", lock
    attempts = {
        "pip": lambda: tools.pip(sys.executable, *download, task="download"),
        "npm": lambda: tools.install_modules(project),
        "carrier": lambda: list(wheels.from_carrier([])),
    }
    with pytest.raises(SystemExit) as stop:
        attempts[tool]()
    return str(stop.value).splitlines()[-1]


def test_the_venv_is_kept_until_its_python_or_its_folder_changes(
    project, use_registry, monkeypatch
):
    def is_remade(root):
        program = tools.python("build", root)
        assert subprocess.check_output([program, "-m", "demo"]).strip() == b"installed"
        mark = root / ".venv/mark"
        new = not mark.exists()
        mark.touch()
        return new

    with hosts.serve(offering(WHEEL, data=wheel())) as origin:
        use_registry(origin)
        assert is_remade(project)
        assert not is_remade(project)
        monkeypatch.setattr(sys, "version", f"{sys.version} rebuilt")
        assert is_remade(project)
        assert is_remade(project.rename(project.with_name("แล็บ (1) [a] #=%20")))


@pytest.mark.parametrize(
    ("tool", "answer", "said"),
    [
        (
            "pip",
            offering("demo-1.0.tar.gz", "demo-1.0-cp27-cp27m-win32.whl"),
            f"no suitable wheel of demo==1.0. This is Python 3.{sys.version_info.minor}.",
        ),
        ("pip", offering(WHEEL, data=b"altered"), "does not match its hash"),
        ("npm", altered_package, "does not match its hash"),
        ("npm", lambda _: (404, {}, b""), "does not have a package"),
        ("carrier", offering(), "DIPOLELAB_RELEASE"),
        *[
            (tool, lambda _, status=status: (status, {}, b""), "refused the request")
            for tool in ("pip", "npm")
            for status in (403, 503)
        ],
    ],
)
def test_a_registrys_fault_is_named(tool, answer, said, project, use_registry):
    with hosts.serve(answer) as origin:
        use_registry(origin)
        assert said in complaint(tool, project)


@pytest.mark.parametrize("tool", ["pip", "npm", "carrier"])
def test_no_network_is_named(tool, project, use_registry):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))  # held, but not listening
        use_registry(f"http://127.0.0.1:{deaf.getsockname()[1]}")
        assert "needs a network" in complaint(tool, project)


def test_a_python_without_ensurepip_is_named(project, monkeypatch):
    (project / "sitecustomize.py").write_text("import sys; sys.modules['ensurepip'] = None")
    monkeypatch.setattr(tools, "variables", lambda: {**os.environ, "PYTHONPATH": str(project)})
    with pytest.raises(SystemExit, match=r"install python3\.\d+-venv"):
        tools.python("build", project)


def test_a_folder_that_python_cannot_use_is_named(project):
    with pytest.raises(SystemExit, match="rename it"):
        tools.python("build", Path(f"{project}{os.pathsep}2"))


@pytest.mark.parametrize(
    ("output", "said"),
    [
        ("OSError: [Errno 28] No space left on device", "disk is full"),
        ("npm error code ENOSPC", "disk is full"),
        ("Error: [Errno 13] Permission denied: '.venv'", "could not be written"),
        ("Max retries exceeded (SSLError([SSL: CERTIFICATE_VERIFY_FAILED]))", "certificate"),
        ("npm error code SELF_SIGNED_CERT_IN_CHAIN", "certificate"),
        ("Retrying after connection broken\nNo matching distribution found for a==1", "of a==1"),
        ("Segmentation fault", "message above"),
    ],
)
def test_other_causes(output, said):
    assert said in causes.cause(output)
