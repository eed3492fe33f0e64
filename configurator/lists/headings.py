"""What a column heading of an equipment list means."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from configurator.lists.heading_words import (
    AMBIGUOUS,
    BY_UNIT,
    GROUPS,
    IN_GROUP,
    KEEP,
    LENIENT,
    OF_ANY_PART,
    PLAIN,
    PROSE,
    QUANTITY,
    WEAK,
)
from configurator.quantities.quantity import split_heading
from configurator.quantities.units import find_unit
from configurator.scenario.kinds import Number, folded
from configurator.scenario.model import KEYS

_BEARS_ON_THE_ANSWER = re.compile(
    r"(?i)power|torque|speed|rpm|ratio|temp|ambient|altitude|start|hours|hrs|duty|factor|load|revers|brake|radial|axial"
    r"|thrust|overhung|inertia|shaft|class|peak|mount|inclin|capacity|lift|vfd|vsd|inverter|backstop|shock|pull|tension"
    r"|hazard|atex|qty|quantity|drives|standby|hp\b|kw\b"
)
_UNIT_WORDS = 5
_SAYS_NOTHING = ("", "no", "nos", "ea", "pcs", "text", "unit", "units", "yn", "yesno", "value", "1")
_WIDE_BRACKETS = str.maketrans("（）［］", "()[]")


class Meaning(NamedTuple):
    key: str = KEEP
    unit: str = ""
    weak: bool = False
    prose: bool = False
    choices: tuple[str, ...] = ()  # where the heading is ambiguous
    names: bool = False  # its cell also names a drive that has no tag


def split_unit(heading: str) -> tuple[str, str]:
    """Returns a heading's words and its unit, whether that is in brackets or makes up the last words.

    >>> split_unit("Output RPM"), split_unit("Power (kW) absorbed"), split_unit("belt_speed_m_s"), split_unit("Tag No.")
    (('Output', 'RPM'), ('Power absorbed', 'kW'), ('belt_speed', 'm/s'), ('Tag No.', ''))
    """
    heading = " ".join(heading[:200].translate(_WIDE_BRACKETS).split())
    for bracket in list(re.finditer(r"[\[(]([^\[\]()]*)[\])]", heading))[::-1]:
        if find_unit(bracket[1]):
            return " ".join(f"{heading[: bracket.start()]} {heading[bracket.end() :]}".split()), bracket[1].strip()
    for gap in list(re.finditer(r"[\s,_/]+", heading))[-_UNIT_WORDS:]:
        words, tail = heading[: gap.start()], heading[gap.end() :]
        for unit in (tail.replace("_", " "), tail.replace("_", "/")):
            if words and find_unit(unit):
                return re.sub(r"[\s,_]+in$", "", words), unit
    return split_heading(heading)


def group_of(heading: str) -> str | None:
    """Returns the part of the drive that a heading over several columns names, if it names one."""
    return GROUPS.get(re.sub("(data|details)$", "", folded(split_unit(heading)[0])))


def meaning_of(heading: str) -> Meaning:
    """Returns the key and unit that a heading stands for, or the choices if it is ambiguous."""
    if folded(heading) in ("bhp", "bkw"):
        return Meaning("load.power", folded(heading)[1:])
    for words, unit in _readings(heading):
        word, measure = folded(words), find_unit(unit)
        if measure and word not in BY_UNIT and word not in PLAIN and GROUPS.get(word) in ("driver", "load"):
            word = "input" if word.endswith("input") else "driver" if GROUPS[word] == "driver" else "output"
        if measure and measure.kind in BY_UNIT.get(word, ()):
            return Meaning(BY_UNIT[word][measure.kind], unit, weak=word in WEAK)
        if word in AMBIGUOUS:
            return Meaning(unit=unit, choices=AMBIGUOUS[word])
        if key := WEAK.get(word) or PLAIN.get(word):
            return Meaning(key, unit, weak=word in WEAK, prose=word in PROSE or key in LENIENT)
    return Meaning(unit=split_unit(heading)[1])


def _readings(heading: str) -> Iterator[tuple[str, str]]:
    """Yields the ways to part a heading into words and unit, the likeliest first."""
    words, unit = split_unit(heading)
    if not heading.rstrip().endswith((")", "]", "%")):
        yield heading, ""
    if unit and not find_unit(unit):
        yield f"{unit} {words}", ""  # "Power (absorbed)"
    yield words, unit
    first, *rest = re.findall(r"[^\W_]+", words) or [""]
    if rest:
        yield " ".join([rest[-1], first, *rest[:-1]]), unit  # "Speed, motor"
    if find_unit(first) and not unit:
        yield " ".join(rest), first  # "kW absorbed"


def meaning_of_parts(parts: Sequence[str]) -> Meaning:
    """Returns what the headings that stand over one column, from the top, mean together."""
    if len(parts) < 2:
        return meaning_of("".join(parts))
    words, units = [], []
    for position, part in enumerate(parts):
        bare = part.strip("[]() ")
        if position and find_unit(bare) and folded(bare) != "min":
            units.append(bare)
        elif not position or folded(bare) not in _SAYS_NOTHING:
            text, unit = split_unit(part)
            words.append(text if find_unit(unit) else part)
            units += [unit] if find_unit(unit) else []
    if len(set(map(find_unit, units))) > 1:
        return _meaning_of_words(words, "")._replace(unit=" or ".join(units))
    return _meaning_of_words(words, units[-1] if units else "")


def _meaning_of_words(words: Sequence[str], unit: str) -> Meaning:
    def read(text: str) -> Meaning:
        return meaning_of(f"{text} ({unit})" if unit else text)

    if len(words) == 1:
        return read(words[0])
    *above, last = words
    part = next(filter(None, map(group_of, above[::-1])), None)
    if key := IN_GROUP.get((str(part), folded(last))):
        return Meaning(key, unit)
    if (together := read(f"{above[-1]} {last}")).key != KEEP:
        return together
    own, upper = read(last), read(above[-1])
    if own.key == KEEP and not own.choices:
        if part is None and upper.key in KEYS and not isinstance(KEYS[upper.key].kind, Number):
            return upper if upper.key != "name" or len(words) == 2 else own
        if part is None and upper.key in KEYS and folded(last) in ("max", "maximum", "design", "rated", "required"):
            return upper
        if part is None and upper.key in KEYS and not unit and folded(last) != "min":
            return upper._replace(unit=last)  # which is then refused, as a unit that is not known
        return upper if upper.key == QUANTITY else own
    if part in ("driver", "coupling", "brake", "other") and (own.choices or own.key in OF_ANY_PART):
        is_drivers = part == "driver" and (own.key.startswith("driver.") or "absorbed" in folded(last))
        return own if is_drivers else Meaning(unit=unit)
    if part != "load" and own.key in ("load.power", "load.speed") and own.weak:
        return Meaning(unit=unit, choices=(own.key, own.key.replace("load.", "driver.")))
    return own


def may_matter(heading: str) -> bool:
    """Returns whether a column that is not read looks as if it bears on the choice of a drive."""
    return bool(_BEARS_ON_THE_ANSWER.search(heading) or find_unit(split_unit(heading)[1]))
