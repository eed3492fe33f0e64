"""Sentences that the terminal and the HTML sheet share."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from configurator.errors import listed
from configurator.quantities.numbers import figure
from configurator.report import sheet
from configurator.report.layout import unbroken
from configurator.report.measures import Measures, money
from configurator.results.models import (
    Check,
    Conflict,
    FigureUsed,
    GearUnit,
    Package,
    Part,
    Result,
    RunnerUp,
    Suggestion,
)
from configurator.results.studies import Comparison, Rating, Saving, SweepRange
from configurator.scenario.labels import in_words

_BEST = {"cost": "cheapest package", "mass": "lightest package", "lifetime_cost": "package of lowest lifetime cost"}
_LONGEST_PAYBACK_YEARS = 30
_MOST_POINTS_LISTED = 6
SAVINGS = "What leaving out usual practice would save"
RUNNERS_UP = "What a quotation would have to be"


def cost_basis(currency: str, packages: Iterable[Package]) -> str:
    """Returns the currency, marked as indicative if the price of any of the packages is."""
    return f"{currency}, indicative" if any(package.indicative for package in packages) else currency


def headline(result: Result) -> str:
    """Returns the verdict on a result in a few words, with the number of unverified checks."""
    failed = sum(check.verdict == "fail" for check in result.checks)
    verdict = {
        "optimal": f"{_BEST[result.objective]}, proven optimal",
        "feasible": "a package that fits, not proven the best for this duty alone",
        "infeasible": "no package fits",
        "pass": "passes every check",
        "unverified": "no check fails" if result.unverified else "no check fails, but not all is checked",
        "fail": f"FAILS {failed} check(s)" if failed else "FAILS under --strict",
    }[result.status]
    return verdict if result.package is None or result.status == "pass" else f"{verdict}; {open_points(result)}"


def lead(result: Result, measures: Measures) -> str:
    """Returns the drive and its price in a few words, or nothing where there is no package or it fails."""
    if (package := result.package) is None or result.status == "fail":
        return ""
    drive = main_part(package)
    if (motor := package.motor) is not None:
        power, is_flanged = measures.quantity(motor.power_kw, "kW"), package.is_gearmotor
        drive = f"{power} gearmotor {drive}" if is_flanged else f"{power} motor with {drive}"
        drive = drive if package.gear_unit else f"{power} motor {main_part(package)}"
    return f"{drive}, {cost_text(package)}"


def heading_lines(result: Result, measures: Measures) -> list[str]:
    """Returns what an answer in the terminal opens with: its name with the drive and its price, and the verdict."""
    verdict, drive = headline(result), lead(result, measures)
    return (
        [f"{result.name}: {drive}", f"{verdict[0].upper()}{verdict[1:]}."] if drive else [f"{result.name}: {verdict}"]
    )


def open_points(result: Result) -> str:
    """Returns how many checks somebody must answer, and who."""
    points = result.open_points
    for_maker = sum(check.waits_for == "maker" for check in points)
    total = f"{len(points)} open point{'s' if len(points) > 1 else ''}"
    if not points:
        return "no open point"
    if for_maker in (0, len(points)):
        return f"{total}, for {'the maker' if for_maker else 'you'}"
    return f"{total}: {len(points) - for_maker} for you, {for_maker} for the maker"


def verified_line(result: Result, measures: Measures) -> str | None:
    """Returns what it takes to do without the figures that the maker does not publish, where the optimum lacks some."""
    package, alternative = result.package, result.verified_alternative
    if package is None or alternative is None:
        return None
    cost, mass_kg = alternative.cost - package.cost, alternative.mass_kg - package.mass_kg
    differences = (
        f"{money(round(abs(cost), 2))} {package.currency} {'more' if cost >= 0 else 'less'}",
        f"{measures.quantity(abs(mass_kg), 'kg')} {'heavier' if mass_kg >= 0 else 'lighter'}",
    )
    return f"The best package on published figures: {parts_line(alternative)}; {' and '.join(differences)}."


def conflict_groups(result: Result) -> Iterator[tuple[str, list[Conflict]]]:
    """Yields each separate conflict under its heading."""
    for group, grouped in groupby(result.conflict, key=lambda conflict: conflict.group):
        conflicts = list(grouped)
        rules = "these together" if len(conflicts) > 1 else "this"
        yield (f"No package meets {rules}" if group == 1 else f"Nor does any meet {rules}"), conflicts


def without_advice(result: Result) -> list[str]:
    """Returns what of an explanation is left out, or else that it has found no change that helps."""
    if result.left_out or result.suggestions:
        return result.left_out
    return ["No moderate change to the requirements, the driver or the load gives a package."]


def duty_line(result: Result, measures: Measures) -> str:
    """Returns a sentence with the load and speed wanted, and the speed delivered."""
    duty, speed = result.duty, f"{figure(result.duty.speed_rpm)} rpm"
    load = (
        f"{measures.quantity(duty.power_kw, 'kW')}, {measures.quantity(duty.torque_nm, 'N·m')} at "
        if duty.power_kw
        else ""
    )
    delivered = f"; delivers {figure(result.package.output_speed_rpm)} rpm" if result.package else ""
    return f"Duty: {load}{speed}{delivered}."


def running_lines(result: Result, measures: Measures) -> Iterator[str]:
    """Yields the operating points, and the torques of the cycle, the start and the runback where they are news."""
    duty = result.duty
    if len(duty.points) > _MOST_POINTS_LISTED:
        speeds = [point.speed_rpm for point in duty.points]
        yield f"{len(duty.points)} points, from {figure(min(speeds))} to {figure(max(speeds))} rpm."
    elif len(duty.points) > 1:
        points = (
            f"({number}) {measures.quantity(point.torque_nm, 'N·m')} at {figure(point.speed_rpm)} rpm"
            for number, point in enumerate(duty.points, 1)
        )
        yield f"Points: {', '.join(points)}."
    torques = {"Runback": duty.runback_torque_nm}
    if (duty.start_torque_nm or 0) > 1.001 * max((point.torque_nm or 0 for point in duty.points), default=0):
        torques = {"Starting": duty.start_torque_nm, **torques}
    if len(duty.points) > 1:
        torques = {"Equivalent": duty.equivalent_torque_nm, "R.m.s.": duty.rms_torque_nm, **torques}
    sentences = [f"{title} torque: {measures.quantity(nm, 'N·m')}." for title, nm in torques.items() if nm]
    if result.package and result.package.run_up_time_s:
        sentences.append(f"Run-up: about {figure(result.package.run_up_time_s, 2)} s.")
    if sentences:
        yield " ".join(sentences)


def summary_lines(result: Result, measures: Measures) -> Iterator[str]:
    """Yields the main lines, the departures from practice, and the best package on published figures."""
    yield from main_lines(result, measures)
    yield from map(measures.text, departure_lines(result))
    if line := verified_line(result, measures):
        yield line


def departure_lines(result: Result) -> list[str]:
    """Returns a sentence or two on each rule of practice that the package does not keep to."""
    return [f"Not usual practice: {departure.reason}" for departure in result.departures]


def departing(package: Package) -> str:
    """Returns what follows a package's name where it does not keep to practice."""
    names = [rule_id.rpartition(".")[2].replace("_", " ") for rule_id in package.departures]
    return f"; not usual practice in its {listed(names, 'and')}" if names else ""


