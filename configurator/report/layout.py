"""Plain text in 80 columns."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence

WIDTH = 80
_NO_BREAK = "\u00a0"
# A designation within a message: capitalised words and codes in a row, and the options that follow with a plus.
_DESIGNATION = re.compile(
    r"(?:[A-Z][A-Za-z.]*[A-Za-z] ){0,2}(?:[A-Z][\w.-]*\d[\w./-]*|[A-Z]{2,}[\w.-]* \d[\w./-]*)"
    r"(?: (?:\d|IEC)[\w./-]*){0,2}"
    r"(?: \+ [a-z]+(?: (?:keyed|disk|splined|gear|cooler))?)*(?: IEC\d+)?"
)


def unbroken(designation: str) -> str:
    """Returns a designation with spaces at which no line breaks."""
    return designation.replace(" ", _NO_BREAK)


def _words(text: str) -> list[tuple[str, str]]:
    """The words of a text, each with the spaces before it. A designation is one word."""
    clean = "".join(character if character.isprintable() or character == _NO_BREAK else " " for character in text)
    clean = _DESIGNATION.sub(lambda found: unbroken(found[0]), clean.rstrip())
    return [(spaces, word.replace(_NO_BREAK, " ")) for spaces, word in re.findall(r"( *)([^ ]+)", clean)]


def display_width(text: str) -> int:
    """Returns the number of terminal columns that the text takes."""
    return len(text) if text.isascii() else sum(map(_character_width, text))


def _character_width(character: str) -> int:
    joins_hangul_syllable = "\u1160" <= character <= "\u11ff"
    if joins_hangul_syllable or unicodedata.category(character) in ("Mn", "Me"):
        return 0
    return 2 if unicodedata.east_asian_width(character) in ("W", "F") else 1


def padded(text: str, width: int, align: str = "<") -> str:
    """Returns the text filled with spaces to `width` columns, set left for < and right for >."""
    spaces = " " * (width - display_width(text))
    return text + spaces if align == "<" else spaces + text


def paragraph(text: str, indent: str = "", hanging: str | None = None) -> list[str]:
    """Returns the text wrapped into lines; `hanging` is the indent of all but the first."""
    return list(_wrapped(text, WIDTH, indent, indent if hanging is None else hanging))


def _wrapped(text: str, width: int, indent: str = "", hanging: str = "") -> Iterator[str]:
    """Yields lines of at most `width` columns. Only a word that is longer than a line is broken."""
    line, room = "", width - display_width(indent)
    for spaces, word in _words(text):
        pieces = [word]
        if display_width(word) > min(room, width - display_width(hanging)):
            pieces = list(word)
        for piece in pieces:
            if line and display_width(line + spaces + piece) > room:
                yield indent + line
                line, spaces, indent, room = "", "", hanging, width - display_width(hanging)
            line += spaces + piece
            spaces = ""
    if line:
        yield indent + line


def section(title: str, items: Iterable[str]) -> Iterator[str]:
    """Yields a blank line, the title and a bullet for each item, or nothing if there are no items."""
    for number, item in enumerate(items):
        if number == 0:
            yield from ("", title)
        yield from paragraph(item, "  - ", "    ")


def table(rows: Sequence[Sequence[str]], alignment: str, indent: str = "  ") -> Iterator[str]:
    """Yields a table's lines. `alignment` has < or > for each column. The widest columns wrap until it fits."""
    widths = [max(1, *(display_width(row[column]) for row in rows)) for column in range(len(alignment))]
    longest_words = [
        max((display_width(word) for row in rows for _, word in _words(row[column])), default=1)
        for column in range(len(alignment))
    ]
    while sum(widths) + 2 * (len(widths) - 1) + len(indent) > WIDTH and max(widths) > 4:
        # A column is narrowed below its longest word only when no other can be narrowed.
        widths[max(range(len(widths)), key=lambda n: (widths[n] > longest_words[n], widths[n]))] -= 1
    for row in rows:
        cells = [
            [cell] if display_width(cell) <= width and cell.isprintable() else list(_wrapped(cell, width))
            for cell, width in zip(row, widths, strict=True)
        ]
        for line in range(max(map(len, cells))):
            texts = (cell[line] if line < len(cell) else "" for cell in cells)
            columns = zip(texts, widths, alignment, strict=True)
            yield (indent + "  ".join(padded(text, width, align) for text, width, align in columns)).rstrip()
