"""A scenario as the text of its file, with each value as it was typed."""

from typing import Any

import yaml

from configurator.scenario.draft import Draft
from configurator.scenario.kinds import WordList
from configurator.scenario.model import KEYS, OF_MAKERS
from configurator.scenario.points import written_fields


class _AsTyped(yaml.SafeDumper):
    """Puts no figure in quotes, since the reader takes every value for text; only a word for nothing needs them."""

    yaml_implicit_resolvers = {
        first: [(tag, pattern) for tag, pattern in resolvers if tag.endswith(":null")]
        for first, resolvers in yaml.SafeDumper.yaml_implicit_resolvers.items()
    }


def tree_of(draft: Draft) -> dict[str, Any]:
    """Returns what the draft holds, in its sections."""
    tree: dict[str, Any] = {}
    for key in (key for key in KEYS if key in draft.entries):
        *sections, last = key.split(".")
        branch = tree
        for section in sections:
            branch = branch.setdefault(section, {})
        branch[last] = draft.entries_under(key) if key in OF_MAKERS else _value(key, str(draft.entries[key]))
    return tree


def yaml_of(tree: dict[str, Any]) -> str:
    """Returns the text of a file that holds the tree."""
    return yaml.dump({"format": "1", **tree}, Dumper=_AsTyped, sort_keys=False, allow_unicode=True, width=1000)


def _value(key: str, text: str) -> object:
    if key == "load.points":
        points = [written_fields(point) for point in text.split(";") if point.strip()]
        is_regular = all(len(dict(fields)) == len(fields) and all(value for _, value in fields) for fields in points)
        return [dict(fields) for fields in points] if is_regular else text
    if isinstance(KEYS[key].kind, WordList) and "," in text:
        return [word.strip() for word in text.split(",")]
    return text
