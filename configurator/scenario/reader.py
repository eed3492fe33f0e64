"""From a draft to a duty, or to all of the draft's faults at once."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from configurator.errors import BadValueError, Faults, Place, quoted
from configurator.quantities.units import TORQUE_PER_KW_AT_1_RPM
from configurator.scenario import consistency, starting
from configurator.scenario.cycle import spectrum_class
from configurator.scenario.draft import Draft, KeyText
from configurator.scenario.duty import IF_STATED, Duty, absent
from configurator.scenario.kinds import Reading, Value, Words, crane_group
from configurator.scenario.machine_names import is_called_inclined
from configurator.scenario.machines import Machines, UsualValue
from configurator.scenario.mechanics import Complain
from configurator.scenario.model import KEYS
from configurator.scenario.points import LOADS, SPEEDS, Point, StatedPoint, stated_points
from configurator.scenario.running import running_of
from configurator.scenario.shorthand import spelt_out
from configurator.scenario.special_numbers import share_of
from configurator.scenario.working import Working

DEFAULTS = {name: absent(key.kind) if key.default is None else key.default for name, key in KEYS.items()}
_IN_BOTH_STANDARDS, _MOST_IN_IEC_56_KW = 56, 0.18
# A key, and the defaults that shape the duty once it is stated.
_SHAPING = {
    "load.force": ("load.falls", "load.rope_ends", "load.efficiency"),
    "load.lifted_mass": ("load.falls", "load.rope_ends", "load.efficiency"),
    "load.linear_speed": ("load.falls", "load.rope_ends"),
    "load.transmission.element": ("load.transmission.ratio", "load.transmission.efficiency"),
}


@dataclass(frozen=True)
class Vocabulary:
    """The words and the currency that the loaded catalogues, rules and prices allow."""

    words: Mapping[str, Words]
    currency: str
    machines: Machines


def read_entry(key: str, entry: KeyText, vocabulary: Vocabulary) -> Value:
    """Returns the value of one key's text."""
    reading = Reading(entry.unit, entry.mark, vocabulary.words.get(key), vocabulary.currency)
    return KEYS[key].kind.read(entry.text, reading)


def read_entries(draft: Draft, vocabulary: Vocabulary, faults: Faults) -> dict[str, Value]:
    """Returns the value of each key that can be read, and adds a fault for each that cannot."""
    values = {}
    for key, entry in draft.entries.items():
        try:
            values[key] = read_entry(key, entry, vocabulary)
        except BadValueError as error:
            faults.add(entry.place, f"{key} is {quoted(entry.text)}, {error}")
    return values


def _peak_of_driver(values: Mapping[str, Value]) -> dict[str, Value]:
    """Returns a peak in per cent as a torque too, where the driver is the user's own and its rating so known."""
    share, power_kw, speed_rpm = share_of(values["driver.peak_torque"]), values["driver.power"], values["driver.speed"]
    if math.isnan(share) or not (isinstance(power_kw, float) and isinstance(speed_rpm, float)):
        return {"duty.peak_share": share}
    return {"duty.peak_share": share, "driver.peak_torque": share / 100 * TORQUE_PER_KW_AT_1_RPM * power_kw / speed_rpm}


def _ranges_and_shares(values: dict[str, Value]) -> dict[str, float]:
    """Takes ranges, per cents and forces out of the values; returns them as `key.low`, `key.share` and `key.force`."""
    extras = {}
    for key in SPEEDS:
        if isinstance(span := values[key], str):
            extras[f"{key}.low"], values[key] = map(float, span.split(" to "))
    for key in ("load.peak_torque", "load.breakaway_torque"):
        if isinstance(text := values[key], str) and text.endswith(" N"):
            extras[f"{key}.force"], values[key] = float(text.removesuffix(" N")), math.nan
        elif isinstance(text, str):
            extras[f"{key}.share"], values[key] = share_of(values[key]), math.nan
    return extras


