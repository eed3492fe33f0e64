"""Keys that hold a list of entries, as a maker's answers do. Their text is the list in JSON."""

import json
from collections.abc import Mapping
from dataclasses import dataclass

from configurator import limits
from configurator.errors import BadValueError, listed, quoted
from configurator.scenario.kinds import Reading, Text

Entry = dict[str, str]


def entries_in(text: str) -> list[Entry]:
    """Returns the entries of such a key's text, with each value as text."""
    try:
        entries = json.loads(text or "[]", parse_float=str, parse_int=str)
    except (ValueError, RecursionError):
        entries = None
    if not isinstance(entries, list) or not all(isinstance(entry, dict) for entry in entries):
        raise BadValueError("which is no list of entries. Write each as - {part: ..., by: ...} on a line of its own.")
    return [{str(name): _as_text(value) for name, value in one.items() if value not in (None, "")} for one in entries]


def text_of(entries: object) -> str:
    """Returns a list of entries as such a key's text."""
    return json.dumps(entries, ensure_ascii=False, default=str)


def _as_text(value: object) -> str:
    if isinstance(value, Mapping | list):
        raise BadValueError("in which a field holds a list. Give each field one value.")
    return ("yes" if value else "no") if isinstance(value, bool) else " ".join(str(value).split())


@dataclass(frozen=True)
class Entries(Text):
    needed: tuple[str, ...] = ()
    optional: tuple[str, ...] = ()

    def read(self, text: str, reading: Reading) -> str:
        """Returns the text, once each entry is seen to have its fields and no others."""
        entries, fields = entries_in(text), (*self.needed, *self.optional)
        if len(entries) > limits.MAKERS_ANSWERS:
            raise BadValueError(f"which has more than the limit of {limits.MAKERS_ANSWERS} entries.")
        for number, entry in enumerate(entries, 1):
            if strange := [name for name in entry if name not in fields]:
                advice = f"Use {listed(fields, 'and')}, and put a value that holds a comma in quotes."
                raise BadValueError(f"whose entry {number} has the field {quoted(strange[0])}. {advice}")
            if missing := [name for name in self.needed if name not in entry]:
                raise BadValueError(f"whose entry {number} lacks {listed(missing, 'and')}.")
        return text_of(entries)
