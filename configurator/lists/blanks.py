"""Cells that state nothing of their own: empty ones, ditto marks, and figures that are still to come."""

import re

from configurator.vocabulary.lexicon import Lexicon

_DASHES = re.compile(r"[-–—−/\\.·_\s]*")
_DITTO_SIGNS = re.compile(r"""[-–—\s]*(?:["“”„»«〃″]+|''|,,|//)[-–—\s]*""")


def is_blank(text: str, lexicon: Lexicon) -> bool:
    """Returns whether a cell says that there is nothing: it is empty, a dash, or "n/a" in some language."""
    if text[:1].isdigit() or text.startswith("#"):  # as a spreadsheet's #N/A does
        return False
    return (bool(_DASHES.fullmatch(text)) and "//" not in text) or lexicon.is_marked(text, "nothing")


def is_ditto(text: str, lexicon: Lexicon) -> bool:
    """Returns whether a cell stands for the one above it."""
    return not text[:1].isdigit() and (bool(_DITTO_SIGNS.fullmatch(text)) or lexicon.is_marked(text, "ditto"))


def is_pending(text: str, lexicon: Lexicon) -> bool:
    """Returns whether a whole cell says that its content is still to come, or is a spreadsheet's error."""
    return bool(re.fullmatch(r"#[A-Z].*|#+|\?+|Err:\d+", text)) or lexicon.is_marked(text, "pending")
