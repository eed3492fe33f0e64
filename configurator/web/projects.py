"""The page's project. The browser keeps it; for each download it is saved and read as the command line would."""

import io
import zipfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from configurator import limits
from configurator.api.lists import batch, plant
from configurator.errors import Faults, InputError, error_at
from configurator.files.sheets import WORKBOOK_ENDINGS
from configurator.library import load_library
from configurator.lists.equipment import Drive
from configurator.lists.rows import solve_drive
from configurator.lists.summary import summary_of
from configurator.ordering.reply_reading import read_replies
from configurator.report.measures import Measures
from configurator.results.studies import InvalidRow
from configurator.scenario.draft import Draft, draft_of
from configurator.scenario.labels import in_words
from configurator.scenario.project import Project, project_text, read_project, unique_tags
from configurator.web.requests import Data, faults_of
from configurator.web.uploads import known_ending, saved


def as_json(project: Project) -> dict[str, Any]:
    """Returns the project as the page holds it: the text of each key."""
    return {"defaults": project.defaults.texts, "drives": [drive.texts for drive in project.drives], "faults": []}


def from_json(sent: Mapping[str, Any]) -> Project:
    """Returns the project that a request holds. A key that is not known is a fault, so that none is lost."""
    defaults, drives = sent.get("defaults", {}), sent.get("drives")
    if not isinstance(drives, list) or not all(isinstance(one, dict) for one in (defaults, *drives)):
        raise error_at("request", 'must be a project: {"defaults": {...}, "drives": [{...}]}.')
    return _checked(Project(draft_of(defaults), [draft_of(drive) for drive in drives]))


def from_file(content: bytes) -> Project:
    """Returns the project in a file that the page opens."""
    with saved("project", ".yaml", content) as path:
        return _checked(read_project(path))


def _checked(project: Project) -> Project:
    if len(project.drives) > limits.PLANT_DRIVES:
        raise error_at("project", f"has more than the {limits.PLANT_DRIVES} drives that the page takes. Split it.")
    Faults(fault for draft in (project.defaults, *project.drives) for fault in draft.faults).raise_any()
    return project


def row_of(draft: Draft, data: Data, measures: Measures, *, strict: bool) -> dict[str, Any]:
    """Returns what the table of drives shows of one of them."""
    library = load_library(*data)
    try:
        library.read(draft)
    except InputError as error:
        return {"status": "invalid", "reason": " ".join(fault["text"] for fault in faults_of(error)["faults"])}
    result = solve_drive(library, Drive(draft, draft.place), strict=strict)
    row = summary_of(result)
    remarks = {title: measures.text(in_words(text)) for title, text in row.remarks().items() if text}
    return {
        "status": row.status,
        "reason": measures.text(in_words(row.reason)),
        "duty": "" if isinstance(result, InvalidRow) else _duty(result.duty.power_kw, result.duty.speed_rpm, measures),
        "parts": [item.designation for item in row.items],
        "motor": measures.quantity(row.power_kw, "kW") if row.items and row.items[0].kind == "motor" else "",
        "quantity": row.quantity,
        "cost": row.total("cost"),
        "currency": row.currency,
        "is_indicative": any("indicative" in item.price_source for item in row.items),
        "for_user": len(row.for_user),
        "for_maker": len(row.for_maker),
        "changed": "" if isinstance(result, InvalidRow) else measures.text(result.changed_by_answers),
        "remarks": {title: text for title, text in remarks.items() if title != "Defaults"},
    }


def _duty(power_kw: float | None, speed_rpm: float, measures: Measures) -> str:
    speed = measures.quantity(speed_rpm, "rpm")
    return f"{measures.quantity(power_kw, 'kW')} at {speed}" if power_kw else speed


def with_reply(project: Project, content: bytes, ending: str, data: Data) -> dict[str, Any]:
    """Returns the project with what a maker's filled-in enquiry says, and the notes on reading that."""
    with saved("reply", known_ending("reply", ending, WORKBOOK_ENDINGS), content) as path:
        replies = read_replies([path], load_library(*data))
    tags = list(unique_tags(replace(draft, name=f"drive {number}") for number, draft in enumerate(project.drives, 1)))
    drives = [replies.with_answers(drive, tag) for drive, tag in zip(project.drives, tags, strict=True)]
    answered = as_json(Project(replies.with_prices(project.defaults), drives))
    return {**answered, "notes": replies.summary(tags), "instead": replies.instead}


def workbook(project: Project, data: Data, measures: Measures, *, strict: bool) -> bytes:
    """Returns the workbook of drives and parts, as `batch --out` writes it."""
    with _on_disk(project) as path:
        batch(path, out=path.with_name("drives.xlsx"), strict=strict, units=measures.system, **data._asdict())
        return path.with_name("drives.xlsx").read_bytes()


def enquiries(project: Project, data: Data, measures: Measures, *, strict: bool) -> bytes:
    """Returns a ZIP file with a workbook for each maker."""
    with _on_disk(project) as path:
        folder = path.with_name("enquiries")
        batch(path, enquiry=folder, strict=strict, units=measures.system, **data._asdict())
        if not folder.exists():
            raise error_at("project", "nothing is left to ask: no part lacks its price or an answer.")
        return _zipped(folder)


def sheets(project: Project, data: Data, measures: Measures, *, strict: bool) -> bytes:
    """Returns a ZIP file with the project, its sheets and its workbook; and the same where spares are shared."""
    with _on_disk(project) as path:
        for run, folder in ((batch, path.parent), (plant, path.with_name("sharing-spares"))):
            files: dict[str, Any] = {"out": folder / "drives.xlsx", "reports": folder / "sheets"}
            run(path, **files, strict=strict, units=measures.system, **data._asdict())
        return _zipped(path.parent)


@contextmanager
def _on_disk(project: Project) -> Iterator[Path]:
    with saved("project", ".yaml", project_text(project).encode()) as path:
        yield path


def _zipped(folder: Path) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for path in sorted(path for path in folder.rglob("*") if path.is_file()):
            archive.write(path, path.relative_to(folder))
    return packed.getvalue()
