"""From a scenario's figures to how the output shaft really runs: its points, its start, its peak and its runback."""

import math
from collections.abc import Collection, Mapping
from typing import NamedTuple

from configurator.errors import listed
from configurator.quantities.numbers import figure
from configurator.quantities.units import TORQUE_PER_KW_AT_1_RPM
from configurator.scenario.mechanics import AGREEMENT, Complain, output_duty
from configurator.scenario.points import LOADS, SPEEDS, Point, StatedPoint, equivalent_torque_nm, mean_over_time
from configurator.scenario.process import Machines, Process, lifting_power_kw

Figures = dict[str, float]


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
    if not has_load and (
        "load.capacity" in stated or (machines.process(application) == "travel" and "load.moving_mass" in stated)
    ):
        process = Process(figures, stated.__contains__, machines)
        figures |= process.load(machines.process(application), _say_nothing if "driver.power" in stated else complain)
        workings = process.workings
    _check_drum(figures, stated, stated_points, complain)
    square_law = machines.has_square_law(application)
    by_point = [(figures | dict(point.figures), point.time) for point in stated_points if point.figures]
    duties = [(each | output_duty(each, complain), time) for each, time in by_point or [(figures, math.nan)]]
    points = [Point(one["duty.speed"], one["duty.torque"], one["duty.power"], time) for one, time in duties]
    main = max(duties, key=lambda pair: pair[0]["duty.power"])[0]
    points += _bottom_of_range(figures, points[0], square_law=square_law)
    main |= _over_the_cycle(points, main) | _at_start_and_rest(points, main, square_law=square_law)
    for key, name in (("load.peak_torque", "duty.peak"), ("load.breakaway_torque", "duty.breakaway")):
        if (
            key in stated
            and math.isnan(main["duty.most_torque"])
            and math.isnan(main[name])
            and f"{key}.share" in figures
        ):
            complain(key, f"{key} is a share of a load that is not stated. Add load.power or load.torque.")
    if main["duty.peak"] < main["duty.most_torque"] * (1 - AGREEMENT):
        complain("load.peak_torque", "load.peak_torque is below the running torque. State the highest at that shaft.")
    return Running(points, main, workings)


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
    pull_n = figures["load.force"] if math.isnan(figures["load.lifted_mass"]) else figures["load.lifted_mass"] * 9.80665
    power_kw = pull_n * figures["load.linear_speed"] / 10 / figures["load.efficiency"]
    if not math.isnan(power_kw):
        sweep = '"configurator sweep FILE --vary load.drum_diameter=FROM:TO:STEP"'
        advice = f"The machine takes {figure(power_kw)} kW with any drum; {sweep} shows what each drum needs."
    place = causes[0] if causes[0] in stated else "load.points" if in_points else "load"
    complain(place, f"{listed(causes, 'and')} has no meaning without load.drum_diameter. {advice}")


def _bottom_of_range(figures: Figures, top: Point, *, square_law: bool) -> list[Point]:
    for key in (key for key in SPEEDS if f"{key}.low" in figures):
        share = figures[f"{key}.low"] / figures[key]
        torque_share = share**2 if square_law else 1
        return [Point(top.speed_rpm * share, top.torque_nm * torque_share, top.power_kw * share * torque_share)]
    return []


def _over_the_cycle(points: list[Point], main: Figures) -> Figures:
    mean_share = mean_over_time(points, [point.power_kw for point in points]) / main["duty.power"]
    return {
        "duty.top_speed": max(point.speed_rpm for point in points),
        "duty.least_speed": min(point.speed_rpm for point in points),
        "duty.most_torque": max(point.torque_nm for point in points),
        "duty.most_power": main["duty.power"],
        "duty.equivalent_torque": equivalent_torque_nm(points, main["load.spectrum_exponent"]),
        "duty.rms_torque": math.sqrt(mean_over_time(points, [point.torque_nm**2 for point in points])),
        "duty.mean_power_share": 1.0 if math.isnan(mean_share) else mean_share,
    }


def _at_start_and_rest(points: list[Point], main: Figures, *, square_law: bool) -> Figures:
    running_nm, top_rpm = max(point.torque_nm for point in points), max(point.speed_rpm for point in points)
    ratio, count = main["load.transmission.ratio"], main["driver.count"]
    to_output = 100 / main["load.transmission.efficiency"] / ratio / count

    def torque_of(key: str) -> float:
        return running_nm * main[f"{key}.share"] / 100 if f"{key}.share" in main else main[key] * to_output

    # What a metre of travel is in radians of the machine's shaft.
    radius_m = main["load.drum_diameter"] / 2000 * main["load.rope_ends"] / main["load.falls"]
    turning = _sum_of_known(main["load.inertia"], main["load.moving_mass"] * radius_m**2)
    inertia = _sum_of_known(turning, main["load.lifted_mass"] * radius_m**2) * to_output / ratio
    accelerating_nm = running_nm + inertia * top_rpm * math.pi / 30 / main["load.run_up_time"]
    breakaway_nm = torque_of("load.breakaway_torque")
    if math.isnan(breakaway_nm) and not square_law:
        breakaway_nm = running_nm
    runback_nm = (
        TORQUE_PER_KW_AT_1_RPM * lifting_power_kw(main["load.capacity"], main["load.lift"]) / count / main["duty.speed"]
    )
    if math.isnan(runback_nm) and main["load.lift"] > 0:
        runback_nm = running_nm  # the load cannot pull back harder than it takes to raise
    return {
        "load.inertia": turning / count,
        "duty.inertia": inertia,
        "duty.peak": torque_of("load.peak_torque"),
        "duty.breakaway": breakaway_nm,
        "duty.accelerating": accelerating_nm,
        "duty.start_torque": max(
            (one for one in (breakaway_nm, accelerating_nm) if not math.isnan(one)), default=math.nan
        ),
        "duty.runback": runback_nm,
    }


def _sum_of_known(*values: float) -> float:
    known = [value for value in values if not math.isnan(value)]
    return sum(known) if known else math.nan
