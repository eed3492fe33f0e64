"""The changes to a scenario that are worth trying when nothing fits."""

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from configurator.evaluation.assembly import stood_aside
from configurator.quantities.numbers import figure
from configurator.rules.places import GEAR
from configurator.scenario.duty import Duty
from configurator.scenario.model import KEYS
from configurator.solver.problem import Problem

_TRIAL_FACTOR = "2.5"  # the highest in any shipped table
_TRIAL_CLASS = "M5"
LOAD_KEYS = ("load.power", "load.torque", "load.force", "load.lifted_mass")
_OWN_DRIVER = ("driver.type", "driver.speed", "driver.power", "driver.shaft_diameter", "driver.frame", "driver.inertia")
_MOTOR_SPEEDS_RPM = {50.0: (1480, 980, 2950), 60.0: (1780, 1180, 3550)}  # under load, by the mains' frequency
_OTHER_SPEEDS_RPM = (3000, 1800, 1500, 1200, 1000, 900, 750)


class Slider(NamedTuple):
    key: str
    wording: str
    furthest: float  # as a multiple of the stated value, unless `absolute`
    absolute: bool = False
    rises: bool = False  # the looser values are the higher ones
    can_overshoot: bool = False  # going all the way can break another rule

    def at(self, value: float) -> "Change":
        """The change that sets the key to this value."""
        unit = KEYS[self.key].kind.unit
        return Change(
            self.wording.format(f"{figure(value)} {unit}".strip()), {self.key: f"{value:.12g} {unit}".strip()}
        )


class Change(NamedTuple):
    message: str
    keys: Mapping[str, str | None]
    lenient: bool = False  # leaves --strict out

    def __or__(self, other: "Change") -> "Change":
        message = "; ".join(filter(None, (self.message, other.message)))
        return Change(message, {**self.keys, **other.keys}, self.lenient or other.lenient)


# What is asked of the package comes before what is true of the machine.
REQUIREMENTS = (
    Slider("load.speed_tolerance", "allow ±{} on speed", 15, absolute=True, rises=True),
    *(
        Slider(f"require.max_{size}", f"allow a {size} of {{}}", 1e3, rises=True)
        for size in ("length", "width", "height", "mass", "cost")
    ),
    Slider("require.min_center_distance", "accept a centre distance of {}", 0.01),
    Slider("require.min_service_factor", "accept a service factor of {}", 0.5, absolute=True),
    Slider("driver.power", "use a driver of at least {}", 10, rises=True, can_overshoot=True),
)
CONDITIONS = (
    Slider("driver.peak_torque", "limit the peak torque to {}", 0.05),
    Slider("driver.brake_torque", "limit the brake torque to {}", 0.05),
    Slider("driver.brake_torque", "fit a brake of {}", 1e3, rises=True, can_overshoot=True),
    Slider("load.run_up_time", "allow {} to run up", 30, rises=True),
    Slider("load.axial_force", "lower the thrust to {}", 0.01),
    Slider("driver.transmission.diameter", "enlarge the pulley or sprocket on the input shaft to {}", 5, rises=True),
    Slider("load.radial_force", "lower the overhung load to {}", 0.01),
    Slider("load.transmission.diameter", "enlarge the transmission element to {}", 5, rises=True),
    Slider("load.starts_per_hour", "start at most {}", 1, absolute=True),
    Slider("site.ambient", "keep the ambient to {}", 20, absolute=True),
    Slider("site.ambient", "heat the site to {}", 20, absolute=True, rises=True),
    Slider("site.altitude", "stay below {}", 0, absolute=True),
    *(
        Slider(f"load.misalignment.{way}", f"align to {{}} {way}", 0, absolute=True)
        for way in ("radial", "angular", "axial")
    ),
)


