"""Finding an equipment list's heading row, and settling how each column is read."""

import re
from collections.abc import Mapping, Sequence
from difflib import get_close_matches
from itertools import islice
from typing import NamedTuple

from configurator.errors import Faults, error_at, listed, located, quoted
from configurator.files.sheets import Row, Sheet
from configurator.lists.headings import KEEP, KNOWN_HEADINGS, QUANTITY, Meaning, meaning_of, split_unit
from configurator.quantities.quantity import unit_for
from configurator.quantities.units import find_unit
from configurator.scenario.draft import key_name, unknown_key
from configurator.scenario.kinds import Money, Number, folded
from configurator.scenario.model import KEYS, SECTIONS

_TITLE_ROWS = 50


class Column(NamedTuple):
    heading: str  # unique within the list
    meaning: Meaning

    def __str__(self) -> str:
        key, unit = self.meaning.key, self.meaning.unit
        if key == KEEP:
            near = get_close_matches(split_unit(self.heading)[0].casefold()[:60], KNOWN_HEADINGS, n=1, cutoff=0.75)
            return "kept, not read" + "".join(f" (is it {quoted(word)}? see --column)" for word in near)
        unit = (unit or KEYS[key].kind.unit) if key in KEYS else ""
        return f"{key}, in {unit} unless a cell says otherwise" if unit else key


class Layout(NamedTuple):
    header: Row
    first_row: int  # the number after which the drives begin
    columns: list[Column]


def read_overrides(overrides: Mapping[str, str]) -> dict[str, Meaning]:
    """Returns what --column says of each folded heading. The key may carry a unit: "driver.power [hp]"."""
    meanings = {}
    for heading, target in overrides.items():
        written, unit = split_unit(target) if key_name(target) not in KEYS else (target, "")
        key = {"ignore": KEEP, "": KEEP, "qty": QUANTITY}.get(key_name(written), key_name(written))
        if key not in (*KEYS, KEEP, QUANTITY):
            raise error_at("--column", unknown_key(key))
        meanings[folded(heading)] = Meaning(key, unit)
    return meanings


def _meaning(heading: str, overrides: Mapping[str, Meaning]) -> Meaning:
    words, unit = split_unit(heading)
    if (given := overrides.get(folded(heading)) or overrides.get(folded(words))) is None:
        return meaning_of(heading)
    return given._replace(unit=given.unit or unit)


def find_layout(sheet: Sheet, overrides: Mapping[str, Meaning]) -> Layout:
    """Returns the heading row, where the drives begin, and how each column is read."""
    rows = list(islice(sheet.rows(), _TITLE_ROWS))
    scores = [len({_meaning(cell, overrides).key for cell in row.cells} - {KEEP}) for row in rows]
    if max(scores, default=0) < 2:
        example = '"Tag", "Application", "Absorbed power (kW)" and "Output RPM"'
        raise error_at(str(sheet.path), f"has no row of headings that is understood. Use {example}, or --column.")
    position = scores.index(max(scores))
    header, below = rows[position], rows[position + 1 : position + 2]
    headings, last = [" ".join(cell.split()) for cell in header.cells], header
    if below and _is_unit_row(below[0]) and len(below[0].cells) <= len(headings):
        for number, unit in enumerate(below[0].cells):
            spelling = unit.strip("[]()")
            if find_unit(spelling):
                headings[number] += f" ({spelling})"
        last = below[0]
    meanings = _settled(headings, [_meaning(heading, overrides) for heading in headings], header)
    names = [
        heading if heading and heading not in headings[:number] else f"{heading} (column {number + 1})".strip()
        for number, heading in enumerate(headings)
    ]
    return Layout(header, last.place.line or 0, [Column(*pair) for pair in zip(names, meanings, strict=True)])


def _is_unit_row(row: Row) -> bool:
    filled = [cell.strip("[]()") for cell in row.cells if cell.strip("[]()-")]
    return all(find_unit(cell) for cell in filled)


def _settled(headings: Sequence[str], meanings: list[Meaning], header: Row) -> list[Meaning]:
    faults = Faults()
    plain = [meaning.key for meaning in meanings if not meaning.weak]
    if "name" in plain and (named := [n for n, heading in enumerate(headings) if folded(heading) == "name"]):
        meanings[named[0]] = meanings[named[0]]._replace(weak=plain.count("name") > 1)  # beside a tag, it is prose
    for number, (heading, meaning) in enumerate(zip(headings, meanings, strict=True)):
        option = f'--column "{heading}='
        same = [n for n, other in enumerate(meanings) if other.key == meaning.key and n != number]
        rivals = [n for n in same if (meanings[n].weak, n) < (meaning.weak, number)] if meaning.key != KEEP else []
        if meaning.choices:
            fix = f'Say which with {option}KEY", or {option}{KEEP}" to leave it unread'
            faults.add(
                header.place,
                f"{quoted(heading)} is ambiguous: it may be {listed([*meaning.choices, 'neither'])}. {fix}.",
            )
        elif rivals and meaning.weak and not isinstance(KEYS[meaning.key].kind, Number):
            meanings[number] = Meaning()
        elif rivals:
            both = f"{quoted(headings[rivals[0]])} and {quoted(heading)} both read as {meaning.key}"
            faults.add(header.place, f'{both}. Give one another key, or leave it unread with {option}{KEEP}".')
        elif meaning.key == KEEP and not meaning.unit and re.fullmatch(rf"(?:{'|'.join(SECTIONS)})\.[\w.]+", heading):
            faults.add(header.place, unknown_key(key_name(heading)))
        elif meaning.unit and meaning.key in KEYS:
            kind = KEYS[meaning.key].kind
            if not isinstance(kind, Number) or meaning.unit in ("-", "–", ":1"):
                meanings[number] = meaning._replace(unit="")
            elif not isinstance(kind, Money):
                with faults.gathering(), located(header.place, f"{quoted(heading)} is in {quoted(meaning.unit)},"):
                    unit_for(meaning.unit, kind.unit)
    faults.raise_any()
    return meanings
