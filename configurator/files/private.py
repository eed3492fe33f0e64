"""Files that nobody but this user can have written."""

import os
import stat
import sys
import tempfile
from pathlib import Path


def read_private(path: Path) -> bytes:
    """Returns a file's contents. Raises an OSError if another user could have written it or its folder."""
    _check(path.parent, path.parent.stat())
    with path.open("rb") as file:
        _check(path, os.fstat(file.fileno()))  # of the open file, which cannot be swapped after the check
        return file.read()


def write_private(path: Path, *pieces: bytes) -> None:
    """Writes a file whole or not at all. Raises an OSError if another user can write in its folder."""
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    _check(path.parent, path.parent.stat())
    descriptor, draft = tempfile.mkstemp(".tmp", f"{path.stem}.", path.parent)
    try:
        with os.fdopen(descriptor, "wb") as file:
            file.writelines(pieces)
        Path(draft).replace(path)
    finally:
        Path(draft).unlink(missing_ok=True)


def _check(path: Path, status: os.stat_result) -> None:
    if sys.platform == "win32":
        # Python shows no owner here, but Windows keeps a user's profile to that user.
        profile = filter(None, map(os.environ.get, ("USERPROFILE", "LOCALAPPDATA")))
        is_private = any(path.resolve().is_relative_to(Path(folder).resolve()) for folder in profile)
    else:
        is_private = status.st_uid == os.geteuid() and not status.st_mode & (stat.S_IWGRP | stat.S_IWOTH)
    if not is_private:
        raise PermissionError(f"another user can write {path}")
