"""A study saved by a release releases the same checks in every later one."""

from tests.studies.check_names import names, recorded


def test_no_check_has_been_renamed_and_every_name_is_recorded():
    offered = names()
    assert recorded() - offered == set(), "saved studies use these: keep them, or migrate the design file"
    assert offered - recorded() == set(), "to keep these for ever, run: python -m tests.studies.check_names"
