"""Every link of one workbook."""

from shipstudio.evaluation.core import Evaluation
from shipstudio.report.links.base import Links
from shipstudio.report.links.copies import link_copies
from shipstudio.report.links.loads import case_rows, link_loads
from shipstudio.report.links.power import link_power
from shipstudio.report.links.totals import link_case_totals, link_tanks


def link_sheets(links: Links, evaluation: Evaluation) -> None:
    cases = case_rows(links, evaluation)
    link_copies(links, evaluation.design)
    link_tanks(links, evaluation)
    link_loads(links, evaluation, cases)
    link_case_totals(links, cases)
    link_power(links, evaluation)
