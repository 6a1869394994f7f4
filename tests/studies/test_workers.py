import subprocess
import sys
import time

import pytest

from shipstudio.evaluation.core import Evaluation
from shipstudio.studies import runs
from shipstudio.studies.records import run_record
from shipstudio.studies.runs import known_run, run_study
from shipstudio.studies.workers import Workers
from tests.studies.ships import priced_box, search, sweep, with_studies

BATCH = [{"beam_m": beam} for beam in (18.0, 19.0, 20.0, 21.0)]


def objectives(pool):
    return [candidate.objective for candidate in pool.judge(BATCH, lambda done: None)]


def until_a_worker_helps(pool):
    deadline = time.monotonic() + 60
    while not pool.judged_elsewhere:
        assert time.monotonic() < deadline
        objectives(pool)
        time.sleep(0.05)


@pytest.fixture
def pools(monkeypatch):
    """Those that runs make, each with its worker already at work."""
    made = []

    def make(*arguments):
        made.append(pool := Workers(*arguments))
        if pool.processes:
            until_a_worker_helps(pool)
            pool.judged_elsewhere = 0
        return pool

    monkeypatch.setattr(runs, "Workers", make)
    return made


def test_a_run_is_the_same_on_one_core_and_on_two(pools):
    study = search({"lpp_m": (80, 120), "beam_m": (15, 30)}, most_candidates=40)
    alone, shared = (run_record(run_study(priced_box(), study, workers=count)) for count in (1, 2))
    assert pools[1].judged_elsewhere > 0
    assert alone == shared


def test_cancelling_leaves_no_worker_and_no_run(pools):
    def cancel(share, text):
        if share > 0.2:
            raise KeyboardInterrupt

    study = sweep(beam_m=[20 + step / 7 for step in range(20)])
    with pytest.raises(KeyboardInterrupt):
        run_study(priced_box(), study, cancel, workers=2)
    assert [process.returncode is not None for process in pools[0].processes] == [True]
    assert known_run(priced_box(), study) is None


def test_the_share_of_a_worker_that_dies_is_done_here():
    with Workers(Evaluation(priced_box()), sweep(), 2) as pool:
        expected = objectives(pool)
        until_a_worker_helps(pool)
        pool.processes[0].kill()
        assert objectives(pool) == expected


def test_without_an_interpreter_to_spawn_this_process_does_it_all(monkeypatch, tmp_path):
    monkeypatch.setattr(sys, "executable", str(tmp_path / "python-gone"))
    assert run_study(priced_box(), sweep(beam_m=[22, 20]), workers=2).best == 1


def test_a_script_with_no_main_guard_runs_once(saved, tmp_path):
    design = saved(with_studies(priced_box(), sweep(beam_m=[20 + step / 10 for step in range(40)])))
    script = tmp_path / "script.py"
    script.write_text(
        "import sys\nfrom shipstudio.api import open_design\nfrom shipstudio.api.studies import study\n"
        "open(sys.argv[2], 'a').write('ran')\n"
        "print(study(open_design(sys.argv[1]), workers=2)['best']['variables'])\n"
    )
    words = [sys.executable, script, design, tmp_path / "log"]
    assert subprocess.run(words, capture_output=True, text=True, timeout=100).stdout == "{'beam_m': 20.0}\n"
    assert (tmp_path / "log").read_text() == "ran"
