"""Cells whose column says which key they are: figures in the trade's shorthand, and words in any language."""

import math
import re

from configurator.lists import roles
from configurator.lists.heading_units import term_of, unit_in
from configurator.lists.motor_figures import is_motor_rating
from configurator.lists.row_reading import Cell, RowReading
from configurator.scenario.draft import KeyText
from configurator.scenario.kinds import Flag, Word
from configurator.scenario.model import KEYS
from configurator.vocabulary.lexicon import Lexicon, settings_of, values_table

_FIGURE = r"[-+−]?\d[\d.,]*"
_RANGE = re.compile(rf"(?i)({_FIGURE}) ?([^\d\s]{{0,3}}?) ?(?:to|bis|a|à|[-–~～…÷/]|\.\.+) ?({_FIGURE}) ?(\D*)")
_COUNT_FIRST = re.compile(r"(?i)(?:([1-9]\d?) ?[xх×*]|\(([1-9])\)) ?(\d.*)")
_COUNT_LAST = re.compile(r"(?i)(\d[\d.,]*\D*?) ?[xх×*] ?([1-8])")
_MOST_DRIVES = 8  # on one machine, where a figure may be a count or a power
_COUNTED = ("load.power", "load.torque", "driver.power")
_ONE_FIGURE_BY_A_STROKE = ("load.power", "load.torque", "driver.power", "load.lifted_mass")  # as 75/90 kW is not
_NEED_THEIR_UNIT = (*roles.LOADS, "driver.power", "load.linear_speed", "load.radial_force")
_HARSHEST_WORDS = {"load.duty_cycle": "running all the time", "load.hours_per_day": "24 hours a day"}


def in_known_units(text: str, lexicon: Lexicon) -> str:
    """Returns a figure with its unit as the program spells it."""
    figure = re.fullmatch(r"(.*?\d) ?([^\d\s.,].*)", text)
    unit = unit_in(figure[2], lexicon) if figure else ""
    return f"{figure[1]} {unit}" if figure and unit not in ("", "other", figure[2]) else text


def unit_term(row: RowReading, cell: Cell) -> str:
    """Returns the kind of a cell's unit as a term, such as kg; "other"; or nothing if it has none."""
    own = re.sub(r"^.*?\d[\d.,\s]*", "", cell.text) if re.search(r"\d", cell.text) else ""
    unit = unit_in(own, row.context.lexicon) or cell.unit
    return "other" if unit == "other" else term_of(unit)


def figure_in(row: RowReading, key: str, cell: Cell) -> float:
    """Returns a cell's number as a key would read it, or NaN."""
    value = row.value_of(key, row.entry_of(cell, in_known_units(cell.text, row.context.lexicon)))
    return value if isinstance(value, float) else math.nan


def read_plain(row: RowReading, key: str, cell: Cell) -> None:
    """Enters a cell under a key. What cannot be read is entered as it is, so that the scenario's reader refuses it."""
    kind = KEYS[key].kind
    if isinstance(kind, Flag):
        _read_flag(row, key, cell)
    elif isinstance(kind, Word):
        _read_word(row, key, cell)
    elif roles.is_figure(key):
        _read_figure(row, key, cell)
    elif key != "site.hazardous_area" or row.context.lexicon.meanings("values: hazard", cell.text) != ["none"]:
        row.put(key, cell)


def read_features(row: RowReading, cell: Cell, *, must_be_known: bool) -> None:
    """Enters what a cell such as "Shaft mounted, VFD" says. Words beside those are repeated, or else refuse the row."""
    pieces = row.context.lexicon.pieces(values_table("driver.start"), cell.text)
    is_negated = any(piece.meaning == "negation" for piece in row.context.lexicon.pieces("marks", cell.text))
    settings = None if is_negated else settings_of([piece.meaning for piece in pieces if "=" in piece.meaning])
    enter(row, settings or {}, cell)
    if settings is None or not pieces or not all(piece.meaning for piece in pieces):
        has_a_known_word = any(piece.meaning and len("".join(piece.words)) > 2 for piece in pieces)
        if must_be_known and not (settings or (settings is not None and has_a_known_word)):
            row.put("driver.start", cell)
        else:
            row.say(f"{cell} is {'read only in part' if settings else 'not read'}.")


def read_setting(row: RowReading, cell: Cell) -> None:
    """Enters the setting that a column such as "VFD" stands for, if its cell says yes."""
    key, _, value = cell.column.key.partition("=")
    answer = row.context.lexicon.meanings("values: flag", cell.text)
    if answer == ["true"]:
        enter(row, {key: value}, cell)
    elif answer != ["false"]:
        read_features(row, cell, must_be_known=True)


def enter(row: RowReading, settings: dict[str, str], cell: Cell) -> None:
    """Enters keys and values that the vocabulary gives for a cell."""
    for key, value in settings.items():
        row.put(key, cell, KeyText(value, row.place, mark="point"))


def _read_flag(row: RowReading, key: str, cell: Cell) -> None:
    answer = row.context.lexicon.meanings("values: flag", cell.text)
    if answer is not None and len(answer) == 1:
        enter(row, {key: answer[0]}, cell)
    elif key == "require.brake" and re.fullmatch(r"(?i)(?:[AD]C ?)?\d+ ?V(?: ?[AD]C)?", cell.text):  # that of its coil
        enter(row, {key: "true"}, cell)
    elif key == "require.brake" and (share := re.fullmatch(r"(\d{2,3}) ?%", cell.text)):
        row.say(f"{cell} asks for a brake, which has at least the usual factor on the load's torque.")
        is_above_usual = int(share[1]) / 100 > float(str(KEYS["require.brake_factor"].default))
        enter(row, {key: "true"} | ({"require.brake_factor": str(int(share[1]) / 100)} if is_above_usual else {}), cell)
    elif key == "require.brake" and term_of(re.sub(r"^[\d.,\s]+", "", cell.text)) == "N·m":
        row.put("driver.brake_torque", cell)
    else:
        row.put(key, cell)


