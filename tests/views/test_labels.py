"""The captions, legends and labels that keep a picture or a field from being misread."""

from support.scenes import reply, view


def test_the_waves_are_said_to_show_the_array_factor():
    field = view("view=waves")["panels"][0]
    assert "point sources" in field["subtitle"] and "array factor" in field["subtitle"]
    assert "/" not in field["x"]["label"]


def test_a_pattern_that_is_constant_above_the_ground_has_no_beam():
    _, factor, total = reply("n=1&element=monopole")["plots"]
    assert {reading["value"] for reading in factor["readings"]} == {None}
    assert factor["readings"][0]["note"] == "constant above the ground"
    assert total["readings"][1]["value"] > 0


def test_only_one_plot_names_the_ground():
    plots = reply("n=1&element=monopole")["plots"]
    assert [mark.get("label") for plot in plots for mark in plot["marks"]].count("Ground") == 1


def test_a_list_in_centimetres_is_not_labelled_as_wavelengths():
    answer = reply(reply("", {"do": "example", "name": "chart.frequency"})["link"])
    assert answer["ok"] and answer["example"] == "chart.frequency"
    assert answer["fields"]["x"]["text"] == "0 cm, 41 cm, 82 cm"
    assert answer["fields"]["x"]["note"] == "in λ, unless you type a unit"
