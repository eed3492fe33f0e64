"""Loaded rules and families, kept in the user's cache folder, so that a command need not read every file.

A snapshot is a convenience only: one that is missing, damaged, another user's or unwritable costs time and no more.
Its file holds a seal and then a pickle. The seal is a digest of the key and the pickle, and is checked first.
"""

import hashlib
import os
import pickle
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Literal, TypeVar, cast

import numpy as np
import pydantic
import yaml

from configurator.files.digests import FileState
from configurator.files.private import read_private, write_private
from configurator.limits import MEGABYTE
from configurator.version import __version__

Loaded = TypeVar("Loaded")
Shelf = Literal["catalog", "user"]  # each has its own room, so that users' snapshots never evict the shipped one
CACHE_VARIABLE = "CONFIGURATOR_CACHE"
MOST_ON_A_SHELF, MOST_BYTES_ON_A_SHELF = 8, 300 * MEGABYTE
_SEAL_BYTES = hashlib.sha256().digest_size
_PACKAGE = Path(__file__).parents[1]
_IMPORTED_NS = time.time_ns()


def cached(shelf: Shelf, data_key: object, load: Callable[[], Loaded], may_keep: Callable[[Loaded], bool]) -> Loaded:
    """Returns what `load` gives, from the snapshot of these very data and this very code if there is a sound one.

    `data_key` is made of texts that tell the data from all other. `may_keep` says, after a load, whether what was
    loaded is surely what the key stands for.
    """
    try:
        path = _folder() / f"{shelf}-{_key(data_key)}.pickle"
    except RuntimeError:  # the user has no home folder
        return load()
    if (kept := _read(path)) is not None:
        return cast(Loaded, pickle.loads(kept))
    loaded = load()
    if not may_keep(loaded) or _is_code_newer_than_its_import():
        return loaded
    packed = pickle.dumps(loaded, pickle.HIGHEST_PROTOCOL)
    with suppress(OSError):
        write_private(path, _seal(path, packed), packed)
        _make_room(path.parent, shelf)
    return cast(Loaded, pickle.loads(packed))  # so that the first run works as later ones do, in as little memory


def _folder() -> Path:
    if named := os.environ.get(CACHE_VARIABLE):
        return Path(named)
    usual = os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME")
    return Path(usual or Path.home() / ".cache", "drive-train-configurator")


def _key(data_key: object) -> str:
    versions = (__version__, sys.version, np.__version__, pydantic.VERSION, yaml.__version__)
    return hashlib.sha256(ascii((data_key, _code().digest, versions)).encode()).hexdigest()


@cache
def _code() -> FileState:
    """The whole package, since a list of the modules that matter would one day miss one."""
    return FileState.of({str(path): path for path in _PACKAGE.rglob("*.py")})


def _is_code_newer_than_its_import() -> bool:
    """After an upgrade under a running program, the key may be that of other code than is running."""
    return any(_IMPORTED_NS < stamp.modified_ns <= time.time_ns() for stamp in _code().stamps.values())


def _seal(path: Path, packed: bytes | memoryview) -> bytes:
    seal = hashlib.sha256(path.name.encode())
    seal.update(packed)
    return seal.digest()


def _read(path: Path) -> memoryview | None:
    """Returns the pickle in a snapshot, or None unless it is as this user wrote it under this name."""
    try:
        contents = memoryview(read_private(path))
    except OSError:
        return None
    seal, packed = contents[:_SEAL_BYTES], contents[_SEAL_BYTES:]
    if seal != _seal(path, packed):
        return None
    with suppress(OSError):
        os.utime(path)  # the least recently used goes first
    return packed


def _make_room(folder: Path, shelf: Shelf) -> None:
    """Deletes the snapshots that the shelf has no room for. Drafts that a killed process left count among them."""
    snapshots = sorted(folder.glob(f"{shelf}-{'[0-9a-f]' * 64}.*"), key=os.path.getmtime, reverse=True)
    total_bytes = 0
    for count, path in enumerate(snapshots, 1):
        total_bytes += path.stat().st_size
        if count > MOST_ON_A_SHELF or total_bytes > MOST_BYTES_ON_A_SHELF:
            path.unlink()
