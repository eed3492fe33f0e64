"""Finished rows, kept on disk as they come, so that an interrupted batch can go on."""

import json
import time
from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import islice
from pathlib import Path

from configurator.errors import error_at, listed
from configurator.files.writing import create_like, sync_file, sync_folder, write_errors
from configurator.lists.rows import Finished

_SYNC_INTERVAL_S = 1  # a sync for each row could take longer than solving it


class Journal:
    """The first line says what the run was made from; each further line is one row."""

    def __init__(self, output: Path, fingerprint: Mapping[str, str], *, resume: bool) -> None:
        self.path = output.with_name(f"{output.name}.partial")
        self.count = 0
        with write_errors(self.path):
            self.path.parent.mkdir(parents=True, exist_ok=True)
            kept = self._whole_bytes(fingerprint) if resume and self.path.exists() else 0
            create_like(self.path, output)
            self._file = self.path.open("ab", buffering=0)
            self._file.truncate(kept)
            if not kept:
                self._write(json.dumps(fingerprint))
            self._sync()
            sync_folder(self.path.parent)

    def add(self, row: Finished) -> None:
        """Appends a finished row to the file."""
        with write_errors(self.path):
            self._write(f"{row.summary}\t{row.result}")
            if time.monotonic() - self._synced_at_s >= _SYNC_INTERVAL_S:
                self._sync()
        self.count += 1

    def __iter__(self) -> Iterator[Finished]:
        with write_errors(self.path), self.path.open("rb") as file:
            file.readline()
            for line in islice(file, self.count):
                yield Finished(*line.decode().removesuffix("\n").split("\t"))

    def close(self, *, keep: bool) -> None:
        """Closes the file, and deletes it unless `keep` is set."""
        if keep:
            with suppress(OSError):  # the run is already ending on an error of its own
                self._sync()
        self._file.close()
        if not keep:
            self.path.unlink(missing_ok=True)

    def _sync(self) -> None:
        sync_file(self._file.fileno())
        self._synced_at_s = time.monotonic()

    def _write(self, line: str) -> None:
        data = f"{line}\n".encode()
        while data:
            data = data[self._file.write(data) :]

    def _whole_bytes(self, fingerprint: Mapping[str, str]) -> int:
        """Returns how many bytes of the file are sound. A row that was cut short is done again."""
        with self.path.open("rb") as file:
            first = file.readline()
            try:
                earlier = dict(json.loads(first))
            except (ValueError, TypeError):
                return 0
            if changed := [name for name in fingerprint if earlier.get(name) != fingerprint[name]]:
                problem = f"the {listed(changed, 'and the')} changed since the interrupted run"
                raise error_at(str(self.path), f"{problem}. Run without --resume to start again.")
            size = len(first) if first.endswith(b"\n") else 0
            for line in file:
                if not _is_sound(line):
                    break
                size, self.count = size + len(line), self.count + 1
        return size


def _is_sound(line: bytes) -> bool:
    try:
        summary, result = line.decode().split("\t")
        Finished(summary, result).parsed()
        json.loads(result.strip() or "0")
    except ValueError:
        return False
    return line.endswith(b"\n")
