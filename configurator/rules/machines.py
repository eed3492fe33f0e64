"""What the rule files say of machines, for the reader of a scenario."""

import math
from collections.abc import Collection, Mapping
from functools import cached_property, lru_cache

from configurator.rules import sorts
from configurator.rules.book import RuleBook
from configurator.rules.loader import RuleFolders
from configurator.rules.messages import holds
from configurator.rules.processes import Process
from configurator.rules.scope import Definition, Scope
from configurator.rules.syntax import parse
from configurator.rules.terms import Term, bind
from configurator.scenario.machines import LIFTING_POWER, UsualValue


class RuledMachines:
    """Answers the questions of `scenario.machines.Machines` from the loaded rules."""

    def __init__(self, folders: RuleFolders, book: RuleBook) -> None:
        self._folders, self._book = folders, book

    @cached_property
    def processes(self) -> Mapping[str, Process]:
        """Returns the processes by name. Most duties state their load, so they are compiled when first needed."""
        return {
            name: Process(spec, tree.at("processes", name), self._folders.tables)
            for file, tree in self._folders.sources
            for name, spec in file.processes.items()
        }

    def process_name(self, application: str) -> str:
        """Returns belt, elevator, screw, travel or hoist, or nothing for any other machine."""
        return self._book.applications.rows.get(application, {}).get("process", "")

    def has_square_law(self, values: Mapping[str, object]) -> bool:
        """Returns whether the torque of a scenario's machine grows with the square of its speed."""
        return bool(Scope(self._book.definitions, values)["speed.square_law"] == 1)

    def runs_back(self, values: Mapping[str, object]) -> bool:
        """Returns whether a scenario's machine runs back at rest."""
        return bool(Scope(self._book.definitions, values)["runback.rises"] == 1)

    def usual_values(self, values: Mapping[str, object], stated: Collection[str]) -> list[UsualValue]:
        """Returns the values that the rule files assume for keys that are not stated."""
        scope, found = Scope(self._book.definitions, values), []
        for key, usual in self._book.usual_values.items():
            if key not in stated and holds(usual.when, scope) and math.isfinite(value := usual.formula.run(scope)):
                text = usual.text.fill(Scope(self._book.definitions, {**values, key: value}))
                found.append(UsualValue(key, float(value), text))
        return found

    def lifting_power_kw(self, figures: Mapping[str, float]) -> float:
        """Returns the power that lifts a conveyor's load."""
        powers = (process.value_given_as(LIFTING_POWER, figures) for process in self.processes.values())
        return next((power for power in powers if power is not None), math.nan)

    def value_of(self, formula: str, figures: Mapping[str, float]) -> float:
        """Returns the value of one of the duty's own formulas."""
        scope = Scope({}, figures)
        scope.update(figures)
        return float(duty_term(formula).run(scope))


@lru_cache(maxsize=256)
def duty_term(formula: str) -> Term:
    """Returns the term of one of the duty's own formulas, which read nothing but the scenario."""

    def resolve(name: str) -> tuple[str, Definition]:
        return name, Definition(sorts.NUMBER, lambda scope: scope.inputs[name])

    return bind(parse(formula.replace("×", "*").replace("π", repr(math.pi))), resolve)
