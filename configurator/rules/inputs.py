"""The names that every rule can read: scenario keys, the application's row, and the parts' figures."""

from collections.abc import Mapping
from typing import Any

from configurator.catalog import figures
from configurator.catalog.parts import COMMON, CONDITIONS, Parts
from configurator.rules import logic, sorts
from configurator.rules.applications import Applications
from configurator.rules.places import TrainPlace
from configurator.rules.scope import Definition, Scope
from configurator.scenario.duty import DERIVED
from configurator.scenario.kinds import Flag, Number, Text, WordList
from configurator.scenario.model import KEYS

PACKAGE = "package"  # among the places that a term depends on, it marks a total
TOTALS = {"package.mass": "mass", "package.cost": "cost"}


def input_definitions(
    places: Mapping[str, TrainPlace], parts: Mapping[str, Parts], applications: Applications
) -> dict[str, Definition]:
    """Returns the definition of each name that every rule can read. `parts` are by kind."""
    parts_at = {name: parts[place.kind] for name, place in places.items()}
    definitions = {
        "unknown": Definition(sorts.NUMBER, lambda scope: logic.UNKNOWN),
        "not_offered": Definition(sorts.NUMBER, lambda scope: logic.UNKNOWN, refused=lambda scope: True),
        "unverified": Definition(sorts.CONDITION, lambda scope: logic.UNKNOWN),
        "always": Definition(sorts.CONDITION, lambda scope: True),
        **{name: _input(name, _sort_of_key(key.kind)) for name, key in KEYS.items()},
        **{name: _input(name, _sort(unit)) for name, unit in DERIVED.items()},
        **{f"application.{column}": _application(column, applications) for column in applications.columns},
        **{name: _total(figure, parts_at) for name, figure in TOTALS.items()},
    }
    for place in places.values():
        candidates = parts[place.kind]
        for name, unit in (COMMON | candidates.units).items():
            if name not in candidates.kind.curves:
                sort = sorts.CONDITION if name in CONDITIONS else _sort(unit)
                definitions[f"{place.name}.{name}"] = _figure(place.name, candidates, name, sort)
    return definitions


def _sort(unit: str | None) -> sorts.Sort:
    return sorts.TEXT if unit is None or unit == figures.TEXT else sorts.measured_in(unit)


def _sort_of_key(kind: Text) -> sorts.Sort:
    if isinstance(kind, Number):
        return sorts.measured_in(kind.unit)
    if isinstance(kind, Flag):
        return sorts.CONDITION
    return sorts.LIST if isinstance(kind, WordList) else sorts.TEXT


def _input(name: str, sort: sorts.Sort) -> Definition:
    return Definition(sort, lambda scope: scope.inputs[name])


def _application(column: str, applications: Applications) -> Definition:
    return Definition(sorts.TEXT, lambda scope: applications.rows.get(scope["load.application"], {}).get(column, ""))


def _figure(place: str, parts: Parts, name: str, sort: sorts.Sort) -> Definition:
    def evaluate(scope: Scope) -> Any:
        choice, column = scope.chosen(place), parts.column_for(name, scope.inputs)
        if not logic.is_array(choice):
            return column.item(choice)
        return logic.agreed(column[choice]) if sort is sorts.CONDITION else column[choice]

    return Definition(sort, evaluate, frozenset({place}))


def _total(figure: str, parts_at: Mapping[str, Parts]) -> Definition:
    def evaluate(scope: Scope) -> Any:
        total: Any = sum(parts.summed(figure, scope.inputs)[scope.chosen(place)] for place, parts in parts_at.items())
        return total.round(2) if logic.is_array(total) else round(float(total), 2)

    return Definition(sorts.measured_in("kg" if figure == "mass" else ""), evaluate, frozenset({*parts_at, PACKAGE}))
