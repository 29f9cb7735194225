"""Files that are not plain text: Excel workbooks are read, and other kinds are named."""

import io
import re
import zipfile

import numpy as np
import pytest
import scipy.io

from dipolelab import Design
from support.files import workbook
from support.scenes import previewed

WEIGHTS = [["Lab 3"], [], [None, "Amplitude", "Phase\n(deg)"], [None, 0.5, 0], [None, 1, -45.5]]


def saved(write):
    file = io.BytesIO()
    write(file)
    return file.getvalue()


def zipped(name, content):
    def write(file):
        with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr(name, content)

    return saved(write)


def test_a_workbook_is_read_like_a_pasted_sheet():
    edits = previewed(workbook(Sheet=WEIGHTS))["edits"]
    assert (edits["amp"], edits["phase"]) == ("0.5,1", "0,-45.5")


def test_the_first_sheet_with_numbers_is_read_and_named():
    answer = previewed(workbook(Cover=[["Antennas"]], Weights=WEIGHTS))
    assert answer["edits"]["amp"] == "0.5,1" and "“Weights” was read" in answer["notes"][-1]


def test_an_error_names_the_sheets_own_row():
    assert (
        "Row 6, amplitude “oops”" in previewed(workbook(S=[*WEIGHTS, [None, "oops", 0]]))["error"]
    )


@pytest.mark.parametrize("subject", ["weights", "pattern"])
@pytest.mark.parametrize(
    ("data", "said"),
    [
        (saved(lambda file: scipy.io.savemat(file, {"w": [1, 2]})), "MAT file.*csvwrite"),
        (saved(lambda file: np.save(file, [1, 2])), "NumPy file.*savetxt"),
        (saved(lambda file: np.savez(file, w=[1, 2])), "NumPy file.*savetxt"),
        (Design("n=2&axis=x").nec_deck().encode(), "NEC deck.*export"),
        (zipped("content.xml", "<a/>"), "not .xlsx"),
        (zipped("xl/workbook.xml", "<a"), "damaged"),
        (workbook(Sheet=WEIGHTS)[:-200], "damaged"),
        (zipped("xl/workbook.xml", " " * 10_000_001), "more than 10 MB"),
    ],
    ids=["mat", "npy", "npz", "nec", "ods", "bad-xml", "cut-short", "huge"],
)
def test_another_kind_of_file_is_named_with_a_way_out(data, said, subject):
    assert re.search(said, previewed(data, subject=subject)["error"])