def _points(draft: Draft, complain: Complain) -> list[StatedPoint]:
    """Returns the points stated. Each has its own load or the scenario's, and likewise its speed."""
    if (entry := draft.entries.get("load.points")) is None:
        return []
    try:
        points = stated_points(entry.text, Reading(mark=entry.mark))
    except BadValueError as error:
        complain("load.points", f"load.points {error}")
        return []
    for what, keys in (("load", LOADS), ("speed", (*SPEEDS, "load.ratio"))):
        have = [bool(point.figures.keys() & keys) for point in points if point.figures]
        shared = [key for key in keys if key in draft.entries]
        if shared and any(have):
            complain("load.points", f"the {what} is in both {shared[0]} and load.points. Keep one of the two.")
        elif not shared and not all(have):
            complain("load.points", f"a point of load.points has no {what}. Give each one.")
    return points


def _way_of_running(values: Mapping[str, Value], figures: Mapping[str, float]) -> dict[str, Value]:
    is_varied = figures["duty.least_speed"] < figures["duty.top_speed"] or figures["driver.max_frequency"] > 0
    usual_start = "inverter" if is_varied and values["driver.type"] == "electric motor" else "direct"
    reach = figures["driver.max_frequency"] / figures["site.frequency"]
    return {
        "duty.start": values["driver.start"] or usual_start,
        "duty.speed_reach": reach if reach > 1 else 1.0,
        "duty.breakaway_share": figures.get("load.breakaway_torque.share", math.nan),
    }


def _crane_class(stated_class: str, points: Sequence[Point], *, lifts: bool) -> tuple[dict[str, Value], list[str]]:
    """Returns the class's two halves, and what to say of a cycle's load spectrum. The harsher spectrum counts."""
    load, spectrum, workings = stated_class[:2], spectrum_class(points), []
    if stated_class and spectrum > load:
        workings.append(f"The cycle's load spectrum is {spectrum}, which is taken in place of {load}.")
        load = spectrum
    elif spectrum and (lifts or stated_class):
        workings.append(f"The cycle's load spectrum is {spectrum}.")
    use = stated_class[3:5]
    group = float(crane_group(int(load[1]), int(use[1]))) if stated_class else math.nan
    return {"duty.crane_load": load, "duty.crane_use": use, "duty.crane_group": group}, workings


def _crane_line(draft: Draft, values: Mapping[str, Value]) -> list[Working]:
    """Returns a line of the calculation on how the crane class was read."""
    if not isinstance(group := values["duty.crane_group"], float) or math.isnan(group):
        return []
    stated, load, use = draft.texts["load.crane_class"], values["duty.crane_load"], values["duty.crane_use"]
    is_a_group = not any(letter in "QL" for letter in stated.upper().replace("CLASS", ""))
    reading = "is a group, and is read as its harshest pair:" if is_a_group else "is read as"
    source = f"{stated} {reading} load spectrum {load} with class of utilisation {use}; ISO 4301-1"
    return [Working("G_M", "Crane group, of M1 to M8", group, source=source)]


def _frame(values: Mapping[str, Value], draft: Draft) -> tuple[dict[str, Value], list[str]]:
    """Returns the frame as an IEC or a NEMA one, and what to say where it could be either."""
    frame, power_kw, remarks = values["driver.frame"], values["driver.power"], []
    if frame == _IN_BOTH_STANDARDS and not any(map(str.isalpha, draft.entries["driver.frame"].text)):
        is_nema = isinstance(power_kw, float) and power_kw > _MOST_IN_IEC_56_KW
        taken, other = ("NEMA", "IEC") if is_nema else ("IEC", "NEMA")
        remarks.append(f"Frame 56 is taken as {taken}'s. If it is {other}'s, write {other} 56.")
        frame = "56" if is_nema else frame
    if isinstance(frame, str):
        return {"duty.nema_frame": frame, "driver.frame": math.nan}, remarks
    return {"duty.nema_frame": ""}, remarks


