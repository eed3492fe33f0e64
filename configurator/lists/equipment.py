"""The drives that some files and folders hold, one at a time."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import takewhile
from pathlib import Path

from configurator.errors import BadValueError, Fault, Faults, InputError, Place, error_at, quoted
from configurator.files.grid import Row, some_of
from configurator.files.sheets import WORKBOOK_ENDINGS, Sheet
from configurator.library import FilePath, paths_of
from configurator.lists.columns import Column, Layout, find_layout, holds_list, read_overrides
from configurator.lists.drive_rows import NOT_GIVEN, rows_below
from configurator.lists.heading_rows import heads_anew
from configurator.lists.heading_words import KEEP, LEAST_SPEED, QUANTITY
from configurator.lists.headings import Meaning, split_unit
from configurator.lists.stray_units import doubts_from_notes, holds_units, units_beside
from configurator.quantities.numbers import Mark
from configurator.report.layout import display_width, padded
from configurator.scenario.draft import Draft, KeyText, draft_of
from configurator.scenario.kinds import Number, Reading, folded
from configurator.scenario.points import SPEEDS

_SCENARIO_ENDINGS = (".yaml", ".yml")
LIST_ENDINGS = (".csv", ".tsv", *WORKBOOK_ENDINGS)
_COUNT = Number("How many of this drive", 1, 10_000, whole=True, named=r" ?(nos?\.?|off|pcs|x|sets?)$")


@dataclass(frozen=True)
class Drive:
    draft: Draft
    place: Place
    quantity: int = 1
    columns: Mapping[str, str] = field(default_factory=dict)
    meanings: Mapping[str, Meaning] = field(default_factory=dict)  # of the column that each key was read from
    notes: tuple[str, ...] = ()
    shared_application: KeyText | None = None  # that of the defaults


@dataclass(frozen=True)
class ListOptions:
    defaults: FilePath | None = None
    columns: Mapping[str, str] = field(default_factory=dict)
    decimal: Mark = None
    encoding: str | None = None
    sheet: str | None = None


class EquipmentList:
    def __init__(self, inputs: FilePath | Iterable[FilePath], options: ListOptions, out: FilePath | None) -> None:
        """`out` is this run's own output, which a folder may hold from the run before."""
        self.options = options
        self.defaults = None if options.defaults is None else draft_of(options.defaults)
        self.notes: list[str] = []
        self._doubts: dict[Path, dict[str, str]] = {}
        named = paths_of(inputs)
        skipped = {Path(path).resolve() for path in filter(None, (out, options.defaults))}
        self.files = [file for path in named for file in self._files_of(path, skipped)]
        overrides, faults = read_overrides(options.columns), Faults()
        self._tables: dict[Path, tuple[Sheet, Layout, Mark]] = {}
        for path in (path for path in self.files if path.suffix.lower() not in _SCENARIO_ENDINGS):
            with faults.gathering():
                sheet = Sheet(path, options.encoding, options.sheet, lambda rows: holds_list(rows, overrides))
                mark = sheet.decimal_mark(options.decimal)
                self._tables[path] = (sheet, find_layout(sheet, overrides), mark)
        faults.raise_any()
        headings = {folded(text) for heading in self.headings for text in (heading, split_unit(heading)[0])}
        if unused := [heading for heading in options.columns if folded(heading) not in headings]:
            raise error_at("--column", f"no column is headed {quoted(unused[0])}.")
        self.count = sum(1 if path not in self._tables else self._count_rows(path) for path in self.files)
        if not self.count:
            raise error_at(
                str(named[0]) if named else "input", "holds no drive. Give scenario files, or a list with rows."
            )

    @property
    def headings(self) -> list[str]:
        """Returns the column headings of all the lists, each once."""
        return list(dict.fromkeys(column.heading for column in self.columns))

    @property
    def columns(self) -> list[Column]:
        """Returns the columns of all the lists, as they are read."""
        return [column for _, layout, _ in self._tables.values() for column in layout.columns]

    def how_read(self) -> Iterator[str]:
        """Yields lines that tell the user how each list and each of its columns is read."""
        for path, (sheet, layout, mark) in self._tables.items():
            remarks = [f"headings in row {layout.header.place.line}", *sheet.notes]
            if mark == "comma":
                remarks.append("decimal commas")
            yield f"{path}: {'; '.join(remarks)}"
            width = min(30, max(display_width(quoted(column.heading)) for column in layout.columns))
            yield from (f"  {padded(quoted(column.heading), width)}  {_how(column)}" for column in layout.columns)
            yield from (f"Warning: {path}: {warning}." for warning in sheet.warnings)
            yield from (
                f"Warning: {path}: {_unread(column.heading)}"
                for column in layout.columns
                if column.is_overlooked and not holds_units(column.heading)
            )
        yield from self.notes

    def __iter__(self) -> Iterator[Drive]:
        for path in self.files:
            if path in self._tables:
                drives: Iterable[Drive] = self._drives_of(path)
            else:
                drives = [_file_drive(path)]
            for drive in drives:
                if self.defaults is None:
                    yield drive
                else:
                    application = self.defaults.entries.get("load.application")
                    yield replace(drive, draft=drive.draft.over(self.defaults), shared_application=application)

    def _drives_of(self, path: Path) -> Iterator[Drive]:
        sheet, layout, mark = self._tables[path]
        new_headings = None
        for row, is_drive in rows_below(sheet, layout):
            if heads_anew(layout.heading_rows.titles, row):
                new_headings = row.place.line
            elif is_drive:
                drive = _row_drive(row, layout, mark, sheet.warnings, self._doubts[path])
                if new_headings is not None:
                    problem = f"row {new_headings} heads the columns anew. Move what is under it to a list of its own."
                    drive = replace(
                        drive, draft=replace(drive.draft, faults=(Fault(row.place, problem),), readable=False)
                    )
                yield drive

    def _count_rows(self, path: Path) -> int:
        sheet, layout, _ = self._tables[path]
        drives, passed_over = 0, []
        for row, is_drive in rows_below(sheet, layout):
            if is_drive and not heads_anew(layout.heading_rows.titles, row):
                drives += 1
            else:
                passed_over.append(row)
        titles = takewhile(lambda row: row not in layout.heading_rows.rows, sheet.rows())
        self._doubts[path] = doubts_from_notes(layout.columns, [*titles, *passed_over])
        if passed_over:
            numbers = some_of([str(row.place.line) for row in passed_over])
            self.notes.append(f"{path}: taken as titles, notes or totals: row {numbers}")
        return drives

    def _files_of(self, path: Path, skipped: set[Path]) -> list[Path]:
        if not path.is_dir():
            if not path.exists():
                raise error_at(str(path), "there is no such file or folder. Check the name.")
            return [path]
        # Hidden files, and the lock file that Excel keeps beside an open workbook.
        visible = [file for file in path.iterdir() if not file.name.startswith((".", "~$"))]
        found = sorted((file for file in visible if file.resolve() not in skipped), key=lambda file: file.name)
        read = [file for file in found if file.suffix.lower() in (*_SCENARIO_ENDINGS, *LIST_ENDINGS)]
        if unread := [quoted(file.name) for file in found if file not in read]:
            self.notes.append(f"Warning: {path}: not read, being no scenario file or list: {some_of(unread)}.")
        return read


