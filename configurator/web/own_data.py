"""The catalogues and the price list in use: those that the command named, and those loaded on the page since."""

import tempfile
from itertools import count
from pathlib import Path
from threading import Lock

from configurator.api.catalogs import catalog_import
from configurator.errors import Fault, InputError, Place, error_at
from configurator.library import load_library
from configurator.lists.equipment import LIST_ENDINGS
from configurator.web.requests import Data
from configurator.web.uploads import faults_under, known_ending, without_folder

_MOST_LOADED = 20


class OwnData:
    """What is loaded lasts until the server ends. A file that is at fault leaves the data as it was."""

    def __init__(self, named: Data) -> None:
        load_library(*named)
        self.data, self._named, self._numbers, self._lock = named, named, count(1), Lock()
        self._titles: dict[str, str] = {}  # of what is loaded, by what it replaces
        self._folder: tempfile.TemporaryDirectory[str] | None = None

    def listing(self) -> dict[str, object]:
        """Returns what is loaded, and a version that changes with it."""
        return {"loaded": list(self._titles.values()), "version": load_library(*self.data).version, "faults": []}

    def load_prices(self, content: bytes, ending: str, title: str) -> list[str]:
        """Takes a price list in place of any other, and returns the notes on it."""
        with self._lock, faults_under("prices", path := self._saved("prices", ending, content)):
            data = self.data._replace(prices=path)
            notes = load_library(*data).notes
            self.data, self._titles["prices"] = data, f"Price list: {title}"
            return [without_folder(path, note) for note in notes]

    def load_catalogue(self, content: bytes, ending: str, title: str) -> list[str]:
        """Imports a sheet of parts as `catalog import` does, and returns the warnings."""
        with self._lock, faults_under("catalogue", path := self._saved("catalogue", ending, content)):
            folder = path.with_name(f"own-{len(self.data.catalogs) + 1}")
            if len(self._titles) >= _MOST_LOADED:
                raise error_at("catalogue", f"the page takes {_MOST_LOADED}. Start it with --catalog for more.")
            audit = catalog_import(path, folder, catalogs=self.data.catalogs)
            if audit.open:
                raise InputError(Fault(Place("catalogue"), f"{one.place}: {one.message}") for one in audit.open)
            data = self.data._replace(catalogs=(*self.data.catalogs, folder))
            load_library(*data)
            self.data, self._titles[folder.name] = data, f"Catalogue: {title}"
            return [without_folder(path, warning) for warning in audit.warnings]

    def unload(self) -> None:
        """Goes back to the data that the command named."""
        with self._lock:
            self.data, self._titles = self._named, {}

    def _saved(self, name: str, ending: str, content: bytes) -> Path:
        self._folder = self._folder or tempfile.TemporaryDirectory()
        path = Path(self._folder.name, str(next(self._numbers)), name + known_ending(name, ending, LIST_ENDINGS))
        path.parent.mkdir()
        path.write_bytes(content)
        return path
