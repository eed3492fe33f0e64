"""What the calculation sheet and the page show of a result, in the order and the words of an engineer."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import groupby
from typing import NamedTuple

from markupsafe import Markup

from configurator.catalog.figures import HOLLOW as HOLLOW
from configurator.report.mathematics import Words, mathml
from configurator.report.measures import Measures
from configurator.results.defaults import split_assumptions
from configurator.results.models import Check, Result, Step, first_and_further, place_titles
from configurator.scenario.labels import LABELS, in_words
from configurator.scenario.model import KEYS, OF_MAKERS

POSITIONS = {
    **{"M1": "upright", "M2": "input down", "M3": "upside down", "M4": "input up"},
    **{"M5": "on one side", "M6": "on the other"},
}
TITLE_BLOCK = ("project", "tag", "revision")
_CONDITIONS = (
    *("load.hours_per_day", "load.starts_per_hour", "load.duty_cycle", "site.ambient", "site.altitude"),
    *("site.frequency", "require.mounting"),
)
_ON_PAGE_ONE, _HOLDING = 5, ("brake.", "backstop.")
_OF_A_ROPE = ("load.falls", "load.rope_ends")
_DOUBTFUL = ("corrected", "derived", "estimated")


class Section(NamedTuple):
    title: str
    designation: str
    givens: list[Step]
    lines: list[tuple[Step, Check | None]]  # the steps, and the checks that have figures or are not met
    also_met: list[Check]


def entries(inputs: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    """Yields the inputs that make up the duty, as `all_entries` does."""
    elsewhere = ("name", "remarks", "economics.exchange_rates", *TITLE_BLOCK, *OF_MAKERS)
    return all_entries({key: text for key, text in inputs.items() if key not in elsewhere})


def all_entries(inputs: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    """Yields each input under its label, with its unit where it was entered as a bare number."""
    for key, text in inputs.items():
        unit = KEYS[key].kind.unit if key in KEYS and text[-1:].isdigit() else ""
        yield LABELS.get(key, key), f"{text.replace('_', ' ')} {unit}".strip()


def conditions_assumed(result: Result) -> Iterator[tuple[str, str]]:
    """Yields, under their labels, the defaults for how long, how often and where the drive runs."""
    _, defaults = split_assumptions(result.assumptions)
    return ((LABELS[key], value) for key, value in defaults.items() if key in _CONDITIONS)


def still_to_order(result: Result) -> Iterator[tuple[str, Check]]:
    """Yields each further place that is empty although a check asks a rating of its part, with that check."""
    if result.package is not None:
        _, further = first_and_further(place_titles([result.package]))
        for check in result.checks:
            place = check.rule.partition(".")[0].replace("_", " ")
            is_empty = place in further and place not in result.package.parts
            if is_empty and check.demand is not None and check.capacity is None:
                yield place, check


def title_of(check: Check) -> str:
    """Returns a check's title with the part that it is about."""
    if check.rule.startswith("gear."):
        return f"Gear unit: {check.title[0].lower()}{check.title[1:]}"
    if check.title[0].islower():
        return f"{check.rule.partition('.')[0].replace('_', ' ').capitalize()}: {check.title}"
    return check.title


def by_weight(checks: list[Check]) -> list[Check]:
    """Returns the checks that have a use or fail: failures, then the governing one, then by use, limits last."""

    def weight(check: Check) -> tuple[bool, bool, bool, float]:
        return check.verdict != "fail", not check.governing, check.role != "capacity", -(check.utilisation or 0)

    return sorted((check for check in checks if check.utilisation or check.verdict == "fail"), key=weight)


def for_page_one(checks: list[Check]) -> list[Check]:
    """Returns the weightiest checks, every failure, and those that size a brake or a backstop."""
    ranked = by_weight(checks)
    count = max(_ON_PAGE_ONE, sum(check.verdict == "fail" for check in ranked))
    holding = [check for check in ranked[count:] if check.rule.startswith(_HOLDING) and check.unit == "N·m"]
    return [*ranked[:count], *holding]


class OpenPoint(NamedTuple):
    titles: str
    note: str
    checks: list[Check]


def open_points(result: Result) -> Iterator[tuple[str, list[OpenPoint]]]:
    """Yields, for the failures and for each party that a check waits for, the checks with what is said of them."""
    groups = {"fail": "Failed", "user": "For you to state", "maker": "For the maker to confirm", "unverified": "Open"}
    for group, heading in groups.items():
        alike: dict[str, list[Check]] = defaultdict(list)
        for check in result.checks:
            if (check.waits_for or check.verdict) == group and not check.condition:
                alike[check.short_note or check.note].append(check)
        if alike:
            yield heading, [OpenPoint("; ".join(map(title_of, same)), note, same) for note, same in alike.items()]


def verdict_of(check: Check) -> str:
    """Returns a check's verdict in a word. One that only asks for a condition is to be observed."""
    return "observe" if check.condition else check.verdict


def conditions(result: Result) -> list[str]:
    """Returns what must be observed where the user has stated nothing, part by part."""
    by_part: dict[str, list[str]] = defaultdict(list)
    for check in (check for check in result.checks if check.condition and check.condition not in result.cautions):
        by_part[title_of(check).partition(": ")[0]].append(check.condition)
    return [f"{part}: {' '.join(dict.fromkeys(texts))}" for part, texts in by_part.items()]


