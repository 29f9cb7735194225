import csv
import io

import pytest

from dipolelab.cli import main
from dipolelab.course.progress import Progress
from support.reference import RELEASED_PROGRESS

PSI, NULL, PHASE = ("pair", "psi"), ("pair", "null"), ("endfire", "phase")


@pytest.fixture
def folder(tmp_path):
    week = [PSI, NULL, PHASE]
    files = {
        "a.json": Progress(
            1, {PSI, PHASE, ("pair", "path")}, {}, {PSI: 3, NULL: 5}, "สมชาย ใจดี", week
        ),
        "b/progress.json": Progress(2, name='=HYPERLINK("x"), \n', exercises=week),
    }
    (tmp_path / "b").mkdir()
    for name, state in files.items():
        (tmp_path / name).write_text(state.dump())
    (tmp_path / "old.json").write_text(RELEASED_PROGRESS["file"], "utf-16")
    return tmp_path


def table(text):
    assert text.startswith("\ufeff")  # or Excel would misread the Thai
    return list(csv.DictReader(io.StringIO(text[1:])))


def test_a_class_becomes_one_table(folder):
    assert main(["marks", str(folder), "-o", str(folder / "marks.csv")]) == 0
    first, second, old = table((folder / "marks.csv").read_text("utf-8"))
    assert [first[k] for k in ("name", "solved", "total", "percent")] == [
        "สมชาย ใจดี",
        "2",
        "3",
        "66",
    ]
    assert [first[k] for k in ("pair/psi", "pair/psi attempts", "pair/null")] == ["1", "3", "0"]
    assert first["dipole/size"] == ""  # it was not set
    assert (second["name"], second["percent"]) == ('\'=HYPERLINK("x"),', "0")
    assert [old[k] for k in ("solved", "total", "endfire/phase", "dipole/size")] == [
        "1",
        "31",
        "1",
        "0",
    ]


def test_a_bad_file_is_named_and_the_rest_are_kept(folder, capsys):
    (folder / "bad.json").write_text("{")
    assert main(["marks", str(folder / "*.json"), str(folder / "absent")]) == 2
    out, err = capsys.readouterr()
    assert len(table(out)) == 2 and err.count("\n") == 2
    assert "bad.json was left out: It is damaged" in err and "absent was left out" in err


def test_no_file_in_a_folder_is_passed_over_in_silence(folder, capsys):
    (folder / "COPY.JSON.txt").write_bytes((folder / "a.json").read_bytes())
    (folder / "class.zip").write_bytes(b"PK\x03\x04")
    assert main(["marks", str(folder)]) == 2
    out, err = capsys.readouterr()
    assert len(table(out)) == 4 and "the same progress as" in err and "Extract a zip" in err


def test_only_chosen_lessons_are_scored(folder, capsys):
    assert main(["marks", str(folder), "--lessons", "endfire"]) == 0
    assert [row["percent"] for row in table(capsys.readouterr().out)] == ["33", "0", "33"]
    assert main(["marks", str(folder), "--lessons", "end-fire"]) == 2
    assert "“end-fire”" in capsys.readouterr().err
