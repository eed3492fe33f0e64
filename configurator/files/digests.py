"""Telling whether files are the same as before."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple


def digest_of(files: Mapping[str, Path]) -> str:
    """Returns one SHA-256 digest of these names, and of the contents of the file that each stands for."""
    return hashlib.sha256(ascii([(name, _contents(files[name])) for name in sorted(files)]).encode()).hexdigest()


def _contents(path: Path) -> str:
    digest = hashlib.sha256()
    try:
        with path.open("rb", buffering=0) as file:
            while block := file.read(2**16):
                digest.update(block)
    except OSError:
        return "unreadable"  # the file's own reader says what is wrong with it
    return digest.hexdigest()


class Stamp(NamedTuple):
    modified_ns: int = 0
    changed_ns: int = 0
    inode: int = 0


@dataclass(frozen=True)
class FileState:
    """Some files at one moment. Two states are equal if the files' names and contents are."""

    digest: str
    stamps: Mapping[Path, Stamp] = field(compare=False)

    @classmethod
    def of(cls, files: Mapping[str, Path]) -> "FileState":
        """Returns the state of these files now."""
        stamps = {path: _stamp(path) for path in files.values()}
        return cls(digest_of(files), stamps)

    def is_untouched(self, files: Mapping[str, Path]) -> bool:
        """Returns whether the files are still in this state, and were not changed and put back meanwhile."""
        now = FileState.of(files)
        return now == self and now.stamps == self.stamps


def _stamp(path: Path) -> Stamp:
    try:
        status = path.stat()
    except OSError:
        return Stamp()
    return Stamp(status.st_mtime_ns, status.st_ctime_ns, status.st_ino)
