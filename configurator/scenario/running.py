"""From a scenario's figures to how the output shaft really runs: its points, its start, its peak and its runback."""

import math
from collections.abc import Collection, Mapping
from typing import NamedTuple

import numpy as np

from configurator.errors import listed
from configurator.quantities.numbers import figure
from configurator.quantities.units import GRAVITY, TORQUE_PER_KW_AT_1_RPM
from configurator.scenario.mechanics import AGREEMENT, Complain, output_duty
from configurator.scenario.points import LOADS, SPEEDS, Point, StatedPoint, equivalent_torque_nm, mean_over_time
from configurator.scenario.process import CONVEYED_MASS, Machines, Process, lifting_power_kw

Figures = dict[str, float]
_ONLY_FOR_THE_PROCESS = [f"load.{key}" for key in ("length", "friction", "belt_mass", "idler_mass", "screw_diameter")]


class Running(NamedTuple):
    points: list[Point]  # in the order stated
    figures: Figures  # the scenario's at the point of greatest power, with all that follows from them
    workings: list[str]


def running_of(
    stated_figures: Mapping[str, float],
    stated_points: list[StatedPoint],
    stated: Collection[str],
    application: str,
    machines: Machines,
    complain: Complain,
) -> Running:
    """Returns the points and the derived figures. A range's lower end and a share come as `key.low` and `key.share`."""
    figures, workings = dict(stated_figures), list[str]()
    if "load.pitch" in stated:
        # The chain advances by z p each turn.
        figures["load.drum_diameter"] = figures["load.teeth"] * figures["load.pitch"] / math.pi
    has_load = any(key in stated for key in LOADS) or any(point.figures.keys() & LOADS for point in stated_points)
    kind = machines.process(application)
    if not has_load and ("load.capacity" in stated or (kind == "travel" and "load.moving_mass" in stated)):
        process = Process(figures, stated, machines)
        figures |= process.load(kind, _say_nothing if "driver.power" in stated else complain)
        workings = process.workings
    _check_drum(figures, stated, stated_points, complain)

    square_law = machines.has_square_law(application)
    running = [point for point in stated_points if point.figures] or [StatedPoint({})]
    at_each = [figures | dict(point.figures) for point in running]
    at_each = [each | output_duty(each, complain) for each in at_each]
    points = [
        Point(each["duty.speed"], each["duty.torque"], each["duty.power"], point.time, number)
        for number, (each, point) in enumerate(zip(at_each, running, strict=True), 1)
    ]
    points += _bottom_of_range(figures, points[0], square_law=square_law)
    main = max(at_each, key=lambda each: (each["duty.power"] > 0 and each["duty.power"], each["duty.speed"]))
    heaviest_kg = max((each["load.lifted_mass"] for each in at_each if each["load.lifted_mass"] > 0), default=math.nan)
    main |= _over_the_cycle(points, stated_points, main, has_duty_cycle="load.duty_cycle" in stated)
    main |= _at_start_and_rest(main, heaviest_kg, square_law=square_law)
    _check_torques(main, complain)
    if has_load:
        workings = _beside_a_stated_load(main, stated)
    return Running(points, main, workings)


def _beside_a_stated_load(main: Figures, stated: Collection[str]) -> list[str]:
    """What to say of a process whose load is stated all the same."""
    workings = []
    if unused := [key for key in _ONLY_FOR_THE_PROCESS if key in stated]:
        workings.append(f"The load stated has the last word, so it is not worked out from {listed(unused, 'and')}.")
    if main["duty.runback"] > main["duty.most_torque"] * (1 + AGREEMENT):
        lifting_kw = figure(lifting_power_kw(main["load.capacity"], main["load.lift"]))
        workings.append(
            f"Raising load.capacity by load.lift alone takes {lifting_kw} kW, which is more than the load stated."
        )
    return workings


def _check_torques(main: Figures, complain: Complain) -> None:
    for key in ("load.peak_torque", "load.breakaway_torque"):
        if f"{key}.share" in main and math.isnan(main["duty.most_torque"]):
            complain(key, f"{key} is a share of a load that is not stated. Add load.power or load.torque.")
    if main["duty.peak"] < main["duty.most_torque"] * (1 - AGREEMENT):
        complain("load.peak_torque", "load.peak_torque is below the running torque. State the highest at that shaft.")
    elif main["duty.peak"] < main["duty.start_torque"] * (1 - AGREEMENT):
        start = "the torque that starts the machine"
        complain("load.peak_torque", f"load.peak_torque is below {start}. State the highest at that shaft.")


def _say_nothing(key: str, message: str) -> None:
    """Beside a stated driver, a process that is not stated in full is only information."""


