"""Looking words up in the vocabulary."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from pathlib import Path

from configurator.files.shipped import shipped
from configurator.quantities.units import find_unit
from configurator.vocabulary.phrases import Language, Phrases, Piece, pieces_of
from configurator.vocabulary.tables import ENGLISH, Tables, read_tables

FILLER = "filler"  # the meaning of a word that changes nothing
OTHER_UNIT = "other"  # that of a unit in which no key is stated, such as m³/h
# The keys that describe how a drive is built share their words, since a list puts them under any of these headings.
_OF_THE_DRIVE = ("driver.start", "require.mounting", "require.layout", "require.output", "require.position")


@dataclass(frozen=True, eq=False)
class Lexicon:
    """The vocabulary in some of its languages, of which the first has the last word."""

    tables: Tables
    languages: tuple[Language, ...]

    def narrowed(self, code: str) -> "Lexicon":
        """Returns the lexicon of one language, with English beside it."""
        return _lexicon(self.tables, tuple(dict.fromkeys((code, ENGLISH))))

    def widened(self) -> "Lexicon":
        """Returns the lexicon of all languages, with those of this one first."""
        own = [language.code for language in self.languages]
        return _lexicon(self.tables, tuple(dict.fromkeys((*own, *self.tables.languages))))

    def pieces(self, table: str, text: str) -> tuple[Piece, ...]:
        """Returns the text as the phrases of a table, and the words between them."""
        return _pieces(self, table, text)

    def phrases(self, table: str) -> list[Phrases]:
        """Returns a table's phrases in each language."""
        return [_phrases(self.tables, table, language) for language in self.languages]

    def meanings(self, table: str, text: str) -> list[str] | None:
        """Returns the meanings of a text's phrases, each once; or None unless they make up the whole text."""
        pieces = self.pieces(table, text)
        if not pieces or not all(piece.meaning for piece in pieces):
            return None
        return list(dict.fromkeys(piece.meaning for piece in pieces if piece.meaning != FILLER))

    def is_marked(self, text: str, mark: str) -> bool:
        """Returns whether a whole text is one of marks.csv's words for this, such as "-do-" for ditto."""
        return self.meanings("marks", text) == [mark]

    def settings(self, key: str, text: str) -> dict[str, str] | None:
        """Returns the keys and values that a word of the trade stands for under a key, or None if it is not known.

        >>> shipped_lexicon().settings("driver.start", "Y-Δ starter")
        {'driver.start': 'star_delta'}
        """
        meanings = self.meanings(values_table(key), text)
        return None if meanings is None else settings_of(meanings)

    def unit(self, spelling: str) -> str:
        """Returns a unit as the program spells it, OTHER_UNIT, or nothing if the text is no unit.

        >>> shipped_lexicon().unit("кН·м"), shipped_lexicon().unit("m³/h")
        ('kN·m', 'other')
        """
        if whole := self._units.get(_plain_unit(spelling)):
            return whole
        if find_unit(spelling):
            return spelling.strip()
        plain = unicodedata.normalize("NFKC", spelling.strip())
        by_word = re.sub(r"[^\W\d_]+", lambda word: self._unit_word(word[0]), plain)
        if self._units.get(_plain_unit(by_word)) == OTHER_UNIT:
            return OTHER_UNIT
        return by_word if find_unit(by_word) else ""

    def _unit_word(self, word: str) -> str:
        symbol = self._units.get(_plain_unit(word), word)
        return word if symbol == OTHER_UNIT else symbol

    @cached_property
    def _units(self) -> dict[str, str]:
        """Of every language that is read. A spelling that the program knows is changed only into OTHER_UNIT."""
        entries = (entry for one in self.languages[::-1] for entry in self.tables.entries.get(("units", one.code), ()))
        return {_plain_unit(phrase): entry.means for entry in entries for phrase in entry.phrases}


def values_table(key: str) -> str:
    """Returns the name of the table that holds a key's words."""
    return f"values: {'drive' if key in _OF_THE_DRIVE else key}"


def settings_of(meanings: list[str]) -> dict[str, str] | None:
    """Returns the keys and values of meanings such as "driver.start=direct", or None if they contradict each other."""
    settings: dict[str, str] = {}
    for setting in (setting for meaning in meanings for setting in meaning.split(";")):
        key, _, value = map(str.strip, setting.partition("="))
        if (agreed := agreed_word(key, settings.get(key, value), value)) is None:
            return None
        settings[key] = agreed
    return settings


def agreed_word(key: str, first: str, second: str) -> str | None:
    """Returns the word that holds where two are given for a key, or None if they contradict each other.

    A motor that starts direct may still have a fluid coupling, and a shrink disk is one kind of hollow shaft.
    """
    if first == second:
        return first
    general = {"driver.start": "direct", "require.mounting": "horizontal"}.get(key)
    if second == general or (key == "require.output" and first in second):
        return first
    if first == general or (key == "require.output" and second in first):
        return second
    return "vertical" if {first, second} == {"vertical", "flange"} else None


def _plain_unit(spelling: str) -> str:
    return re.sub(r"[\s.^]", "", unicodedata.normalize("NFKC", spelling).casefold())


@lru_cache(maxsize=16384)
def _pieces(lexicon: Lexicon, table: str, text: str) -> tuple[Piece, ...]:
    return tuple(pieces_of(text, lexicon.phrases(table)))


@lru_cache(maxsize=512)
def _phrases(tables: Tables, table: str, language: Language) -> Phrases:
    entries = tables.entries.get((table, language.code), ())
    return Phrases(language, ((phrase, entry.means) for entry in entries for phrase in entry.phrases))


@lru_cache(maxsize=64)
def _lexicon(tables: Tables, codes: tuple[str, ...]) -> Lexicon:
    return Lexicon(tables, tuple(tables.languages[code] for code in codes))


@cache
def shipped_lexicon() -> Lexicon:
    """Returns the vocabulary that comes with the program, in all its languages."""
    return _whole(read_tables([shipped("vocabulary")]))


def load_lexicon(own_folder: Path | None) -> Lexicon:
    """Returns the shipped vocabulary, with the user's tables if there is a folder of them."""
    return shipped_lexicon() if own_folder is None else _whole(read_tables([shipped("vocabulary"), own_folder]))


def _whole(tables: Tables) -> Lexicon:
    return _lexicon(tables, tuple(tables.languages))
