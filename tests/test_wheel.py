import json
import os
import subprocess
import sys
from pathlib import Path

from hatchling.builders.wheel import WheelBuilder

ROOT = Path(__file__).parents[1]


def test_the_wheel_works_away_from_the_checkout(tmp_path):
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    site = tmp_path / "site"
    install = [
        sys.executable,
        "-m",
        "pip",
        "install",
        "-q",
        "--no-deps",
        "--no-index",
        "--target",
        site,
        wheel,
    ]
    subprocess.run(install, check=True)

    def run(*words):
        environment = os.environ | {"PYTHONPATH": str(site)}
        return subprocess.check_output([sys.executable, *words], cwd=tmp_path, env=environment, text=True)

    assert str(site) in run("-c", "from shipstudio.locations import RESOURCES; print(RESOURCES)")
    assert json.loads(run("-m", "shipstudio", "hydrostatics", "barge", "--json"))[0]["draft_m"] == 4.57
    run("-m", "shipstudio", "report", "barge", "-o", "barge.xlsx", "--language", "id")
    assert (tmp_path / "barge.xlsx").exists()
    manual = Path(run("-c", "from shipstudio.locations import MANUAL; print(MANUAL)").strip())
    assert manual.is_relative_to(site)
    assert (manual / "index.md").exists() and (manual / "images" / "window.png").exists()
