"""One catalogue folder, loaded: its cells, and the options that they offer."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product, zip_longest
from pathlib import Path

from configurator.catalog import figures
from configurator.catalog.cells import RPM, SIZE, UNIT_KEYS, UNKNOWN, Band, Cell, read_table
from configurator.catalog.errata import apply_errata
from configurator.catalog.figures import KEY_NAMES, STANDARD_KINDS, PartKind, declared_figures
from configurator.catalog.index import Cells, FigureIndex, Option, Unit, atoms
from configurator.catalog.manifest import MANIFEST, Manifest
from configurator.errors import Faults, Place, error_at, located, quoted
from configurator.files.documents import read_document
from configurator.files.yaml_tree import Node
from configurator.spelling import suggestion


@dataclass(frozen=True)
class Family:
    manifest: Manifest
    kind: PartKind
    tree: Node
    units: Mapping[str, str]  # of each figure
    cells: Sequence[Cell]
    indexes: Mapping[str, FigureIndex]
    options: Sequence[Option]
    found: Mapping[str, Sequence[Cells | None]]  # for each figure, the cells of each option

    @property
    def name(self) -> str:
        """Returns the name that the manifest gives the family."""
        return self.manifest.family

    @cached_property
    def series(self) -> list[str]:
        """Returns the names of the family's series, in the order of its options."""
        return list(dict.fromkeys(option.series for option in self.options))

    def cells_of(self, figure: str, option: Option) -> Cells:
        """Returns the cells that give this figure for the option, which may be none."""
        return self.indexes[figure].find(option) if figure in self.indexes else []

    def lacking(self, figure: str) -> list[Option]:
        """Returns the options for which this figure is not published."""
        found = zip_longest(self.options, self.found.get(figure, ()))
        return [option for option, cells in found if not cells or cells[0].printed == UNKNOWN]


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
    cells: list[Cell] = []
    for table in manifest.tables:
        with faults.gathering():
            cells += read_table(folder / table.file, table, units, faults)
    if manifest.errata and corrected and not faults.found:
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
        elif cell.keys[RPM] is not None:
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
    family = Family(manifest, kind, tree, units, cells, indexes, options, found)
    for name in kind.required:
        if lacking := family.lacking(name):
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
        if figure not in (*gates, *kind.curves) and any(cell.value is None for cell in cells):
            found = zip(options, indexes[figure].find_all(options), strict=True)
            options = [
                option for option, option_cells in found if not option_cells or option_cells[0].value is not None
            ]
    return options
