"""The rows that head a list: its titles, a row of groups above them, and rows of units or further words below."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from configurator.files.grid import Row
from configurator.lists.heading_words import KEEP
from configurator.lists.headings import Meaning, group_of, meaning_of
from configurator.quantities.units import find_unit

_MOST_ROWS = 4


class HeadingRows(NamedTuple):
    titles: Row
    rows: list[Row]  # all of them, from the top
    last_line: int  # after which the drives begin

    def parts(self) -> list[list[str]]:
        """Returns the texts that stand over each column, from the top, each once."""
        width = max(len(row.cells) for row in self.rows)
        spread = [_spread(row, self.rows[number + 1 :], width) for number, row in enumerate(self.rows)]
        return [list(dict.fromkeys(filter(None, (texts[column] for texts in spread)))) for column in range(width)]


def find_heading_rows(rows: Sequence[Row], meaning: Callable[[str], Meaning]) -> HeadingRows | None:
    """Returns the heading rows among a sheet's top rows, or None if no row names two things that a list holds."""
    scores = [len({meaning(cell)[:1] + meaning(cell).choices for cell in row.cells} - {(KEEP,)}) for row in rows]
    if max(scores, default=0) < 2:
        return None
    first = last = titles = scores.index(max(scores))
    while first and titles - first < 2 and _holds_groups(rows[first - 1], rows[first]):
        first -= 1
    while last + 1 < len(rows) and last - first + 1 < _MOST_ROWS and _goes_on(rows[titles], rows[last + 1]):
        last += 1
    is_numbered = last + 1 < len(rows) and _numbers_the_columns(rows[last + 1])
    return HeadingRows(rows[titles], list(rows[first : last + 1]), rows[last + is_numbered].place.line or 0)


def _holds_groups(row: Row, below: Row) -> bool:
    """A title or a line of project data is no row of groups."""
    filled = [cell for cell in row.cells if cell]
    if (row.place.line or 0) + 1 != below.place.line or any(cell.endswith(":") for cell in filled):
        return False
    if len(filled) == 1 and row.cells[0]:
        is_narrow = any(area.left == 0 and area.right + 1 < len(below.cells) for area in row.merges)
        return is_narrow and group_of(filled[0]) is not None
    beside_a_gap = [cell for cell, under in zip(row.cells, below.cells, strict=False) if cell and not under]
    return (
        any(area.bottom > area.top or (area.left and area.right > area.left) for area in row.merges)
        or any(group_of(cell) for cell in row.cells[1:])
        or any(meaning_of(cell).key != KEEP for cell in beside_a_gap)
    )


def _goes_on(titles: Row, row: Row) -> bool:
    """Returns whether a row holds units or further headings, and so is not the first drive."""
    merged_down = {area.left for area in row.merges if area.top < (row.place.line or 0)}
    texts = {column: cell.strip("[]()") for column, cell in enumerate(row.cells) if column not in merged_down}
    own = {column: text for column, text in texts.items() if text.strip("-–— ")}
    known = {column for column, text in own.items() if find_unit(text) or meaning_of(text)[::4] != (KEEP, ())}
    if any(re.match(r"[^a-zA-Z]*\d", text) for column, text in own.items() if column not in known):
        return False
    naming = [
        column for column, title in enumerate(titles.cells) if meaning_of(title).key in ("name", "load.application")
    ]
    if not any(column in own for column in naming):
        return bool(known or merged_down or not own)
    return len(known - set(naming)) >= 2


def heads_anew(titles: Row, row: Row) -> bool:
    """Returns whether a row among the drives gives the columns other headings or units."""
    if any(cell[:1].isdigit() and not find_unit(cell) for cell in row.cells):
        return False
    figures = [
        cell.strip("[]()")
        for title, cell in zip(titles.cells, row.cells, strict=False)
        if cell and meaning_of(title).key not in (KEEP, "name", "load.application")
    ]
    return any(
        find_unit(cell) or meaning_of(cell).key.startswith(("load.", "driver.")) for cell in figures if len(cell) > 1
    )


def _numbers_the_columns(row: Row) -> bool:
    numbers = [cell.strip("()[].") for cell in row.cells]
    return len(numbers) > 2 and numbers == [str(number + 1) for number in range(len(numbers))]


def _spread(row: Row, below: Sequence[Row], width: int) -> list[str]:
    """Returns a row's texts, with a group's repeated over each of its columns."""
    texts = [" ".join(cell.split()) for cell in row.cells] + [""] * (width - len(row.cells))
    across = [area for area in row.merges if area.right > area.left and area.left < width]
    for area in across if below else ():
        for column in range(area.left, min(area.right + 1, width)):
            texts[column] = texts[area.left]
    if across or not below:
        return texts
    # Saved as CSV, a merged heading stands over the first of its columns only.
    under = [*below[0].cells, *[""] * width]
    for column in range(1, width):
        if not texts[column] and under[column] and under[column - 1]:
            texts[column] = texts[column - 1]
    return texts
