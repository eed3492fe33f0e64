"""Which rows under the headings are drives, and which are titles, totals, notes, tanks and the like."""

import re
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from configurator.files.grid import Row
from configurator.files.sheets import Sheet
from configurator.lists import roles
from configurator.lists.blanks import is_blank, is_ditto, is_pending
from configurator.lists.column import Column
from configurator.lists.heading_rows import HeadingRows, heads_anew
from configurator.lists.machines import NO_DRIVE, Found, MachineFinder
from configurator.lists.motor_figures import is_motor_speed
from configurator.vocabulary.lexicon import Lexicon

NOTE, NEW_HEADINGS = "a title, a note or a total", "further headings"
_FIGURE = re.compile(r"(?!\d{4}-\d\d-\d\d)[\W_]{0,3}\d|#")
_SECTION_NUMBER = re.compile(r"[\d.)]{1,5}|[A-Z]{1,3}[.)]?|[一二三四五六七八九十]、?")
_BEFORE_FIGURES = re.compile(r",|\s\S*\d")
_MAY_BE_NONE = (roles.NAME, "require.brake", "require.backstop", "require.couplings", "require.cooling")
_OF_A_PROCESS = ("load.moving_mass", "load.impeller_diameter")


class ListRow(NamedTuple):
    row: Row  # as it is written
    cells: tuple[str, ...]  # one for each column, with ditto marks resolved and dashes empty
    machine: Found = Found()
    passed_over_as: str = ""  # nothing for a drive


