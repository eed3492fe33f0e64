"""One row of a list on its way to a scenario: the keys so far, what to say of them, and its faults."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from configurator.errors import BadValueError, Fault, Place, quoted
from configurator.lists import roles
from configurator.lists.column import Column
from configurator.lists.neighbours import Context
from configurator.scenario.draft import KeyText
from configurator.scenario.kinds import Value
from configurator.scenario.mechanics import AGREEMENT
from configurator.scenario.reader import read_entry
from configurator.vocabulary.lexicon import agreed_word


class Cell(NamedTuple):
    column: Column
    text: str
    unit: str = ""  # of a bare figure: the heading's, or that in a column of units

    def __str__(self) -> str:
        return f"{quoted(self.text)} under {quoted(self.column.heading)}"


@dataclass
class RowReading:
    place: Place
    context: Context
    application: str = ""
    facts: Mapping[str, str] = field(default_factory=dict)  # of the application
    shared: Mapping[str, KeyText] = field(default_factory=dict)  # the defaults
    entries: dict[str, KeyText] = field(default_factory=dict)
    cells: dict[str, Cell] = field(default_factory=dict)  # that each key came from
    cautions: list[str] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)

    @property
    def conveys(self) -> bool:
        """Returns whether the machine carries material along or up, which an unknown one may."""
        is_called_so = any(word in self.application for word in ("conveyor", "elevator", "feeder", "screw pump"))
        return not self.application or (is_called_so and self.facts.get("process") != "hoist")

    def has(self, *keys: str) -> bool:
        """Returns whether the row or the defaults state one of these keys."""
        return any(key in self.entries or key in self.shared for key in keys)

    def entry_of(self, cell: Cell, text: str | None = None) -> KeyText:
        """Returns a cell, or a part of its text, as a scenario's entry."""
        return KeyText(cell.text if text is None else text, self.place, cell.unit, self.context.mark)

    def value_of(self, key: str, entry: KeyText) -> Value | None:
        """Returns what an entry is worth under a key, or None if it cannot be read."""
        try:
            return read_entry(key, entry, self.context.vocabulary)
        except BadValueError:
            return None

    def figure(self, key: str) -> float:
        """Returns a key's number, of a range the top; or NaN if it is not stated or cannot be read."""
        entry = self.entries.get(key) or self.shared.get(key)
        value = self.value_of(key, entry) if entry else None
        if isinstance(value, str) and " to " in value:
            return float(value.partition(" to ")[2])
        return value if isinstance(value, float) else math.nan

    def write(self, key: str, value: float | str) -> None:
        """Sets a key to a word, or to a figure in the key's own unit."""
        text = value if isinstance(value, str) else f"{value:.6g} {roles.unit_of(key)}".strip()
        self.entries[key] = KeyText(text, self.place, mark="point")

    def put(self, key: str, cell: Cell, entry: KeyText | None = None) -> None:
        """Enters a cell under a key. Of two cells for one key the harsher counts, and one that cannot be read stays."""
        entry = entry or self.entry_of(cell)
        if key in self.entries and not self._goes_before(key, entry, cell):
            return
        self.entries[key], self.cells[key] = entry, cell

    def _goes_before(self, key: str, entry: KeyText, cell: Cell) -> bool:
        old, new = self.value_of(key, self.entries[key]), self.value_of(key, entry)
        if old is None or new is None or old == new:
            return new is None and old is not None
        if isinstance(old, float) and isinstance(new, float):
            if math.isclose(old, new, rel_tol=AGREEMENT):
                return new > old
            if key in roles.HARSHER_IF_MORE:
                harsher, milder = (cell, self.cells[key]) if new > old else (self.cells[key], cell)
                self.say(f"{harsher} is taken, being harsher than {milder}.")
                return new > old
        elif (word := agreed_word(key, self.entries[key].text, entry.text)) is not None:
            return word == entry.text
        self.refuse(f"{self.cells[key]} and {cell} both give {key}, and differ. Correct one, or see --column.")
        return False

    def drop(self, *keys: str) -> None:
        """Takes out keys that have been checked, or that cannot bear on this row's answer."""
        for key in keys:
            self.entries.pop(key, None)

    def say(self, sentence: str) -> None:
        """Adds a caution, which is shown beside the row's answer."""
        if sentence not in self.cautions:
            self.cautions.append(sentence)

    def leave_unread(self, cell: Cell, why: str = "") -> None:
        """Repeats a cell beside the answer."""
        self.say(f"{cell} is not read{f': {why}' if why else ''}.")

    def refuse(self, message: str) -> None:
        """Makes the row invalid."""
        self.faults.append(Fault(self.place, message))
