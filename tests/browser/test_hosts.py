"""Each host that the lab is meant for, simulated on loopback."""

import shutil
import zipfile

import pytest
from playwright.sync_api import expect

from builder.environment import DIST, RELEASE, ROOT
from support import hosts
from support.driver import INDEX

LINK = "#n=1&element=short"
POLICY = "script-src 'self' 'unsafe-eval' 'unsafe-inline'"


def works(lab):
    assert lab.settle().metric("hpbw_deg") == pytest.approx(90)
    assert lab.set("element", "dipole").metric("hpbw_deg") == pytest.approx(78.078, abs=0.002)
    return lab


def test_moodle(visit):
    prefix = "/pluginfile.php/84/mod_resource/content/3/"
    with hosts.serve(hosts.moodle(prefix)) as origin:
        lab = works(visit(f"{origin}{prefix}index.html?embed=1{LINK}"))
        assert all(url.startswith((origin + prefix, "data:")) for url in lab.session.requests)
        assert len(lab.page.workers) == 1


def test_an_lms_query_is_not_taken_for_a_link(visit):
    lab = visit(f"{INDEX}?forcedownload=0&verifier=abc").settle()
    assert lab("[data-notice=unknown-key]").count() == 0


@pytest.mark.parametrize("strict", [False, True])
def test_canvas_files(visit, strict):
    prefix = "/courses/7/file_contents/course%20files/lab/"
    with hosts.serve(hosts.site()) as store:
        headers = {"Content-Security-Policy": f"{POLICY} {store}"} if strict else {}
        with hosts.serve(hosts.canvas(prefix, store, headers)) as origin:
            lab = works(visit(f"{origin}{prefix}index.html{LINK}"))
            assert lab.page.url.startswith(origin)
            if strict:  # the policy blocks workers, so both engines run on the main thread
                assert lab.save("total", "svg").startswith(b"<?xml")


def test_a_preview_without_scripts_says_what_to_do(visit):
    page = hosts.framed("/index.html", "allow-same-origin")
    with hosts.serve(hosts.site(pages={"/preview": page})) as origin:
        text = visit(f"{origin}/preview")("body").inner_text()
    assert "Scripts are blocked" in text and "On a phone" in text and "missing" not in text


def test_a_sandboxed_frame_shows_what_it_cannot_copy_or_download(visit):
    page = hosts.framed(f"/index.html{LINK}", "allow-scripts")
    with hosts.serve(hosts.site(pages={"/course": page})) as origin:
        lab = works(visit(f"{origin}/course"))
        lab("#share").click()
        assert lab("dialog input").input_value() == f"{origin}/index.html#n=1"
        lab("dialog .close").click()
        lab("#save").click()
        lab("#save-what").select_option("total")
        lab("[data-format=png]").click()
        expect(lab("dialog img")).to_be_visible()
        lab("[data-format=csv]").click()
        assert lab("dialog textarea").input_value().startswith("angle_deg,total,total_db\n0,0,")


def test_github_pages(visit):
    answer = hosts.site("/lab/", gzipped=True, headers={"Cache-Control": "max-age=600"})
    with hosts.serve(answer) as origin:
        lab = works(visit(f"{origin}/lab/{LINK}"))
        assert all(url.startswith((f"{origin}/lab/", "data:")) for url in lab.session.requests)
        with lab.page.expect_popup() as popup:
            lab("#licences").click()
        expect(popup.value.locator("body")).to_contain_text("Mozilla Public License Version 2.0")


def test_the_zip_extracted_into_a_thai_folder(visit, tmp_path):
    folder = tmp_path / "วิชา สายอากาศ (2)"
    zipfile.ZipFile(RELEASE / "dipole-array-lab.zip").extractall(folder)
    works(visit((folder / "index.html").as_uri() + LINK, offline=True))


@pytest.mark.parametrize("device", ["X11; Linux", "Linux; Android 15", "iPhone"])
def test_index_html_alone_gives_advice_for_the_device(visit, tmp_path, device):
    shutil.copy(DIST / "index.html", tmp_path)
    lab = visit((tmp_path / "index.html").as_uri(), user_agent=f"Mozilla/5.0 ({device})")
    text = lab.settle("error")("body").inner_text()
    advice = "extract the whole zip" in text, "web address" in text, "Scripts are blocked" in text
    assert advice == (device == "X11; Linux", device != "X11; Linux", False)


def test_the_unbuilt_page_says_how_to_build(visit):
    lab = visit((ROOT / "index.html").as_uri()).settle("error")
    assert "python3 build.py" in lab("body").inner_text()


def test_an_ipad_runs_python_on_the_main_thread(visit):
    lab = works(visit(INDEX + LINK, user_agent="Mozilla/5.0 (iPad; CPU OS 17_0 like Mac OS X)"))
    assert lab.page.workers == []


def test_a_policy_against_webassembly_gets_a_message(visit):
    headers = {"Content-Security-Policy": "script-src 'self' 'unsafe-inline'"}
    with hosts.serve(hosts.site(headers=headers)) as origin:
        assert "own tab" in visit(origin).settle("error")("#status").inner_text()


def test_the_single_file_needs_nothing_beside_it(visit, tmp_path):
    file = shutil.copy(RELEASE / "dipole-array-lab.html", tmp_path / "lab.html")
    lab = works(visit(f"{file.as_uri()}{LINK}&view=3d&lesson=many&lang=th", offline=True))
    expect(lab(".stage canvas").first).to_be_visible()
    expect(lab("#course math:visible").first).to_be_visible()
    assert lab.save("total", "pdf").startswith(b"%PDF")
    lab("#licences").click()
    expect(lab.page.frame_locator("dialog iframe").locator("body")).to_contain_text("Mozilla")
    assert [url for url in lab.session.requests if url.startswith("file:")] == [file.as_uri()]
