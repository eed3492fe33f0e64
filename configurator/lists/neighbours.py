"""Settling a column whose heading has several readings, by its values and by the columns beside it."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

from configurator.errors import BadValueError
from configurator.lists import roles
from configurator.lists.blanks import is_pending
from configurator.lists.column import Column
from configurator.lists.counts import count_in
from configurator.lists.heading_units import takes, unit_in
from configurator.lists.motor_figures import is_motor_rating
from configurator.quantities.numbers import Mark
from configurator.scenario.kinds import Reading, Value
from configurator.scenario.model import KEYS
from configurator.scenario.reader import Vocabulary
from configurator.vocabulary.lexicon import FILLER, Lexicon

_OF_A_NAMEPLATE = ("driver.speed", "driver.frame", "driver.poles", "require.enclosure", "site.frequency", roles.SUPPLY)
_MOTORS_FACTORS, _MOST_OF_A_MOTOR = (1, 1.1, 1.15), 1.25  # NEMA MG 1
_SUPPLY = re.compile(r"(?i)^\d{3,5} ?V? ?[/-] ?(?:3 ?(?:ph|~)? ?[/-] ?[56]0\b|[56]0 ?Hz)")
_POWER_OR_SPEED = re.compile(r"(?i)\d ?(?:kW|hp|cv|кВт|rpm|r/min|U/min|tr/min|об/мин|m/s|m/min|N·?m)\b")
_MINUTES = re.compile(r"(?i)(?:S2\W*)?\d+ ?min\w*\.?")
_NAME_MACHINES = (roles.DESCRIPTION, "load.application")
_COUNTING, _MOST_ALIKE = (roles.QUANTITY, roles.WORKING), 50
_FALLBACKS = (roles.UNREAD, roles.REMARK, roles.DESCRIPTION, roles.NAME)


class Context(NamedTuple):
    lexicon: Lexicon
    vocabulary: Vocabulary
    mark: Mark

    def value(self, key: str, text: str, unit: str = "") -> Value | None:
        """Returns what a cell is worth under a key, or None if the key cannot take it."""
        try:
            return KEYS[key].kind.read(text, Reading(unit, self.mark, self.vocabulary.words.get(key)))
        except BadValueError:
            return None

    def figures(self, key: str, column: Column) -> list[float]:
        """Returns those of a column's values that are figures under a key. Of "2 x 75" that is the 75."""
        texts = (re.sub(r"^\d+ ?[xх×*] ?", "", text) for text in column.values)
        values = (self.value(key, text, column.meaning.unit) for text in texts)
        return [value for value in values if isinstance(value, float)]


Step = Callable[[Column, Sequence[Column], Context], Column]


def settle(columns: Sequence[Column], context: Context) -> list[Column]:
    """Returns the columns with every reading settled that can be. One that keeps its choices must be asked about."""
    steps: list[Step] = [
        _of_units,
        _at_work,
        _of_counts,
        _of_the_supply,
        _of_starters,
        _of_short_time_ratings,
        _of_figures_in_words,
        _by_its_values,
    ]
    steps += [_of_machines, _only_one_of_its_kind, _whose_power, _whose_factor, _lone_speed, _may_bear_on_it]
    settled = list(columns)
    for step in steps:
        for number, column in enumerate(settled):
            if not column.is_chosen:
                settled[number] = step(column, [other for other in settled if other is not column], context)
    return settled


def _of_units(column: Column, others: Sequence[Column], context: Context) -> Column:
    is_so_headed = column.has("unit") or column.heading.startswith("(column")
    units = [text for text in column.values if unit_in(text, context.lexicon) not in ("", "other")]
    return column.read_as(roles.UNITS) if is_so_headed and 2 * len(units) > len(column.values) else column


def _at_work(column: Column, others: Sequence[Column], context: Context) -> Column:
    """Small whole figures under "Duty" or "Operating" count machines, if those on standby stand beside them."""
    is_beside = any(other.key == roles.STANDBY and abs(other.number - column.number) == 1 for other in others)
    are_counts = all(text.isdecimal() and len(text) < 3 for text in column.values)
    if is_beside and are_counts and column.meaning.terms and column.meaning.terms <= {"duty", "required", "service"}:
        return column.read_as(roles.WORKING, "those on standby stand beside it")
    return column


def _of_counts(column: Column, others: Sequence[Column], context: Context) -> Column:
    """ "No." heads a quantity where its figures are small and repeat, which a running number's do not."""
    if column.key != roles.NAME or column.meaning.terms != {"number"} or any(one.key in _COUNTING for one in others):
        return column
    counts = [count_in(text, context.lexicon) for text in column.values]
    if all(count is not None and count < _MOST_ALIKE for count in counts) and len(set(counts)) < len(counts):
        return column.read_as(roles.QUANTITY, "by its values")
    return column


