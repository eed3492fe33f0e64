"""One catalogue folder, loaded: its cells, and the options that they offer."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import product
from pathlib import Path
from typing import NamedTuple

import numpy as np

from configurator.catalog import figures
from configurator.catalog.cells import RATIO, RPM, SIZE, UNIT_KEYS, Band, Cell, KeyValue, read_table
from configurator.catalog.columns import Columns, columns_of
from configurator.catalog.errata import apply_errata
from configurator.catalog.figures import KEY_NAMES, STANDARD_KINDS, PartKind, declared_figures
from configurator.catalog.index import Cells, FigureIndex, Option, Unit, atoms
from configurator.catalog.manifest import MANIFEST, Manifest
from configurator.catalog.packed_cells import PackedCells
from configurator.errors import Faults, Place, error_at, located, quoted
from configurator.files.documents import read_document
from configurator.files.yaml_tree import Node
from configurator.spelling import suggestion


class Content(NamedTuple):
    """A family's cells, and those that hold for each of its options."""

    cells: Sequence[Cell]
    indexes: Mapping[str, FigureIndex]
    found: Mapping[str, Sequence[Cells | None]]  # by figure


@dataclass
class Family:
    """Solving needs only the options with their columns. A snapshot's cells stay packed until needed."""

    manifest: Manifest
    kind: PartKind
    tree: Node
    units: Mapping[str, str]  # of each figure
    options: Columns
    _content: Content | PackedCells
    _by_size: dict[int | str, dict[str, list[Cell]]] = field(default_factory=dict)
    _by_unit: dict[Unit, Mapping[str, FigureIndex]] = field(default_factory=dict)

    def __getstate__(self) -> dict[str, object]:
        packed = self._content if isinstance(self._content, PackedCells) else PackedCells(self._content.cells)
        return {**self.__dict__, "_content": packed, "_by_size": {}, "_by_unit": {}}

    @property
    def name(self) -> str:
        """Returns the name that the manifest gives the family."""
        return self.manifest.family

    @cached_property
    def series(self) -> list[str]:
        """Returns the names of the family's series, in the order of its options."""
        return list(dict.fromkeys(series for series, _, _ in self.options.units))

    @property
    def content(self) -> Content:
        """Returns all the cells."""
        if isinstance(self._content, PackedCells):
            cells = self._content.all()
            self._content = assemble_family(self.manifest, self.kind, self.tree, self.units, cells, Faults()).content
        return self._content

    @property
    def cells(self) -> Sequence[Cell]:
        """Returns every cell of every table."""
        return self.content.cells

    @property
    def found(self) -> Mapping[str, Sequence[Cells | None]]:
        """Returns, for each figure, the cells of each option."""
        return self.content.found

    def cells_of(self, figure: str, option: Option) -> Cells:
        """Returns the cells that give this figure for the option, which may be none."""
        content = self._content
        indexes = self._indexes_of(option.unit, content) if isinstance(content, PackedCells) else content.indexes
        return indexes[figure].find(option) if figure in indexes else []

    def lacking(self, figure: str) -> list[Option]:
        """Returns the options for which this figure is not published."""
        return [self.options[number] for number in np.nonzero(~self.options.is_published(figure))[0]]

    @property
    def files(self) -> list[Path]:
        """Returns the paths of the manifest and of the tables that it names."""
        names = [MANIFEST, *(table.file for table in self.manifest.tables), self.manifest.errata]
        return [Path(self.tree.place.file).parent / name for name in names if name]

    def _indexes_of(self, unit: Unit, packed: PackedCells) -> Mapping[str, FigureIndex]:
        """Unpacks just the cells of one size, which is much quicker than unpacking the family."""
        _, size, ratio = unit
        if size not in self._by_size:
            by_figure = defaultdict(list)
            for cell in packed.of_size(size):
                by_figure[cell.heading.figure].append(cell)
            self._by_size[size] = by_figure  # only now, since another thread may look
        if unit not in self._by_unit:
            self._by_unit[unit] = {
                figure: FigureIndex((cell for cell in cells if _may_hold(cell.keys[RATIO], ratio)), [unit], Faults())
                for figure, cells in self._by_size[size].items()
            }
        return self._by_unit[unit]


def _may_hold(key: KeyValue, ratio: float) -> bool:
    return key == ratio or not isinstance(key, float)


def _read_cells(folder: Path, manifest: Manifest, units: Mapping[str, str]) -> list[Cell]:
    faults, cells = Faults(), list[Cell]()
    for table in manifest.tables:
        with faults.gathering():
            cells += read_table(folder / table.file, table, units, faults)
    faults.raise_any()
    return cells


def load_family(folder: Path, kinds: Mapping[str, PartKind] = STANDARD_KINDS, *, corrected: bool = True) -> Family:
    """Returns the family in a folder. Unless `corrected`, its errata are left out."""
    manifest, tree = read_document(folder / MANIFEST, Manifest)
    if manifest.part not in kinds:
        advice = f'{suggestion(manifest.part, kinds)} A rule file declares a further kind under "parts".'
        raise error_at(tree.place_of("part"), f"{quoted(manifest.part)} is not a kind of part. {advice}")
    kind, faults = kinds[manifest.part], Faults()
    with located(tree.place_of("figures"), "figures"):
        units = {**kind.figures, **declared_figures(manifest.figures, taken=kind.figures)}
    _check_manifest(manifest, tree, units, faults)
    faults.raise_any()
    cells = _read_cells(folder, manifest, units)
    if manifest.errata and corrected:
        apply_errata(folder / manifest.errata, cells, faults)
    return assemble_family(manifest, kind, tree, units, cells, faults)


