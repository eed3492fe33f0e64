"""YAML as a tree of text with line numbers.

No scalar is typed here, so `no`, `125:1`, `05` and `1e3` reach the reader of each key as they were written.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import yaml

from configurator import limits
from configurator.errors import Faults, InputError, Place, error_at, quoted
from configurator.files.text import GUESSED, guessed_note, read_text

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_TOO_DEEP = f"this is nested deeper than the limit of {limits.YAML_DEPTH} levels."


@dataclass(frozen=True, slots=True)
class Node:
    value: "str | list[Node] | dict[str, Node] | None"
    place: Place
    size: int = 1

    def plain(self) -> object:
        """Returns the value as plain texts, lists and dictionaries, without places."""
        if isinstance(self.value, list):
            return [item.plain() for item in self.value]
        if isinstance(self.value, dict):
            return {key: item.plain() for key, item in self.value.items()}
        return self.value

    def place_of(self, *path: str | int) -> Place:
        """Returns the place of the deepest node on the path that exists."""
        return self.at(*path).place

    def at(self, *path: str | int) -> "Node":
        """Returns the deepest node on the path that exists."""
        node = self
        for step in path:
            if isinstance(node.value, dict) and step in node.value:
                node = node.value[str(step)]
            elif isinstance(node.value, list) and isinstance(step, int) and step < len(node.value):
                node = node.value[step]
        return node


def read_yaml(path: Path, faults: Faults, notes: list[str] | None = None) -> Node:
    """Returns a file's tree. Repeated keys go to `faults`, so that the caller can report them with the rest."""
    text, encoding = read_text(path, limits.YAML_BYTES)
    if encoding == GUESSED and notes is not None:
        notes.append(f"The file {guessed_note(encoding)}. If letters look wrong, save it as UTF-8.")
    text = re.sub("[\u00a0\u2009\u202f]", " ", text)
    try:
        return _Builder(yaml.parse(text, Loader=_LOADER), str(path), faults).document()
    except yaml.YAMLError as error:
        raise _syntax_error(error, text, str(path)) from None


def _syntax_error(error: yaml.YAMLError, text: str, file: str) -> InputError:
    mark = getattr(error, "problem_mark", None)
    lines = text.split("\n")
    line = min(mark.line + 1, len(lines)) if mark else 1
    if re.match(r" *\t", lines[line - 1]):
        return error_at(Place(file, line), "the line is indented with a tab. Indent with spaces.")
    problem = getattr(error, "problem", None) or "a character is not allowed"
    if "nesting" in problem:  # the parser reads ahead, and has a limit of its own
        return error_at(Place(file, line), _TOO_DEEP)
    fix = 'Check the indentation and brackets, and put text that holds ": " or starts with a symbol in quotes.'
    return error_at(Place(file, line), f"this is not valid YAML ({problem}). {fix}")


class _Builder:
    def __init__(self, events: Iterator[yaml.Event], file: str, faults: Faults) -> None:
        self.events, self.file, self.faults = events, file, faults
        self.anchors: dict[str, Node] = {}
        self.values = 0

    def document(self) -> Node:
        """Returns the root of the file's only document."""
        root = Node(None, Place(self.file, 1))
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                node = self.node(next(self.events), 1)
                if root.value is None:
                    root = node
                elif node.value is not None:
                    raise error_at(node.place, 'a second document starts here, after "---". Give it its own file.')
        return root

    def node(self, event: yaml.Event, depth: int) -> Node:
        """Returns the node that starts at this event, with everything below it."""
        place = Place(self.file, event.start_mark.line + 1 if event.start_mark else None)
        if depth > limits.YAML_DEPTH:
            raise error_at(place, _TOO_DEEP)
        before = self.values
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise error_at(place, f"*{event.anchor} names no anchor above it. If it is text, put it in quotes.")
            node = self.anchors[event.anchor]
            self.count(node.size, place)
            if depth + _depth(node) > limits.YAML_DEPTH:
                raise error_at(place, _TOO_DEEP)
            return node
        if tag := getattr(event, "tag", None):
            raise error_at(place, f"the YAML tag {quoted(tag)} is not read. If it is text, put it in quotes.")
        self.count(1, place)
        value: str | list[Node] | dict[str, Node] | None
        if isinstance(event, yaml.ScalarEvent):
            value = None if not event.style and event.value in ("", "~", "null", "Null", "NULL") else event.value
        elif isinstance(event, yaml.SequenceStartEvent):
            value = list(self.children(depth))
        else:
            value = self.mapping(depth)
        node = Node(value, place, self.values - before)
        if anchor := getattr(event, "anchor", None):
            self.anchors[anchor] = node
        return node

    def count(self, values: int, place: Place) -> None:
        """Adds to the number of values read, and raises an input error past the limit."""
        self.values += values
        if self.values > limits.YAML_VALUES:
            raise error_at(
                place, f"with its aliases expanded the file passes the limit of {limits.YAML_VALUES} values."
            )

    def children(self, depth: int) -> Iterator[Node]:
        """Yields the nodes up to the end of the open list or mapping."""
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield self.node(event, depth + 1)

    def mapping(self, depth: int) -> dict[str, Node]:
        """Returns the open mapping's nodes by key; a key written here wins over one merged in with <<."""
        merged: dict[str, Node] = {}
        written: dict[str, Node] = {}
        children = self.children(depth)
        for key in children:
            item = next(children)
            if not isinstance(key.value, str):
                self.faults.add(key.place, "a key must be a word.")
            elif key.value == "<<" and isinstance(item.value, dict):
                merged |= item.value
            elif key.value in written:
                first = written[key.value].place.line
                self.faults.add(key.place, f"{quoted(key.value)} is already on line {first}. Keep one of the two.")
            else:
                written[key.value] = Node(item.value, key.place, item.size)
        return merged | written


def _depth(node: Node) -> int:
    children = node.value.values() if isinstance(node.value, dict) else node.value
    return 0 if children is None or isinstance(children, str) else 1 + max(map(_depth, children), default=0)