def _how(column: Column) -> str:
    if column.meaning.key == KEEP and holds_units(column.heading):
        return "where a cell is a unit, that of the figure beside it"
    return str(column)


def _unread(heading: str) -> str:
    return f"the column {quoted(heading)} is not read, and may bear on the answer. See --column."


def _file_drive(path: Path) -> Drive:
    try:
        return Drive(draft_of(path), Place(str(path)))
    except InputError as error:
        return Drive(Draft(path.stem, Place(str(path)), faults=error.faults, readable=False), Place(str(path)))


def _row_drive(row: Row, layout: Layout, mark: Mark, warnings: list[str], doubts: Mapping[str, str]) -> Drive:
    units = units_beside(layout.columns, row.cells)
    entries, faults, quantity = {}, [], 1
    cells = {column.heading: text for column, text in zip(layout.columns, row.cells, strict=False)}
    cells |= {f"(column {number + 1})": row.cells[number] for number in range(len(layout.columns), len(row.cells))}
    shifted = row.width > max(heading.width for heading in layout.heading_rows.rows)
    if shifted:
        counts = f"the row has {row.width} cells under {layout.header.width} headings"
        faults.append(Fault(row.place, f"{counts}. Put a cell that holds the separator in quotes."))
    for column, text in zip(layout.columns, row.cells, strict=False):
        key = column.meaning.key
        if key == KEEP or text.casefold() in NOT_GIVEN or (shifted and key != "name"):
            continue
        if key != QUANTITY:
            entries[key] = KeyText(text, row.place, units.get(key, column.meaning.unit), mark)
            if key in doubts and key not in units and text[-1].isdigit():
                faults.append(Fault(row.place, f"{doubts[key]} names no unit. Put the unit in the heading."))
            continue
        try:
            quantity = int(_COUNT.amount(text, Reading(mark=mark)))
        except BadValueError:
            faults.append(Fault(row.place, f"the quantity is {quoted(text)}. State one whole number of drives."))
    if (least := entries.pop(LEAST_SPEED, None)) is not None and "hz" in str(least).casefold():
        faults.append(Fault(row.place, f"the least speed is {quoted(least)}. State the machine's, or a percentage."))
    elif least is not None:
        for key in [key for key in SPEEDS if key in entries][:1]:
            entries[key] = entries[key]._replace(text=f"{least} to {entries[key].text}")
    filled = [column for column in layout.columns if cells.get(column.heading, "").casefold() not in NOT_GIVEN]
    for column in filled:
        if column.meaning.names:
            entries.setdefault("name", KeyText(cells[column.heading], row.place))
    notes = [f"In this list, {warning}." for warning in warnings]
    notes += [
        f"In this list, {_unread(column.heading)}"
        for column in filled
        if column.is_overlooked and not holds_units(column.heading)
    ]
    draft = Draft(f"row {row.place.line}", row.place, entries, tuple(faults), readable=not shifted)
    meanings = {column.meaning.key: column.meaning for column in filled}
    return Drive(
        draft, row.place, quantity, {heading: str(text) for heading, text in cells.items()}, meanings, tuple(notes)
    )
