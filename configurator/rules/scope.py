"""The values of names, for one duty and one choice of parts."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from configurator.rules.sorts import Sort


class OpenChoiceError(Exception):
    """An expression needs a part that is not chosen in this scope."""


def _never(scope: "Scope") -> bool:
    return False


@dataclass(frozen=True)
class Definition:
    """What a name means: a scenario key, a catalogue figure or a factor."""

    sort: Sort
    evaluate: Callable[["Scope"], Any]
    places: frozenset[str] = frozenset()  # whose parts the value can depend on
    refused: Callable[["Scope"], Any] = _never  # where a missing value means "not offered" and not "unknown"
    reads: frozenset[str] = frozenset()  # the names that it is worked out from, directly or not
    through_rules: frozenset[str] = frozenset()  # those that it depends on by way of another rule


class Scope(dict[str, Any]):
    """Works each name out once, on first use.

    The choice at a place is an option's number, or an array of numbers laid along the place's own axis. A place that
    is left out is open.
    """

    _parent: "Scope | None" = None
    _constants: "Scope | None" = None  # the scope that it comes from, if that has no choices and the same inputs
    _changed = _changed_inputs = frozenset[str]()

    def __init__(
        self,
        definitions: Mapping[str, Definition],
        inputs: Mapping[str, object],
        choices: Mapping[str, Any] | None = None,
    ) -> None:
        self.definitions, self.inputs, self.choices = definitions, inputs, choices or {}
        self._refusals: dict[str, Any] = {}
        self.of_rules: dict[object, Any] = {}  # the figures of each rule that has been worked out

    def __missing__(self, key: str) -> Any:
        definition, parent = self.definitions[key], self._parent
        if parent is None:
            value = definition.evaluate(self)
        elif self._constants is not None and not definition.places:
            value = self._constants[key]
        elif self._changed.isdisjoint(definition.places) and not (self._changed_inputs and self._is_changed(key)):
            value = parent[key]
        else:
            value = definition.evaluate(self)
        self[key] = value
        return value

    def choosing(self, choices: Mapping[str, Any]) -> "Scope":
        """A scope with other choices at some places. It shares the values that those places do not bear on."""
        scope = Scope(self.definitions, self.inputs, {**self.choices, **choices})
        scope._parent, scope._changed = self, frozenset(choices)
        scope._constants = self._constants if self.choices else self
        scope.update(scope._constants or {})
        return scope

    def at_point(self, inputs: Mapping[str, object]) -> "Scope":
        """A scope with some other inputs. It shares the values that those do not bear on."""
        scope = Scope(self.definitions, {**self.inputs, **inputs}, self.choices)
        scope._parent, scope._changed_inputs = self, frozenset(inputs)
        return scope

    def _is_changed(self, key: str) -> bool:
        changed, definition = self._changed_inputs, self.definitions[key]
        return key in changed or not (
            changed.isdisjoint(definition.reads) and changed.isdisjoint(definition.through_rules)
        )

    def refused(self, key: str) -> Any:
        """Where the name has no value because a table has a dash or ends."""
        if key not in self._refusals:
            self._refusals[key] = self.definitions[key].refused(self)
        return self._refusals[key]

    def chosen(self, place: str) -> Any:
        """The option or options at a place."""
        if place not in self.choices:
            raise OpenChoiceError
        return self.choices[place]
