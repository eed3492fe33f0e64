"""A catalogue's CSV tables as cells: one figure each, with its keys and its source."""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from itertools import dropwhile
from pathlib import Path
from typing import NamedTuple

from configurator.catalog import figures
from configurator.catalog.figures import KEY_NAMES, Status, column_name
from configurator.catalog.manifest import TableSpec
from configurator.errors import BadValueError, Faults, Place, error_at, located, quoted
from configurator.files.sheets import Sheet
from configurator.quantities.numbers import Mark
from configurator.quantities.quantity import read_quantity, split_heading, unit_for
from configurator.quantities.units import known_unit
from configurator.spelling import suggestion

REMARKS = ("note", "notes", "remark", "remarks", "comment", "comments", "description")  # columns that are not read
DASHES = ("-", "–", "—")
UNKNOWN = "?"
_WHOLE, _PLAIN = re.compile("[0-9]{1,12}"), re.compile(r"[0-9]{1,12}(\.[0-9]{1,12})?")

Atom = str | int | float


class PaddedSize(int):
    """A size such as 063, which counts as its number and is written with its zero."""

    text: str

    def __new__(cls, text: str) -> "PaddedSize":
        size = super().__new__(cls, text)
        size.text = str(text)
        return size

    def __str__(self) -> str:
        return self.text


class Band(NamedTuple):
    low: float
    high: float


# None holds for every value of the key.
KeyValue = Atom | Band | frozenset[Atom] | None
# Positions in a cell's keys, which follow KEY_NAMES.
SIZE, RATIO, RPM = (KEY_NAMES.index(name) for name in ("size", "ratio", "rpm"))
UNIT_KEYS = slice(RATIO + 1)  # series, size and ratio


@dataclass(frozen=True)
class Heading:
    figure: str
    unit: str  # as written
    wanted: str  # the unit that rules see
    scale: float
    table: TableSpec
    mark: Mark


@dataclass(slots=True)
class Cell:
    heading: Heading
    keys: tuple[KeyValue, ...]
    place: Place
    printed: str
    value: float | str | None  # None is a dash, NaN is not published
    used: str = ""  # with `reason`, where an erratum corrects or accepts the printed value
    reason: str = ""

    @property
    def status(self) -> Status:
        """Returns "corrected" if an erratum changes the value, and otherwise the status of the cell's table."""
        return "corrected" if self.reason and self.used != self.printed else self.heading.table.status

    @property
    def label(self) -> str:
        """Returns the cell's keys in words, such as "series A, size 4"."""
        return ", ".join(f"{name} {key_text(key)}" for name, key in zip(KEY_NAMES, self.keys, strict=True) if key)

    @property
    def rounding(self) -> float:
        """Returns half of the last digit printed, in the unit of `value`."""
        digits = re.search(r"[.,](\d+)", self.used or self.printed)
        return 0.5 * self.heading.scale / 10.0 ** (len(digits[1]) if digits else 0)


def key_text(key: KeyValue) -> str:
    """Returns a key as a table would spell it."""
    if isinstance(key, Band):
        return f"{key.low:g}..{key.high:g}"
    if isinstance(key, frozenset):
        return "|".join(sorted(map(key_text, key)))
    if key is None:
        return ""
    return f"{key:.12g}" if isinstance(key, float) else str(key)


@lru_cache(maxsize=4096)
def read_key(name: str, text: str, mark: Mark = None) -> KeyValue:
    """Returns the value, band or set of values that a key's text names, or None if it is blank."""
    if not text:
        return None
    if "|" in text:
        return frozenset(_atom(name, item.strip(), mark) for item in text.split("|"))
    if ".." in text and name in ("size", "ratio"):
        low, _, high = text.partition("..")
        return Band(read_quantity(low, mark=mark), read_quantity(high, mark=mark))
    return _atom(name, text, mark)


def _atom(name: str, text: str, mark: Mark) -> Atom:
    if name in ("ratio", "rpm"):
        unit, bounds = ("rpm", (10, math.inf)) if name == "rpm" else ("", (0, math.inf))
        if (number := read_quantity(re.sub(r"^i ?= ?| ?: ?0?1(:00)?$", "", text), unit, mark=mark, bounds=bounds)) <= 0:
            raise BadValueError("but it must be more than zero.")
        return number
    if name in ("cooling", "output"):
        text = re.sub(r"\W+", "_", text.casefold())
        if name == "cooling" and text not in figures.COOLINGS:
            raise BadValueError(f"which is not known. {suggestion(text, figures.COOLINGS)}")
    whole = re.fullmatch("([0-9]{1,9})([.,]0)?", text)
    if not whole or name != "size":
        return text
    return PaddedSize(whole[1]) if whole[1].startswith("0") else int(whole[1])


