"""Solved drives as the rows of a table, and their summed bill of materials."""

import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from configurator.catalog.figures import HOLLOW
from configurator.files.workbook_writing import Cell, Wide
from configurator.lists.table import PassedOver
from configurator.report import phrases, sheet
from configurator.results.defaults import split_assumptions
from configurator.results.models import GearUnit, Output, Part, Result, first_and_further
from configurator.results.studies import InvalidRow, Listed, ListedResult
from configurator.scenario.labels import LABELS, in_words

OF_THE_ROW = "list_row"  # the kind of a remark on how a row was read
# The defaults that a list's reader would have stated, had they known them.
_TELLING_DEFAULTS = ("load.hours_per_day", "load.starts_per_hour", "site.ambient", "site.altitude", "site.frequency")
_OF_A_MOTOR = ("site.voltage", "require.enclosure")  # what its order must say, beyond its details
_PRINTED = 10  # the most columns of the table of drives that are printed
_TOTAL_HEADINGS = (
    *("Package cost", "Currency", "Price source", "Package mass (kg)", "Delivered speed (rpm)"),
    *("Governing check", "Utilisation (%)", "Unverified checks", "Reason"),
)


class Item(Output):
    place: str
    kind: str
    designation: str
    mass_kg: float
    cost: float
    price_source: str
    offer: str = ""
    maker: str = ""
    description: str = ""
    bores_mm: tuple[float, ...] = ()


class Summary(Listed):
    name: str
    status: str
    items: list[Item] = []
    currency: str = ""
    speed_rpm: float | None = None
    governing: str = ""
    utilisation: float | None = None
    unverified: list[str] = []
    power_kw: float | None = None  # of its motor, or else at its input
    governed_by: str = ""  # this and the next three are in words
    for_user: list[str] = []
    for_maker: list[str] = []
    conditions: list[str] = []
    reason: str = ""
    departures: str = ""
    assumed: str = ""  # for the machine
    reading: list[str] = []  # how its row was read, and what of it was not
    cautions: list[str] = []  # the others
    defaults: dict[str, str] = {}  # by key

    def remarks(self) -> dict[str, str]:
        """Returns all that is assumed or unread about the drive, by its title. An empty text stands for nothing."""
        return {
            "Not usual practice": self.departures,
            "Assumed for the machine": self.assumed,
            "How the row was read": " ".join(self.reading),
            "Cautions": " ".join(self.cautions),
            "Defaults": ", ".join(f"{LABELS[key].lower()} {value}" for key, value in self.defaults.items()),
        }

    @property
    def problem(self) -> str:
        """Returns why there is no package, in words, and without the folder of the file."""
        return in_words(self.reason.replace(self.source, Path(self.source).name) if self.source else self.reason)

    def total(self, figure: str) -> float | None:
        """Returns the sum of a figure over the items, or None if there is no package."""
        return round(sum(float(getattr(item, figure)) for item in self.items), 2) if self.speed_rpm else None


_NO_DRIVE = Summary(source="", row=None, quantity=0, columns={}, name="", status="")


def summary_of(row: ListedResult | InvalidRow) -> Summary:
    """Returns what the table of drives shows of a result."""
    common = {name: getattr(row, name) for name in ("name", "status", *Listed.model_fields)}
    if not isinstance(row, Result):
        return Summary(**common, reason=row.error, reading=row.cautions)
    marked = {
        kind: [one.text for one in row.marked_remarks if one.kind == kind] for kind in (OF_THE_ROW, "machine_need")
    }
    defaults = split_assumptions(row.assumptions)[1]
    common |= {
        "reading": marked[OF_THE_ROW],
        "assumed": " ".join(marked["machine_need"]),
        "cautions": [text for text in row.cautions if not any(text in texts for texts in marked.values())],
        "defaults": {key: defaults[key] for key in _TELLING_DEFAULTS if key in defaults},
    }
    if row.package is None:
        remedies = [f"Works if you {suggestion.message}." for suggestion in row.suggestions[:2]]
        return Summary(**common, reason=" ".join([*(conflict.message for conflict in row.conflict), *remedies]))
    for_user = [check for check in row.open_points if check.waits_for != "maker"]
    return Summary(
        **common,
        items=[_item(place, part, row) for place, part in row.package.parts.items()],
        power_kw=row.package.motor.power_kw if row.package.motor else round(row.shafts[0].power_kw, 2),
        governed_by=sheet.title_of(row.governing) if row.governing else "",
        for_user=list(dict.fromkeys(in_words(check.note) for check in for_user)),
        for_maker=[sheet.title_of(check) for check in row.open_points if check.waits_for == "maker"],
        conditions=sheet.conditions(row),
        currency=row.package.currency,
        speed_rpm=row.package.output_speed_rpm,
        governing=row.governing.rule if row.governing else "",
        utilisation=row.governing.utilisation if row.governing else None,
        unverified=row.package.unverified,
        departures=" ".join(departure.reason for departure in row.departures),
    )


