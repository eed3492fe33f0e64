"""From a designation, as it stands on a nameplate or a quotation, to the catalogue's option."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from difflib import get_close_matches
from functools import lru_cache
from itertools import product
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from configurator import limits
from configurator.catalog import figures
from configurator.catalog.index import Option
from configurator.catalog.names import code_key, short_names
from configurator.catalog.parts import ABSENT
from configurator.errors import BadValueError, listed, quoted
from configurator.rules.book import Method
from configurator.rules.places import GEAR, MOTOR
from configurator.scenario.reader import DEFAULTS

if TYPE_CHECKING:
    from configurator.library import Library

Found = Mapping[str, int]  # an option's number, by each place where it can stand
_LEFT_OUT = " "  # a word that the designation does not spell out


class Named(NamedTuple):
    number: int
    words: Mapping[str, str]  # the scenario keys that the designation fixes, such as the arrangement


def identify(library: "Library", place: str, text: str, stated: Mapping[str, object] = DEFAULTS) -> Named:
    """The option that a designation stands for. A message reads on from `<option> is "<text>",`."""
    if len(text) > limits.QUANTITY_CHARACTERS:
        raise BadValueError(f"which is longer than the limit of {limits.QUANTITY_CHARACTERS} characters.")
    if place == MOTOR and (flange := re.search(r"(?i)\s(B5|B14)\b", text)):
        bare = identify(library, place, text.replace(flange[0], "", 1), stated)
        is_as_stated = flange[1].upper() == (stated["require.motor_flange"] or "B5")
        return Named(bare.number, {} if is_as_stated else {"require.motor_flange": flange[1].upper()})
    parts = library.parts_at(place)
    # A coupling's bores and a motor's blower follow from the scenario.
    key = code_key(
        text if place == GEAR else re.sub(r"(?i)\s(?:d[1₁]|ø).*", "", text).removesuffix(figures.WITH_BLOWER)
    )
    if key == "none":
        return Named(ABSENT, {})
    makers = {code_key(family.manifest.maker) for family in parts.families}
    keys = {key, *(key.removeprefix(maker) for maker in makers)}
    units = [parts.unit_numbers[first] for first in parts.unit_starts if _plausible(parts.options[first], key)]
    likely = np.nonzero(np.isin(parts.unit_numbers, units))[0].tolist()
    # A maker's own code need not hold the size and ratio as digits.
    with_own_code = [name for name in parts.methods if _has_own_code(library, place, name)]
    numbers = np.flatnonzero(parts.follow(with_own_code)).tolist()
    found = [named for number in likely for named in _matches(library, place, number, keys, stated, respell=True)]
    found = found or [named for n in numbers for named in _matches(library, place, n, keys, stated, respell=False)]
    if not found:
        raise BadValueError(f"which names no loaded part. {_advice(library, place, text)}".strip())
    # A user's catalogue, loaded later, goes before a shipped one that has the same code.
    latest = [named for named in found if parts.family(named.number) is parts.family(found[-1].number)]
    if len(latest) > 1 or len({parts.options[named.number][:3] for named in found}) > 1:
        names = dict.fromkeys(short_name(parts.options[named.number], place) for named in found)
        raise BadValueError(f"which can mean {listed(names)}. Write it in full.")
    return latest[0]


def parts_named(library: "Library", text: str) -> Found:
    """The option that a designation stands for, whatever kind of part it is. A message reads on as `identify`'s."""
    found = _parts_named(library, text)
    if not found:
        raise BadValueError(f"which names no loaded part. {_advice(library, GEAR, text)}")
    return found


@lru_cache(maxsize=4096)
def _parts_named(library: "Library", text: str) -> Found:
    for kind in dict.fromkeys(place.kind for place in library.places.values()):
        places = [name for name, place in library.places.items() if place.kind == kind]
        with suppress(BadValueError):
            if (number := identify(library, places[0], text).number) != ABSENT:
                return dict.fromkeys(places, number)
    return {}