def _may_bear_on_it(column: Column, others: Sequence[Column], context: Context) -> Column:
    """A heading that is not known is repeated where its values are a yes or a percentage."""
    if column.key != roles.KEEP or column.has("elsewhere", "nameplate", "material", "efficiency", "load factor"):
        return column
    says_yes = any(context.lexicon.meanings("values: flag", text) == ["true"] for text in column.values)
    return column.read_as(roles.UNREAD) if says_yes or column.has("%") else column


def _of_the_supply(column: Column, others: Sequence[Column], context: Context) -> Column:
    """Values such as 460/3/60 are the supply under any heading."""
    if column.key in (roles.KEEP, roles.UNREAD) and any(map(_SUPPLY.search, column.values)):
        return column.read_as(roles.SUPPLY, "by its values")
    return column


def _of_starters(column: Column, others: Sequence[Column], context: Context) -> Column:
    """Values such as "VFD" and "star-delta" are the way of starting under any heading."""
    if column.key not in (roles.KEEP, roles.UNREAD, roles.SUPPLY) or column.has("elsewhere"):
        return column
    words = [text for text in column.values if len(text) > 2 or column.key == roles.SUPPLY]
    starts = [(context.lexicon.settings("driver.start", text) or {}).get("driver.start") for text in words]
    if 2 * sum(map(bool, starts)) > len(column.values) and set(starts) - {None, "direct"}:
        return column.read_as("driver.start", "by its values")
    return column


def _of_short_time_ratings(column: Column, others: Sequence[Column], context: Context) -> Column:
    """A duty of "60 min" is how long a crane's motor may run at a time, and not the hours of a day."""
    are_minutes = bool(column.values) and all(_MINUTES.fullmatch(text) for text in column.values)
    return column.read_as(roles.UNREAD, "it is a motor's rating") if column.has("duty") and are_minutes else column


def _of_figures_in_words(column: Column, others: Sequence[Column], context: Context) -> Column:
    """Values such as "4 kW, 32 rpm, VSD" are searched for their figures."""
    if column.key not in (roles.KEEP, roles.NAME, roles.DETAIL, roles.FEATURES):
        return column
    with_figures = sum(len(_POWER_OR_SPEED.findall(text)) > 1 for text in column.values)
    return column.read_as(roles.SIZE, "by its values") if 2 * with_figures > len(column.values) else column


def _of_machines(column: Column, others: Sequence[Column], context: Context) -> Column:
    """Where no heading is known to name the machines, a column that mostly does is the description."""
    if column.key not in (roles.KEEP, roles.UNREAD) or any(other.key in _NAME_MACHINES for other in others):
        return column
    if column.has("elsewhere", "material", "unrelated"):
        return column
    named = sum(_names_a_machine(text, context) for text in column.values)
    return column.read_as(roles.DESCRIPTION, "by its values") if 2 * named > len(column.values) else column


def _names_a_machine(text: str, context: Context) -> bool:
    meanings = {piece.meaning for piece in context.lexicon.pieces("machines", text)} - {"", FILLER, "towards"}
    return bool(meanings or context.value("load.application", text.split()[-1]))


def _by_its_values(column: Column, others: Sequence[Column], context: Context) -> Column:
    """The choice that reads most of the values. Bare figures that several choices take leave the question open."""
    if not (choices := column.meaning.choices):
        return column
    if not column.values:
        return column.read_as(roles.KEEP)
    unit = column.meaning.unit
    keys = [key for key in choices if key not in _FALLBACKS and (not unit or takes(key, unit))]
    counts = {key: sum(_reads(key, text, unit, context) for text in column.values) for key in keys}
    likely = [key for key in keys if 2 * counts[key] >= len(column.values)]
    are_bare = all(re.fullmatch(r"[\d.,]+", text) for text in column.values)
    if likely == ["load.duty_cycle"] and are_bare and not unit:
        likely.append(roles.WORKING)  # as under "In service"
    if len(likely) > 1 and are_bare:
        return replace(column, meaning=column.meaning._replace(choices=tuple(likely)))
    if likely:
        return column.read_as(max(likely, key=lambda key: counts[key]), "by its values")
    may_be_words = len(column.values) > 1 or choices[-1] == roles.DESCRIPTION
    is_of_words = may_be_words and not all(_should_be_a_figure(text, context) for text in column.values)
    if keys and roles.is_figure(keys[0]) and not is_of_words:
        return column.read_as(keys[0])  # under which its rows are refused
    return column.read_as(choices[-1] if choices[-1] in _FALLBACKS or not keys else keys[-1])


