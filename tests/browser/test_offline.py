"""The hosted site after one visit, with its server stopped."""

import json
import shutil
import time

import pytest
from playwright.sync_api import expect

from builder import offline
from builder.environment import DIST
from support import hosts
from support.driver import INDEX, PATIENCE
from support.files import pixels
from support.student import score, solve_one, take_step

CACHED = {"Cache-Control": "max-age=600"}  # as GitHub Pages sends
WORKERS = "async () => (await navigator.serviceWorker.getRegistrations()).length"


def kept(lab):
    lab.settle()("#offline:not([hidden])").wait_for(state="attached")
    return lab


def test_everything_works_with_the_server_stopped(visit):
    with hosts.serve(hosts.site("/lab/", gzipped=True)) as origin:
        lab = kept(visit(f"{origin}/lab/"))
        session = lab.page.context.new_cdp_session(lab.page)
        manifest = json.loads(session.send("Page.getAppManifest")["data"])
        for icon in manifest["icons"]:
            height, width = pixels((DIST / icon["src"]).read_bytes()).shape[:2]
            assert icon["sizes"] == f"{width}x{height}"
        faults = session.send("Page.getInstallabilityErrors")["installabilityErrors"]
        assert {fault["errorId"] for fault in faults} <= {"in-incognito"}
        session.send("Network.clearBrowserCache")
        lab.page.close()
    lab = lab.session.visit(f"{origin}/lab/index.html?from=home#view=3d&lang=th").settle()
    expect(lab(".stage canvas").first).to_be_visible()
    assert lab.save("total", "pdf").startswith(b"%PDF")
    take_step(lab.open("lesson=patterns"))("[data-term]:visible").first.click()
    for part in ("dt", "dd"):  # one term of the glossary, and its meaning
        expect(lab(f"dialog .glossary {part}")).not_to_be_empty()
    assert "1 of" in score(solve_one(lab))


WARM_CACHE = "caches.open(`dipolelab-warm ${new URL('.', location.href)}`)"
SNAPSHOTS = f"""{WARM_CACHE}.then(cache => cache.keys())
  .then(requests => requests.map(({{ url }}) => url).filter(url => url.endsWith(".snapshot")))"""


def snapshot_address(lab):
    """Wait until the page has stored a snapshot of Python's memory, and return its address."""
    deadline = time.monotonic() + PATIENCE / 1000
    while not (addresses := lab.page.evaluate(SNAPSHOTS)):
        assert time.monotonic() < deadline
    (address,) = addresses
    return address


def test_a_repeat_visit_starts_from_stored_copies_and_survives_a_damaged_one(visit):
    with hosts.serve(hosts.site()) as origin:
        lab = kept(visit(f"{origin}/#n=1&element=short"))
        address = snapshot_address(lab)
        lab.session.requests.clear()
        lab.page.reload()
        assert lab.settle().metric("hpbw_deg") == pytest.approx(90)
        assert [url for url in lab.session.requests if "/wasm-" in url] == []

        damage = f"url => {WARM_CACHE}.then(cache => cache.put(url, new Response('damaged!')))"
        lab.page.evaluate(damage, address)
        lab.page.reload()
        lab.settle("error").press("#status button")
        assert lab.metric("hpbw_deg") == pytest.approx(90)


def next_release(folder):
    """Publish the site again, with another script for the page and other lessons."""
    site = {p.relative_to(folder).as_posix(): p.read_text("utf-8") for p in folder.glob("assets/*")}
    site |= {name: (folder / name).read_text("utf-8") for name in ("index.html", "licences.html")}
    for name in ("app", "lessons"):
        site = {
            path.replace(f"/{name}-", f"/{name}-2"): text.replace(
                f"assets/{name}-", f"assets/{name}-2"
            ).replace("Why many antennas?", "Why so many?")
            for path, text in site.items()
        }
    worker = (folder / "sw.js").read_text("utf-8").partition("\n")[2]
    shutil.rmtree(folder / "assets")
    (folder / "assets").mkdir()
    for path, data in offline.hosted(site, worker).items():
        (folder / path).write_bytes(data)


def update(lab):
    """Look for a new release, as the browser does at each visit; and say what became of it."""
    return lab.page.evaluate("""async () => {
      const registration = await navigator.serviceWorker.ready;
      await registration.update();
      const worker = registration.installing ?? registration.waiting ?? registration.active;
      while (!["activated", "redundant"].includes(worker.state))
        await new Promise(changed => { worker.onstatechange = changed; });
      return worker.state;
    }""")


def first_title(lab):
    return lab.open("lesson=patterns")("#course h3").inner_text()


def test_a_new_release_replaces_the_old_one_whole_and_keeps_progress(visit, tmp_path):
    folder, asked = shutil.copytree(DIST, tmp_path / "site"), []
    site = hosts.site(folder=folder, headers=CACHED)
    with hosts.serve(lambda path: asked.append(path) or site(path)) as origin:
        solve_one(old := kept(visit(origin)))
        asked.clear()
        old.open("n=3").page.reload()
        kept(old)
        assert set(asked) <= {"/sw.js"}

        stale = (folder / "index.html").read_bytes()
        next_release(folder)
        fresh = (folder / "index.html").read_bytes()
        (folder / "index.html").write_bytes(stale)  # a host that is halfway through publishing
        assert update(old) == "redundant"
        (folder / "index.html").write_bytes(fresh)
        assert update(old) == "activated" and not [path for path in asked if "wasm" in path]

    new = kept(old.session.visit(origin))
    assert (first_title(old), first_title(new)) == ("Why many antennas?", "Why so many?")
    old.page.close()
    new.page.reload()
    assert "1 of" in score(kept(new))
    count = "async () => (await caches.keys()).filter(name => name.startsWith('dipolelab ')).length"
    assert any(new.page.wait_for_timeout(100) or new.page.evaluate(count) == 1 for _ in range(1200))


@pytest.mark.parametrize("where", ["/frame", "/pluginfile.php/7/mod_resource/content/1/"])
def test_nothing_is_installed_in_a_course_site(visit, where):
    prefix = "/lab/" if where == "/frame" else where
    with hosts.serve(hosts.site(prefix, pages={"/frame": hosts.framed(prefix)})) as origin:
        lab = visit(origin + where).settle().set("n", 3)
        assert lab.frame.evaluate(WORKERS) == 0 and lab("link[rel=manifest]").count() == 0


def test_nothing_is_installed_from_a_folder(lab):
    assert lab.set("n", 3)("link[rel=manifest]").count() == 0 and lab.page.url.startswith(INDEX)


def test_a_cache_that_another_project_deleted_is_refilled_before_the_promise(visit):
    site, state = hosts.site(), {"is_down": False}

    def answer(path):
        return (503, {}, b"") if state["is_down"] else site(path)

    delete_caches = (
        "async () => { for (const key of await caches.keys()) await caches.delete(key) }"
    )
    with hosts.serve(answer) as origin:
        lab = kept(visit(origin))
        state["is_down"] = True
        lab.page.evaluate(delete_caches)
        lab.page.evaluate("document.dispatchEvent(new Event('visibilitychange'))")
        lab("#offline[hidden]").wait_for(state="attached")

        state["is_down"] = False
        lab.page.reload()
        kept(lab).page.close()
    assert "1 of" in score(solve_one(lab.session.visit(origin).settle()))
