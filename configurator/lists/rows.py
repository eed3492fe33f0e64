"""One drive of a list, solved."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from configurator.errors import BadValueError, InputError, quoted
from configurator.evaluation.assembly import stamp
from configurator.library import Library
from configurator.lists.equipment import Drive
from configurator.lists.heading_words import LENIENT
from configurator.lists.summary import Summary, summary_of
from configurator.report.measures import Measures
from configurator.results.models import Result
from configurator.results.studies import InvalidRow, ListedResult
from configurator.scenario.duty import Duty
from configurator.scenario.kinds import Reading
from configurator.scenario.model import KEYS
from configurator.scenario.reader import read_entry
from configurator.solver.problem import Problem

_KINDS_OF_LOAD = ("load.load_class", "load.service_factor", "load.crane_class")


@dataclass(frozen=True)
class RowOptions:
    strict: bool = False
    full_results: bool = True
    report_units: str | None = None  # None where no reports are wanted


class Finished(NamedTuple):
    """As text, so that the workers and not their parent do the writing out."""

    summary: str
    result: str
    report: str = ""

    def parsed(self) -> Summary:
        """Returns the row's summary, read back from its JSON."""
        return Summary.model_validate_json(self.summary)


def listing(drive: Drive) -> dict[str, Any]:
    """Returns the fields of a result that say where in the list the drive stands."""
    return {"source": drive.place.file, "row": drive.place.line, "quantity": drive.quantity, "columns": drive.columns}


def duty_of(library: Library, drive: Drive) -> tuple[Duty, list[str]]:
    """Returns the drive's duty, and a note for each cell that was passed over."""
    entries, notes = dict(drive.draft.entries), list(drive.notes)
    for key in _not_needed(drive):
        notes.append(f"{key} = {entries.pop(key)} was not used, since the row gives the duty without it.")
    for key in (key for key, meaning in drive.meanings.items() if meaning.prose and key in entries):
        try:
            read_entry(key, entries[key], library.vocabulary)
        except BadValueError:
            # Only where nothing milder can come of it: the row has a factor of its own, or the harshest word is taken.
            if key == "site.location":
                notes.append(
                    f"{quoted(entries[key].text)} is not confined, hall or open; confined is taken, the harshest."
                )
                entries[key] = entries[key]._replace(text="confined")
            elif key in LENIENT:
                notes.append(f"{key} = {quoted(entries.pop(key).text)} could not be read, and was not used.")
            elif drive.meanings[key].names and drive.shared_application:
                notes.append(
                    f"{quoted(entries[key].text)} is not a listed application, so that of the defaults is taken."
                )
                entries[key] = drive.shared_application
            elif any(
                other in entries and (drive.meanings[key].names or other in drive.meanings) for other in _KINDS_OF_LOAD
            ):
                notes.append(f"{quoted(entries.pop(key).text)} is not a listed application and was not read.")
    return library.read(replace(drive.draft, entries=entries)), notes


def _not_needed(drive: Drive) -> list[str]:
    """Returns the keys that a list holds for information: they state the speed again, and lack what they need."""
    stated, spare = drive.draft.entries, []
    ratio = drive.meanings.get("load.ratio") if "load.ratio" in stated else None
    if ratio and "load.speed" in stated and (ratio.weak or "driver.speed" not in stated):
        spare.append("load.ratio")
    has_speed = "load.speed" in stated or ("load.ratio" in stated and "driver.speed" in stated)
    if "load.capacity" in drive.meanings.keys() & stated and "driver.power" in stated and "load.lift" not in stated:
        spare.append("load.capacity")
    if "load.linear_speed" in drive.meanings.keys() & stated and has_speed and "load.drum_diameter" not in stated:
        spare.append("load.linear_speed")
    return spare


def invalid_row(library: Library, drive: Drive, error: InputError) -> InvalidRow:
    """Returns the result for a drive whose input is at fault."""
    entry = drive.draft.entries.get("name")
    name = str(KEYS["name"].kind.read(entry.text, Reading())) if entry else drive.draft.name
    return InvalidRow(**stamp(library), **listing(drive), name=name, error=str(error))


def with_notes(result: Result, notes: list[str]) -> dict[str, Any]:
    """Returns the result's fields, with these notes ahead of those that it has."""
    return {**dict(result), "notes": notes + result.notes}


def solve_drive(library: Library, drive: Drive, *, strict: bool) -> ListedResult | InvalidRow:
    """Returns the drive's optimum, or an invalid row if its input is at fault."""
    try:
        duty, notes = duty_of(library, drive)
        from configurator.studies.selection import solve_problem  # late, so that bad input comes without the solver

        result = solve_problem(Problem(library, duty, duty.text("objective"), strict))
    except InputError as error:
        return invalid_row(library, drive, error)
    return ListedResult(**with_notes(result, notes), **listing(drive))


def finish(library: Library, drives: Sequence[Drive], options: RowOptions) -> list[Finished]:
    """Solves the drives, and returns for each its summary, and its full result and report if those are wanted."""
    finished = []
    for drive in drives:
        row, report = solve_drive(library, drive, strict=options.strict), ""
        if options.report_units is not None and isinstance(row, Result):
            from configurator.report.pages import page

            report = page(row, Measures(options.report_units))
        full = row.model_dump_json() if options.full_results else ""
        finished.append(Finished(summary_of(row).model_dump_json(), full, report))
    return finished