def _should_be_a_figure(text: str, context: Context) -> bool:
    return text[0] in "0123456789=" or is_pending(text, context.lexicon)


def _reads(key: str, text: str, unit: str, context: Context) -> bool:
    if key == roles.STANDBY:
        return count_in(text, context.lexicon) is not None and not text.isdigit()
    if key == roles.FEATURES:
        return context.lexicon.settings("driver.start", text) is not None
    return context.value(key, text, unit) is not None or bool(context.lexicon.settings(key, text))


def _only_one_of_its_kind(column: Column, others: Sequence[Column], context: Context) -> Column:
    """A heading such as "Rake speed (rpm)" is the figure that the list needs, if no other column gives that."""
    guess = column.meaning.guess
    kind = roles.SPEEDS if guess in roles.SPEEDS else roles.SIZES_OF_LOAD if guess in roles.SIZES_OF_LOAD else (guess,)
    if not guess or not (column.meaning.unit or not roles.unit_of(guess)):
        return column
    if any(other.key in kind or other.meaning.guess == guess for other in others):
        return column
    return column.read_as(guess, "no other column gives that", "is read although a word of its heading is not known")


def _whose_power(column: Column, others: Sequence[Column], context: Context) -> Column:
    if roles.POWER not in (column.key, column.meaning.guess):
        return column
    keys, powers_kw = {other.key for other in others}, context.figures("load.power", column)
    are_ratings = bool(powers_kw) and sum(map(is_motor_rating, powers_kw)) >= 0.8 * len(powers_kw)
    if column.key != roles.POWER:  # its heading has a word that is not known
        if are_ratings and len(powers_kw) > 2 and "driver.power" not in keys:
            return column.read_as("driver.power", "its values are motors' ratings", "is taken for the motor's rating")
        return column
    if "driver.power" in keys:
        return column.read_as("load.power", "another column is the motor's")
    if are_ratings and keys & {*roles.LOADS, "load.capacity", "mass", roles.TOTAL_POWER}:
        return column.read_as("driver.power", "its values are motors' ratings, and another column gives the load")
    is_named_so = not column.has("power") or column.has("drive", "gear")  # "kW", "HP", "Rating" or "Drive power"
    has_nameplate = any(other.key in _OF_A_NAMEPLATE or other.has("nameplate") for other in others)
    if are_ratings and (is_named_so or has_nameplate):
        return column.read_as("driver.power", "its values are motors' ratings", "is taken for the motor's rating")
    return column.read_as("load.power", say="is taken for the load, which is harsher than a motor of that rating")


def _whose_factor(column: Column, others: Sequence[Column], context: Context) -> Column:
    names_machines = any(other.key in _NAME_MACHINES for other in others)
    if column.has("safety factor") and column.key == "require.min_service_factor" and not names_machines:
        return column.read_as("load.service_factor", "no column names the machine")
    if column.key == "load factor":
        is_share = all(value <= 1 for value in context.figures("load.friction", column)) or column.has("%")
        choices = () if is_share else ("load.service_factor", "load.duty_cycle")
        return replace(column.read_as(roles.KEEP), meaning=column.meaning._replace(key=roles.KEEP, choices=choices))
    if column.key != "load.service_factor" or column.has("gear", "agma") or not column.has("service factor"):
        return column
    factors = context.figures(column.key, column)
    motors = [one for one in others if one.key in (*_OF_A_NAMEPLATE, "driver.power") or one.has("nameplate")]
    if factors and motors and all(factor in _MOTORS_FACTORS for factor in factors) and 1.15 in factors:
        return column.read_as(roles.UNREAD, "among a motor's figures it is the motor's")
    is_among_them = any(abs(one.number - column.number) == 1 for one in motors)
    if factors and is_among_them and names_machines and max(factors) <= _MOST_OF_A_MOTOR:
        return column.read_as("require.min_service_factor", "it may be the motor's, so it does not lower the maker's")
    return column


def _lone_speed(column: Column, others: Sequence[Column], context: Context) -> Column:
    """A least or a highest speed with no other beside it is the speed."""
    has_other = any(other.key in roles.SPEEDS for other in others)
    if column.key in (roles.LEAST_SPEED, roles.TOP_SPEED) and not has_other:
        return column.read_as("load.linear_speed" if column.has("m/s") else roles.SPEED, "there is no other speed")
    return column