def read_value(text: str, heading: Heading) -> float | str | None:
    """Returns a cell's value in the unit that rules see: None for a dash, and NaN if it is not published."""
    if text in DASHES or text.casefold() == "on request":
        return None
    if text == UNKNOWN:
        return math.nan
    if heading.wanted == figures.TEXT:
        word = re.sub(r"\W+", "_", text.casefold())
        if word not in figures.LAYOUTS:
            raise BadValueError(f"which is not known. {suggestion(word, figures.LAYOUTS)}")
        return word
    if (_WHOLE if heading.mark else _PLAIN).fullmatch(text):  # most cells, and much quicker
        value = float(text) * heading.scale
    else:
        value = read_quantity(text, heading.wanted, default_unit=heading.unit, mark=heading.mark)
    if value < 0 or (value == 0 and heading.figure not in figures.MAY_BE_ZERO):
        raise BadValueError("but it must be more than zero. Write - for not offered, or ? for not published.")
    if heading.figure == "efficiency" and value <= 1 and "%" not in text:
        value = round(value * 100, 9)
    if heading.figure == "efficiency" and not 5 <= value <= 100:
        raise BadValueError("but it must lie between 5 and 100 %.")
    if value > (1e6 if heading.wanted in ("kg", "kW") else 1e9):
        raise BadValueError("which is beyond any drive. Check the figure and its unit.")
    return value


def read_heading(text: str, table: TableSpec, units: Mapping[str, str], mark: Mark) -> Heading:
    """Returns the figure that a column holds, and the scale from its unit to the one that rules see."""
    name, unit = split_heading(text)
    name = column_name(name)
    if name not in units:
        raise BadValueError(f"is not a figure of this kind of part. {suggestion(name, [*units, *KEY_NAMES])}")
    wanted = units[name]
    if table.status == "estimated" and name not in figures.MAY_BE_ESTIMATED:
        raise BadValueError("is marked estimated, but a rating that protects the machine is never estimated.")
    if wanted == figures.TEXT or not (unit or wanted):
        return Heading(name, "", wanted, 1.0, table, mark)
    if not unit:
        raise BadValueError(f"has no unit. Add the one that its figures are in, in brackets as in [{wanted}].")
    if not wanted and name not in figures.PLAIN_NUMBERS:
        raise BadValueError(f'has a unit, but is declared without one. Declare it as "{name} [{unit}]" under figures.')
    try:
        scale = unit_for(unit, wanted).size / known_unit(wanted).size
    except BadValueError as error:
        raise BadValueError(f"is in {quoted(unit)}, {error}") from None
    return Heading(name, unit, wanted, scale, table, mark)


def read_table(path: Path, table: TableSpec, units: Mapping[str, str], faults: Faults) -> Iterator[Cell]:
    """Yields a cell for each filled figure of a table, and adds what is wrong with the others to `faults`."""
    sheet = Sheet(path)
    rows = list(dropwhile(lambda row: sum(map(bool, row.cells)) < 2, sheet.rows()))  # past a title
    if not rows:
        raise error_at(str(path), "is empty. Give it a heading row and figures.")
    mark, header = sheet.decimal_mark(), rows[0]
    names = [column_name(text) for text in header.cells]
    if len(set(names)) < len(names):
        raise error_at(header.place, "two columns have the same heading. Keep one of them.")
    columns: list[tuple[int, Heading, KeyValue]] = []
    for index, text in enumerate(header.cells):
        if names[index] not in (*KEY_NAMES, *REMARKS):
            with faults.gathering(), located(header.place, quoted(table.figure or text)):
                heading = read_heading(table.figure or text, table, units, mark)
                with located(header.place, f"{table.across} is {quoted(text)},"):
                    columns.append((index, heading, read_key(table.across, text, mark) if table.across else None))
    across = KEY_NAMES.index(table.across) if table.across else None
    for row in rows[1:]:
        with faults.gathering():
            if len(row.cells) > len(names):
                raise error_at(row.place, f"the row has {len(row.cells)} cells under {len(names)} headings.")
            keys = row_keys({**table.where, **dict(zip(names, row.cells, strict=False))}, row.place, mark)
            for index, heading, key in columns:
                if index < len(row.cells) and (text := row.cells[index]):
                    cell_keys = keys if across is None else (*keys[:across], key, *keys[across + 1 :])
                    try:
                        yield Cell(heading, cell_keys, row.place, text, read_value(text, heading))
                    except BadValueError as error:
                        faults.add(row.place, f"{heading.figure} is {quoted(text)}, {error}")


def row_keys(texts: Mapping[str, str], place: Place, mark: Mark) -> tuple[KeyValue, ...]:
    """Returns a row's keys in the order of KEY_NAMES."""
    keys = []
    for name in KEY_NAMES:
        try:
            keys.append(read_key(name, texts.get(name, ""), mark))
        except BadValueError as error:
            raise error_at(place, f"{name} is {quoted(texts[name])}, {error}") from None
    return tuple(keys)
