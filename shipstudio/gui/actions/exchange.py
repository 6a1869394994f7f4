"""Hull files in and out."""

from pathlib import Path
from typing import TYPE_CHECKING

from shipstudio.gui import messages
from shipstudio.gui.menu_action import MenuAction
from shipstudio.gui.writing import proposed_path, write_file
from shipstudio.translation import N_, _

if TYPE_CHECKING:
    from shipstudio.gui.window import MainWindow


def _import_file(window: "MainWindow") -> None:
    endings = "*.csv *.txt *.tsv *.dat *.asc *.xyz *.xlsx *.xlsm *.xls *.ods *.gf *.gf1 *.stl *.obj"
    filters = _("Hull files ({endings});;All files (*)").format(endings=endings)
    if path := messages.choose_file_to_open(window, _("Import hull"), filters):
        window.files.open(path)


def _import_clipboard(window: "MainWindow") -> None:
    from shipstudio.gui.importing import import_pasted_hull

    if design := import_pasted_hull(window):
        window.files.adopt(design)


def _export(window: "MainWindow") -> None:
    from shipstudio.formats.hulls.exporter import export_hull
    from shipstudio.gui.tasks import run_with_progress

    document, title = window.document, _("Export offsets")
    design = document.settled_design

    def write(path: Path) -> None:
        if warnings := run_with_progress(window, title, lambda progress: export_hull(design, path)):
            messages.tell(window, "\n".join(warnings))

    filters = _("CSV table (*.csv);;Excel workbook (*.xlsx);;DELFTship offsets (*.txt);;GHS geometry (*.gf)")
    if path := write_file(window, title, proposed_path(document, " offsets.csv"), filters, write):
        document.notice.emit(_("Exported {file}").format(file=path))


ACTIONS = (
    MenuAction(
        "import_hull",
        "file",
        140,
        N_("&Import hull…"),
        _import_file,
        "Ctrl+I",
        needs_design=False,
        start_button=N_("Import hull…"),
    ),
    MenuAction(
        "import_clipboard",
        "file",
        141,
        N_("Import hull from the &clipboard…"),
        _import_clipboard,
        needs_design=False,
    ),
    MenuAction("export_offsets", "file", 310, N_("Export o&ffsets…"), _export),
)
