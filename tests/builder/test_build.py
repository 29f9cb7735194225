import gzip
import hashlib
import re
import xml.etree.ElementTree as ET
import zipfile
from pathlib import Path

import pytest

from builder import manual, scorm, wheels
from builder.environment import DIST, RELEASE, ROOT
from support import hosts

WANTED = {"a.whl": hashlib.sha256(b"right").hexdigest()}


def carrier(names):
    return [(name, b"right") for name in names]


def test_wheels_come_from_the_release_and_then_from_the_cache(tmp_path, monkeypatch):
    asked = []
    with hosts.serve(lambda path: asked.append(path) or (200, {}, b"right")) as origin:
        monkeypatch.setenv("DIPOLELAB_RELEASE", f"{origin}/full/")
        for _ in range(2):
            assert wheels.fetch(WANTED, tmp_path, [wheels.from_release])[0].read_bytes() == b"right"
    assert asked == ["/full/a.whl"]


@pytest.mark.parametrize("answer", [(200, {}, b"wrong"), (404, {}, b"")])
def test_only_files_that_match_the_lock_are_accepted(answer, tmp_path, monkeypatch):
    (tmp_path / "a.whl").write_bytes(b"damaged")
    with hosts.serve(lambda _: answer) as origin:
        monkeypatch.setenv("DIPOLELAB_RELEASE", origin)
        with pytest.raises(SystemExit, match=r"a\.whl"):
            wheels.fetch(WANTED, tmp_path, [wheels.from_release])
        (file,) = wheels.fetch(WANTED, tmp_path, [wheels.from_release, carrier])
    assert file.read_bytes() == b"right"


def test_the_site_suits_every_host():
    files = [path.relative_to(DIST).as_posix() for path in DIST.rglob("*") if path.is_file()]
    hosted = {".nojekyll", "sw.js", "manifest.webmanifest", "icon-192.png", "icon-512.png"}
    assets = set(files) - {"index.html", "licences.html", *hosted}
    assert len(assets) == len(files) - 7
    for name in assets:
        assert re.fullmatch(r"assets/[a-z]+-[0-9a-f]{12}\.js", name)
        assert (DIST / name).read_bytes().isascii()
    assert (DIST / "index.html").stat().st_size < 128 * 1024
    with zipfile.ZipFile(RELEASE / "dipole-array-lab.zip") as archive:
        assert set(archive.namelist()) == set(files) - hosted
        assert b"<html data-hosted" not in archive.read("index.html")


def test_the_downloads_are_within_their_budgets():
    first = ("app", "brotli", "pyodide", "wasm", "stdlib", "numpy", "lab")
    files = [DIST / "index.html", *(next(DIST.glob(f"assets/{name}-*")) for name in first)]
    assert sum(len(gzip.compress(file.read_bytes(), 6)) for file in files) <= 5.5e6
    assert (RELEASE / "dipole-array-lab-scorm.zip").stat().st_size < 10e6


def test_lock_files_name_no_host():
    for path in (ROOT / "package-lock.json", *Path(ROOT / "requirements").iterdir()):
        assert not re.search(r'"resolved"|index-url|find-links', path.read_text("utf-8"))


def test_the_link_reference_matches_the_table_of_settings():
    assert manual.key_tables() in manual.LINKS.read_text("utf-8"), "run: python3 build.py docs"


def test_the_scorm_package():
    with zipfile.ZipFile(RELEASE / "dipole-array-lab-scorm.zip") as archive:
        assert {entry.compress_type for entry in archive.infolist()} == {zipfile.ZIP_DEFLATED}
        names, text = set(archive.namelist()), archive.read("imsmanifest.xml").decode()
    assert 'xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2"' in text
    manifest = ET.fromstring(text)
    assert manifest.tag == "{http://www.imsproject.org/xsd/imscp_rootv1p1p2}manifest"
    metadata, organizations, (resource,) = manifest
    assert [part.text for part in metadata] == ["ADL SCORM", "1.2"]
    (_, item) = organization = organizations[0]
    assert organizations.get("default") == organization.get("identifier")
    assert item.get("identifierref") == resource.get("identifier")
    assert resource.get("{http://www.adlnet.org/xsd/adlcp_rootv1p2}scormtype") == "sco"
    assert {file.get("href") for file in resource} == names - {"imsmanifest.xml"}


def test_an_assignment_has_its_own_title_and_identifier(capsys):
    def manifest(*arguments):
        files = scorm.asked_for(arguments).files({"index.html": "<html >"})
        return ET.fromstring(files["imsmanifest.xml"])

    titled = manifest("--lessons", "pair,dipole", "--title", "สัปดาห์ 1 <&>")
    others = manifest("--lessons", "pair,dipole"), manifest("--lessons", "pair")
    assert {title.text for title in titled.findall(".//{*}title")} == {"สัปดาห์ 1 <&>"}
    assert len({each.get("identifier") for each in (titled, *others)}) == 3
    with pytest.raises(SystemExit):
        manifest("--lessons", "pair,dipol")
    assert "“dipol”. There are: patterns, dipole, pair" in capsys.readouterr().err
