"""The user's catalogues and prices, packed so that a worker on another machine loads the same library."""

import tempfile
import threading
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from configurator.catalog.data_files import price_list_name, user_files
from configurator.errors import error_at
from configurator.library import Library, load_library
from configurator.lists.equipment import Drive
from configurator.lists.rows import Finished, RowOptions, finish
from configurator.version import __version__

_loaded: dict[str, Library] = {}
_loading = threading.Lock()


@dataclass(frozen=True)
class Bundle:
    program: str
    data: str
    folders: int
    prices: str | None
    files: tuple[tuple[str, bytes], ...]

    @classmethod
    def of(cls, library: Library, catalogs: Sequence[Path], prices: Path | None) -> "Bundle":
        """Returns a bundle of the user's files that the library was loaded from."""
        files = [(name, path.read_bytes()) for name, path in user_files(catalogs, prices).items()]
        price_name = None if prices is None else price_list_name(prices)
        return cls(__version__, library.version, len(catalogs), price_name, tuple(files))

    def itself(self) -> "Bundle":
        """Returns the bundle; as a cluster task, this puts it on a worker for other tasks to share."""
        return self

    def library(self) -> Library:
        """Returns the library that the bundle holds, which is loaded once in each process."""
        with _loading:
            if self.data not in _loaded:
                library = self._unpacked()
                if (__version__, library.version) != (self.program, self.data):
                    raise error_at(
                        "batch", "a worker has another version of the program or its data. Install this one."
                    )
                _loaded.clear()
                _loaded[self.data] = library
            return _loaded[self.data]

    def _unpacked(self) -> Library:
        with tempfile.TemporaryDirectory() as name:
            for relative, content in self.files:
                Path(name, relative).parent.mkdir(parents=True, exist_ok=True)
                Path(name, relative).write_bytes(content)
            folders = [Path(name, str(number)) for number in range(self.folders)]
            return load_library(folders, None if self.prices is None else Path(name, self.prices), is_temporary=True)


def finish_with(bundle: Bundle, drives: Sequence[Drive], options: RowOptions) -> list[Finished]:
    """Solves the drives with the bundle's library, and returns their finished rows."""
    return finish(bundle.library(), drives, options)
