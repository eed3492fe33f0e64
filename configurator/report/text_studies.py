"""Comparisons, sweeps, lists and plants in the terminal."""

import math
from collections.abc import Iterator

from configurator.files.writing import Cell
from configurator.quantities.numbers import figure
from configurator.report import phrases
from configurator.report.layout import paragraph, section, table
from configurator.report.measures import Measures, money
from configurator.report.text_result import remark_lines, why_lines
from configurator.results.models import first_and_further, place_titles
from configurator.results.studies import Comparison, InvalidRow, Plant, PlantDrive, Sweep


def side_by_side(comparison: Comparison, measures: Measures) -> list[list[str]]:
    """Returns the rows of a table with a column for the best package by each objective."""
    named = phrases.contenders(comparison)
    packages = list(named.values())
    basis = phrases.cost_basis(packages[0].currency, packages)
    rows = [["", *named]]
    for place in place_titles(packages):
        if any(place in package.parts for package in packages):
            rows.append([place.capitalize(), *(package.designation(place) or "none" for package in packages)])
    return [
        *rows,
        ["Speed", *(f"{figure(package.output_speed_rpm)} rpm" for package in packages)],
        ["Mass", *(measures.quantity(package.mass_kg, "kg") for package in packages)],
        [f"Cost ({basis})", *(money(package.cost) for package in packages)],
        ["kWh a year", *(figure(package.energy_kwh_per_year or math.nan) for package in packages)],
        ["Lifetime cost", *(money(package.lifetime_cost and round(package.lifetime_cost)) for package in packages)],
        ["Unverified checks", *(str(len(package.unverified)) for package in packages)],
    ]


def front_rows(comparison: Comparison, measures: Measures) -> list[list[str]]:
    """Returns the headings and a row for each package on the Pareto front, with the price of the step to it."""
    rows, front = [["", "Package", "Mass", "Cost", "Price of the step"]], comparison.front
    for number, package in enumerate(front):
        step = measures.per_mass(package.cost_per_kg_saved(front[number - 1]), package.currency) if number else ""
        rows.append(
            [
                str(number + 1),
                phrases.parts_line(package),
                measures.quantity(package.mass_kg, "kg"),
                money(package.cost),
                step,
            ]
        )
    return rows


def maker_rows(comparison: Comparison, measures: Measures) -> list[list[str]]:
    """Returns a row for each family, with its best package or why it has none."""
    rows = []
    for offer in comparison.makers:
        reasons = " ".join(f"{measures.text(conflict.message)} [{conflict.rule}]" for conflict in offer.conflict)
        rows.append(
            [offer.family, phrases.package_line(offer.package, measures) if offer.package else f"None. {reasons}"]
        )
    return rows


def comparison_lines(comparison: Comparison, measures: Measures) -> Iterator[str]:
    """Yields a whole comparison: the trade-off, the best packages, the front, and each maker's best."""
    yield from paragraph(f"{comparison.name}: {phrases.trade_off(comparison, measures)}")
    if comparison.front:
        rows = side_by_side(comparison, measures)
        yield ""
        yield from table(rows, "<" * len(rows[0]))
    else:
        yield from why_lines(comparison.result, measures)
    if len(comparison.front) > 1:
        yield from ("", "Pareto front of cost against mass")
        yield from table(front_rows(comparison, measures), "><>>>")
    yield from section("Not usual practice", (measures.text(one.reason) for one in comparison.result.departures))
    yield from section(phrases.SAVINGS, (phrases.saving_line(one, measures) for one in comparison.without_practice))
    if comparison.makers:
        yield from ("", "The best of each maker")
        yield from table(maker_rows(comparison, measures), "<<")
    yield from section(phrases.RUNNERS_UP, map(phrases.runner_up_line, comparison.runners_up))
    yield from remark_lines(comparison.result.model_copy(update={"stood_aside": [], "data": []}), measures)


def range_rows(sweep: Sweep, measures: Measures) -> list[list[str]]:
    """Returns the headings and a row for each range of a sweep over which the answer stays the same."""
    axis, packages = sweep.axes[0], [span.package for span in sweep.ranges if span.package]
    bare = axis.unit and all(value[-1].isdigit() for value in axis.values)
    basis = f" ({phrases.cost_basis(packages[0].currency, packages)})" if packages else ""
    axis_title = f"{axis.key} ({axis.unit})" if bare else axis.key
    rows = [[axis_title, "Package", "Mass", f"Cost{basis}", "Why it changes"]]
    for span in sweep.ranges:
        package = span.package
        figures = [measures.quantity(package.mass_kg, "kg"), money(package.cost)] if package else ["", ""]
        answer = phrases.parts_line(package) + phrases.departing(package) if package else span.status
        rows.append([phrases.span_text(span), answer, *figures, span.reason])
    return rows


