"""Units that a list states away from its headings: in a column of their own, or in a title or a note."""

import re
from collections.abc import Iterable, Sequence

from configurator.errors import quoted
from configurator.files.grid import Row
from configurator.lists import roles
from configurator.lists.column import Column
from configurator.lists.heading_units import takes, unit_in
from configurator.quantities.units import find_unit
from configurator.vocabulary.lexicon import Lexicon

_NAMES_A_UNIT = re.compile(r"(?i)\b(?:in|en|em|в) (?=(\S+?)(?:[ ]([^\s,;.]+))?(?:[,;.)]?(?:\s|$)))")
_IMPERIAL = ("lb-in", "lb-ft", "ft", "in", "ft/min", "lb", "lbf", "°F")
_SAME_EVERYWHERE = ("rpm", "h", "/h", "%", "°", "Hz", "s")


def units_beside(columns: Sequence[Column], cells: Sequence[str], lexicon: Lexicon) -> dict[int, str]:
    """Returns, by its column's number, the unit that a column of units gives a figure of this row."""
    units: dict[int, str] = {}
    for column in (column for column in columns if column.key == roles.UNITS and cells[column.number]):
        unit = unit_in(cells[column.number], lexicon) or cells[column.number]
        named = [other for other in columns if other is not column and other.meaning.terms & column.meaning.terms]
        beside = [*named, *columns[max(0, column.number - 1) : column.number + 2]]
        figures = [other for other in beside if roles.unit_of(other.key)]
        fitting = [other for other in figures if takes(other.key, unit)] or figures
        units |= {other.number: unit for other in fitting[:1]}
    return units


def doubtful_units(columns: Sequence[Column], notes: Iterable[Row], lexicon: Lexicon) -> dict[int, str]:
    """Returns, by its number, why a column's bare figures are doubtful: it has no unit, and the list has others."""
    bare = [one for one in columns if not one.meaning.unit and one.unit not in ("", *_SAME_EVERYWHERE)]
    doubts = {}
    if imperial := next((one for one in columns if (u := find_unit(one.meaning.unit)) and u.symbol in _IMPERIAL), None):
        doubts = {one.number: f"{quoted(imperial.heading)} is in US units" for one in bare if not one.is_chosen}
    for row in notes:
        for first, second in _NAMES_A_UNIT.findall(" ".join(row.cells)[:2000]):
            unit = unit_in(f"{first} {second}", lexicon) or unit_in(first, lexicon)
            for column in bare:
                if takes(column.key, unit) and find_unit(unit) != find_unit(column.unit):
                    doubts[column.number] = f"row {row.place.line} speaks of {unit}"
    return doubts
