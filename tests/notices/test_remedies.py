"""A remedy is a promise: the lab accepts it, and the notice goes."""

import random

import pytest

from support.random_designs import link_of, random_cut, random_design
from support.scenes import reply


def messages(answer):
    """The notices, and the errors that stand beside their fields."""
    errors = [field["error"] for field in answer["fields"].values() if "error" in field]
    return answer["notices"] + errors


def codes(answer):
    return [notice["code"] for notice in answer["notices"]]


def check_remedies(link):
    """Apply each remedy that a link is offered, and return how many there were."""
    answer = reply(link)
    offered = [notice for notice in messages(answer) if notice.get("edits")]
    for notice in offered:
        after = reply(link, {"do": "edit", "edits": notice["edits"]})
        if answer["ok"]:
            assert after["ok"], (link, notice, after["notices"])
            assert notice["code"] not in codes(after), (link, notice)
        else:  # a design with several faults is put right one at a time
            assert notice["text"] not in [each["text"] for each in messages(after)], (link, notice)
    return len(offered)


@pytest.mark.parametrize("seed", range(12))
def test_every_remedy_is_accepted_and_removes_its_notice(seed):
    rng, count = random.Random(seed), 0
    for _ in range(12):
        settings = random_design(rng) | random_cut(rng)
        if settings["element"] == "dipole" and rng.random() < 0.5:
            settings |= {"coupling": "on", "radius": rng.choice([0.001, 0.005])}
        count += check_remedies(link_of(settings))
    assert count


def test_renaming_an_unknown_key_never_overwrites_a_value():
    (notice,) = reply("n=8&d=0.5&nn=3")["notices"]
    assert notice["edits"] == {"nn": None}


def test_a_closer_spacing_that_would_make_wires_touch_turns_them_too():
    link = "array=planar&nx=4&ny=4&dx=0.9&axis=x&theta0=30&phi=0&coupling=on"
    (notice,) = [each for each in reply(link)["notices"] if each["code"] == "grating-lobes"]
    assert {"dx", "axis"} <= notice["edits"].keys()
    assert check_remedies(link)


@pytest.mark.parametrize("more", ["", "&element=isotropic", "&coupling=on"])
def test_a_circular_arrays_radius_given_as_the_wires_is_pointed_to_ring(more):
    link = f"array=circular&n=4&radius=0.25{more}"
    (notice,) = [each for each in messages(reply(link)) if "is called ring" in each["text"]]
    after = reply(link, {"do": "edit", "edits": notice["edits"]})
    assert after["ok"] and "radius" not in after["link"]
    assert after["fields"]["ring"]["value"] == 0.25
