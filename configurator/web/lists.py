"""An equipment list that is dropped on the page: its columns to confirm, and its drives as they are solved."""

import base64
import json
import os
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from configurator.errors import Fault, InputError, Place, error_at
from configurator.files.writing import write_sheets
from configurator.library import load_library
from configurator.lists import workers
from configurator.lists.column import Column
from configurator.lists.columns import read_choices
from configurator.lists.equipment import LIST_ENDINGS, EquipmentList, ListOptions
from configurator.lists.roles import ROLES
from configurator.lists.rows import RowOptions
from configurator.lists.summary import Summary, bill_of_materials, drive_table, passed_over_sheet
from configurator.lists.table import Table
from configurator.quantities.numbers import Mark
from configurator.scenario.labels import in_words
from configurator.vocabulary.lexicon import shipped_lexicon
from configurator.web.requests import Data, faults_of


class Upload(NamedTuple):
    content: bytes
    ending: str
    columns: Mapping[str, str]  # as --column takes them
    decimal: Mark


@contextmanager
def _saved(upload: Upload) -> Iterator[Path]:
    """The list under a name of our own, in a folder of its own, which no message shows."""
    ending = next((known for known in LIST_ENDINGS if known == upload.ending.lower()), None)
    if ending is None:
        raise error_at("list", f"is not of a kind that is read. Save it as {', '.join(LIST_ENDINGS)}.")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, f"list{ending}")
        path.write_bytes(upload.content)
        try:
            yield path
        except InputError as error:
            faults = (Fault(Place("list", one.place.line), _without(path, one.message)) for one in error.faults)
            raise InputError(faults) from None


def _without(path: Path, text: str) -> str:
    return text.replace(f"{path.parent}{os.sep}", "")


def _equipment(path: Path, upload: Upload, data: Data) -> EquipmentList:
    return EquipmentList(path, ListOptions(columns=upload.columns, decimal=upload.decimal), None, load_library(*data))


def columns_of(upload: Upload, data: Data) -> dict[str, Any]:
    """Returns how each column is read, with the number of drives and the warnings, or else with the faults."""
    columns: list[dict[str, str]] = []
    try:
        with _saved(upload) as path:
            options, choices = ListOptions(decimal=upload.decimal), read_choices(upload.columns)
            table = Table(path, options, choices, shipped_lexicon(), load_library(*data), {})
            columns = list(map(_column, table.layout.columns))
            equipment = _equipment(path, upload, data)
            remarks = [_without(path, line) for line in equipment.how_read() if not line.startswith("  ")]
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


def solved_lines(upload: Upload, data: Data, *, strict: bool) -> Iterator[str]:
    """Yields a line of JSON for each drive as it is solved, and last one with the workbook or with the faults."""
    try:
        with _saved(upload) as path:
            equipment, library, rows = _equipment(path, upload, data), load_library(*data), list[Summary]()
            for finished in workers.in_process(library, iter(equipment), RowOptions(strict, full_results=False)):
                row = finished.parsed()
                rows.append(row.model_copy(update={"reason": _without(path, row.reason)}))
                yield json.dumps({"done": len(rows), "count": equipment.count, "row": _shown(rows[-1])}) + "\n"
            places, workbook = [place.title for place in library.places.values()], path.with_name("drives.xlsx")
            drives = drive_table(equipment.headings, places, rows)
            sheets = {"Drives": drives, "Bill of materials": bill_of_materials(rows)}
            write_sheets(workbook, {**sheets, **passed_over_sheet(equipment.passed_over)})
            yield json.dumps({"workbook": base64.b64encode(workbook.read_bytes()).decode()}) + "\n"
    except InputError as error:
        yield json.dumps(faults_of(error)) + "\n"


def _shown(row: Summary) -> dict[str, Any]:
    return {
        "name": row.name,
        "status": row.status,
        "parts": [item.designation for item in row.items],
        "mass_kg": row.total("mass_kg"),
        "cost": row.total("cost"),
        "currency": row.currency,
        "unverified": len(row.unverified),
        "reason": row.reason,
        "remarks": {title: in_words(text) for title, text in row.remarks().items() if text},
    }
