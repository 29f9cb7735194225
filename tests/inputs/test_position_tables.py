"""Tables of elements' positions, in the forms in which they are published."""

import numpy as np
import pytest
from pytest import approx

from support.scenes import previewed, reply

METRE = "f=299.792458MHz"  # at which the wavelength is 1 m


def edits(text, link=METRE, **choices):
    answer = previewed(text, link, place=True, **choices)
    assert "edits" in answer, answer["error"]
    return answer["edits"]


def notes(text, link=METRE, **choices):
    return " ".join(previewed(text, link, place=True, **choices)["notes"])


@pytest.mark.parametrize(
    "text",
    [
        "East (m),North (m),Up (m)\n0,1,0\n2,3,0.5",
        "Stand,E [m],N [m],U [m]\nwest,0,1,0\neast,2,3,0.5",
        "# in metres\nA1 0 1 0\nA2 2 3 0.5",
        "| Name | x (m) | y (m) | z (m) |\n|:--|--:|--:|--:|\n"
        "| a | 0 | 1 | 0 |\n| b | 2 | 3 | 0.5 |",
    ],
)
def test_each_form_gives_the_same_positions(text):
    result = edits(text)
    assert (result["x"], result["y"], result["z"]) == ("0m,2m", "1m,3m", "0m,0.5m")


@pytest.mark.parametrize(
    ("text", "columns", "key", "expected"),
    [
        ("From the reflector (mm),note\n0,a\n350,b", ["x", "ignore"], "x", "0m,0.35m"),
        ("Position (mm),note\n0,a\n350,b", ["x_cm", "ignore"], "x", "0m,3.5m"),
        ("x,S21 (dB)\n0,0\n1,-20", ["x", "amplitude_db"], "amp", "1,0.1"),
        ("x,Level (dB)\n0,1\n1,2", ["x", "amplitude"], "amp", "1,2"),
    ],
)
def test_a_chosen_column_keeps_its_headings_unit_unless_it_names_another(
    text, columns, key, expected
):
    assert edits(text, columns=columns)[key] == expected


def test_a_table_without_weights_keeps_the_steering_and_the_switched_off_elements():
    link = "steer=scan&theta0=30&off=2"
    new_link = reply(link, {"do": "edit", "edits": edits("z\n0\n0.5\n1.2", link)})["link"]
    assert {"steer=scan", "theta0=30", "off=2"} <= set(new_link.split("&"))


def test_bare_positions_are_wavelengths_and_the_note_gives_the_size():
    text, link = "x,y\n0,0\n3,1", "f=149.896229MHz"
    assert edits(text, link)["x"] == "0,3" and "3 λ (6 m) across" in notes(text, link)
    assert edits(text, link, unit="ft")["x"] == "0m,0.9144m"
    assert "wavelengths" not in notes(text, link, unit="m")


def test_wire_diameters_set_the_radius_and_a_difference_is_reported():
    same, different = (f"x (m),Diameter (mm)\n0,6\n1,{last}" for last in (6, 10))
    assert edits(same)["radius"] == "0.003m" and "differ" not in notes(same)
    assert edits(different)["radius"] == "0.004m" and "differ" in notes(different)


def test_map_coordinates_are_brought_to_the_origin():
    text = (
        "Easting (m),Northing (m),Elevation (m)\n823450.1,1646200.0,231.5\n823451.2,1646202.5,231.5"
    )
    result = edits(text)
    assert (result["x"], result["y"], result["z"]) == ("0m,1.1m", "0m,2.5m", "0m,0m")
    assert "far from the origin" in notes(text)
    assert reply(METRE, {"do": "edit", "edits": result})["ok"]


def test_an_elevation_in_degrees_is_not_a_height():
    answer = previewed("x,amplitude,phase,Elevation (deg)\n0,1,0,30\n1,1,0,30", place=True)
    assert answer["edits"]["z"] == ""
    assert np.array(answer["edits"]["x"].split(","), float) == approx([0, 1])
