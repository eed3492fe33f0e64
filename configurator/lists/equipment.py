"""The drives that some files and folders hold, one at a time."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from configurator.errors import BadValueError, Fault, Faults, InputError, Place, error_at, quoted
from configurator.files.sheets import Row, Sheet
from configurator.library import FilePath, paths_of
from configurator.lists.columns import Layout, find_layout, read_overrides
from configurator.lists.headings import KEEP, QUANTITY, split_unit
from configurator.quantities.numbers import Mark
from configurator.scenario.draft import Draft, KeyText, draft_of
from configurator.scenario.kinds import Number, Reading, folded

_SCENARIO_ENDINGS = (".yaml", ".yml")
_SHEET_ENDINGS = (".csv", ".tsv", ".xlsx")
_NOT_GIVEN = ("", "-", "–", "—", "n/a", "n.a.")
_COUNT = Number("How many of this drive", 1, 10_000, whole=True)


@dataclass(frozen=True)
class Drive:
    draft: Draft
    place: Place
    quantity: int = 1
    columns: Mapping[str, str] = field(default_factory=dict)
    prose: tuple[str, ...] = ()  # keys whose cells may be free text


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
        named = paths_of(inputs)
        skipped = {Path(path).resolve() for path in filter(None, (out, options.defaults))}
        self.files = [file for path in named for file in _files_of(path, skipped)]
        overrides, faults = read_overrides(options.columns), Faults()
        self._tables: dict[Path, tuple[Sheet, Layout, Mark]] = {}
        for path in (path for path in self.files if path.suffix.lower() not in _SCENARIO_ENDINGS):
            with faults.gathering():
                sheet = Sheet(path, options.encoding, options.sheet)
                # A workbook's numbers are exact; only text typed into one can have a decimal comma.
                mark = None if sheet.is_workbook else options.decimal or sheet.decimal_mark()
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
        layouts = [layout for _, layout, _ in self._tables.values()]
        return list(dict.fromkeys(column.heading for layout in layouts for column in layout.columns))

    def how_read(self) -> Iterator[str]:
        """Yields lines that tell the user how each list and each of its columns is read."""
        for path, (sheet, layout, mark) in self._tables.items():
            remarks = [f"headings in row {layout.header.place.line}", *sheet.notes]
            if mark == "comma":
                remarks.append("decimal commas")
            yield f"{path}: {'; '.join(remarks)}"
            width = min(30, max(len(quoted(column.heading)) for column in layout.columns))
            yield from (f"  {quoted(column.heading):{width}}  {column}" for column in layout.columns)
        yield from self.notes

    def __iter__(self) -> Iterator[Drive]:
        for path in self.files:
            if path in self._tables:
                sheet, layout, mark = self._tables[path]
                drives: Iterable[Drive] = (
                    _row_drive(row, layout, mark) for row in _body(sheet, layout) if _is_drive(row)
                )
            else:
                drives = [_file_drive(path)]
            for drive in drives:
                yield drive if self.defaults is None else replace(drive, draft=drive.draft.over(self.defaults))

    def _count_rows(self, path: Path) -> int:
        sheet, layout, _ = self._tables[path]
        drives, passed_over = 0, []
        for row in _body(sheet, layout):
            if _is_drive(row):
                drives += 1
            else:
                passed_over.append(str(row.place.line))
        if passed_over:
            self.notes.append(f"{path}: taken as titles, notes or totals: row {', '.join(passed_over[:30])}")
        return drives


def _files_of(path: Path, skipped: set[Path]) -> list[Path]:
    if not path.is_dir():
        if not path.exists():
            raise error_at(str(path), "there is no such file or folder. Check the name.")
        return [path]
    found = (file for file in path.iterdir() if file.suffix.lower() in (*_SCENARIO_ENDINGS, *_SHEET_ENDINGS))
    # Hidden files, and the lock file that Excel keeps beside an open workbook.
    visible = (file for file in found if not file.name.startswith((".", "~$")) and file.resolve() not in skipped)
    return sorted(visible, key=lambda file: file.name)


def _body(sheet: Sheet, layout: Layout) -> Iterator[Row]:
    return (
        row for row in sheet.rows() if (row.place.line or 0) > layout.first_row and row.cells != layout.header.cells
    )


def _is_drive(row: Row) -> bool:
    filled = [cell for cell in row.cells if cell.casefold() not in _NOT_GIVEN]
    return len(filled) > 1 and not re.fullmatch(r"(?i)(grand |sub-?)?(totals?|sum):?", filled[0])


def _file_drive(path: Path) -> Drive:
    try:
        return Drive(draft_of(path), Place(str(path)))
    except InputError as error:
        return Drive(Draft(path.stem, Place(str(path)), faults=error.faults, readable=False), Place(str(path)))


def _row_drive(row: Row, layout: Layout, mark: Mark) -> Drive:
    entries, faults, quantity = {}, [], 1
    cells = {column.heading: text for column, text in zip(layout.columns, row.cells, strict=False)}
    cells |= {f"(column {number + 1})": row.cells[number] for number in range(len(layout.columns), len(row.cells))}
    shifted = row.width > layout.header.width
    if shifted:
        counts = f"the row has {row.width} cells under {layout.header.width} headings"
        faults.append(Fault(row.place, f"{counts}. Put a cell that holds the separator in quotes."))
    for column, text in zip(layout.columns, row.cells, strict=False):
        key = column.meaning.key
        if key == KEEP or text.casefold() in _NOT_GIVEN or (shifted and key != "name"):
            continue
        if key != QUANTITY:
            entries[key] = KeyText(text, row.place, column.meaning.unit, mark)
            continue
        try:
            quantity = int(_COUNT.read(text, Reading(mark=mark)))
        except BadValueError as error:
            faults.append(Fault(row.place, f"the quantity is {quoted(text)}, {error}"))
    draft = Draft(f"row {row.place.line}", row.place, entries, tuple(faults), readable=not shifted)
    prose_keys = tuple(column.meaning.key for column in layout.columns if column.meaning.prose)
    return Drive(draft, row.place, quantity, cells, prose_keys)
