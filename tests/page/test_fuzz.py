"""Random input. The only outcomes allowed are a right result and a clear message.

DIPOLELAB_FUZZ=100 runs a hundred times as many cases.
"""

import json
import os
import random

import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from dipolelab import Design, InputError
from dipolelab.course import progress
from dipolelab.inputs import link, numbers
from dipolelab.inputs.settings import TABLE
from dipolelab.page.bridge import encode
from dipolelab.words import LANGUAGES, Words
from support.monkey import random_link
from support.scenes import previewed, reply

MORE = int(os.environ.get("DIPOLELAB_FUZZ", "1"))
fuzz = settings(
    max_examples=300 * MORE,
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)


def pieces(*options, most=12):
    piece = st.sampled_from(options) | st.text(max_size=2)
    return st.lists(piece, max_size=most).map("".join)


VALUES = pieces(*"0123456789.,,-−+/ *eλπ°๕;", "pi", "cm", "MHz", "rad", "1e308", "000", most=7)


def is_clear(error):
    return all(Words(code)(error.phrase).isprintable() for code in LANGUAGES)


@fuzz
@given(st.sampled_from(list(TABLE)), VALUES)
def test_values(key, text):
    try:
        value = TABLE[key].kind.read(text, 1.0)
    except InputError as error:
        assert is_clear(error)
    else:
        assert isinstance(value, str) or np.isfinite(value).all()


@fuzz
@given(st.floats(allow_nan=False, allow_infinity=False), st.sampled_from(["{!r}", " {:+.16e} "]))
def test_a_number_reads_back_with_either_decimal_mark(value, form):
    for text in (form.format(value), form.format(value).replace(".", ",").replace("-", "−")):
        assert value in numbers.read(text)[0]


@fuzz
@given(pieces(*"&&==#?%+", "&amp;", "%2", "%FF", "n", "d", "pin1", "view", "array", "3", "\ud800"))
def test_links(text):
    answer = reply("", {"do": "open", "address": f"#{text}"})
    assert "fault of its own" not in str(answer["notices"]) and encode(answer)
    assert reply(answer["link"])["link"] == answer["link"]


def check_table(data, array):
    answer = previewed(data, array)
    if "error" in answer:
        assert answer["error"].isprintable()
        return
    try:
        weights = Design(link.join(link.edited(link.split(array), answer["edits"]))).weights
    except InputError as error:
        assert is_clear(error)
    else:
        assert len(weights) == int(answer["edits"].get("n", 4))
        assert np.abs(weights).max() == pytest.approx(1)


@fuzz
@given(
    pieces(*'0123.,,;\t\n\n"- \0', "amp", "phase", "element", "on", "dB", "1e9", "sep=", most=30),
    st.sampled_from(["utf-8", "utf-16", "utf-16-be", "cp874"]),
    st.binary(max_size=2),
)
def test_weight_files(text, encoding, junk):
    check_table(text.encode(encoding, "replace") + junk, "")


@fuzz
@given(
    pieces(
        *"0112.,;  \n\n[[]]()+-ij#∠", "w = ", "x", "real", "imag", "1.0e+03 *", "Columns 1", most=30
    ),
    st.sampled_from(["", "array=planar&nx=2&ny=2"]),
)
def test_weights_from_code_and_consoles(text, array):
    check_table(text, array)


JSON = st.recursive(
    st.none() | st.integers() | st.floats() | st.text(max_size=3),
    lambda inner: (
        st.lists(inner, max_size=2) | st.dictionaries(st.text(max_size=2), inner, max_size=2)
    ),
    max_leaves=5,
)


@fuzz
@given(st.dictionaries(st.sampled_from(["version", "seed", "done", "rounds"]), JSON, max_size=2))
def test_progress_files(changes):
    data = json.loads(progress.Progress(1, {("a", "b")}, {("a", "b"): 1}).dump()) | changes
    try:
        loaded = progress.load(json.dumps(data))
    except InputError as error:
        assert is_clear(error)
    else:
        assert progress.load(loaded.dump()) == loaded and loaded.dump().isascii()


@pytest.mark.parametrize("seed", range(6 * MORE))
def test_designs_at_the_edges_of_what_is_allowed(seed):
    rng = random.Random(seed)
    for text in (random_link(rng) for _ in range(40)):
        answer = reply(text, lang=rng.choice(LANGUAGES))
        assert "fault of its own" not in str(answer["notices"]) and encode(answer), text
        if not answer["ok"]:
            assert any("error" in field for field in answer["fields"].values()), text
            continue
        design = Design(text)
        json.dumps(design.report(), allow_nan=False)
        gain = design.directivity_dbi
        assert gain is None or -1e-3 < gain < 60, text
        # Positions are moved by hand, and no spacing is sure to suit a beam aimed by weights.
        is_placed = "array=custom" in text or "array=circular" in text
        has_own_weights = any(f"{key}=" in text for key in ("amp", "phase", "nulls", "off", "bits"))
        for notice in answer["notices"]:
            may_have_none = is_placed or (has_own_weights and notice["code"].startswith("grating"))
            may_have_none |= notice["code"] == "overlap" and "radius=" in text  # too thick to part
            assert notice["edits"] or may_have_none, text