def assemble_family(
    manifest: Manifest, kind: PartKind, tree: Node, units: Mapping[str, str], cells: Sequence[Cell], faults: Faults
) -> Family:
    """Returns a family with the options that the cells offer, and the cells that hold for each."""
    by_figure: dict[str, list[Cell]] = defaultdict(list)
    for cell in cells:
        name = cell.heading.figure
        by_figure[name].append(cell)
        if name in kind.curves:
            if not isinstance(cell.keys[RPM], float):
                faults.add(cell.place, f"{name} depends on speed. Give one speed in a column named rpm.")
        elif cell.keys[RPM] is not None and name not in kind.may_vary:
            faults.add(cell.place, f"{name} does not depend on speed. Move it to a table without rpm.")
    listing_figure = manifest.offered["unit"]
    offered = _offered_units(manifest, by_figure[listing_figure], faults)
    if offered:
        listed_sizes = {cell.keys[SIZE] for cell in by_figure[listing_figure]}
        for cell in cells:
            if isinstance(size := cell.keys[SIZE], int | str) and size not in listed_sizes:
                faults.add(cell.place, f"size {quoted(size)} is not in the table of {listing_figure}. Correct it.")
    faults.raise_any()
    indexes = {name: FigureIndex(figure_cells, offered, faults) for name, figure_cells in by_figure.items()}
    options = _options(manifest, kind, offered, by_figure, indexes)
    found = {name: index.find_all(options) for name, index in indexes.items()}
    if not options:
        faults.add(tree.place_of("offered"), "the tables offer no unit. Check the figures named under offered.")
    family = Family(
        manifest, kind, tree, units, columns_of(kind, units, options, found), Content(cells, indexes, found)
    )
    for name in kind.required:
        if name not in manifest.lacks and (lacking := family.lacking(name)):
            option = lacking[0]
            place = family.cells_of(listing_figure, option)[0].place
            faults.add(place, f"{option.series} {option.size} has no {name}, which every unit needs.")
    faults.raise_any()
    return family


def _check_manifest(manifest: Manifest, tree: Node, units: Mapping[str, str], faults: Faults) -> None:
    def need(name: str, known: Sequence[str], what: str, place: Place) -> None:
        if name not in known:
            faults.add(place, f"{quoted(name)} is not a {what}. {suggestion(name, known)}")

    if "unit" not in manifest.offered:
        faults.add(tree.place_of("offered"), "offered needs unit: the figure that lists the units, such as torque.")
    if manifest.lacks and (manifest.part in STANDARD_KINDS or "mass" in manifest.lacks):
        faults.add(tree.place_of("lacks"), "these figures cannot be done without. Enter them, and leave lacks out.")
    for name in manifest.offered.values():
        need(name, list(units), "figure", tree.place_of("offered"))
    for number, table in enumerate(manifest.tables):
        place = tree.place_of("tables", number)
        for name in [*table.where, *filter(None, [table.across])]:
            need(name, KEY_NAMES, "key", place)
    for file in [*(table.file for table in manifest.tables), manifest.errata]:
        if Path(file).anchor or ".." in Path(file).parts:
            faults.add(tree.place_of("tables"), f"{quoted(file)} lies outside the folder. Keep the tables inside it.")


def _offered_units(manifest: Manifest, cells: Sequence[Cell], faults: Faults) -> list[Unit]:
    units: set[Unit] = set()
    for cell in cells:
        series, size, ratio = cell.keys[UNIT_KEYS]
        if manifest.part != "gear_unit":
            ratio = 1.0
        if cell.value is None:
            continue
        if isinstance(series, str) and isinstance(size, int | str) and isinstance(ratio, float):
            units.add((series, size, ratio))
        else:
            advice = " Bands and lists belong in other tables." if isinstance(ratio, Band | frozenset) else ""
            faults.add(cell.place, f"this table lists the units, so it needs one series, size and ratio.{advice}")
    return sorted(units, key=_numbered_sizes_first)


def _numbered_sizes_first(unit: Unit) -> tuple[str, bool, int | str, float]:
    series, size, ratio = unit
    return series, isinstance(size, str), size, ratio


def _options(
    manifest: Manifest,
    kind: PartKind,
    units: Sequence[Unit],
    by_figure: Mapping[str, list[Cell]],
    indexes: Mapping[str, FigureIndex],
) -> list[Option]:
    versions, gates = [], []
    order = (*figures.COOLINGS, *figures.OUTPUTS, figures.PLAIN["input"])
    for axis, plain in figures.PLAIN.items():
        figure = next((name for key, name in manifest.offered.items() if key == axis), "")
        keys = {cell.keys[KEY_NAMES.index(axis)] for cell in by_figure.get(figure, ())}
        names = {str(atom or plain) for key in keys for atom in atoms(key)} or {plain}
        versions.append(sorted(names, key=lambda name: (order.index(name) if name in order else len(order), name)))
        if figure in indexes:
            gates.append(figure)
    options = [Option(*unit, *version) for unit in units for version in product(*versions)]
    for figure in gates:
        found = zip(options, indexes[figure].find_all(options), strict=True)
        options = [option for option, cells in found if cells and any(cell.value is not None for cell in cells)]
    for figure, cells in by_figure.items():
        if figure not in (*gates, *kind.curves) and any(cell.value is None and not cell.keys[RPM] for cell in cells):
            found = zip(options, indexes[figure].find_all(options), strict=True)
            options = [
                option for option, option_cells in found if not option_cells or option_cells[0].value is not None
            ]
    return options
