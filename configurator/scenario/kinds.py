"""The kinds of value that a scenario key can take, and how each is read from text."""

import math
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache

from configurator.errors import BadValueError
from configurator.quantities.numbers import Mark, figure
from configurator.quantities.quantity import read_quantity
from configurator.spelling import suggestion
from configurator.vocabulary.lexicon import shipped_lexicon

Value = float | str | bool | tuple[str, ...]
Words = Mapping[str, str]  # a folded spelling, and the word that it stands for

_FEM_GROUPS = {"1dm": "m1", "1cm": "m2", "1bm": "m3", "1am": "m4", "2m": "m5", "3m": "m6", "4m": "m7", "5m": "m8"}
_HARSHEST_OF_GROUP = ("q3u0", "q4u0", "q4u1", "q4u2", "q4u3", "q4u4", "q4u5", "q4u9")


@lru_cache(maxsize=4096)
def folded(text: str) -> str:
    """Returns a word without its letter case, spacing and punctuation."""
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFKC", text).casefold())


def words_of(*names: str, **aliases: str) -> dict[str, str]:
    """Returns the word that each name and alias stands for, by its folded spelling."""
    return {folded(name): name for name in names} | {folded(alias): name for alias, name in aliases.items()}


@dataclass(frozen=True)
class Reading:
    """What the surroundings of a value say about it."""

    unit: str = ""
    mark: Mark = None
    words: Words | None = None
    currency: str = ""


@dataclass(frozen=True)
class Text:
    """Free text, and the base of the other kinds."""

    doc: str
    unit: str = field(default="", kw_only=True)

    def read(self, text: str, reading: Reading) -> Value:
        """Returns the text on one line, with single spaces and only printable characters."""
        return " ".join("".join(char if char.isprintable() else " " for char in text).split())


@dataclass(frozen=True)
class Number(Text):
    low: float = 1e-6
    high: float = 1e9
    whole: bool = False
    named: str = ""  # a pattern of words that only say again what the key is, as "poles" does in "6 poles"

    def read(self, text: str, reading: Reading) -> Value:
        """Returns the number in the key's unit, which must lie within the key's range."""
        return self.amount(text, reading)

    def amount(self, text: str, reading: Reading) -> float:
        """Returns the same as `read`, for a key that takes nothing but a number."""
        return self.checked(self.number(text, reading))

    def number(self, text: str, reading: Reading) -> float:
        """Returns the number in the key's unit, whatever its size."""
        if self.named:
            text = re.sub(self.named, "", text.strip(), flags=re.IGNORECASE) or text
        bounds = (self.low, self.high)
        return read_quantity(text, self.unit, default_unit=reading.unit, mark=reading.mark, bounds=bounds)

    def checked(self, value: float) -> float:
        """Returns the value if the key can take it."""
        if value <= 0 < self.low:
            raise BadValueError("but it must be more than zero.")
        if not self.low <= value <= self.high:
            span = f"{figure(self.low)} and {figure(self.high)} {self.unit}".strip()
            raise BadValueError(f"but it must lie between {span}.")
        if self.whole and value != math.floor(value):
            raise BadValueError("but it must be a whole number.")
        return value


@dataclass(frozen=True)
class Money(Number):
    cents: bool = False  # it has at most two decimals, so three digits after a doubtful mark are thousands

    def number(self, text: str, reading: Reading) -> float:
        """Returns the amount, whose currency, if it names one, must be that of the prices."""
        amount, currency = split_money(text)
        currency = currency or split_money(reading.unit)[1]
        if currency and reading.currency and currency != reading.currency:
            raise BadValueError(f"but prices are in {reading.currency}. State it in {reading.currency}.")
        doubtful = ".," if reading.mark in ("comma", "unknown") else ","
        if self.cents and re.fullmatch(rf"[1-9]\d{{0,2}}[{doubtful}]\d{{3}}", amount):
            amount = re.sub("[.,]", "", amount)
        elif self.cents and reading.mark is None and re.fullmatch(r"[1-9]\d{0,2}\.\d\d0", amount):
            reading = Reading(mark="unknown")  # nobody writes 5.40 so, but where other amounts have cents it may be
        return super().number(re.sub(r"[.,]-+$", "", amount), Reading(mark=reading.mark))


