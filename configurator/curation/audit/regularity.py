"""Figures that must follow their neighbours in the range."""

from collections import defaultdict
from collections.abc import Hashable, Iterator
from itertools import pairwise
from statistics import median

from configurator.catalog.cells import Cell
from configurator.catalog.family import Family
from configurator.catalog.index import speed_of
from configurator.curation.audit.findings import Finding, amount, misses, numeric

_GROWING = {
    "gear_unit": ("torque", "power", "thermal", "mass", "output_shaft", "length", "height", "overhung"),
    "coupling": ("torque", "peak_torque", "max_bore", "mass", "radial"),
    "motor": ("mass", "inertia", "shaft"),
}
# How far a cell may miss what the rows and columns around it give. Torques step with the gearing, so they get room.
_PATTERN = {"torque": 0.35, "thermal": 0.035, "mass": 0.15}
_SCATTERS = 6
_SPIKE = 1.35
Row = dict[tuple[float, float], Cell]  # by place in the range: the size, or a motor's frame and power


def _rows(family: Family, figure: str) -> list[Row]:
    grid: dict[Hashable, Row] = defaultdict(dict)
    for option, cells in zip(family.options, family.found.get(figure, ()), strict=False):
        for cell in numeric(cells):
            if family.manifest.part == "motor":
                poles, frame, power = (
                    sum(map(amount, numeric(family.cells_of(name, option)))) for name in ("poles", "frame", "power")
                )
                grid[option.series, poles][frame, power] = cell
            elif isinstance(option.size, int):
                stages = sum(map(amount, numeric(family.cells_of("stages", option))))
                grid[option._replace(size=0), stages, speed_of(cell)][option.size, 0] = cell
    # Ratios that share a band, and versions that share a figure, give the same row many times over.
    return list({tuple(map(id, row.values())): row for row in grid.values()}.values())


def growth(family: Family) -> Iterator[Finding]:
    """Yields the cells by which a larger size would be weaker, lighter or smaller."""
    for figure in _GROWING.get(family.kind.name, family.kind.required):
        for row in _rows(family, figure):
            cells = [row[place] for place in sorted(row)]
            for number, (smaller, larger) in enumerate(pairwise(cells)):
                if amount(larger) + larger.rounding < amount(smaller) - smaller.rounding:
                    # Blame the one that also disagrees with the size beyond the other.
                    if number and amount(larger) < amount(cells[number - 1]):
                        yield Finding(larger, "growth with size", amount(smaller), "the size below has")
                    else:
                        yield Finding(smaller, "growth with size", amount(larger), "the size above has")


def spikes(family: Family) -> Iterator[Finding]:
    """Yields the torques that stand far above those of the same size at the neighbouring ratios."""
    by_size: dict[Hashable, dict[float, Cell]] = defaultdict(dict)
    for option, cells in zip(family.options, family.found.get("torque", ()), strict=False):
        for cell in numeric(cells):
            by_size[option.series, option.size, speed_of(cell)][option.ratio] = cell
    for by_ratio in by_size.values():
        cells = [by_ratio[ratio] for ratio in sorted(by_ratio)]
        for number, cell in enumerate(cells):
            beside = [amount(other) for other in cells[max(0, number - 1) : number + 2] if other is not cell]
            if beside and amount(cell) > _SPIKE * max(beside):
                yield Finding(cell, "torque along the ratios", max(beside), "the ratios beside it have at most")


def pattern(family: Family) -> Iterator[Finding]:
    """Yields the cells that are far from a row factor times a size factor, as a doubled cell or a shifted row is."""
    if family.manifest.part != "gear_unit":
        return
    for figure, tolerance in _PATTERN.items():
        tables: dict[Hashable, list[Row]] = defaultdict(list)
        for row in _rows(family, figure):
            # Masses are one row a series, so they are held against the other series.
            series, _, _, cooling, *_ = next(iter(row.values())).keys
            tables[None if figure == "mass" else (series, cooling)].append(row)
        for table in tables.values():
            rows = [row for row in table if len(row) > 2]  # exact ratios differ from size to size, and make no rows
            if len(rows) >= 3:
                yield from _off_pattern(rows, tolerance)


def _off_pattern(rows: list[Row], tolerance: float) -> Iterator[Finding]:
    """Yields the cells that miss a median polish of the rows, done in ratios."""
    row_factors = [1.0] * len(rows)
    sizes = {size for row in rows for size in row}
    for _ in range(4):
        size_factors = {
            size: median(
                amount(row[size]) / factor for row, factor in zip(rows, row_factors, strict=True) if size in row
            )
            for size in sizes
        }
        row_factors = [median(amount(cell) / size_factors[size] for size, cell in row.items()) for row in rows]
    fitted = [
        (cell, factor * size_factors[size])
        for row, factor in zip(rows, row_factors, strict=True)
        for size, cell in row.items()
    ]
    # A table that is rough throughout is held to its own scatter.
    tolerance = max(tolerance, _SCATTERS * median(abs(amount(cell) / expected - 1) for cell, expected in fitted))
    for cell, expected in fitted:
        if misses(cell, expected, tolerance):
            yield Finding(cell, "pattern of the table", expected, "its row and size give")
