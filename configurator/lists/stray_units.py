"""Units that a list states away from its headings: in a column of their own, or in a title or a note."""

import re
from collections.abc import Iterable, Sequence

from configurator.files.grid import Row
from configurator.lists.columns import Column
from configurator.lists.heading_words import KEEP
from configurator.lists.headings import meaning_of
from configurator.quantities.units import as_kind, find_unit, is_bare_ton, known_unit
from configurator.scenario.kinds import Number
from configurator.scenario.model import KEYS

_HEADS_UNITS = re.compile(
    r"(?i)(.*?)[\s_(]*\b(?:units?|uom|u/m|unit of measure(?:ment)?)\)?(?: \(column \d+\))?|\(column \d+\)"
)
_NAMES_A_UNIT = re.compile(r"(?i)\bin (?=(\S+?)(?:[ ]([^\s,;.]+))?(?:[,;.)]?(?:\s|$)))")


def _symbol(column: Column) -> str:
    kind = KEYS[column.meaning.key].kind if column.meaning.key in KEYS else None
    return kind.unit if isinstance(kind, Number) else ""


def _measures(spelling: str, column: Column) -> bool:
    unit = find_unit(spelling)
    return bool(unit and _symbol(column) and as_kind(unit, known_unit(_symbol(column)).kind))


def units_beside(columns: Sequence[Column], cells: Sequence[str]) -> dict[str, str]:
    """Returns, by key, the unit that a column of units gives a figure of this row."""
    units: dict[str, str] = {}
    for number, (column, text) in enumerate(zip(columns, cells, strict=False)):
        heads = _HEADS_UNITS.fullmatch(column.heading) if column.meaning.key == KEEP else None
        if heads and (find_unit(text) or is_bare_ton(text)):
            named = [other for other in columns if heads[1] and _key_word(heads[1]) in other.heading.casefold()]
            beside = [other for other in (*named, *columns[max(0, number - 1) : number + 2]) if _symbol(other)]
            fitting = [other for other in beside if _measures(text, other)] or beside
            units |= {other.meaning.key: text for other in fitting[:1]}
    return units


def _key_word(words: str) -> str:
    return words.casefold() if meaning_of(words).key != KEEP else words.casefold().rpartition(" ")[2]


def holds_units(heading: str) -> bool:
    """Returns whether a column that is no key's may give the unit of the figure beside it."""
    return bool(_HEADS_UNITS.fullmatch(heading)) and not heading.startswith("(")


def doubts_from_notes(columns: Sequence[Column], notes: Iterable[Row]) -> dict[str, str]:
    """Returns, by key, why a bare number is doubtful: its heading has no unit, and a note names another than ours."""
    doubts = {}
    for row in notes:
        for first, second in _NAMES_A_UNIT.findall(" ".join(row.cells)[:2000]):
            spelling = f"{first} {second}" if find_unit(f"{first} {second}") else first
            for column in columns:
                is_other = _measures(spelling, column) and find_unit(spelling) != known_unit(_symbol(column))
                if is_other and not column.meaning.unit:
                    doubts[column.meaning.key] = f'row {row.place.line} speaks of {spelling}, but "{column.heading}"'
    return doubts
