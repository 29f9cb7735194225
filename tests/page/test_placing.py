import random

import numpy as np
import pytest
from pytest import approx

from dipolelab import Design
from dipolelab.inputs.examples import EXAMPLES
from dipolelab.inputs.settings import TABLE
from support.reference import FOLDER
from support.scenes import previewed, reply

YAGI = "array=custom&x=0,0.2,0.4&lengths=0.5,0.47,0.44&off=1,3&coupling=on"


def after(link, *actions):
    answer = reply(link, *actions)
    assert answer["ok"], answer["notices"]
    return {key: field["text"] for key, field in answer["fields"].items()}


@pytest.mark.parametrize(
    "link",
    [
        "",
        "n=1",
        "n=6&d=0.5&beta=-70&taper=chebyshev&line=x&off=2",
        "n=5&d=0.5&steer=hansen-woodyard-0&axis=x&bits=3",
        "n=8&d=0.5&steer=scan&theta0=60&nulls=100&phase=0,9,0,0,0,0,0,0",
        "n=12&d=0.5&shape=fourier",
        "n=3&d=0.6&steer=scan&theta0=70&ground=perfect&h=0.4&coupling=on&feed=current",
        "array=planar&nx=3&ny=4&theta0=20&phi0=50&taper=hamming&axis=x&ground=perfect&bits=2",
        "array=circular&n=7&theta0=90&phi0=30&cut=azimuth",
    ],
)
def test_any_layout_becomes_a_custom_one_with_the_same_pattern(link):
    custom = Design(reply(link, {"do": "type", "key": "array", "text": "custom"})["link"])
    angles = np.arange(0, 360, 3.0)
    assert custom.link.count("array=custom") == 1
    assert custom.cut(angles).total == approx(Design(link).cut(angles).total, abs=1e-3)
    assert custom.directivity_dbi == approx(Design(link).directivity_dbi, abs=0.003)


def test_moving_an_element_keeps_its_unit_and_the_others_as_typed():
    move = {"do": "move", "key": "element", "index": 1, "axes": [0, 1], "to": [0.3, 0.1]}
    texts = after("array=custom&x=1/4,20cm&f=299.792458MHz", move)
    assert [texts[key].replace(" ", "") for key in "xy"] == ["1/4,30cm", "0,0.1"]


def test_over_ground_an_element_goes_to_the_height_it_is_dragged_to():
    for height in (0.1, 0.9):
        move = {"do": "move", "key": "element", "index": 0, "axes": [0, 2], "to": [0, height]}
        design = Design(reply("array=custom&x=0,1&axis=x&ground=perfect", move)["link"])
        assert design.positions[:, 2] == approx([height, 0.25])


def test_adding_and_removing_keep_every_list_in_step():
    added = after(YAGI, {"do": "add"})
    assert (added["x"], added["lengths"]) == ("0,0.2,0.4,0.6", "0.5,0.47,0.44,0.44")
    assert added["off"] == "1,3,4"  # a new director is as parasitic as the last
    removed = after(YAGI, {"do": "remove", "index": 0})
    assert (removed["x"], removed["lengths"], removed["off"]) == ("0.2,0.4", "0.47,0.44", "2")
    assert after("array=custom&x=1", {"do": "remove", "index": 0})["x"] == "1"


@pytest.mark.parametrize("name", [name for name in EXAMPLES if name.startswith("built.")])
def test_every_view_of_each_example_draws_or_says_why_not(name):
    pin = random.Random(name).choice(list(EXAMPLES.values())).replace("&", "%26")
    for view in TABLE["view"].kind.options:
        answer = reply(f"{EXAMPLES[name]}&pin1={pin}", {"do": "type", "key": "view", "text": view})
        assert answer["ok"] and all(notice["quiet"] for notice in answer["notices"])
        assert not view or any(answer["view"].values())


def test_a_table_of_positions_alone_is_taken_as_that():
    table = "x (m),y (m)\n0,0\n2,1"
    assert previewed(table, "f=149.896229MHz", place=None)["edits"]["array"] == "custom"
    assert "positions but no weights" in previewed(table, place=False)["error"]
    assert not previewed("z,amp\n0,1\n0.25,2", place=None)["placed"]


def test_over_ground_the_peak_is_also_told_as_an_elevation():
    peak, *_ = reply("n=1&axis=x&ground=perfect&h=0.5")["plots"][2]["readings"]
    assert peak["note"] == "30.0° above the horizon"  # sin Δ = λ/4h


def test_a_bare_table_that_is_rejected_as_weights_is_tried_as_positions():
    tile = (FOLDER / "elements/tile_metres.txt").read_bytes()
    answer = previewed(tile, place=None)
    assert answer["placed"] and answer["results"][0] == "1: (−1.65 λ, 1.65 λ, 0)"
    assert previewed(tile, place=None, unit="m")["results"][0] == "1: (−1.65 m, 1.65 m, 0)"
    assert "error" in previewed(tile, place=False)
    assert "error" in previewed("1\n2\n3", "array=planar", place=None)
