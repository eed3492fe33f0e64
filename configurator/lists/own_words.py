"""Checking that each row of the vocabulary's tables means something, so that a slip in a user's own is not lost."""

from collections.abc import Iterator
from pathlib import Path

from configurator.errors import Fault, Faults, quoted
from configurator.library import FilePath
from configurator.lists import roles
from configurator.lists.heading_units import UNIT_TERMS
from configurator.quantities.units import find_unit
from configurator.scenario.model import KEYS
from configurator.spelling import did_you_mean
from configurator.vocabulary.lexicon import FILLER, OTHER_UNIT, Lexicon, load_lexicon, shipped_lexicon
from configurator.vocabulary.tables import Entry, Tables


def checked_lexicon(own_folder: FilePath | None) -> Lexicon:
    """Returns the shipped vocabulary with the user's tables, or raises the faults in those."""
    lexicon = load_lexicon(None if own_folder is None else Path(own_folder))
    if own_folder is not None:
        Faults(faults_in(lexicon.tables)).raise_any()
    return lexicon


def faults_in(tables: Tables) -> Iterator[Fault]:
    """Yields a fault for each row whose meaning the program would not understand."""
    shipped = shipped_lexicon().tables
    terms = _meanings(shipped, "headings") | {
        term for rule in tables.column_rules for one in rule.terms for term in one
    }
    for (table, _), entries in tables.entries.items():
        for entry in entries:
            if problem := _problem(table, entry, terms, _meanings(shipped, "marks") if table == "marks" else set()):
                yield Fault(entry.place, f"{quoted(entry.means)} {problem}".strip())
    with_words = _meanings(tables, "headings") | UNIT_TERMS
    for rule in tables.column_rules:
        for means in (means for means in rule.means.split(" or ") if not roles.is_known(means)):
            yield Fault(rule.place, f"{quoted(means)} is not a key. {did_you_mean(means, KEYS)}".strip())
        for term in (term for one in rule.terms for term in sorted(one - with_words)):
            yield Fault(rule.place, f"{quoted(term)} is not a term. Give it words in headings.csv.")


def _meanings(tables: Tables, table: str) -> set[str]:
    entries = (entry for (name, _), entries in tables.entries.items() if name == table for entry in entries)
    return {term.strip() for entry in entries for term in entry.means.split("+")}


def _problem(table: str, entry: Entry, terms: set[str], marks: set[str]) -> str:
    if table == "headings" and not {term.strip() for term in entry.means.split("+")} <= terms:
        return f"is not made of terms that columns.csv knows. {did_you_mean(entry.means, terms)}"
    if table == "units" and entry.means != OTHER_UNIT and find_unit(entry.means) is None:
        return f'is not a unit. Use one such as kW, or "{OTHER_UNIT}".'
    if table == "marks" and entry.means not in marks:
        return f"is not a mark. {did_you_mean(entry.means, marks)}"
    is_setting = all(setting.partition("=")[0].strip() in KEYS and "=" in setting for setting in entry.means.split(";"))
    if table.startswith("values") and not is_setting and entry.means not in (FILLER, "true", "false", "none"):
        return 'is not of the form "driver.start=inverter".'
    return ""
