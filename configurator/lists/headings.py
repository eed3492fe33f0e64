"""What a column's heading means: its words become terms, and vocabulary/columns.csv says what terms mean together."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from configurator.lists import roles
from configurator.lists.heading_units import (
    UNIT_TERMS,
    Parted,
    is_other_unit,
    part_heading,
    takes,
    term_of,
    unit_in,
    unknown_unit,
)
from configurator.quantities.units import find_unit
from configurator.scenario.kinds import folded
from configurator.scenario.model import KEYS
from configurator.vocabulary.lexicon import FILLER, Lexicon, shipped_lexicon
from configurator.vocabulary.tables import ENGLISH, ColumnRule

_OF_THE_TITLE_BLOCK = ("project", "tag", "revision")  # in a list these head columns of the list's own
_LEAVES = [key.rpartition(".")[2] for key in KEYS]
_BY_KEY = {folded(key): key for key in KEYS if "." in key}
# The last part of a key, where no other key ends so. Single words are left to the vocabulary.
_BY_LEAF = {
    folded(leaf): key
    for key, leaf in zip(KEYS, _LEAVES, strict=True)
    if _LEAVES.count(leaf) == 1 and ("_" in leaf or leaf in ("series", "layout", "objective", "friction", "couplings"))
} | {"cooling": "require.cooling", "lubrication": "require.lubrication", "outputshafttype": "require.output"}
_PARTS = frozenset({"motor", "input", "output", "machine", "application", "gear", "coupling", "brake", "elsewhere"})
# Over several columns, these say nothing of a heading below that has a meaning of its own.
_SILENT_ABOVE = frozenset({"unrelated", "size", "description", "remark", "equipment", "material", "item", "number"})
_BRAKE_POWER = re.compile(r"(?i)\bb(hp|kw)\b(?!.*\b(?:kw|hp)\b)")  # a word and a unit in one
_LOADS_BY_THEIR_WORD = ("load.torque", "load.force", "most torque", "peak torque", "starting torque", "mass")


class Meaning(NamedTuple):
    key: str = roles.KEEP  # a scenario key, a role, or a setting that a yes stands for
    unit: str = ""
    is_weak: bool = False  # it is read only where no other column gives the key
    choices: tuple[str, ...] = ()  # where the column's values must decide
    terms: frozenset[str] = frozenset()
    say: str = ""  # of each cell, in its row's cautions
    guess: str = ""  # what a heading with unknown words would mean without them


def meaning_of(heading: str, lexicon: Lexicon | None = None) -> Meaning:
    """Returns what one heading stands for, by default in English."""
    return meaning_of_parts((heading,), lexicon or shipped_lexicon().narrowed(ENGLISH))


@lru_cache(maxsize=8192)
def meaning_of_parts(parts: tuple[str, ...], lexicon: Lexicon) -> Meaning:
    """Returns what the headings that stand over one column, from the top, mean together."""
    if len(parts) > 1 and any(piece.meaning == "quantity" for piece in lexicon.pieces("headings", parts[-2])):
        for role in (role for role in (roles.WORKING, roles.STANDBY) if lexicon.is_marked(parts[-1], role)):
            return Meaning(role, terms=frozenset({"quantity", role}))  # W and S are no units here
    parted = [_parted(part, lexicon, is_below=position > 0) for position, part in enumerate(parts)]
    units = list({term_of(one.unit) and folded(one.unit): one for one in parted if one.unit}.values())
    worded = [one.words for one in parted if one.words]
    if len(units) > 1 and not _are_alike(units):
        return _meaning(worded, Parted(""), lexicon)._replace(unit=" or ".join(one.unit for one in units))
    unit = units[-1] if units else Parted("")
    meaning = _meaning(worded, unit, lexicon)
    if unit.unit and not unit.is_set_apart and len(unit.unit) < 3 and not _fits(meaning):
        return _meaning(worded, Parted(""), lexicon)  # a symbol such as the H of "Lift H"
    return meaning


def group_of(heading: str, lexicon: Lexicon) -> bool:
    """Returns whether a heading names a part of the drive and no figure, as one over several columns does."""
    terms = lexicon.meanings("headings", heading)
    return bool(terms) and set(terms or ()) <= _PARTS | {"drive", "absorbed", "unrelated"}


def is_heading_word(text: str, lexicon: Lexicon) -> bool:
    """Returns whether a text is a unit, or is made of words that headings are."""
    parted = part_heading(text, lexicon)
    return bool(unit_in(text, lexicon)) or lexicon.meanings("headings", parted.words) is not None


def _parted(part: str, lexicon: Lexicon, *, is_below: bool) -> Parted:
    unit = unit_in(part, lexicon)
    if brake_power := _BRAKE_POWER.search(part):
        return Parted(part, brake_power[1].lower())
    if any(piece.meaning == "altitude" for piece in lexicon.pieces("headings", part)):  # such as msnm, also a unit
        parted = part_heading(part, lexicon)
        return parted._replace(words=f"altitude {parted.words}")
    if is_below and unit and lexicon.meanings("headings", part) not in (["min"], ["hours", "day"]):
        return Parted("", unit, is_set_apart=True)
    return part_heading(part, lexicon)


def _are_alike(units: Sequence[Parted]) -> bool:
    return len({find_unit(one.unit) for one in units}) == 1


def _fits(meaning: Meaning) -> bool:
    return any(takes(key, meaning.unit) for key in meaning.choices or (meaning.key, meaning.guess))


def _meaning(worded: Sequence[str], unit: Parted, lexicon: Lexicon) -> Meaning:
    whole = folded(" ".join(worded))
    if key := _BY_KEY.get(whole):
        return Meaning(key, unit.unit or unknown_unit(" ".join(worded), lexicon))
    terms, unknown = _terms(worded, lexicon)
    terms |= {term_of(unit.unit)} - {""}
    rule = next((rule for rule in lexicon.tables.column_rules if all(term & terms for term in rule.terms)), None)
    leaf = _BY_LEAF.get(whole) or (_BY_LEAF.get(folded(worded[-1])) if worded and not terms & _PARTS else None)
    if leaf and leaf not in _OF_THE_TITLE_BLOCK:
        return Meaning(leaf, unit.unit, terms=terms)
    if rule is None:
        return Meaning(roles.UNREAD if term_of(unit.unit) in ("kW", "rpm") else roles.KEEP, unit.unit, terms=terms)
    first, *others = rule.means.split(" or ")
    meaning = Meaning(first, unit.unit, rule.is_weak, (first, *others) if others else (), terms, rule.say)
    if first == roles.OWN_MASS or not any(map(roles.unit_of, (first, *others))):
        return _with_unknown_words(meaning, rule) if unknown else meaning
    strange = unknown_unit(" ".join(worded), lexicon)
    is_unit_row = len(worded) > 1 and unknown and not _terms(worded[-1:], lexicon)[0]
    if first == "load.capacity" and (strange or is_other_unit(unit.unit)):
        return meaning._replace(unit="other")
    if is_other_unit(unit.unit):
        return Meaning(roles.UNREAD, terms=terms)
    if not unit.unit and (strange or is_unit_row):
        return meaning._replace(unit=strange or worded[-1])  # which is then refused, as a unit that is not known
    if strange and re.search("10|000", strange):
        return meaning._replace(unit=f"{strange} {unit.unit}")
    return _with_unknown_words(meaning, rule) if unknown else meaning


def _terms(worded: Sequence[str], lexicon: Lexicon) -> tuple[frozenset[str], bool]:
    """Returns the terms of all the headings, and whether the lowest has a word that is not known."""
    terms: set[str] = set()
    has_unknown = False
    for position, words in enumerate(worded[::-1]):
        pieces = lexicon.pieces("headings", words.replace("#", " no "))
        own = {term.strip() for piece in pieces for term in piece.meaning.split("+")} - {"", FILLER}
        unknown = [piece.words[0] for piece in pieces if piece.is_unknown and piece.words[0] != "in"]
        if unknown and _names_a_machine(" ".join(unknown), lexicon):
            own, unknown = own | {"machine"}, []
        if position == 0:
            has_unknown = any(len(word) > 2 or not word.isascii() for word in unknown)
        terms |= own - _SILENT_ABOVE if terms - UNIT_TERMS else own
    return frozenset(terms), has_unknown


def _names_a_machine(words: str, lexicon: Lexicon) -> bool:
    return bool(meanings := lexicon.meanings("machines", words)) and "no drive" not in (meanings or ())


def _with_unknown_words(meaning: Meaning, rule: ColumnRule) -> Meaning:
    """A heading that says whose figure it is keeps its meaning. One that does not may be of anything."""
    key = meaning.key
    if key in (roles.KEEP, roles.UNREAD, roles.DOUBT, roles.REMARK, roles.SIZE, roles.SUPPLY, roles.OWN_MASS):
        return meaning
    is_qualified = len(rule.terms) > 1 or key.startswith(("site.", "require.")) or "t/h" in meaning.terms
    if is_qualified and (meaning.unit or roles.unit_of(key) in ("", "h", "/h")):
        return meaning._replace(is_weak=key not in roles.HARSHER_IF_MORE)
    if key == roles.DESCRIPTION or roles.DESCRIPTION in meaning.choices:
        return Meaning(roles.DESCRIPTION, is_weak=True, terms=meaning.terms)
    if key in (roles.NAME, roles.QUANTITY, roles.WORKING, roles.STANDBY):
        return Meaning(terms=meaning.terms)
    role = roles.DOUBT if key in _LOADS_BY_THEIR_WORD or (is_qualified and key in roles.LOADS) else roles.UNREAD
    return Meaning(role, meaning.unit, terms=meaning.terms, guess="" if meaning.choices else key)
