"""The rows that head a list: its titles, a row of groups above them, and rows of units or further words below."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from configurator.files.grid import Row
from configurator.lists import roles
from configurator.lists.heading_units import unit_in
from configurator.lists.headings import Meaning, group_of, is_heading_word, meaning_of
from configurator.vocabulary.lexicon import Lexicon

_MOST_ROWS = 4
_NOT_READ = (roles.KEEP, roles.UNREAD, roles.DOUBT)


class HeadingRows(NamedTuple):
    titles: Row
    rows: list[Row]  # all of them, from the top
    last_line: int  # after which the drives begin

    def parts(self) -> list[tuple[str, ...]]:
        """Returns the texts that stand over each column, from the top, each once."""
        width = max(len(row.cells) for row in self.rows)
        spread = [_spread(row, self.rows[number + 1 :], width) for number, row in enumerate(self.rows)]
        return [tuple(dict.fromkeys(filter(None, (texts[column] for texts in spread)))) for column in range(width)]


def find_heading_rows(rows: Sequence[Row], meaning: Callable[[str], Meaning], lexicon: Lexicon) -> HeadingRows | None:
    """Returns the heading rows among a sheet's top rows, or None if no row names two things that a list holds."""
    scores = [_score(row, meaning) for row in rows]
    if max(scores, default=0) < 2:
        return None
    first = last = titles = scores.index(max(scores))
    while first and titles - first < 2 and _holds_groups(rows[first - 1], rows[first], lexicon):
        first -= 1
    while last + 1 < len(rows) and last - first + 1 < _MOST_ROWS and _goes_on(rows[titles], rows[last + 1], lexicon):
        last += 1
    is_numbered = last + 1 < len(rows) and _numbers_the_columns(rows[last + 1])
    return HeadingRows(rows[titles], list(rows[first : last + 1]), rows[last + is_numbered].place.line or 0)


def _score(row: Row, meaning: Callable[[str], Meaning]) -> int:
    """How many different things a row's cells name. A figure among them speaks against headings."""
    named = {(one.key, one.choices) for one in map(meaning, filter(None, row.cells)) if one.key not in _NOT_READ}
    return len(named) - sum(bool(re.fullmatch(r"[\d.,]+", cell)) for cell in row.cells)


def _holds_groups(row: Row, below: Row, lexicon: Lexicon) -> bool:
    """A title or a line of project data is no row of groups."""
    filled = [cell for cell in row.cells if cell]
    if (row.place.line or 0) + 1 != below.place.line or any(re.search("[:：]", cell) for cell in filled):
        return False
    if len(filled) == 1 and row.cells[0]:
        is_narrow = any(area.left == 0 and area.right + 1 < len(below.cells) for area in row.merges)
        return is_narrow and group_of(filled[0], lexicon)
    if any(area.bottom > (row.place.line or 0) for area in row.merges):
        return True
    if any(re.search(r"\d{2}", cell) for cell in filled):  # a document's number or date
        return False
    beside_a_gap = [cell for cell, under in zip(row.cells, below.cells, strict=False) if cell and not under]
    return (
        any(area.left and area.right > area.left for area in row.merges)
        or any(group_of(cell, lexicon) for cell in row.cells[1:])
        or any(meaning_of(cell, lexicon).key not in _NOT_READ for cell in beside_a_gap)
    )


def _goes_on(titles: Row, row: Row, lexicon: Lexicon) -> bool:
    """Returns whether a row holds units or further headings, and so is not the first drive or a section's title."""
    merged_down = {area.left for area in row.merges if area.top < (row.place.line or 0)}
    texts = {column: cell.strip("[]()") for column, cell in enumerate(row.cells) if column not in merged_down}
    own = {column: text for column, text in texts.items() if text.strip("-–— ")}
    known = {column for column, text in own.items() if is_heading_word(text, lexicon)}
    if any(re.match(r"[\W_]*\d", text) for column, text in own.items() if column not in known):
        return False
    naming = {column for column, title in enumerate(titles.cells) if meaning_of(title, lexicon).key in roles.NAMING}
    if own.keys() == {0} and not merged_down:
        return False
    if not naming & own.keys():
        return bool(known or merged_down or not own)
    figures = [column for column in known - naming if _heads_a_figure(own[column], lexicon)]
    return len(figures) >= 2


def _heads_a_figure(text: str, lexicon: Lexicon) -> bool:
    meaning = meaning_of(text, lexicon)
    return bool(unit_in(text, lexicon)) or (roles.is_figure(meaning.key) and not meaning.choices)


def heads_anew(figure_columns: Sequence[int], row: Row, lexicon: Lexicon) -> bool:
    """Returns whether a row among the drives gives the columns of figures other headings or units."""
    if any(cell[:1].isdigit() and not unit_in(cell, lexicon) for cell in row.cells):
        return False
    cells = [row.cells[column].strip("[]()") for column in figure_columns if column < len(row.cells)]
    return any(len(cell) > 1 and is_heading_word(cell, lexicon) and _heads_a_figure(cell, lexicon) for cell in cells)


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
