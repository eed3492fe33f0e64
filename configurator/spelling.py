"""Telling a slip of the pen from another word, since a user types in whatever a message suggests."""

import re
from collections.abc import Iterable

from configurator.errors import listed, quoted

_LONGEST = 80
_MOST_LISTED = 26


def slips(typed: str, known: Iterable[str]) -> list[str]:
    """Returns the known names of which the text is a misspelling. Another word, however like, is none.

    >>> slips("belt conveyer", ["belt conveyor"]), slips("axial_force", ["radial_force"])
    (['belt conveyor'], [])
    """
    words_by_name = {name: _words(name) for name in known}
    real_words = {word for words in words_by_name.values() for word in words}
    typed_words = _words(typed[:_LONGEST])

    def is_slip(word: str, meant: str) -> bool:
        if word == meant or f"{word}s" == meant or word == f"{meant}s":
            return True
        return word not in real_words and _is_misspelt(word, meant)

    found = []
    for name, words in words_by_name.items():
        if len(words) == len(typed_words):
            if all(map(is_slip, typed_words, words)):
                found.append(name)
        elif "".join(words) == "".join(typed_words):
            found.append(name)
    return found[:3]


def did_you_mean(typed: str, known: Iterable[str]) -> str:
    """Returns a question that names what was misspelt, or nothing if the text is no slip of the pen."""
    meant = slips(typed, known)
    return f"Did you mean {listed(map(quoted, meant))}?" if meant else ""


def suggestion(typed: str, known: Iterable[str]) -> str:
    """Returns what was misspelt if there is such a name, else the whole choice if it is short."""
    names = list(dict.fromkeys(known))
    if question := did_you_mean(typed, names):
        return question
    return f"Use {listed(names)}." if 0 < len(names) <= _MOST_LISTED else ""


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", text.casefold())


def _is_misspelt(word: str, meant: str) -> bool:
    """A short word with one letter changed is as likely another word (SAG, pug), and a changed digit always is."""
    if re.sub(r"\D", "", word) != re.sub(r"\D", "", meant) or word[0] != meant[0] or len(meant) < 4:
        return False
    allowed = 2 if len(meant) >= 9 else 1
    if len(meant) == 4 == len(word) and sorted(word) != sorted(meant):
        return False
    return abs(len(word) - len(meant)) <= allowed and _edits(word, meant) <= allowed


def _edits(first: str, second: str) -> int:
    """Returns how many letters must be added, dropped, changed or swapped with their neighbour."""
    table = [[row + column for column in range(len(second) + 1)] for row in range(len(first) + 1)]
    for row in range(1, len(first) + 1):
        for column in range(1, len(second) + 1):
            changed = table[row - 1][column - 1] + (first[row - 1] != second[column - 1])
            table[row][column] = min(changed, table[row - 1][column] + 1, table[row][column - 1] + 1)
            if row > 1 and column > 1 and first[row - 2 : row] == second[column - 2 : column][::-1]:
                table[row][column] = min(table[row][column], table[row - 2][column - 2] + 1)
    return table[-1][-1]
