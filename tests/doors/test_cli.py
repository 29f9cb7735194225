import csv
import errno
import json
import os
from math import log10
from types import SimpleNamespace

import numpy as np
import pytest

import dipolelab
from dipolelab.cli import main
from support.files import check_figure
from support.reference import CASES, PLOTS


@pytest.mark.parametrize("link", CASES)
def test_table(link, capsys):
    assert main(["table", f"index.html#{link}"]) == 0
    rows = list(csv.DictReader(capsys.readouterr().out.splitlines()))
    assert list(rows[0]) == ["angle_deg", *PLOTS, *(f"{plot}_db" for plot in PLOTS)]
    assert [float(row["angle_deg"]) for row in rows] == [i / 2 for i in range(721)]
    for plot in PLOTS:
        fields = [float(row[plot]) for row in rows[:720:10]]
        assert fields == pytest.approx(CASES[link][plot], abs=1e-6)
    assert float(rows[51]["total_db"]) == pytest.approx(20 * log10(float(rows[51]["total"])))


def test_report(capsys):
    assert main(["report", "n=10&d=0.25&beta=-90"]) == 0
    report = json.loads(capsys.readouterr().out, parse_constant=pytest.fail)
    assert report["directivity_dbi"] == pytest.approx(7.803, abs=0.002)
    assert [e["phase_deg"] for e in report["elements"][:4]] == [0, -90, 180, 90]
    assert report["cut"]["element"]["sll_db"] is None


@pytest.mark.parametrize("form", ["png", "svg", "PDF"])
def test_plot(form, tmp_path):
    file = tmp_path / f"รูป 1.{form}"
    assert main(["plot", "n=๘&beta=45", "-o", str(file)]) == 0
    phrases = "Array factor", "Linear array", "N = 8", "along z"
    check_figure(file.read_bytes(), form.lower(), *phrases)


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["report", "n=2000"], "n = “2000”: not in range. Allowed: a whole number from 1 to 1024."),
        (["table", "d=a%0Ab"], "d = “a b”"),
        (["plot", "", "-o", "figure.bmp"], "png, svg, pdf"),
        (["plot", "", "-o", "no/such/folder.png"], "folder.png"),
    ],
)
def test_bad_input_is_one_line_and_status_2(arguments, said, capsys):
    assert main(arguments) == 2
    out, err = capsys.readouterr()
    assert (out, err.count("\n")) == ("", 1) and said in err


def test_a_key_that_does_nothing_is_reported_beside_the_table(capsys):
    assert main(["table", "n=8&theta0=60"]) == 0
    assert "Set steer = scan" in capsys.readouterr().err


def test_an_unknown_key_is_reported_beside_the_table(capsys):
    assert main(["table", "bta=30"]) == 0
    assert "“beta”" in capsys.readouterr().err


@pytest.mark.parametrize("header", ["amplitude,phase_rad", "amplitude phase_rad", ""])
def test_weights_that_numpy_saved(header, tmp_path, capsys):
    file = tmp_path / "w.txt"
    np.savetxt(file, [[1, 0], [2, np.pi / 2]], header=header)
    columns = [] if header else ["--columns", "amplitude,phase_rad"]
    assert main(["weights", "--weights", str(file), "--reverse-phases", *columns]) == 0
    out, err = capsys.readouterr()
    assert (out.splitlines()[2].split(",")[:3], err) == (["2", "1", "-90"], "")


def test_what_was_assumed_about_a_table_goes_to_standard_error(tmp_path, capsys):
    (file := tmp_path / "w.txt").write_text("1 0\n0.5 45\n")
    assert main(["report", "beta=30", "--weights", str(file)]) == 0
    out, err = capsys.readouterr()
    assert json.loads(out)["elements"][1] == {"amplitude": 0.5, "phase_deg": 45}
    assert "taken as: amplitude, phase_deg" in err and "place of these keys: beta" in err


def test_version(capsys):
    with pytest.raises(SystemExit, match="0"):
        main(["--version"])
    assert capsys.readouterr().out == f"dipolelab {dipolelab.__version__}\n"


@pytest.mark.parametrize(
    ("code", "status"), [(errno.EPIPE, 0), (errno.EINVAL, 0), (errno.ENOSPC, 2)]
)
def test_a_closed_pipe_is_no_error_but_a_full_disk_is(code, status, tmp_path, monkeypatch):
    def write(_):
        raise OSError(code, os.strerror(code))

    with (tmp_path / "out").open("w") as file:
        monkeypatch.setattr("sys.stdout", SimpleNamespace(write=write, fileno=file.fileno))
        assert main(["table"]) == status


def test_elements_from_a_file_take_their_places(tmp_path, capsys):
    file = tmp_path / "pair.csv"
    file.write_text("x (cm),phase\n10,0\n35,-90\n")
    assert main(["report", "f=299.792458MHz&cut=azimuth", "--elements", str(file)]) == 0
    total = json.loads(capsys.readouterr().out)["cut"]["total"]
    assert total["hpbw_deg"] == pytest.approx(180) and total["nulls_deg"] == pytest.approx([180])
