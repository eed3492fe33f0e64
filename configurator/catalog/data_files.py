"""Which files the catalogues and rules are read from, under names that are the same on every machine."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from configurator.catalog.manifest import MANIFEST
from configurator.errors import error_at
from configurator.files.folders import visible_children, visible_paths
from configurator.files.sheets import WORKBOOK_ENDINGS

_ENDINGS = (".yaml", ".yml", ".csv", ".tsv", ".txt", *WORKBOOK_ENDINGS)


def family_folders(root: Path) -> list[Path]:
    """Returns the folders at or under `root` that hold a family."""
    if not root.is_dir():
        raise error_at(str(root), 'is not a folder. "configurator catalog import" makes one from a spreadsheet.')
    candidates = [root, *visible_children(root), *visible_paths(root, "catalog/*")]
    found = [folder for folder in candidates if (folder / MANIFEST).is_file()]
    if not found and not (root / "rules").is_dir():
        raise error_at(str(root), f"holds no {MANIFEST} and no rules folder, so it is not a catalogue.")
    return found


def user_files(roots: Sequence[Path], prices: Path | None) -> dict[str, Path]:
    """Returns every file that the user's catalogues and prices can be read from. A catalogue is named by its number."""
    files = {} if prices is None else {price_list_name(prices): prices}
    for number, root in enumerate(roots):
        files |= files_in(root, [*family_folders(root), root / "rules"], str(number))
    return files


def price_list_name(prices: Path) -> str:
    """Returns the name of a price list among the user's files. Only its ending bears on how it is read."""
    return f"prices{prices.suffix}"


def files_in(root: Path, folders: Iterable[Path], root_name: str) -> dict[str, Path]:
    """Returns the data files in these folders, each by its path from `root`, behind the root's name."""
    paths = (path for folder in folders for path in visible_paths(folder, "**/*") if path.suffix.lower() in _ENDINGS)
    return {"/".join((root_name, *path.parts[len(root.parts) :])): path for path in paths}
