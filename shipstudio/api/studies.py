"""Variant studies and optimisations."""

from typing import Any

from shipstudio.api.designs import warn
from shipstudio.errors import InputError
from shipstudio.model.design import Design


def study_names(design: Design) -> list[str]:
    return [each.name for each in design.studies.all]


def study(design: Design, name: str | None = None, *, workers: int | None = None) -> dict[str, Any]:
    """Run a study, by default the first, on all cores or on `workers` of them.

    Gives `variants`, each with its `variables`, its `objective` and whether it is `feasible`, and `best`,
    which is one of them or None. An appendix written afterwards for this design includes the run.
    """
    from shipstudio.studies.records import run_record
    from shipstudio.studies.runs import run_study, study_named
    from shipstudio.studies.verdicts import caveats

    run = run_study(design, study_named(design, name), workers=workers)
    warn([*(run.winner.warnings if run.winner else ()), *caveats(run)])
    return run_record(run)


def best_design(design: Design, name: str | None = None) -> Design:
    """The design with a study's best result applied. The study is run unless it has been already."""
    from shipstudio.studies.runs import known_run, run_study, study_named
    from shipstudio.studies.verdicts import caveats, verdict

    chosen = study_named(design, name)
    run = known_run(design, chosen) or run_study(design, chosen)
    if run.best is None:
        raise InputError(" ".join([f"{chosen.name}:", *verdict(run)]))
    warn(caveats(run))
    return run.applied(run.best, design)