def sections(result: Result) -> Iterator[Section]:
    """Yields the calculation part by part."""
    for part, grouped in groupby(result.calculation or _plain_steps(result), key=lambda step: step.part):
        steps = [(step, None if step.check is None else result.checks[step.check]) for step in grouped]
        met = [check for _, check in steps if check and check.verdict == "pass" and check.capacity is None]
        designation = result.package.designation(part) if result.package else ""
        yield Section(
            "Driver" if part == "motor" and not designation else part.capitalize(),
            designation,
            [step for step, _ in steps if step.kind == "given"],
            [(step, check) for step, check in steps if step.kind != "given" and check not in met],
            met,
        )


def _plain_steps(result: Result) -> list[Step]:
    """For a result that was stored without its calculation."""
    factors = [
        Step(part="factors", kind="step", title=one.title, value=one.value, unit=one.unit, source=one.source)
        for one in result.factors
    ]
    checks = [Step(part="checks", kind="check", title=one.title, check=n) for n, one in enumerate(result.checks)]
    return factors + checks


def equation(step: Step, measures: Measures) -> Markup:
    """Returns a step as symbol = formula = figures = value."""
    value = _result(step.value, step.unit, measures)
    return _line(_chain([step.symbol] if step.symbol else [], step.formula, step.figures, value))


def inequality(step: Step, check: Check, measures: Measures) -> Markup:
    """Returns a check as its demand, worked out, against its capacity. A side that is not known is said to be so."""
    if check.demand is None and check.capacity is None:
        return Markup()
    demand, capacity = ["demand not known"], ["limit not known"]
    if check.demand is not None:
        demand = _chain([], step.formula, step.figures, _result(check.demand, check.unit, measures))
    if check.capacity is not None:
        capacity = _chain([], step.limit_formula, step.limit_figures, _result(check.capacity, check.unit, measures))
    is_over = check.demand is not None and check.capacity is not None and check.demand > check.capacity * (1 + 1e-8)
    relation = "against" if check.demand is None or check.capacity is None else ">" if is_over else "≤"
    return mathml(*_with_signs(demand), relation, *_with_signs(capacity))


def _result(value: float | None, unit: str, measures: Measures) -> str:
    """The formulas are metric, so their result is too; another unit follows in brackets."""
    metric, shown = Measures().quantity(value, unit), measures.quantity(value, unit)
    return metric if shown == metric else f"{metric} ({shown})"


def _chain(start: list[str], formula: str, figures: str, value: str) -> list[str]:
    """Leaves out what would only repeat: the figures of a lone symbol, and a formula that is just a number."""
    if not formula or (formula == figures and not any(sign in formula for sign in "*/+(")):
        return [*start, Words(value)]
    if formula.isidentifier() or formula == figures:
        return [*start, formula, Words(value)]
    return [*start, formula, figures, Words(value)]


def _with_signs(sides: list[str]) -> list[str]:
    return [piece for side in sides for piece in ("=", side)][1:]


def _line(sides: list[str]) -> Markup:
    return mathml(*_with_signs(sides))


def assumptions(result: Result) -> list[str]:
    """Returns the assumptions, with all the defaults in one last sentence."""
    sentences, defaults = split_assumptions(result.assumptions)
    unsaid = () if "load.lifted_mass" in result.inputs else _OF_A_ROPE
    usual = "; ".join(f"{LABELS[key].lower()} {value}" for key, value in defaults.items() if key not in unsaid)
    return [*sentences, f"Not stated, and so taken as usual: {usual}."] if usual else sentences


def notes(result: Result) -> list[str]:
    """Returns the notes, and which ranges stand aside for what reason."""
    families: dict[str, list[str]] = defaultdict(list)
    for one in result.stood_aside:
        families[one.reason].append(one.title or one.family)
    return [*result.notes, *(f"Not considered: {'; '.join(names)}. {why}" for why, names in families.items())]


def sources(result: Result) -> Iterator[str]:
    """Yields for each part where its figures are printed, and then each figure that is not as printed."""
    by_document: dict[tuple[str, str], dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for used in result.data:
        document, _, table = used.source.rpartition(": ")
        by_document[used.part, document][table].append(used.figure.partition(" at ")[0].replace("_", " "))
    for (part, document), tables in by_document.items():
        read = "; ".join(f"{', '.join(dict.fromkeys(figures))} ({table})" for table, figures in tables.items())
        yield f"{part.replace('_', ' ').capitalize()}: {read}{', from ' + document if document else ''}."
    for used in result.data:
        if used.status in _DOUBTFUL:
            printed = f", printed as {used.printed}," if used.printed else ""
            name = f"{used.part} {used.figure}".replace("_", " ").capitalize()
            yield f"{name} of {used.value}{printed} is {used.status}. {used.note}".strip()


def as_css_text(texts: Iterable[str | None]) -> Markup:
    """Returns texts for a quoted string in a style sheet, where all but letters and figures must be escaped."""
    joined = ", ".join(filter(None, texts))[:80]
    return Markup("".join(letter if letter.isalnum() else f"\\{ord(letter):06x}" for letter in joined))


def spoken(text: str, measures: Measures) -> str:
    """Returns a message with labels in place of scenario keys, in the units shown."""
    return measures.text(in_words(text))