class RowSorter:
    def __init__(
        self, columns: Sequence[Column], lexicon: Lexicon, finder: MachineFinder, shared_keys: Collection[str]
    ) -> None:
        """`shared_keys` are those of the defaults, which every row has."""
        self._columns, self._lexicon, self._finder, self._shared = columns, lexicon, finder, shared_keys
        self._figures = [
            column.number for column in columns if roles.is_figure(column.key) and column.key != roles.OWN_MASS
        ]
        self._naming = [column for column in columns if column.key in (roles.DESCRIPTION, "load.application")]

    def rows_below(self, sheet: Sheet, headings: HeadingRows) -> Iterator[ListRow]:
        """Yields each row under the headings. A driven machine that lacks its figures is a drive all the same."""
        repeated, in_notes, above = {row.cells for row in headings.rows}, False, tuple[str, ...]()
        for row in sheet.rows():
            if (row.place.line or 0) <= headings.last_line or row.cells in repeated:
                continue
            cells = self._resolved(row, () if row.follows_left_out else above)
            filled = [cell for cell in row.cells if not is_blank(cell, self._lexicon)] or [""]
            figures = sum(bool(_FIGURE.match(cells[number])) for number in self._figures)
            in_notes = figures < 2 and (in_notes or self._lexicon.is_marked(filled[0], "notes"))
            if heads_anew(self._figures, row, self._lexicon):
                yield ListRow(row, cells, passed_over_as=NEW_HEADINGS)
            elif in_notes or self._is_note(filled, figures, cells):
                yield ListRow(row, cells, passed_over_as=NOTE)
            else:
                above, machine = cells, self._machine(cells)
                yield ListRow(row, cells, machine, self._why_no_drive(cells, machine))

    def _resolved(self, row: Row, above: Sequence[str]) -> tuple[str, ...]:
        """A ditto mark with nothing above it stays, and so cannot be read."""
        cells = []
        for number in range(len(self._columns)):
            text = row.cells[number] if number < len(row.cells) else ""
            if text and is_ditto(text, self._lexicon) and above and above[number]:
                text = above[number]
            elif self._columns[number] in self._naming and above:
                text = self._with_the_machine_above(text, above[number])
            is_a_no = self._columns[number].key in _MAY_BE_NONE and self._lexicon.meanings("values: flag", text)
            cells.append("" if is_blank(text, self._lexicon) and not is_a_no else text)
        return tuple(cells)

    def _with_the_machine_above(self, text: str, above: str) -> str:
        """ "Ditto, 28 m long" takes the machine from above, and none of its figures."""
        first, comma, rest = text.partition(",")
        if not comma or not is_ditto(first, self._lexicon):
            return text
        return f"{_BEFORE_FIGURES.split(above)[0]},{rest}"

    def _is_note(self, filled: Sequence[str], figures: int, cells: Sequence[str]) -> bool:
        if len(filled) < 2:
            return True
        ends = [[piece.meaning for piece in self._lexicon.pieces("marks", text)] or [""] for text in filled[:2]]
        has_speed = self._has(cells, roles.SPEEDS)
        is_summed = any("total" in (marks if not has_speed else (marks[0], marks[-1])) for marks in ends)
        if is_summed and not (has_speed and self._machine(cells).application):
            return True
        if figures < 2 and not has_speed and (ends[0][0] in ("signature", "notes") or filled[0].startswith("*")):
            return True
        is_numbered = len(filled) == 2 and bool(_SECTION_NUMBER.fullmatch(filled[0]))
        return is_numbered and not figures

    def _machine(self, cells: Sequence[str]) -> Found:
        """An application that a column names as a scenario would has the last word."""
        for column in self._naming:
            is_for_that = column.key == "load.application" or column.has("service")
            if is_for_that and cells[column.number] and (name := self._finder.named_exactly(cells[column.number])):
                precise = self._finder.find([cells[other.number] for other in self._naming])
                is_vague = self._finder.find([cells[column.number]]).how
                return precise if is_vague and precise.application and not precise.how else Found(name)
        for is_weak in (False, True):
            texts = [cells[column.number] for column in self._naming if column.meaning.is_weak <= is_weak]
            if (found := self._finder.find(texts)) != Found():
                return found
        return self._finder.find([cells[column.number] for column in self._columns if column.key == roles.NAME])

    def _why_no_drive(self, cells: Sequence[str], machine: Found) -> str:
        remarks = [cells[column.number] for column in self._columns if column.key in (roles.REMARK, *roles.NAMING)]
        if any(self._lexicon.is_marked(text, "cancelled") for text in remarks if text):
            return "cancelled"
        speeds = [cells[column.number] for column in self._columns if column.key in roles.SPEEDS]
        speeds = [text for text in speeds if text and not self._lexicon.is_marked(text, "direct")]
        has_speed = bool(speeds) or any(key in self._shared for key in roles.SPEEDS)
        is_geared = any(not (text.isdecimal() and is_motor_speed(int(text))) for text in speeds)
        if machine.is_no_drive and not is_geared and not self._is_a_vessel_with_a_motor(cells):
            return "no driven machine"
        if "often_direct" in self._finder.facts(machine.application) and not has_speed:
            return "driven direct, with no speed for a gear unit"
        has_size = self._has(cells, (*roles.SIZES_OF_LOAD, *_OF_A_PROCESS))
        is_described = any(text and not is_pending(text, self._lexicon) for text in remarks) and self._naming
        if is_described and not (machine.application or has_speed or has_size):
            return "no machine that is known, and no figures"
        return ""

    def _is_a_vessel_with_a_motor(self, cells: Sequence[str]) -> bool:
        """A tank's motor is that of its agitator, while a heater's rating is its own."""
        texts = [cells[column.number] for column in self._naming]
        nouns = [
            piece for text in texts for piece in self._lexicon.pieces("machines", text) if piece.meaning == NO_DRIVE
        ]
        is_a_vessel = bool(nouns) and all(self._lexicon.is_marked(" ".join(one.words), "vessel") for one in nouns)
        powers = [cells[column.number] for column in self._columns if column.key == "driver.power"]
        return is_a_vessel and any(re.search("[1-9]", text) for text in powers)

    def _has(self, cells: Sequence[str], keys: Collection[str]) -> bool:
        return any(cells[column.number] for column in self._columns if column.key in keys)
