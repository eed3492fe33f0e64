"""A scenario's `confirmed` entries: what makers allow, made ready for the rules to apply."""

import hashlib
from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any

import numpy as np

from configurator.catalog.parts import ABSENT
from configurator.designations import Found, parts_named
from configurator.errors import BadValueError, Faults, quoted
from configurator.rules.answers import Answer
from configurator.rules.places import MOTOR
from configurator.rules.rule import Rule
from configurator.scenario.duty import Duty
from configurator.scenario.entries import Entry, entries_in
from configurator.scenario.kinds import Flag, Number, Reading
from configurator.spelling import did_you_mean

if TYPE_CHECKING:
    from configurator.library import Library

# What a maker's answer rests on. If one of these changes, the maker must be asked again.
_TOLD = (
    *("duty.top_speed", "duty.least_speed", "duty.most_torque", "duty.start_torque", "duty.peak", "duty.start"),
    *("load.application", "load.crane_class", "load.hours_per_day", "load.starts_per_hour", "load.duty_cycle"),
    *("load.reversing", "load.inertia", "load.radial_force", "load.radial_offset", "load.axial_force"),
    *("driver.speed", "driver.power", "driver.cooling", "site.ambient", "site.altitude", "site.location"),
    *("load.peaks_per_hour", "load.load_class", "load.service_factor", "load.run_up_time", "driver.count"),
    *("driver.brake_torque", "driver.peak_torque", "site.frequency", "site.hazardous_area"),
    *("require.brake_factor", "require.mounting", "require.position"),
)
# A yes has no figure to hold the duty against, so it rests on these too, whatever of them is stated.
_SECTIONS_UNDER_A_YES = ("load.", "driver.", "site.")
_ONLY_FOR_THE_ORDER = ("load.rotation", "site.voltage")


def duty_mark(duty: Duty) -> str:
    """Returns a short code in two halves: of what a maker's figure rests on, and of what else a yes does."""
    stated = sorted(key for key in duty.draft.entries if key.startswith(_SECTIONS_UNDER_A_YES))
    further = [key for key in stated if key not in _ONLY_FOR_THE_ORDER and key in duty.values]
    return f"D{_code(duty, _TOLD)[:7]}-{_code(duty, further)[:5]}"


def _code(duty: Duty, keys: Iterable[str]) -> str:
    told = (f"{value:.4g}" if isinstance(value := duty.values[key], float) else str(value) for key in keys)
    return hashlib.sha256(" ".join(told).encode()).hexdigest()


def answers_of(library: "Library", duty: Duty) -> dict[str, list[Answer]]:
    """Returns the duty's answers by the id of their rule, or raises the faults of its entries."""
    answers, faults = defaultdict[str, list[Answer]](list), Faults()
    for number, entry in enumerate(entries_in(duty.text("confirmed")), 1):
        try:
            for rule_id, answer in _answers_in(entry, library, duty_mark(duty)).items():
                answers[rule_id].append(answer)
        except BadValueError as error:
            faults.add(duty.draft.entries["confirmed"].place, f"confirmed is wrong at entry {number}: {error}")
    faults.raise_any()
    return dict(answers)


def check_entry(entry: Entry, library: "Library") -> None:
    """Raises a BadValueError unless the entry names a check of a loaded part, and a figure that suits it."""
    _answers_in(entry, library, "")


