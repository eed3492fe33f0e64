"""Writing a file so that a failure leaves the earlier one whole."""

import csv
import errno
import os
import re
import stat
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TextIO

from configurator.errors import error_at, listed
from configurator.files.workbook_writing import Cell as Cell
from configurator.files.workbook_writing import Sheets, Table, rows_of, workbook_bytes

SHEET_ENDINGS = (".csv", ".xlsx")
_OWNER_READS_AND_WRITES = stat.S_IRUSR | stat.S_IWUSR
_PLAIN_NUMBER = re.compile(r"[-+]?\d+([.,]\d+)?( ?°[CF])?|-")


@contextmanager
def write_errors(path: Path) -> Iterator[None]:
    """Turns a failure of the disk into an error that names `path`."""
    try:
        yield
    except OSError as error:
        raise error_at(str(path), f"cannot be written: {error.strerror or error}.") from None


def sync_file(descriptor: int) -> None:
    """Waits until the open file is on the disk, where the file system offers that."""
    try:
        os.fsync(descriptor)
    except OSError as error:
        if error.errno not in (errno.EINVAL, errno.ENOTSUP, errno.ENOSYS):
            raise


def sync_folder(folder: Path) -> None:
    """Waits until the folder's list of names is on the disk, where a folder can be opened; on Windows it cannot."""
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def create_like(path: Path, original: Path) -> None:
    """Makes sure of a file that its owner can write, with the group and mode of `original` if that is a file."""
    if not original.is_file():
        path.touch()
        return
    status = original.stat()
    path.touch(_OWNER_READS_AND_WRITES)
    if hasattr(os, "chown"):
        with suppress(OSError):  # only a member may give a file to a group
            os.chown(path, -1, status.st_gid)
    with suppress(OSError):  # a memory stick or a network share may have no modes
        path.chmod(stat.S_IMODE(status.st_mode) | _OWNER_READS_AND_WRITES)


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Gives a draft to write to, which takes the place and mode of `path` only once it is whole and on the disk."""
    if path.is_dir():
        raise error_at(str(path), "is a folder. Name a file to write.")
    with write_errors(path):
        if path.exists() and not path.is_file():  # a pipe or a device is written to, never replaced
            yield path
            return
        target = path.resolve()
        draft = target.with_name(f".{target.name}.{os.getpid()}.tmp")
        target.parent.mkdir(parents=True, exist_ok=True)
        try:
            create_like(draft, target)
            yield draft
            with draft.open("r+b") as file:
                with suppress(OSError):  # there is no earlier file, or no modes
                    draft.chmod(stat.S_IMODE(target.stat().st_mode))
                sync_file(file.fileno())
            draft.replace(target)
            sync_folder(target.parent)
        finally:
            with suppress(OSError):  # Windows deletes no read-only file
                draft.chmod(_OWNER_READS_AND_WRITES)
            draft.unlink(missing_ok=True)


def require_ending(output: Path, endings: Sequence[str] = SHEET_ENDINGS) -> None:
    """Raises an input error unless the file name has one of these endings."""
    if output.suffix.lower() not in endings:
        raise error_at(str(output), f"the ending says what to write. Use {listed(endings)}.")


def refuse_existing(output: Path) -> None:
    """Raises an input error if the output exists already."""
    if output.exists():
        raise error_at(str(output), "exists already, and would be lost. Name another file.")


def refuse_overwriting(output: Path, inputs: Iterable[object]) -> None:
    """Raises an input error if the output is the same file as one of the inputs."""
    for path in inputs:
        if isinstance(path, str | os.PathLike) and output.exists() and Path(path).exists() and output.samefile(path):
            raise error_at(str(output), "is one of the inputs, and would be lost. Name another file to write.")


def write_text(path: Path, text: str) -> None:
    """Writes the text as UTF-8, and replaces an earlier file only once the new one is complete."""
    with replacing(path) as draft:
        draft.write_bytes(text.encode("utf-8", errors="replace"))


def write_csv_rows(file: TextIO, rows: Table) -> None:
    """Writes the rows as CSV in which no text can run as a formula."""
    csv.writer(file, lineterminator="\n").writerows([_defused(cell) for cell in row] for row in rows)


def write_sheets(path: Path, sheets: Sheets) -> None:
    """Writes a workbook of all the sheets, or a CSV file of the first, by the file's ending."""
    with replacing(path) as draft:
        if path.suffix.lower() == ".xlsx":
            draft.write_bytes(workbook_bytes(sheets))
        else:
            with draft.open("w", encoding="utf-8-sig", newline="") as file:  # the mark makes Excel read UTF-8
                write_csv_rows(file, rows_of(next(iter(sheets.values()))))


def _defused(cell: Cell) -> Cell:
    """An apostrophe keeps a spreadsheet from running text as a formula."""
    is_formula = isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@"))
    return f"'{cell}" if is_formula and not _PLAIN_NUMBER.fullmatch(str(cell)) else cell
