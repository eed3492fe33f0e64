"""What a scenario says in the trade's shorthand, where that takes more than one key's text to understand."""

import re
from collections.abc import Mapping
from dataclasses import replace

from configurator.errors import Fault, quoted
from configurator.quantities.units import find_unit
from configurator.scenario.draft import Draft, KeyText
from configurator.scenario.kinds import folded
from configurator.vocabulary.lexicon import agreed_word, shipped_lexicon

# Their words may stand for other keys too: "shaft mounted" is a kind of output, and an AGMA class a service factor.
_MAY_SET_OTHERS = ("require.mounting", "require.output", "load.load_class", "load.service_factor")
_PLAIN_WORDS = re.compile(r"[\d.,]+|[a-z_]+(?:, [a-z_]+)*")
_ALSO_SHORTHAND = ("shaft", "hollow", "shaft_mounted", "i", "ii", "iii")
_IN_TONS = {
    "load.capacity": (("tph", "tonh", "tonsh", "tonhr", "tonshr", "tonsperhour"), "short ton/h"),
    **dict.fromkeys(("load.lifted_mass", "load.moving_mass"), (("ton", "tons"), "short ton")),
}
_ALONG_THE_MACHINE = ("load.length", "load.lift", "load.linear_speed")


def spelt_out(draft: Draft) -> tuple[Draft, list[str]]:
    """Returns the draft with its shorthand in plain keys and units, and a sentence on each reading."""
    entries, faults, sentences = dict(draft.entries), list(draft.faults), []
    for key in (key for key in _MAY_SET_OTHERS if key in draft.entries):
        entry = draft.entries[key]
        if _PLAIN_WORDS.fullmatch(entry.text) and entry.text not in _ALSO_SHORTHAND:
            continue
        settings = shipped_lexicon().settings(key, entry.text)
        if not settings or (settings.keys() == {key} and key != "load.service_factor"):
            continue  # the key's own reader knows what to do
        del entries[key]
        for other, value in settings.items():
            if other not in entries:
                entries[other] = KeyText(value, entry.place)
            elif other != "require.min_service_factor" and agreed_word(other, entries[other].text, value) is None:
                faults.append(
                    Fault(entry.place, f"{key} is {quoted(entry.text)}, which {other} contradicts. Keep one.")
                )
        read_as = " and ".join(f"{other}: {value}" for other, value in settings.items())
        sentences.append(f"{quoted(entry.text)} is read as {read_as}.")
    if is_among_feet(entries):
        for key, (spellings, unit) in _IN_TONS.items():
            if key in entries and folded(unit_of(entries[key])) in spellings:
                sentences.append(f"Among feet, {quoted(entries[key])} is read in short tons.")
                entries[key] = in_unit(entries[key], unit)
    if not sentences:
        return draft, []
    return replace(draft, entries=entries, faults=tuple(faults)), sentences


def unit_of(entry: KeyText) -> str:
    """Returns the unit that stands after an entry's figure, or else that of its column."""
    return re.sub(r"^.*\d[\s.]*", "", entry.text) or entry.unit


def in_unit(entry: KeyText, unit: str) -> KeyText:
    """Returns the entry's figure under another unit."""
    return entry._replace(text=re.sub(r"(?<=\d)\D*$", "", entry.text), unit=unit)


def is_among_feet(entries: Mapping[str, KeyText]) -> bool:
    """Returns whether every length and linear speed that is stated is in feet or inches, and there is one."""
    units = [find_unit(unit_of(entries[key])) for key in _ALONG_THE_MACHINE if key in entries]
    return bool(units) and all(unit and unit.symbol in ("ft", "in", "ft/min", "ft/s") for unit in units)