def _answers_in(entry: Entry, library: "Library", mark: str) -> dict[str, Answer]:
    """One for each place where the part can stand, since coupling.peak is a check of either coupling."""
    found, beside = _parts(entry, "part", library), _parts(entry, "with", library)
    named = [rule for rule in library.book.all_rules() if entry["check"] in (rule.id, rule.spec.id)]
    if not named:
        ids = {rule.id for rule in library.book.all_rules()}
        advice = did_you_mean(entry["check"], sorted(ids)) or "--details shows the id of each check."
        raise BadValueError(f"{quoted(entry['check'])} is no check. {advice}")
    given_for = entry.get("duty", mark)
    partner = {place: [number] for place, number in list(beside.items())[:1]}
    if "at" in entry:
        partner = {MOTOR: _motors_at(entry["at"], library)} | partner
    answers = {}
    for place, rules in _by_place(named, found, library).items():
        parts = {place: [found.get(place, ABSENT)]} if place else {}
        akin = {place: _akin(library, place, found[place], rules)} if place in found else parts
        allowed, unit = _allowed(entry["allowed"], rules)
        is_current = given_for == mark if allowed is True else given_for.split("-")[0] == mark.split("-")[0]
        remark = entry.get("remark", "")
        answers[rules[0].id] = Answer(parts | partner, akin | partner, allowed, unit, entry["by"], is_current, remark)
    if not answers:
        about = f"is no check of {quoted(entry['part'])}" if found else "is a check of one part. Add part"
        raise BadValueError(f"{entry['check']} {about}.")
    return answers


def _parts(entry: Entry, field: str, library: "Library") -> Found:
    try:
        return parts_named(library, entry[field]) if field in entry else {}
    except BadValueError as error:
        raise BadValueError(f"{field} is {quoted(entry[field])}, {error}") from None


def _motors_at(speed: str, library: "Library") -> list[int]:
    try:
        speed_rpm = Number("", 0, unit="rpm").amount(speed, Reading())
    except BadValueError as error:
        raise BadValueError(f"at is {quoted(speed)}, {error}") from None
    return [int(one) for one in np.flatnonzero(np.isclose(library.parts_at(MOTOR).column("speed"), speed_rpm))]


def _by_place(rules: list[Rule], found: Found, library: "Library") -> Mapping[str, list[Rule]]:
    """The rules that judge the part, by its place. Under no place stand those that judge no part."""
    by_place = defaultdict(list)
    for rule in rules:
        if rule.place is None and not rule.places:
            by_place[""].append(rule)
        elif rule.place is None and not found and rule.subject == MOTOR:  # the user's own, which is no part of ours
            by_place[MOTOR].append(rule)
        for place, number in found.items():
            is_of_the_train = rule.place is None and place in rule.places
            is_about_it = rule.subject == place or rule.subject not in library.places
            if (is_of_the_train and is_about_it) or rule in library.method_of(place, number).rules:
                by_place[place].append(rule)
    return by_place


def _akin(library: "Library", place: str, number: int, rules: list[Rule]) -> list[int]:
    """The parts that would be chosen next, and are no likelier to hold: a lighter one carries no more."""
    parts = library.parts_at(place)

    def same(name: str) -> Any:
        return parts.column(name) == parts.column(name)[number]

    is_no_larger = same("size_name")
    if all(rule.spec.role == "capacity" for rule in rules):
        is_no_larger |= parts.column("mass") < parts.column("mass")[number]
    return [int(one) for one in np.flatnonzero(same("family") & same("series") & is_no_larger)]


def _allowed(text: str, rules: list[Rule]) -> tuple[float | bool, str]:
    """A figure is in the unit of the guard, or of another rule of that id."""
    if not text[0].isdigit() and text[0] not in ".,-":
        try:
            is_yes = Flag("").read(text, Reading())
        except BadValueError:
            raise BadValueError(f"allowed is {quoted(text)}. State a figure with its unit, yes or no.") from None
        if is_yes and all(rule.has_a_figure for rule in rules):
            raise BadValueError(f"allowed is {quoted(text)}, which would hold for any load. State the figure allowed.")
        return is_yes, ""
    units = [rule.spec.unit for rule in sorted(rules, key=lambda rule: not rule.is_guard) if rule.has_a_figure]
    problem = BadValueError(f"but {rules[0].id} is not answered by a figure. Write yes or no.")
    for unit in dict.fromkeys(units):
        try:
            return Number("", 0, unit=unit).amount(text, Reading()), unit
        except BadValueError as error:
            problem = error
    raise BadValueError(f"allowed is {quoted(text)}, {problem}")
