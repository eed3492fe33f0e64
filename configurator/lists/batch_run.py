"""Solving every drive of a list, and writing the results."""

import math
import re
import unicodedata
from collections.abc import Generator, Iterable, Iterator, Sequence
from concurrent.futures import Executor
from contextlib import closing
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path

from configurator.errors import Fault, Faults, InputError, Place, error_at
from configurator.files.digests import digest_of
from configurator.files.workbook_writing import Sheets
from configurator.files.writing import refuse_overwriting, replacing, require_ending, write_sheets, write_text
from configurator.library import Library, load_library
from configurator.lists import workers
from configurator.lists.bundle import Bundle
from configurator.lists.equipment import EquipmentList
from configurator.lists.journal import Journal
from configurator.lists.purchasing import bill_of_materials, open_points, packages
from configurator.lists.rows import Finished, RowOptions
from configurator.lists.summary import Summary, drive_table, drives_sheet, passed_over_sheet
from configurator.ordering.enquiries import Enquiries
from configurator.ordering.writing import write_enquiries
from configurator.report.measures import Measures
from configurator.results.studies import ListedResult
from configurator.scenario.reader import read_entries
from configurator.scenario.shorthand import spelt_out
from configurator.version import __version__
from configurator.vocabulary.tables import table_files

_JSON_ENDINGS = (".jsonl", ".ndjson", ".json")


@dataclass(frozen=True)
class BatchRun:
    equipment: EquipmentList
    rows: RowOptions
    catalogs: Sequence[Path] = ()
    prices: Path | None = None
    out: Path | None = None
    reports: Path | None = None
    resume: bool = False
    workers: int | None = None
    scheduler: str | None = None
    enquiry: Path | None = None  # the folder for the makers' workbooks
    units: str = "si"  # of those

    def __iter__(self) -> Generator[Finished, None, None]:
        """Yields every row in input order, those of an interrupted run included, and then writes the output file."""
        enquiries = Enquiries(Measures(self.units))
        with (
            workers.started_pool(self._worker_count, (self.catalogs, self.prices)) as pool,
            closing(self._rows(load_library(self.catalogs, self.prices), pool)) as rows,
        ):
            for row in rows:
                if self.enquiry is not None and row.parsed().speed_rpm is not None:
                    enquiries.add(ListedResult.model_validate_json(row.result))
                yield row
        if self.enquiry is not None:
            write_enquiries(enquiries, self.enquiry)

    @property
    def _worker_count(self) -> int:
        # Starting a worker takes as long as solving a hundred drives.
        wanted = self.workers or min(workers.cores(), workers.MOST_WORKERS, math.ceil(self.equipment.count / 100))
        return 1 if self.scheduler is not None else min(wanted, math.ceil(self.equipment.count / workers.CHUNK))

    def _rows(self, library: Library, pool: Executor | None) -> Generator[Finished, None, None]:
        check_defaults(self.equipment, library)
        if self.out is None:
            if self.resume:
                raise error_at("--resume", "goes on with the rows kept beside an output file. Add --out.")
            yield from self._solved(library, pool, self.rows, 0)
            return
        check_output(self.out, self.equipment, self.prices, (".csv", ".xlsx", *_JSON_ENDINGS))
        rows = replace(self.rows, full_results=self.rows.full_results or self.out.suffix.lower() in _JSON_ENDINGS)
        inputs = [*self.equipment.files, *map(Path, filter(None, [self.equipment.options.defaults]))]
        inputs += self.equipment.reply_files
        if self.equipment.options.vocabulary is not None:
            inputs += table_files(Path(self.equipment.options.vocabulary))
        options = (rows, self.equipment.options, self.reports, list(map(str, inputs)))
        fingerprint = {
            "program": __version__,
            "data": library.version,
            "input": digest_of({str(path): path for path in inputs}),
            "options": repr(options),
        }
        journal, done = Journal(self.out, fingerprint, resume=self.resume), False
        try:
            yield from journal
            for row in self._solved(library, pool, rows, journal.count):
                journal.add(row)
                yield row
            self._write(self.out, journal, [place.title for place in library.places.values()])
            done = True
        except InputError as error:
            kept = f"{journal.count} finished row(s) are kept here. Run the same command with --resume to go on."
            raise InputError([*error.faults, Fault(Place(str(journal.path)), kept)]) from None
        finally:
            journal.close(keep=not done)

    def _solved(self, library: Library, pool: Executor | None, rows: RowOptions, start: int) -> Iterator[Finished]:
        drives, sources = islice(self.equipment, start, None), (self.catalogs, self.prices)
        if self.scheduler is not None:
            finished = workers.on_cluster(Bundle.of(library, *sources), drives, rows, self.scheduler)
        elif pool is not None:
            finished = workers.in_pool(pool, self._worker_count, sources, library.version, drives, rows)
        else:
            finished = workers.in_process(library, drives, rows)
        for number, row in enumerate(finished, start + 1):
            if self.reports is not None and row.report:
                write_text(self.reports / report_name(number, row.parsed().name), row.report)
            yield row

    def _write(self, out: Path, journal: Journal, places: Sequence[str]) -> None:
        if out.suffix.lower() in _JSON_ENDINGS:
            with replacing(out) as draft, draft.open("wb") as file:
                file.writelines(f"{row.result}\n".encode() for row in journal)
            return

        def summaries() -> Iterable[Summary]:
            return (row.parsed() for row in journal)

        row_headings = (name for row in summaries() for name in row.columns)
        headings = list(dict.fromkeys([*self.equipment.headings, *row_headings]))
        sheets: Sheets = {
            "Drives": drives_sheet(headings, drive_table(headings, places, summaries())),
            "Bill of materials": bill_of_materials(summaries()),
            "Packages": packages(summaries()),
            "Open points": open_points(summaries()),
        }
        write_sheets(out, {**sheets, **passed_over_sheet(self.equipment.passed_over)})


def check_defaults(equipment: EquipmentList, library: Library) -> None:
    """Raises the faults in the defaults once, so that they are not repeated on every row."""
    if (shared := equipment.shared_by_all) is not None:
        faults = Faults(shared.faults)
        read_entries(spelt_out(shared)[0], library.vocabulary, faults)
        faults.raise_any()


def check_output(out: Path, equipment: EquipmentList, prices: Path | None, endings: Sequence[str]) -> None:
    """Raises an input error if the output has the wrong ending or is one of the inputs."""
    require_ending(out, endings)
    refuse_overwriting(out, [*equipment.files, *equipment.reply_files, prices])


def report_name(number: int, name: str) -> str:
    """Returns a file name that is safe on every system whatever the name holds; the number keeps it unique.

    >>> report_name(7, "../CV 101/ä")
    '0007-CV-101-a.html'
    """
    plain = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
    return f"{number:04d}-{re.sub(r'[^A-Za-z0-9]+', '-', plain).strip('-')[:60] or 'drive'}.html"
