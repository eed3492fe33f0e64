"""The commands for the data."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Exit, Option

import configurator
from configurator.cli import options as o
from configurator.cli.console import show, show_json, tell

Out = Annotated[Path | None, Option("--out", hidden=True)]  # as the other commands spell it


def list_families(as_json: o.Json = False, catalogs: o.Catalogs = None) -> None:
    """What each catalogue covers, and its gaps."""
    from configurator.report.text_catalogs import coverage_lines

    coverage = configurator.catalog_list(catalogs=catalogs or ())
    show_json(coverage) if as_json else show(coverage_lines(coverage))


def show_entry(
    name: Annotated[list[str], Argument(metavar="NAME", help="A designation, or a family.")],
    as_json: o.Json = False,
    catalogs: o.Catalogs = None,
    prices: o.Prices = None,
) -> None:
    """A part's figures and their sources, or a family's errata."""
    from configurator.report.text_catalogs import entry_lines

    entry = configurator.catalog_show(" ".join(name), catalogs=catalogs or (), prices=prices)
    show_json(entry) if as_json else show(entry_lines(entry))


def audit(as_json: o.Json = False, catalogs: o.Catalogs = None) -> None:
    """Look for misprints, from physics and regularity."""
    from configurator.report.text_catalogs import audit_lines

    result = configurator.catalog_audit(catalogs=catalogs or ())
    show_json(result) if as_json else show(audit_lines(result))
    raise Exit(bool(result.open))


def template(
    kind: Annotated[
        str, Argument(metavar="KIND", help="gear_units, couplings, motors, prices, or a kind of your own.")
    ],
    file: Annotated[Path | None, Argument(metavar="[FILE]", help="XLSX or CSV; by default KIND.xlsx.")] = None,
    out: Out = None,
    catalogs: o.Catalogs = None,
) -> None:
    """Write a spreadsheet to fill in with your own data."""
    path = file or out or Path(f"{kind}.xlsx")
    configurator.catalog_template(kind, path, catalogs=catalogs or ())
    tell(f"Wrote {path}")


def import_sheet(
    file: Annotated[Path, Argument(metavar="FILE", help="A filled-in template, CSV or XLSX.")],
    folder: Annotated[Path | None, Argument(metavar="[DIR]", help="The folder to write; it names the family.")] = None,
    out: Out = None,
    method: Annotated[str | None, Option("--method", metavar="NAME", help="In place of the sheet's method.")] = None,
    accept: Annotated[str | None, Option("--accept", metavar="REASON", help="Keep the doubtful figures.")] = None,
    encoding: o.Encoding = None,
    tab: o.Tab = None,
    as_json: o.Json = False,
    catalogs: o.Catalogs = None,
) -> None:
    """Audit a filled-in spreadsheet and make it a catalogue folder."""
    from configurator.report.text_catalogs import audit_lines

    target = folder or out or Path(file.stem)
    result = configurator.catalog_import(
        file, target, method=method, accept=accept, encoding=encoding, sheet=tab, catalogs=catalogs or ()
    )
    show_json(result) if as_json else show(audit_lines(result))
    if result.folder is None:
        tell('Nothing is written. Correct the sheet, or keep the figures with --accept "REASON".')
        raise Exit(1)
    tell(f"Wrote {result.folder}. Use it with: --catalog {result.folder}")


def applications(
    words: Annotated[list[str] | None, Argument(metavar="[WORDS]", help="Show only those that hold these.")] = None,
    cranes: Annotated[bool, Option("--cranes", help="Show crane classes and typical groups instead.")] = False,
    as_json: o.Json = False,
    catalogs: o.Catalogs = None,
) -> None:
    """List the applications that a scenario can name."""
    from configurator.browsing.views import reference_tables
    from configurator.library import load_library
    from configurator.report.text_catalogs import application_lines, reference_lines

    library = load_library(catalogs or ())
    if cranes:
        tables = reference_tables(library)
        show_json(tables) if as_json else show(reference_lines(tables))
        return
    found = configurator.applications(" ".join(words or ()), catalogs=catalogs or ())
    methods = list(dict.fromkeys(name for name, _ in library.book.methods))
    show_json(found) if as_json else show(application_lines(found, methods))
    raise Exit(not found)
