"""What a list says in prose: a row's remarks, and the notes and titles that hold for every row."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from configurator.errors import quoted
from configurator.files.grid import Row
from configurator.lists import roles
from configurator.lists.heading_units import term_of, unit_in
from configurator.lists.plain_cells import enter
from configurator.lists.row_reading import Cell, RowReading
from configurator.quantities.units import convert, find_unit, known_unit
from configurator.scenario.model import KEYS
from configurator.vocabulary.lexicon import Lexicon, settings_of, values_table

_CLAUSE_ENDS = re.compile(r"[;\n|，；。、()（）]|[,.]\s|\s[-–]\s")
# What a remark may ask for. Each adds to the package or narrows the choice.
_ASKED_BY_A_WORD = ("require.backstop", "require.brake")
_ASKED_BY_A_CLAUSE = (*_ASKED_BY_A_WORD, "load.reversing", "require.output", "driver.start")
_FIGURE_AND_UNIT = re.compile(
    r"(?i)(?<![\d.,])(-?\d{1,3}(?:[., ]\d{3})+|-?\d+(?:[.,]\d+)?) ?([°º] ?\w|deg\.? ?\w|℃|[^\W\d]+)"
)
_SITE_TERMS = {"site.ambient": ("ambient", "temperature"), "site.altitude": ("altitude", "elevation")}
_LONGEST_REMARK = 300


class ForEveryRow(NamedTuple):
    values: dict[str, str]  # by key, for the rows that do not state it
    cautions: dict[str, str]  # by the key that each is about, or else by the note's place
    numbered: dict[str, str]  # the notes that have a number, by that
    legend: dict[str, str]  # the list's own abbreviations for ways of starting, such as FC, and what each stands for


def topics_in(text: str, lexicon: Lexicon) -> set[str]:
    """Returns what a text speaks of that bears on a drive."""
    topics = {piece.meaning for piece in lexicon.pieces("remarks", text)}
    settings = [
        piece.meaning for piece in lexicon.pieces(values_table("driver.start"), text) if len("".join(piece.words)) > 1
    ]
    topics |= {setting.partition("=")[0] for setting in settings if "=" in setting and "=direct" not in setting}
    topics |= {piece.meaning for piece in lexicon.pieces("marks", text) if piece.meaning == "pending"}
    return topics - {""}


def read_remark(row: RowReading, cell: Cell) -> None:
    """Does what a remark plainly asks for, and repeats it. A size is repeated only if it bears on the drive."""
    lexicon = row.context.lexicon
    topics = topics_in(cell.text, lexicon)
    if not topics and cell.column.key != roles.REMARK:
        return
    asked: dict[str, str] = {}
    for clause in _CLAUSE_ENDS.split(cell.text):
        asked |= _asked_by(clause, lexicon)
        if "downhill" in topics_in(clause, lexicon) and row.conveys and not is_negated(clause, lexicon):
            row.refuse(f"{cell} speaks of a conveyor that can drive its motor, which is not covered.")
    for key in (key for key in _ASKED_BY_A_WORD if key in asked and key in row.cells):
        if row.value_of(key, row.entries.get(key) or row.entry_of(cell)) is False:
            row.refuse(f"{cell} asks for what {row.cells[key]} denies. Correct one.")
    asked = {key: value for key, value in asked.items() if key not in row.entries}
    if "driver.brake_torque" in row.entries:
        asked.pop("require.brake", None)
    if "hazardous area" in topics and not is_negated(cell.text, lexicon) and not row.has("site.hazardous_area"):
        asked["site.hazardous_area"] = shortened(cell.text)
    enter(row, asked, cell)
    done = "it is not read, so see that the package suits it" if topics else "it is not read"
    done = f"it gives {', '.join(asked)}" if asked else done
    row.say(f'{quoted(cell.column.heading)} says "{shortened(cell.text)}": {done}.')


def _asked_by(clause: str, lexicon: Lexicon) -> dict[str, str]:
    """A brake or a backstop is asked for by its word; anything else only by a clause that says no more."""
    if len(re.sub(r"[^A-Za-z]", "", clause)) < 3 and clause.isascii():
        return {}  # SS may be a soft starter or stainless steel
    settings = settings_of(lexicon.meanings(values_table("driver.start"), clause) or []) or {}
    asked = {key: value for key, value in settings.items() if key in _ASKED_BY_A_CLAUSE and value != "direct"}
    if not is_negated(clause, lexicon):
        asked |= dict.fromkeys(sorted(topics_in(clause, lexicon).intersection(_ASKED_BY_A_WORD)), "true")
    return asked


def with_its_note(cell: Cell, for_all: ForEveryRow) -> Cell:
    """Returns a remark such as "See note 2" with that note's text, and a starter as the list's legend spells it out."""
    if cell.column.key in ("driver.start", roles.FEATURES):
        return cell._replace(text=re.sub(r"[\w/]+", lambda word: for_all.legend.get(word[0], word[0]), cell.text))
    number = re.fullmatch(r"(?i)(?:\w+\.? ){0,2}(?:not[ea]|anm\.?|прим\.?) ?(\d+)\.?", cell.text)
    if cell.column.key != roles.REMARK or number is None or number[1] not in for_all.numbered:
        return cell
    return cell._replace(text=f"{cell.text}; {for_all.numbered[number[1]]}")


def read_description(row: RowReading, cell: Cell) -> None:
    """A description names a machine, so only what it says beyond that is a remark."""
    topics = topics_in(cell.text, row.context.lexicon)
    if "load.reversing" in topics and not is_negated(cell.text, row.context.lexicon) and row.conveys:
        if not row.has("load.reversing"):
            enter(row, {"load.reversing": "true"}, cell)
            row.say(f"{cell} is taken to reverse.")
    elif topics & {"hazardous area", "downhill", "require.backstop", "require.brake", "driver.start"}:
        read_remark(row, cell)


def read_notes(notes: Iterable[Row], beside: Iterable[Row], lexicon: Lexicon) -> ForEveryRow:
    """Returns what the titles and notes say of the site, and those of them that bear on the drives.

    `beside` are the rows of other sheets, of which only the site's figures count.
    """
    notes = list(notes)
    found: dict[str, list[tuple[float, str]]] = {}
    for row in (*notes, *beside):
        for key, value in _site_figures(" ".join(row.cells), lexicon):
            where = f"Row {row.place.line}" if row in notes else "Another sheet"
            found.setdefault(key, []).append((value, where))
    values, cautions = {}, {}
    for key, figures in found.items():
        (value, where), unit = max(figures), KEYS[key].kind.unit
        if key == "site.frequency" and min(figures)[0] != value:
            cautions[key] = "The list speaks of both 50 and 60 Hz; state site.frequency."
        elif value > float(str(KEYS[key].default or 0)):  # a milder figure may be a mean, or a winter's
            values[key] = f"{value:.6g} {unit}"
            cautions[key] = f"{where} gives {key} as {value:.4g} {unit}, which is taken."
    voltages = {volts for row in notes for volts in re.findall(r"(?<![\d./])(\d{3}) ?[VВ]\b", " ".join(row.cells))}
    if len(voltages) == 1:
        values["site.voltage"] = f"{voltages.pop()} V"
    numbered = {}
    for row in notes:
        text = " ".join(filter(None, row.cells))
        if note := re.match(r"(?:\w+:? )?(\d+)[.):]?-? +(\D.*)", text):
            numbered[note[1]] = note[2]
        if topics_in(text, lexicon) - {"pending", "require.mounting", "require.layout"} and _is_prose(row):
            cautions[str(row.place)] = f'Row {row.place.line} says "{shortened(text)}"; see that the package suits it.'
    return ForEveryRow(values, cautions, numbered, _legend(notes, lexicon))


def _legend(notes: Iterable[Row], lexicon: Lexicon) -> dict[str, str]:
    pairs = (pair for row in notes for pair in re.findall(r"(\w[\w/]{1,5}) ?= ?([^;,.=]+)", " ".join(row.cells)))
    return {short: words for short, words in pairs if "driver.start" in topics_in(words, lexicon)}


def _is_prose(row: Row) -> bool:
    """A total's figures are no remark."""
    return not any(re.fullmatch(r"[\d.,]+", cell) for cell in row.cells[1:])


