"""One file's list: how it is laid out, and its rows as drives."""

from collections import deque
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from itertools import takewhile
from pathlib import Path
from typing import NamedTuple

from configurator.errors import Fault, InputError, Place, quoted
from configurator.files.sheets import Sheet
from configurator.library import FilePath, Library
from configurator.lists import roles, row_counts, row_ranges
from configurator.lists.columns import Choices, find_layout, holds_list
from configurator.lists.drive_rows import NEW_HEADINGS, NOTE, ListRow, RowSorter
from configurator.lists.heading_rows import HeadingRows
from configurator.lists.languages import code_page_of
from configurator.lists.machines import MachineFinder
from configurator.lists.masses import read_own_masses
from configurator.lists.neighbours import Context
from configurator.lists.plain_cells import read_features, read_plain, read_setting
from configurator.lists.remarks import ForEveryRow, read_description, read_notes, read_remark, shortened, with_its_note
from configurator.lists.role_cells import READERS
from configurator.lists.row_figures import reconcile
from configurator.lists.row_machine import name_of, read_machine
from configurator.lists.row_reading import Cell, RowReading
from configurator.lists.sizes import figures_in_prose
from configurator.lists.stray_units import doubtful_units, units_beside
from configurator.quantities.numbers import Mark
from configurator.scenario.draft import Draft, KeyText
from configurator.scenario.model import KEYS
from configurator.vocabulary.lexicon import Lexicon


@dataclass(frozen=True)
class Drive:
    draft: Draft
    place: Place
    columns: Mapping[str, str] = field(default_factory=dict)  # the row as it is written, by heading
    notes: tuple[str, ...] = ()  # on the list as a whole
    cautions: tuple[str, ...] = ()  # on how this row was read
    tag: str = ""  # its tag, or else its name; no other drive of the list has the same

    @property
    def quantity(self) -> int:
        """Returns how many of the drive are to be bought. One that cannot be read makes the drive invalid."""
        text = self.draft.texts.get("quantity", "")
        return int(text) if text.isdecimal() and len(text) < 6 else 1


@dataclass(frozen=True)
class ListOptions:
    defaults: FilePath | None = None
    columns: Mapping[str, str] = field(default_factory=dict)
    decimal: Mark = None
    encoding: str | None = None
    sheet: str | None = None
    columns_file: FilePath | None = None
    vocabulary: FilePath | None = None
    quotes: tuple[Path, ...] = ()  # enquiries that makers have filled in, or folders of them


class PassedOver(NamedTuple):
    place: Place
    name: str
    reason: str


