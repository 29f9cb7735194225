"""Tables of angle and level, and their comparison with the model."""

import numpy as np
import pytest
from pytest import approx

from dipolelab import Design, InputError
from support.scenes import marks, previewed, reply

ANGLES = np.arange(2, 180, 4)
FIELD = np.sin(np.radians(ANGLES))  # of an ideal dipole
DECIBELS = 20 * np.log10(FIELD)
DIPOLE = "n=1&element=short"


def table(heading, angles, levels, separator=","):
    rows = (
        f"{angle:.6f}{separator}{level:.6g}" for angle, level in zip(angles, levels, strict=True)
    )
    return "\n".join([heading, *rows])


def points(text, **choices):
    answer = previewed(text, subject="pattern", **choices)
    assert "edits" in answer, answer["error"]
    return np.array(answer["edits"]["pattern"].split(","), float).reshape(-1, 2).T


@pytest.mark.parametrize(
    "text",
    [
        table("angle,gain (dBi)", ANGLES, DECIBELS + 1.76),
        table("มุม;ระดับ (dBm)", ANGLES, DECIBELS - 40, ";").replace(".", ","),
        table("theta (deg)\tE_theta (dBuV)", ANGLES, DECIBELS + 80, "\t"),
        table("Azimuth,Power (mW)", ANGLES, 3 * FIELD**2),
        table("theta,gain", ANGLES, 1.5 * FIELD**2),
        table("# theta field", np.radians(ANGLES), FIELD, " "),
        table("", ANGLES, FIELD),
        table("", ANGLES, DECIBELS),
        table("level_db,angle_deg", DECIBELS, ANGLES),
        table("angle,dB", ANGLES[::-1] - 360, DECIBELS[::-1]),
        f"theta = {ANGLES.tolist()}\nE = {FIELD.tolist()}",
    ],
    ids=lambda text: text[:24],
)
def test_each_form_of_one_pattern_fits_its_model(text):
    result = Design(DIPOLE).compare(*points(text))
    assert result["points"] == len(ANGLES) and result["rms_db"] < 0.01
    assert result["peak_deg"] == approx(90, abs=0.01) and result["hpbw_deg"] == approx(90, abs=0.1)


def test_a_magnitude_with_negative_values_is_in_decibels():
    _, levels = points("Angle,Magnitude\n0,-10\n90,15\n180,-4")
    assert levels == approx([-10, 15, -4])


def test_a_field_that_changes_sign_is_read_with_a_note():
    text = "Angle,Amplitude\n0,-0.1\n90,1\n180,-0.01"
    assert points(text)[1] == approx([-20, 0, -40])
    assert "changes sign" in " ".join(previewed(text, subject="pattern")["notes"])


def test_the_user_can_overrule_the_guess():
    _, levels = points("10,100\n20,10\n30,1", columns=["angle_deg", "power"])
    assert levels == approx([20, 10, 0])


def test_a_null_and_an_omnidirectional_pattern_are_read():
    assert points("angle,dB\n0,-inf\n90,0\n180,-inf")[1] == approx([-300, 0, -300])
    assert points("phi,dB\n0,2\n90,2\n180,2")[1] == approx([2, 2, 2])


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("angle,dB\n0,1\n10,<b>\n20,3", "Row 3, level “<b>”"),
        ("angle,dB\n0,1\n10,nan\n20,3", "Row 3, level “nan”"),
        ("angle,dB\n0,1\n10,2", "from 3 to"),
        ("dB\n1\n2\n3", "one column of angles"),
        ("theta,phi,dB\n0,0,1\n10,0,2\n0,10,3\n10,10,4", "single cut"),
        pytest.param("1.5,2\n" * 16_385, "more than 16384 rows", id="long"),
    ],
)
def test_a_bad_table_is_rejected_with_its_cause(text, said):
    assert said in previewed(text, subject="pattern")["error"]


def test_a_sweep_in_tenths_of_a_degree_travels_in_the_link():
    angles = np.arange(3601) / 10
    text = table("angle,field", angles, abs(np.sin(np.radians(angles))))
    edits = previewed(text, subject="pattern")["edits"]
    answer = reply(reply(DIPOLE, {"do": "edit", "edits": edits})["link"] + "&view=compare")
    assert "3601 points" in answer["view"]["tables"][0]["rows"][1][1]
    assert "0.00\u00a0dB" in answer["view"]["tables"][0]["rows"][1][0]


def test_the_offset_and_the_rms_are_the_mean_and_the_spread_of_the_differences():
    # At 2°, the model is more than 20 dB down, so that wild point does not count.
    angles, errors = np.array([2, 60, 90, 120, 150]), np.array([25, 1, -1, 1, -1])
    result = Design(DIPOLE).compare(angles, 20 * np.log10(np.sin(np.radians(angles))) - 30 + errors)
    assert (result["offset_db"], result["rms_db"]) == approx((30, 1))


def test_rotating_and_mirroring_undo_a_turntables_zero_and_direction():
    link = "n=2&line=x&d=0.25&beta=-90&cut=azimuth&element=isotropic"
    phi = np.arange(5, 360, 10)
    cardioid = 20 * np.log10(np.cos(np.pi / 4 * (np.cos(np.radians(phi)) - 1)))
    turntable = 40 - phi
    assert Design(link).compare(turntable, cardioid)["rms_db"] > 3
    assert Design(link, pattern_mirror="on", pattern_rotate=40).compare(turntable, cardioid)[
        "rms_db"
    ] == approx(0, abs=1e-6)


def test_the_points_lie_on_the_rectangular_plots_curve():
    answer = reply(f"{DIPOLE}&view=rectangular&pattern=30,-56.02,90,-50,150,-56.02")
    (dots,) = (
        m for m in marks(answer["view"]["panels"][0], "dots") if m.get("label") == "Your pattern"
    )
    assert list(dots["y"]) == approx([-6.02, 0, -6.02], abs=0.01)


def test_lists_of_unequal_length_are_rejected():
    with pytest.raises(InputError, match="3 angles and 2 levels"):
        Design().compare([1, 2, 3], [1, 2])
