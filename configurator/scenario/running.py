"""From a scenario's figures to how the output shaft really runs: its points, its cycle and its start."""

import math
from collections.abc import Collection, Mapping
from typing import NamedTuple

from configurator.errors import listed
from configurator.quantities.numbers import figure
from configurator.quantities.units import GRAVITY
from configurator.scenario import starting
from configurator.scenario.cycle import Cycle, equivalent_torque_nm, rms_torque_nm
from configurator.scenario.cycle_lines import cycle_lines
from configurator.scenario.machines import IS_OPEN, SLOPE, Machines, WorkedLoad
from configurator.scenario.mechanics import Complain, output_duty, torque_of_force_nm
from configurator.scenario.points import LOADS, SPEEDS, Point, StatedPoint
from configurator.scenario.process import from_the_incline, process_load, slope_of
from configurator.scenario.working import Working

Figures = dict[str, float]
_AT_A_DRUM = ["load.force", "load.lifted_mass", "load.linear_speed"]
_ONLY_FOR_THE_PROCESS = [
    *(f"load.{key}" for key in ("length", "friction", "belt_mass", "idler_mass", "screw_diameter")),
    *(f"load.{key}" for key in ("impeller_diameter", "power_number", "density")),
]


class Running(NamedTuple):
    points: list[Point]  # in the order stated
    figures: Figures  # the scenario's at the point of greatest power, with all that follows from them
    workings: list[str]
    steps: list[Working]  # of the process
    assumed: tuple[str, ...]  # the process's allowances


def running_of(
    stated_figures: Mapping[str, float],
    stated_points: list[StatedPoint],
    stated: Collection[str],
    values: Mapping[str, object],
    machines: Machines,
    complain: Complain,
) -> Running:
    """Returns the points and the derived figures. A range's lower end and a share come as `key.low` and `key.share`."""
    figures, kind = dict(stated_figures), machines.process_name(str(values["load.application"]))
    if "load.pitch" in stated:
        # The chain advances by z p each turn.
        figures["load.drum_diameter"] = figures["load.teeth"] * figures["load.pitch"] / math.pi
    worked_out = from_the_incline(figures, complain)
    figures["duty.process_torque"] = math.nan
    figures |= worked_out | {IS_OPEN: float(values["site.location"] == "open"), SLOPE: slope_of(figures)}
    has_load = any(key in stated for key in LOADS) or any(point.figures.keys() & LOADS for point in stated_points)
    if has_load:
        load = _stated_load(figures, stated, complain)
    else:
        load = _load_of_the_process(kind, figures, {*stated, *worked_out}, machines, complain)
    figures |= load.figures
    workings = [
        *(f"load.incline gives a {key} of {figure(value)} m." for key, value in worked_out.items()),
        *load.workings,
    ]
    if "load.breakaway_torque.force" in figures:
        figures["load.breakaway_torque"] = torque_of_force_nm(figures["load.breakaway_torque.force"], figures, machines)
    _check_drum(figures, stated, stated_points, complain)

    square_law = machines.has_square_law(values)
    running = [point for point in stated_points if point.figures] or [StatedPoint({})]
    at_each = [figures | dict(point.figures) for point in running]
    at_each = [each | output_duty(each, machines, complain) for each in at_each]
    points = [
        Point(each["duty.speed"], each["duty.torque"], each["duty.power"], point.time, number)
        for number, (each, point) in enumerate(zip(at_each, running, strict=True), 1)
    ]
    points += _bottom_of_range(figures, points[0], square_law=square_law)
    main = max(at_each, key=lambda each: (each["duty.power"] > 0 and each["duty.power"], each["duty.speed"]))
    heaviest_kg = max((each["load.lifted_mass"] for each in at_each if each["load.lifted_mass"] > 0), default=math.nan)
    main |= starting.inertias(main, heaviest_kg)
    cycle = Cycle.of(stated_points, points)
    implied, on_the_cycle = _implied_by(cycle, main, stated, complain)
    main |= implied
    main |= _over_the_cycle(cycle, main, has_duty_cycle="load.duty_cycle" in stated)
    lifting_kw = math.nan if math.isnan(main["load.capacity"]) else machines.lifting_power_kw(main)
    runs_back = machines.runs_back({**values, **main})
    main |= starting.torques(main, lifting_kw, square_law=square_law, starts_loaded=bool(kind), runs_back=runs_back)
    on_the_start = starting.breakaway_remarks(main, starts_loaded=bool(kind))
    if has_load:
        main["duty.process_torque"] = _torque_of_the_process(kind, main, {*stated, *worked_out}, machines)
    ramps, time_unit = cycle.ramps(main["duty.inertia"], main["load.run_up_time"]), "s" if cycle.in_seconds else "%"
    steps = [*load.steps, *cycle_lines(cycle.points, ramps, main["load.spectrum_exponent"], time_unit)]
    return Running(points, main, [*workings, *on_the_cycle, *on_the_start], steps, load.assumed)


def _stated_load(figures: Figures, stated: Collection[str], complain: Complain) -> WorkedLoad:
    """A stated load has the last word. Only an extra force adds to a stated force."""
    added, workings = {}, []
    sloped = ["load.length"] if "load.incline" in stated else []
    if unused := [key for key in _ONLY_FOR_THE_PROCESS if key in stated and key not in sloped]:
        workings.append(f"The load stated has the last word, so it is not worked out from {listed(unused, 'and')}.")
    if "load.extra_force" in stated and "load.force" not in stated:
        complain("load.extra_force", "load.extra_force adds only to load.force. Count it in the load that you state.")
    elif "load.extra_force" in stated:
        added["load.force"] = figures["load.force"] + figures["load.extra_force"]
        workings.append(f"With load.extra_force the pull is {figure(added['load.force'])} N.")
    return WorkedLoad(added, workings, [])


