import numpy as np
import pytest
from pytest import approx

from dipolelab import Design
from dipolelab.files.csv_export import csv_text, weight_rows
from support.scenes import imported, previewed

CLEAN = "element,amplitude,phase_deg\n1,0.5,0\n2,1,-45.5\n3,0.25,120\n"
EXPECTED = np.array([0.5, 1, 0.25]) * np.exp(1j * np.radians([0, -45.5, 120]))
EUROPEAN = CLEAN.replace(",", ";").replace(".", ",")
THAI = "ตารางน้ำหนัก\nอีลิเมนต์,แอมพลิจูด,เฟส (องศา)\n๑,๐.๕,๐\n2,1,-45.5\n3,0.25,120\n"
FORMS = {
    "clean": CLEAN.encode(),
    "semicolons": EUROPEAN.encode(),
    "tabs": EUROPEAN.replace(";", "\t").replace("\n", "\r\n").encode(),
    "spaces": CLEAN.replace(",", "  ").encode(),
    "capitals": CLEAN.upper().replace("\n", "\r").encode("utf-8-sig"),
    "sep": f"sep=;\n{EUROPEAN}".encode(),
    "title": f"Amplitude and phase, lab 3,,\n,,\n{CLEAN}\n,,\n".replace("\n2", "\n\n2").encode(),
    "margin": "".join(f",{line},\n" for line in CLEAN.splitlines()).encode(),
    "quoted": b'"Phase (deg)","Amp",note\n0,"0,5",a\n"-45,5",1,\n120,"0,25",b',
    "unordered": b"n,mag,angle\n2,0.25,120\n0,0.5,0\n1,1,-45.5",
    "units": b"amplitude (dB),phase (rad)\n-6.0206,0\n0,-0.7941248\n-12.0412,2.0943951",
    "headless": b"0.5\t0\n1\t-45.5\n0.25\t120",
    "numbered": CLEAN.partition("\n")[2].encode(),
    **{name: CLEAN.encode(name) for name in ("utf-16", "utf-16-le", "utf-16-be")},
    **{f"thai-{name}": THAI.encode(name) for name in ("utf-8", "cp874", "utf-16")},
}


@pytest.mark.parametrize("form", FORMS)
def test_a_file_as_people_save_it(form):
    assert imported(FORMS[form]).weights == approx(EXPECTED, abs=1e-5)


@pytest.mark.parametrize(
    "text",
    [
        "0,5\n1\n0,25",
        "amplitude\n0,5\n1,0\n0,25",
        "0.5\t1\t0.25",
        "amp;phase\n0,500;0\n1,000;0\n0,250;0",
    ],
)
def test_amplitudes_alone(text):
    assert imported(text).weights == approx([0.5, 1, 0.25])


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("amplitude,phase\n\n1,0\n=A1,0", "Row 4, amplitude “=A1”: not a number"),
        ("amplitude,phase\n1,0\n1,", "Row 3, phase “”: a value is needed"),
        ("amplitude,phase\n0,5,90", "Row 2 has 3 cells"),
        ("amplitude,tilt\n1,0", "Row 1: the columns are not recognised"),
        ("foo,bar\n1.0,0\n0,1.0", "Row 1: the columns are not recognised"),
        ("# foo,bar\n1.0 0\n0 1.0", "Row 1: the columns are not recognised"),
        ("amplitude,phase\nabc,def\n1,0", "Row 2, amplitude “abc”"),
        ("n,Gain code,Phase code\n1,50,57", "not recognised (Gain code, Phase code)"),
        ("0  0.4\n1  0.7\n2  0.4\ndtype: float64", "Row 1: without headings"),
        ("1 0.5\n2 1\n3 0.5", "Row 1: without headings"),
        ("n,amp\n1,1\n#2,1\n3,1", "Row 3: the element number"),
        ("amp,phase\n1,0\n#DIV/0!,0\n1,0", "Row 3, amplitude “#DIV/0!”"),
        ("amp,phase\n1,0\n#####,0\n#N/A,0", "Row 3, amplitude “#####”"),
        ("amp\n1 V\n1 W", "Row 3, amplitude “1 W”: its kind of unit"),
        ("power\n1\n-1", "Row 3, amplitude “-1”: a power cannot"),
        ("1+1j\nnan+nanj", "Row 2, complex weight “nan+nanj”"),
        ("array([1., 2., ..., 2., 1.])", "left some values out"),
        ("[1 1i -1]'", "would conjugate"),
        ("amp = [1 2 1]\nphase = [0 1]", "Row 2: this vector has 2 values"),
        ("1 2 3 4 5\n" * 5, "not recognised"),
        ("0,5\n1,0", "Row 1: without headings"),
        ("n,amp\n1,1\n1,2", "Row 3: the element number is repeated"),
        ("amp\tphase\n1,000\t0", "Row 2, amplitude “1,000”: this could mean 1 or 1000"),
        ("amp\n0\n0", "no element would be fed"),
        ("", "No rows"),
        ("PK\x03\x04", "workbook"),
        pytest.param("1\n" * 1025, "at most 1024", id="long"),
        pytest.param("1" * 2_000_001, "limit of 2 MB", id="large"),
    ],
)
def test_a_bad_file_names_the_row_and_the_cause_and_changes_nothing(text, said):
    answer = previewed(text.encode(), "n=4")
    assert said in answer["error"] and "edits" not in answer


@pytest.mark.parametrize(
    "link",
    [
        "n=7&taper=taylor&steer=scan&theta0=50&nulls=100&bits=4&off=2",
        "array=planar&nx=3&ny=2&theta0=20&phi0=70&taper=cosine&coupling=on&off=1",
    ],
)
def test_an_export_reads_back_as_the_same_array(link):
    design = Design(link)
    text = csv_text(weight_rows(design._model))
    assert imported(text, link).weights == approx(design.weights, abs=1e-6)


def test_text_never_becomes_a_formula_in_csv():
    assert csv_text([["=1+1", " @a", -1.5]]) == "'=1+1,' @a,-1.5\n"