def _item(place: str, part: Part, result: Result) -> Item:
    shafts = {shaft.name: shaft for shaft in result.shafts}
    bores: list[float | None] = []
    if part.kind == "coupling" and (shaft := shafts.get("output" if part.shaft == "output" else "input")):
        bores = [shaft.driving_mm, shaft.driven_mm]
    elif isinstance(part, GearUnit) and part.output in HOLLOW:
        bores = [shafts["output"].driven_mm or shafts["output"].driving_mm]
    fields = part.model_dump(include={"kind", "designation", "mass_kg", "cost", "price_source", "offer", "maker"})
    ordered = {key: result.inputs[key] for key in _OF_A_MOTOR if key in result.inputs and part.kind == "motor"}
    description = "; ".join([phrases.description(part), *(text for _, text in sheet.all_entries(ordered))])
    return Item(place=place, description=description, bores_mm=tuple(filter(None, bores)), **fields)


def _as_a_number(text: str) -> Cell:
    """A cell of the user's that is a plain number stays one. A leading zero makes it a code."""
    if re.fullmatch(r"-?(?:0|[1-9]\d{0,8})", text):
        return int(text)
    return float(text) if re.fullmatch(r"-?(?:0|[1-9]\d{0,8})\.(?:\d?[1-9]|\d{3,9}[1-9])|0\.\d\d[1-9]", text) else text


def drives_sheet(user_headings: Sequence[str], table: Iterable[list[Cell]]) -> Wide:
    """Returns the table of drives as a sheet, of which the user's columns and the status are printed."""
    return Wide(table, (1, min(len(user_headings) + 2, _PRINTED)))


def drive_table(
    user_headings: Sequence[str], places: Sequence[str], summaries: Iterable[Summary]
) -> Iterator[list[Cell]]:
    """Yields the headings and a row for each drive, with the user's columns first.

    A result column that has the same heading as one of the user's is marked, so that neither is lost.
    """
    places, further = first_and_further(places)
    headings = ["Drive", "Status", *(f"Package: {place}" for place in places), *_TOTAL_HEADINGS]
    headings += [f"Package: {place}" for place in further] + [*_NO_DRIVE.remarks(), "Governed by", "Open points"]
    yield [*user_headings, *(f"{name} (result)" if name in user_headings else name for name in headings)]
    for row in summaries:
        designations = {item.place: item.designation for item in row.items}
        yield [
            *(_as_a_number(row.columns.get(heading, "")) for heading in user_headings),
            *(row.name, row.status, *(designations.get(place, "") for place in places)),
            *(row.total("cost"), row.currency, ", ".join(sorted({item.price_source for item in row.items}))),
            *(row.total("mass_kg"), row.speed_rpm and round(row.speed_rpm, 3), row.governing),
            *(row.utilisation and round(100 * row.utilisation, 1), ", ".join(row.unverified)),
            row.reason.replace(row.source, Path(row.source).name) if row.source else row.reason,
            *(designations.get(place, "") for place in further),
            *row.remarks().values(),
            *(row.governed_by, "; ".join([*row.for_user, *row.for_maker])),
        ]


def passed_over_sheet(rows: Sequence[PassedOver]) -> dict[str, list[list[Cell]]]:
    """Returns a sheet of the rows that are no drives, under its title; or nothing if there are none."""
    lines: list[list[Cell]] = [[Path(row.place.file).name, row.place.line, row.name, row.reason] for row in rows]
    return {"Passed over": [["List", "Row", "Text", "Passed over as"], *lines]} if rows else {}
