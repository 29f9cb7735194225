"""One set of weights, in each form that a tool would write it."""

import json

import numpy as np
import pytest
from pytest import approx

from dipolelab import Design, InputError
from dipolelab.inputs.tables import headings
from support.reference import FOLDER
from support.scenes import imported, previewed

SAMPLES = json.loads((FOLDER / "tables/expected.json").read_bytes())
W = np.array([0.5, 0.6 - 0.8j, -0.25j])  # 0.5∠0°, 1∠−53.1301°, 0.25∠−90°
POLAR = "0.5{0}0\n1{0}-53.1301\n0.25{0}-90"
COMMAS, SPACES = POLAR.format(","), POLAR.format(" ")
RADIANS = "0.5 0\n1 -0.927295\n0.25 -1.570796"
DECIBELS = "-6.0206,0\n0,-53.1301\n-12.0412,-90"
PARTS = "0.5,0\n0.6,-0.8\n0,-0.25"
FORMS = [
    # Headings, commented or not
    f"# amplitude,phase_rad\n{RADIANS}",
    f"#amp phase[rad]\n{RADIANS}",
    f"% Magnitude Phase (radians)\n{RADIANS}",
    f"# Taylor weights\n# Phases are in radians\n{RADIANS}",
    f"# Taylor weights\n{SPACES}",
    f"// mag_dB angle\n{DECIBELS}",
    f"Amplitude,Phase\n[dB],[deg]\n{DECIBELS}",
    f"Gain (dBm),Phase shift\n{DECIBELS}",
    f"Gain,Phase\n{DECIBELS}",
    f"Loss (dB),Déphasage (°)\n{DECIBELS.replace('-6', '6').replace('-12', '12')}",
    "amplitude,phase/pi\n0.5,0\n1,-0.295167\n0.25,-0.5",
    ",0,1\n0,0.5,0\n1,1,-53.1301\n2,0.25,-90",
    '{"amplitude": [0.5, 1, 0.25], "phase": [0, -53.1301, -90]}',
    f"magnitudeDb,phaseDeg\n{DECIBELS}",
    f"Attenuation,Phase lag\n{DECIBELS.replace('-', '')}",
    f"Amplitude (V)  Phase (deg)\n{SPACES}",
    "phase dB\n0 -6.0206\n-53.1301 0\n-90 -12.0412",
    "# deg dB\n0 -6.0206\n-53.1301 0\n-90 -12.0412",
    f"abs(w),arg(w)\n{COMMAS}",
    f"|I|,phi\n{COMMAS}",
    f"tx_amp,tx_phase\n{COMMAS}",
    f"Element Amplitude,Excitation Phase [deg]\n{COMMAS}",
    f"Chebyshev weights 30 dB\n{COMMAS}",
    f"Frequency,300\namplitude,phase\n# the first is an edge\n{COMMAS}",
    *(f"{names}\n{PARTS}" for names in ("Re,Im", "w_real,w_imag", "Re(w),Im(w)", "I,Q")),
    "| amp | phase |\n|---|---|\n| 0.5 | 0 |\n| 1 | -53.1301 |\n| 0.25 | -90 |",
    # pandas
    ",weight\n0,(0.5+0j)\n1,(0.6-0.8j)\n2,-0.25j",
    "    amp    phase\n0  0.50   0.0000\n1  1.00 -53.1301\n2  0.25 -90.0000",
    "0    0.50+0.00j\n1    0.60-0.80j\n2   -0.00-0.25j\ndtype: complex128",
    # Complex cells
    "0.5\n0.6-0.8i\n-0.25i",
    "0.5 + j0\n0.6 − j0.8\n-j0.25",
    "0,5;0,6-0,8i;-0,25i",
    "0.5∠0°, 1 ∠ -53.1301°, 0.25<-90",
    "w\n0.5@0\n1@-0.927295 rad\n0.25@270",
    # Code and consoles
    "w = [0.5, 0.6-0.8i, -0.25i];",
    "[0.5 0.6-0.8j -0.25j]",
    "w = [0.5; 0.6 - 0.8*i; ...\n -0.25*j].';",
    "{0.5, 0.6 - 0.8 I, -0.25 I}",
    "w <- c(0.5, 0.6-0.8i, -0.25i)",
    "[1] 0.5+0.00i 0.6-0.80i\n[3] 0.0-0.25i",
    "3-element Vector{ComplexF64}:\n 0.5 + 0.0im\n 0.6 - 0.8im\n 0.0 - 0.25im",
    ">> w\n\nw =\n\n  Columns 1 through 2\n\n   0.5000 + 0.0000i   0.6000 - 0.8000i\n\n"
    "  Column 3\n\n        0 - 0.2500i\n\n>> ",
    "amp =\n   0.5 1 0.25\nphase =\n   1.0e+02 *\n   0 -0.531301 -0.9",
    "amp = [0.5 1 0.25];\nphase_rad = [0 -0.927295 -1.570796];",
    "[0.5 1 0.25; 0 -53.1301 -90]",
    "[(0.5, 0), (1, -53.1301), (0.25, -90)]",
    "(0.5,0)\n(1,-53.1301)\n(0.25,-90)",
    "[np.complex128(0.5+0j), np.complex128(0.6-0.8j), np.complex128(-0.25j)]",
    "[ 0.5+0.j    0.6-0.8j  -0. -0.25j]",
    "array([ 0.5+0.j  ,  0.6-0.8j ,\n       -0. -0.25j], dtype=complex64)",
    "[[ 0.5+0.j  ]\n [ 0.6-0.8j ]\n [-0. -0.25j]]",
    str(W.tolist()),
    # On its side
    "Weights\nPort,A,B,C\nAmplitude (dB),-6.0206,0,-12.0412\nPhase,0,-53.1301,-90",
    "real;0,5;0,6;0\nimag;0;-0,8;-0,25",
    "0.5,1,0.25\n0,-53.1301,-90",
    # Units in cells, names and positions
    "500 mV  0 deg\n1 V  -53.1301 deg\n0.25 V  -1.570796 rad",
    "Current,Phase\n500mA,0°\n1A,-53.1301°\n250mA,-90°",
    "Power (W),Phase\n0.25,0\n1,-53.1301\n0.0625,-90",
    "Source,Magnitude,Phase\nP10:1,62.5mW,-90deg\nP8:1,0.25W,0deg\nP9:1,1W,-53.1301deg",
    "left,0.5,0\nmiddle,1,-53.1301\nright,0.25,-90",
    "n,amp,phase\n1,0.25,-90\n0,1,-53.1301\n-1,0.5,0",
    "x (mm),amp,phase\n500,0.25,-90\n0,0.5,0\n250,1,-53.1301",
    "# unit: cm\n# z amp phase\n25 1 -53.1301\n50 0.25 -90\n0 0.5 0",
]


