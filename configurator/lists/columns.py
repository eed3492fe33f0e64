"""Finding an equipment list's headings, and how each column is read."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from configurator.errors import BadValueError, Fault, error_at, listed, quoted
from configurator.files.grid import Row
from configurator.files.sheets import Sheet
from configurator.files.workbooks import TOP_ROWS
from configurator.lists import roles
from configurator.lists.blanks import is_blank, is_ditto
from configurator.lists.column import Column
from configurator.lists.heading_rows import HeadingRows, find_heading_rows
from configurator.lists.heading_units import part_heading, takes, unit_in
from configurator.lists.headings import Meaning, meaning_of_parts
from configurator.lists.languages import language_of
from configurator.lists.neighbours import Context, settle
from configurator.quantities.quantity import split_heading, unit_for
from configurator.scenario.draft import key_name, unknown_key
from configurator.scenario.kinds import Money, folded
from configurator.scenario.model import KEYS, SECTIONS
from configurator.vocabulary.lexicon import Lexicon

_ROWS_SAMPLED = 200
_OTHER_NAMES = {"ignore": roles.KEEP, "": roles.KEEP, "qty": roles.QUANTITY}
Choices = Mapping[str, Meaning]  # the user's, by folded heading


class Layout(NamedTuple):
    heading_rows: HeadingRows | None  # None where no heading is understood
    columns: list[Column]
    lexicon: Lexicon  # of the list's language
    faults: list[Fault]


def read_choices(choices: Mapping[str, str]) -> dict[str, Meaning]:
    """Returns what --column says of each folded heading. The key may carry a unit: "driver.power [hp]"."""
    meanings = {}
    for heading, target in choices.items():
        written, unit = split_heading(target)
        if not roles.is_known(key_name(written).replace("_", " ")) and key_name(written) not in KEYS and " " in written:
            written, _, unit = written.rpartition(" ")
        key = _OTHER_NAMES.get(key_name(written), key_name(written))
        key = key.replace("_", " ") if key.replace("_", " ") in roles.ROLES else key
        if not roles.is_known(key):
            raise error_at("--column", unknown_key(key))
        meanings[folded(heading)] = Meaning(key, unit)
    return meanings


def spellings_of(heading: str, lexicon: Lexicon) -> list[str]:
    """Returns the folded names under which --column finds a heading: with its unit, and without."""
    return [folded(heading), folded(part_heading(heading, lexicon).words), folded(split_heading(heading)[0])]


def holds_list(rows: Sequence[Row], choices: Choices, lexicon: Lexicon) -> bool:
    """Returns whether a sheet's top rows head a list of drives, which a cover sheet's do not."""
    lexicon = language_of(rows, lexicon)
    found = _heading_rows(rows, choices, lexicon)
    meanings = [_meaning(parts, choices, lexicon) for parts in found.parts()] if found else []
    keys = {key for meaning in meanings for key in (meaning.key, meaning.guess)}
    return bool(keys & {*roles.SIZES_OF_LOAD, *roles.SPEEDS})


def find_layout(sheet: Sheet, choices: Choices, context: Context) -> Layout:
    """Returns the heading rows and how each column is read, with the faults that keep the list from being read."""
    top = list(islice(sheet.rows(), TOP_ROWS + _ROWS_SAMPLED))
    lexicon = language_of(top, context.lexicon)
    if (found := _heading_rows(top[:TOP_ROWS], choices, lexicon)) is None:
        return _without_headings(sheet, top, choices, lexicon)
    body = [row for row in top if (row.place.line or 0) > found.last_line and _is_sampled(row, found, lexicon)]
    all_parts = found.parts()
    columns = _columns(all_parts, body, choices, lexicon)
    columns = settle(columns, context._replace(lexicon=lexicon))
    faults = [Fault(found.titles.place, text) for column in columns if (text := _fault_of(column))]
    return Layout(found, list(map(_without_a_needless_unit, columns)), lexicon, faults)


def _heading_rows(rows: Sequence[Row], choices: Choices, lexicon: Lexicon) -> HeadingRows | None:
    return find_heading_rows(rows, lambda cell: _meaning((cell,), choices, lexicon), lexicon)


def _without_headings(sheet: Sheet, top: Sequence[Row], choices: Choices, lexicon: Lexicon) -> Layout:
    """The first row of several cells is shown as the headings, so that the user can say what they are."""
    wide = [row for row in top if sum(map(bool, row.cells)) > 1]
    columns = _columns([(cell,) for cell in wide[0].cells], wide[1:], choices, lexicon) if wide else []
    example = '"Tag", "Application", "Absorbed power (kW)" and "Output RPM"'
    error = error_at(str(sheet.path), f"has no row of headings that is understood. Use {example}, or --column.")
    return Layout(None, columns, lexicon, list(error.faults))


def _is_sampled(row: Row, found: HeadingRows, lexicon: Lexicon) -> bool:
    filled = [cell for cell in row.cells if cell]
    is_total = any(piece.meaning == "total" for cell in filled[:2] for piece in lexicon.pieces("marks", cell))
    return len(filled) > 1 and not is_total and row.cells != found.titles.cells


def _columns(
    all_parts: Iterable[tuple[str, ...]], body: Sequence[Row], choices: Choices, lexicon: Lexicon
) -> list[Column]:
    columns, headings = [], list[str]()
    for number, parts in enumerate(all_parts):
        heading = _heading(parts, lexicon)
        name = heading if heading and heading not in headings else f"{heading} (column {number + 1})".strip()
        headings.append(heading)
        cells = (row.cells[number] for row in body if number < len(row.cells))
        values = tuple(cell for cell in cells if not is_blank(cell, lexicon) and not is_ditto(cell, lexicon))
        chosen = choices.get(folded(name)) or _chosen(parts, choices, lexicon)
        columns.append(Column(number, name, chosen or _of_parts(parts, values, lexicon), values, chosen is not None))
    return columns


def _of_parts(parts: tuple[str, ...], values: Sequence[str], lexicon: Lexicon) -> Meaning:
    """A column of words, such as "Starter", may stand under a group of figures, such as "Power"."""
    meaning, alone = meaning_of_parts(parts, lexicon), meaning_of_parts(parts[-1:], lexicon)
    is_of_words = alone.key in KEYS and not roles.is_figure(alone.key)
    if is_of_words and roles.is_figure(meaning.key) and not any(text[0].isdigit() for text in values):
        return alone
    return meaning


def _heading(parts: Sequence[str], lexicon: Lexicon) -> str:
    """Returns the headings over a column as one, with a row's unit in brackets."""
    words = list(parts[:1])
    for part in parts[1:]:
        bare = part.strip("[]() ")
        if not (unit := unit_in(bare, lexicon)):
            words += [part] if bare.strip("-–—") else []
        elif unit != part_heading(words[-1], lexicon).unit:
            words.append(f"({bare})")
    return " ".join(words)


