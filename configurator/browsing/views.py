"""Coverage, figures and applications, for looking things up."""

from configurator.catalog.cells import UNKNOWN
from configurator.catalog.family import Family
from configurator.catalog.parts import ABSENT, Parts
from configurator.catalog.pricing import INDICATIVE
from configurator.designations import identify, short_name
from configurator.errors import BadValueError, error_at, quoted
from configurator.evaluation.assembly import stamp
from configurator.evaluation.judging import known
from configurator.evaluation.trace import figure_used
from configurator.library import Library
from configurator.results.catalogs import (
    Application,
    Coverage,
    Entry,
    FamilyCoverage,
    PricePart,
    ReferenceTable,
    SeriesCoverage,
)
from configurator.results.models import FigureUsed
from configurator.rules.places import GEAR
from configurator.scenario.kinds import folded


def coverage_of(family: Family) -> FamilyCoverage:
    """Returns the series, sizes, ratios and versions that a family offers."""
    manifest, is_gear = family.manifest, family.manifest.part == "gear_unit"
    series = []
    for name in family.series:
        units = dict.fromkeys((option.size, option.ratio) for option in family.options if option.series == name)
        sizes = list(dict.fromkeys(size for size, _ in units))
        ratios = sorted({ratio for _, ratio in units})
        series.append(SeriesCoverage(series=name, sizes=sizes, ratios=ratios if is_gear else [], units=len(units)))
    return FamilyCoverage(
        **manifest.model_dump(include={"family", "maker", "title", "part", "method", "document", "gaps", "advice"}),
        series=series,
        cooling=list(dict.fromkeys(option.cooling for option in family.options if is_gear)),
        outputs=list(dict.fromkeys(option.output for option in family.options if is_gear)),
    )


def coverage(library: Library) -> Coverage:
    """Returns what every loaded family offers."""
    return Coverage(**stamp(library), families=[coverage_of(family) for family in library.families])


def entry(library: Library, name: str) -> Entry:
    """Returns the errata of the family or series so named, or else the figures and price of the part."""
    for family in library.families:
        if folded(name) in map(folded, (family.name, *family.series)):
            return Entry(
                **stamp(library), name=family.name, family=coverage_of(family), figures=_errata(library, family)
            )
    problems = []
    place_of_kind = {place.kind: name for name, place in library.places.items()}
    for place in dict.fromkeys([GEAR, *place_of_kind.values()]):
        try:
            number = identify(library, place, name).number
        except BadValueError as error:
            problems.append(str(error))
            continue
        if number == ABSENT:
            problems.append("which names no part.")
            break
        parts = library.parts_at(place)
        family, option = parts.family(number), parts.options[number]
        shown = [figure for figure in family.units if figure != "adapter_frame"]
        cells = [cell for figure in shown for cell in family.cells_of(figure, option) if cell.printed != UNKNOWN]
        inputs = parts.column("input")[parts.unit_numbers == parts.unit_numbers[number]].tolist()
        return Entry(
            **stamp(library),
            name=short_name(option, place)
            + (f", cooling {option.cooling}, output {option.output}" if place == GEAR else ""),
            family=coverage_of(family),
            figures=[figure_used(parts.kind.name, family, cell) for cell in cells],
            cost=known(parts.column("cost").item(number)),
            currency=library.currency,
            price_source=parts.price_sources[number],
            price_parts=_price_parts(library, parts, number) if parts.price_sources[number] == INDICATIVE else [],
            adapters=[name for name in dict.fromkeys(inputs) if name.startswith("IEC")],
        )
    raise error_at("catalog show", f"the name is {quoted(name)}, {problems[0]}")


def _price_parts(library: Library, parts: Parts, number: int) -> list[PricePart]:
    return [
        PricePart(
            name=name,
            amount=round(amounts.item(number)),
            currency=library.price_model.currency,
            status="sourced" if all(one.status == "sourced" for one in coefficients) else "assumed",
            source="; ".join(dict.fromkeys(one.source for one in coefficients)),
        )
        for name, amounts, coefficients in library.price_terms(parts)
        if amounts.item(number)
    ]


def _errata(library: Library, family: Family) -> list[FigureUsed]:
    """Returns the tables that are not simply as printed, then single cells, then the method's tables."""
    part, document = family.manifest.part, family.manifest.document
    tables = [
        FigureUsed(
            part=part,
            figure=table.file,
            value="",
            status=table.status,
            printed=None,
            source=f"{document}: {table.source}",
            note=table.note,
        )
        for table in family.manifest.tables
        if table.note
    ]
    cells = [
        figure_used(part, family, cell).model_copy(update={"figure": f"{cell.heading.figure} of {cell.label}"})
        for cell in family.cells
        if cell.reason
    ]
    factors = [
        FigureUsed(
            part="method",
            figure=f"{name}: {fix.row} {fix.column}".strip(),
            value="",
            status="corrected",
            printed=fix.printed,
            source=table.spec.source,
            note=fix.reason,
        )
        for name, table in library.book.tables.items()
        if name.startswith(f"{family.manifest.method}.")
        for fix in table.spec.corrections
    ]
    return [*tables, *cells, *factors]


def applications_like(library: Library, words: str) -> list[Application]:
    """Returns the applications whose name, aliases or table rows hold all the words."""
    applications = library.book.applications
    found = [
        Application(name=name, aliases=list(applications.aliases.get(name, ())), rows=dict(row))
        for name, row in applications.rows.items()
    ]
    wanted = [folded(word) for word in words.split()]

    def holds_every_word(application: Application) -> bool:
        text = folded(" ".join((application.name, *application.aliases, *application.rows.values())))
        return all(word in text for word in wanted)

    return [application for application in found if holds_every_word(application)]


def reference_tables(library: Library) -> list[ReferenceTable]:
    """Returns the rule files' tables that have a title: they are there to be read by people."""
    return [
        ReferenceTable(
            title=table.spec.title,
            source=table.spec.source,
            rows=[list(row.cells) for row in (table.header, *table.rows)],
        )
        for table in library.book.tables.values()
        if table.spec.title
    ]
