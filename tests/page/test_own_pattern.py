"""What the page says and draws about the student's own pattern."""

from support.reference import FOLDER
from support.scenes import marks, previewed, reply, view

PAIR = "n=2&d=0.5&line=x&view=compare"


def with_turntable_data(link):
    data = (FOLDER / "patterns/turntable_dbm.csv").read_bytes()
    return reply(link, {"do": "edit", "edits": previewed(data, subject="pattern")["edits"]})


def test_horizontal_data_on_the_elevation_cut_is_offered_the_azimuth_cut():
    wrong = with_turntable_data(PAIR)
    assert "on the elevation cut" in wrong["view"]["tables"][0]["rows"][1][1]
    assert "fits the azimuth cut" in wrong["view"]["notes"][0]

    right = reply(wrong["link"], wrong["view"]["buttons"][0]["action"])["view"]
    title, summary, *_ = right["tables"][0]["rows"][1]
    assert "RMS difference 0.6" in title and "on the azimuth cut" in summary
    assert not right["notes"]


def test_no_cut_is_suggested_if_neither_fits():
    assert not with_turntable_data("n=10&d=0.7&line=x&view=compare")["view"]["notes"]


def test_the_shift_is_given_and_a_point_above_the_scale_is_hollow():
    scene = view("n=1&element=isotropic&view=compare&pattern=0,-51,90,-48,180,-51")
    assert "shifted by 50.0\u00a0dB" in scene["tables"][0]["rows"][1][1]
    solid, hollow = marks(scene["panels"][0], "dots")
    assert list(solid["x"]) == [0, 180]
    assert list(hollow["x"]) == [90] and hollow["hollow"]


def test_an_example_removes_the_pattern_of_the_earlier_design():
    link = with_turntable_data(f"{PAIR}&pattern_rotate=10")["link"]
    assert "pattern" not in reply(link, {"do": "example", "name": "cases.1"})["link"]
