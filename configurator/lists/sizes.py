"""Figures in free text, such as a description or a size: "B800, L=45 m, 14 m lift, 250 t/h"."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from configurator.lists import roles
from configurator.lists.heading_units import takes, term_of, unit_in
from configurator.lists.headings import Meaning, meaning_of_parts
from configurator.lists.motor_figures import is_motor_rating
from configurator.lists.remarks import is_negated
from configurator.lists.row_reading import Cell, RowReading
from configurator.scenario.model import KEYS
from configurator.vocabulary.lexicon import Lexicon

_CLAUSE_ENDS = re.compile(r"[;\n，；、()（）]|,\s|,(?=\D)|\s[-–]\s")
# A figure that stands alone, and not in a range, a product or a code; then the word after it.
_FIGURE = re.compile(
    r"(?<![\d.,/~–×x-])(?<!\d:)(?<![A-Za-z])(-?\d+(?:[.,]\d+)*)(?! ?[-–~×x/] ?\d|[.,]?\d) ?([^\s\d=:：]*)"
)
# The letters of drawings, in Latin and in Cyrillic.
_SYMBOLS = {"H": "load.lift", "Н": "load.lift", "L": "load.length"}
_LEAST_FACTOR = "require.min_service_factor"
_ONLY_HARSHER = (_LEAST_FACTOR, "site.ambient")
_LIFTS = ("load.lift", "height", "elevation")
_OF_A_CONVEYOR = ("load.lift", "load.length", "load.linear_speed", "load.drum_diameter", "load.capacity")


def figures_in_prose(row: RowReading, cells: Sequence[Cell]) -> list[Cell]:
    """Returns, as cells of their own, the figures in a row's prose that it needs and that no column gives."""
    found: list[Cell] = []
    for cell in cells:
        if cell.column.key not in (roles.SIZE, roles.DESCRIPTION, "load.application", roles.REMARK):
            continue
        for meaning, figure in _figures(cell.text, row.context.lexicon):
            key = _key_for(meaning, figure, row)
            if cell.column.key == roles.REMARK and key not in ("load.lift", *roles.SPEEDS, *_ONLY_HARSHER):
                continue  # a remark's power may be that of another case
            if _is_needed(key, {one.column.key for one in cells}, row):
                unit = roles.unit_of(key) and meaning.unit  # the "min" of "SF 2.0 min" is none
                column = replace(cell.column, meaning=Meaning(key, unit, terms=meaning.terms))
                found.append(Cell(column, f"{figure} {unit}".strip(), unit))
    if not any(cell.column.key == "load.drum_diameter" for cell in (*cells, *found)):
        found = [cell for cell in found if cell.column.key != "load.linear_speed"]
    for cell in found:
        row.say(f"{cell} is read as {cell.column.key}.")
    return found


def _figures(text: str, lexicon: Lexicon) -> Iterator[tuple[Meaning, str]]:
    """Yields each figure, with what the words beside it would mean as a heading."""
    for clause in _CLAUSE_ENDS.split(text):
        figures = list(_FIGURE.finditer(clause))
        for number, figure in enumerate(figures):
            unit = unit_in(figure[2].rstrip("."), lexicon)
            before = clause[figures[number - 1].end() if number else 0 : figure.start()].strip(" =:：")
            after = clause[figure.end() if unit else figure.end(1) :] if figure is figures[-1] else ""
            if unit != "other" and not is_negated(f"{before} {after}", lexicon):
                yield _meaning_beside(before, after, unit, lexicon), figure[1]


def _meaning_beside(before: str, after: str, unit: str, lexicon: Lexicon) -> Meaning:
    symbol = before.split()[-1] if before else ""
    if symbol in _SYMBOLS and term_of(unit) == "m":
        return Meaning(_SYMBOLS[symbol], unit)
    beside = (f"{symbol} {after}" if symbol and after else "", after, " ".join(before.split()[-3:]), symbol)
    for words in (*filter(str.strip, beside), ""):
        if words and lexicon.meanings("headings", words) is None:
            continue
        meaning = meaning_of_parts((f"{words} ({unit})" if unit else words,), lexicon)
        if meaning.key != roles.KEEP:
            return meaning._replace(unit=unit)
    return Meaning()


def _key_for(meaning: Meaning, figure: str, row: RowReading) -> str:
    """Without a unit only a ratio is read, and a drum's diameter that can be in nothing but mm."""
    if meaning.key in ("load.service_factor", _LEAST_FACTOR) and "service factor" in meaning.terms:
        return _LEAST_FACTOR if row.context.value(_LEAST_FACTOR, figure) else roles.KEEP
    if meaning.key == "site.ambient":
        degrees = row.context.value(meaning.key, figure, meaning.unit)
        is_harsher = isinstance(degrees, float) and degrees > float(str(KEYS[meaning.key].default))
        return meaning.key if is_harsher else roles.KEEP
    if not meaning.unit:
        is_in_mm = meaning.key == "load.drum_diameter" and figure.isdecimal() and int(figure) >= 100
        return meaning.key if is_in_mm or meaning.key == "load.ratio" else roles.KEEP
    if meaning.key in _LIFTS:
        return "load.lift"
    if meaning.key == roles.POWER:
        power_kw = row.context.value("load.power", figure, meaning.unit)
        return "driver.power" if isinstance(power_kw, float) and is_motor_rating(power_kw) else "load.power"
    return meaning.key if takes(meaning.key, meaning.unit) else roles.KEEP


def _is_needed(key: str, of_columns: set[str], row: RowReading) -> bool:
    def is_given(*keys: str) -> bool:
        return row.has(*keys) or not of_columns.isdisjoint(keys)

    if key in _ONLY_HARSHER:
        return True
    if is_given(key) or (key in _OF_A_CONVEYOR and not (row.application and row.conveys)):
        return False
    if key == "load.lift":
        return not is_given("load.incline", *_LIFTS)
    if key in ("load.length", "load.capacity", "load.power", "load.torque", "driver.power"):
        return not is_given(*roles.SIZES_OF_LOAD)
    if key == "load.drum_diameter":
        return not is_given("load.speed", "load.ratio", roles.SPEED, "diameter")
    return key in (*roles.SPEEDS, "driver.speed") and not is_given(*roles.SPEEDS)
