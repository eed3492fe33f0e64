"""Reading and checking the rule folders."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from configurator.catalog.family import Family
from configurator.catalog.figures import COUPLING, GEAR_UNIT, PartKind
from configurator.catalog.parts import Parts
from configurator.errors import Faults, listed, quoted
from configurator.files.documents import read_document
from configurator.files.folders import visible_children, visible_paths
from configurator.files.yaml_tree import Node
from configurator.rules import applications as application_files
from configurator.rules.applications import Applications, load_applications
from configurator.rules.book import RuleBook
from configurator.rules.compiler import compile_method, compile_places, compile_usual_values, word_warnings
from configurator.rules.factors import Factor
from configurator.rules.inputs import input_definitions
from configurator.rules.marks import Marks
from configurator.rules.method_rules import MethodRules
from configurator.rules.namespaces import Namespace, Prepared, Registry
from configurator.rules.places import GEAR, TrainPlace, declared_kinds, declared_places
from configurator.rules.shorthands import Shorthands
from configurator.rules.spec import ANY_PART, EVERY, TRAIN, RuleFile, Source
from configurator.rules.symbols import declared_symbols
from configurator.rules.tables import Table, load_table
from configurator.spelling import suggestion


@dataclass(frozen=True)
class RuleFolders:
    """The rule files as read. They say which kinds of part there are, and so come before the catalogues."""

    sources: Sequence[Source]
    tables: Mapping[str, Table]
    applications: Applications
    kinds: Mapping[str, PartKind]
    places: Mapping[str, TrainPlace]
    prepared: Prepared
    users_sources: Sequence[Source]  # those of them that are not shipped


def read_rule_folders(folders: Sequence[Path]) -> RuleFolders:
    """Every rule file in the folders, the shipped one first."""
    faults = Faults()
    sources: list[Source] = []
    users_sources: list[Source] = []
    tables: dict[str, Table] = {}
    shorthands: dict[str, Shorthands] = {}
    for number, folder in enumerate(folders):
        own = _read(_rule_files(folder, is_shipped=number == 0), sources, tables, faults)
        shorthands |= dict.fromkeys((tree.place.file for _, tree in own), Shorthands(own, faults))
        sources += own
        users_sources += own if number else []
    applications = load_applications(filter(Path.exists, (folder / application_files.FILE for folder in folders)))
    marks = Marks(sources, places=())
    for file, tree in sources:
        _refuse_unrated(file, tree, marks, faults)
    faults.raise_any()
    kinds = declared_kinds(sources, faults)
    faults.raise_any()
    places = declared_places(sources, kinds, faults)
    faults.raise_any()
    _refuse_unplaced(sources, places, faults)
    faults.raise_any()
    return RuleFolders(sources, tables, applications, kinds, places, Prepared(shorthands), users_sources)


def compile_rules(folders: RuleFolders, parts: Mapping[str, Parts]) -> RuleBook:
    """Every method at each place that holds its kind of part, with its names and units checked. `parts` are by kind."""
    faults, places, applications = Faults(), folders.places, folders.applications
    registry = Registry(
        input_definitions(places, parts, applications), folders.tables, parts[places[GEAR].kind], folders.prepared
    )
    joining = [source for source in folders.sources if source[0].part == TRAIN]
    train = registry.namespaces[TRAIN, None] = Namespace(registry, TRAIN, None, joining)
    for place in places.values():
        sources = [source for part in (ANY_PART, place.kind) for source in folders.sources if source[0].part == part]
        shared = [source for source in sources if source[0].method == EVERY]
        for source in sources:
            if (name := source[0].method) != EVERY:
                registry.namespaces[name, place] = Namespace(registry, name, place, [*shared, source])
    rules = {key: MethodRules(names) for key, names in registry.namespaces.items()}
    compiled = {key: compile_method(method_rules, faults) for key, method_rules in rules.items()}
    methods = {(name, place.name): method for (name, place), method in compiled.items() if place is not None}
    place_terms = compile_places(train, applications, faults)
    for kind, all_parts in parts.items():
        known = {method.name: method.file for method in methods.values() if method.file.part == kind}
        for family in all_parts.families:
            check_method_of(family, known, faults)
    for factor in registry.factors.values():
        _check_application_rows(factor, applications, faults)
    symbols = declared_symbols(folders.sources, faults)
    faults.raise_any()
    return RuleBook(
        registry.definitions,
        registry.factors,
        folders.tables,
        compiled[TRAIN, None],
        methods,
        applications,
        places,
        place_terms,
        symbols,
        {rule_id: text for file, _ in folders.sources for rule_id, text in file.questions.items()},
        frozenset(rule_id for file, _ in folders.sources for rule_id in file.asked_at_the_speed_delivered),
        Marks(folders.sources, places),
        compile_usual_values(train),
        tuple(dict.fromkeys(word_warnings(folders.users_sources, compiled.values(), registry, applications))),
    )


def check_method_of(family: Family, known: Mapping[str, RuleFile], faults: Faults) -> None:
    """Adds a fault unless the family's method is known, and the family has the figures that it needs."""
    name, place = family.manifest.method, family.tree.place_of("method")
    if name not in known:
        faults.add(place, f"{quoted(name)} is not a method for this part. {suggestion(name, known)}")
        return
    for figure in known[name].needs:
        for option in family.lacking(figure)[:1]:
            faults.add(
                place, f"the method {name} needs the {figure} of every unit; {option.series} {option.size} has none."
            )