def _chosen(parts: Sequence[str], choices: Choices, lexicon: Lexicon) -> Meaning | None:
    heading = _heading(parts, lexicon)
    given = (
        next((choices[name] for name in spellings_of(heading, lexicon) if name in choices), None) if choices else None
    )
    if given is None:
        return None
    return given._replace(unit=given.unit or part_heading(heading, lexicon).unit or split_heading(heading)[1])


def _meaning(parts: tuple[str, ...], choices: Choices, lexicon: Lexicon) -> Meaning:
    return _chosen(parts, choices, lexicon) or meaning_of_parts(parts, lexicon)


def _without_a_needless_unit(column: Column) -> Column:
    is_money = column.key in KEYS and isinstance(KEYS[column.key].kind, Money)
    if (roles.unit_of(column.key) or is_money) and (roles.unit_of(column.key), column.meaning.unit) != ("°C", "°"):
        return column
    return replace(column, meaning=column.meaning._replace(unit=""))


def _fault_of(column: Column) -> str:
    heading, meaning, option = quoted(column.heading), column.meaning, f'--column "{column.heading}='
    if meaning.choices:
        fix = f'Say which with {option}KEY", or {option}{roles.KEEP}" to leave it unread'
        return f"{heading} is ambiguous: it may be {listed([*meaning.choices, 'neither'])}. {fix}."
    is_like_a_key = re.fullmatch(rf"(?:{'|'.join(SECTIONS)})\.[a-z_.]+", column.heading)
    if is_like_a_key and not column.is_chosen and column.heading not in KEYS:
        return unknown_key(key_name(column.heading))
    is_read = (
        column.key != roles.OWN_MASS
        and column.values
        and meaning.unit not in ("", "other")
        and roles.unit_of(column.key)
    )
    if is_read and not takes(column.key, meaning.unit):
        try:
            unit_for(meaning.unit, roles.unit_of(column.key))
        except BadValueError as error:
            return f"{heading} is in {quoted(meaning.unit)}, {error}"
    return ""
