"""A scenario as entered: the text of each key and its place, before anything is checked."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from os import PathLike
from pathlib import Path
from typing import NamedTuple

from configurator import limits
from configurator.errors import BadValueError, Fault, Faults, Place, error_at, listed, quoted
from configurator.files.decimal_marks import DECIMAL_COMMA
from configurator.files.documents import FORMAT
from configurator.files.grid import ExactNumber
from configurator.files.yaml_tree import Node, read_yaml
from configurator.quantities.numbers import Mark
from configurator.scenario.entries import Entry, entries_in, text_of
from configurator.scenario.kinds import Number, WordList
from configurator.scenario.model import KEYS, OF_MAKERS, SECTIONS, Scenario, as_text
from configurator.spelling import did_you_mean

UNNAMED = "scenario"  # stands for the name of one that is no file and states none
_OF_THE_WHOLE_DRIVE = (
    "application",
    "crane_class",
    "hours_per_day",
    "starts_per_hour",
    "duty_cycle",
    "reversing",
    "poles",
)
_OTHER_NAMES = {
    "motor": "driver",
    "load.hours": "load.hours_per_day",
    "load.starts": "load.starts_per_hour",
    "load.rpm": "load.speed",
    "load.belt_speed": "load.linear_speed",
    "driver.rpm": "driver.speed",
    "site.ambient_temperature": "site.ambient",
    "site.temperature": "site.ambient",
    "site.elevation": "site.altitude",
}


class KeyText(NamedTuple):
    """The text given for one scenario key, and where it was written."""

    text: str
    place: Place
    unit: str = ""  # of a bare number, where a column heading gives one
    mark: Mark = None

    def __str__(self) -> str:
        return f"{self.text} {self.unit}" if self.unit and self.text[-1:].isdigit() else self.text


@dataclass(frozen=True)
class Draft:
    name: str
    place: Place
    entries: Mapping[str, KeyText] = field(default_factory=dict)
    faults: tuple[Fault, ...] = ()
    readable: bool = True  # if not, the faults say why, and there is nothing more to find
    notes: tuple[str, ...] = ()

    @property
    def texts(self) -> dict[str, str]:
        """Returns what is written under each key."""
        return {key: str(entry) for key, entry in self.entries.items()}

    def changed(self, changes: Mapping[str, object], source: str = "--set") -> "Draft":
        """Returns the draft with some keys set anew. None or an empty text takes a key out."""
        other = _draft(self.name, _tree(changes, Place(source), 0), Faults())
        removed = [key_name(key) for key, value in changes.items() if value is None or value == ""]
        gone = (*removed, *other.entries)
        kept = {
            key: entry
            for key, entry in self.entries.items()
            if key not in gone and not any(key.startswith(f"{section}.") for section in removed)
        }
        return replace(self, entries={**kept, **other.entries}, faults=self.faults + other.faults)

    def over(self, defaults: "Draft") -> "Draft":
        """Returns the draft with the keys that it lacks, other than the name, taken from the defaults.

        The remarks and the makers' answers of both count.
        """
        shared = {key: entry for key, entry in defaults.entries.items() if key != "name"}
        entries = {**shared, **self.entries}
        if "remarks" in shared and "remarks" in self.entries:
            entries["remarks"] = KeyText(
                f"{self.entries['remarks']} {shared['remarks']}", self.entries["remarks"].place
            )
        merged = replace(self, entries=entries, faults=defaults.faults + self.faults)
        for key in (key for key in OF_MAKERS if key in shared and key in self.entries):
            merged = merged.with_entries(key, [*defaults.entries_under(key), *self.entries_under(key)])
        return merged

    def entries_under(self, key: str) -> list[Entry]:
        """Returns the entries of `confirmed` or `quoted`."""
        try:
            return entries_in(self.texts.get(key, ""))
        except BadValueError as error:
            raise error_at(self.entries[key].place, f"{key} is {quoted(self.texts[key])}, {error}") from None

    def with_entries(self, key: str, entries: list[Entry]) -> "Draft":
        """Returns the draft with just these entries under `confirmed` or `quoted`."""
        place = self.entries[key].place if key in self.entries else self.place
        others = {name: entry for name, entry in self.entries.items() if name != key}
        return replace(self, entries={**others, key: KeyText(text_of(entries), place)} if entries else others)


ScenarioSource = str | PathLike[str] | Mapping[str, object] | Scenario | Draft


def draft_of(source: ScenarioSource) -> Draft:
    """Returns the draft of a scenario given as a path, a mapping, a Scenario or a draft."""
    if isinstance(source, Draft):
        return source
    if isinstance(source, Scenario):
        source = source.model_dump(exclude_unset=True)
    if isinstance(source, Mapping):
        return _draft(UNNAMED, _tree(source, Place("scenario"), 0), Faults())
    if not isinstance(source, str | PathLike):
        raise error_at("scenario", f"is a {type(source).__name__}. Give a path, a mapping or a Scenario.")
    faults, notes = Faults(), list[str]()
    return replace(_draft(Path(source).stem, read_yaml(Path(source), faults, notes), faults), notes=tuple(notes))


def draft_in(name: str, node: Node) -> Draft:
    """Returns the draft of a scenario that is a part of a file."""
    return _draft(name, node, Faults())


def key_name(written: object) -> str:
    """Returns a key as the program spells it: in lower case, with underscores for spaces and hyphens."""
    return re.sub(r"[\s-]+", "_", str(written).strip().casefold())


def unknown_key(key: str) -> str:
    """Returns the message for a key that does not exist, with the key that was misspelt or misplaced."""
    section, _, last = key.rpartition(".")
    known = sorted([*KEYS, *SECTIONS])
    moved = [name for name in known if name.rpartition(".")[2] == last]
    if any(_means_the_same_anywhere(name, section) for name in moved):
        return f"{quoted(key)} is not a key. Did you mean {listed(map(quoted, moved))}?"
    if key in _OTHER_NAMES:
        return f"{quoted(key)} is not a key. Did you mean {quoted(_OTHER_NAMES[key])}?"
    beside = [name.rpartition(".")[2] for name in known if name.rpartition(".")[0] == section]
    advice = did_you_mean(last, beside) or did_you_mean(key, known) or '"configurator init" writes the usual keys.'
    return f"{quoted(key)} is not a key. {advice}"


def _means_the_same_anywhere(key: str, written_under: str) -> bool:
    """The load's peak torque is not the driver's, but there is only one ambient."""
    section, _, last = key.rpartition(".")
    if (
        (key in SECTIONS and last != "transmission")
        or section in ("", "site", "economics")
        or last in _OF_THE_WHOLE_DRIVE
    ):
        return True
    if section == "require":
        return written_under != "driver"
    return written_under == "" and last in ("power", "speed", "torque", "load_class", "service_factor")


def _tree(value: object, place: Place, depth: int) -> Node:
    if depth > limits.YAML_DEPTH:
        raise error_at(place, f"is nested deeper than the limit of {limits.YAML_DEPTH} levels.")
    if isinstance(value, Mapping):
        return Node({str(key): _tree(item, place, depth + 1) for key, item in value.items()}, place)
    if isinstance(value, list | tuple):
        return Node([_tree(item, place, depth + 1) for item in value], place)
    if isinstance(value, float):
        return Node(ExactNumber(as_text(value)), place)
    return Node(None if value is None else as_text(value), place)


def _draft(name: str, root: Node, faults: Faults) -> Draft:
    if not isinstance(root.value, dict):
        advice = 'holds no "key: value" lines. "configurator init" writes a starter file.'
        raise error_at(root.place, f"the scenario {advice}")
    entries: dict[str, KeyText] = {}
    _collect(root.value, "", entries, faults)
    if any(isinstance(KEYS[key].kind, Number) and DECIMAL_COMMA.fullmatch(one.text) for key, one in entries.items()):
        # Beside a decimal comma, the point of 12.500 may stand between thousands.
        typed = {key: entry for key, entry in entries.items() if not isinstance(entry.text, ExactNumber)}
        entries |= {key: entry._replace(mark="unknown") for key, entry in typed.items()}
    return Draft(name, root.place_of("load"), entries, tuple(faults.found))


def _collect(nodes: Mapping[str, Node], prefix: str, entries: dict[str, KeyText], faults: Faults) -> None:
    for written, node in nodes.items():
        key, value = prefix + key_name(written), node.value
        if key == "format":
            if value != str(FORMAT):
                faults.add(node.place, f"format {quoted(value)} is not known; this version reads format {FORMAT}.")
        elif key not in KEYS and key not in SECTIONS:
            message = unknown_key(key)
            if key in ("drives", "defaults"):
                message = f"{key} is a part of a project, which batch and plant read. Here one scenario is wanted."
            if key_name(written)[:1].isdigit():
                message += " In {...} a comma ends a value: put a value that holds one in quotes."
            faults.add(node.place, message)
        elif value is None or value == "":
            continue
        elif key in SECTIONS:
            if isinstance(value, dict):
                _collect(value, f"{key}.", entries, faults)
            else:
                inner = next(name for name in KEYS if name.startswith(f"{key}."))
                faults.add(node.place, f"{key} is a section. Put its keys, such as {inner}, indented below it.")
        elif key in entries:
            faults.add(node.place, f"{key} is already set at {entries[key].place}. Keep one of the two.")
        elif isinstance(value, str):
            entries[key] = KeyText(value, node.place)
        elif isinstance(value, list) and key == "load.points":
            entries[key] = KeyText("; ".join(as_text(item.plain()) for item in value) or "[]", node.place)
        elif isinstance(value, list) and key in OF_MAKERS:
            entries[key] = KeyText(text_of(node.plain()), node.place)
        elif isinstance(value, list) and isinstance(KEYS[key].kind, WordList):
            entries[key] = KeyText(", ".join(str(item.plain()) for item in value) or "[]", node.place)
        else:
            faults.add(node.place, f"{key} takes one value. Write it on the same line, without brackets.")
