"""The captions, legends and labels that keep a picture or a field from being misread."""

from support.scenes import reply, view


def test_the_waves_are_said_to_show_the_array_factor():
    field = view("view=waves")["panels"][0]
    assert "point sources" in field["subtitle"] and "array factor" in field["subtitle"]
    assert "/" not in field["x"]["label"]