def _has_own_code(library: "Library", place: str, method: str) -> bool:
    return place != GEAR or bool(library.book.methods[method, place].file.designation)


def _plausible(option: Option, key: str) -> bool:
    ratios = (int(option.ratio), int(option.ratio + 0.5))
    return code_key(str(option.size).lstrip("0")) in key and (
        option.ratio == 1 or any(str(ratio) in key for ratio in ratios)
    )


def _matches(
    library: "Library", place: str, number: int, keys: set[str], stated: Mapping[str, object], *, respell: bool
) -> Iterator[Named]:
    """At most one: the spelling that asks for the fewest changes to the scenario."""
    parts, method = library.parts_at(place), library.method_of(place, number)
    option = parts.options[number]
    suffixes = "|".join(re.escape(code_key(suffix)) for suffix in method.file.designation_suffixes)
    keys = keys | {re.sub(f"(?:{suffixes})+$", "", key) for key in keys if suffixes}
    version = "".join(getattr(option, axis) for axis, plain in figures.PLAIN.items() if getattr(option, axis) != plain)
    # A unit that comes with one output only is known without the name of that output.
    versions = {version, version.replace(option.output, "") if parts.has_one_output[number] else version}
    short = short_names(option, parts.family(number).manifest.maker, with_ratio=place == GEAR) if respell else set()
    if (place != GEAR and str(option.size) in keys) or any(
        name + code_key(words) in keys for name in short for words in versions
    ):
        yield Named(number, {})
        return
    if place == GEAR and respell and not any(code_key(option.series) in key for key in keys):
        return
    for changes in _spellings(method, max(keys, key=len)) if respell and place == GEAR else [{}]:
        if code_key(method.designation.fill(library.scope_of_part(place, number, {**stated, **changes}))) in keys:
            yield Named(number, {name: word for name, word in changes.items() if word != _LEFT_OUT})
            return


def _spellings(method: Method, key: str) -> list[dict[str, str]]:
    """The ways to set the method's words, fewest first. A word in capitals is a code, and so must be in the text."""
    choices = {
        f"require.{name}": ["", _LEFT_OUT, *(word for word in words if word.islower() or code_key(word) in key)]
        for name, words in method.words.items()
        if words
    }
    every = (zip(choices, words, strict=True) for words in product(*choices.values()))
    return sorted(({name: word for name, word in pairs if word} for pairs in every), key=len)


def short_name(option: Option, place: str) -> str:
    """Series, size and ratio, in a spelling that `identify` reads."""
    gap = " " if option.series[-1].isdigit() else ""
    return f"{option.series}{gap}{option.size}-{option.ratio:g}" if place == GEAR else f"{option.series} {option.size}"


def _advice(library: "Library", place: str, text: str) -> str:
    parts = library.parts_at(place)
    units = [Option(*unit, "", "", "") for family in parts.families for unit in family.options.units]
    names = {short_name(option, place).casefold(): short_name(option, place) for option in units}
    alike = [names[name] for name in get_close_matches(text.casefold()[:80], names, cutoff=0.7)]
    key = code_key(text)
    same_size = [unit for unit in units if place == GEAR and key.startswith(code_key(f"{unit.series}{unit.size}"))]
    if same_size:
        typed = re.findall(r"\d+(?:\.\d+)?", key.removeprefix(code_key(f"{same_size[0].series}{same_size[0].size}")))
        nearest = sorted(same_size, key=lambda unit: abs(unit.ratio - float(typed[0] if typed else 0)))
        alike = [short_name(unit, place) for unit in nearest[:3]]
    near = f"The catalogue has {listed(map(quoted, alike), 'and')}." if alike else ""
    advice = (f.manifest.advice for f in parts.families if any(key.startswith(code_key(series)) for series in f.series))
    return " ".join(filter(None, [near or '"configurator catalog list" shows what there is.', *advice]))
