"""Finding known phrases in a text, whatever its letter case, accents and word endings."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

_CHINESE = "\u3400-\u9fff"
# Each Chinese character counts as a word, and figures stand apart from letters.
_WORD = re.compile(rf"[{_CHINESE}]|[^\W\d_{_CHINESE}]+|\d+")
_ABBREVIATION = re.compile(r"([^\W\d_]{4,})\.")
_SIGNS = str.maketrans({"ı": "i", "△": "δ", "∆": "δ", "⌀": " ø ", "∅": " ø ", **dict.fromkeys("✓✔√☑●", " yes ")})
_WITHOUT_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_LONGEST_TEXT = 400
_SHORTEST_STEM, _SHORTEST_PART = 3, 4

Words = tuple[str, ...]


@lru_cache(maxsize=8192)
def words_in(text: str) -> Words:
    """Returns a text's words, in lower case and without accents.

    >>> words_in("Güç (kW)"), words_in("OutputRPM"), words_in("GD²")
    (('guc', 'kw'), ('output', 'rpm'), ('gd', '2'))
    """
    spaced = re.sub(r"(?<=[a-z]{3})(?=[A-Z])", " ", text[:_LONGEST_TEXT])
    letters = unicodedata.normalize("NFKD", unicodedata.normalize("NFKC", spaced).casefold().translate(_SIGNS))
    return tuple(_WORD.findall("".join(letter for letter in letters if not unicodedata.combining(letter))))


@dataclass(frozen=True)
class Language:
    code: str
    name: str = ""
    machine_comes_first: bool = False  # "convoyeur du concasseur", against "crusher conveyor"
    joins_words: bool = False  # "Motorleistung"
    endings: Words = ()  # longest first
    code_pages: Words = ()

    def stem(self, word: str) -> str:
        """Returns the word without its endings."""
        shortest = _SHORTEST_STEM
        while ending := next((e for e in self.endings if word.endswith(e) and len(word) - len(e) >= shortest), ""):
            word, shortest = word.removesuffix(ending), _SHORTEST_STEM + 1
        return word


class Piece(NamedTuple):
    """A known phrase with its meaning, or one word that is not known, whose meaning is empty."""

    words: Words
    meaning: str = ""
    language: Language = Language("")

    @property
    def is_unknown(self) -> bool:
        """Returns whether this is a word that may say something. A figure or a single Latin letter does not."""
        word = self.words[0]
        return not self.meaning and not word.isdigit() and (len(word) > 1 or word >= _CHINESE[0])


class Phrases:
    """The phrases of one table in one language. Of two that are spelt alike, the later counts."""

    def __init__(self, language: Language, meanings: Iterable[tuple[str, str]]) -> None:
        self.language = language
        self._exact: dict[Words, str] = {}
        for phrase, meaning in meanings:
            self._exact[words_in(phrase)] = meaning
            if language.joins_words:
                self._exact[words_in(phrase.lower().translate(_WITHOUT_UMLAUTS))] = meaning
        self._by_stems = {tuple(map(language.stem, words)): meaning for words, meaning in self._exact.items()}
        self.most_words = max(map(len, self._exact), default=0)

    def meaning(self, words: Words, *, exactly: bool) -> str:
        """Returns what these words mean together, or nothing."""
        if exactly:
            return self._exact.get(words, "")
        return self._by_stems.get(tuple(map(self.language.stem, words)), "")

    def completed(self, beginning: str) -> str:
        """Returns the meaning that all words share which begin so, or nothing."""
        begin_so = (words for words in self._exact if len(words) == 1 and words[0].startswith(beginning))
        meanings = {self._exact[words] for words in begin_so}
        return meanings.pop() if len(meanings) == 1 else ""


def pieces_of(text: str, known: Sequence[Phrases]) -> list[Piece]:
    """Returns a text as phrases and unknown words. The longest phrase wins, and then the earlier language."""
    words, pieces = words_in(text), list[Piece]()
    cut_short = words_in(" ".join(_ABBREVIATION.findall(text[:_LONGEST_TEXT])))
    while words:
        piece = _leading_phrase(words, known)
        if piece is None and words[0] in cut_short:
            piece = _abbreviated(words[0], known)
        pieces += [piece] if piece else _parts_of(words[0], known)
        words = words[len(piece.words) if piece else 1 :]
    return pieces


def _leading_phrase(words: Words, known: Sequence[Phrases]) -> Piece | None:
    for count in range(min(len(words), max(phrases.most_words for phrases in known)), 0, -1):
        for exactly in (True, False):
            for phrases in known:
                if meaning := phrases.meaning(words[:count], exactly=exactly):
                    return Piece(words[:count], meaning, phrases.language)
    return None


def _abbreviated(word: str, known: Sequence[Phrases]) -> Piece | None:
    for phrases in known:
        if meaning := phrases.completed(word):
            return Piece((word,), meaning, phrases.language)
    return None


def _parts_of(word: str, known: Sequence[Phrases]) -> list[Piece]:
    """Splits a compound from its end. Only in a language that joins words may its beginning be unknown."""
    for start in range(2, len(word) - _SHORTEST_PART + 1):
        if last := _leading_phrase((word[start:],), known):
            first = _leading_phrase((word[:start],), known)
            before = [first] if first else _parts_of(word[:start], known)
            if last.language.joins_words or all(piece.meaning for piece in before):
                return [*before, last]
    return [Piece((word,))]
