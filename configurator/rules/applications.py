"""One list of applications over all makers' tables."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path

from configurator.catalog.figures import column_name
from configurator.errors import Faults, Place, error_at, quoted
from configurator.files.sheets import Sheet
from configurator.scenario.kinds import folded

FILE = "applications.csv"


@dataclass(frozen=True)
class Applications:
    columns: tuple[str, ...]  # rules read them as application.<column>
    rows: Mapping[str, Mapping[str, str]]
    places: Mapping[tuple[str, str], Place]
    words: Mapping[str, str]
    aliases: Mapping[str, list[str]]


def load_applications(paths: Iterable[Path]) -> Applications:
    """Returns the applications of all the files. A later file adds applications, and columns to those that exist."""
    faults = Faults()
    columns: dict[str, None] = {}
    rows: dict[str, dict[str, str]] = {}
    places: dict[tuple[str, str], Place] = {}
    words: dict[str, str] = {}
    aliases: dict[str, list[str]] = {}
    for path in paths:
        lines = Sheet(path).rows()
        header = next(lines, None)
        names = [column_name(text) for text in header.cells] if header else []
        if "name" not in names:
            raise error_at(Place(str(path), 1), "needs a column headed name.")
        columns |= dict.fromkeys(name for name in names if name not in ("name", "aliases"))
        for line in lines:
            cells = {name: text for name, text in zip(names, line.cells, strict=False) if text}
            if len(line.cells) > len(names) or "name" not in cells:
                faults.add(line.place, "the row needs a name, and no more cells than there are headings.")
                continue
            written = cells.pop("name")
            name = words.setdefault(folded(written), written)
            for alias in filter(str.strip, cells.pop("aliases", "").split("|")):
                aliases.setdefault(name, []).append(alias.strip())
                if words.setdefault(folded(alias), name) != name:
                    faults.add(line.place, f"{quoted(alias)} already means {quoted(words[folded(alias)])}.")
            for column, text in cells.items():
                if rows.setdefault(name, {}).setdefault(column, text) != text:
                    faults.add(line.place, f"{quoted(name)} already has its {column} at {places[name, column]}.")
                places.setdefault((name, column), line.place)
            rows.setdefault(name, {})
    faults.raise_any()
    plurals = {f"{word}s": name for word, name in words.items()}
    return Applications(tuple(columns), rows, places, plurals | words, aliases)
