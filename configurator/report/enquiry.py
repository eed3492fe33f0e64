"""What the user sends to the makers next: the duty, the designations, and each unverified point as a question."""

from collections import defaultdict
from collections.abc import Iterator

from configurator.errors import error_at
from configurator.quantities.numbers import figure
from configurator.report import phrases, sheet
from configurator.report.layout import paragraph, unbroken
from configurator.report.measures import Measures
from configurator.results.models import Check, Package, Part, Result
from configurator.scenario.draft import UNNAMED
from configurator.scenario.labels import LABELS

# What a maker is not told: how the choice was made, and what it may cost.
_PRIVATE = (
    "objective",
    "economics.",
    "require.max_cost",
    "require.series",
    "require.motor_series",
    "require.coupling_series",
)
_NO_PART = {"motor": "the maker of your driver", "backstop": "a maker of backstops"}
_TO_FILL_IN = {"motor": ("site.voltage", "require.enclosure", "quantity")}


def enquiry_text(result: Result, measures: Measures) -> str:
    """Returns a letter for each maker, in plain text. It names no price, and no designation of another maker's."""
    if result.package is None:
        raise error_at("--enquiry", "no package fits, so there is nothing to ask a maker. Take one of the suggestions.")
    parts: dict[str, dict[str, Part | None]] = defaultdict(dict)
    for title, part in result.package.parts.items():
        parts[part.maker][title] = part
    questions: dict[str, list[Check]] = defaultdict(list)
    for check in (check for check in result.checks if check.verdict != "pass" and not check.condition):
        title = place_of(check, result.package)
        questions[title].append(check)
        if title not in result.package.parts:
            parts[_NO_PART.get(title, "the designer of the machine")][title] = None
    letters = ("\n".join(_letter(result, maker, own, questions, measures)) for maker, own in parts.items())
    return f"\n\n{'-' * 80}\n\n".join(letters) + "\n"


def place_of(check: Check, package: Package) -> str:
    """Returns the title of the place whose maker a check is for."""
    owner = check.rule.partition(".")[0].replace("_", " ")
    if owner in ("gear", "require", "practice") and package.gear_unit is not None:
        return "gear unit"
    return owner


def entry_for(result: Result, check: Check) -> dict[str, str]:
    """Returns the fields of the `confirmed` entry that would answer a check, but for the answer and its source."""
    entry = {"check": check.rule, "duty": result.duty_mark}
    parts = result.package.parts if result.package else {}
    if result.package and (part := parts.get(place_of(check, result.package))):
        entry = {"part": part.designation, **entry}
        if part.comes_with in parts:
            entry["with"] = parts[part.comes_with].designation
        elif check.rests_on_the_motor and result.package.motor is not None:
            entry["at"] = f"{result.package.motor.speed_rpm:g} rpm"
    return entry


def _letter(
    result: Result, maker: str, parts: dict[str, Part | None], questions: dict[str, list[Check]], measures: Measures
) -> Iterator[str]:
    yield from paragraph(f"Enquiry to {maker}" + ("" if result.name == UNNAMED else f": {result.name}"))
    for key in sheet.TITLE_BLOCK:
        if key in result.inputs:
            yield from paragraph(f"{LABELS[key]}: {result.inputs[key]}")
    if offered := {title: part for title, part in parts.items() if part is not None}:
        if any(check.verdict == "fail" for title in offered for check in questions[title]):
            yield from ("", "By our calculation this selection FAILS for the duty below. Please advise.")
        else:
            yield from ("", "Please confirm this selection for the duty below, and quote for it.")
        for title, part in offered.items():
            details = measures.text("".join(f"; {text}" for text in part.details))
            yield from paragraph(f"{title.capitalize()}: {unbroken(part.designation)}{details}", "  - ", "    ")
    yield from ("", "Duty")
    for text in _duty(result, measures):
        yield from paragraph(text, "  - ", "    ")
    unstated = [key for title in offered for key in _TO_FILL_IN.get(title, ()) if key not in result.inputs]
    yield from (f"  - {LABELS[key]}: {'_' * 12}" for key in unstated)
    asked = [f"{title.capitalize()}: {_question(check, measures)}" for title in parts for check in questions[title]]
    if any(remark.part in offered for remark in result.remarks_of_kind("borrowed_factor")):
        asked.append("Which service factor do you require for this duty?")
    if asked:
        yield from ("", "Questions")
    for number, text in enumerate(dict.fromkeys(asked), 1):
        yield from paragraph(text, f"{number:3}. ", "     ")


def _question(check: Check, measures: Measures) -> str:
    if check.verdict != "fail":
        return measures.text(check.question or f"{check.title}?")
    figures = f", with {phrases.use_text(check, measures)}" if check.utilisation else ""
    return f'It fails "{check.title.rpartition(": ")[2]}"{figures}. What do you offer instead?'


def _duty(result: Result, measures: Measures) -> Iterator[str]:
    yield phrases.duty_line(result, measures).replace("Duty:", "At the output shaft:")
    yield from further_duty(result, measures)


def further_duty(result: Result, measures: Measures, but_for: tuple[str, ...] = ()) -> Iterator[str]:
    """Yields what a maker is told beside the load and the speed, without the keys that stand elsewhere."""
    yield from phrases.running_lines(result, measures)
    if result.package is not None and (motor := result.package.motor) is not None:
        yield f"Motor: {measures.quantity(motor.power_kw, 'kW')} at {figure(motor.speed_rpm)} rpm"
    yield from _input_shaft(result, measures)
    stated = {key: text for key, text in result.inputs.items() if not key.startswith(_PRIVATE + but_for)}
    yield from (f"{label}: {text}" for label, text in sheet.entries(stated))
    assumed = [pair for pair in sheet.conditions_assumed(result) if pair[0] not in map(LABELS.get, but_for)]
    yield from (f"{label}: {measures.text(value)} (assumed)" for label, value in assumed)


def _input_shaft(result: Result, measures: Measures) -> Iterator[str]:
    """The load on the fast side, and the range of speed where that varies."""
    if not result.shafts:
        return
    shaft = result.shafts[0]
    yield f"At the input shaft: {measures.quantity(shaft.torque_nm, 'N·m')} at {figure(shaft.speed_rpm)} rpm"
    speeds = [point.speed_rpm * shaft.speed_rpm / result.duty.speed_rpm for point in result.duty.points]
    if len(set(speeds)) > 1:
        yield f"The input speed varies from {figure(min(speeds))} to {figure(max(speeds))} rpm"
    if result.package and result.package.motor and len(set(speeds)) > 1:
        yield f"The motor is on an inverter{'' if 'driver.cooling' in result.inputs else ', and cools itself'}"
