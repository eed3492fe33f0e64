"""Finding an equipment list's heading row, and settling how each column is read."""

import re
from collections.abc import Mapping, Sequence
from itertools import islice
from typing import NamedTuple

from configurator.errors import Faults, error_at, listed, located, quoted
from configurator.files.grid import Row
from configurator.files.sheets import Sheet
from configurator.files.workbooks import TOP_ROWS
from configurator.lists.heading_rows import HeadingRows, find_heading_rows
from configurator.lists.heading_words import KEEP, KNOWN_HEADINGS, LEAST_SPEED, QUANTITY
from configurator.lists.headings import Meaning, may_matter, meaning_of_parts, split_unit
from configurator.quantities.quantity import unit_for
from configurator.quantities.units import find_unit, known_unit
from configurator.scenario.draft import key_name, unknown_key
from configurator.scenario.kinds import Money, Number, folded
from configurator.scenario.model import KEYS, SECTIONS
from configurator.scenario.special_numbers import DutyCycle, TorqueOrShare
from configurator.spelling import slips

_SIZES_OF_LOAD = ("load.power", "load.torque", "load.force", "load.lifted_mass", "driver.power")


class Column(NamedTuple):
    heading: str  # unique within the list
    meaning: Meaning
    is_overlooked: bool = False  # it is not read, though it looks as if it bears on the answer

    @property
    def unit(self) -> str:
        """Returns the unit that a bare figure in the column is read in."""
        key = self.meaning.key
        return (self.meaning.unit or KEYS[key].kind.unit) if key in KEYS else ""

    def __str__(self) -> str:
        key, unit = self.meaning.key, self.unit
        if key == KEEP:
            near = slips(split_unit(self.heading)[0], KNOWN_HEADINGS)[:1]
            return "kept, not read" + "".join(f" (is it {quoted(word)}? see --column)" for word in near)
        return f"{key}, in {unit} unless a cell says otherwise" if unit else key


class Layout(NamedTuple):
    heading_rows: HeadingRows
    columns: list[Column]

    @property
    def header(self) -> Row:
        """Returns the row that holds most of the headings."""
        return self.heading_rows.titles


def read_overrides(overrides: Mapping[str, str]) -> dict[str, Meaning]:
    """Returns what --column says of each folded heading. The key may carry a unit: "driver.power [hp]"."""
    meanings = {}
    for heading, target in overrides.items():
        written, unit = split_unit(target) if key_name(target) not in KEYS else (target, "")
        key = {"ignore": KEEP, "": KEEP, "qty": QUANTITY}.get(key_name(written), key_name(written))
        if key not in (*KEYS, KEEP, LEAST_SPEED, QUANTITY):
            raise error_at("--column", unknown_key(key))
        meanings[folded(heading)] = Meaning(key, unit)
    return meanings


def _heading(parts: Sequence[str]) -> str:
    """Returns the headings over a column as one, with a row's unit in brackets."""
    words = list(parts[:1])
    for part in parts[1:]:
        if not find_unit(unit := part.strip("[]() ")):
            words += [part] if unit.strip("-–—") else []
        elif find_unit(unit) != find_unit(split_unit(words[-1])[1]):
            words.append(f"({unit})")
    return " ".join(words)


def _override(parts: Sequence[str], overrides: Mapping[str, Meaning]) -> Meaning | None:
    words, unit = split_unit(_heading(parts))
    given = overrides.get(folded(_heading(parts))) or overrides.get(folded(words))
    return given and given._replace(unit=given.unit or unit)


def _meaning(parts: Sequence[str], overrides: Mapping[str, Meaning]) -> Meaning:
    return _override(parts, overrides) or meaning_of_parts(parts)


def holds_list(rows: Sequence[Row], overrides: Mapping[str, Meaning]) -> bool:
    """Returns whether a sheet's top rows head a list of drives, which a cover sheet's do not."""
    found = find_heading_rows(rows, lambda cell: _meaning([cell], overrides))
    meanings = [_meaning(parts, overrides) for parts in found.parts()] if found else []
    keys = {key for meaning in meanings for key in (meaning.key, *meaning.choices)}
    return bool(keys & {*_SIZES_OF_LOAD, "load.speed"})