def split_money(text: str) -> tuple[str, str]:
    """Returns the amount as text, and the currency's code, which is empty if none is named.

    >>> split_money("€ 1200"), split_money("0.12 usd/kWh")
    (('1200', 'EUR'), ('0.12', 'USD'))
    """
    text = re.sub(r"(?i)/ ?kwh$", "", text.strip())
    found = re.search(r"^(?:[A-Za-z]{3}(?![A-Za-z])|[$€£])|(?:(?<![A-Za-z])[A-Za-z]{3}|[$€£])$", text)
    if found is None or found[0].lower() in ("nan", "inf"):
        return text, ""
    code = {"$": "USD", "€": "EUR", "£": "GBP"}.get(found[0], found[0].upper())
    return (text[: found.start()] + text[found.end() :]).strip(), code


@dataclass(frozen=True)
class Flag(Text):
    def read(self, text: str, reading: Reading) -> bool:
        """Returns whether the text is a word for yes; it must be one for yes or for no."""
        word = text.strip().casefold()
        if word in ("true", "1", "false", "0"):
            return word in ("true", "1")
        meanings = shipped_lexicon().meanings("values: flag", text)
        if meanings not in (["true"], ["false"]):
            raise BadValueError("which is neither yes nor no. Write true or false.")
        return meanings == ["true"]


@dataclass(frozen=True)
class Word(Text):
    """One of a list of words. Where the list is None, the loaded catalogues and rules supply it."""

    words: Words | None = field(default=None, hash=False)
    hint: str = ""
    key: str = ""  # under which the vocabulary has further words for its values

    def word(self, text: str, reading: Reading) -> str:
        """Returns the listed word that the text spells, or the text itself if there is no list yet."""
        words = self.words or reading.words
        if words is None:
            return text.strip()
        if (word := words.get(folded(text)) or self._in_other_words(text)) is None:
            advice = f"{suggestion(text, dict.fromkeys(words.values()))} {self.hint}".strip()
            raise BadValueError(f"which is not known. {advice}".strip())
        return word

    def _in_other_words(self, text: str) -> str | None:
        settings = shipped_lexicon().settings(self.key, text) if self.key else None
        return settings[self.key] if settings and settings.keys() == {self.key} else None

    def read(self, text: str, reading: Reading) -> Value:
        """Returns the listed word that the text spells."""
        return self.word(text, reading)


@dataclass(frozen=True)
class WordList(Word):
    def read(self, text: str, reading: Reading) -> tuple[str, ...]:
        """Returns the listed words that the text spells, each once."""
        items = [item for item in re.split(r"[,;|]", text.strip("[] ")) if item.strip()]
        if not items:
            raise BadValueError("an empty list, which nothing can meet. Name one or leave the key out.")
        words = (word for item in items for word in self.word(item, reading).split(", "))  # "hollow" stands for two
        return tuple(dict.fromkeys(words))


@dataclass(frozen=True)
class CraneClass(Text):
    """Load spectrum Q, class of utilisation U and, optionally, the group A that follows from the two."""

    def read(self, text: str, reading: Reading) -> str:
        """Returns the class in full, such as "Q3-U9-A8"."""
        # "2m / M5" names one group in two standards.
        groups = {_FEM_GROUPS.get(one, one) for one in map(_class_code, re.split(r"[/(=]", text))}
        code = groups.pop() if len(groups) == 1 else _class_code(text)
        if group_alone := re.fullmatch("[ma]([1-8])", _FEM_GROUPS.get(code, code)):
            code = _HARSHEST_OF_GROUP[int(group_alone[1]) - 1]
        match = re.fullmatch(r"[ql]([1-4])[ut]([0-9])(?:[am]([0-9]))?", code)
        if match is None:
            raise BadValueError(
                "which is not a crane class. Write Q1 to Q4 with U0 to U9, L with T, or a FEM or ISO group."
            )
        spectrum, utilisation, stated_group = match.groups()
        name = f"Q{spectrum}-U{utilisation}"
        group = crane_group(int(spectrum), int(utilisation))
        if stated_group and int(stated_group) != group:
            raise BadValueError(f"but {name} is group A{group}. Correct one of the three.")
        return f"{name}-A{group}"


def _class_code(text: str) -> str:
    return re.sub("fem(?:9511|1001)?|iso(?:4301)?|class|group", "", folded(text).replace("м", "m"))


def crane_group(spectrum: int, utilisation: int) -> int:
    """Returns the group, 1 to 8, that a load spectrum and a class of utilisation make."""
    return min(8, max(1, spectrum + utilisation - 2))
