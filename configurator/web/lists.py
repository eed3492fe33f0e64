"""An equipment list that is dropped on the page: its columns to confirm, and the project that it becomes."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

from configurator import limits
from configurator.errors import InputError, error_at
from configurator.library import load_library
from configurator.lists.as_project import project_of
from configurator.lists.column import Column
from configurator.lists.columns import read_choices
from configurator.lists.drive_rows import NEW_HEADINGS, NOTE
from configurator.lists.equipment import LIST_ENDINGS, EquipmentList, ListOptions
from configurator.lists.roles import ROLES
from configurator.lists.table import Table
from configurator.quantities.numbers import Mark
from configurator.vocabulary.lexicon import shipped_lexicon
from configurator.web.projects import as_json
from configurator.web.requests import Data, faults_of
from configurator.web.uploads import known_ending, saved, without_folder


class Upload(NamedTuple):
    content: bytes
    ending: str
    columns: Mapping[str, str]  # as --column takes them
    decimal: Mark


def _equipment(path: Path, upload: Upload, data: Data) -> EquipmentList:
    options = ListOptions(columns=upload.columns, decimal=upload.decimal)
    equipment = EquipmentList(path, options, None, load_library(*data))
    if equipment.count > limits.PLANT_DRIVES:
        too_many = f"has {equipment.count} drives, and the page takes {limits.PLANT_DRIVES}"
        raise error_at("list", f"the list {too_many}. Split it, or use the command line's batch.")
    return equipment


def columns_of(upload: Upload, data: Data) -> dict[str, Any]:
    """Returns how each column is read, with the number of drives and the warnings, or else with the faults."""
    columns: list[dict[str, str]] = []
    try:
        with saved("list", known_ending("list", upload.ending, LIST_ENDINGS), upload.content) as path:
            options, choices = ListOptions(decimal=upload.decimal), read_choices(upload.columns)
            table = Table(path, options, choices, shipped_lexicon(), load_library(*data), {})
            columns = list(map(_column, table.layout.columns))
            equipment = _equipment(path, upload, data)
            remarks = [without_folder(path, line) for line in equipment.how_read() if not line.startswith("  ")]
            return {"columns": columns, "count": equipment.count, "remarks": remarks, "faults": []}
    except InputError as error:
        return {"columns": columns, "count": 0, "remarks": [], **faults_of(error)}


def _column(column: Column) -> dict[str, str]:
    return {
        "heading": column.heading,
        "key": "" if column.meaning.choices else column.key,
        "title": ROLES[column.key].title if column.key in ROLES else column.key,
        "sample": next(iter(column.values), ""),
        "unit": column.unit,
        "because": column.because,
    }


def as_project(upload: Upload, data: Data) -> dict[str, Any]:
    """Returns the list's drives as a project, with a note on each row that is no drive and on what is left out."""
    with saved("list", known_ending("list", upload.ending, LIST_ENDINGS), upload.content) as path:
        equipment = _equipment(path, upload, data)
        others = [row for row in equipment.passed_over if row.reason not in (NOTE, NEW_HEADINGS)]
        notes = [f"Row {row.place.line}, {row.name}, is passed over: {row.reason}." for row in others]
        notes += [f"In the list, {warning}." for table in equipment.tables for warning in table.sheet.warnings]
        return {**as_json(project_of(equipment, load_library(*data))), "notes": notes}