def saving_line(saving: Saving, measures: Measures) -> str:
    """Returns what leaving out a rule of practice would save, and with which parts."""
    cost, mass_kg = saving.cost_saved, saving.mass_saved_kg
    if not cost and not mass_kg:
        return f"{saving.title}: nothing."
    cheaper = f"{money(abs(cost))} {saving.package.currency} {'less' if cost >= 0 else 'more'}"
    lighter = f"{measures.quantity(abs(mass_kg), 'kg')} {'lighter' if mass_kg >= 0 else 'heavier'}"
    return f"{saving.title}: {cheaper} and {lighter}, with {parts_line(saving.package)}."


def warnings(result: Result) -> Iterator[str]:
    """Yields the remarks that could change the reader's mind, the weightiest first."""
    yield from result.cautions
    left_out = {*result.cautions, *(remark.text for remark in result.remarks_of_kind("routine"))}
    yield from (text for text in result.notes if text not in left_out)


def main_lines(result: Result, measures: Measures) -> Iterator[str]:
    """Yields the duty and, where they apply, the service factor, lifetime cost, most load and optimum."""
    yield duty_line(result, measures)
    yield from running_lines(result, measures)
    if (factor := result.service_factor) and factor.on_load:
        on_driver = f", {factor.on_driver:.2f} on motor power" if factor.on_driver else ""
        yield f"Service factor achieved: {factor.on_load:.2f} on load{on_driver}."
    if result.package and result.objective == "lifetime_cost":
        yield f"Lifetime cost: {money(result.package.lifetime_cost)} {result.package.currency}, purchase plus energy."
    if isinstance(result, Rating):
        if most := result.most_load:
            load = f"{measures.quantity(most.power_kw, 'kW')}, {measures.quantity(most.torque_nm, 'N·m')}"
            titles = {check.rule: sheet.title_of(check).lower() for check in result.checks}
            yield f"Most load: {load} ({titles.get(most.limited_by, most.limited_by)})."
        if result.optimum:
            yield f"The optimum for this duty: {package_line(result.optimum, measures)}."


def use_text(check: Check, measures: Measures) -> str:
    """Returns a check's demand and capacity, as in "73 of 77 kW"."""
    return f"{measures.number(check.demand, check.unit)} of {measures.quantity(check.capacity, check.unit)}"