def _check_drum(figures: Figures, stated: Collection[str], points: list[StatedPoint], complain: Complain) -> None:
    """A force or a linear speed needs a drum. Until there is one, the power is all that can be said."""
    in_points = {key for point in points for key in point.figures}
    linear = ("load.force", "load.lifted_mass", "load.linear_speed")
    causes = [key for key in linear if key in stated or key in in_points or not math.isnan(figures[key])]
    if not causes or "load.drum_diameter" in stated or "load.pitch" in stated:
        return
    advice = f"Add that, or leave {causes[0]} out."
    pull_n = figures["load.force"] if math.isnan(figures["load.lifted_mass"]) else figures["load.lifted_mass"] * GRAVITY
    power_kw = pull_n * figures["load.linear_speed"] / 10 / figures["load.efficiency"]
    if not math.isnan(power_kw):
        sweep = '"configurator sweep FILE --vary load.drum_diameter=FROM:TO:STEP"'
        advice = f"The machine takes {figure(power_kw)} kW with any drum; {sweep} shows what each drum needs."
    place = causes[0] if causes[0] in stated else "load.points" if in_points else "load"
    complain(place, f"{listed(causes, 'and')} has no meaning without load.drum_diameter. {advice}")


def _bottom_of_range(figures: Figures, top: Point, *, square_law: bool) -> list[Point]:
    for key in SPEEDS:
        if f"{key}.low" in figures:
            share = figures[f"{key}.low"] / figures[key]
            torque_share = share**2 if square_law else 1
            power_kw = top.power_kw * share * torque_share
            return [Point(top.speed_rpm * share, top.torque_nm * torque_share, power_kw, number=2)]
    return []


def _over_the_cycle(points: list[Point], stated: list[StatedPoint], main: Figures, *, has_duty_cycle: bool) -> Figures:
    whole_time = sum(point.time for point in stated) or math.nan
    running_share = sum(point.time for point in points) / whole_time
    mean_share = mean_over_time(points, [point.power_kw for point in points]) / main["duty.power"]
    if not has_duty_cycle:  # which would count the pauses a second time
        mean_share *= running_share
    return {
        "duty.top_speed": max(point.speed_rpm for point in points),
        "duty.least_speed": min(point.speed_rpm for point in points),
        "duty.most_torque": max(point.torque_nm for point in points),
        "duty.most_power": main["duty.power"],
        "duty.equivalent_torque": equivalent_torque_nm(points, main["load.spectrum_exponent"]),
        "duty.rms_torque": math.sqrt(mean_over_time(points, [point.torque_nm**2 for point in points])),
        "duty.mean_power_share": 1.0 if math.isnan(mean_share) else mean_share,
        "duty.cycle_time": whole_time if stated and stated[0].time_unit == "s" else math.nan,
        "duty.running_share": 100 * running_share,
    }


def _at_start_and_rest(main: Figures, lifted_kg: float, *, square_law: bool) -> Figures:
    running_nm, ratio, count = main["duty.most_torque"], main["load.transmission.ratio"], main["driver.count"]
    to_output = 100 / main["load.transmission.efficiency"] / ratio / count

    def torque_of(key: str) -> float:
        return running_nm * main[f"{key}.share"] / 100 if f"{key}.share" in main else main[key] * to_output

    # The travel for each radian of the machine's shaft.
    radius_m = main["load.drum_diameter"] / 2000 * main["load.rope_ends"] / main["load.falls"]
    stated_inertia = _sum_of_known(main["load.inertia"], main["load.moving_mass"] * radius_m**2)
    carried_kg = _sum_of_known(lifted_kg, main.get(CONVEYED_MASS, math.nan))
    inertia = _sum_of_known(stated_inertia, carried_kg * radius_m**2) * to_output / ratio
    accelerating_nm = running_nm + inertia * main["duty.top_speed"] * math.pi / 30 / main["load.run_up_time"]
    breakaway_nm = torque_of("load.breakaway_torque")
    if math.isnan(breakaway_nm) and not square_law:
        breakaway_nm = running_nm
    lifting_kw = lifting_power_kw(main["load.capacity"], main["load.lift"]) / count
    runback_nm = TORQUE_PER_KW_AT_1_RPM * lifting_kw / main["duty.speed"]
    if math.isnan(runback_nm) and main["load.lift"] > 0:
        runback_nm = running_nm  # the load cannot pull back harder than it takes to raise
    return {
        "load.inertia": stated_inertia / count,
        "duty.inertia": inertia,
        "duty.peak": torque_of("load.peak_torque"),
        "duty.breakaway": breakaway_nm,
        "duty.accelerating": accelerating_nm,
        "duty.start_torque": float(np.fmax(breakaway_nm, accelerating_nm)),
        "duty.runback": runback_nm,
    }


def _sum_of_known(*values: float) -> float:
    known = [value for value in values if not math.isnan(value)]
    return sum(known) if known else math.nan
