"""Work in compiled code that would hold Python's lock, and so the window, even from another thread."""

import pickle
import subprocess
import sys
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from pathlib import Path
from typing import TypeVar

from shipstudio.gui.tasks import Progress

_Given = TypeVar("_Given")
_Result = TypeVar("_Result")
_PROGRAM = (
    "import pickle, sys; sys.path[:] = pickle.load(sys.stdin.buffer); "
    "work, given = pickle.load(sys.stdin.buffer); pickle.dump(work(given), sys.stdout.buffer)"
)


def in_other_process(work: Callable[[_Given], _Result], given: _Given, progress: Progress) -> _Result:
    """`work(given)`, for a module's function. If that process fails, this one does the work."""
    # Inside another program, such as a CAD host, the executable is not Python.
    if not Path(sys.executable or "").name.lower().startswith("python"):
        return work(given)
    try:
        process = subprocess.Popen(
            [sys.executable, "-P", "-c", _PROGRAM],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
    except OSError:
        return work(given)
    with process, ThreadPoolExecutor(1) as thread:
        try:
            talk = thread.submit(process.communicate, pickle.dumps(sys.path) + pickle.dumps((work, given)))
            while wait([talk], 0.05).not_done:
                progress(0, "")
        finally:
            process.kill()
    if process.returncode:
        return work(given)
    result: _Result = pickle.loads(talk.result()[0])
    return result