def description(part: Part) -> str:
    """Returns what a part is, beyond its designation."""
    if not isinstance(part, GearUnit):
        return in_words("; ".join(part.details))
    version = f"{part.layout} shafts, ratio {figure(part.exact_ratio or part.ratio)}, {part.output} output"
    return in_words("; ".join([version.replace("_", " "), *part.details]))


def price_basis(package: Package) -> str:
    """Returns the sources of a package's prices in words."""
    return " and ".join(sorted({part.price_source for part in package.parts.values()}))


def main_part(package: Package) -> str:
    """Returns the designation that stands for a package: its gear unit's, or another marked as direct."""
    part = package.gear_unit or package.motor or package.input_coupling
    if part is None:
        return "no parts"
    return unbroken(part.designation) + (", direct" if package.gear_unit is None else "")


def parts_line(package: Package) -> str:
    """Returns the designations of all the parts of a package."""
    return ", ".join(unbroken(part.designation) for part in package.parts.values()) or "no parts"


def cost_text(package: Package) -> str:
    """Returns a package's cost with its currency, marked if it is indicative."""
    cost = f"{money(package.cost)} {package.currency}"
    return f"{cost} indicative" if package.indicative else cost


def package_line(package: Package, measures: Measures) -> str:
    """Returns a package's main part, mass and cost."""
    return f"{main_part(package)}, {measures.quantity(package.mass_kg, 'kg')}, {cost_text(package)}{departing(package)}"


def runner_up_line(rival: RunnerUp) -> str:
    """Returns what a quotation would have to be for a package to win, and what else speaks for it."""
    currency = rival.package.currency
    text = f"{parts_line(rival.package)}: {money(rival.extra_cost)} {currency} more."
    if rival.wins_below is not None and rival.part_price:
        discount = 100 * (1 - rival.wins_below / rival.part_price)
        quoted = f"{unbroken(rival.part)} is quoted below {money(rival.wins_below)} {currency}"
        # Another part than the gear unit may be in other packages too, which would gain as much.
        is_its_own = rival.package.gear_unit is not None and rival.part == rival.package.gear_unit.designation
        text += f" It {'wins' if is_its_own else 'beats the cheapest'} if {quoted}, {discount:.0f} % less."
    else:
        text += " No price of one part would make up for that."
    if rival.payback_years is not None and rival.payback_years <= _LONGEST_PAYBACK_YEARS:
        text += f" It takes less energy, which pays that back in {rival.payback_years:.1f} years."
    return f"{text} That is too close for indicative prices to decide." if rival.too_close else text


def suggestion_line(suggestion: Suggestion, measures: Measures) -> str:
    """Returns a sentence with a suggested change and the package that it gives."""
    message = measures.text(suggestion.message)
    return f"{message[0].upper()}{message[1:]}: {package_line(suggestion.package, measures)}."


def data_line(used: FigureUsed) -> str:
    """Returns a catalogue figure with its printed value, status and note."""
    printed = f" (printed: {used.printed})" if used.printed else ""
    name = f"{used.part} {used.figure}".replace("_", " ")
    return f"{name} {used.value}{printed}, {used.status}: {used.note}"


def trade_off(comparison: Comparison, measures: Measures) -> str:
    """Returns what the lightest package saves and costs against the cheapest, in words."""
    cheapest, lightest = comparison.cheapest, comparison.lightest
    if cheapest is None or lightest is None:
        return "No package fits."
    if comparison.status == "feasible":
        return "The time limit ended the search, so these packages fit but are not proven the cheapest or the lightest."
    if comparison.cost_per_kg_saved is None:
        return "One package is both the cheapest and the lightest."
    saved = measures.quantity(cheapest.mass_kg - lightest.mass_kg, "kg")
    rate = measures.per_mass(comparison.cost_per_kg_saved, cheapest.currency)
    extra = f"{money(round(lightest.cost - cheapest.cost, 2))} {cheapest.currency} more"
    return (
        f"The lightest saves {saved} for {extra}, which is {rate}. They differ in: {', '.join(comparison.differences)}."
    )


def contenders(comparison: Comparison) -> dict[str, Package]:
    """Returns the best package by each objective, under its title."""
    named = {
        "Cheapest": comparison.cheapest,
        "Lightest": comparison.lightest,
        "Lowest lifetime cost": comparison.lowest_lifetime_cost,
    }
    return {name: package for name, package in named.items() if package is not None}


def span_text(span: SweepRange) -> str:
    """Returns the values over which an answer holds."""
    key, *others = span.first
    first, last = span.first[key], span.last[key]
    values = first if first == last else f"{first} to {last}"
    return values + "".join(f" at {other} = {span.first[other]}" for other in others)
