import pytest

from dipolelab import InputError
from dipolelab.course import progress
from support.reference import RELEASED_PROGRESS

# Format 1 as released. Every later release must still open this text whole.
RELEASED = (
    '{"format":"dipolelab-progress","version":1,"seed":7,'
    '"done":{"dipole":["planes","size"],"retired":["x"]},"rounds":{"pair":{"psi":2}}}'
)


def test_format_1():
    loaded = progress.load(RELEASED)
    done = {("dipole", "planes"), ("dipole", "size"), ("retired", "x")}
    assert loaded == progress.Progress(7, done, {("pair", "psi"): 2})
    assert loaded.dump() == RELEASED


@pytest.mark.parametrize("place", RELEASED_PROGRESS)
def test_what_the_first_release_wrote_opens_whole(place):
    assert progress.load(RELEASED_PROGRESS[place]).dump() == RELEASED_PROGRESS[place]


def test_attempts_and_a_name_are_optional_fields_of_the_same_format():
    state = progress.load(RELEASED)
    state.attempts, state.name = {("pair", "psi"): 4}, "สมชาย"
    assert progress.load(state.dump()) == state and state.dump().startswith(RELEASED[:-1])
    assert progress.load(RELEASED).merged(state) == state
    assert progress.load(state.suspend_data()).name == ""


def test_merging_loses_nothing():
    other = progress.Progress(9, {("pair", "psi")}, {("pair", "psi"): 1, ("many", "null"): 4})
    merged = progress.load(RELEASED).merged(other)
    assert (merged.seed, len(merged.done)) == (7, 4)
    assert merged.rounds == {("pair", "psi"): 2, ("many", "null"): 4}


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (RELEASED.replace('"version":1', '"version":2'), "newer release"),
        (RELEASED[:-9], "damaged"),
        (RELEASED.replace('["x"]', '"x"'), "damaged"),
        (RELEASED.replace(":2}", ":-2}"), "damaged"),
        ("[]", "damaged"),
        pytest.param("[" * 50_000, "damaged", id="deep"),
        pytest.param(" " * 100_001, "limit", id="long"),
    ],
)
def test_what_cannot_be_read_says_why(text, said):
    with pytest.raises(InputError, match=said):
        progress.load(text)


def test_merging_keeps_the_answer_that_solved_an_exercise_or_else_the_latest():
    item = "pair", "psi"
    early = progress.Progress(7, attempts={item: 1}, answers={item: "10"})
    late = progress.Progress(7, attempts={item: 3}, answers={item: "30"})
    right = progress.Progress(7, {item}, attempts={item: 2}, answers={item: "20"})
    elsewhere = progress.Progress(7, attempts={item: 2})
    assert early.merged(late).answers == late.merged(early).answers == {item: "30"}
    assert late.merged(right).answers == right.merged(late).answers == {item: "20"}
    assert early.merged(elsewhere).answers == {}
