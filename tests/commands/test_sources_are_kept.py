import pytest


@pytest.mark.parametrize("command", [["report"], ["export"], ["import"], ["new", "barge", "--hull"]])
@pytest.mark.parametrize("name", ["offsets.xlsx", "folder/../offsets.xlsx"])
def test_no_command_writes_over_the_file_that_it_reads(cli, tmp_path, command, name):
    offsets = tmp_path / "offsets.xlsx"
    (tmp_path / "folder").mkdir()
    assert cli("export", "barge", "-o", offsets).status == 0
    before = offsets.read_bytes()
    outcome = cli(*command, offsets, "-o", tmp_path / name)
    assert outcome.status == 2
    assert "would replace the file that it is made from" in outcome.err
    assert offsets.read_bytes() == before
