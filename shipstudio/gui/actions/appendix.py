"""Exporting the Excel appendix."""

from pathlib import Path
from typing import TYPE_CHECKING

from shipstudio.gui import messages, tasks
from shipstudio.gui.menu_action import MenuAction
from shipstudio.gui.writing import proposed_path, write_file
from shipstudio.translation import N_, _

if TYPE_CHECKING:
    from shipstudio.gui.window import MainWindow


def export_appendix(window: "MainWindow", language: str = "en") -> None:
    from shipstudio.report.workbook import SUFFIX, write_appendix
    from shipstudio.studies.runs import not_yet_run, run_remaining

    document, title = window.document, _("Export appendix")
    design = document.settled_design

    if waiting := [study.name for study in not_yet_run(design)]:
        question = _("Run the studies first, so that the appendix has their results?")
        detail = _("Not yet run for this design: {names}. An optimisation can take a minute.")
        answers = [_("Run them"), _("Show only their set-up"), _("Cancel")]
        answer = messages.ask(window, question, detail.format(names="; ".join(waiting)), answers)
        if answer == 2:
            return
        if answer == 0 and (
            reasons := tasks.run_with_progress(window, title, lambda report: run_remaining(design, report))
        ):
            messages.tell(window, _("Some studies could not be run."), "\n".join(reasons))

    def write(path: Path) -> None:
        tasks.run_with_progress(
            window, title, lambda progress: write_appendix(design, path, language, progress)
        )

    proposed = proposed_path(document, (" lampiran" if language == "id" else " appendix") + SUFFIX)
    if path := write_file(window, title, proposed, _("Excel workbooks (*.xlsx)"), write):
        document.notice.emit(_("The appendix was written to {file}").format(file=path))


ACTIONS = (
    MenuAction(
        "export_appendix",
        "file",
        300,
        N_("&Export appendix…"),
        export_appendix,
        "Ctrl+E",
        button=N_("Export appendix"),
    ),
    MenuAction(
        "export_appendix_id",
        "file",
        301,
        N_("Export appendix in &Bahasa Indonesia…"),
        lambda window: export_appendix(window, "id"),
    ),
)