def sweep_lines(sweep: Sweep, measures: Measures) -> Iterator[str]:
    """Yields each range of a sweep, with its package and why the answer changes there."""
    heading, *rows = range_rows(sweep, measures)
    yield from paragraph(
        f"{sweep.name}: least {sweep.objective.replace('_', ' ')}, {len(sweep.points)} points, {len(rows)} range(s)"
    )
    for span, (values, parts, mass, *_) in zip(sweep.ranges, rows, strict=True):
        yield ""
        yield from paragraph(f"{heading[0]}: {values}")
        if package := span.package:
            totals = f"{mass}, {phrases.cost_text(package)}, {len(package.unverified)} check(s) unverified"
            yield from (*paragraph(parts, "  "), *paragraph(totals, "  "))
        yield from paragraph(span.reason, "  ")


def sweep_table(sweep: Sweep) -> Iterator[list[Cell]]:
    """Yields the headings and a row for every point of a sweep, for CSV or XLSX."""
    places, further = first_and_further(place_titles(point.package for point in sweep.points if point.package))
    totals = ("mass_kg", "cost", "currency", "price_source", "unverified")
    headings = ("status", *places, *totals, "governing", "forced_by", "reason", *further, "departures")
    yield [*(axis.key for axis in sweep.axes), *(heading.replace(" ", "_") for heading in headings)]
    for point in sweep.points:
        cells: list[Cell] = [None] * (len(places) + len(totals))
        last_cells: list[Cell] = [None] * (len(further) + 1)
        if package := point.package:
            cells = [package.designation(place) for place in places]
            cells += [package.mass_kg, package.cost, package.currency]
            cells += [phrases.price_basis(package), " ".join(package.unverified)]
            last_cells = [*(package.designation(place) for place in further), " ".join(package.departures)]
        why = (point.governing, " ".join(point.forced_by), point.reason)
        yield [*point.values.values(), point.status, *cells, *why, *last_cells]


def plant_lines(plant: Plant, measures: Measures) -> Iterator[str]:
    """Yields a whole plant: the totals, the drives, those that moved, the spares, and the notes."""
    solved = [drive for drive in plant.drives if isinstance(drive, PlantDrive) and drive.package]
    basis = phrases.cost_basis(plant.currency, (drive.package for drive in solved if drive.package))
    if plant.total_cost is None or plant.status == "infeasible":
        yield "No plan for the plant."
    else:
        proof = "proven optimal" if plant.status == "optimal" else f"at most {plant.gap:.2%} above the optimum"
        saving = f"{money(plant.saving)} ({(plant.saving or 0) / (plant.independent_cost or 1):.1%})"
        yield from (f"Plant of {sum(drive.quantity for drive in solved)} drives with spares: {proof}", "")
        totals = [
            ["", f"Cost ({basis})", "Gear-unit types"],
            ["Sharing spares", money(plant.total_cost), str(plant.gear_types)],
            ["Each drive alone", money(plant.independent_cost), str(plant.independent_gear_types)],
            ["Saving", saving, ""],
        ]
        yield from table(totals, "<>>")
    rows = [["Drive", "Qty", "Package", "Mass", "Cost", "Moved"]]
    moves = []
    for drive in solved:
        if (package := drive.package) and drive.alone:
            mass = measures.quantity(package.mass_kg, "kg")
            rows.append(
                [
                    drive.name,
                    str(drive.quantity),
                    phrases.parts_line(package),
                    mass,
                    money(package.cost),
                    "yes" if drive.moved else "",
                ]
            )
            if drive.moved:
                changed = (f"{before} -> {after}" for before, after in package.changes_from(drive.alone).values())
                moves.append(f"{drive.name}: {'; '.join(changed)}")
    yield ""
    yield from table(rows, "<><>><")
    yield from section("Moved to share a spare", moves)
    departures = (f"{drive.name}: {measures.text(one.reason)}" for drive in solved for one in drive.departures)
    yield from section("Not usual practice", departures)
    cautions = (f"{drive.name}: {measures.text(' '.join(drive.cautions))}" for drive in plant.drives if drive.cautions)
    yield from section("Assumed, or not read", cautions)
    if plant.spares:
        yield from ("", "Spares")
        spares = [
            [
                spare.designation,
                spare.part.replace("_", " "),
                str(spare.installed),
                str(spare.quantity),
                money(spare.cost),
            ]
            for spare in plant.spares
        ]
        yield from table([["Order", "Part", "Installed", "Spares", "Cost"], *spares], "<<>>>")
    failures = (f"{drive.name}: {_why_no_package(drive)}" for drive in plant.drives if drive.package is None)
    yield from section("Without a package", failures)
    open_checks = sum(bool(drive.open_points) for drive in solved)
    notes = list(plant.notes)
    if open_checks:
        notes.append(f"{open_checks} row(s) have open points; --out and --json list them.")
    yield from section("Notes", notes)


def _why_no_package(drive: PlantDrive | InvalidRow) -> str:
    if isinstance(drive, PlantDrive):
        return " ".join(conflict.message for conflict in drive.conflict)
    return drive.error