def relaxations(problem: Problem) -> Iterator[list[Change]]:
    """Groups of changes to one thing, the smallest first."""
    duty, gears = problem.duty, problem.library.parts_at(GEAR)

    def adding(key: str, word: str, message: str) -> Change:
        return Change(message, {key: f"{duty.text(key)}, {word}"})

    if problem.strict:
        yield [Change("accept unverified checks, by leaving out --strict", {}, lenient=True)]
    if duty.states("require.cooling"):
        more = {
            "fan": "allow a fan",
            "coil": "allow a cooling coil",
            "fan_coil": "allow fan and coil",
            "none": "allow no cooling",
        }
        yield [
            *(adding("require.cooling", *item) for item in more.items()),
            Change("allow any cooling", {"require.cooling": None}),
        ]
    if not duty.values["site.cooling_water"] and "coil" in gears.column("cooling"):
        yield [Change("supply cooling water", {"site.cooling_water": "true"})]
    if duty.number("duty.least_speed") < duty.number("duty.top_speed") and duty.text("driver.cooling") == "self":
        yield [Change("give the motor a separate blower", {"driver.cooling": "forced"})]
    if duty.states("require.output"):
        outputs = dict.fromkeys(problem.library.vocabulary.words["require.output"].values())
        yield [
            *(adding("require.output", o, f"allow the output {o}") for o in outputs),
            Change("allow any output", {"require.output": None}),
        ]
    if duty.states("require.series"):
        names = [series for family in gears.families for series in family.series]
        yield [
            *(adding("require.series", n, f"allow series {n}") for n in names),
            Change("allow any series", {"require.series": None}),
        ]
    for key in (
        "figures",
        "motor_series",
        "coupling_series",
        "layout",
        "input",
        "mounting",
        "position",
        "motor_flange",
        "lubrication",
        "arrangement",
        "rate_on",
    ):
        if duty.states(f"require.{key}"):
            yield [Change(f"drop require.{key}", {f"require.{key}": None})]
    if duty.states("driver.poles"):
        yield [Change("allow any number of poles", {"driver.poles": None})]
    for key in ("load.shaft_diameter", "driver.shaft_diameter"):
        if duty.states(key):
            yield [Change(f"let the package decide {key}", {key: None})]
    if duty.text("require.couplings") != "none":
        fewer = {"input": "the output coupling", "output": "the input coupling", "none": "both couplings"}
        yield [Change(f"buy {part} elsewhere", {"require.couplings": kept}) for kept, part in fewer.items()]


def other_premises(problem: Problem) -> Iterator[list[Change]]:
    """Changes that can shut a package out as well as let one in."""
    duty = problem.duty
    on_factors = problem.library.book.marks.ids("has_service_factor")
    without_factor = any(one.rule in on_factors for one in stood_aside(problem.library, duty))
    is_crane = problem.constants["crane"] or problem.constants["braking.hoists"]
    if without_factor and is_crane and not duty.states("load.crane_class"):
        yield [Change(f"state the crane class ({_TRIAL_CLASS} is only an example)", {"load.crane_class": _TRIAL_CLASS})]
    if without_factor and not duty.states("load.service_factor"):
        wording = f"agree a service factor with the maker ({_TRIAL_FACTOR} is only an example)"
        yield [Change(wording, {"load.service_factor": _TRIAL_FACTOR})]
    if duty.text("duty.start") == "star_delta":
        yield [Change("start it direct on line", {"driver.start": "direct"})]
    if duty.text("duty.start") != "inverter" and duty.text("driver.type") == "electric motor":
        yield [Change("start it on an inverter", {"driver.start": "inverter"})]
    yield from filter(None, [_other_drivers(duty)])


def _other_drivers(duty: Duty) -> list[Change]:
    if duty.states("load.ratio"):
        return []
    if not duty.states("driver.speed"):
        speeds_rpm = _MOTOR_SPEEDS_RPM[duty.number("site.frequency")]
        return [
            Change(f"bring a driver of your own, of {rpm} rpm", {"driver.speed": f"{rpm} rpm"}) for rpm in speeds_rpm
        ]
    if duty.states("driver.peak_torque") or duty.states("driver.brake_torque"):
        return []  # torques at the driver's shaft do not carry over to another speed
    no_poles = {"driver.poles": None} if duty.states("driver.poles") else {}
    direct = [round(duty.number("duty.speed"))] if duty.number("duty.speed") > min(_OTHER_SPEEDS_RPM) / 2 else []
    speeds = sorted([*_OTHER_SPEEDS_RPM, *direct], key=lambda speed: abs(math.log(speed / duty.number("driver.speed"))))
    changes = [Change(f"use a driver of {speed} rpm", {**no_poles, "driver.speed": f"{speed} rpm"}) for speed in speeds]
    if duty.text("driver.type") == "electric motor" and not math.isnan(duty.number("duty.power")):
        changes.append(Change("let a motor be picked", no_poles | dict.fromkeys(filter(duty.states, _OWN_DRIVER))))
    return changes
