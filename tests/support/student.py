"""A student who reads the question on the page and works it out."""

import re
from math import comb

from playwright.sync_api import expect

PHASE = "lesson=endfire&step=phase"


def end_fire_phase(lab):
    return -360 * float(re.search(r"are ([\d.]+)\sλ apart", lab("#course").inner_text())[1])


def numbers(lab):
    """The student's own numbers, in the order in which the question gives them."""
    texts = lab("#course [data-slot]:visible").all_inner_texts()
    return [float(text.replace("−", "-")) for text in texts]


def answer(lab, value):
    lab("#course-answer").fill(str(value))
    lab("#course-answer").press("Enter")
    return lab.studied()("#verdict").inner_text()


def solve_one(lab):
    lab.open(PHASE).studied()
    assert answer(lab, end_fire_phase(lab)) == "Correct."
    return lab


def solve_another(lab):
    question = lab.open("lesson=synthesis&step=pascal").studied()("#course [data-slot]:visible")
    assert answer(lab, comb(int(question.first.inner_text()) - 1, 2)) == "Correct."
    return lab


def take_step(lab):
    """Pass over the prediction, and have the change made."""
    lab.press("#course-skip").press("#course-change")
    lab("[data-stage=explain]").wait_for()
    return lab.studied()


def score(lab):
    return lab.open("lesson=contents").studied()("#score").inner_text()


def marks(lab, state):
    """Wait until the marks are in that state, and give what the page says about them."""
    expect(lab("#marks")).to_have_attribute("data-marks", state)
    return lab("#marks").inner_text()
