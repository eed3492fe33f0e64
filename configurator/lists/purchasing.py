"""The sheets of a workbook that go to purchasing: what to buy, and what is still open."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

from configurator.files.grid import some_of
from configurator.files.workbook_writing import Cell, Page
from configurator.lists.summary import Item, Summary

_OF_THE_BILL = {
    **{"Part": 10, "Designation": 26, "Quantity": 9, "Mass each (kg)": 8, "Cost each": 10, "Mass (kg)": 10},
    **{"Cost": 12, "Currency": 9, "Price source": 11, "Maker": 11, "Description": 64, "Drive power (kW)": 8},
    **{"Bore 1 (mm)": 7, "Bore 2 (mm)": 7, "Tags": 20},
}


def bill_of_materials(summaries: Iterable[Summary]) -> Page:
    """Returns a line for each distinct part of all the drives, by maker, and the total."""
    return Page(_bill_rows(summaries), list(_OF_THE_BILL.values()), ends_in_a_total=True)


def _bill_rows(summaries: Iterable[Summary]) -> Iterator[list[Cell]]:
    counts, currency, lacking = Counter[Item](), "", []
    tags, powers_kw = defaultdict[Item, list[str]](list), defaultdict[Item, set[float]](set)
    for row in summaries:
        currency = row.currency or currency
        if row.speed_rpm is None:
            lacking.append(row.tag or row.name)
        for item in (item.model_copy(update={"place": ""}) for item in row.items):
            counts[item] += row.quantity
            tags[item].append(row.tag or row.name)
            powers_kw[item].add(row.power_kw or 0)
    yield list(_OF_THE_BILL)
    masses = costs = 0.0
    for item in sorted(counts, key=lambda item: (item.maker, item.kind, item.designation, item.description)):
        count, mass, cost = counts[item], item.mass_kg, item.cost
        masses, costs = masses + mass * count, costs + cost * count
        yield [
            *(item.kind.replace("_", " "), item.designation, count, mass, cost),
            *(round(mass * count, 2), round(cost * count, 2), currency, item.offer or item.price_source),
            *(item.maker, item.description, _one_or_range(powers_kw[item]), *(*item.bores_mm, None, None)[:2]),
            some_of(list(dict.fromkeys(tags[item]))),
        ]
    lacks = f"It lacks {len(lacking)} row(s) without a package: {some_of(lacking)}." if lacking else ""
    sources = " and ".join(sorted({item.price_source for item in counts}))
    total: list[Cell] = ["Total", "", counts.total(), None, None, round(masses, 2), round(costs, 2), currency, sources]
    yield [*total, "", lacks, None, None, None, ""]


def _one_or_range(figures: set[float]) -> Cell:
    return max(figures) if len(figures) == 1 else f"{min(figures):g} to {max(figures):g}"


def packages(summaries: Iterable[Summary]) -> Page:
    """Returns a line for each drive, with all its parts and the price of as many as are needed."""

    def rows() -> Iterator[list[Cell]]:
        yield ["Tag", "Quantity", "Power (kW)", "Speed (rpm)", "Parts", "Cost each", "Cost", "Currency", "Price source"]
        for row in summaries:
            parts = "; ".join(f"{item.place}: {item.designation}" for item in row.items)
            cost, sources = row.total("cost"), " and ".join(sorted({item.price_source for item in row.items}))
            yield [
                *(row.tag or row.name, row.quantity, row.power_kw, row.speed_rpm and round(row.speed_rpm, 1)),
                parts if cost is not None else 'No package: see "Open points".',
                *(cost, cost and round(cost * row.quantity, 2), row.currency, sources),
            ]

    return Page(rows(), (15, 9, 8, 8, 80, 11, 12, 9, 16))


def open_points(summaries: Iterable[Summary]) -> Page:
    """Returns a line for each drive that has no package, something to answer, or something to observe."""

    def rows() -> Iterator[list[Cell]]:
        yield ["Tag", "For you to state or mend", "For the maker to confirm", "To observe"]
        for row in summaries:
            cells = [" ".join([row.problem, *row.for_user]).strip(), "; ".join(row.for_maker), " ".join(row.conditions)]
            if any(cells):
                yield [row.tag or row.name, *cells]

    return Page(rows(), (15, 45, 45, 65))
