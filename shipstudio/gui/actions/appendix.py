"""Exporting the Excel appendix."""

from pathlib import Path
from typing import TYPE_CHECKING

from shipstudio.gui import tasks
from shipstudio.gui.menu_action import MenuAction
from shipstudio.gui.writing import proposed_path, write_file
from shipstudio.translation import N_, _

if TYPE_CHECKING:
    from shipstudio.gui.window import MainWindow


def export_appendix(window: "MainWindow", language: str = "en") -> None:
    from shipstudio.report.workbook import SUFFIX, write_appendix

    document, title = window.document, _("Export appendix")
    design = document.settled_design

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
