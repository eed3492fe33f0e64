"""One duty's whole result in the terminal."""

from collections import defaultdict
from collections.abc import Iterator

from configurator.report import phrases
from configurator.report.layout import paragraph, section, table, unbroken
from configurator.report.measures import Measures, money, percent
from configurator.results.defaults import split_assumptions
from configurator.results.models import Check, Package, Result

_REASON_TITLES = {
    "fail": "Failed",
    "user": "Unverified, waiting for your input",
    "maker": "Unverified, waiting for the maker",
    "unverified": "Unverified",  # in a result stored before checks said for whom they wait
}
VERDICTS = {"pass": "pass", "fail": "FAIL", "unverified": "unverified"}


def result_lines(result: Result, measures: Measures) -> Iterator[str]:
    """Yields a whole result: the verdict, the parts, the checks or why nothing fits, and the remarks."""
    for line in phrases.heading_lines(result, measures):
        yield from paragraph(line)
    if (package := result.package) is not None:
        yield ""
        yield from bill_lines(package, measures)
    yield ""
    for line in phrases.summary_lines(result, measures):
        yield from paragraph(line)
    if package is None:
        yield from why_lines(result, measures)
    else:
        yield from _checks(result.checks, measures)
        details = (
            f"{unbroken(part.designation)}: {measures.text('; '.join(part.details))}"
            for part in package.parts.values()
            if part.details
        )
        yield from section("For the order", details)
    yield from runner_up_lines(result, measures)
    yield from remark_lines(result, measures)


def why_lines(result: Result, measures: Measures) -> Iterator[str]:
    """Yields the rules that no package meets, and the changes that give one."""
    for title, conflicts in phrases.conflict_groups(result):
        yield from section(title, (f"{measures.text(conflict.message)} [{conflict.rule}]" for conflict in conflicts))
    changes = [phrases.suggestion_line(suggestion, measures) for suggestion in result.suggestions]
    yield from section("Each of these changes gives a package", changes)
    for text in phrases.without_advice(result):
        yield from ("", *paragraph(text))


def remark_lines(result: Result, measures: Measures) -> Iterator[str]:
    """Yields a result's assumptions, doubtful data, what is not checked, and notes."""
    assumptions, defaults = split_assumptions(result.assumptions)
    if defaults:
        assumptions.append(f"Defaults: {', '.join(f'{key}={value}' for key, value in defaults.items())}")
    yield from section("Assumptions", map(measures.text, assumptions))
    doubtful = (phrases.data_line(used) for used in result.data if used.status in ("corrected", "derived"))
    yield from section("Corrected or derived data", doubtful)
    yield from section("Not checked", map(measures.text, result.not_checked))
    notes = [measures.text(note) for note in result.notes]
    notes += [f"{left_out.family} stands aside: {left_out.reason}" for left_out in result.stood_aside]
    yield from section("Notes", notes)


def runner_up_lines(result: Result, measures: Measures) -> Iterator[str]:
    """Yields the next best packages, if any were asked for."""
    if result.alternatives:
        yield from ("", "Next best, each with another gear unit")
        yield from package_table(result.alternatives, measures, first_rank=2)
        yield from section(phrases.RUNNERS_UP, map(phrases.runner_up_line, result.runners_up))


def bill_lines(package: Package, measures: Measures) -> Iterator[str]:
    """Yields the bill of materials as a table."""
    rows = [["Order", "Part", "Mass", package.currency, "Price"]]
    rows += [
        [unbroken(part.designation), name, measures.quantity(part.mass_kg, "kg"), money(part.cost), part.price_source]
        for name, part in package.parts.items()
    ]
    basis = "indicative" if package.indicative else ""
    rows.append(["Total", "", measures.quantity(package.mass_kg, "kg"), money(package.cost), basis])
    yield from table(rows, "<<>><")


def package_table(packages: list[Package], measures: Measures, first_rank: int) -> Iterator[str]:
    """Yields a table of the packages, numbered from `first_rank`."""
    rows = [["", "Package", "Mass", "Cost", "Unverified"]]
    for rank, package in enumerate(packages, first_rank):
        rows.append(
            [
                str(rank),
                phrases.parts_line(package),
                measures.quantity(package.mass_kg, "kg"),
                phrases.cost_text(package),
                str(len(package.unverified)),
            ]
        )
    yield from table(rows, "><>>>")


def _checks(checks: list[Check], measures: Measures) -> Iterator[str]:
    rows = [["Check", "Demand", "Capacity", "", "Use", ""]]
    reasons: dict[str, dict[str, list[str]]] = {group: defaultdict(list) for group in _REASON_TITLES}
    met = []
    for check in checks:
        if check.verdict == "pass" and check.capacity is None:
            met.append(check.rule)
            continue
        figures = [measures.number(value, check.unit) for value in (check.demand, check.capacity)]
        shown = figures if check.unit or figures != ["?", "?"] else ["", ""]
        verdict = VERDICTS[check.verdict]
        if check.guard and shown[1]:
            shown[1] += "*"
        if check.point is not None:
            verdict += f" ({check.point})"
        if check.governing:
            verdict += " <- governs"
        rows.append([check.rule, *shown, measures.unit(check.unit), percent(check.utilisation), verdict])
        if check.note:
            reasons[check.waits_for or check.verdict][measures.text(check.note)].append(check.rule)
    yield ""
    yield from table(rows, "<>><><")
    if any(check.point for check in checks):
        yield "  (n) the point at which the check is worst"
    if any(check.guard for check in checks):
        yield "  * a guard: a cautious figure, where the maker publishes none"
    if met:
        yield from paragraph(f"Also met: {', '.join(dict.fromkeys(met))}.", "  ", "    ")
    for group, title in _REASON_TITLES.items():
        yield from section(title, (f"{', '.join(rules)}: {note}" for note, rules in reasons[group].items()))
