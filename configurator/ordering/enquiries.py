"""One workbook to each maker, for all drives. It names no price, and no part of another maker's."""

import hashlib
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from configurator.evaluation.checks import rounded_up
from configurator.files.workbook_writing import Cell, Page, Sheets
from configurator.report import phrases, sheet
from configurator.report.enquiry import entry_for, further_duty, place_of
from configurator.report.measures import Measures
from configurator.results.defaults import split_assumptions
from configurator.results.models import Check, Part
from configurator.results.studies import ListedResult

PRICES, DUTIES, QUESTIONS = "Prices", "Duties", "Questions"
OFFER, CURRENCY = "Your offer no.", "Currency"
TAG, DESIGNATION, PRICE, INSTEAD = "Tag", "Designation", "Price each", "Offered instead"
OURS, UNIT, ANSWER, REMARK, REFERENCE = "Our figure", "Unit", "Your answer", "Your remark", "Our reference"
QUANTITY, PART, DESCRIPTION, QUESTION, MACHINE = "Quantity", "Part", "Description", "Question", "Machine"
DELIVERY, TITLE = "Delivery (weeks)", "Enquiry to "
_FOR_THE_ORDER = {
    **{"Voltage": "site.voltage", "Frequency": "site.frequency", "Enclosure": "require.enclosure"},
    **{"Mounting position": "require.position", "Shaft side": "require.shaft_side", "Rotation": "load.rotation"},
}
_ON_PRICES = "Please quote for these parts in the yellow cells. The other sheets hold each duty, and our questions."
_ON_QUESTIONS = "Please answer with the figure that you allow, in the unit shown, or with yes or no."


@dataclass
class Enquiry:
    project: str = ""
    currency: str = ""
    parts: list[list[Cell]] = field(default_factory=list)
    duties: list[list[Cell]] = field(default_factory=list)
    questions: list[list[Cell]] = field(default_factory=list)


class Enquiries:
    """Gathers the drives as they are solved. A part that is quoted and has no open question is not asked for again."""

    def __init__(self, measures: Measures) -> None:
        self._measures, self._by_maker = measures, defaultdict[str, Enquiry](Enquiry)

    def add(self, result: ListedResult) -> None:
        """Takes in one drive."""
        if (package := result.package) is None:
            return
        asked = [check for check in result.unverified if check.waits_for == "maker"]
        makers = []
        for place, part in package.parts.items():
            checks = [check for check in asked if place_of(check, package) == place]
            if checks or not part.offer:
                enquiry = self._by_maker[part.maker]
                enquiry.project, enquiry.currency = result.inputs.get("project", ""), package.currency
                enquiry.parts.append(self._part_line(result, place, part))
                enquiry.questions += [self._question(result, part, check) for check in checks]
                makers.append(part.maker)
        for maker in dict.fromkeys(makers):
            self._by_maker[maker].duties.append(self._duty_line(result))

    def workbooks(self) -> Iterator[tuple[str, Sheets]]:
        """Yields the name of each maker's file, and its sheets."""
        for maker, enquiry in sorted(self._by_maker.items()):
            name = re.sub(r"\W+", "-", maker).strip("-")[:60]
            yield f"enquiry-{name}.xlsx", self._sheets(maker, enquiry)

    def _part_line(self, result: ListedResult, place: str, part: Part) -> list[Cell]:
        description = self._measures.text(phrases.description(part))
        return [result.tag, result.quantity, place.capitalize(), part.designation, description, *[None] * 4]

    def _question(self, result: ListedResult, part: Part, check: Check) -> list[Cell]:
        unit = "" if check.unit == "%" else check.unit
        ours = check.to_confirm and rounded_up(self._measures.value(check.to_confirm, unit))
        entry = entry_for(result, check)
        given_for = (f"{key} {entry[key]}" for key in ("with", "at") if key in entry)
        reference = " ".join([check.rule, entry["duty"], *given_for])
        question = self._measures.text(check.question)
        return [result.tag, part.designation, question, ours, self._measures.unit(unit), None, None, reference]

    def _duty_line(self, result: ListedResult) -> list[Cell]:
        duty, measures = result.duty, self._measures
        figures = ((duty.power_kw, "kW"), (duty.torque_nm, "N·m"), (duty.speed_rpm, "rpm"))
        stated = dict(zip(result.inputs, (text for _, text in sheet.all_entries(result.inputs)), strict=True))
        usual = {"site.frequency": "50 Hz", "require.position": result.package.position if result.package else ""}
        known = usual | split_assumptions(result.assumptions)[1] | stated
        further = further_duty(result, measures, but_for=("load.application", "quantity", *_FOR_THE_ORDER.values()))
        told: list[Cell] = [
            *(result.tag, result.quantity, stated.get("load.application", "")),
            *(value and float(f"{measures.value(value, unit):.4g}") for value, unit in figures),
            *(known.get(key, "to be advised") for key in _FOR_THE_ORDER.values()),
            "; ".join(text.rstrip(".") for text in further),
        ]
        return [*told, fingerprint(told)]

    def _sheets(self, maker: str, enquiry: Enquiry) -> Sheets:
        title = TITLE + maker + (f": {enquiry.project}" if enquiry.project else "")
        power, torque = (self._measures.unit(unit) for unit in ("kW", "N·m"))
        of_parts = [TAG, QUANTITY, PART, DESIGNATION, DESCRIPTION, PRICE, DELIVERY, INSTEAD, REMARK]
        of_duties = [TAG, QUANTITY, MACHINE, f"Power ({power})", f"Torque ({torque})", "Speed (rpm)"]
        of_questions = [TAG, DESIGNATION, QUESTION, OURS, UNIT, ANSWER, REMARK, REFERENCE]
        sheets = {
            PRICES: Page(
                _under(of_parts, enquiry.parts),
                (15, 14, 14, 28, 48, 12, 10, 20, 20),
                (title, _ON_PRICES),
                {OFFER: "", CURRENCY: enquiry.currency},
                (PRICE, DELIVERY, INSTEAD, REMARK),
            ),
            DUTIES: Page(
                _under([*of_duties, *_FOR_THE_ORDER, "Conditions", REFERENCE], enquiry.duties),
                (13, 9, 16, 8, 9, 8, 10, 11, 11, 10, 9, 10, 62, 11),
                (title, "Power, torque and speed are those at the output shaft of one drive."),
            ),
        }
        if enquiry.questions:
            table, widths = _under(of_questions, enquiry.questions), (15, 28, 54, 10, 6, 12, 22, 24)
            sheets[QUESTIONS] = Page(table, widths, (title, _ON_QUESTIONS), to_fill=(ANSWER, REMARK))
        return sheets


def fingerprint(cells: Iterable[Cell]) -> str:
    """Returns a short code of a row's cells, by which a reply shows whether they have been changed."""
    texts = (f"{cell:.12g}" if isinstance(cell, float) else str(cell) for cell in cells if cell is not None)
    return "R" + hashlib.sha256(re.sub(r"[^\w.]", "", "".join(texts)).encode()).hexdigest()[:7]


def _under(headings: Iterable[Cell], rows: list[list[Cell]]) -> list[list[Cell]]:
    return [list(headings), *rows]
