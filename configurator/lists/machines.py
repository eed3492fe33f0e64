"""Finding the driven machine in a description, such as "Crusher Discharge Belt Conveyor"."""

import re
from collections.abc import Iterator, Mapping, Sequence
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from configurator.errors import BadValueError, error_at, quoted
from configurator.rules.applications import Applications
from configurator.scenario.kinds import Reading
from configurator.scenario.model import KEYS
from configurator.vocabulary.lexicon import FILLER, Lexicon
from configurator.vocabulary.phrases import Phrases, Piece, pieces_of
from configurator.vocabulary.tables import ENGLISH

NO_DRIVE, _TOWARDS = "no drive", "towards"
_CLAUSE_ENDS = re.compile(r"[,;:()\[\]\n–—，、（）：]|\s[-/]\s?|\s?[-/]\s")
_CLASSES = ("", "uniform", "moderate", "heavy")


class Standing(IntEnum):
    """How surely a noun is what its text is about."""

    HEAD = 0  # the "conveyor" of "crusher discharge conveyor"
    FOLLOWED = 1  # the "crusher" of "crusher discharge"
    ASIDE = 2  # the "crusher" of "crusher discharge conveyor", and of "conveyor to crusher"


class Noun(NamedTuple):
    meaning: str  # an application, a kind such as "any conveyor", or NO_DRIVE
    standing: Standing


class Found(NamedTuple):
    application: str = ""
    is_no_drive: bool = False  # it is a tank or the like; the application is then a machine that its text mentions
    how: str = ""  # why just this one, where that is not plain
    load_class: str = ""  # that of another machine that the text may mean, where it is harsher


class MachineFinder:
    def __init__(self, lexicon: Lexicon, applications: Applications) -> None:
        self._kinds, self._applications = lexicon.tables.kinds_of_machine, applications
        names = ((alias, name) for name in applications.rows for alias in (name, *applications.aliases.get(name, ())))
        listed = Phrases(lexicon.tables.languages[ENGLISH], names)
        self._own, self._all = ([*one.phrases("machines"), listed] for one in (lexicon, lexicon.widened()))
        self._check_the_table(lexicon)
        self._nouns_in = lru_cache(maxsize=4096)(self._nouns)

    def facts(self, application: str) -> Mapping[str, str]:
        """Returns an application's row of rules/applications.csv, which is empty for none."""
        return self._applications.rows.get(application, {})

    def named_exactly(self, text: str) -> str:
        """Returns the application that a text names as a scenario would, or nothing."""
        try:
            return str(KEYS["load.application"].kind.read(text, Reading(words=self._applications.words)))
        except BadValueError:
            return ""

    def find(self, texts: Sequence[str]) -> Found:
        """Returns what the texts of one row describe. Where they may mean two machines, it is the harsher."""
        nouns = [noun for text in texts for noun in self._nouns_in(text)]
        machines = [noun for noun in nouns if noun.meaning != NO_DRIVE]
        leading = [noun for noun in nouns if noun.standing < Standing.ASIDE]
        if not leading:
            return Found()
        is_no_drive = min(leading, key=lambda noun: noun.standing).meaning == NO_DRIVE
        surest = min((noun.standing for noun in machines), default=Standing.ASIDE)
        meanings = list(dict.fromkeys(noun.meaning for noun in machines if noun.standing == surest))
        meanings = [meaning for meaning in meanings if not self._is_made_precise(meaning, meanings)]
        if not meanings:
            return Found(is_no_drive=is_no_drive)
        names = {self._kinds.get(meaning, meaning): meaning for meaning in meanings}
        name = max(names, key=self._harshness)
        how = f"which stands for {names[name]}" if names[name] != name else ""
        if others := [other for other in names if other != name]:
            how = f"which is harsher than {quoted(others[0])}"
        classes = [self.facts(one).get("load_class", "") for one in (name, *others)]
        harshest = max(classes, key=_CLASSES.index)
        return Found(name, is_no_drive, how, harshest if harshest != classes[0] else "")

    def _is_made_precise(self, meaning: str, meanings: Sequence[str]) -> bool:
        """A "conveyor" gives way to a "screw conveyor" in another cell or clause."""
        kind = meaning.removeprefix("any ")
        return meaning in self._kinds and any(kind in other and other not in self._kinds for other in meanings)

    def _harshness(self, application: str) -> tuple[bool, bool, int, bool]:
        facts = self.facts(application)
        load_class = _CLASSES.index(facts.get("load_class", ""))
        return facts.get("process") == "hoist", "runs_back" in facts, load_class, "can_jam" in facts

    def _nouns(self, text: str) -> list[Noun]:
        """In the list's own language, or else in any."""
        pieces = pieces_of(text, self._own)
        if len(pieces) > 1 and (exact := self.named_exactly(text)) and not self._says_only_its_kind(pieces):
            return [Noun(exact, Standing.HEAD)]
        for known in (self._own, self._all):
            if nouns := [noun for clause in _CLAUSE_ENDS.split(text) for noun in _nouns_of_clause(clause, known)]:
                return nouns
        return []

    def _says_only_its_kind(self, pieces: Sequence[Piece]) -> bool:
        return all(piece.meaning in self._kinds for piece in pieces if _is_noun(piece))

    def _check_the_table(self, lexicon: Lexicon) -> None:
        known = {*self._applications.rows, *self._kinds, NO_DRIVE, _TOWARDS, FILLER}
        for (table, _), entries in lexicon.tables.entries.items():
            for entry in (entry for entry in entries if table == "machines" and entry.means not in known):
                advice = f'Use a name from "configurator applications", or "{NO_DRIVE}".'
                raise error_at(entry.place, f"{quoted(entry.means)} is not a machine. {advice}")


def _is_noun(piece: Piece) -> bool:
    return piece.meaning not in ("", FILLER, _TOWARDS)


def _nouns_of_clause(clause: str, known: Sequence[Phrases]) -> Iterator[Noun]:
    pieces = pieces_of(clause, known)
    if not (nouns := list(filter(_is_noun, pieces))):
        return
    language = max(nouns, key=lambda noun: (noun.meaning != NO_DRIVE, len("".join(noun.words)))).language
    cut = next((number for number, piece in enumerate(pieces) if piece.meaning == _TOWARDS), len(pieces))
    positions = [number for number, piece in enumerate(pieces[:cut]) if _is_noun(piece)]
    head, standing = None, Standing.HEAD
    if positions and language.joins_words:  # the first word that holds a noun, and of that word the last noun
        by_word = (list(filter(_is_noun, pieces_of(word, known))) for word in clause.split())
        head = next((found[-1] for found in by_word if found), pieces[positions[0]])
    elif positions and language.machine_comes_first:
        head = pieces[positions[0]]
    elif positions:
        head = pieces[positions[-1]]
        if any(piece.is_unknown and len(piece.words[0]) > 2 for piece in pieces[positions[-1] : cut]):
            standing = Standing.FOLLOWED
    if head is not None:
        yield Noun(head.meaning, standing)
    yield from (Noun(noun.meaning, Standing.ASIDE) for noun in nouns if noun != head)
