"""Catalogues, rules and prices, loaded together."""

import hashlib
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from os import PathLike
from pathlib import Path
from typing import NamedTuple

from configurator.catalog import figures
from configurator.catalog.family import Family, load_family
from configurator.catalog.indicative import PriceModel
from configurator.catalog.manifest import MANIFEST
from configurator.catalog.parts import ABSENT, Parts
from configurator.catalog.price_list import read_price_list
from configurator.catalog.pricing import price_parts
from configurator.catalog.snapshots import cached
from configurator.errors import Faults, error_at, quoted
from configurator.files.documents import read_document
from configurator.files.folders import visible_children, visible_paths
from configurator.files.shipped import shipped
from configurator.rules.book import Method, RuleBook
from configurator.rules.loader import RuleFolders, compile_rules, read_rule_folders
from configurator.rules.places import GEAR, TrainPlace
from configurator.rules.scope import Scope
from configurator.rules.spec import WORD_KEYS
from configurator.scenario.draft import ScenarioSource, draft_of
from configurator.scenario.duty import Duty
from configurator.scenario.kinds import Words, folded, words_of
from configurator.scenario.process import Machines
from configurator.scenario.reader import Vocabulary, read_duty

FilePath = str | PathLike[str]
_DATA_ENDINGS = (".yaml", ".yml", ".csv")
_USER_ENDINGS = (*_DATA_ENDINGS, ".xlsx")


@dataclass(frozen=True, eq=False)
class Library:
    parts: Mapping[str, Parts]  # by kind
    book: RuleBook
    currency: str
    price_model: PriceModel  # of the indicative prices
    notes: tuple[str, ...]
    version: str  # a digest of every file that it was loaded from

    @property
    def families(self) -> list[Family]:
        """Returns every loaded family, of all kinds of part."""
        return [family for parts in self.parts.values() for family in parts.families]

    @property
    def places(self) -> Mapping[str, TrainPlace]:
        """Returns the places in the train by name, from driver to machine."""
        return self.book.places

    def parts_at(self, place: str) -> Parts:
        """Returns every option that a place can take."""
        return self.parts[self.book.places[place].kind]

    def method_of(self, place: str, number: int) -> Method:
        """Returns the method that judges this option at this place."""
        return self.book.methods[self.parts_at(place).family(number).manifest.method, place]

    def designation_of(self, place: str, scope: Scope) -> str:
        """Returns what the scope's part at a place is ordered as."""
        number = scope.chosen(place)
        designation = self.method_of(place, number).designation.fill(scope)
        return designation + figures.WITH_BLOWER if self.parts_at(place).has_blower(scope.inputs) else designation

    def constants_of(self, duty: Duty) -> Scope:
        """Returns a scope without parts, for the values that depend on the duty alone."""
        scope = Scope(self.book.definitions, duty.values)
        scope.update(duty.values)
        return scope

    def scope_of_part(self, place: str, number: int, inputs: Mapping[str, object]) -> Scope:
        """Returns a scope with this part chosen, and every other place empty."""
        return Scope(self.book.definitions, inputs, dict.fromkeys(self.places, ABSENT) | {place: number})

    @cached_property
    def vocabulary(self) -> Vocabulary:
        """Returns the words that a scenario can use with this data."""
        gears, methods = self.parts_at(GEAR), self.book.methods.values()
        words = {
            "load.application": self.book.applications.words,
            "require.series": _series_words(gears),
            "require.motor_series": _series_words(self.parts[figures.MOTOR.name]),
            "require.coupling_series": _series_words(self.parts[figures.COUPLING.name]),
            "require.cooling": words_of(*figures.COOLINGS),
            "require.output": words_of(
                *figures.OUTPUTS, *sorted({output for f in gears.families for _, output, _ in f.options.versions})
            ),
            **{f"require.{key}": words_of(*(word for m in methods for word in m.words[key])) for key in WORD_KEYS},
        }
        coefficients, lengths = (
            self.book.tables[f"process.{name}"].rows for name in ("coefficients", "length_factors")
        )
        machines = Machines(
            self.book.applications.rows,
            {row.cells[0]: float(row.cells[1]) for row in coefficients},
            [(float(row.cells[0]), float(row.cells[1])) for row in lengths],
        )
        return Vocabulary(words, self.currency, machines)

    def read(self, scenario: ScenarioSource) -> Duty:
        """Checks a scenario against this data and returns its duty."""
        duty = read_duty(draft_of(scenario), self.vocabulary)
        needs_price = duty.text("objective") == "lifetime_cost" and not duty.states("economics.energy_price")
        if needs_price and self.currency != self.price_model.currency:
            problem = f"the default energy price is in {self.price_model.currency}, but prices are in {self.currency}"
            raise error_at(duty.draft.place, f"{problem}. Add economics.energy_price.")
        return duty


def _series_words(parts: Parts) -> Words:
    return words_of(*(name for family in parts.families for name in (*family.series, family.name)))


