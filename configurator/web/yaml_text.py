"""A scenario to and from the text of its file."""

import tempfile
from pathlib import Path
from typing import Any

import yaml

from configurator.errors import Fault, InputError, Place
from configurator.scenario.draft import Draft, draft_of
from configurator.scenario.kinds import WordList
from configurator.scenario.model import KEYS
from configurator.scenario.points import written_fields


class _AsTyped(yaml.SafeDumper):
    """Puts no figure in quotes, since the reader takes every value for text; only a word for nothing needs them."""

    yaml_implicit_resolvers = {
        first: [(tag, pattern) for tag, pattern in resolvers if tag.endswith(":null")]
        for first, resolvers in yaml.SafeDumper.yaml_implicit_resolvers.items()
    }


def yaml_of(draft: Draft, *, strict: bool = False) -> str:
    """Returns the text of a file that holds what the draft does, with each value as it was typed."""
    tree: dict[str, Any] = {"format": "1"}
    for key in (key for key in KEYS if key in draft.entries):
        *sections, last = key.split(".")
        branch = tree
        for section in sections:
            branch = branch.setdefault(section, {})
        branch[last] = _value(key, str(draft.entries[key]))
    remark = "# Solve this with --strict, as the page did.\n" if strict else ""
    return remark + yaml.dump(tree, Dumper=_AsTyped, sort_keys=False, allow_unicode=True, width=1000)


def _value(key: str, text: str) -> object:
    if key == "load.points":
        points = [written_fields(point) for point in text.split(";") if point.strip()]
        is_regular = all(len(dict(fields)) == len(fields) and all(value for _, value in fields) for fields in points)
        return [dict(fields) for fields in points] if is_regular else text
    if isinstance(KEYS[key].kind, WordList) and "," in text:
        return [word.strip() for word in text.split(",")]
    return text


def contents_of(file: bytes) -> dict[str, Any]:
    """Returns the text of each key in a scenario file, and the notes on how it was read.

    A key that is not known is a fault, so that none is lost.
    """
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "scenario.yaml")
        path.write_bytes(file)
        try:
            draft = draft_of(path)
            faults = draft.faults
        except InputError as error:
            faults = error.faults
    if faults:
        raise InputError(
            Fault(Place(path.name, one.place.line), one.message.replace(str(path), path.name)) for one in faults
        )
    notes = [note.replace(str(path), "The file") for note in draft.notes]
    return {"scenario": draft.texts, "notes": notes}
