"""The Excel appendix."""

import os
from pathlib import Path

from shipstudio.api.designs import warn
from shipstudio.model.design import Design


def write_appendix(design: Design, path: str | os.PathLike[str], *, language: str = "en") -> None:
    """Write an `.xlsx` workbook in English (`en`) or Indonesian (`id`).

    If that fails, the file that was there is untouched.
    """
    from shipstudio.report import workbook

    warn(workbook.write_appendix(design, Path(path), language))
