"""How many machines a cell counts, in the trade's shorthand for those at work and those on standby."""

import re

from configurator.vocabulary.lexicon import Lexicon

_ROLES = ("working", "standby")


def count_in(text: str, lexicon: Lexicon) -> int | None:
    """Returns how many there are in all, or None if the text is no count.

    >>> from configurator.vocabulary.lexicon import shipped_lexicon
    >>> [count_in(text, shipped_lexicon()) for text in ("2 off", "1+1", "2W+1S", "3 (2+1)", "1 No.", "1-2")]
    [2, 2, 3, 3, 1, None]
    """
    if like := re.fullmatch(r"(\d{1,5}) ?[x×] ?\d+ ?%|(\d{1,5})[.,]0+", text.strip()):
        return int(like[1] or like[2])
    whole, *explanation = re.split(r"[(（]", re.sub(r"(?i)(?<=\d) ?(?:no\b\.?|x (?=[a-z]))", " ", text), maxsplit=1)
    is_pending = "?" in text or any(piece.meaning == "pending" for piece in lexicon.pieces("marks", text))
    if is_pending or re.search(r"\d ?[-–.,x×*] ?\d|^-|[#%]", whole):
        return None
    pieces = lexicon.pieces("marks", whole if whole.strip() else "".join(explanation))
    words = [piece.meaning or piece.words[0] for piece in pieces]
    if not words or not all(word.isdecimal() or word in (*_ROLES, "pieces") for word in words):
        return None
    figures = [int(word) for word in words if word.isdecimal()]
    if len(figures) > 1 and not re.search("[+/&]", whole) and not set(words) & set(_ROLES):
        return None
    return sum(figures) if figures else sum(word in _ROLES for word in words) or None
