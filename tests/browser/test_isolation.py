import pytest


@pytest.mark.parametrize("turn", range(3))  # more turns than workers, so two share a browser
def test_a_test_finds_nothing_that_another_left(lab, browser, turn):
    assert browser.contexts == [lab.page.context]
    assert lab.page.evaluate("[window.left, localStorage.left]") == [None, None]
    lab.page.evaluate("window.left = localStorage.left = 'behind'")
