"""The drives that some files and folders hold, one at a time."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property
from itertools import groupby, tee
from pathlib import Path

from configurator.errors import Faults, InputError, Place, error_at, quoted
from configurator.files.grid import some_of
from configurator.files.sheets import WORKBOOK_ENDINGS
from configurator.library import FilePath, Library, load_library, paths_of
from configurator.lists import roles
from configurator.lists.column import Column
from configurator.lists.columns import read_choices, spellings_of
from configurator.lists.drive_rows import NEW_HEADINGS, NOTE
from configurator.lists.own_words import checked_lexicon
from configurator.lists.saved_columns import read_saved, write_saved
from configurator.lists.table import Drive as Drive
from configurator.lists.table import ListOptions as ListOptions
from configurator.lists.table import PassedOver, Table
from configurator.ordering.replies import Replies
from configurator.ordering.reply_reading import read_replies, reply_files
from configurator.report import sheet
from configurator.report.layout import display_width, padded
from configurator.scenario.draft import Draft, draft_of
from configurator.scenario.kinds import folded
from configurator.scenario.project import is_project, read_project, unique_tags
from configurator.vocabulary.tables import ENGLISH

_SCENARIO_ENDINGS = (".yaml", ".yml")
LIST_ENDINGS = (".csv", ".tsv", *WORKBOOK_ENDINGS)


class EquipmentList:
    def __init__(
        self,
        inputs: FilePath | Iterable[FilePath],
        options: ListOptions,
        out: FilePath | None,
        library: Library | None = None,
    ) -> None:
        """`out` is this run's own output, which a folder may hold from the run before."""
        self.defaults = None if options.defaults is None else draft_of(options.defaults)
        self.notes: list[str] = []
        named = paths_of(inputs)
        skipped = {Path(path).resolve() for path in filter(None, (out, options.defaults, options.columns_file))}
        self.files = [file for path in named for file in self._files_of(path, skipped)]
        self.options = _with_saved_columns(options)
        self._tables = self._read_tables(library)
        self._projects = {path: read_project(path) for path in self.files if _is_yaml(path) and is_project(path)}
        self.reply_files = reply_files(options.quotes)
        self.replies = read_replies(self.reply_files, library or load_library()) if options.quotes else Replies()
        lexicons = [(column.heading, table.context.lexicon) for table in self.tables for column in table.layout.columns]
        headings = {name for heading, lexicon in lexicons for name in spellings_of(heading, lexicon)}
        if unused := [heading for heading in options.columns if folded(heading) not in headings]:
            raise error_at("--column", f"no column is headed {quoted(unused[0])}.")
        if options.columns_file is not None and options.columns:
            write_saved(Path(options.columns_file), self.options.columns)
        self.count = sum(map(self._count_of, self.files))
        if not self.count:
            why = " ".join(self._passed_over_lines()) or "Give scenario files, or a list with rows."
            raise error_at(str(named[0]) if named else "input", f"holds no drive. {why}")

    @property
    def tables(self) -> list[Table]:
        """Returns the lists among the inputs."""
        return list(self._tables.values())

    @property
    def headings(self) -> list[str]:
        """Returns the column headings of all the lists, each once."""
        return list(dict.fromkeys(column.heading for column in self.columns))

    @property
    def columns(self) -> list[Column]:
        """Returns the columns of all the lists, as they are read."""
        return [column for table in self.tables for column in table.layout.columns]

    @property
    def passed_over(self) -> list[PassedOver]:
        """Returns the rows of all the lists that are no drives."""
        return [row for table in self.tables for row in table.passed_over()]

    def how_read(self) -> Iterator[str]:
        """Yields lines that tell the user how each list and each of its columns is read."""
        for path, table in self._tables.items():
            remarks = [f"headings in row {table.headings.titles.place.line}", *table.sheet.notes]
            if (language := table.context.lexicon.languages[0]).code != ENGLISH:
                remarks.append(f"in {language.name}")
            if table.context.mark == "comma":
                remarks.append("decimal commas")
            yield f"{path}: {'; '.join(remarks)}"
            columns = [one for one in table.layout.columns if one.values or one.key != roles.KEEP]
            width = min(30, max(display_width(quoted(column.heading)) for column in columns))
            yield from (f"  {padded(quoted(column.heading), width)}  {column}" for column in columns)
            yield from (f"Warning: {path}: {warning}." for warning in table.sheet.warnings)
        yield from self._passed_over_lines()
        yield from self.notes
        if self.reply_files:
            yield from self.replies.summary([drive.tag for drive in self.without_what_all_share()])

    @cached_property
    def shared_by_all(self) -> Draft | None:
        """Returns the defaults, with those of a project that is the only input, and the prices that are quoted."""
        shared = self.defaults
        if len(self.files) == 1 and self._projects:
            own = self._projects[self.files[0]].defaults
            shared = own if shared is None else own.over(shared)
        if self.replies.prices:
            shared = self.replies.with_prices(shared or Draft("defaults", Place("--quotes")))
        return shared

    def without_what_all_share(self) -> Iterator[Drive]:
        """Yields each drive under a tag that no other has, with the makers' answers for that tag."""
        drives, again = tee(drive for path in self.files for drive in self._drives_of(path))
        for drive, tag in zip(drives, unique_tags(drive.draft for drive in again), strict=True):
            yield replace(drive, tag=tag, draft=self.replies.with_answers(drive.draft, tag))

    def __iter__(self) -> Iterator[Drive]:
        shared = self.shared_by_all
        for drive in self.without_what_all_share():
            yield drive if shared is None else replace(drive, draft=drive.draft.over(shared))

    def _count_of(self, path: Path) -> int:
        if path in self._projects:
            return len(self._projects[path].drives)
        return self._tables[path].survey[0] if path in self._tables else 1

    def _drives_of(self, path: Path) -> Iterable[Drive]:
        if path not in self._projects:
            return self._tables[path] if path in self._tables else [_file_drive(path)]
        defaults, drafts = self._projects[path]
        drafts = drafts if len(self.files) == 1 else [draft.over(defaults) for draft in drafts]
        return [Drive(draft, draft.place, dict(sheet.entries(draft.texts))) for draft in drafts]

    def _read_tables(self, library: Library | None) -> dict[Path, Table]:
        tables, faults = {}, Faults()
        if paths := [path for path in self.files if not _is_yaml(path)]:
            choices, lexicon = read_choices(self.options.columns), checked_lexicon(self.options.vocabulary)
            shared = self.defaults.entries if self.defaults else {}
            for path in paths:
                with faults.gathering():
                    tables[path] = Table(path, self.options, choices, lexicon, library or load_library(), shared)
                    faults.found += tables[path].layout.faults
        faults.raise_any()
        return tables

    def _passed_over_lines(self) -> Iterator[str]:
        for path, table in self._tables.items():
            by_reason = sorted(table.passed_over(), key=lambda row: row.reason)
            for reason, rows in groupby(by_reason, key=lambda row: row.reason):
                if reason in (NOTE, NEW_HEADINGS):
                    yield f"{path}: taken as titles, notes or totals: row {some_of([str(r.place.line) for r in rows])}"
                else:
                    names = some_of([f"row {row.place.line} {quoted(row.name)}" for row in rows])
                    yield f"{path}: passed over, as {reason}: {names}."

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


def _is_yaml(path: Path) -> bool:
    return path.suffix.lower() in _SCENARIO_ENDINGS


def _with_saved_columns(options: ListOptions) -> ListOptions:
    """What --column says now goes before what the file has kept."""
    if options.columns_file is None:
        return options
    saved = read_saved(Path(options.columns_file), must_exist=not options.columns)
    anew = set(map(folded, options.columns))
    kept = {heading: key for heading, key in saved.items() if folded(heading) not in anew}
    return replace(options, columns={**kept, **options.columns})


def _file_drive(path: Path) -> Drive:
    try:
        return Drive(draft_of(path), Place(str(path)))
    except InputError as error:
        return Drive(Draft(path.stem, Place(str(path)), faults=error.faults, readable=False), Place(str(path)))
