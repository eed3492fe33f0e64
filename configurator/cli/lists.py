"""The commands for many duties."""

import json
import sys
from collections import Counter
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Exit, Option, progressbar

from configurator.cli import options as o
from configurator.cli.console import show, show_json, tell
from configurator.errors import error_at
from configurator.report.layout import paragraph
from configurator.report.measures import Measures, money

if TYPE_CHECKING:
    from configurator.lists.equipment import EquipmentList, ListOptions
    from configurator.lists.summary import Summary
    from configurator.quantities.numbers import Mark

Inputs = Annotated[list[Path], Argument(metavar="INPUT...", help="A project, lists, scenario files, or folders.")]
Defaults = Annotated[Path | None, Option("--defaults", metavar="FILE", help="A scenario with what all rows share.")]
Columns = Annotated[list[str] | None, Option("--column", metavar="HEADING=KEY", help="How to read a column; or =keep.")]
ColumnsFile = Annotated[
    Path | None, Option("--columns-file", metavar="FILE.csv", help="Keeps each --column for the firm's next list.")
]
Vocabulary = Annotated[Path | None, Option("--vocabulary", metavar="DIR", help="Your own tables of words.")]
Decimal = Annotated[str | None, Option("--decimal", metavar="point|comma", help="The decimal mark of a list's texts.")]
Reports = Annotated[Path | None, Option("--reports", metavar="DIR", help="Write a sheet for each drive.")]
Enquiry = Annotated[Path | None, Option("--enquiry", metavar="DIR", help="Write a workbook for each maker.")]
Quotes = Annotated[list[Path] | None, Option("--quotes", metavar="FILE|DIR", help="Enquiries that are filled in.")]
Save = Annotated[Path | None, Option("--save", metavar="FILE.yaml", help="Write the drives and quotes as a project.")]


def _equipment(
    inputs: list[Path],
    options: "ListOptions",
    out: Path | None,
    save: Path | None,
    catalogs: list[Path] | None,
    prices: Path | None,
) -> "EquipmentList":
    from configurator.api.lists import save_project
    from configurator.library import load_library
    from configurator.lists.equipment import EquipmentList

    equipment = EquipmentList(inputs, options, out, load_library(catalogs or (), prices))
    tell(*equipment.how_read())
    save_project(equipment, save, load_library(catalogs or (), prices))
    return equipment


def _options(
    defaults: Path | None,
    columns: list[str] | None,
    decimal: str | None,
    encoding: str | None,
    tab: str | None,
    columns_file: Path | None,
    vocabulary: Path | None,
    quotes: list[Path] | None,
) -> "ListOptions":
    from configurator.lists.equipment import ListOptions

    if decimal not in (None, "point", "comma"):
        raise error_at("--decimal", "takes point or comma.")
    mark: Mark = None if decimal is None else "comma" if decimal == "comma" else "point"
    choices = o.pairs("--column", columns, '"Duty=load.hours_per_day"')
    return ListOptions(defaults, choices, mark, encoding, tab, columns_file, vocabulary, tuple(quotes or ()))


def _exit_code(statuses: Counter[str]) -> Exit:
    if statuses["invalid"]:
        return Exit(2)
    return Exit(1 if statuses["infeasible"] else 0)


def _row_lines(row: "Summary", measures: Measures) -> Iterator[str]:
    text = row.reason
    if row.speed_rpm is not None:
        cost = f"{money(row.total('cost'))} {row.currency}"
        if any("indicative" in item.price_source for item in row.items):
            cost += " indicative"
        count = len(row.for_user) + len(row.for_maker)
        points = f"{count} open points" if count > 1 else f"{count or 'no'} open point"
        parts = ", ".join(item.designation for item in row.items)
        text = f"{parts}; {measures.quantity(row.total('mass_kg'), 'kg')}, {cost}; {points}"
    yield from paragraph(f"{row.name}: {measures.text(text)}", hanging="    ")
    yield from _remark_lines(row, measures)


def _remark_lines(row: "Summary", measures: Measures) -> Iterator[str]:
    for title, remark in row.remarks().items():
        if remark:
            yield from paragraph(f"{title}: {measures.text(remark)}", "    ", "      ")


def _to_look_at(row: "Summary") -> str:
    """What the terminal says of a row whose answer goes to a file."""
    without = f"No package. {row.reason}" if row.reason else ""
    return " ".join(filter(None, [without, *row.reading, row.assumed, *row.cautions]))


