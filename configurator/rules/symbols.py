"""The symbol and the title by which the calculation sheet knows a name."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from configurator.errors import Faults, quoted
from configurator.rules.spec import Source

_SYMBOL = re.compile(r"[A-Za-z]+(_[A-Za-z0-9]+)*")
_AS_IN_A_CATALOGUE = re.compile(r"(SF|[A-Za-z])_?([A-Za-z0-9]{1,3})?((?:_[A-Za-z0-9]+)*)")


class Symbol(NamedTuple):
    text: str  # as T_2N: each underscore begins a subscript
    title: str = ""


def declared_symbols(sources: Iterable[Source], faults: Faults) -> dict[str, Symbol]:
    """Returns the symbols that the rule files give, by name."""
    symbols = {}
    for file, tree in sources:
        for name, entry in file.symbols.items():
            text, _, title = (part.strip() for part in entry.partition(","))
            if not _SYMBOL.fullmatch(text):
                faults.add(tree.place_of("symbols", name), f"{quoted(text)} is not a symbol. Write it as T_2N.")
            symbols[name] = Symbol(text, title)
    return symbols


def symbol_in_name(name: str) -> str | None:
    """Returns the symbol that a name spells, as a maker's factors do, or None if it is a word.

    >>> [symbol_in_name(name) for name in ("f4", "P1N", "SF_listed", "f1_hoist", "rating")]
    ['f_4', 'P_1N', 'SF_listed', 'f_1_hoist', None]
    """
    if re.fullmatch(r"(SF|[A-Za-z])(_[A-Za-z0-9]+)+", name):
        return name
    if (spelt := _AS_IN_A_CATALOGUE.fullmatch(name)) is None or (name.isalpha() and name.islower() and len(name) > 2):
        return None
    return spelt[1] + (f"_{spelt[2]}" if spelt[2] else "") + spelt[3]
