"""Which language a list is in, and so which code page: the one in which its headings make most sense."""

import re
from collections.abc import Iterable, Sequence

from configurator.files.grid import Row
from configurator.vocabulary.lexicon import FILLER, Lexicon
from configurator.vocabulary.tables import ENGLISH

_ROWS_LOOKED_AT, _BYTES_LOOKED_AT = 25, 4000
_LEAST_LEAD = 4  # letters by which a language must explain more than English, since short words recur by chance


def language_of(rows: Sequence[Row], lexicon: Lexicon) -> Lexicon:
    """Returns the lexicon of the language that explains most of a sheet's two best rows, with English beside it."""

    def sense(code: str) -> int:
        narrowed = lexicon.narrowed(code)
        by_row = sorted(_letters_known(row.cells, "headings", narrowed) for row in rows[:_ROWS_LOOKED_AT])
        return sum(by_row[-2:]) + (_LEAST_LEAD if code == ENGLISH else 0)

    return lexicon.narrowed(max(lexicon.tables.languages, key=sense))


def code_page_of(data: bytes, lexicon: Lexicon) -> str | None:
    """Returns the code page in which the most words with special letters are known, or None if none is in any."""
    best, most = None, 0
    for language in lexicon.tables.languages.values():
        for code_page in language.code_pages:
            try:
                text = data.decode(code_page)[:_BYTES_LOOKED_AT]
            except (UnicodeError, LookupError):
                continue
            cells = [cell for cell in re.split(r"[;,\t|\r\n]", text) if not cell.isascii()]
            narrowed = lexicon.narrowed(language.code)
            sense = sum(_letters_known(cells, table, narrowed) for table in ("headings", "machines"))
            if sense > most + (_LEAST_LEAD if best else 0):
                best, most = code_page, sense
    return best


def _letters_known(cells: Iterable[str], table: str, lexicon: Lexicon) -> int:
    """A Chinese character says as much as three letters."""
    pieces = (piece for cell in cells if not cell[:1].isdigit() for piece in lexicon.pieces(table, cell))
    words = [word for piece in pieces if piece.meaning not in ("", FILLER) for word in piece.words]
    return sum(3 if word >= "\u3400" else len(word) for word in words if len(word) > 2 or word >= "\u3400")