class Table:
    def __init__(
        self,
        path: Path,
        options: ListOptions,
        choices: Choices,
        lexicon: Lexicon,
        library: Library,
        shared: Mapping[str, KeyText],
    ) -> None:
        """`shared` are the entries of the defaults. The layout's faults are kept, and raised by `headings`."""
        holds_table = partial(holds_list, choices=choices, lexicon=lexicon)
        self.sheet = Sheet(path, options.encoding, options.sheet, holds_table, partial(code_page_of, lexicon=lexicon))
        context = Context(lexicon, library.vocabulary, self.sheet.decimal_mark(options.decimal))
        self.layout, self._shared = find_layout(self.sheet, choices, context), shared
        self.context = context._replace(lexicon=self.layout.lexicon)
        self._finder = MachineFinder(self.layout.lexicon, library.book.applications)

    @property
    def headings(self) -> HeadingRows:
        """Returns the rows that head the list, or raises what keeps it from being read."""
        if self.layout.faults or self.layout.heading_rows is None:
            raise InputError(self.layout.faults)
        return self.layout.heading_rows

    @cached_property
    def survey(self) -> tuple[int, list[ListRow]]:
        """Returns the number of drives, and the rows that are none."""
        deque(self.sheet.rows(), maxlen=0)  # a list beyond the limit is refused before any row is worked on
        count, others = 0, []
        for row in self._rows():
            count += not row.passed_over_as
            others += [row] if row.passed_over_as else []
        return count, others

    def passed_over(self) -> Iterator[PassedOver]:
        """Yields the rows that are no drives."""
        for row in self.survey[1]:
            names = [row.cells[column.number] for column in self.layout.columns if column.key in roles.NAMING]
            texts = row.row.cells if row.passed_over_as in (NOTE, NEW_HEADINGS) else names
            yield PassedOver(row.row.place, " ".join(filter(None, texts)), row.passed_over_as)

    def __iter__(self) -> Iterator[Drive]:
        titles = list(takewhile(lambda row: row not in self.headings.rows, self.sheet.rows()))
        notes = [*titles, *(row.row for row in self.survey[1] if row.passed_over_as == NOTE)]
        for_all = read_notes(notes, self.sheet.beside, self.context.lexicon)
        doubts = doubtful_units(self.layout.columns, notes, self.context.lexicon)
        title = " - ".join(cell for row in titles for cell in row.cells if cell)
        new_headings = None
        for row in self._rows():
            if row.passed_over_as == NEW_HEADINGS:
                new_headings = row.row.place.line
            elif not row.passed_over_as:
                drive = self._drive(row, for_all, doubts, title)
                if new_headings is not None:
                    problem = f"row {new_headings} heads the columns anew. Move what is under it to a list of its own."
                    drive = _unreadable(drive, problem)
                elif row.row.width > max(heading.width for heading in self.headings.rows):
                    counts = f"the row has {row.row.width} cells under {self.headings.titles.width} headings"
                    drive = _unreadable(drive, f"{counts}. Put a cell that holds the separator in quotes.")
                yield drive

    def _rows(self) -> Iterator[ListRow]:
        sorter = RowSorter(self.layout.columns, self.context.lexicon, self._finder, self._shared.keys())
        return sorter.rows_below(self.sheet, self.headings)

    def _drive(self, listed: ListRow, for_all: ForEveryRow, doubts: Mapping[int, str], title: str) -> Drive:
        columns, place = self.layout.columns, listed.row.place
        units = units_beside(columns, listed.cells, self.context.lexicon)
        filled = [column for column in columns if listed.cells[column.number]]
        cells = [Cell(one, listed.cells[one.number], units.get(one.number, one.meaning.unit)) for one in filled]
        cells = [with_its_note(cell, for_all) for cell in cells]
        row = RowReading(place, self.context, shared=self._shared)
        for comment in listed.row.comments:
            row.say(f'A comment in the row says "{shortened(comment)}", and is not read.')
        if name := name_of(cells):
            row.entries["name"] = KeyText(name, place)
        read_machine(row, listed.machine, cells, self._finder, title)
        for cell in cells:
            if cell.column.number in doubts and not cell.unit and cell.text[-1].isdigit():
                row.refuse(f"{doubts[cell.column.number]}, but {quoted(cell.column.heading)} names no unit. {_NAME_IT}")
        _read_cells(row, [*cells, *figures_in_prose(row, cells)])
        for key, sentence in for_all.cautions.items():
            if key not in row.entries:
                row.say(sentence)
        row.entries = {key: KeyText(text, place, mark="point") for key, text in for_all.values.items()} | row.entries
        written = {column.heading: str(text) for column, text in zip(columns, listed.row.cells, strict=False)}
        for number, text in list(enumerate(listed.row.cells))[len(columns) :]:
            written[f"(column {number + 1})"] = str(text)
            if text:
                row.say(f"{quoted(text)} stands under no heading, and is not read.")
        draft = Draft(f"row {place.line}", place, row.entries, tuple(row.faults))
        notes = tuple(f"In this list, {warning}." for warning in self.sheet.warnings)
        return Drive(draft, place, written, notes, tuple(row.cautions))


_NAME_IT = "Put the unit in the heading."


def _read_cells(row: RowReading, cells: list[Cell]) -> None:
    """First the cells whose key is plain, then those that depend on them, and last the prose."""

    def of(*keys: str) -> list[Cell]:
        return [cell for key in keys for cell in cells if cell.column.key == key]

    for cell in sorted(cells, key=lambda cell: cell.column.meaning.is_weak):
        key = cell.column.key
        if key in KEYS and key not in (*READERS, *roles.NAMING, roles.QUANTITY):
            if row.context.lexicon.is_marked(cell.text, "direct") and key in roles.SPEEDS:
                row.leave_unread(cell)
            elif cell.column.meaning.is_weak and key in row.entries:
                row.leave_unread(cell, f"{quoted(row.cells[key].column.heading)} gives that")
            else:
                read_plain(row, key, cell)
        elif "=" in key:
            read_setting(row, cell)
        elif key in (roles.FEATURES, roles.DETAIL):
            read_features(row, cell, must_be_known=key == roles.FEATURES)
        elif key == roles.UNREAD:
            row.leave_unread(cell, cell.column.because)
        if cell.column.meaning.say:
            row.say(f"{cell} {cell.column.meaning.say}.")
    for role, read in READERS.items():
        for cell in of(role):
            read(row, cell)
    read_own_masses(row, of(roles.OWN_MASS), of("mass", "load.capacity"))
    row_ranges.read_range(row, of(*row_ranges.ROLES))
    row_counts.read_counts(row, of(*row_counts.ROLES), of(roles.NAME, roles.DESCRIPTION, roles.REMARK))
    reconcile(row)
    for cell in of(roles.DESCRIPTION, "load.application"):
        read_description(row, cell)
    for cell in of(roles.SIZE, roles.REMARK):
        read_remark(row, cell)


def _unreadable(drive: Drive, problem: str) -> Drive:
    draft = replace(drive.draft, faults=(Fault(drive.place, problem),), readable=False)
    return replace(drive, draft=draft, cautions=())
