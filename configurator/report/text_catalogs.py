"""Catalogues, audits and applications in the terminal."""

from collections.abc import Iterator, Sequence

from configurator.report.layout import paragraph, section, table
from configurator.report.measures import money
from configurator.results.catalogs import Application, Audit, Coverage, Entry, FamilyCoverage, ReferenceTable
from configurator.results.models import FigureUsed


def _span(values: Sequence[object]) -> str:
    ends = [values[0], values[-1]] if len(values) > 1 else values
    return " to ".join(f"{value:g}" if isinstance(value, float) else str(value) for value in ends)


def _family(family: FamilyCoverage) -> Iterator[str]:
    yield from paragraph(f"{family.family}: {family.maker} {family.title} (method {family.method})")
    rows = [[series.series, _span(series.sizes), _span(series.ratios), str(series.units)] for series in family.series]
    yield from table([["Series", "Sizes", "Ratios" if family.cooling else "", "Units"], *rows], "<<<>")
    if family.cooling:
        yield from paragraph(f"Cooling: {', '.join(family.cooling)}. Output: {', '.join(family.outputs)}.", "  ")
    for gap in filter(None, [*family.gaps, family.advice]):
        yield from paragraph(gap, "  - ", "    ")


def coverage_lines(coverage: Coverage) -> Iterator[str]:
    """Yields what each family covers and lacks, and the version of the data."""
    for family in coverage.families:
        yield from (*_family(family), "")
    yield f"Data version {coverage.data_version}"


def _erratum_line(figure: FigureUsed) -> str:
    printed = f"printed {figure.printed}; " if figure.printed else ""
    used = f"used {figure.value}. " if figure.value else ""
    return f"{figure.figure}: {printed}{used}{figure.note}"


def entry_lines(entry: Entry) -> Iterator[str]:
    """Yields a family's coverage and errata, or a part's price and figures."""
    if entry.name == entry.family.family:
        yield from _family(entry.family)
        yield from section("Readings and errata", map(_erratum_line, entry.figures))
        return
    yield from paragraph(
        f"{entry.name} ({entry.family.maker}): {money(entry.cost)} {entry.currency}, {entry.price_source}"
    )
    yield from (*paragraph(f"From: {entry.family.document}"), "")
    rows = [
        [
            figure.figure,
            f"{figure.value} (printed {figure.printed})" if figure.printed else figure.value,
            figure.status,
            figure.source.removeprefix(f"{entry.family.document}: "),
        ]
        for figure in entry.figures
    ]
    yield from table([["Figure", "Value", "Status", "Source"], *rows], "<<<<")
    if entry.adapters:
        yield from ("", *paragraph(f"Adapters: {', '.join(entry.adapters)}."))
    prices = (
        f"{one.name}: {money(one.amount)} {one.currency}, {one.status} ({one.source})" for one in entry.price_parts
    )
    yield from section("The indicative price", prices)
    notes = (f"{figure.figure.partition(' at ')[0]}: {figure.note}" for figure in entry.figures if figure.note)
    yield from section("Notes", dict.fromkeys(notes))


def audit_lines(audit: Audit) -> Iterator[str]:
    """Yields the audit's counts, then its open and its accepted findings."""
    accepted = [finding for finding in audit.findings if finding.accepted]
    counts = f"{audit.figures} figures, {audit.corrected} corrected, {len(accepted)} accepted with a reason"
    yield from paragraph(f"{len(audit.open) or 'No'} open finding(s): {counts}.")
    yield from section("Warnings", audit.warnings)
    yield from section("Open", (f"{finding.place}: {finding.message} [{finding.test}]" for finding in audit.open))
    yield from section("Accepted", (f"{finding.family}: {finding.message}. {finding.accepted}" for finding in accepted))


def application_lines(applications: Sequence[Application], methods: Sequence[str]) -> Iterator[str]:
    """Yields a table of the applications, each with the methods that have a row for it."""
    rows = [
        [
            f"{application.name} ({', '.join(application.aliases)})" if application.aliases else application.name,
            " ".join(name for name in methods if name in application.rows),
        ]
        for application in applications
    ]
    yield from paragraph("The match to each maker's table is model-labelled; --json gives the rows.")
    yield from table([["Application (also known as)", "Has a row in"], *rows], "<<")


def reference_lines(tables: Sequence[ReferenceTable]) -> Iterator[str]:
    """Yields each reference table under its title and source."""
    for reference in tables:
        yield from paragraph(f"{reference.title} ({reference.source})")
        yield from table(reference.rows, "<" * len(reference.rows[0]))
        yield ""
