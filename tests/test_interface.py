"""A program written against a release works with every later one. No line ever leaves files/interface.txt."""

from tests.interface import facts, recorded


def test_all_that_was_released_is_still_there_and_all_that_is_offered_is_recorded():
    offered = facts()
    assert recorded() - offered == set()
    assert offered - recorded() == set(), "if these are to be kept for ever, run: python -m tests.interface"
