"""Catalogues, rules and prices, loaded together."""

import hashlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np

from configurator.catalog import figures
from configurator.catalog.data_files import family_folders as family_folders
from configurator.catalog.data_files import user_files
from configurator.catalog.family import Family
from configurator.catalog.indicative import PriceModel, PriceTerm, Worms
from configurator.catalog.parts import ABSENT, QUOTED, Parts
from configurator.catalog.price_list import read_price_list
from configurator.catalog.pricing import price_parts
from configurator.confirmed import answers_of
from configurator.errors import error_at
from configurator.files.digests import FileState
from configurator.loading import parts_of, shipped_data, with_user_data
from configurator.quoted import prices_of
from configurator.rules.answers import ANSWERS
from configurator.rules.book import Method, RuleBook
from configurator.rules.loader import compile_rules
from configurator.rules.machines import RuledMachines
from configurator.rules.places import GEAR, TrainPlace
from configurator.rules.scope import Scope
from configurator.rules.spec import WORD_KEYS
from configurator.scenario.draft import ScenarioSource, draft_of
from configurator.scenario.duty import Duty
from configurator.scenario.kinds import Words, words_of
from configurator.scenario.machines import Machines
from configurator.scenario.reader import Vocabulary, read_duty

FilePath = str | PathLike[str]


@dataclass(frozen=True, eq=False)
class Library:
    parts: Mapping[str, Parts]  # by kind
    book: RuleBook
    machines: Machines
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

    def price_terms(self, parts: Parts) -> list[PriceTerm]:
        """Returns what the indicative prices of these parts are the sum of."""
        return self.price_model.terms(parts, _worms(self.book, self.parts_at(GEAR)))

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
        return Vocabulary(words, self.currency, self.machines)

    def read(self, scenario: ScenarioSource) -> Duty:
        """Checks a scenario against this data and returns its duty."""
        duty = read_duty(draft_of(scenario), self.vocabulary)
        needs_price = duty.text("objective") == "lifetime_cost" and not duty.states("economics.energy_price")
        if needs_price and self.currency != self.price_model.currency:
            problem = f"the default energy price is in {self.price_model.currency}, but prices are in {self.currency}"
            raise error_at(duty.draft.place, f"{problem}. Add economics.energy_price.")
        of_makers: dict[str, Any] = {}
        if duty.states("confirmed"):
            of_makers[ANSWERS] = answers_of(self, duty)
        if duty.states("quoted"):
            of_makers[QUOTED] = prices_of(self, duty)
        return replace(duty, values={**duty.values, **of_makers}) if of_makers else duty


def _worms(book: RuleBook, gears: Parts) -> Worms:
    every_unit = Scope(book.definitions, {}, {GEAR: np.arange(len(gears))})
    return np.broadcast_to(every_unit["worm.is_worm"] == 1, len(gears))


def _series_words(parts: Parts) -> Words:
    return words_of(*(name for family in parts.families for name in (*family.series, family.name)))


def paths_of(given: FilePath | Iterable[FilePath]) -> tuple[Path, ...]:
    """Returns one path, or several, as a tuple of paths."""
    return tuple(map(Path, [given] if isinstance(given, str | PathLike) else given))


def load_library(
    catalogs: FilePath | Iterable[FilePath] = (), prices: FilePath | None = None, *, is_temporary: bool = False
) -> Library:
    """Returns the shipped data with the user's catalogues and prices, kept in memory until one of those changes.

    Catalogues that are temporary get no snapshot.
    """
    roots, price_file = paths_of(catalogs), None if prices is None else Path(prices)
    catalog_state, price_state = FileState.of(user_files(roots, None)), FileState.of(user_files((), price_file))
    library, may_keep = _load(roots, catalog_state, price_file, price_state, is_temporary)
    if not may_keep:
        _load.cache_clear()
    return library


@lru_cache(maxsize=4)
def _load(
    roots: tuple[Path, ...], catalog_state: FileState, prices: Path | None, price_state: FileState, is_temporary: bool
) -> tuple[Library, bool]:
    """Returns the library, and whether it is surely that of the files in these states."""
    shipped = shipped_data()
    rules, families, may_keep = with_user_data(shipped, roots, catalog_state, is_temporary=is_temporary)
    parts, model = parts_of(rules, families), shipped.price_model
    book = compile_rules(rules, parts)
    price_list = None if prices is None else read_price_list(prices, model.currency)
    notes = price_parts(parts.values(), _worms(book, parts[figures.GEAR_UNIT.name]), model, price_list)
    version = hashlib.sha256(f"{shipped.digest}{catalog_state.digest}{price_state.digest}".encode()).hexdigest()[:12]
    currency = price_list.currency if price_list else model.currency
    library = Library(parts, book, RuledMachines(rules, book), currency, model, (*notes, *book.warnings), version)
    return library, may_keep and price_state.is_untouched(user_files((), prices))
