"""The commands for a lab session: tables of positions, comparing a pattern, and sweeps."""

import csv
import json

import numpy as np
import pytest
from pytest import approx

from dipolelab import Design, InputError
from dipolelab.cli import main
from support.files import check_figure
from support.reference import FOLDER, PATTERN_TABLES, POSITION_TABLES


@pytest.mark.parametrize("row", POSITION_TABLES, ids=lambda row: row["file"])
def test_reference_tables_of_positions(row, capsys):
    file = str(FOLDER / "elements" / row["file"])
    assert main(["report", row["link"], "--elements", file, *row["arguments"]]) == 0
    report = json.loads(capsys.readouterr().out)
    assert report["directivity_dbi"] == approx(row["directivity_dbi"], abs=0.1)


def test_chosen_columns_keep_the_units_of_weights_too(tmp_path, capsys):
    (tmp_path / "w.csv").write_text("S21 (dB),Shift (rad)\n0,0\n-20,1.5707963268")
    assert (
        main(["report", "", "--weights", str(tmp_path / "w.csv"), "--columns", "amplitude,phase"])
        == 0
    )
    assert json.loads(capsys.readouterr().out)["elements"][1] == approx(
        {"amplitude": 0.1, "phase_deg": 90}
    )


@pytest.mark.parametrize("row", PATTERN_TABLES, ids=lambda row: row["file"])
def test_reference_patterns(row, capsys):
    assert main(["compare", row["link"], str(FOLDER / "patterns" / row["file"])]) == 0
    result = json.loads(capsys.readouterr().out)
    assert list(result) == ["points", "offset_db", "rms_db", "peak_deg", "hpbw_deg"]
    assert result["points"] == row["points"]
    assert result["rms_db"] == approx(row["rms_db"], abs=0.05)


def test_a_pattern_is_drawn_in_a_saved_figure(tmp_path):
    pattern, figure = str(FOLDER / "patterns/turntable_dbm.csv"), tmp_path / "a.svg"
    assert (
        main(["plot", "n=2&line=x&d=0.5&cut=azimuth", "--pattern", pattern, "-o", str(figure)]) == 0
    )
    check_figure(figure.read_bytes(), "svg", "Your pattern")


def swept(capsys, link, vary):
    assert main(["sweep", link, "--vary", vary]) == 0
    output = capsys.readouterr()
    return list(csv.DictReader(output.out.splitlines())), output.err


def pair_directivity_dbi(spacing):
    """Of two isotropic sources in phase: D = 2 / (1 + sin kd / kd)."""
    return 10 * np.log10(2 / (1 + np.sinc(2 * np.array(spacing))))


def test_a_sweep_has_a_row_for_each_value(capsys):
    rows, _ = swept(capsys, "n=2&element=isotropic", "d=0.2:1.2:0.1")
    assert list(rows[0])[:6] == [
        "d",
        "peak_deg",
        "hpbw_deg",
        "fnbw_deg",
        "sll_db",
        "directivity_dbi",
    ]
    spacings = [float(row["d"]) for row in rows]
    assert spacings == [tenths / 10 for tenths in range(2, 13)]
    assert [float(row["directivity_dbi"]) for row in rows] == approx(
        pair_directivity_dbi(spacings), abs=1e-3
    )


def test_a_sweep_of_frequency_changes_only_lengths_in_metres(capsys):
    rows, said = swept(capsys, "n=2&d=1m&element=isotropic", "f=100:300:100MHz")
    expected = pair_directivity_dbi(np.array([1e8, 2e8, 3e8]) / 299_792_458)
    assert [float(row["directivity_dbi"]) for row in rows] == approx(
        expected, abs=1e-3
    ) and not said
    assert "shrink" in swept(capsys, "n=2&d=0.5&element=isotropic", "f=100:300:100MHz")[1]


def test_a_rejected_value_leaves_a_gap_with_its_reason(capsys):
    rows, _ = swept(capsys, "n=2&coupling=on&d=0.7", "d=0.4:0.6:0.2")
    assert rows[0]["directivity_dbi"] == "" and "touch or cross" in rows[0]["error"]
    assert float(rows[1]["vswr"]) >= 1 and rows[1]["error"] == ""


def test_a_sweep_as_a_chart(tmp_path):
    assert main(["sweep", "n=4", "--vary", "d=0.5:1:0.1", "-o", str(tmp_path / "a.svg")]) == 0
    check_figure((tmp_path / "a.svg").read_bytes(), "svg", "Directivity against")


@pytest.mark.parametrize(
    ("vary", "said"),
    [
        ("d=1:2", "is not a range"),
        ("taper=1:2:1", "not a numeric setting"),
        ("dx=1:2:1", "no effect"),
        ("d=1:2:0", "must not be zero"),
        ("d=0:1:1e-9", "from 1 to 2001"),
        ("d=0:1:1e-320", "must not be zero"),
        ("d=a:2:1", "not a number"),
        ("f=a:150:1MHz", "not a number"),
    ],
)
def test_a_bad_range_is_refused(vary, said, capsys):
    assert main(["sweep", "", "--vary", vary]) == 2
    assert said in capsys.readouterr().err


@pytest.mark.parametrize(("spacing", "is_warned"), [("0.5lambda", True), ("50 cm", False)])
def test_a_sweep_of_frequency_warns_of_a_length_in_wavelengths(spacing, is_warned, capsys):
    assert main(["sweep", f"element=isotropic&d={spacing}", "--vary", "f=140:150:5MHz"]) == 0
    assert ("wavelengths" in capsys.readouterr().err) == is_warned


def test_a_sweep_from_python():
    result = Design("n=2&element=isotropic").sweep("d", [0.25, -1, 0.5])
    assert result["directivity_dbi"][::2] == approx(pair_directivity_dbi([0.25, 0.5]), abs=1e-3)
    assert np.isnan(result["directivity_dbi"][1]) and result["error"][1]
    with pytest.raises(InputError, match="finite numbers"):
        Design().sweep("d", ["a"])


@pytest.mark.parametrize("cell", ["", "n/a", "#DIV/0!"])
def test_a_bad_level_in_a_patterns_first_row_is_named(cell, tmp_path, capsys):
    (tmp_path / "a.csv").write_text(f"angle,level dB\n0,{cell}\n10,-4\n20,-5\n30,-9\n")
    assert main(["compare", "n=4", str(tmp_path / "a.csv")]) == 2
    assert "Row 2, level" in capsys.readouterr().err


def test_a_row_of_totals_is_not_taken_for_an_element(tmp_path, capsys):
    (tmp_path / "a.csv").write_text("name,x,amplitude\nA,0,1\nB,1,1\nC,2,1\nTotal,3,3\n")
    assert main(["weights", "", "--elements", str(tmp_path / "a.csv")]) == 2
    assert "Row 5, “Total”" in capsys.readouterr().err
