"""A file that the page sends, under a name of our own and in a folder of its own, which no message shows."""

import os
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from configurator.errors import Fault, InputError, Place, error_at


def known_ending(name: str, ending: str, endings: Sequence[str]) -> str:
    """Returns our own spelling of the ending that a request names, so that nothing of a request is in a path."""
    known = next((one for one in endings if one == ending.lower()), None)
    if known is None:
        raise error_at(name, f"is not of a kind that is read. Save it as {', '.join(endings)}.")
    return known


@contextmanager
def saved(name: str, ending: str, content: bytes) -> Iterator[Path]:
    """Gives the file while it is needed. Faults in it are then placed under `name`."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, f"{name}{ending}")
        path.write_bytes(content)
        with faults_under(name, path):
            yield path


@contextmanager
def faults_under(name: str, path: Path) -> Iterator[None]:
    """Takes a file's folder out of the faults that are raised."""
    try:
        yield
    except InputError as error:
        faults = (Fault(Place(name, one.place.line), without_folder(path, one.message)) for one in error.faults)
        raise InputError(faults) from None


def without_folder(path: Path, text: str) -> str:
    """Returns a message without the folder of a file that it names."""
    return text.replace(f"{path.parent}{os.sep}", "")
