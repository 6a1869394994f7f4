"""The steps that use the installed program. Each starts where the one before it ended."""

import json
import re
import shutil
from pathlib import Path

from installers.checks.appendix import compare
from installers.checks.installation import CHECKS, DESIGN_WINDOW, Installation, on_linux
from installers.checks.screen import expect, wait_for
from shipstudio import __version__
from shipstudio.formats.sources import SAMPLE_NAMES
from shipstudio.locations import SAMPLES

_FIRST_SAMPLE_CARD = (250, 260)


def the_libraries_work_in_indonesian_without_opengl(it: Installation) -> str:
    facts = json.loads(it.windows.output(it.python, str(CHECKS / "probe.py")))
    wanted = {"platform": "windows", "locale": "id_ID", "decimal_point": ",", "opengl": False}
    expect(facts.items() >= wanted.items(), f"the machine is not the one intended: {facts}")
    return f"Python {facts['python']}"


def the_shortcut_opens_a_sample(it: Installation) -> None:
    it.double_click(it.menu_shortcut)
    window = it.screen.window("ShipStudio")
    it.screen.photograph("start-page")
    it.screen.click(window, *_FIRST_SAMPLE_CARD)
    it.screen.window(DESIGN_WINDOW)
    wait_for(lambda: it.screen.change_since("start-page", "sample") > 0.25, "the hull to be drawn")
    expect(len(it.screen.titles()) == 1, f"a console or a message is open too: {it.screen.titles()}")
    it.quit()
    # That window was in Indonesian, as the system is. The later steps look for English titles.
    (it.home / "settings.ini").write_text("[General]\nlanguage=en\n")


def the_command_line_gives_linuxs_numbers(it: Installation) -> str:
    it.design.parent.mkdir(exist_ok=True)
    shutil.copy(SAMPLES / "coaster.ship", it.design)
    expect(__version__ in it.command("--version"), "the version is wrong")
    expect("m³" in it.command("hydrostatics", it.design), "the table is not UTF-8")
    it.command("hydrostatics", "no such file.ship", status=2)
    results = []
    for sample in SAMPLE_NAMES:
        ours, theirs = it.design.with_name(f"{sample} é.xlsx"), it.windows.folder / f"{sample}.xlsx"
        it.command("report", sample, "-o", ours)
        on_linux("report", sample, "-o", theirs)
        results.append(f"\n    {sample}: {compare(ours, theirs)}")
    return "".join(results)


def a_double_clicked_design_exports_beside_an_open_workbook(it: Installation) -> str:
    workbook = it.design.with_name(f"{it.design.stem} appendix.xlsx")
    other = workbook.with_stem(f"{workbook.stem} (2)")
    workbook.write_bytes(b"open in Excel")
    excel = it.windows.start(it.python, str(CHECKS / "neighbour.py"), "hold", workbook)
    expect(excel.stdout and excel.stdout.readline().strip() == b"held", "the workbook was not opened")
    it.double_click(it.design)
    it.screen.window(re.escape(f"{it.design.name} – ShipStudio"))
    it.screen.open_dialog("ctrl+e", "Appendix")
    it.screen.photograph("export-choices")
    it.screen.press("Return")
    it.screen.window("Export appendix")
    it.screen.press("Return")
    wait_for(lambda: it.ask_neighbour("message", "Export appendix"), "the question about replacing it")
    it.screen.photograph("export-replace")
    it.screen.press("Return")
    expect("open in another program" in _question(it, "export-refused"), "the cause was not given")
    it.screen.press("Return")
    it.screen.window("Export appendix")
    it.screen.press("Return")
    wait_for(other.exists, "the appendix under its other name")
    assert excel.stdin is not None
    excel.stdin.close()
    it.quit()
    expect(workbook.read_bytes() == b"open in Excel", "the open workbook was changed")
    expect(not list(workbook.parent.glob("*.tmp")), "a temporary file was left")
    return compare(other, it.windows.folder / "coaster.xlsx")


def unsaved_work_is_offered_only_after_its_window_has_died(it: Installation) -> None:
    it.double_click(it.menu_shortcut)
    it.screen.window("ShipStudio")
    it.screen.open_dialog("ctrl+n", "New design")
    recovery = it.home / "recovery"
    it.screen.press_until("Return", lambda: any(recovery.glob("*.ship")), "the recovery file")
    it.double_click(it.design)
    it.screen.window(re.escape(f"{it.design.name} – ShipStudio"))
    expect("ShipStudio" not in it.screen.titles(), "the work of a living window was offered")
    it.windows.switch_off()
    it.double_click(it.design)
    expect("unsaved changes" in _question(it, "recovery"), "the work was not offered")
    it.screen.press("Tab", "space")
    it.quit()
    expect(not list(recovery.iterdir()), "the discarded work or its lock was left")
    log = (it.home / "shipstudio.log").read_text(encoding="utf-8")
    expect("Traceback" not in log, f"a fault was logged:\n{log}")


def a_failure_at_start_names_the_log(it: Installation) -> None:
    _start_without(it, "packages/PySide6/Qt6Widgets.dll", "ShipStudio could not start", "ImportError")
    _start_without(it, "python/python311.zip", "ShipStudio stopped", "Python ended with status")
    _start_without(it, "python/pythonw.exe", "ShipStudio stopped", "could not be run")


def _start_without(it: Installation, name: str, title: str, cause: str) -> None:
    """As when a virus scanner has taken a file away."""
    file, aside, log = it.folder / "app" / name, it.windows.folder / "aside", it.home / "shipstudio.log"
    log.unlink()
    file.rename(aside)
    it.double_click(it.menu_shortcut)
    it.screen.window(title)
    aside.rename(file)
    it.screen.photograph(f"without-{Path(name).stem}")
    text = it.ask_neighbour("message", title)
    expect(cause in text and it.windows.windows_path(log) in text, f"without {name}, the message is: {text}")
    expect(cause in log.read_text(errors="replace"), f"without {name}, the log does not give the cause")
    it.screen.press("Return")
    it.screen.wait_until_empty()
    it.windows.wait_until_idle()


def _question(it: Installation, picture: str) -> str:
    """The text of one of Qt's message boxes, which Ctrl+C copies on Windows."""
    it.screen.window("ShipStudio")
    wait_for(lambda: len(it.screen.titles()) > 1, "a message box")
    it.screen.window("ShipStudio")
    it.screen.photograph(picture)
    it.screen.press("ctrl+c")
    return it.ask_neighbour("clipboard")