def _rule_files(folder: Path, *, is_shipped: bool) -> list[Path]:
    """In the order of their paths, which is that of the checks and remarks. Only the shipped folder has folders."""
    paths = visible_paths(folder, "**/*") if is_shipped else visible_children(folder)
    return [path for path in paths if path.suffix.lower() in (".yaml", ".yml")]


def _read(paths: Sequence[Path], earlier: Sequence[Source], tables: dict[str, Table], faults: Faults) -> list[Source]:
    """The files of one folder, after those of the `earlier` folders. Their tables are added to `tables`."""
    sources: list[Source] = []
    for path in paths:
        with faults.gathering():
            source = file, tree = read_document(path, RuleFile)
            for other in earlier:
                _refuse_replacing(source, other, faults, same_folder=False)
            for other in sources:
                _refuse_replacing(source, other, faults, same_folder=True)
            sources.append(source)
            for name, spec in file.tables.items():
                tables[f"{file.method}.{name}"] = load_table(name, spec, tree, path.parent)
    return sources


def _refuse_unrated(file: RuleFile, tree: Node, marks: Marks, faults: Faults) -> None:
    by_part = {GEAR_UNIT.name: marks.ids("size"), COUPLING.name: marks.ids("coupling_size")}
    ratings = by_part.get(file.part, []) if file.method != EVERY else []
    if ratings and not any(rule.id in ratings for rule in file.rules):
        faults.add(tree.place_of("rules"), f"the method would pass any load. Add a rule {listed(ratings)}.")
    elif not file.rules and file.method != EVERY and file.part not in (TRAIN, "motor"):
        faults.add(tree.place_of("method"), "the method would pass any load. Add a rule.")


def _refuse_unplaced(sources: Sequence[Source], places: Mapping[str, TrainPlace], faults: Faults) -> None:
    placed = {place.kind for place in places.values()}
    for file, tree in sources:
        for kind in file.parts.keys() - placed:
            faults.add(tree.place_of("parts", kind), f'no place holds a {kind}. Declare one under "places".')


def _refuse_replacing(source: Source, earlier: Source, faults: Faults, *, same_folder: bool) -> None:
    """No file quietly changes another. What all makers share may fill several files, but only of one folder."""
    (file, tree), (other, other_tree) = source, earlier
    same_method = file.method == other.method and (file.method != EVERY or file.part == other.part)
    both_train = file.part == other.part == TRAIN
    if same_method and not (same_folder and (both_train or file.method == EVERY)):
        faults.add(tree.place_of("method"), f"the method is already in {other_tree.place.file}. Give it a new name.")
        return
    advice = f"is already in {other_tree.place.file}. Rename it."
    if same_method or both_train:
        for name in file.factors.keys() & other.factors.keys():
            faults.add(tree.place_of("factors", name), f"{name} {advice}")
    if same_method:
        for name in file.tables.keys() & other.tables.keys():
            faults.add(tree.place_of("tables", name), f"{name} {advice}")


def _check_application_rows(factor: Factor, applications: Applications, faults: Faults) -> None:
    if factor.lookup is None:
        return
    for axis, term in zip(factor.lookup.grid.axes, factor.terms, strict=True):
        owner, _, column = term.key.partition(".")
        if owner != "application":
            continue
        for name, row in applications.rows.items():
            if column in row and row[column] not in axis.positions:
                problem = f"{quoted(row[column])} is not a row of the table {factor.spec.table}"
                faults.add(applications.places[name, column], f"{problem}. {suggestion(row[column], axis.values)}")
