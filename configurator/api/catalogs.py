"""The data: looking at it, auditing it, and adding to it."""

from pathlib import Path

from configurator.api.arguments import Catalogs
from configurator.browsing import views
from configurator.files.sheets import Sheet
from configurator.library import FilePath, load_library
from configurator.results.catalogs import Application, Audit, Coverage, Entry


def applications(words: str = "", *, catalogs: Catalogs = ()) -> list[Application]:
    """Returns the applications whose name, aliases or table rows hold all the words."""
    return views.applications_like(load_library(catalogs), words)


def catalog_list(*, catalogs: Catalogs = ()) -> Coverage:
    """Returns each family's series, sizes, ratios and gaps."""
    return views.coverage(load_library(catalogs))


def catalog_show(name: str, *, catalogs: Catalogs = (), prices: FilePath | None = None) -> Entry:
    """Returns a part's figures with their sources, or a family's errata."""
    return views.entry(load_library(catalogs, prices), name)


def catalog_audit(*, catalogs: Catalogs = ()) -> Audit:
    """Returns the doubtful figures. Those in `.open` are neither corrected nor accepted."""
    from configurator.curation.audit.family_audit import audit_of

    return audit_of(load_library(catalogs).families)


def catalog_template(kind: str, path: FilePath, *, catalogs: Catalogs = ()) -> None:
    """Writes a CSV or XLSX sheet to fill in, for gear_units, couplings, motors or prices."""
    from configurator.curation.templates import write_template

    write_template(load_library(catalogs), kind, Path(path))


def catalog_import(
    path: FilePath,
    folder: FilePath,
    *,
    method: str | None = None,
    accept: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    catalogs: Catalogs = (),
) -> Audit:
    """Audits a filled-in sheet, and writes it as a catalogue folder unless a finding is open."""
    from configurator.curation.importing import import_sheet
    from configurator.curation.sheet_cells import is_header

    table = Sheet(Path(path), encoding, sheet, lambda rows: any(map(is_header, rows)))
    return import_sheet(load_library(catalogs), table, Path(folder), method, accept)
