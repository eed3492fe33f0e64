"""A scenario to and from the text of its file."""

import tempfile
from pathlib import Path
from typing import Any

from configurator.errors import Fault, InputError, Place
from configurator.scenario.draft import Draft, draft_of
from configurator.scenario.project import is_project
from configurator.scenario.writing import tree_of, yaml_of


def text_of(draft: Draft, *, strict: bool = False) -> str:
    """Returns the text of a file that holds what the draft does, with each value as it was typed."""
    return ("# Solve this with --strict, as the page did.\n" if strict else "") + yaml_of(tree_of(draft))


def contents_of(file: bytes) -> dict[str, Any]:
    """Returns the text of each key in a scenario file, and the notes on how it was read.

    A key that is not known is a fault, so that none is lost.
    """
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "scenario.yaml")
        path.write_bytes(file)
        try:
            if is_project(path):
                return {"is_project": True}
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
