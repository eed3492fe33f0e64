"""A project: one YAML file with `defaults` that all drives share, and `drives`, each a scenario with its tag."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from configurator import limits
from configurator.errors import Faults, InputError, Place, error_at, quoted
from configurator.files.documents import FORMAT
from configurator.files.text import read_text
from configurator.files.yaml_tree import Node, read_yaml
from configurator.scenario.draft import Draft, draft_in, key_name
from configurator.scenario.writing import tree_of, yaml_of


class Project(NamedTuple):
    defaults: Draft
    drives: Sequence[Draft]  # without the defaults


def is_project(path: Path) -> bool:
    """Returns whether a YAML file lists drives. One that cannot be read is left to the scenario's reader."""
    try:
        return re.search(r"""(?mi)(?:^|[{,] *)["']?drives["']? *:""", read_text(path, limits.YAML_BYTES)[0]) is not None
    except InputError:
        return False


def read_project(path: Path) -> Project:
    """Returns the project in a file. A fault in one drive stays with that drive."""
    faults = Faults()
    root = read_yaml(path, faults)
    parts = {key_name(name): node for name, node in root.value.items()} if isinstance(root.value, dict) else {}
    for name, node in parts.items():
        if name == "format" and node.value != str(FORMAT):
            faults.add(node.place, f"format {quoted(node.value)} is not known; this version reads format {FORMAT}.")
        elif name not in ("format", "defaults", "drives"):
            faults.add(node.place, f"{quoted(name)} is not a part of a project. Move it under defaults.")
    faults.raise_any()
    drives, defaults = parts.get("drives", root), parts.get("defaults", Node(None, root.place))
    if not isinstance(drives.value, list):
        raise error_at(drives.place, 'drives is no list. Begin each drive with "- tag: ...".')
    shared = draft_in("defaults", defaults) if defaults.value else Draft("defaults", Place(str(path)))
    return Project(shared, [_drive(node, number) for number, node in enumerate(drives.value, 1)])


def _drive(node: Node, number: int) -> Draft:
    name = f"drive {number}"
    try:
        draft = draft_in(name, node)
    except InputError as error:
        return Draft(name, node.place, faults=error.faults, readable=False)
    return replace(draft, name=draft.texts.get("tag", name), place=node.place)


def unique_tags(drafts: Iterable[Draft]) -> Iterator[str]:
    """Yields each drive's tag, or else its name. One that an earlier drive has is numbered."""
    seen = Counter[str]()
    for draft in drafts:
        texts = draft.texts
        name = " ".join((texts.get("tag") or texts.get("name") or draft.name).split())
        seen[name] += 1
        yield name if seen[name] == 1 else f"{name} ({seen[name]})"


def project_text(project: Project) -> str:
    """Returns the text of a project's file."""
    return yaml_of({"defaults": tree_of(project.defaults), "drives": [tree_of(drive) for drive in project.drives]})