@pytest.mark.parametrize("text", FORMS)
def test_each_form(text):
    assert imported(text).weights == approx(W, abs=1e-5)


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda sample: sample["file"])
def test_the_reference_files(sample):
    data, place = (FOLDER / "tables" / sample["file"]).read_bytes(), sample["flag"] == "--elements"
    design = imported(data, sample["link"], place=place)
    expected = sample["amplitude"] * np.exp(1j * np.radians(sample["phase_deg"]))
    assert np.abs(design.weights - expected).max() < 0.005
    if place:  # any shift is the same array
        assert np.ptp(design.positions - sample["positions"], axis=0).max() < 1e-4


@pytest.mark.parametrize(
    "text",
    [
        "x,y\n0,0\n0.5,-0.25",
        "x (mm);y (mm);amp\n0;0;1\n152,4;-76,2;1",
        "X [ft]\tY [in]\n0\t0\n0.5\t-3",
        "element,x_deg,y_deg\n2,180,-90\n1,0,0",
        "x,y\n0,0\n6 in,-7.62 cm",
    ],
)
def test_positions_in_any_unit(text):
    design = imported(text, "f=983.571056MHz", place=True)  # a wavelength of one foot
    assert design.positions == approx(np.array([[0, 0, 0], [0.5, -0.25, 0]]), abs=1e-6)


@pytest.mark.parametrize(
    "text",
    [
        "amp,phase\npi/2,0\n2/pi,pi/2\n1/(2π),-pi",
        "amp = [pi/2, 2/pi, 1/(2*pi)]\nphase = [0, pi/2, -pi]",
    ],
)
def test_cells_may_be_multiplied_or_divided_by_pi(text):
    weights = np.array([np.pi / 2, 2j / np.pi, -1 / (2 * np.pi)])
    assert imported(text).weights == approx(weights / weights[0])


def test_pi_in_a_cell_keeps_the_unit_of_its_column():
    design = imported("x (cm)\n0\n10pi", "f=299.792458MHz", place=True)  # a wavelength of 1 m
    assert design.positions[1, 0] == approx(np.pi / 10)


def test_a_function_of_pi_is_not_taken_for_its_argument():
    assert "not a number" in previewed("w = [1, cos(pi/4), 1]")["error"]


@pytest.mark.parametrize("encoding", ["cp1252", "cp850", "mac-roman"])
def test_western_code_pages(encoding):
    text = f"Pondération\nAmplitude,Phase (°)\n{COMMAS}"
    try:
        data = text.encode(encoding)
    except LookupError:  # the page's own Python lacks the codecs that it never reads
        data = text.encode("cp1252")
    assert imported(data).weights == approx(W, abs=1e-5)


def test_a_matlab_row_is_not_closed_up_into_complex_numbers():
    assert imported("[1 -1j -1 1j]").weights == approx([1, -1j, -1, 1j])
    assert imported("0.5 -0.5j 1 0.5j").weights == approx([0.5, -0.5j, 1, 0.5j])