def read_duty(draft: Draft, vocabulary: Vocabulary) -> Duty:
    """Returns the duty that a draft states, or raises all of its faults at once."""
    draft, on_shorthand = spelt_out(draft)
    faults = Faults(draft.faults)
    if not draft.readable:
        faults.raise_any()
    stated = read_entries(draft, vocabulary, faults)
    # A faulty value counts as unknown, not as its default, so that it causes no second complaint.
    faulty = {key: absent(KEYS[key].kind) for key in draft.entries if key not in stated and key != "driver.type"}
    values = DEFAULTS | faulty | stated

    def complain(key: str, message: str) -> None:
        faults.add(draft.entries[key].place if key in draft.entries else draft.place, message)

    if values["hold"]:
        complain("hold", f"the drive is on hold: {values['hold']} Once that is settled, take out hold.")
    values.update(_peak_of_driver(values))
    frame, on_frame = _frame(values, draft)
    values.update(frame)
    machine = draft.entries.get("load.application")
    values["duty.called_inclined"] = float(machine is not None and is_called_inclined(machine.text))
    extras = _ranges_and_shares(values)
    figures = {key: value for key, value in values.items() if isinstance(value, float)} | extras
    points = _points(draft, complain)
    for key in SPEEDS:
        if points and f"{key}.low" in extras:
            complain(key, f"{key} is a range, beside load.points. Give each point its own speed instead.")
    keys = {*draft.entries, *(key for point in points for key in point.figures)}
    if points or "load.points" not in keys:
        consistency.check_presence(keys, complain)
    consistency.check_driver(values, draft.entries, complain)
    if not math.isnan(figures["duty.peak_share"]) and "driver.speed" in stated and "driver.power" not in draft.entries:
        complain(
            "driver.peak_torque", "driver.peak_torque is a share of a rating that is not stated. Add driver.power."
        )
    consistency.check_figures(figures, complain)
    running = running_of(figures, points, draft.entries, values, vocabulary.machines, complain)
    usual: list[UsualValue] = []
    # One usual value may call for another, as a travel drive's speed does for its run-up time.
    while not faults.found:
        settled = [*draft.entries, *(one.key for one in usual)]
        if not (more := vocabulary.machines.usual_values(values | running.figures, settled)):
            break
        usual += more
        figures |= {one.key: one.value for one in more}
        running = running_of(figures, points, draft.entries, values, vocabulary.machines, complain)
    values.update({key: value for key, value in running.figures.items() if key not in extras})
    values.update(_way_of_running(values, running.figures))
    if not faults.found:
        starting.check_torques(running.figures, str(draft.entries.get("load.breakaway_torque", "")), complain)
        consistency.check_running(values, running.figures, draft.entries, complain)
    if faults.found:
        for note in draft.notes:
            faults.add(Place(draft.place.file), note)
    faults.raise_any()
    if "load.peaks_per_hour" not in stated:
        values["load.peaks_per_hour"] = values["load.starts_per_hour"]
    values.update({name: stated.get(key, absent(KEYS[key].kind)) for key, name in IF_STATED.items()})
    values["duty.paused_cycle"] = share if (share := running.figures["duty.running_share"]) < 100 else math.nan
    values.setdefault("duty.stated_starts", stated.get("load.starts_per_hour", math.nan))
    crane, on_spectrum = _crane_class(str(values["load.crane_class"]), running.points, lifts="load.lifted_mass" in keys)
    values.update(crane)
    used = [key for cause, keys in _SHAPING.items() if cause in stated for key in keys if key not in stated]
    assumed = (*running.assumed, *(one.text for one in usual))
    workings = (*on_shorthand, *running.workings, *assumed, *on_spectrum, *on_frame)
    is_raised = crane["duty.crane_load"] != str(values["load.crane_class"])[:2]
    cautions = (*(on_spectrum if is_raised else ()), *on_frame, *on_shorthand)
    return Duty(
        draft,
        values,
        defaults_used=tuple(dict.fromkeys(used)),
        points=tuple(running.points),
        workings=workings,
        steps=(*running.steps, *_crane_line(draft, values)),
        cautions=(*assumed, *cautions),
        needs=assumed,
        assumed_keys=frozenset(one.key for one in usual),
    )