def _read_word(row: RowReading, key: str, cell: Cell) -> None:
    settings = row.context.lexicon.settings(key, cell.text)
    if settings:
        enter(row, settings, cell)
    elif row.value_of(key, row.entry_of(cell)) is not None:
        row.put(key, cell)
    elif key == "site.location":
        row.say(f"{cell} is not confined, hall or open; confined is taken, the harshest.")
        enter(row, {key: "confined"}, cell)
    elif key == "driver.start":
        read_features(row, cell, must_be_known=True)
    else:
        row.put(key, cell)


def _read_figure(row: RowReading, key: str, cell: Cell) -> None:
    text = in_known_units(cell.text, row.context.lexicon)
    if "GD²" in cell.column.meaning.terms or "WK²" in cell.column.meaning.terms:
        text = f"{'GD²' if cell.column.has('GD²') else 'WK²'} {text}"
    entry = row.entry_of(cell, text)
    if row.value_of(key, entry) is None:
        entry = _in_shorthand(row, key, cell, entry) or entry
    elif key in _NEED_THEIR_UNIT and not cell.unit and text[-1].isdigit() and cell.column.heading not in KEYS:
        row.say(f"{cell} names no unit, and is read in {roles.unit_of(key)}.")
    row.put(key, cell, entry)


def _in_shorthand(row: RowReading, key: str, cell: Cell, entry: KeyText) -> KeyText | None:
    """Returns the entry that a text stands for which a scenario would refuse, or None if it has no one reading."""
    text = entry.text
    if value := (row.context.lexicon.settings(key, cell.text) or {}).get(key):
        row.say(f"{cell} is taken as {_HARSHEST_WORDS.get(key, value)}.")
        return KeyText(value, row.place, mark="point")
    if key in _COUNTED and (several := _count_and_each(row, entry)):
        return _each_of_several(row, key, cell, *several)
    if key == "load.ratio" and (turned := re.fullmatch(r"(?:i ?= ?)?0?1 ?[:/] ?(\d[\d.,]*)(?::00)?", text)):
        row.say(f"{cell} is taken as a reduction.")
        return entry._replace(text=turned[1])
    if key == "load.falls" and (reeving := re.fullmatch(r"(\d\d?) ?[/:] ?([124])", text)):
        enter(row, {"load.rope_ends": reeving[2]}, cell)
        return entry._replace(text=reeving[1])
    return _of_a_range(row, key, cell, entry)


def _count_and_each(row: RowReading, entry: KeyText) -> tuple[int, KeyText] | None:
    """Reads "2 x 15", "15 x 2", "(2) 15" and "15+15". Of two small figures, the one that is a motor's is the power."""

    def is_rating(text: str) -> bool:
        power_kw = row.value_of("driver.power", entry._replace(text=text))
        return isinstance(power_kw, float) and is_motor_rating(power_kw)

    first, last = _COUNT_FIRST.fullmatch(entry.text), _COUNT_LAST.fullmatch(entry.text)
    if last and (not first or int(last[1]) > _MOST_DRIVES or (is_rating(last[1]) and not is_rating(last[2]))):
        return int(last[2]), entry._replace(text=last[1])
    if first:
        return int(first[1] or first[2]), entry._replace(text=first[3])
    summed = [text.strip() for text in entry.text.split("+")]
    return (len(summed), entry._replace(text=summed[0])) if len(summed) > 1 and len(set(summed)) == 1 else None


def _each_of_several(row: RowReading, key: str, cell: Cell, count: int, each: KeyText) -> KeyText | None:
    if not isinstance(value := row.value_of(key, each), float):
        return None
    if count > 1:
        enter(row, {"driver.count": str(count)}, cell)
    if key == "driver.power":
        return each
    return KeyText(f"{count * value:.6g} {roles.unit_of(key)}", row.place, mark="point")


def _of_a_range(row: RowReading, key: str, cell: Cell, entry: KeyText) -> KeyText | None:
    """Two speeds are a range to cover. Of two other figures the greater counts, where that is the harsher."""
    if (ends := _RANGE.fullmatch(entry.text)) is None or ("/" in entry.text and key in _ONE_FIGURE_BY_A_STROKE):
        return None
    unit = unit_in(ends[4], row.context.lexicon) or ends[4]
    both = [entry._replace(text=f"{figure} {unit}".strip()) for figure in (ends[1], ends[3])]
    values = [row.value_of(key, one) for one in both]
    if not (isinstance(values[0], float) and isinstance(values[1], float)):
        return None
    if key in ("load.speed", "load.linear_speed"):
        row.say(f"{cell} is taken as a range, on an inverter.")
        low, high = sorted((values[0], values[1]))
        return KeyText(f"{low:.6g} to {high:.6g} {roles.unit_of(key)}", row.place, mark="point")
    if key not in roles.HARSHER_IF_MORE:
        return None
    row.say(f"Of {cell} the greater figure is taken.")
    return both[values[1] > values[0]]
