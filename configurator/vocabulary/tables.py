"""Reading the vocabulary's tables: the shipped ones, and a user's folder that adds to them."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from configurator.errors import Place, error_at, listed, quoted
from configurator.files.folders import visible_children
from configurator.files.sheets import Sheet
from configurator.vocabulary.phrases import Language, words_in

ENGLISH = "en"  # which is read beside every other language
_OF_PHRASES = ("headings", "machines", "marks", "remarks", "units")
_HEADINGS = {
    **dict.fromkeys(_OF_PHRASES, ("means", "words")),
    "values": ("under", "means", "words"),
    "columns": ("terms", "means"),
    "kinds-of-machine": ("kind", "taken for"),
    "languages": ("language",),
}


class Entry(NamedTuple):
    phrases: list[str]
    means: str
    place: Place


class ColumnRule(NamedTuple):
    """A row of columns.csv. A heading meets it if it has one of the alternatives for each of its terms."""

    terms: list[frozenset[str]]
    means: str
    is_weak: bool
    say: str
    place: Place


@dataclass(eq=False)
class Tables:
    languages: dict[str, Language] = field(default_factory=dict)
    # By table and language. Values have a table for each thing that they stand under, such as "values: drive".
    entries: dict[tuple[str, str], list[Entry]] = field(default_factory=lambda: defaultdict(list))
    column_rules: list[ColumnRule] = field(default_factory=list)
    kinds_of_machine: dict[str, str] = field(default_factory=dict)


def table_files(folder: Path) -> list[Path]:
    """Returns the tables in a folder. A CSV file under another name is an error, since it would not be read."""
    if not folder.is_dir():
        raise error_at(str(folder), "is not a folder. Name the folder that holds your tables of words.")
    files = [path for path in visible_children(folder) if path.suffix.lower() == ".csv"]
    names = listed(f"{name}.csv" for name in sorted(_HEADINGS))
    if stray := [path for path in files if path.stem.lower() not in _HEADINGS]:
        raise error_at(str(stray[0]), f"is no table of the vocabulary. Name it {names}.")
    if not files:
        raise error_at(str(folder), f"holds no table of words. Add {names}.")
    return files


def read_tables(folders: Sequence[Path]) -> Tables:
    """Returns the tables of these folders together. What a later folder says goes before the earlier."""
    tables = Tables()
    for folder in folders:
        rules = []
        for path in table_files(folder):
            name = path.stem.lower()
            for cells, place in _rows(path, _HEADINGS[name]):
                if name == "languages":
                    tables.languages[cells["language"]] = _language(cells)
                elif name == "columns":
                    terms = [frozenset(map(str.strip, term.split("|"))) for term in cells["terms"].split("+")]
                    rules.append(ColumnRule(terms, cells["means"], cells["rank"] == "weak", cells["say"], place))
                elif name == "kinds-of-machine":
                    tables.kinds_of_machine[cells["kind"]] = cells["taken for"]
                else:
                    table = f"values: {cells['under']}" if name == "values" else name
                    entry = Entry(_items(cells["words"]), cells["means"], place)
                    tables.entries[table, cells["language"] or ENGLISH].append(entry)
        tables.column_rules[:0] = rules
    for _, code in tables.entries:
        tables.languages.setdefault(code, Language(code, code))
    return tables


def _rows(path: Path, needed: Sequence[str]) -> Iterator[tuple[dict[str, str], Place]]:
    rows = Sheet(path).rows()
    header = next(rows, None)
    names = [cell.casefold() for cell in header.cells] if header else []
    if not set(needed) <= set(names):
        raise error_at(Place(str(path), 1), f"needs the headings {listed(map(quoted, needed), 'and')}.")
    for row in rows:
        cells = defaultdict(str, zip(names, row.cells, strict=False))
        if len(row.cells) > len(names) or not all(cells[name] for name in needed):
            raise error_at(row.place, f"the row needs {listed(needed, 'and')}, and no more cells than headings.")
        yield cells, row.place


def _items(cell: str) -> list[str]:
    return [item.strip() for item in cell.split("|") if item.strip()]


def _language(cells: dict[str, str]) -> Language:
    endings = sorted({"".join(words_in(ending)) for ending in _items(cells["endings"])} - {""})
    return Language(
        cells["language"],
        cells["name"] or cells["language"],
        machine_comes_first=cells["machine comes"] == "first",
        joins_words=cells["joins words"] == "yes",
        endings=tuple(sorted(endings, key=len, reverse=True)),
        code_pages=tuple(_items(cells["code pages"])),
    )