def paths_of(given: FilePath | Iterable[FilePath]) -> tuple[Path, ...]:
    """Returns one path, or several, as a tuple of paths."""
    return tuple(map(Path, [given] if isinstance(given, str | PathLike) else given))


def load_library(catalogs: FilePath | Iterable[FilePath] = (), prices: FilePath | None = None) -> Library:
    """Returns the shipped data with the user's catalogues and prices, kept in memory until one of those changes."""
    folders = paths_of(catalogs)
    price_file = None if prices is None else Path(prices)
    return _load(folders, price_file, digest_of(user_files(folders, price_file)))


def family_folders(root: Path) -> list[Path]:
    """Returns the folders at or under `root` that hold a family."""
    if not root.is_dir():
        raise error_at(str(root), 'is not a folder. "configurator catalog import" makes one from a spreadsheet.')
    candidates = [root, *visible_children(root), *visible_paths(root, "catalog/*")]
    found = [folder for folder in candidates if (folder / MANIFEST).is_file()]
    if not found and not (root / "rules").is_dir():
        raise error_at(str(root), f"holds no {MANIFEST} and no rules folder, so it is not a catalogue.")
    return found


def user_files(roots: Sequence[Path], prices: Path | None) -> list[Path]:
    """Returns every file that the user's catalogues and prices can be read from."""
    files: list[Path] = []
    for root in roots:
        for folder in (*family_folders(root), root / "rules"):
            files += [path for path in visible_paths(folder, "**/*") if path.suffix.lower() in _USER_ENDINGS]
    return list(dict.fromkeys([*files, *filter(None, [prices])]))


def digest_of(files: Iterable[Path]) -> str:
    """Returns one SHA-256 digest of the contents of those files that can be read."""
    digest = hashlib.sha256()
    for path in files:
        try:
            with path.open("rb") as file:
                digest.update(hashlib.file_digest(file, "sha256").digest())
        except OSError:
            continue  # the file's own reader says what is wrong with it
    return digest.hexdigest()


class _Shipped(NamedTuple):
    rules: RuleFolders
    families: list[Family]
    price_model: PriceModel


@lru_cache(maxsize=1)
def _shipped() -> tuple[_Shipped, str]:
    """Returns the shipped data, and a digest of its files."""
    paths = [*visible_paths(shipped("catalog"), "**/*"), *visible_paths(shipped("rules"), "**/*")]
    digest = digest_of(sorted((path for path in paths if path.suffix in _DATA_ENDINGS), key=Path.as_posix))

    def load() -> _Shipped:
        rules = read_rule_folders([shipped("rules")])
        families = [load_family(folder, rules.kinds) for folder in family_folders(shipped("catalog"))]
        compile_rules(rules, _parts_of(rules, families))  # so that the snapshot holds the rules parsed
        return _Shipped(rules, families, read_document(shipped("catalog") / "prices.yaml", PriceModel)[0])

    return cached(digest, load), digest


def _parts_of(rules: RuleFolders, families: Sequence[Family]) -> dict[str, Parts]:
    return {name: Parts(kind, [f for f in families if f.kind.name == name]) for name, kind in rules.kinds.items()}


@lru_cache(maxsize=4)
def _load(folders: tuple[Path, ...], prices: Path | None, user_digest: str) -> Library:
    (rules, shipped_families, model), shipped_digest = _shipped()
    if rule_folders := [root / "rules" for root in folders if (root / "rules").is_dir()]:
        rules = read_rule_folders([shipped("rules"), *rule_folders])
    families, faults = list(shipped_families), Faults()
    for folder in (folder for root in folders for folder in family_folders(root)):
        with faults.gathering():
            families.append(load_family(folder, rules.kinds))
    _check_names(families, faults)
    faults.raise_any()
    parts = _parts_of(rules, families)
    book = compile_rules(rules, parts)
    price_list = None if prices is None else read_price_list(prices, model.currency)
    notes = price_parts(parts.values(), model, price_list)
    version = hashlib.sha256(f"{shipped_digest}{user_digest}".encode()).hexdigest()[:12]
    currency = price_list.currency if price_list else model.currency
    return Library(parts, book, currency, model, tuple(notes), version)


def _check_names(families: Sequence[Family], faults: Faults) -> None:
    """A family's name is its own, and a figure has one unit wherever it occurs."""
    for number, family in enumerate(families):
        for other in families[:number]:
            if folded(family.name) == folded(other.name):
                taken = f"the family {quoted(family.name)} is already in {other.tree.place.file}"
                faults.add(family.tree.place_of("family"), f"{taken}. Give it another name.")
            if family.manifest.part != other.manifest.part:
                continue
            for name, unit in family.units.items():
                if other.units.get(name, unit) != unit:
                    clash = f"{name} is in {quoted(other.units[name])} in {other.tree.place.file}"
                    faults.add(family.tree.place_of("figures"), f"{clash}. Give it another name.")
