"""One drive of a list, solved."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from configurator.errors import InputError
from configurator.evaluation.assembly import stamp
from configurator.library import Library
from configurator.lists.equipment import Drive
from configurator.lists.summary import OF_THE_ROW, Summary, summary_of
from configurator.report.measures import Measures
from configurator.results.models import MarkedRemark, Result
from configurator.results.studies import InvalidRow, ListedResult
from configurator.scenario.kinds import Reading
from configurator.scenario.model import KEYS
from configurator.solver.problem import Problem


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
    place = {"source": drive.place.file, "row": drive.place.line}
    return {**place, "quantity": drive.quantity, "columns": drive.columns, "tag": drive.tag}


def invalid_row(library: Library, drive: Drive, error: InputError) -> InvalidRow:
    """Returns the result for a drive whose input is at fault."""
    entry = drive.draft.entries.get("name")
    name = str(KEYS["name"].kind.read(entry.text, Reading())) if entry else drive.draft.name
    return InvalidRow(**stamp(library), **listing(drive), name=name, error=str(error), cautions=list(drive.cautions))


def as_listed(result: Result, drive: Drive) -> dict[str, Any]:
    """Returns the result's fields, with where the drive stands in its list and how its row was read."""
    marked = [MarkedRemark(text=text, kind=OF_THE_ROW) for text in drive.cautions]
    return {
        **dict(result),
        **listing(drive),
        "notes": [*drive.cautions, *drive.notes, *result.notes],
        "cautions": [*drive.cautions, *result.cautions],
        "marked_remarks": [*marked, *result.marked_remarks],
    }


def solve_drive(library: Library, drive: Drive, *, strict: bool) -> ListedResult | InvalidRow:
    """Returns the drive's optimum, or an invalid row if its input is at fault."""
    try:
        duty = library.read(drive.draft)
        from configurator.studies.selection import solve_problem  # late, so that bad input comes without the solver

        result = solve_problem(Problem(library, duty, duty.text("objective"), strict))
    except InputError as error:
        return invalid_row(library, drive, error)
    return ListedResult(**as_listed(result, drive))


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
