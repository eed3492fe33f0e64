"""Plain text in 80 columns."""

import textwrap
from collections.abc import Iterable, Iterator, Sequence

WIDTH = 80


def paragraph(text: str, indent: str = "", hanging: str | None = None) -> list[str]:
    """Returns the text wrapped into lines; `hanging` is the indent of all but the first."""
    clean = "".join(char if char.isprintable() else " " for char in text)
    later = indent if hanging is None else hanging
    return textwrap.wrap(clean, WIDTH, initial_indent=indent, subsequent_indent=later, break_on_hyphens=False)


def section(title: str, items: Iterable[str]) -> Iterator[str]:
    """Yields a blank line, the title and a bullet for each item, or nothing if there are no items."""
    for number, item in enumerate(items):
        if number == 0:
            yield from ("", title)
        yield from paragraph(item, "  - ", "    ")


def table(rows: Sequence[Sequence[str]], alignment: str, indent: str = "  ") -> Iterator[str]:
    """Yields a table's lines. `alignment` has < or > for each column. The widest columns wrap until it fits."""
    widths = [max(1, *(len(row[column]) for row in rows)) for column in range(len(alignment))]
    while sum(widths) + 2 * (len(widths) - 1) + len(indent) > WIDTH and max(widths) > 4:
        widths[widths.index(max(widths))] -= 1
    for row in rows:
        cells = [
            [cell]
            if len(cell) <= width and cell.isprintable()
            else textwrap.wrap(" ".join(paragraph(cell)), width, break_on_hyphens=False)
            for cell, width in zip(row, widths, strict=True)
        ]
        for line in range(max(map(len, cells))):
            texts = (cell[line] if line < len(cell) else "" for cell in cells)
            padded = (f"{text:{align}{width}}" for text, align, width in zip(texts, alignment, widths, strict=True))
            yield (indent + "  ".join(padded)).rstrip()
