"""A lecturer makes a week's package in the page, and it is the one that build.py would make."""

import io
import zipfile

import pytest
from playwright.sync_api import expect

from builder import scorm
from builder.environment import RELEASE
from dipolelab.course import package
from support import hosts
from support.course import EXERCISES
from support.driver import INDEX
from support.student import marks, score, solve_one

TITLE = "สัปดาห์ 3 <b>&"


def texts_in(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name).decode() for name in archive.namelist()}


def from_build_py(lessons):
    site = texts_in((RELEASE / "dipole-array-lab.zip").read_bytes())
    return scorm.asked_for(["--lessons", lessons, "--title", TITLE]).files(site)


def filled_in(lab):
    lab.open("lesson=contents").studied().press("#lecturer summary")
    for lesson in ("endfire", "pair"):
        lab(f"[name=package-lesson][value={lesson}]").check()
    lab("#package-title").fill(TITLE)
    return lab


def test_from_the_hosted_site_it_shows_and_scores_only_its_lessons(visit, moodle, tmp_path):
    with hosts.serve(hosts.site("/lab/")) as origin:
        lab = filled_in(visit(f"{origin}/lab/").settle())
        expect(lab("#package-source")).to_be_hidden()
        data = lab.download("#package-make")
        expect(lab("#package-result")).to_contain_text("สัปดาห์-3-b-scorm.zip")
    assert texts_in(data) == from_build_py("endfire,pair")

    (tmp_path / "week.zip").write_bytes(data)
    moodle.upload(tmp_path / "week.zip")
    lab = solve_one(visit(moodle.player()).studied())
    lab.open("lessons=endfire&lesson=dipole").studied()
    expect(lab("#course .notice")).to_contain_text("not set")
    shown = [each.get_attribute("data-lesson") for each in lab("[data-lesson]").all()]
    count = sum(lesson in shown for lesson, _ in EXERCISES)
    assert shown == ["pair", "endfire"] and moodle.grade == str(100 // count)


@pytest.mark.parametrize(
    ("address", "source"),
    [
        (INDEX, "dipole-array-lab.zip"),
        ((RELEASE / "dipole-array-lab.html").as_uri(), "dipole-array-lab-scorm.zip"),
    ],
    ids=["folder", "single file"],
)
def test_from_disk_it_asks_for_either_of_the_releases_zips(visit, address, source):
    lab = filled_in(visit(address, offline=True).settle())
    lab("#package-make").click()
    expect(lab("#package-result")).to_contain_text("First choose")
    lab("#package-source").set_input_files(RELEASE / source)
    assert texts_in(lab.download("#package-make")) == from_build_py("endfire,pair")


def test_what_cannot_be_packaged_says_why_and_keeps_the_form(lab):
    lab.open("lesson=contents").studied().press("#lecturer summary")("#package-make").click()
    expect(lab("#package-result")).to_contain_text("Tick at least one")
    lab("[name=package-lesson]").first.check()
    lab("#package-title").fill(TITLE)
    for content, said in [
        (b"", "not a zip"),
        (package.zipped({"index.html": "<html >"}), "does not hold this version"),
    ]:
        file = {"name": "lab.zip", "mimeType": "application/zip", "buffer": content}
        lab("#package-source").set_input_files(file)
        lab("#package-make").click()
        expect(lab("#package-result")).to_contain_text(said)
    assert lab("#package-title").input_value() == TITLE


def test_replacing_a_package_keeps_the_work_the_grade_and_the_columns(visit, moodle, tmp_path):
    def upload(lessons):
        (tmp_path / "week.zip").write_bytes(package.zipped(from_build_py(lessons)))
        moodle.upload(tmp_path / "week.zip")

    upload("endfire")
    lab = solve_one(visit(moodle.player()).studied())
    marks(lab, "sent")
    columns = moodle.report()
    assert (moodle.grade, len(columns)) == ("25", 4)

    upload("pair,endfire")
    shown = score(moodle.again(lab))
    assert "1 of 8" in shown and "Your grade: 25%" in shown
    assert moodle.grade == "25"  # it rises again once more than a quarter of the eight are solved
    assert moodle.report()[:4] == columns and len(moodle.report()) == 8
