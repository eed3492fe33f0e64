"""Many duties at once."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Literal

from pydantic import TypeAdapter

from configurator.api.arguments import Catalogs, within
from configurator.files.writing import refuse_existing, require_ending, write_text
from configurator.library import FilePath, Library, load_library, paths_of
from configurator.lists.as_project import project_of
from configurator.lists.batch_run import BatchRun, check_output, report_name
from configurator.lists.equipment import EquipmentList, ListOptions
from configurator.lists.rows import RowOptions
from configurator.lists.workers import MOST_WORKERS
from configurator.ordering.enquiries import Enquiries
from configurator.ordering.writing import check_folder, write_enquiries
from configurator.report.measures import Measures
from configurator.results.models import Result
from configurator.results.studies import InvalidRow, ListedResult, Plant
from configurator.scenario.project import is_project, project_text
from configurator.solver.deadline import TIME_LIMIT_S

Inputs = FilePath | Iterable[FilePath]
Decimal = Literal["point", "comma"] | None


def _path(path: FilePath | None) -> Path | None:
    return None if path is None else Path(path)


def batch_run(
    equipment: EquipmentList,
    rows: RowOptions,
    catalogs: Catalogs,
    prices: FilePath | None,
    out: FilePath | None,
    reports: FilePath | None,
    resume: bool,
    workers: int | None,
    scheduler: str | None,
    enquiry: FilePath | None = None,
    units: str = "si",
) -> BatchRun:
    """Checks the options and returns a run, which solves the drives as it is iterated."""
    if workers is not None:
        within("--workers", workers, 1, MOST_WORKERS)
    if reports is not None:
        Measures(str(rows.report_units))
    if enquiry is not None:
        check_folder(Path(enquiry))
        rows = replace(rows, full_results=True)
    files = (_path(prices), _path(out), _path(reports))
    return BatchRun(equipment, rows, paths_of(catalogs), *files, resume, workers, scheduler, _path(enquiry), units)


def save_project(equipment: EquipmentList, path: FilePath | None, library: Library) -> None:
    """Writes the drives as a project, if a file is named. Only a project that is the one input may be written over."""
    if path is None:
        return
    require_ending(Path(path), (".yaml", ".yml"))
    if not (equipment.files == [Path(path)] and is_project(Path(path))):
        refuse_existing(Path(path))
    write_text(Path(path), project_text(project_of(equipment, library)))


def batch(
    inputs: Inputs,
    *,
    out: FilePath | None = None,
    defaults: FilePath | None = None,
    columns: Mapping[str, str] | None = None,
    decimal: Decimal = None,
    encoding: str | None = None,
    sheet: str | None = None,
    reports: FilePath | None = None,
    units: str = "si",
    resume: bool = False,
    workers: int | None = 1,
    scheduler: str | None = None,
    strict: bool = False,
    catalogs: Catalogs = (),
    prices: FilePath | None = None,
    columns_file: FilePath | None = None,
    vocabulary: FilePath | None = None,
    enquiry: FilePath | None = None,
    quotes: FilePath | Iterable[FilePath] = (),
    save: FilePath | None = None,
) -> list[ListedResult | InvalidRow]:
    """Returns a result for each drive, in input order.

    `workers=None` uses all cores, up to 61. Workers are spawned, so the calling script needs
    `if __name__ == "__main__"`.
    """
    options = ListOptions(defaults, columns or {}, decimal, encoding, sheet, columns_file, vocabulary, paths_of(quotes))
    equipment = EquipmentList(inputs, options, out, load_library(catalogs, prices))
    save_project(equipment, save, load_library(catalogs, prices))
    rows = RowOptions(strict, report_units=None if reports is None else units)
    reader = TypeAdapter[ListedResult | InvalidRow](ListedResult | InvalidRow)
    run = batch_run(equipment, rows, catalogs, prices, out, reports, resume, workers, scheduler, enquiry, units)
    return [reader.validate_json(row.result) for row in run]


def plant(
    inputs: Inputs,
    *,
    spares: int = 1,
    max_gear_types: int | None = None,
    time_limit: float = TIME_LIMIT_S,
    out: FilePath | None = None,
    defaults: FilePath | None = None,
    columns: Mapping[str, str] | None = None,
    decimal: Decimal = None,
    encoding: str | None = None,
    sheet: str | None = None,
    reports: FilePath | None = None,
    units: str = "si",
    strict: bool = False,
    catalogs: Catalogs = (),
    prices: FilePath | None = None,
    columns_file: FilePath | None = None,
    vocabulary: FilePath | None = None,
    enquiry: FilePath | None = None,
    quotes: FilePath | Iterable[FilePath] = (),
    save: FilePath | None = None,
) -> Plant:
    """Returns the plan of least purchase cost for all drives together, with `spares` of each distinct part."""
    options = ListOptions(defaults, columns or {}, decimal, encoding, sheet, columns_file, vocabulary, paths_of(quotes))
    equipment = EquipmentList(inputs, options, out, load_library(catalogs, prices))
    save_project(equipment, save, load_library(catalogs, prices))
    return plant_of(
        equipment, spares, max_gear_types, time_limit, out, reports, units, strict, catalogs, prices, enquiry
    )


def plant_of(
    equipment: EquipmentList,
    spares: int,
    max_gear_types: int | None,
    time_limit: float,
    out: FilePath | None,
    reports: FilePath | None,
    units: str,
    strict: bool,
    catalogs: Catalogs,
    prices: FilePath | None,
    enquiry: FilePath | None = None,
) -> Plant:
    """Plans the plant for a list that is already read, writes the files asked for, and returns the plan."""
    within("--spares", spares, 0, 100)
    within("--time-limit", time_limit, 0.001, 1e6)
    if max_gear_types is not None:
        within("--max-gear-types", max_gear_types, 1, 1e6)
    if out is not None:
        check_output(Path(out), equipment, _path(prices), (".csv", ".xlsx", ".json"))
    if enquiry is not None:
        check_folder(Path(enquiry))
    measures, library = Measures(units), load_library(catalogs, prices)
    from configurator.lists.plant_run import plan_plant, write_plant

    result = plan_plant(library, equipment, spares, max_gear_types, time_limit, strict=strict)
    if out is not None:
        write_plant(Path(out), result, equipment.passed_over)
    if enquiry is not None:
        enquiries = Enquiries(measures)
        for solved in (drive for drive in result.drives if isinstance(drive, ListedResult)):
            enquiries.add(solved)
        write_enquiries(enquiries, Path(enquiry))
    for number, drive in enumerate(result.drives, 1):
        if reports is not None and isinstance(drive, Result):
            from configurator.report.pages import page

            write_text(Path(reports, report_name(number, drive.name)), page(drive, measures))
    return result