def _load_of_the_process(
    kind: str, figures: Figures, stated: Collection[str], machines: Machines, complain: Complain
) -> WorkedLoad:
    """The load from what the machine moves or stirs; an empty one where the scenario says nothing of that."""
    if "load.impeller_diameter" in stated and kind:
        complain("load.impeller_diameter", "this machine has no impeller. Correct load.application, or leave this out.")
    elif "load.impeller_diameter" in stated:
        return process_load("agitator", figures, stated, machines, complain)
    elif "load.capacity" in stated or (kind == "travel" and "load.moving_mass" in stated):
        return process_load(kind, figures, stated, machines, _say_nothing if "driver.power" in stated else complain)
    return WorkedLoad({}, [], [])


def _torque_of_the_process(kind: str, figures: Figures, stated: Collection[str], machines: Machines) -> float:
    """The torque at the output shaft that the process would give if no load were stated."""
    without_load = figures | dict.fromkeys(LOADS, math.nan)
    load = _load_of_the_process(kind, without_load, stated, machines, _say_nothing)
    return output_duty(without_load | load.figures, machines, _say_nothing)["duty.torque"]


def _say_nothing(key: str, message: str) -> None:
    """Beside a stated driver or load, a process that is not stated in full is only information."""


def _check_drum(figures: Figures, stated: Collection[str], points: list[StatedPoint], complain: Complain) -> None:
    """A force or a linear speed needs a drum. Until there is one, the power is all that can be said."""
    given = {*stated, *(key for point in points for key in point.figures)}
    causes = [key for key in _AT_A_DRUM if key in given]
    causes += ["load.breakaway_torque"] if "load.breakaway_torque.force" in figures else []
    if not causes and not math.isnan(figures["load.force"]):  # which the process gave
        causes = [key for key in ("load.capacity", "load.moving_mass") if key in stated]
    if not causes or "load.drum_diameter" in stated or "load.pitch" in stated:
        return
    advice = f"Add that, or leave {causes[0]} out."
    pull_n = figures["load.force"] if math.isnan(figures["load.lifted_mass"]) else figures["load.lifted_mass"] * GRAVITY
    power_kw = pull_n * figures["load.linear_speed"] / 10 / figures["load.efficiency"]
    if not math.isnan(power_kw):
        sweep = '"configurator sweep FILE --vary load.drum_diameter=FROM:TO:STEP"'
        advice = f"The machine takes {figure(power_kw)} kW with any drum; {sweep} shows what each drum needs."
    place = causes[0] if causes[0] in stated else "load.points"
    complain(place, f"{listed(causes, 'and')} has no meaning without load.drum_diameter. {advice}")


def _bottom_of_range(figures: Figures, top: Point, *, square_law: bool) -> list[Point]:
    for key in SPEEDS:
        if f"{key}.low" in figures:
            share = figures[f"{key}.low"] / figures[key]
            torque_share = share**2 if square_law else 1
            power_kw = top.power_kw * share * torque_share
            return [Point(top.speed_rpm * share, top.torque_nm * torque_share, power_kw, number=2)]
    return []


def _implied_by(cycle: Cycle, main: Figures, stated: Collection[str], complain: Complain) -> tuple[Figures, list[str]]:
    """The starts and the run-up time that a cycle with pauses stands for, where they are not stated."""
    if not cycle.after_pauses:
        return {}, []
    figures, workings = {}, []
    if "load.starts_per_hour" not in stated and cycle.starts_per_hour > main["load.starts_per_hour"]:
        figures["load.starts_per_hour"] = figures["duty.stated_starts"] = cycle.starts_per_hour
        workings.append(f"Repeated, the cycle makes {figure(cycle.starts_per_hour)} starts an hour.")
    if "load.run_up_time" not in stated and main["duty.inertia"] > 0:
        figures["load.run_up_time"] = cycle.usual_run_up_s
        workings.append(
            f"load.run_up_time is not stated; a third of the move, {figure(cycle.usual_run_up_s)} s, is assumed."
        )
    if main["load.run_up_time"] > cycle.running_time:
        complain("load.run_up_time", "load.run_up_time is longer than the machine runs in load.points. Correct one.")
    return figures, workings


def _over_the_cycle(cycle: Cycle, main: Figures, *, has_duty_cycle: bool) -> Figures:
    points, ramps = cycle.points, cycle.ramps(main["duty.inertia"], main["load.run_up_time"])
    work = sum(point.power_kw * point.time for point in points)
    # A stated duty cycle counts the pauses already.
    mean_share = work / (cycle.running_time if has_duty_cycle else cycle.whole_time) / main["duty.power"]
    return {
        "duty.top_speed": max(point.speed_rpm for point in points),
        "duty.least_speed": min(point.speed_rpm for point in points),
        "duty.most_torque": max(point.torque_nm for point in points),
        "duty.most_power": main["duty.power"],
        "duty.equivalent_torque": equivalent_torque_nm(points, main["load.spectrum_exponent"], ramps),
        "duty.rms_torque": rms_torque_nm(points, ramps),
        "duty.mean_power_share": 1.0 if math.isnan(mean_share) else mean_share,
        "duty.cycle_time": cycle.whole_time if cycle.in_seconds else math.nan,
        "duty.running_share": 100 * cycle.running_time / cycle.whole_time,
    }
