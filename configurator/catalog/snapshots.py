"""The shipped rules and families, kept in the user's cache folder, so that a command need not read every file.

A snapshot is a convenience only. Where none can be read or written, the tables are read as they always can be.
"""

import hashlib
import os
import pickle
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import TypeVar, cast

import numpy as np
import pydantic

Loaded = TypeVar("Loaded")
CACHE_VARIABLE = "CONFIGURATOR_CACHE"
_MOST_KEPT = 4
_READERS = ("catalog", "files", "quantities", "rules", "scenario")  # the packages whose code shapes a snapshot


def cached(data_digest: str, load: Callable[[], Loaded]) -> Loaded:
    """Returns what `load` gives, from the snapshot of these very data and this very code if it exists."""
    try:
        path = _folder() / f"catalog-{_key(data_digest)}.pickle"
    except RuntimeError:  # the user has no home folder
        return load()
    with suppress(Exception):  # a missing or damaged snapshot fails in many ways, and is then written anew
        return cast(Loaded, pickle.loads(path.read_bytes()))
    packed = pickle.dumps(load())
    with suppress(OSError):
        _write(path, packed)
    return cast(Loaded, pickle.loads(packed))


def _folder() -> Path:
    if named := os.environ.get(CACHE_VARIABLE):
        return Path(named)
    usual = os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME")
    return Path(usual or Path.home() / ".cache", "drive-train-configurator")


def _key(data_digest: str) -> str:
    package = Path(__file__).parents[1]
    sources = sorted(path for part in _READERS for path in (package / part).glob("*.py"))
    stamps = [(str(path), path.stat().st_mtime_ns) for path in sources]
    return hashlib.sha256(
        repr((data_digest, stamps, sys.version, np.__version__, pydantic.VERSION)).encode()
    ).hexdigest()


def _write(path: Path, packed: bytes) -> None:
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    draft = path.with_suffix(f".{os.getpid()}.tmp")
    try:
        draft.write_bytes(packed)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
    for old in sorted(path.parent.glob("catalog-*.pickle"), key=os.path.getmtime)[:-_MOST_KEPT]:
        old.unlink()
