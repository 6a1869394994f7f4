"""Reading and writing bytes, so that a failure has a plain cause and never harms the old file."""

import contextlib
import errno
import os
import secrets
import shutil
from pathlib import Path

from shipstudio.errors import FileWriteError, InputError
from shipstudio.translation import _

LARGEST_FILE = 200_000_000
_SHARING_VIOLATIONS = (32, 33)


def read_bytes(path: Path) -> bytes:
    try:
        if path.is_dir():
            raise IsADirectoryError(errno.EISDIR, "")
        if path.stat().st_size > LARGEST_FILE:
            limit = LARGEST_FILE // 1_000_000
            raise InputError(_("{file}: the file is larger than {limit} MB").format(file=path, limit=limit))
        return path.read_bytes()
    except OSError as error:
        raise InputError(
            _("{file}: cannot be read: {cause}").format(file=path, cause=_cause(error))
        ) from error


def write_atomically(path: Path, content: bytes) -> None:
    """Write beside `path`, then swap it in: a reader finds the old file or the new one, never a part."""
    # Resolved, so that saving through a link changes the file and keeps the link.
    target = Path(os.path.realpath(path))
    temporary = target.parent / f".shipstudio-{secrets.token_hex(6)}.tmp"
    try:
        if target.is_dir():
            raise IsADirectoryError(errno.EISDIR, "")
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(errno.EACCES, "")
        with temporary.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        with contextlib.suppress(OSError):
            shutil.copymode(target, temporary)
        os.replace(temporary, target)
    except OSError as error:
        cause = _("its folder does not exist") if error.errno == errno.ENOENT else _cause(error)
        raise FileWriteError(
            _("{file}: cannot be written: {cause}").format(file=path, cause=cause)
        ) from error
    finally:
        with contextlib.suppress(OSError):
            temporary.unlink()


def _cause(error: OSError) -> str:
    if getattr(error, "winerror", None) in _SHARING_VIOLATIONS:
        return _("it is open in another program")
    causes = {
        errno.ENOENT: _("there is no such file"),
        errno.EISDIR: _("it is a folder"),
        errno.ENOSPC: _("the disk is full"),
        errno.EROFS: _("the disk is read-only"),
        errno.EACCES: _("it is open in another program, or you have no permission"),
    }
    return causes.get(error.errno or 0) or error.strerror or str(error)