def batch(
    inputs: Inputs,
    out: Annotated[Path | None, Option("--out", metavar="FILE", help="Write .csv, .xlsx or .jsonl.")] = None,
    defaults: Defaults = None,
    columns: Columns = None,
    columns_file: ColumnsFile = None,
    vocabulary: Vocabulary = None,
    decimal: Decimal = None,
    encoding: o.Encoding = None,
    tab: o.Tab = None,
    reports: Reports = None,
    enquiry: Enquiry = None,
    quotes: Quotes = None,
    save: Save = None,
    resume: Annotated[bool, Option("--resume", help="Go on with an interrupted run.")] = False,
    workers: Annotated[int | None, Option("--workers", metavar="N", help="Processes; by default all cores.")] = None,
    scheduler: Annotated[str | None, Option("--scheduler", metavar="ADDRESS", help="Run on a Dask cluster.")] = None,
    strict: o.Strict = False,
    units: o.Units = "si",
    as_json: o.Json = False,
    catalogs: o.Catalogs = None,
    prices: o.Prices = None,
) -> None:
    """Solve every drive of an equipment list."""
    from configurator.api.lists import batch_run
    from configurator.lists.rows import RowOptions

    measures, statuses = Measures(units), Counter[str]()
    options = _options(defaults, columns, decimal, encoding, tab, columns_file, vocabulary, quotes)
    equipment = _equipment(inputs, options, out, save, catalogs, prices)
    rows = RowOptions(strict, full_results=as_json, report_units=None if reports is None else units)
    run = batch_run(equipment, rows, catalogs or (), prices, out, reports, resume, workers, scheduler, enquiry, units)
    prints = as_json or out is None
    hidden = not sys.stderr.isatty() or (prints and sys.stdout.isatty())
    bar = progressbar(length=equipment.count, label="Solving", file=sys.stderr, show_pos=True, hidden=hidden)
    try:
        with closing(iter(run)) as finished, bar:
            for row in finished:
                summary = row.parsed()
                statuses[summary.status] += 1
                bar.update(1)
                if summary.status == "invalid" and (as_json or out is not None):
                    refusal = f"{summary.reason} ({summary.name})"
                    tell(refusal if hidden else f"\n{refusal}")  # below the progress bar
                elif out is not None and not as_json and (said := _to_look_at(summary)):
                    lines = paragraph(f"{summary.name}: {measures.text(said)}", hanging="    ")
                    tell(*lines if hidden else ("", *lines))
                if as_json:
                    show_json(json.loads(row.result), indent=None)
                elif prints:
                    show(_row_lines(summary, measures))
    except KeyboardInterrupt:
        kept = "" if out is None else " Finished rows are kept: run the same command with --resume to go on."
        tell(f"Interrupted after {statuses.total()} of {equipment.count} rows.{kept}")
        raise Exit(130) from None
    counts = ", ".join(f"{count} {status}" for status, count in statuses.items())
    written = ", ".join(str(path) for path in (out, reports, enquiry, save) if path is not None)
    wrote = f" Wrote {written}" if written else ""
    tell(f"{statuses.total()} row(s): {counts}.{wrote}")
    raise _exit_code(statuses)


def plant(
    inputs: Inputs,
    spares: Annotated[int, Option("--spares", metavar="N", help="Spares of each distinct part.")] = 1,
    max_gear_types: Annotated[
        int | None, Option("--max-gear-types", metavar="N", help="Cap on gear-unit types.")
    ] = None,
    time_limit: o.TimeLimit = 60,
    out: Annotated[Path | None, Option("--out", metavar="FILE", help="Write .csv, .xlsx or .json.")] = None,
    defaults: Defaults = None,
    columns: Columns = None,
    columns_file: ColumnsFile = None,
    vocabulary: Vocabulary = None,
    decimal: Decimal = None,
    encoding: o.Encoding = None,
    tab: o.Tab = None,
    reports: Reports = None,
    enquiry: Enquiry = None,
    quotes: Quotes = None,
    save: Save = None,
    strict: o.Strict = False,
    units: o.Units = "si",
    as_json: o.Json = False,
    catalogs: o.Catalogs = None,
    prices: o.Prices = None,
) -> None:
    """Optimise all drives together, sharing spares."""
    from configurator.api.lists import plant_of
    from configurator.report.text_studies import plant_lines

    options = _options(defaults, columns, decimal, encoding, tab, columns_file, vocabulary, quotes)
    equipment = _equipment(inputs, options, out, save, catalogs, prices)
    result = plant_of(
        equipment, spares, max_gear_types, time_limit, out, reports, units, strict, catalogs or (), prices, enquiry
    )
    if as_json:
        show_json(result)
    else:
        show(plant_lines(result, Measures(units)))
    raise _exit_code(Counter([result.status, *(drive.status for drive in result.drives)]))
