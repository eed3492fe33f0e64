"""Solved drives as the rows of a table, and their summed bill of materials."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from configurator.files.writing import Cell
from configurator.lists.table import PassedOver
from configurator.results.defaults import split_assumptions
from configurator.results.models import Output, Result, first_and_further
from configurator.results.studies import InvalidRow, Listed, ListedResult
from configurator.scenario.labels import LABELS

OF_THE_ROW = "list_row"  # the kind of a remark on how a row was read
# The defaults that a list's reader would have stated, had they known them.
_TELLING_DEFAULTS = ("load.hours_per_day", "load.starts_per_hour", "site.ambient", "site.altitude", "site.frequency")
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


class Summary(Listed):
    name: str
    status: str
    items: list[Item] = []
    currency: str = ""
    speed_rpm: float | None = None
    governing: str = ""
    utilisation: float | None = None
    unverified: list[str] = []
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
    part_fields = [name for name in Item.model_fields if name != "place"]
    return Summary(
        **common,
        items=[
            Item(place=place, **{name: getattr(part, name) for name in part_fields})
            for place, part in row.package.parts.items()
        ],
        currency=row.package.currency,
        speed_rpm=row.package.output_speed_rpm,
        governing=row.governing.rule if row.governing else "",
        utilisation=row.governing.utilisation if row.governing else None,
        unverified=row.package.unverified,
        departures=" ".join(departure.reason for departure in row.departures),
    )


def drive_table(
    user_headings: Sequence[str], places: Sequence[str], summaries: Iterable[Summary]
) -> Iterator[list[Cell]]:
    """Yields the headings and a row for each drive, with the user's columns first.

    A result column that has the same heading as one of the user's is marked, so that neither is lost.
    """
    places, further = first_and_further(places)
    headings = ["Drive", "Status", *(f"Package: {place}" for place in places), *_TOTAL_HEADINGS]
    headings += [f"Package: {place}" for place in further] + list(_NO_DRIVE.remarks())
    yield [*user_headings, *(f"{name} (result)" if name in user_headings else name for name in headings)]
    for row in summaries:
        designations = {item.place: item.designation for item in row.items}
        yield [
            *(row.columns.get(heading, "") for heading in user_headings),
            *(row.name, row.status, *(designations.get(place, "") for place in places)),
            *(row.total("cost"), row.currency, ", ".join(sorted({item.price_source for item in row.items}))),
            *(row.total("mass_kg"), row.speed_rpm and round(row.speed_rpm, 3), row.governing),
            *(row.utilisation and round(100 * row.utilisation, 1), ", ".join(row.unverified), row.reason),
            *(designations.get(place, "") for place in further),
            *row.remarks().values(),
        ]


def bill_of_materials(summaries: Iterable[Summary]) -> Iterator[list[Cell]]:
    """Yields the headings, a row for each distinct part of all the drives, and the total."""
    counts, currency = Counter[tuple[str, str, float, float, str]](), ""
    for row in summaries:
        currency = row.currency or currency
        for item in row.items:
            part = item.kind.replace("_", " ")
            counts[part, item.designation, item.mass_kg, item.cost, item.price_source] += row.quantity
    yield [
        "Part",
        "Designation",
        "Quantity",
        "Mass each (kg)",
        "Cost each",
        "Mass (kg)",
        "Cost",
        "Currency",
        "Price source",
    ]
    masses = costs = 0.0
    for (part, designation, mass, cost, source), count in sorted(counts.items()):
        masses, costs = masses + mass * count, costs + cost * count
        yield [part, designation, count, mass, cost, round(mass * count, 2), round(cost * count, 2), currency, source]
    yield ["Total", "", counts.total(), None, None, round(masses, 2), round(costs, 2), currency, ""]


def passed_over_sheet(rows: Sequence[PassedOver]) -> dict[str, list[list[Cell]]]:
    """Returns a sheet of the rows that are no drives, under its title; or nothing if there are none."""
    lines: list[list[Cell]] = [[Path(row.place.file).name, row.place.line, row.name, row.reason] for row in rows]
    return {"Passed over": [["List", "Row", "Text", "Passed over as"], *lines]} if rows else {}