def _site_figures(text: str, lexicon: Lexicon) -> Iterator[tuple[str, float]]:
    for frequency in re.findall(r"(?i)(?<!\d)([56]0) ?(?:Hz|Гц)|\d{3} ?V? ?[/-] ?3 ?(?:ph)? ?[/-] ?([56]0)\b", text):
        yield "site.frequency", float("".join(frequency))
    for factor in re.finditer(r"(?<![\d.,])[1-4][.,]\d\d?(?![\d%])", text):
        words = _CLAUSE_ENDS.split(text[: factor.start()].rstrip(". "))[-1][-40:]
        terms = {piece.meaning for piece in lexicon.pieces("headings", words)}
        if "service factor" in terms and "motor" not in terms:
            yield "require.min_service_factor", float(factor[0].replace(",", "."))
    for figure in _FIGURE_AND_UNIT.finditer(text):
        unit = unit_in(figure[2], lexicon)
        key = {"°C": "site.ambient", "m": "site.altitude"}.get(term_of(unit))
        before = _CLAUSE_ENDS.split(text[: figure.start()].rstrip(". ("))[-1]
        nearby = f"{before[-50:]} {text[figure.start() : figure.end() + 12]}"
        terms = {piece.meaning for piece in lexicon.pieces("headings", nearby)}
        if key and (source := find_unit(unit)) and terms & set(_SITE_TERMS[key]) and "material" not in terms:
            digits = re.sub(r"[., ](?=\d{3}(?!\d))", "", figure[1]).replace(",", ".")
            yield key, convert(float(digits), source, known_unit(KEYS[key].kind.unit))


def is_negated(text: str, lexicon: Lexicon) -> bool:
    """Returns whether a text has a word such as "no", "future" or "optional"."""
    pieces = lexicon.pieces(values_table("driver.start"), text)
    beyond_settings = " ".join(word for piece in pieces if "=" not in piece.meaning for word in piece.words)
    return any(piece.meaning == "negation" for piece in lexicon.pieces("marks", beyond_settings))


def shortened(text: str) -> str:
    """Returns a text on one line, and no longer than a remark may be."""
    text = " ".join("".join(letter if letter.isprintable() else " " for letter in text).split())
    return text if len(text) <= _LONGEST_REMARK else f"{text[:_LONGEST_REMARK]}..."