@pytest.mark.parametrize("swap", [False, True])
def test_a_matrix_for_a_planar_array(swap):
    wide = ["1,2,3\n4,5,6", "[1 4; 2 5; 3 6]", ",0,1,2\n0,1,2,3\n1,4,5,6", "[[1 2 3]\n [4 5 6]]"]
    for text in [*wide, "row,col,amp\n2,1,4\n2,2,5\n2,3,6\n1,1,1\n1,2,2\n1,3,3"]:
        design = imported(text, "array=planar&nx=3&ny=2", swap=swap)
        assert design.weights * 6 == approx([1, 2, 3, 4, 5, 6])
    square = imported("1 2i\n3 4", "array=planar&nx=2&ny=2", swap=swap)
    assert square.weights * 4 == approx([1, 3, 2j, 4] if swap else [1, 2j, 3, 4])


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (SPACES, "taken as: amplitude, phase_deg"),
        (f"amp phase\n{RADIANS}", "If they are radians"),
        (f"Gain,Phase\n{DECIBELS}", "taken as dB"),
        ("0.5 0\n-0.6 0.8", "real and imaginary parts"),
        ("1,2,1\n0,45,90", "one column for each element"),
        ("z,amp\n0,1\n0.25,2\n0.9,1", "positions are not this array's"),
    ],
)
def test_what_is_assumed_is_said(text, said):
    assert said in " ".join(previewed(text)["notes"])


@pytest.mark.parametrize("heading", ["Attenuation (linear)", "loss_lin"])
def test_a_linear_attenuation_divides_the_amplitude(heading):
    text = f"{heading},Phase\n2,0\n1,-53.1301\n4,-90"
    assert imported(text).weights == approx(W, abs=1e-5)
    meanings = [column["meaning"] for column in previewed(text)["columns"]]
    assert imported(text, columns=meanings).weights == approx(W, abs=1e-5)


@pytest.mark.parametrize("ratio", ["0", "-2"])
def test_a_linear_attenuation_that_cannot_divide_is_rejected(ratio):
    error = previewed(f"Attenuation (linear),Phase\n1,0\n{ratio},0\n4,0")["error"]
    assert "Row 3" in error and "more than zero" in error


@pytest.mark.parametrize(
    ("heading", "expected"), [("amp (dB)", [1, 0.1, 0.01]), ("loss (dB)", [0.01, 0.1, 1])]
)
def test_high_levels_in_decibels_keep_their_differences(heading, expected):
    assert imported(f"{heading},Phase\n220,0\n200,0\n180,0").weights == approx(expected)


def test_a_word_that_is_no_unit_is_not_taken_for_inches():
    text = "x,amp\n0,1\n1,1"
    assert "not a unit of length" in previewed(text, place=True, unit="linear")["error"]
    inches = imported(text, "f=1GHz", place=True, unit="in")
    assert np.ptp(inches.positions) == approx(0.0254 / 0.299792458, rel=1e-4)


def test_the_user_says_what_the_columns_are():
    text = "a,b,c\n" + "\n".join(f"7,{line}" for line in PARTS.splitlines())
    assert imported(text, columns=["-", "real", "imag"]).weights == approx(W)
    assert imported(text, columns=["", "re", "im"], reverse=True).weights == approx(W.conj())
    for columns, said in [
        (["real", "imag"], "table has 3"),
        (["x", "real", "tilt"], "“tilt” is not a kind"),
        (["x", "real", "phase"], "a real and an imaginary part"),
        (["amp", "amp", "phase"], "twice"),
    ]:
        assert said in previewed(text, columns=columns)["error"]


@pytest.mark.parametrize(
    "meaning", [*headings.MEANINGS, "x_mm", "y_index", "phase_lag_rad", "attenuation_db"]
)
def test_a_meaning_reads_as_itself(meaning):
    assert headings.read_heading(meaning).meaning == meaning


def test_a_design_takes_complex_weights():
    assert Design("steer=scan&theta0=40&taper=cosine", weights=3e12 * W).weights == approx(W)
    assert Design(n=7).replace(weights=[1, 1j]).weights == approx([1, 1j])
    assert Design(weights=W, bits=2).weights == approx([0.5, -1j, -0.25j])
    matrix = np.arange(1, 7).reshape(2, 3) * 1j
    assert Design("array=planar&nx=3&ny=2", weights=matrix).weights * 6 == approx(matrix.ravel())
    for weights, said in [
        (matrix, "2 × 3"),
        ([1, np.nan], "finite"),
        ("a", "finite"),
        ([0], "fed"),
    ]:
        with pytest.raises(InputError, match=said):
            Design(weights=weights)


@pytest.mark.parametrize("text", ["w = [1, sqrt(2), 1]", "[1 ()]", "[exp(1) 2 3]"])
def test_a_literal_that_holds_a_formula_is_rejected(text):
    answer = previewed(text)
    assert answer["error"] and "edits" not in answer


def test_an_i_column_that_is_never_positive_is_not_taken_for_decibels():
    assert imported("I,Q\n-1,0\n0,-1\n-0.6,0.8").weights == approx([-1, -1j, -0.6 + 0.8j], abs=1e-4)
