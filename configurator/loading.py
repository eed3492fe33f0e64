"""Reading the shipped and the user's rules and families, or taking them from a snapshot."""

from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from configurator.catalog.data_files import family_folders, files_in, user_files
from configurator.catalog.family import Family, load_family
from configurator.catalog.indicative import PriceModel
from configurator.catalog.parts import Parts
from configurator.catalog.snapshots import cached
from configurator.errors import Faults, quoted
from configurator.files.digests import FileState, digest_of
from configurator.files.documents import read_document
from configurator.files.sheets import WORKBOOK_ENDINGS
from configurator.files.shipped import shipped
from configurator.rules.loader import RuleFolders, compile_rules, read_rule_folders
from configurator.scenario.kinds import folded


class Shipped(NamedTuple):
    rules: RuleFolders
    families: list[Family]
    price_model: PriceModel
    digest: str  # of its files


class _Added(NamedTuple):
    rules: RuleFolders | None  # the shipped ones with the user's, if the user has any
    families: list[Family]
    may_keep: bool


@cache
def shipped_data() -> Shipped:
    """Returns the rules, families and price model that come with the program."""
    catalog_folder, rule_folder = shipped("catalog"), shipped("rules")

    def load() -> Shipped:
        rules = read_rule_folders([rule_folder])
        families = [load_family(folder, rules.kinds) for folder in family_folders(catalog_folder)]
        _check_names(families, faults := Faults())
        faults.raise_any()
        compile_rules(rules, parts_of(rules, families))  # so that the snapshot holds the rules parsed
        return Shipped(rules, families, read_document(catalog_folder / "prices.yaml", PriceModel)[0], state.digest)

    state = FileState.of(_shipped_files())
    return cached("catalog", (state.digest, _shipped_folders()), load, lambda _: state.is_untouched(_shipped_files()))


def with_user_data(
    base: Shipped, roots: Sequence[Path], state: FileState, *, is_temporary: bool
) -> tuple[RuleFolders, list[Family], bool]:
    """Returns all rules and families, and whether they are surely those of the user's files in this state."""
    if not roots:
        return base.rules, base.families, True
    if is_temporary:
        added = _read_added(base, roots, state)
    else:
        # The folders are in the key as they were written, since messages name them so.
        key = (base.digest, _shipped_folders(), state.digest, list(map(str, roots)), _workbook_readers(state))
        added = cached("user", key, lambda: _read_added(base, roots, state), lambda added: added.may_keep)
    return added.rules or base.rules, [*base.families, *added.families], added.may_keep


def parts_of(rules: RuleFolders, families: Sequence[Family]) -> dict[str, Parts]:
    """Returns the families' options by kind of part."""
    return {name: Parts(kind, [f for f in families if f.kind.name == name]) for name, kind in rules.kinds.items()}


def _shipped_files() -> dict[str, Path]:
    catalog, rules = shipped("catalog"), shipped("rules")
    return files_in(catalog, [catalog], "catalog") | files_in(rules, [rules], "rules")


def _shipped_folders() -> list[str]:
    return [str(shipped("catalog")), str(shipped("rules"))]


def _workbook_readers(state: FileState) -> list[str]:
    """Returns the versions of the libraries that read workbooks, which take time to find, if there is a workbook."""
    if not any(path.suffix.lower() in WORKBOOK_ENDINGS for path in state.stamps):
        return []
    from importlib.metadata import version

    return [version(name) for name in ("openpyxl", "xlrd", "defusedxml")]


def _read_added(base: Shipped, roots: Sequence[Path], state: FileState) -> _Added:
    rule_folders = [root / "rules" for root in roots if (root / "rules").is_dir()]
    rules = read_rule_folders([shipped("rules"), *rule_folders]) if rule_folders else base.rules
    families, faults = list[Family](), Faults()
    for folder in (folder for root in roots for folder in family_folders(root)):
        with faults.gathering():
            families.append(load_family(folder, rules.kinds))
    _check_names([*base.families, *families], faults)
    faults.raise_any()
    # A table may be named that the state does not cover, such as a hidden one. An edit to it would go unnoticed.
    read = {*_files_of(rules)}.difference(_files_of(base.rules)).union(*(family.files for family in families))
    may_keep = read <= state.stamps.keys() and state.is_untouched(user_files(roots, None))
    if not rule_folders:
        return _Added(None, families, may_keep)
    compile_rules(rules, parts_of(rules, [*base.families, *families]))  # so that the snapshot holds the rules parsed
    return _Added(rules, families, may_keep and digest_of(_shipped_files()) == base.digest)  # they were read anew


def _files_of(rules: RuleFolders) -> Iterator[Path]:
    for file, tree in rules.sources:
        path = Path(tree.place.file)
        yield path
        yield from (path.parent / table.file for table in file.tables.values() if table.file)


def _check_names(families: Sequence[Family], faults: Faults) -> None:
    """A family's name is its own, and a figure has one unit wherever it occurs."""
    for number, family in enumerate(families):
        for other in families[:number]:
            if folded(family.name) == folded(other.name) and not other.manifest.shares_its_name:
                taken = f"the family {quoted(family.name)} is already in {other.tree.place.file}"
                faults.add(family.tree.place_of("family"), f"{taken}. Give it another name.")
            if family.manifest.part != other.manifest.part:
                continue
            for name, unit in family.units.items():
                if other.units.get(name, unit) != unit:
                    clash = f"{name} is in {quoted(other.units[name])} in {other.tree.place.file}"
                    faults.add(family.tree.place_of("figures"), f"{clash}. Give it another name.")