def first_reading(sheet: Sheet, overrides: Mapping[str, Meaning]) -> list[tuple[str, str, str]]:
    """Returns each column's heading, key and first value, before any doubt is settled. An ambiguous one has no key.

    Where no heading is understood, the first row of several cells is taken for the headings.
    """
    top = list(islice(sheet.rows(), TOP_ROWS))
    if (found := find_heading_rows(top, lambda cell: _meaning([cell], overrides))) is not None:
        all_parts, last = found.parts(), found.rows[-1]
    elif wide := [row for row in top if sum(map(bool, row.cells)) > 1]:
        all_parts, last = [[cell] for cell in wide[0].cells], wide[0]
    else:
        return []
    below, columns = [row.cells for row in top if row.place > last.place], []
    for number, parts in enumerate(all_parts):
        meaning = _meaning(parts, overrides)
        sample = next((cells[number] for cells in below if number < len(cells) and cells[number]), "")
        columns.append((_heading(parts), "" if meaning.choices else meaning.key, sample))
    return columns


def find_layout(sheet: Sheet, overrides: Mapping[str, Meaning]) -> Layout:
    """Returns the heading rows, and how each column is read."""
    found = find_heading_rows(list(islice(sheet.rows(), TOP_ROWS)), lambda cell: _meaning([cell], overrides))
    if found is None:
        example = '"Tag", "Application", "Absorbed power (kW)" and "Output RPM"'
        raise error_at(str(sheet.path), f"has no row of headings that is understood. Use {example}, or --column.")
    all_parts = found.parts()
    headings = [_heading(parts) for parts in all_parts]
    meanings = _settled(headings, [_meaning(parts, overrides) for parts in all_parts], found.titles)
    columns = []
    for number, (heading, parts, meaning) in enumerate(zip(headings, all_parts, meanings, strict=True)):
        name = heading if heading and heading not in headings[:number] else f"{heading} (column {number + 1})".strip()
        is_unread = meaning.key == KEEP and _override(parts, overrides) is None
        columns.append(Column(name, meaning, is_unread and (may_matter(heading) or "?" in str(Column(name, meaning)))))
    return Layout(found, columns)


def _name_the_drives(headings: Sequence[str], meanings: list[Meaning]) -> None:
    """Settles which column names a drive. Beside a tag a name is prose; without one, the equipment names it."""
    plain = [meaning.key for meaning in meanings if not meaning.weak]
    for number, heading in enumerate(headings):
        if folded(heading) == "name" and meanings[number].key == "name":
            meanings[number] = meanings[number]._replace(weak=plain.count("name") > 1)
        elif folded(heading) in ("equipment", "machine") and meanings[number].weak:
            has_rival = sum(meaning.key == "load.application" for meaning in meanings) > 1
            meanings[number] = Meaning("name", weak=True) if has_rival else meanings[number]._replace(names=True)


def _measures(kind: Number, unit: str) -> str:
    """Returns the unit that a column's unit must be convertible to."""
    if isinstance(kind, DutyCycle) and find_unit(unit) == find_unit("min/h"):
        return "min/h"
    return "%" if isinstance(kind, TorqueOrShare) and unit == "%" else kind.unit


def _settled(headings: Sequence[str], meanings: list[Meaning], header: Row) -> list[Meaning]:
    faults = Faults()
    _name_the_drives(headings, meanings)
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
        elif (
            rivals and meaning.weak and (meaning.key == "load.ratio" or not isinstance(KEYS[meaning.key].kind, Number))
        ):
            meanings[number] = Meaning()
        elif rivals:
            both = f"{quoted(headings[rivals[0]])} and {quoted(heading)} both read as {meaning.key}"
            faults.add(header.place, f'{both}. Give one another key, or leave it unread with {option}{KEEP}".')
        elif meaning.key == KEEP and not meaning.unit and re.fullmatch(rf"(?:{'|'.join(SECTIONS)})\.[\w.]+", heading):
            faults.add(header.place, unknown_key(key_name(heading)))
        elif meaning.unit and meaning.key in KEYS:
            kind = KEYS[meaning.key].kind
            if (
                not isinstance(kind, Number)
                or meaning.unit in ("-", "–", ":1", "i")
                or (kind.unit, meaning.unit) == ("°C", "°")
            ):
                meanings[number] = meaning._replace(unit="")
            elif meaning.prose and not (
                (unit := find_unit(meaning.unit)) and unit.kind == known_unit(kind.unit or "%").kind
            ):
                meanings[number] = Meaning()
            elif not isinstance(kind, Money):
                with faults.gathering(), located(header.place, f"{quoted(heading)} is in {quoted(meaning.unit)},"):
                    unit_for(meaning.unit, _measures(kind, meaning.unit))
    faults.raise_any()
    return meanings
