"""From a filled-in template to an audited catalogue folder."""

import csv
import shutil
import tempfile
from collections import defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path

import yaml

from configurator.catalog import figures
from configurator.catalog.cells import UNKNOWN, Cell, Heading, key_text
from configurator.catalog.errata import COLUMNS as ERRATA_COLUMNS
from configurator.catalog.family import Family, assemble_family, load_family
from configurator.catalog.figures import KEY_NAMES
from configurator.catalog.manifest import MANIFEST, Manifest
from configurator.curation.audit.family_audit import audit_family, audit_of
from configurator.curation.sheet_cells import FilledSheet, cells_of, read_filled_sheet
from configurator.errors import Faults, Place, error_at, listed, quoted
from configurator.files.folders import visible_children
from configurator.files.sheets import Sheet
from configurator.files.writing import write_errors
from configurator.files.yaml_tree import Node
from configurator.library import Library
from configurator.results.catalogs import Audit
from configurator.rules.loader import check_method_of
from configurator.scenario.kinds import folded
from configurator.spelling import suggestion

_ERRATA = "errata.csv"
_GEAR_UNITS_OFFERED = {"unit": "power", "cooling": "thermal", "output": "output_shaft", "input": "adapter_frame"}


def import_sheet(library: Library, sheet: Sheet, folder: Path, method: str | None, accept: str | None) -> Audit:
    """Audits a filled-in sheet, writes it as a catalogue folder unless a finding is open, and returns the audit.

    `accept` is the reason to keep the doubtful figures as they are.
    """
    name = folder.resolve().name
    if folder.exists() and (not folder.is_dir() or visible_children(folder)):
        raise error_at(str(folder), "exists already, and would be lost. Remove it, or name another folder.")
    if folded(name) in (folded(family.name) for family in library.families):
        raise error_at(str(folder), f"the folder names the family, and {quoted(name)} is taken. Name another folder.")
    loaded_methods = library.book.methods.values()
    kinds = {folded(loaded.name): library.parts[loaded.file.part].kind for loaded in loaded_methods}
    filled, faults = read_filled_sheet(sheet, kinds, method), Faults()
    method = _method(library, filled, method)
    known = library.book.tables.get(f"{method}.series")
    by_series = (
        {row.cells[0]: dict(zip(known.header.cells, row.cells, strict=True)) for row in known.rows} if known else {}
    )
    cells = []
    with faults.gathering():
        cells = cells_of(filled, "imported sheet", by_series, faults)
    if faults.found:
        for note in sheet.notes:
            faults.add(Place(str(sheet.path)), f"{note}.")
    faults.raise_any()
    manifest = Manifest.model_validate(
        {
            "family": name,
            "part": filled.kind.name,
            "maker": filled.one_value("maker")[0] or name,
            "method": method,
            "document": sheet.path.name,
            "offered": _GEAR_UNITS_OFFERED if filled.kind is figures.GEAR_UNIT else {"unit": filled.kind.required[0]},
            "tables": list({cell.heading.table.file: cell.heading.table for cell in cells}.values()),
            "errata": _ERRATA,
        }
    )
    family = assemble_family(manifest, filled.kind, Node(None, filled.header.place), filled.kind.figures, cells, faults)
    check_method_of(family, {loaded.name: loaded.file for loaded in loaded_methods}, faults)
    faults.raise_any()
    if accept:
        for finding in audit_family(family):
            finding.cell.used, finding.cell.reason = finding.cell.printed, str(accept)
    audit = audit_of([family]).model_copy(update={"warnings": sheet.warnings})
    if audit.open:
        return audit
    _write_folder(folder, family)
    return audit.model_copy(update={"folder": str(folder)})


def _method(library: Library, sheet: FilledSheet, given: str | None) -> str:
    written, place = sheet.one_value("method")
    methods = {folded(m.name): m for m in library.book.methods.values() if m.file.part == sheet.kind.name}
    if not (name := given or written):
        defaults = [method.name for method in methods.values() if method.file.plain or len(methods) == 1]
        if not defaults:
            names = listed(method.name for method in methods.values())
            raise error_at(place, f"the sheet names no method. Use {names}.")
        return defaults[0]
    if folded(name) not in methods:
        advice = suggestion(name, (method.name for method in methods.values()))
        raise error_at("--method" if given else place, f"{quoted(name)} is not a method for this part. {advice}")
    return methods[folded(name)].name


def _stored(cell: Cell) -> str:
    """Returns a cell's text in the heading's own unit, and with a decimal point whatever the sheet had."""
    if isinstance(cell.value, float):
        return UNKNOWN if cell.value != cell.value else f"{cell.value / cell.heading.scale:.10g}"
    return cell.value or "-"


def _write_csv(path: Path, rows: Iterable[Sequence[str]]) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows(rows)


def _write_folder(folder: Path, family: Family) -> None:
    manifest, cells = family.manifest, family.cells
    by_file: dict[str, list[Cell]] = defaultdict(list)
    for cell in cells:
        by_file[cell.heading.table.file].append(cell)
    with write_errors(folder):
        folder.resolve().parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder.resolve().parent) as scratch:
            draft = Path(scratch, "draft")
            draft.mkdir()
            for file, in_file in by_file.items():
                _write_csv(draft / file, _table(in_file[0].heading, in_file))
            accepted = (
                [cell.heading.figure, *map(key_text, cell.keys), _stored(cell), _stored(cell), cell.reason]
                for cell in cells
                if cell.reason
            )
            _write_csv(draft / _ERRATA, [ERRATA_COLUMNS, *accepted])
            stated = {"format": manifest.format, **manifest.model_dump(mode="json", exclude_defaults=True)}
            (draft / MANIFEST).write_text(yaml.safe_dump(stated, sort_keys=False, allow_unicode=True), encoding="utf-8")
            load_family(draft, {family.kind.name: family.kind})
            shutil.copytree(draft, folder, dirs_exist_ok=True)


def _table(heading: Heading, cells: Sequence[Cell]) -> list[list[str]]:
    used = [position for position in range(len(KEY_NAMES)) if any(cell.keys[position] is not None for cell in cells)]
    title = f"{heading.figure} [{heading.unit}]" if heading.unit else heading.figure
    return [
        [*(KEY_NAMES[position] for position in used), title],
        *([*(key_text(cell.keys[position]) for position in used), _stored(cell)] for cell in cells),
    ]
