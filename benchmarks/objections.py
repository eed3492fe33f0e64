"""What a drive engineer would object to, over ordinary duties: python -m benchmarks.objections [--list] [--bare]

The objections are judged from the result alone, not by the rules. The machines' habits are model-labelled.
"""

import random
import sys
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

import configurator
from benchmarks.timing import verdict
from configurator import Package, Result

DUTIES = 150


class Machine(NamedTuple):
    application: str
    powers_kw: tuple[float, float]
    speeds_rpm: tuple[float, float]
    carries_its_drive: bool = False
    runs_back: bool = False
    must_stop: bool = False
    is_upright: bool = False


MACHINES = (
    *3 * [Machine("belt conveyor", (0.75, 250), (30, 120), carries_its_drive=True)],
    Machine("screw conveyor", (0.55, 30), (20, 120), carries_its_drive=True),
    Machine("chain conveyor", (1.5, 75), (8, 50), carries_its_drive=True),
    Machine("belt feeder", (0.75, 37), (8, 40), carries_its_drive=True),
    Machine("apron feeder", (4, 90), (4, 15), carries_its_drive=True),
    Machine("bucket elevator", (2.2, 110), (25, 75), carries_its_drive=True, runs_back=True),
    Machine("screw pump", (4, 110), (25, 70), runs_back=True),
    Machine("agitator", (0.55, 90), (25, 200), is_upright=True),
    Machine("slurry agitator", (4, 160), (15, 90), is_upright=True),
    Machine("ribbon blender", (2.2, 55), (20, 60)),
    Machine("aerator", (7.5, 110), (35, 75), is_upright=True),
    Machine("cooling tower fan", (11, 200), (100, 300), is_upright=True),
    Machine("slurry pump", (30, 315), (350, 800)),
    Machine("rotary pump", (0.75, 37), (100, 400)),
    Machine("roll crusher", (15, 200), (50, 200)),
    Machine("ball mill", (45, 315), (130, 250)),
    Machine("rotary dryer", (7.5, 160), (20, 45)),
    Machine("plastics extruder", (11, 200), (60, 150)),
    Machine("hauling winch", (7.5, 90), (12, 40), must_stop=True),
)


def ordinary_duty(seed: int) -> tuple[Machine, dict[str, object]]:
    """A machine with a usual power and speed, and nothing else stated."""
    rng = random.Random(f"ordinary {seed}")
    machine = MACHINES[seed % len(MACHINES)]
    power_kw, speed_rpm = (low * (high / low) ** rng.random() for low, high in (machine.powers_kw, machine.speeds_rpm))
    load = {"application": machine.application, "power": float(f"{power_kw:.3g}"), "speed": round(speed_rpm, 1)}
    return machine, {"load": load}


def objections(machine: Machine, result: Result) -> Iterator[str]:
    """Yields each thing about the answer that an engineer would not order."""
    package = result.package
    if package is None or package.motor is None or package.gear_unit is None:
        yield "no package"
        return
    yield from _to_the_motor(result, package)
    motor, gear = package.motor, package.gear_unit
    if gear.output != "solid" and gear.input == "shaft":
        yield "a hollow unit with a separate motor"
    elif gear.output != "solid" and not machine.carries_its_drive:
        yield "a unit that hangs on a shaft not built for it"
    if gear.series == "SW" and motor.power_kw > 1.1:
        yield "a large worm that runs day and night"
    if result.service_factor and (result.service_factor.on_load or 0) > 6:
        yield "a gear unit of over six times the load"
    if machine.is_upright and not any("vertical" in text for text in gear.details):
        yield "a horizontal unit on a vertical shaft"
    if gear.series == "HPL" and result.duty.speed_rpm > 20:
        yield "a planetary unit on a fast shaft"
    if gear.input != "shaft" and result.service_factor and (result.service_factor.on_driver or 0) < 0.9:
        yield "a gearmotor that its own motor overloads"
    if machine.must_stop and "brake" not in package.parts:
        yield "no brake"
    elif machine.must_stop and package.parts["brake"].cost > motor.cost:
        yield "a brake that costs more than its motor"
    if machine.runs_back and "backstop" not in package.parts:
        yield "no backstop"
    if motor.power_kw <= 15 and gear.input == "shaft":
        yield "loose parts up to 15 kW"


def _to_the_motor(result: Result, package: Package) -> Iterator[str]:
    assert package.motor is not None
    drawn_kw = next(check.demand or 0 for check in result.checks if check.rule == "motor.power")
    load_kw = max(drawn_kw, result.shafts[0].power_kw)
    if package.motor.power_kw < 1.0999 * load_kw:
        yield "under 10 % of margin on the motor"
    if package.motor.power_kw > 2 * load_kw:
        yield "a motor of over twice the load"
    if package.motor.poles != 4:
        yield "not four poles"
    if package.motor.power_kw >= 0.75 and not any("IE3" in text for text in package.motor.details):
        yield "not IE3"


def is_on_printed_figures(result: Result, places: tuple[str, ...] = ("",)) -> bool:
    """Whether the parts whose checks begin so rest on no guard, and the gear unit on no borrowed factor."""
    has_guard = any(check.guard for check in result.checks if check.rule.startswith(places))
    return not has_guard and not result.remarks_of_kind("borrowed_factor")


def main() -> int:
    counts, results, clean = Counter[str](), [], 0
    for seed in range(DUTIES):
        machine, duty = ordinary_duty(seed)
        result = configurator.solve(duty, overrides={"require.practice": "--bare" not in sys.argv})
        found = list(objections(machine, result))
        counts.update(found)
        results.append(result)
        clean += not found
        if "--list" in sys.argv:
            parts = [part.designation for part in result.package.parts.values()] if result.package else []
            print(duty["load"], parts, found)
    for objection, count in counts.most_common():
        print(f"{count:4} {objection}")
    print(f"on no guard and no borrowed factor: {sum(map(is_on_printed_figures, results))} of {DUTIES}")
    print(f"the same of the gear unit alone: {sum(is_on_printed_figures(one, ('gear.',)) for one in results)}")
    return not verdict("no objection at all, %", 100 * clean / DUTIES, at_least=90)


if __name__ == "__main__":
    sys.exit(main())
